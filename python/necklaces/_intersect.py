"""Arithmetic intersection numbers of CM divisors."""

from __future__ import annotations

import math
import operator
from collections.abc import Iterable
from typing import SupportsIndex

from . import _input
from ._input import Curve, Folder, Sage
from ._rational import rational_point
from ._result import Data, Result, ask, cached


class Intersection(Result):
    """How deeply two CM divisors meet, at every prime at once."""

    @property
    def points(self) -> tuple[str, str]:
        """The names of the two divisors, such as `-43`."""
        first, second = self.data["points"]
        return first, second

    @property
    def factors(self) -> list[tuple[int, int]]:
        """Each prime at which they meet, with its exponent."""
        return [(prime, exponent) for prime, exponent in self.data["factors"]]

    @cached
    def number(self) -> int:
        """The product of the factors."""
        return int(math.prod(prime**exponent for prime, exponent in self.factors))

    @property
    def basis(self) -> str:
        """What the answer rests on: `theorem` or `validated`. The checker verifies neither."""
        return str(self.data["basis"])

    def __repr__(self) -> str:
        powers = [f"{prime}" + f"^{k}" * (k > 1) for prime, k in self.factors]
        product = " * ".join(powers[:8] + ["..."] * (len(powers) > 8)) or "1"
        names = " and ".join(self.points)
        return f"<intersection of {names} on X_ns^+({self.p}): {product} ({self.basis})>"


class IntersectionTable(Result):
    """The intersection numbers of some CM divisors of one level, each with each."""

    @property
    def points(self) -> list[str]:
        """The names of those divisors."""
        return list(self.data["points"])

    @cached
    def intersections(self) -> list[Intersection]:
        """One entry for each point with each later one."""
        return [
            Intersection(_question(self.p, [f"cm:{d}" for d in entry["points"]], None), data=entry)
            for entry in self.data["intersections"]
        ]

    def __repr__(self) -> str:
        return f"<intersections of CM divisors of X_ns^+({self.p}): {self.points}>"


def intersect(
    p: SupportsIndex,
    first: Curve,
    second: Curve,
    *,
    field: str | Sage = None,
    cert: Folder | None = None,
) -> Intersection:
    """Compute the intersection number of two CM divisors, each `cm:D` or a curve with that CM.

    A point or a necklace of `compute` stands for the divisor that holds it. `cert` names an
    archive in which the primes other than p are also proved, but not their exponents.

    >>> intersect(3, "cm:-4", "cm:-43").factors
    [(2, 2), (3, 2)]
    """
    question = _question(p, [_divisor(p, first), _divisor(p, second)], field)
    return Intersection(question, ask(question, cert=cert))


def intersection_table(
    p: SupportsIndex,
    discriminants: Iterable[SupportsIndex] | None = None,
    *,
    cert: Folder | None = None,
) -> IntersectionTable:
    """Compute the intersection numbers of all rational CM points of X_ns^+(p).

    With `discriminants`, the table is that of their Heegner divisors. Their signs do not matter,
    and any number that is no discriminant in which p is inert is passed over.

    >>> intersection_table(5, range(3, 24)).points
    ['-3', '-7', '-8', '-12', '-23']
    """
    ranges = None
    if discriminants is not None:
        numbers = _input.several(discriminants, "the discriminants")
        sizes = [_input.natural(abs(operator.index(d)), "a discriminant") for d in numbers]
        ranges = [[size, size] for size in sizes if size > 0 and size % 4 in (0, 3)]
    question = {"intersection_table": {"level": _input.level(p), "discriminants": ranges}}
    return IntersectionTable(question, ask(question, cert=cert))


def _divisor(p: SupportsIndex, given: Curve) -> Curve:
    """Name the divisor of a computed point, which its curve alone may not tell."""
    point = rational_point(given, p)
    if point is None:
        return given
    if point.cm is None:
        raise ValueError(f"{point!r} lies in no CM divisor")
    return f"cm:{point.cm}"


def _question(p: SupportsIndex, points: list[Curve], field: str | Sage) -> Data:
    return {
        "intersect": {"level": _input.level(p), "points": _input.Reader().points(points, field)}
    }
