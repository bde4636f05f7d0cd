"""The claim `necklaces`: the one rational necklace of a curve over Q.

The roots of f = Phi_p(j, x) stand for the pearls, and x -> R/f' takes each to the next. That map
is an automorphism of Q(sqrt d)[x]/(f), and it is Frobenius at an auxiliary prime q.
"""

from functools import cache

from archive_decoding import Record
from counts import standard_curves
from finite_fields import require_prime
from necklace import read_gamma, residues
from refusal import limit, place, require, require_increasing
from sage_names import GF, QQ, ZZ, Sage, lcm, pari


def check_necklaces(p: int, records: list[Record]) -> list[Record]:
    """Check the certificate of one level, and give its rows."""
    require_increasing([(record.j, record.gamma) for record in records], "the records")
    for record in records:
        with place(f"j = {record.j}"):
            check_record(p, record)
    return [Record(p=p, j=r.j, gamma=r.gamma, d=r.d) for r in records]


@cache
def modular_polynomial(p: int) -> Sage:
    """Give the classical modular polynomial Phi_p(x, y), from PARI."""
    return pari.polmodular(p)


def check_record(p: int, record: Record) -> None:
    """Check one necklace."""
    require(record.j not in (0, 1728), "j is 0 or 1728")
    require(record.d < 0, "d is not negative")
    coefficients = [QQ(c) for c in modular_polynomial(p).subst("y", record.j).Vecrev()]
    require(len(record.turn) == p + 1, "the turn does not have p + 1 coefficients")
    denominator = check_sizes(p, record, coefficients)
    require(record.polynomial == coefficients, "the polynomial is not Phi_p(j, x)")

    f = QQ["x"](coefficients)
    U, V = (QQ["x"]([pair[i] for pair in record.turn]) for i in (0, 1))  # R = U + V sqrt d
    require_prime(record.q, p, least=5)
    is_unit = (record.d * denominator * record.j.denominator()) % record.q != 0
    require(is_unit, "q divides d or a denominator")
    check_frobenius(p, record, f, U, V)

    # Horner's rule for f'^(p + 1) f(R/f') = u + v sqrt d, modulo f.
    u, v, power = f.parent().one(), f.parent().zero(), f.parent().one()
    for c in reversed(coefficients[:-1]):
        power = power * f.derivative() % f
        u, v = (u * U + record.d * v * V + c * power) % f, (u * V + v * U) % f
    require(u == 0 and v == 0, "R/f' is not a root of f")


def check_sizes(p: int, record: Record, coefficients: list[Sage]) -> Sage:
    """Test the limits on the numbers of a record, and give their common denominator."""
    turn = [c for pair in record.turn for c in pair]
    denominator = ZZ(1)
    for c in record.polynomial + turn:
        denominator = lcm(denominator, c.denominator())
        limit(denominator.nbits(), 2**15, "the bits of the common denominator")
    most = 3 * max(ZZ(record.j.denominator() ** (p + 1) * c).nbits() for c in coefficients)
    for number in (denominator, record.d, *(denominator * c for c in turn)):
        limit(ZZ(number).nbits(), most, "the bits of d, of the turn or of its denominator")
    return denominator


def check_frobenius(p: int, record: Record, f: Sage, U: Sage, V: Sage) -> None:
    """Check that mod q the turn is Frobenius, a multiple of gamma, and its conjugate undoes it."""
    q, gamma = record.q, read_gamma(record.gamma, p)
    j = GF(q)(record.j)
    require(j not in (0, 1728), "j is 0 or 1728 mod q")
    f, U, V = (g.change_ring(GF(q)) for g in (f, U, V))
    require(f.is_irreducible(), "f is reducible mod q")

    (E,) = standard_curves(j)
    require(record.trace == E.trace_of_frobenius(), "the trace is wrong")
    is_multiple = record.trace**2 * gamma[0] == q * gamma[1] ** 2
    require(is_multiple, "Frobenius is not a multiple of gamma")

    (sqrt_d,) = residues([record.sqrt_d], q)
    require(sqrt_d**2 == record.d, "sqrt_d is not a square root of d")
    L = f.parent().quotient(f)
    x, slope = L.gen(), L(f.derivative())
    require(L(U + sqrt_d * V) == slope * x**q, "the turn does not reduce to Frobenius")
    require(L(U - sqrt_d * V) == slope * x ** (q**p), "the conjugate turn is not its inverse")
