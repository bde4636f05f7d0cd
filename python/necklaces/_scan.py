"""The rational points above each curve of a table."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable
from typing import NamedTuple, SupportsIndex, overload

from . import _input
from ._input import Curve, Folder, Sage
from ._result import CertifiedList, Data, ask, certified


class ScanRow(NamedTuple):
    """The answer for one curve at one level, or the reason why there is none."""

    line: int
    """The curve's line in the file, or its place in the list, counted from 1."""
    label: str | None
    """Its label in the file."""
    p: int | None
    """The level, unless the whole row is bad."""
    points: int | None
    """The number of points of X(K) above the curve's j."""
    necklaces: int | None
    """The number of necklaces that are rational on the curve itself."""
    error: str | None
    """Why there is no answer."""
    note: str | None
    """What the certificate falls short of."""
    field: str | None
    """The field that the curve was read over, such as `Q` or `Q[a]/(a^2 - 5)`."""
    j: str | None
    """The j-invariant that was read."""
    cm: int | None
    """The discriminant of the curve's complex multiplication, if it has any."""
    curve: Curve
    """The very entry of your list. From a file it is the a-invariants over `field`, as a text."""

    def __hash__(self) -> int:
        # The curve may be a list.
        return hash(self[:-1])


@overload
def scan(
    levels: Iterable[SupportsIndex],
    curves: Folder | Iterable[Curve],
    *,
    field: str | Sage = None,
    cert: Folder,
    threads: int | None = None,
) -> CertifiedList[ScanRow]: ...
@overload
def scan(
    levels: Iterable[SupportsIndex],
    curves: Folder | Iterable[Curve],
    *,
    field: str | Sage = None,
    cert: None = None,
    threads: int | None = None,
) -> list[ScanRow]: ...
def scan(
    levels: Iterable[SupportsIndex],
    curves: Folder | Iterable[Curve],
    *,
    field: str | Sage = None,
    cert: Folder | None = None,
    threads: int | None = None,
) -> list[ScanRow]:
    """Count the rational points and necklaces of each curve at each level.

    `curves` is a list of curves, or the path of a file in any layout that `necklace scan` reads.
    `field` is the field of those that bring none. A bad row raises nothing, but has an `error`.
    `cert` names an archive in which bounds on every number of points are also proved. The list
    then has the attribute `certificate`. If some bounds differ, the partial proof is kept, and
    `PastLimit` is raised with the list as its `result`.

    >>> [row.points for row in scan([7], [[0, 0, 1, -1, 0], "j:0"])]
    [0, 1]
    """
    source: Data
    given: list[Curve] = []
    faults: dict[int, str] = {}
    if isinstance(curves, str | os.PathLike):
        source = {"file": _input.folder(curves)}
    else:
        source = {"list": []}
        given = _input.several(curves, "the curves")
        for line, curve in enumerate(given, 1):
            try:
                source["list"].append(_input.Reader().points([curve], None))
            except ValueError as fault:
                # An entry with no text keeps its place, and comes back as a bad row.
                source["list"].append({"texts": []})
                faults[line] = str(fault)
    question = {
        "levels": _input.primes(levels, "the levels", "p"),
        "curves": source,
        "field": _input.Reader().field(field),
    }
    answer = ask({"scan": question}, cert=cert, threads=threads)
    text = answer.show("json", False, False)
    objects = (json.loads(line) for line in text.split("\n") if line)
    rows = (ScanRow(*map(entry.get, ScanRow._fields)) for entry in objects if "line" in entry)
    table = [row._replace(error=faults.get(row.line, row.error)) for row in rows]
    if given:
        table = [row._replace(curve=given[row.line - 1]) for row in table]
    return table if cert is None else certified(CertifiedList(table), answer)
