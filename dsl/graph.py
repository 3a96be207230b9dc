"""Orders and cycles of a dependency graph. Nothing recurses, so a chain may be any length."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

N = TypeVar("N", bound=Hashable)


def components(roots: Iterable[N], needs: Callable[[N], Iterable[N]]) -> list[list[N]]:
    """Tarjan's strongly connected components, each after all that it needs."""
    number: dict[N, int] = {}
    lowest: dict[N, int] = {}  # Only for nodes whose component is still open.
    open_nodes: list[N] = []
    found: list[list[N]] = []
    for root in roots:
        if root in number:
            continue
        number[root] = lowest[root] = len(number)
        path = [(root, iter(needs(root)), len(open_nodes))]
        open_nodes.append(root)
        while path:
            node, rest, height = path[-1]
            for need in rest:
                if need not in number:
                    number[need] = lowest[need] = len(number)
                    path.append((need, iter(needs(need)), len(open_nodes)))
                    open_nodes.append(need)
                    break
                if need in lowest:
                    lowest[node] = min(lowest[node], number[need])
            else:
                path.pop()
                if lowest[node] == number[node]:
                    found.append(open_nodes[height:])
                    del open_nodes[height:]
                    for member in found[-1]:
                        del lowest[member]
                else:
                    lowest[path[-1][0]] = min(lowest[path[-1][0]], lowest[node])
    return found


def ordered(roots: Iterable[N], needs: Callable[[N], Iterable[N]]) -> list[N]:
    """All that the roots reach, each after what it needs as far as cycles allow."""
    return [node for component in components(roots, needs) for node in reversed(component)]


def shortest_path(start: N, goal: N, needs: Callable[[N], Iterable[N]]) -> list[N] | None:
    """The nodes from `start` to `goal`, by one step at least."""
    before: dict[N, N] = {}
    queue = deque([start])
    while queue:
        node = queue.popleft()
        for need in needs(node):
            if need == goal:
                path = [goal, node]
                while path[-1] != start:
                    path.append(before[path[-1]])
                return path[::-1]
            if need not in before and need != start:
                before[need] = node
                queue.append(need)
    return None
