"""The claim `rational_points`: bounds on the number of points of X(K) above j.

Here K = Q(theta), for a root theta of a monic integral polynomial G. The upper bound is the count
of a reduced fibre. The lower bound comes from CM, or from rational_values.py.
"""

from itertools import combinations

from archive_decoding import Record
from cm_curves import Curves
from cm_points import rational_cm_points
from counts import count_above
from rational_values import check_values, read_prime, root_bound
from refusal import limit, place, require, require_increasing
from sage_names import GF, ZZ, NumberField, Sage, Zmod, gcd, prod


def check_rational_points(p: int, records: list[Record], curves: Curves) -> list[Record]:
    """Check the certificate of one level, and give its rows."""
    require_increasing([(record.field, record.j) for record in records], "the records")
    for number, record in enumerate(records, 1):
        with place(f"record {number}"):
            check_record(p, record, curves)
    return [
        Record(p=p, field=r.field, j=r.j, least=r.least, most=r.most, by_cm=r.by_cm)
        for r in records
    ]


def check_record(p: int, record: Record, curves: Curves) -> None:
    """Check the field and both bounds."""
    n = len(record.field) - 1
    require(n >= 1 and record.field[n] > 0, "the field has no positive degree and leading term")
    require(gcd(record.field) == 1, "the coefficients of the field are not coprime")
    require(len(record.j) == n, f"j does not have {n} coordinates")
    a = record.field[n]
    G = ZZ["x"]([c * a ** (n - 1 - i) for i, c in enumerate(record.field)])
    with place("irreducible"):
        check_irreducible(G, record.irreducible)
    j = NumberField(G, "theta", check=False)([c / a**i for i, c in enumerate(record.j)])
    limit(j.polynomial().denominator().nbits(), 2**19, "the bits of the denominator of j")

    with place("upper"):
        most = upper_bound(p, G, j, record.upper)
        require(record.most == most, f"the upper bound is {most}")

    with place("lower"):
        if record.by_cm:
            require(curves, "curves.json is missing")
            require(record.lower is None, "a bound by CM has no other witness")
            least = sum(1 for name in rational_cm_points(p) if curves[name.D].j == j)
            require(least > 0, "no rational CM point lies above j")
        else:
            least = 0 if record.lower is None else check_values(p, G, j, record.lower)
        require(record.least == least, f"the lower bound is {least}")


def check_irreducible(G: Sage, witness: Record | None) -> None:
    """Check that G is irreducible, since no product of its q-adic factors is small enough."""
    n = G.degree()
    require((witness is None) == (n == 1), "there must be a witness exactly if the degree is not 1")
    if witness is None:
        return
    q, lists = witness.q, witness.factors
    require(q.is_prime() and witness.exponent >= 1, "q^e is not a power of a prime")
    m = q**witness.exponent
    require(all(len(f) > 1 and f[-1] == 1 for f in lists), "a factor is constant or not monic")
    require(all(0 <= c < m for f in lists for c in f), "a factor is not reduced mod q^e")
    require(sum(len(f) - 1 for f in lists) == n, "the degrees of the factors do not add up")

    factors = [ZZ["x"](f) for f in lists]
    require(all(c % m == 0 for c in prod(factors) - G), "the product of the factors is not G")
    require(all(GF(q)["x"](f).is_irreducible() for f in lists), "a factor is reducible mod q")
    require_increasing([[c % q for c in f] for f in lists], "the factors mod q")
    bound, residue = (root_bound(G) + 1) ** n, Zmod(m)
    for size in range(1, len(factors)):
        for some in combinations(factors, size):
            largest = max(abs(residue(c).lift_centered()) for c in prod(some))
            require(largest > bound, "a product of some of the factors may divide G")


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
