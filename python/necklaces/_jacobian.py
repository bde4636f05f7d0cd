"""The Jacobian: its factors and rank over Q, and its divisor classes mod l."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from typing import NamedTuple, SupportsIndex, overload

from . import _input, _native
from ._input import Curve
from ._point import Necklace, Point
from ._reduce import reduce
from ._result import Result, _watcher, ask, cached, counted
from ._zeta import Zeta, zeta


class SimpleFactor(NamedTuple):
    """A simple factor of the Jacobian over Q."""

    dimension: int
    """Its dimension."""
    field: str
    """A polynomial in x that defines its Hecke field."""


class Rank(Result):
    """Combinations of Heegner divisors whose classes are independent in J(Q)."""

    @property
    def at_least(self) -> int:
        """Their number, which is a lower bound on the rank."""
        return int(self.data["rank_at_least"])

    @property
    def divisors(self) -> list[str]:
        """The names of the divisors."""
        return list(self.data["divisors"])

    @property
    def independent(self) -> list[list[int]]:
        """The combinations, each with an entry for each divisor."""
        return [list(row) for row in self.data["independent"]]

    @property
    def primes(self) -> list[int]:
        """The primes of reduction that show it."""
        return list(self.data["primes"])

    def __repr__(self) -> str:
        return f"<rank at least {self.at_least} for the Jacobian of X_ns^+({self.p})>"


class Jacobian(Result):
    """The Jacobian of X over Q."""

    @property
    def genus(self) -> int:
        """The genus of X."""
        return int(self.data["genus"])

    @property
    def factors(self) -> list[SimpleFactor]:
        """The simple factors, by increasing dimension."""
        return [SimpleFactor(row["dimension"], row["field"]) for row in self.data["factors"]]

    def rank(self, *, threads: int | None = None) -> Rank:
        """Look for as many independent classes of Heegner divisors as the genus."""
        question = {"jacobian_factors": {"p": self.p, "rank": True}}
        return Rank(question, ask(question, threads=threads))

    def __repr__(self) -> str:
        return f"<Jacobian of X_ns^+({self.p}), with {counted(len(self.factors), 'simple factor')}>"


class Subgroup(Result):
    """The group that the combinations of degree 0 of some CM divisors generate in J(F_l)."""

    @property
    def divisors(self) -> list[str]:
        """The names of the divisors."""
        return list(self.data["divisors"])

    @property
    def invariants(self) -> list[int]:
        """The orders of its cyclic factors. Each divides the next."""
        return [int(n) for n in self.data["invariants"]]

    @property
    def index(self) -> int:
        """Its index in J(F_l)."""
        return int(self.data["index"])

    @property
    def relations(self) -> list[list[int]]:
        """A basis of the principal combinations, each with an entry for each divisor."""
        return [[int(c) for c in row] for row in self.data["relations"]]

    @property
    def cofactor(self) -> int:
        """The part of the order of J(F_l) that the rest leaves out. It is normally 1."""
        return int(self.data["cofactor"])

    def __repr__(self) -> str:
        part = "subgroup" if self.cofactor == 1 else "part of a subgroup"
        return f"<{part} of J(F_{self.data['l']}) with invariants {self.invariants}>"


class DivisorClass:
    """A divisor class on X mod l. Classes add, subtract, scale by integers, compare and hash."""

    def __init__(self, native: _native.Class) -> None:
        self._native = native

    @property
    def degree(self) -> int:
        """Its degree. The classes of degree 0 are J(F_l)."""
        return self._native.degree()

    def order(self) -> int:
        """Find the order of a class of degree 0."""
        return self._native.order()

    def __add__(self, other: DivisorClass | int) -> DivisorClass:
        if isinstance(other, DivisorClass):
            return DivisorClass(self._native.plus(other._native))
        # `sum` starts from the number 0.
        return self if other == 0 else NotImplemented

    __radd__ = __add__

    def __neg__(self) -> DivisorClass:
        return self * -1

    def __sub__(self, other: DivisorClass) -> DivisorClass:
        return self + -other

    def __mul__(self, n: SupportsIndex) -> DivisorClass:
        return DivisorClass(self._native.times(operator.index(n)))

    __rmul__ = __mul__

    def __bool__(self) -> bool:
        return not self._native.is_zero()

    def __eq__(self, other: object) -> bool:
        if isinstance(other, DivisorClass):
            return self._native == other._native
        return not self if other == 0 else NotImplemented

    def __hash__(self) -> int:
        return hash(self._native) if self else 0

    def __repr__(self) -> str:
        return f"<divisor class of degree {self.degree}>"


class ReducedJacobian:
    """The divisor classes of X over F_l. Call it on a point or a divisor to get its class."""

    def __init__(self, p: int, l: int) -> None:
        self.p, self.l = p, l
        self._native = _native.Jacobian(p, l, _watcher.get())

    @cached
    def _zeta(self) -> Zeta:
        return zeta(self.p, self.l)

    @property
    def genus(self) -> int:
        """The genus of X."""
        return self._zeta.genus

    def order(self) -> int:
        """Give the order of J(F_l)."""
        return self._zeta.jacobian

    def zero(self) -> DivisorClass:
        """Give the class of the empty divisor."""
        return DivisorClass(self._native.zero())

    def __call__(self, point: Curve | Point | Necklace) -> DivisorClass:
        """Give the class of a point mod l, or of anything that `reduce` takes there.

        A point that is given over a field of degree n stands for the sum of its n conjugates.
        """
        reduced = reduce(self.p, self.l, point)
        answer = reduced._comparable if isinstance(reduced, Point) else reduced._answer
        return DivisorClass(self._native.class_of(answer))

    def subgroup(self, divisors: Iterable[str] = (), *, threads: int | None = None) -> Subgroup:
        """Find the group and the relations of CM divisors, by default the rational CM points."""
        question = {"relations": {"p": self.p, "l": self.l, "divisors": _input.divisors(divisors)}}
        return Subgroup(question, ask(question, threads=threads))

    def __reduce__(self) -> tuple[type[ReducedJacobian], tuple[int, int]]:
        return ReducedJacobian, (self.p, self.l)

    def __repr__(self) -> str:
        return f"<Jacobian of X_ns^+({self.p}) over F_{self.l}>"


@overload
def jacobian(p: SupportsIndex) -> Jacobian: ...
@overload
def jacobian(p: SupportsIndex, l: SupportsIndex) -> ReducedJacobian: ...
def jacobian(p: SupportsIndex, l: SupportsIndex | None = None) -> Jacobian | ReducedJacobian:
    """Give the Jacobian of X over Q, or with `l` its divisor classes over F_l.

    >>> J = jacobian(13, 7)
    >>> (J("cm:-7") - J("cm:-8")).order()
    659
    >>> [factor.dimension for factor in jacobian(17).factors]
    [1, 2, 3]
    """
    level = _input.natural(p, "p")
    if l is not None:
        return ReducedJacobian(level, _input.natural(l, "l"))
    question = {"jacobian_factors": {"p": level, "rank": False}}
    return Jacobian(question, ask(question))
