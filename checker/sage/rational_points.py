"""The claim `rational_points`: bounds on the number of points of X(K) above j.

The upper bound is the count of a reduced fibre, and the lower bound that of the CM points. Either
may come from rational_values.py instead.
"""

from archive_decoding import Record
from cm_curves import Curves
from cm_points import rational_cm_points
from counts import count_above
from number_fields import read_invariant
from rational_values import Function, read_prime
from refusal import Refusal, place, require, require_increasing
from sage_names import Sage, kronecker_symbol


def counts_rational_cm_points(row: Record) -> bool:
    """Say whether the lower bound of a row rests on the 13 CM curves."""
    return bool(row.by_cm) and not any(row.j[1:])


def check_rational_points(
    p: int, records: list[Record], curves: Curves, endomorphisms: list[Record]
) -> list[Record]:
    """Check the certificate of one level, and give its rows."""
    require_increasing([(record.field, record.j) for record in records], "the records")
    inert = [(row.field, row.j) for row in endomorphisms if kronecker_symbol(row.d, p) == -1]
    for number, record in enumerate(records, 1):
        with place(f"record {number}"):
            check_record(p, record, curves, (record.field, record.j) in inert)
    return [
        Record(p=p, field=r.field, j=r.j, least=r.least, most=r.most, by_cm=r.by_cm)
        for r in records
    ]


def check_record(p: int, record: Record, curves: Curves, has_heegner_point: bool) -> None:
    """Check the field and both bounds."""
    G, j = read_invariant(record)
    with place("lower"):
        W = None if record.lower is None else Function(p, G, j, record.lower)
        least = 0 if W is None else W.count_rational_points()
        require(W is None or least > 0 or record.multiplier is not None, "there is no value")
        if record.by_cm:
            require(least == 0, "a bound by CM has no other witness")
            above = [name for name in rational_cm_points(p) if curves and curves[name.D].j == j]
            least = max(len(above), int(has_heegner_point))
            require(least > 0, "no CM point is known above j")
        require(record.least == least, f"the lower bound is {least}")

    with place("upper"):
        require((record.upper is None) != (record.multiplier is None), "there is not one bound")
        if record.upper is not None:
            most = upper_bound(p, G, j, record.upper)
        elif W is None:
            raise Refusal("a multiplier needs a function")
        else:
            require(G.degree() > 1 or record.multiplier == 1, "over Q the multiplier is 1")
            most = W.count_possible_points(record.multiplier)
            require(most == least, "the multiplier does not make the number exact")
        require(record.most == most, f"the upper bound is {most}")


def upper_bound(p: int, G: Sage, j: Sage, upper: Record) -> int:
    """Count the fibre at a prime of degree one, where different points stay different."""
    root = read_prime(upper, G, p)
    require(j.polynomial().denominator() % upper.q != 0, "j is not integral at q")
    reduced = j.polynomial().change_ring(root.parent())(root)
    for special in (0, 1728):
        require(reduced != special or j == special, f"j becomes {special} mod q")
    witnesses = iter(upper.scalars)
    count = count_above(p, reduced, upper.traces, witnesses)
    require(next(witnesses, None) is None, "there is a scalar witness too many")
    return count
