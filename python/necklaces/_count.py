"""The number of points over a finite field."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import SupportsIndex, overload

from . import _input
from ._errors import Certificate
from ._input import Folder, Sage, natural
from ._native import Answer
from ._point import Residue, residue
from ._result import CertifiedDict, CertifiedInt, ask, certificate_of, certified, read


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
    certificate: Certificate | None = field(default_factory=lambda: None, repr=False, compare=False)
    """What is proved, if `cert` was given."""


@overload
def count(
    p: SupportsIndex, q: SupportsIndex | Sage, *, cert: Folder, threads: int | None = None
) -> CertifiedInt: ...
@overload
def count(
    p: SupportsIndex, q: SupportsIndex | Sage, *, cert: None = None, threads: int | None = None
) -> int: ...
def count(
    p: SupportsIndex,
    q: SupportsIndex | Sage,
    *,
    cert: Folder | None = None,
    threads: int | None = None,
) -> int:
    """Count the points of X(F_q), cusps included, for a prime power q up to 10^10.

    Sage's field `GF(q)` can stand for q. For a prime q from 5 to 20000, `cert` names an archive
    in which the answer is also proved. The number then has the attribute `certificate`.

    >>> count(13, 47)
    66
    """
    table, answer = _table([p], [q], cert, threads)
    (number,) = table.values()
    return number if cert is None else certified(CertifiedInt(number), answer)


@overload
def count_table(
    levels: Iterable[SupportsIndex],
    sizes: Iterable[SupportsIndex | Sage],
    *,
    cert: Folder,
    threads: int | None = None,
) -> CertifiedDict[tuple[int, int], int]: ...
@overload
def count_table(
    levels: Iterable[SupportsIndex],
    sizes: Iterable[SupportsIndex | Sage],
    *,
    cert: None = None,
    threads: int | None = None,
) -> dict[tuple[int, int], int]: ...
def count_table(
    levels: Iterable[SupportsIndex],
    sizes: Iterable[SupportsIndex | Sage],
    *,
    cert: Folder | None = None,
    threads: int | None = None,
) -> dict[tuple[int, int], int]:
    """Count for each level p and each size q that is prime to it. The keys are (p, q).

    A `range` stands for the primes in it, or among the sizes for the prime powers.

    >>> count_table([5, 7], [5, 7])
    {(5, 7): 8, (7, 5): 6}
    """
    table, answer = _table(levels, sizes, cert, threads)
    return table if cert is None else certified(CertifiedDict(table), answer)


def _table(
    levels: Iterable[SupportsIndex],
    sizes: Iterable[SupportsIndex | Sage],
    cert: Folder | None,
    threads: int | None,
) -> tuple[dict[tuple[int, int], int], Answer]:
    question = {
        "levels": _input.primes(levels, "the levels", "p"),
        "sizes": _input.sizes(sizes),
        "is_table": True,
    }
    answer = ask({"count": question}, cert=cert, threads=threads)
    return {(entry["p"], entry["q"]): entry["count"] for entry in read(answer)["counts"]}, answer


def count_fibres(
    p: SupportsIndex,
    q: SupportsIndex | Sage,
    *,
    cert: Folder | None = None,
    threads: int | None = None,
) -> FibreCounts:
    """Count the points of X(F_q) above each j, for q up to 2^17. No pearl is computed.

    Each j is written on the generator of Conway's field, even if q is another field of Sage's.

    >>> count_fibres(5, 13).fibres[5]
    4
    """
    p, q = natural(p, "p"), _input.size(q)
    answer = ask({"count_fibres": {"p": p, "q": q}}, cert=cert, threads=threads)
    data = read(answer)
    fibres = {residue(entry["j"]): entry["count"] for entry in data["fibres"]}
    modulus = read(answer, "parts")
    return FibreCounts(p, q, data["count"], data["cusps"], modulus, fibres, certificate_of(answer))
