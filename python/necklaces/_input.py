"""Python's and Sage's objects, as texts for the library's readers.

A Sage object goes by its coefficients, since its printed form can hide a modulus.
"""

from __future__ import annotations

import math
import numbers
import operator
import os
from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple, SupportsIndex, TypeAlias

from ._errors import PastLimit

Sage: TypeAlias = Any
"""An object of Sage, on which this package does not depend."""
Number: TypeAlias = int | Fraction | str | Sage


class Origin(NamedTuple):
    """An earlier result over a number field, as the input of another question."""

    text: str
    """Its curve."""
    points: dict[str, Any]
    """The input that it was computed from, which has its field."""
    sage_field: Sage
    picks: bool = False
    """Whether a number picks it among the points over that field."""


class Passed:
    """A result of ours, which may be given back as an argument."""

    def _origin(self) -> Origin:
        """Say which curve over a number field it stands for, or why it stands for none."""
        raise ValueError(f"{self!r} is not a curve or a point")


Curve: TypeAlias = str | Sequence[Number] | Passed | Sage
Prime: TypeAlias = int | str | tuple[int, Number] | Sage
Gamma: TypeAlias = Sequence[SupportsIndex]
Folder: TypeAlias = str | os.PathLike[str]

MAX_THREADS = 1024
MAX_IN_A_RANGE = 10**10
MAX_WIDTH_OF_A_RANGE = 10**6


def refusal(what: str, value: object, wanted: str) -> ValueError:
    """Say that `value` is not what was wanted."""
    return ValueError(f"{what} must be {wanted}, not the {type(value).__name__} {value!r:.60}")


def integer(value: Any, what: str) -> int:
    """Read a whole number that fits a machine word."""
    try:
        number = None if isinstance(value, bool) else operator.index(value)
    except TypeError:
        number = None
    if number is None:
        raise refusal(what, value, "an integer")
    if abs(number) >= 2**63:
        raise PastLimit(f"{what} is past the limit of 2^63")
    return number


def natural(value: object, what: str) -> int:
    """Read a positive whole number."""
    if (number := integer(value, what)) <= 0:
        raise ValueError(f"{what} must be positive, not {number}")
    return number


def several(values: Any, what: str) -> list[Any]:
    """Read a list, or any other iterable that is not a text."""
    if isinstance(values, str | bytes) or not isinstance(values, Iterable):
        raise refusal(what, values, "a list")
    return list(values)


def primes(values: object, what: str, name: str) -> list[int]:
    """Read a list of primes. A `range` stands for the primes in it, as `5..50` does."""
    if isinstance(values, range):
        return _sieve(values, with_powers=False)
    return [natural(value, name) for value in several(values, what)]


def size(q: Any) -> int:
    """Read the size of a finite field, from that number or from Sage's field."""
    if not (_is_sage(q) and hasattr(q, "characteristic")):
        return natural(q, "q")
    if not (q.characteristic() and q.is_finite() and q.is_field()):
        raise refusal("q", q, "a prime power or a finite field")
    return natural(q.cardinality(), "q")


def sizes(values: object) -> list[int]:
    """Read a list of finite fields. A `range` stands for the prime powers in it."""
    if isinstance(values, range):
        return _sieve(values, with_powers=True)
    return [size(q) for q in several(values, "the sizes")]


def _sieve(span: range, *, with_powers: bool) -> list[int]:
    low, high = sorted([span[0], span[-1]]) if span else (0, 0)
    low, high = max(low, 2), max(high, 1)
    if high > MAX_IN_A_RANGE or high - low > MAX_WIDTH_OF_A_RANGE:
        raise PastLimit("a range is past the limit of 10^10 for its end, or of 10^6 for its width")
    root = math.isqrt(high)
    found = set(range(low, high + 1))
    for d in range(2, root + 1):
        found.difference_update(range(max(d * d, low + -low % d), high + 1, d))
    if with_powers and root >= 2:
        for l in _sieve(range(2, root + 1), with_powers=False):
            found.update(l**k for k in range(2, high.bit_length()))
    if not (kept := sorted(n for n in found if n in span)):
        raise ValueError(f"there is no prime{' power' * with_powers} in {span}")
    return kept


