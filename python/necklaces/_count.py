"""The number of points over a finite field."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import SupportsIndex

from ._input import Folder, natural, several
from ._point import Residue, residue
from ._result import ask, read


@dataclass(frozen=True)
class FibreCounts:
    """The number of points of X(F_q) above each j-invariant."""

    p: int
    """The level."""
    q: int
    """The size of the field."""
    count: int
    """#X(F_q)."""
    cusps: int
    """The number of rational cusps."""
    modulus: list[int] = field(repr=False)
    """The Conway polynomial of F_q, from the constant term up."""
    fibres: dict[Residue, int] = field(repr=False)
    """The number above each j, which is a tuple of coefficients unless q is prime."""


def count(
    p: SupportsIndex, q: SupportsIndex, *, cert: Folder | None = None, threads: int | None = None
) -> int:
    """Count the points of X(F_q), cusps included, for a prime power q up to 10^10.

    For a prime q from 5 to 20000, `cert` names an archive in which the answer is also proved.

    >>> count(13, 47)
    66
    """
    (number,) = count_table([p], [q], cert=cert, threads=threads).values()
    return number


def count_table(
    levels: Iterable[SupportsIndex],
    sizes: Iterable[SupportsIndex],
    *,
    cert: Folder | None = None,
    threads: int | None = None,
) -> dict[tuple[int, int], int]:
    """Count for each level p and each size q that is prime to it. The keys are (p, q).

    >>> count_table([5, 7], [5, 7])
    {(5, 7): 8, (7, 5): 6}
    """
    question = {
        "levels": [natural(p, "p") for p in several(levels, "the levels")],
        "sizes": [natural(q, "q") for q in several(sizes, "the sizes")],
        "is_table": True,
    }
    table = read(ask({"count": question}, cert=cert, threads=threads))
    return {(entry["p"], entry["q"]): entry["count"] for entry in table["counts"]}


def count_fibres(
    p: SupportsIndex, q: SupportsIndex, *, cert: Folder | None = None, threads: int | None = None
) -> FibreCounts:
    """Count the points of X(F_q) above each j, for q up to 2^17. No pearl is computed.

    >>> count_fibres(5, 13).fibres[5]
    4
    """
    p, q = natural(p, "p"), natural(q, "q")
    answer = ask({"count_fibres": {"p": p, "q": q}}, cert=cert, threads=threads)
    data = read(answer)
    fibres = {residue(entry["j"]): entry["count"] for entry in data["fibres"]}
    return FibreCounts(p, q, data["count"], data["cusps"], read(answer, "parts"), fibres)
