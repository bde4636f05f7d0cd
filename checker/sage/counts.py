"""The claims `counts` and `fibre_counts`: the number of points of X over F_q.

By Burnside's lemma, the number above j is the mean, over the twists of a curve with invariant j,
of the number of necklaces that Frobenius fixes.
"""

from collections.abc import Iterator

from archive_decoding import Record
from finite_fields import require_prime
from refusal import Refusal, place, require, require_increasing
from sage_names import GF, ZZ, EllipticCurve, Sage, gcd, kronecker_symbol, matrix, primitive_root
from torsion import degree_of_sign, read_torsion


def standard_curves(j: Sage) -> list[Sage]:
    """List curves that represent the twists with invariant j, up to the quadratic twist."""
    field = j.parent()
    q = field.order()
    if j not in (0, 1728):
        return [EllipticCurve(field, [3 * j * (1728 - j), 2 * j * (1728 - j) ** 2])]
    g = field(primitive_root(q))
    if j == 0:
        return [EllipticCurve(field, [0, g**i]) for i in range(gcd(6, q - 1))]
    return [EllipticCurve(field, [g**i, 0]) for i in range(gcd(4, q - 1))]


def check_scalar(p: int, E: Sage, a: int, witness: Record) -> bool:
    """Say whether Frobenius, whose only eigenvalue mod p is a/2, is a scalar on E[p].

    It is exactly when its r-th power is 1 or -1, so that a twist has all of E[p] over F_{q^r}.
    """
    q, r = E.base_field().order(), degree_of_sign(GF(p)(a) / 2)
    torsion = read_torsion(witness.torsion, E, r)
    if witness.scalar:
        torsion.require_basis(p)
        return True

    # One point generates all the points of p-power order, on both twists.
    a_r = (matrix(ZZ, [[0, -q], [1, a]]) ** r).trace()
    v = ((q**r + 1) ** 2 - a_r**2).valuation(p)
    require(len(torsion.points) == 1, "the witness does not have exactly one point")
    R = p ** (v - 1) * torsion.points[0]
    require(not R.is_zero() and (p * R).is_zero(), f"the point does not have order p^{v}")
    return False


def count_above(p: int, j: Sage, traces: list[int], witnesses: Iterator[Record]) -> int:
    """Count the points of X(F_q) above j, taking from the witnesses those that this needs."""
    q, curves = j.parent().order(), standard_curves(j)
    require(traces == [E.trace_of_frobenius() for E in curves], "the traces are wrong")
    fixed = 0
    for index, (E, a) in enumerate(zip(curves, traces, strict=True)):
        delta = kronecker_symbol(a**2 - 4 * q, p)
        if a % p == 0:
            fixed += (p - 1) // 2 if delta == 1 else (p + 3) // 2
        elif delta == -1:
            fixed += 1
        elif (a**2 - 4 * q) % p**2 == 0:
            witness = next(witnesses, None)
            if witness is None or (witness.j, witness.index) != (int(j), index):
                raise Refusal(f"the scalar witness for curve {index} is missing or out of order")
            if check_scalar(p, E, a, witness):
                fixed += p * (p - 1) // 2
    require(fixed % len(curves) == 0, "the mean over the twists is not an integer")
    return fixed // len(curves)


def rational_cusps(p: int, q: int) -> int:
    """Count the cusps of X over F_q."""
    return (p - 1) // 2 if q % p in (1, p - 1) else 0


def check_count(p: int, record: Record) -> None:
    """Check the count for one q."""
    q = record.q
    require_prime(q, p, least=5)
    require(len(record.traces) == q, "there is not one list of traces for each j")
    witnesses, above = iter(record.scalars), []
    for j, traces in enumerate(record.traces):
        with place(f"j = {j}"):
            above.append(count_above(p, GF(q)(j), traces, witnesses))
    require(next(witnesses, None) is None, "there is a scalar witness too many")

    cusps = rational_cusps(p, q)
    require(record.count == sum(above) + cusps, f"the count is {sum(above) + cusps}")
    require_increasing([j for j, _ in record.fibres], "the fibres")
    for j, count in record.fibres:
        require(j < q and count == above[j], f"the count above j = {j} is wrong")


def check_counts(p: int, records: list[Record]) -> tuple[list[Record], list[Record]]:
    """Check the certificate of one level, and give its rows of both claims."""
    require_increasing([record.q for record in records], "the records")
    for record in records:
        with place(f"q = {record.q}"):
            check_count(p, record)
    return (
        [Record(p=p, q=r.q, count=r.count) for r in records],
        [Record(p=p, q=r.q, j=j, count=count) for r in records for j, count in r.fibres],
    )