def pair(values: object, what: str) -> list[Any]:
    """Read a list of two."""
    if len(both := several(values, what)) != 2:
        raise refusal(what, values, "a pair")
    return both


def choice(value: object) -> int | None:
    """Read the number of a necklace."""
    return None if value is None else natural(value, "necklace, which counts from 1,")


def threads(value: object) -> int | None:
    """Read a number of threads."""
    number = None if value is None else natural(value, "threads")
    if number is not None and number > MAX_THREADS:
        raise PastLimit(f"threads is past the limit of {MAX_THREADS}")
    return number


def level(p: object, gamma: Gamma | None = None) -> dict[str, Any]:
    """Read a level, with the trace and the norm of its gamma."""
    given = None if gamma is None else [integer(c, "gamma") for c in pair(gamma, "gamma")]
    return {"p": natural(p, "p"), "gamma": given}


def folder(path: object) -> str:
    """Read the name of a folder."""
    if not isinstance(path, str | os.PathLike):
        raise refusal("a folder", path, "a path")
    name = os.fsdecode(path)
    try:
        name.encode()
    except UnicodeEncodeError:
        raise refusal("a folder", path, "named in UTF-8") from None
    return name


class Reader:
    """Writes the parts of one question, and notes the one Sage field that they lie over."""

    def __init__(self, *, finite: bool = False) -> None:
        self._finite = finite
        self.sage_field: Sage = None
        self.origins: list[Origin] = []

    def number(self, x: Any) -> str:
        """Write an element of the field."""
        if isinstance(x, str):
            return f"({x})"
        if isinstance(x, numbers.Rational) and not isinstance(x, bool):
            return _rational(x)
        if not (_is_sage(x) and hasattr(x, "parent")):
            raise refusal("a number", x, "exact: an integer, a fraction, a text or one of Sage's")
        parent = x.parent()
        is_order = hasattr(parent, "is_maximal") and hasattr(parent, "number_field")
        field = self._note(parent.number_field() if is_order else parent)
        if _is_prime_field(field):
            return _rational(int(x))
        return _polynomial(field(x).polynomial().list(), field.variable_name())

    def curve(self, curve: Curve) -> str:
        """Write a curve or a CM point."""
        if isinstance(curve, str):
            return curve
        if isinstance(curve, Passed | Origin):
            return self._result(curve)
        if isinstance(curve, tuple) and isinstance(getattr(curve, "point", None), Passed):
            raise ValueError("a closed point stands for all its conjugates; give its `point`")
        if _is_sage(curve) and hasattr(curve, "a_invariants"):
            curve = curve.a_invariants()
        elif hasattr(curve, "tolist"):
            curve = curve.tolist()
        if isinstance(curve, bytes) or not isinstance(curve, Sequence):
            wanted = "a Sage curve, a list of a-invariants, or a text such as 'cm:-67' or 'j:-216'"
            raise refusal("a curve", curve, wanted)
        return f"[{', '.join(map(self.number, curve))}]"

    def prime(self, prime: Any) -> int | str:
        """Write a prime number or a prime ideal."""
        if isinstance(prime, str):
            return prime
        if _is_sage(prime) and hasattr(prime, "gens_two"):
            self._note(prime.number_field())
            prime = prime.gens_two()
        elif _is_sage(prime) and hasattr(prime, "is_principal") and prime.ngens() == 1:
            prime = prime.gen()
        if isinstance(prime, list | tuple):
            return f"({', '.join(map(self.number, pair(prime, 'a prime (l, g)')))})"
        return natural(prime, "the prime")

    def field(self, given: Any) -> str | None:
        """Write the field, after all else: the given one, or that of Sage's objects."""
        if _is_sage(given) and hasattr(given, "characteristic"):
            given = None if self._note(given) is self.sage_field else "Q"
        elif _is_sage(given) and hasattr(given, "variable_name") and not self._finite:
            if not all(isinstance(c, numbers.Rational) for c in given.list()):
                raise refusal("the field's polynomial", given, "rational")
            given = _polynomial(given.list(), given.variable_name())
        elif not isinstance(given, str | None):
            if not self._finite:
                raise refusal("the field", given, "a text such as 'a^2 - 5', or one of Sage's")
            given = natural(given, "q")
        field = self.sage_field
        if field is None:
            return None if given is None else str(given)
        if given is not None and not (self._finite and given == field.cardinality()):
            raise ValueError(f"the input lies over {field}; leave out the field {given!r}")
        if _is_prime_field(field):
            return str(field.cardinality())
        name = field.variable_name()
        if self._finite:
            modulus = _polynomial(field.modulus().list(), "x")
            return f"GF({field.cardinality()}, '{name}', modulus={modulus})"
        # A field of degree one is Q, and its generator's name alone would not be read as a field.
        return _polynomial(field.defining_polynomial().list(), name if field.degree() > 1 else "x")

    def points(self, curves: Sequence[Curve], field: str | Sage) -> dict[str, Any]:
        """Write points over a number field, with that field."""
        points = {"texts": [self.curve(curve) for curve in curves], "field": self.field(field)}
        homes = [{"points": origin.points, "picks": origin.picks} for origin in self.origins]
        return {**points, "homes": homes}

    def _result(self, result: Passed | Origin) -> str:
        if self._finite:
            raise ValueError(f"a fibre needs a curve, not {result!r}; give its `curve` or `j`")
        origin = result if isinstance(result, Origin) else result._origin()
        self.origins.append(origin)
        return origin.text

    def _note(self, field: Sage) -> Sage:
        from sage.rings.number_field.number_field_base import NumberField
        from sage.rings.rational_field import QQ

        if self._finite:
            if not (field.characteristic() and field.is_finite() and field.is_field()):
                raise ValueError(f"a fibre lies over a finite field, not over {field}")
        elif not isinstance(field, NumberField):
            raise ValueError(f"{field} is not a number field")
        elif field is QQ:
            return field
        elif not field.is_absolute():
            raise ValueError(f"{field} is relative; go over to its absolute_field()")
        if self.sage_field is not None and self.sage_field != field:
            raise ValueError(f"the input lies over both {self.sage_field} and {field}")
        self.sage_field = field
        return field


