"""Cut a failing case down, by edits of its text, while it fails in the same way."""

from dataclasses import replace

from geminate.dsl import tree
from geminate.dsl.diagnostics import Source, SpecError
from geminate.dsl.parser import parse


def smaller_texts(text):
    """Without one statement, or with one expression replaced by a part of it."""
    nodes = list(tree.walk(parse(Source("sample.eq", text))))
    for node in reversed(nodes):
        if isinstance(node, tree.Statement):
            yield text[: node.span.start] + text[node.span.end :].removeprefix("\n")
    for node in nodes:
        if isinstance(node, tree.Expr) and node.span.end - node.span.start > 3:
            parts = [c.span for c in tree.children(node) if isinstance(c, tree.Expr)]
            for part in ["1", *(f"({text[span.start : span.end]})" for span in parts)]:
                if len(part) < node.span.end - node.span.start:
                    yield text[: node.span.start] + part + text[node.span.end :]


def without_unused_data(case):
    nodes = tree.walk(parse(Source("sample.eq", case.text)))
    names = {n.name.text for n in nodes if isinstance(n, tree.Declaration | tree.SetDeclaration)}
    return replace(case, data={name: v for name, v in case.data.items() if name in names})


def shrink(case, still_fails, attempts=300):
    position, has_shrunk = 0, False
    texts = list(smaller_texts(case.text))
    for _ in range(attempts):
        if position >= len(texts):
            if not has_shrunk:
                break
            position, has_shrunk = 0, False
        try:
            smaller = without_unused_data(replace(case, text=texts[position]))
        except SpecError:
            smaller = None
        if smaller and still_fails(smaller):
            case, texts, has_shrunk = smaller, list(smaller_texts(smaller.text)), True
        else:
            position += 1
    return case
