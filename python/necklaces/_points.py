"""All the points over a finite field, and the table from which one chooses a prime."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple, SupportsIndex, overload

from . import _input
from ._input import Folder, Gamma, Sage
from ._point import Point, own_field
from ._result import Result, ask, cached, counted, read
from ._sage import OwnField


class PointList(Result):
    """Points of X(F_q), in order of j and with the cusps last. It can be read as a list."""

    _saved = (*Result._saved, "_own")
    _own: OwnField | None = None

    @cached
    def _facts(self) -> list[int]:
        """p, q and the number of points, which need no pearl."""
        if "data" in vars(self):
            return [self.data["p"], self.data["q"], self.data["count"]]
        return list(read(self._answer, "parts"))

    @property
    def p(self) -> int:
        """The level."""
        return self._facts[0]

    @property
    def q(self) -> int:
        """The size of the field."""
        return self._facts[1]

    @property
    def count(self) -> int:
        """The number of points."""
        return self._facts[2]

    @cached
    def points(self) -> list[Point]:
        """The points. Each has its `j` or its `cusp`, its `cm` points, and its `necklaces`."""
        points = []
        for entry in self.data["points"]:
            whole = self.data if entry["fibre"] is None else self.data["fibres"][entry["fibre"]]
            own_keys = {key: value for key, value in entry.items() if key != "fibre"}
            points.append(Point._within(whole, own_keys, self._own))
        return points

    def sage(self) -> list[Sage]:
        """Build each point, as a curve with the kernels of a necklace or as a cusp's value."""
        return [point._sage_point() for point in self]

    def __len__(self) -> int:
        return self.count

    def __iter__(self) -> Iterator[Point]:
        return iter(self.points)

    @overload
    def __getitem__(self, index: SupportsIndex) -> Point: ...
    @overload
    def __getitem__(self, index: slice) -> list[Point]: ...
    def __getitem__(self, index: SupportsIndex | slice) -> Point | list[Point]:
        return self.points[index]

    def __repr__(self) -> str:
        return f"<{counted(self.count, 'point')} of X_ns^+({self.p}) over F_{self.q}>"


class PrimeRow(NamedTuple):
    """How the rational CM points lie in the residue discs mod l."""

    l: int
    """The prime."""
    discs: int
    """The number of residue discs, which is #X(F_l)."""
    occupied: int
    """The number of those that hold a rational CM point."""
    injective: bool
    """Whether no disc holds two of them."""
    collisions: list[list[str]]
    """The names of the points in each disc that holds several."""


class PrimeTable(Result):
    """The table from which one chooses a prime for Chabauty's method."""

    @cached
    def primes(self) -> list[PrimeRow]:
        """One row for each prime, in increasing order."""
        return [
            PrimeRow(row["l"], row["count"], row["occupied"], row["injective"], row["collisions"])
            for row in self.data["primes"]
        ]

    def __repr__(self) -> str:
        return f"<residue discs of X_ns^+({self.p}) for {counted(len(self.primes), 'prime')}>"


def points(
    p: SupportsIndex,
    q: int | str | Sage,
    *,
    with_: Iterable[str] | str = (),
    gamma: Gamma | None = None,
    cert: Folder | None = None,
    threads: int | None = None,
) -> PointList:
    """List every point of X(F_q), cusps included, with the rational CM points that reduce to it.

    `with_` gives further CM divisors, each as `cm:D`, to be named in the `cm` of their points.
    `cert` names an archive in which the list is also proved, and proved to be complete.

    >>> points(23, 47)
    <93 points of X_ns^+(23) over F_47>
    """
    reader = _input.Reader(finite=True)
    field = reader.field(q)
    level, divisors = _input.level(p, gamma), _input.divisors(with_)
    question = {"points": {"level": level, "field": field, "with": divisors}}
    answer = ask(question, cert=cert, threads=threads)
    return PointList(question, answer, _own=own_field(reader, field))


def prime_table(
    p: SupportsIndex,
    primes: Iterable[SupportsIndex],
    *,
    cert: Folder | None = None,
    threads: int | None = None,
) -> PrimeTable:
    """For each prime l but p, count the residue discs and those that hold a rational CM point.

    A `range` stands for the primes in it.

    >>> [row.injective for row in prime_table(7, range(10, 15)).primes]
    [True, False]
    """
    numbers = _input.primes(primes, "the primes", "l")
    question = {"choose_prime": {"level": _input.level(p), "primes": numbers}}
    return PrimeTable(question, ask(question, cert=cert, threads=threads))