def divisors(given: object) -> list[str]:
    """Write one CM divisor or several."""
    reader = Reader()
    names = [given] if isinstance(given, str) else several(given, "the divisors")
    return [reader.curve(name) for name in names]


def coordinates(element: Sequence[object]) -> str:
    """Write an element of F_q that is given by its coefficients on 1, z, z^2, ..."""
    return _polynomial([integer(c, "a coordinate") for c in element], "z")


def _is_sage(value: object) -> bool:
    return any(kind.__module__.startswith("sage.") for kind in type(value).__mro__)


def _is_prime_field(field: Sage) -> bool:
    return bool(field.characteristic() and field.characteristic() == field.cardinality())


def _rational(x: Any) -> str:
    # Sage has methods where Python has attributes, and `str` refuses an `int` of 4300 digits.
    parts = [x.numerator, x.denominator] if isinstance(x, numbers.Rational) else [x, 1]
    top, bottom = (Decimal(int(part() if callable(part) else part)) for part in parts)
    return f"{top:f}" if bottom == 1 else f"{top:f}/{bottom:f}"


def _polynomial(coefficients: Sequence[Any], name: str) -> str:
    terms = [
        f"({_rational(c)})" + f"*{name}^{k}" * (k > 0) for k, c in enumerate(coefficients) if c
    ]
    return " + ".join(terms) or "0"
