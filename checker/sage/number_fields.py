"""The number field K of a record, and its elements.

K is Q(theta), for a root theta of a monic integral polynomial G. If the record's own polynomial
has the leading coefficient a, then theta is a times its root.
"""

from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations

from archive_decoding import Record
from refusal import Refusal, limit, place, require, require_increasing
from sage_names import GF, ZZ, EllipticCurve, NumberField, Sage, Zmod, gcd, prod


def height(f: Sage, R: int) -> Sage:
    """Give |f|(R), which bounds f on the disc of radius R."""
    return sum((abs(c) * R**i for i, c in enumerate(f.list())), ZZ(0))


def root_bound(G: Sage) -> Sage:
    """Give a power of 2 that bounds the complex roots of the monic polynomial G."""
    R = ZZ(1)
    while 2 * R ** G.degree() <= height(G, R):
        R *= 2
    return R


@lru_cache(maxsize=1000)  # A table has many rows over one field.
def monic_polynomial(field: tuple[Sage, ...]) -> Sage:
    """Give G, from the polynomial that a record has."""
    n = len(field) - 1
    require(n >= 1 and field[n] > 0, "the field has no positive degree and leading term")
    require(gcd(field) == 1, "the coefficients of the field are not coprime")
    return ZZ["x"]([c * field[n] ** (n - 1 - i) for i, c in enumerate(field)])


def read_number(coordinates: Sequence[Sage], field: Sequence[Sage]) -> Sage:
    """Read an element of K, which must be known to be a field."""
    G = monic_polynomial(tuple(field))
    require(len(coordinates) == G.degree(), f"a number does not have {G.degree()} coordinates")
    K = NumberField(G, "theta", check=False)
    number = K([c / field[-1] ** i for i, c in enumerate(coordinates)])
    limit(number.polynomial().denominator().nbits(), 2**19, "the bits of a denominator")
    return number


def read_invariant(record: Record) -> tuple[Sage, Sage]:
    """Check that the K of a record is a field, and give G and j."""
    G = monic_polynomial(tuple(record.field))
    with place("irreducible"):
        check_irreducible(G, record.irreducible)
    return G, read_number(record.j, record.field)


def read_integer(values: Sequence[int], G: Sage) -> Sage:
    """Read an element of Z[theta], as a polynomial."""
    require(len(values) == G.degree(), "an element of Z[theta] has the wrong length")
    return ZZ["x"](list(values))


def curve_with_invariant(a_invariants: list[Sage], j: Sage) -> Sage:
    """Give the elliptic curve with these coefficients, which must have the invariant j."""
    try:
        E = EllipticCurve(j.parent(), a_invariants)
    except ArithmeticError as error:
        raise Refusal("the model is singular") from error
    require(E.j_invariant() == j, "the model has another j")
    return E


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
