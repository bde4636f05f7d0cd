"""The lower bound of `rational_points`: a necklace on which a function W lies in K is rational.

W is evaluated in the q-adic numbers, to so many digits that an algebraic integer of the possible
size can vanish there only if it is zero (trust.md, "Points over a number field").
"""

from collections.abc import Callable, Sequence

from archive_decoding import Record
from finite_fields import require_prime, roots_of_unity
from necklace import Labels, all_necklaces, normal_form, read_gamma, residues
from pearls import extra_symmetry, first_multiples, generators, permutation_of
from refusal import limit, require, require_increasing
from sage_names import GF, ZZ, EllipticCurve, Qp, Sage, Zmod, prod
from torsion import Torsion, read_curve, read_torsion


def height(f: Sage, R: int) -> Sage:
    """Give |f|(R), which bounds f on the disc of radius R."""
    return sum((abs(c) * R**i for i, c in enumerate(f.list())), ZZ(0))


def root_bound(G: Sage) -> Sage:
    """Give a power of 2 that bounds the complex roots of the monic polynomial G."""
    R = ZZ(1)
    while 2 * R ** G.degree() <= height(G, R):
        R *= 2
    return R


def read_prime(record: Record, G: Sage, p: int) -> Sage:
    """Read a prime of K of degree one, and give the residue of theta there."""
    require_prime(record.q, p, least=5)
    (root,) = residues([record.root], record.q)
    require(G(root) == 0 and G.derivative()(root) != 0, "the root is not a simple root of G")
    return root


def precision(p: int, G: Sage, A: Sage, B: Sage, lower: Record) -> int:
    """Give a k for which q^k is above the norm of any non-zero G'(theta) W(N) - w."""
    R, s = root_bound(G), ZZ(1)
    size_of_A, size_of_B = height(A, R), height(B, R)
    while s**2 < size_of_A or s**3 < size_of_B:
        s *= 2
    px = p * (p**2 + 1) * s
    terms = sum(abs(term.coefficient) * px ** sum(term.exponents) for term in lower.function)
    V = 2 * (p + 1) * ((p - 1) // 2) ** 3 * terms
    H = height(G.derivative(), R) * V + max(height(ZZ["x"](w), R) for w in lower.values)
    bits = lower.q.nbits()
    k = max(16, int((H.nbits() * G.degree() * p * (p - 1) / ZZ(2 * (bits - 1))).ceil()))
    limit(k * bits, 2**19, "k times bits(q)")
    limit(p**2 * k * bits, 2**26, "p^2 k bits(q)")
    return k


def newton(f: Callable[[Sage], Sage], residue: Sage, Qq: Sage) -> Sage:
    """Lift a simple root mod q of an integral polynomial f, of which only values are needed."""
    q, x, digits = Qq.prime(), ZZ(residue), 1
    while digits < Qq.precision_cap():
        step, value = q**digits, f(Qq(x))
        slope = (f(Qq(x + step)) - value) / step
        x = ZZ((x - value / slope).lift()) % step**2
        digits *= 2
    return Qq(x).add_bigoh(Qq.precision_cap())


def lift_pearls(p: int, A: Sage, B: Sage, basis: Torsion) -> list[list[Sage]]:
    """List the x-coordinates of each pearl of y^2 = x^3 + Ax + B over Q_q, as integers."""
    Qq = A.parent()
    w = Qq(ZZ(basis.w))
    twist = EllipticCurve(Qq, [w**2 * A, w**3 * B])

    def lift(R: Sage) -> Sage:
        X = newton(lambda x: twist.division_polynomial(p, x), R[0], Qq)
        square = X**3 + twist.a4() * X + twist.a6()
        return twist(X, newton(lambda y: y**2 - square, R[1], Qq))

    P, Q = (lift(R) for R in basis.points)
    pearls = [[S[0] / w for S in first_multiples(R, (p - 1) // 2)] for R in generators(P, Q, p)]
    is_exact = all(x.precision_absolute() >= Qq.precision_cap() for xs in pearls for x in xs)
    require(is_exact, "the q-adic computation has lost precision")
    return [[ZZ(x.lift()) for x in xs] for xs in pearls]


def function_mod(
    m: int, p: int, terms: list[Record], pearls: list[list[Sage]]
) -> Callable[[Labels], Sage]:
    """Give the function W on necklaces, modulo m."""
    ring = Zmod(m)
    exponents = {a for term in terms for a in term.exponents}
    t = {a: [sum(ring(p * x) ** a for x in xs) for xs in pearls] for a in exponents}

    def W(necklace: Labels) -> Sage:
        total = ring.zero()
        for term in terms:
            a, b, c = (t[exponent] for exponent in term.exponents)
            for i in range(p + 1):
                left, middle, right = necklace[i - 2], necklace[i - 1], necklace[i]
                total += term.coefficient * b[middle] * (a[left] * c[right] + a[right] * c[left])
        return total

    return W


def read_integer(values: Sequence[int], G: Sage) -> Sage:
    """Read an element of Z[theta], as a polynomial."""
    require(len(values) == G.degree(), "an element of Z[theta] has the wrong length")
    return ZZ["x"](list(values))


def check_values(p: int, G: Sage, j: Sage, lower: Record) -> int:
    """Check that each value of W gives its own point of X(K) above j, and count them."""
    K, q, gamma = j.parent(), lower.q, read_gamma(lower.gamma, p)
    A, B = (read_integer(c, G) for c in lower.model)
    a, b = A(K.gen()), B(K.gen())
    require(j * (4 * a**3 + 27 * b**2) == 6912 * a**3, "the model has another j")
    root = read_prime(lower, G, p)
    basis = read_torsion(lower.torsion, read_curve(GF(q), [A(root), B(root)]), 1)
    basis.require_basis(p)

    terms, symmetry = lower.function, extra_symmetry(j)
    require(terms and all(term.coefficient for term in terms), "W has no term, or a zero term")
    require_increasing([term.exponents for term in terms], "the exponents of the terms")
    is_invariant = all(sum(term.exponents) % symmetry == 0 for term in terms)
    require(is_invariant, "W changes under an automorphism")
    require(lower.values, "there is no value")
    require_increasing(lower.values, "the values")
    values = [read_integer(w, G) for w in lower.values]

    k = precision(p, G, A, B, lower)
    Qq = Qp(q, k)
    theta = ZZ(newton(G, root, Qq).lift())
    pearls = lift_pearls(p, Qq(A(theta)), Qq(B(theta)), basis)
    x = GF(q)["x"].gen()
    kernels = [prod(x - r for r in xs) for xs in pearls]
    automorphisms = [permutation_of(kernels, zeta) for zeta in roots_of_unity(GF(q), symmetry)]

    rough_W, fine_W = (function_mod(q**digits, p, terms, pearls) for digits in (16, k))
    scale = G.derivative()(theta)
    rough_values = {N: scale * rough_W(N) for N in all_necklaces(gamma)}
    taken: set[Labels] = set()
    for w in (value(theta) for value in values):
        matches = {N for N, value in rough_values.items() if value == w}
        require(matches, "no necklace has one of the values")
        orbit = {normal_form([moved[i] for i in min(matches)]) for moved in automorphisms}
        require(matches == orbit, "the necklaces with one value are not one orbit")
        require(all(scale * fine_W(N) == w for N in orbit), "a value is wrong mod q^k")
        require(taken.isdisjoint(orbit), "two values have the same orbit")
        taken |= orbit
    return len(values)
