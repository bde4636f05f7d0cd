"""A function W on necklaces, whose value lies in K exactly at the rational points.

W is evaluated in the q-adic numbers. With enough digits, an algebraic integer of the possible size
can vanish there only if it is zero, and nearly no residue is that of a small element of K
(trust.md, "Points over a number field").
"""

from collections.abc import Callable

from archive_decoding import Record
from finite_fields import require_prime, roots_of_unity
from necklace import Labels, all_necklaces, normal_form, read_gamma, residues
from number_fields import curve_with_invariant, height, read_integer, root_bound
from pearls import extra_symmetry, first_multiples, generators, permutation_of
from refusal import limit, require, require_increasing
from sage_names import GF, ZZ, EllipticCurve, Qp, Sage, Zmod, prod
from torsion import Torsion, read_curve, read_torsion


def read_prime(record: Record, G: Sage, p: int) -> Sage:
    """Read a prime of K of degree one, and give the residue of theta there."""
    require_prime(record.q, p, least=5)
    (root,) = residues([record.root], record.q)
    require(G(root) == 0 and G.derivative()(root) != 0, "the root is not a simple root of G")
    return root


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


class Function:
    """The function W of a record's `lower`, on a curve that has been checked."""

    def __init__(self, p: int, G: Sage, j: Sage, lower: Record) -> None:
        self.p, self.G, self.lower = p, G, lower
        self.necklaces = all_necklaces(read_gamma(lower.gamma, p))
        self.A, self.B = A, B = [read_integer(c, G) for c in lower.model]
        curve_with_invariant([c(j.parent().gen()) for c in (A, B)], j)
        self.root = root = read_prime(lower, G, p)
        self.basis = read_torsion(lower.torsion, read_curve(GF(lower.q), [A(root), B(root)]), 1)
        self.basis.require_basis(p)

        terms, self.symmetry = lower.function, extra_symmetry(j)
        has_terms = terms and all(term.coefficient for term in terms)
        require(has_terms, "W has no term, or a zero term")
        require_increasing([term.exponents for term in terms], "the exponents of the terms")
        is_invariant = all(sum(term.exponents) % self.symmetry == 0 for term in terms)
        require(is_invariant, "W changes under an automorphism")

        self.R, s = root_bound(G), ZZ(1)
        while s**2 < height(A, self.R) or s**3 < height(B, self.R):
            s *= 2
        px = p * (p**2 + 1) * s
        run = sum(abs(term.coefficient) * px ** sum(term.exponents) for term in terms)
        self.V = 2 * (p + 1) * ((p - 1) // 2) ** 3 * run

    def precision(self, wanted_bits: int) -> int:
        """Give a k for which q^k has more than so many bits."""
        bits = self.lower.q.nbits()
        k = max(16, int((ZZ(wanted_bits) / (bits - 1)).ceil()))
        limit(k * bits, 2**19, "k times bits(q)")
        limit(self.p**2 * k * bits, 2**26, "p^2 k bits(q)")
        return k

    def lift(self, k: int) -> tuple[Sage, list[list[Sage]]]:
        """Give theta and the x-coordinates of each pearl, as integers mod q^k."""
        Qq = Qp(self.lower.q, k)
        theta = ZZ(newton(self.G, self.root, Qq).lift())
        return theta, lift_pearls(self.p, Qq(self.A(theta)), Qq(self.B(theta)), self.basis)

    def orbits(self, pearls: list[list[Sage]]) -> Callable[[Labels], frozenset[Labels]]:
        """Give the map from a necklace to its orbit under the automorphisms."""
        F = GF(self.lower.q)
        kernels = [prod(F["x"].gen() - r for r in xs) for xs in pearls]
        moves = [permutation_of(kernels, zeta) for zeta in roots_of_unity(F, self.symmetry)]
        return lambda N: frozenset(normal_form([moved[i] for i in N]) for moved in moves)

    def count_rational_points(self) -> int:
        """Check that each of the `values` gives its own point of X(K) above j, and count them."""
        p, G, q, terms = self.p, self.G, self.lower.q, self.lower.function
        require_increasing(self.lower.values, "the values")
        values = [read_integer(w, G) for w in self.lower.values]
        if not values:
            return 0
        # The norm of a non-zero G'(theta) W(N) - w is below q^k.
        H = height(G.derivative(), self.R) * self.V + max(height(w, self.R) for w in values)
        k = self.precision(H.nbits() * G.degree() * p * (p - 1) // 2)
        theta, pearls = self.lift(k)
        orbit_of = self.orbits(pearls)

        rough_W, fine_W = (function_mod(q**digits, p, terms, pearls) for digits in (16, k))
        scale = G.derivative()(theta)
        rough_values = {N: scale * rough_W(N) for N in self.necklaces}
        taken: set[Labels] = set()
        for w in (value(theta) for value in values):
            matches = {N for N, value in rough_values.items() if value == w}
            require(matches, "no necklace has one of the values")
            orbit = orbit_of(min(matches))
            require(matches == orbit, "the necklaces with one value are not one orbit")
            require(all(scale * fine_W(N) == w for N in orbit), "a value is wrong mod q^k")
            require(taken.isdisjoint(orbit), "two values have the same orbit")
            taken |= orbit
        return len(values)

    def count_possible_points(self, multiplier: Sage) -> int:
        """Count the orbits at which G'(theta) W could be a small element of Z[theta]."""
        n = self.G.degree()
        C = n * self.V * (self.R + 1) ** n
        k = self.precision(n * (C.nbits() + 64))
        m = self.lower.q**k
        require(0 <= multiplier < m, "the multiplier is not a residue mod q^k")
        theta, pearls = self.lift(k)
        factor = Zmod(m)(multiplier)
        most = C * sum(abs((factor * theta**i).lift_centered()) for i in range(n))

        W = function_mod(m, self.p, self.lower.function, pearls)
        factor *= self.G.derivative()(theta)
        left = [N for N in self.necklaces if abs((factor * W(N)).lift_centered()) <= most]
        return len(set(map(self.orbits(pearls), left)))
