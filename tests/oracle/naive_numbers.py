"""Scalar arithmetic for the naive evaluator: numbers, and polynomials in a module's unknowns."""

import math
import operator
from collections import defaultdict


class Fault(Exception):
    """The language makes this an error."""


class Undecided(Exception):
    """The outcome hangs on the last digit, or on something that the language leaves open."""


class Polynomial:
    """Coefficients by monomial; a monomial is a sorted tuple of unknowns, () for the constant."""

    def __init__(self, terms):
        self.terms = defaultdict(float)
        for monomial, coefficient in terms:
            self.terms[tuple(sorted(monomial, key=repr))] += coefficient

    @classmethod
    def of(cls, value):
        return value if isinstance(value, cls) else cls([((), value)])

    def __add__(self, other):
        return Polynomial([*self.terms.items(), *self.of(other).terms.items()])

    def __mul__(self, other):
        theirs = self.of(other).terms.items()
        return Polynomial((m + n, a * b) for m, a in self.terms.items() for n, b in theirs)

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self):
        return self * -1

    def __sub__(self, other):
        return self + -other

    def __rsub__(self, other):
        return -self + other

    def __truediv__(self, other):
        return self * (1 / other)

    def __pow__(self, exponent):
        return math.prod([self] * int(exponent))


def is_exact(number):
    """Short binary fractions add up to the same in any order."""
    return float(number * 4096).is_integer()


def refuse_near(a, b):
    if math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-9) and not (is_exact(a) and is_exact(b)):
        raise Undecided(f"{a} against {b}")


def stepwise(function, offset=0.0):
    def stepped(x):
        refuse_near(x + offset, round(x + offset))
        return function(x)

    return stepped


def divide(a, b):
    refuse_near(b, 0)
    return a / b


def power(base, exponent):
    if isinstance(base, Polynomial):
        return base**exponent
    if exponent not in (1, 2, 3):
        refuse_near(base, 0)
    return math.pow(base, exponent)


def modulo(a, b):
    if not is_exact(b):
        refuse_near(b, abs(a - b * round(divide(a, b))) + b)
    return a - b * FUNCTIONS["floor"](divide(a, b))


def sign(x):
    refuse_near(x, 0)
    return (x > 0) - (x < 0)


def clip(x, low, high):
    if low > high:
        raise Undecided("clip between crossed limits")
    return min(max(x, low), high)


def compare(sign, a, b):
    if not isinstance(a, str | tuple) and not isinstance(b, str | tuple):
        refuse_near(a, b)
    return COMPARISONS[sign](a, b)


def calculate(function, *arguments):
    try:
        result = function(*arguments)
    except (ZeroDivisionError, ValueError) as error:
        raise Fault(f"{function.__name__}{arguments} is undefined") from error
    except OverflowError as error:
        raise Undecided("overflow") from error
    if not isinstance(result, Polynomial) and abs(result) > 1e7:
        raise Undecided("so large that rounding errors would pass for faults")
    return result


COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    "==": operator.eq,
    "!=": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": divide}
FUNCTIONS = {
    "abs": abs,
    "exp": math.exp,
    "log": lambda x: math.log(x if sign(x) > 0 else 0),
    "sqrt": lambda x: power(x, 0.5),
    "sin": math.sin,
    "cos": math.cos,
    "floor": stepwise(math.floor),
    "ceil": stepwise(math.ceil),
    "round": stepwise(lambda x: math.copysign(math.floor(abs(x) + 0.5), x), 0.5),
    "mod": modulo,
    "sign": sign,
    "clip": clip,
    "min": min,
    "max": max,
}
AGGREGATES = {
    "sum": sum,
    "prod": math.prod,
    "min": min,
    "max": max,
    "mean": lambda values: sum(values) / len(values),
    "any": any,
    "all": all,
}
