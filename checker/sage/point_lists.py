"""The claim `point_lists`: a point of X(F_q) is a cusp, or lies above some j in F_q."""

from collections import defaultdict

from archive_decoding import Record
from counts import rational_cusps
from refusal import place, require, require_increasing


def check_point_lists(claimed: list[Record], fibres: list[Record]) -> list[Record]:
    """Give a row for each field that the statement asks for, from fibres that are proved."""
    require_increasing([(row.p, row.q) for row in claimed], "the rows")
    over = defaultdict(list)
    for fibre in fibres:
        over[fibre.p, fibre.q].append(fibre)
    rows = []
    for row in claimed:
        p, q = row.p, row.q
        with place(f"p = {p}, q = {q}"):
            count = points_above_every_j(q, over[p, q]) + rational_cusps(p, q)
        rows.append(Record(p=p, q=q, count=count))
    return rows


def points_above_every_j(q: int, fibres: list[Record]) -> int:
    """Add up the fibres over F_q. Twists share a j, and a j has no meaning without its modulus."""
    by_modulus: dict[tuple[int, ...], dict[tuple[int, ...], int]] = defaultdict(dict)
    for fibre in fibres:
        by_modulus[tuple(fibre.modulus)][tuple(fibre.j)] = fibre.points
    complete = [above for above in by_modulus.values() if len(above) == q]
    require(complete, "no modulus has a fibre above every j")
    return sum(complete[0].values())
