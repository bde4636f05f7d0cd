"""The 13 CM curves, with an endomorphism that generates each order (trust.md, steps 1 and 3)."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations

from archive_decoding import Record
from cm_points import DISCRIMINANTS
from refusal import Refusal, place, require
from sage_names import QQ, ZZ, QuadraticField, Sage, gcd
from torsion import read_curve


@dataclass
class Endomorphism:
    """The map psi = (V/alpha^2, y V'/alpha^3), where V is Velu's map for the kernel polynomial."""

    degree: int
    alpha: Sage
    kernel: Sage


@dataclass
class CmCurve:
    """A curve E over Q(sqrt D) whose ring of endomorphisms is the order of discriminant D."""

    D: int
    j: int
    E: Sage
    endomorphisms: list[Endomorphism]


Curves = dict[int, CmCurve]


@lru_cache(maxsize=1000)  # The same fibre comes back for many p.
def velu(E: Sage, kernel: Sage) -> Sage:
    """Give the x-coordinate V of the isogeny with this kernel polynomial that preserves dx/y."""
    if kernel.degree() == 0:
        return kernel.parent().fraction_field().gen()
    # Sage need not test the kernel: check_endomorphism tests the map itself.
    return E.isogeny(kernel, check=False).x_rational_map()


def check_endomorphism(record: Record, E: Sage, D: int) -> Endomorphism:
    """Check that psi maps E to itself, and multiplies dx/y by a generator alpha of the order."""
    K, n = E.base_field(), record.degree
    t = 2 * record.alpha[0]
    is_generator = t.denominator() == 1 and t >= 0 and t.numerator() % 2 == D % 2
    require(is_generator and 2 * record.alpha[1] == 1, "alpha is not (t + sqrt D)/2")
    alpha = (t + K.gen()) / 2
    require(n == alpha.norm(), "the degree is not the norm of alpha")
    require(n == 2 or n % 2 == 1, "the degree is neither 2 nor odd")
    has_shape = len(record.kernel) == n // 2 + 1 and record.kernel[-1] == (1, 0)
    require(has_shape, "the kernel is not monic of degree floor(n/2)")

    h = K["x"]([a + b * K.gen() for a, b in record.kernel])
    check_map(E, h, alpha, n)
    return Endomorphism(n, alpha, h)


def check_map(E: Sage, h: Sage, alpha: Sage, n: int) -> None:
    """Check that the map with this kernel has degree n, and takes E to itself once it is scaled.

    For an even n, h has a root for each point of the kernel but the origin.
    """
    x, A, B = h.parent().gen(), E.a4(), E.a6()
    F = x**3 + A * x + B
    require((h.gcd(F).degree() > 0) == (n % 2 == 0), "the kernel has the wrong 2-torsion")
    if n % 2 == 0 and n > 2:
        # Sage has no isogeny for such a kernel, so this is the formula of format.md.
        L = h.derivative() / h
        V = n * x + h[n - 2] - F.derivative() * L - 2 * F * L.derivative()
    else:
        try:
            V = velu(E, h)
        except (ArithmeticError, ValueError) as error:
            raise Refusal("the kernel is not that of an isogeny") from error

    # This is F V'^2 = V^3 + alpha^4 A V + alpha^6 B for V = N/M, with the denominators cleared.
    N, M = V.numerator(), V.denominator()
    left = F * (N.derivative() * M - N * M.derivative()) ** 2
    right = M * (N**3 + alpha**4 * A * N * M**2 + alpha**6 * B * M**3)
    require(N.degree() == n and left == right, "psi does not map the curve to itself")


def check_curve(record: Record, D: int) -> CmCurve:
    """Check that the ring of this curve contains the order of discriminant D."""
    E = read_curve(QQ, record.model)
    require(E.j_invariant() == record.j, "j is not the invariant of the model")
    special = {0: (0, 1), 1728: (1, 0)}
    require(record.model == special.get(record.j, record.model), "the model is not the usual one")

    # Thus for every prime l >= 5, some degree is prime to l.
    degrees = [psi.degree for psi in record.endomorphisms]
    one_small = len(degrees) == 1 and degrees[0] <= 3
    two_coprime = len(degrees) == 2 and 3 < degrees[0] < degrees[1] and gcd(degrees) == 1
    require(one_small or two_coprime, "the endomorphisms do not have suitable degrees")

    E = E.change_ring(QuadraticField(D, "sqrt_d"))
    return CmCurve(D, record.j, E, [check_endomorphism(e, E, D) for e in record.endomorphisms])


def check_difference(record: Record, first: CmCurve, second: CmCurve) -> None:
    """Check the factors of j(D1) - j(D2), which is not zero."""
    require(first.j != second.j, "the two curves have the same j")
    factors = list(ZZ(first.j - second.j).factor())
    require(record.factors == factors, "these are not the prime factors of j1 - j2")


# The files that have passed, by digest, for a process that checks many archives.
_checked: dict[str, Curves] = {}


def check_curves(file: Record, digest: str) -> Curves:
    """Check the file with this digest. As the 13 values of j differ, no ring is a larger order."""
    if digest in _checked:
        return _checked[digest]
    listed = tuple(record.d for record in file.curves)
    require(listed == DISCRIMINANTS, "the curves are not those of the 13 discriminants, in order")
    curves = {}
    for D, record in zip(DISCRIMINANTS, file.curves, strict=True):
        with place(f"D = {D}"):
            curves[D] = check_curve(record, D)

    pairs = list(combinations(DISCRIMINANTS, 2))
    require([r.d for r in file.differences] == pairs, "the differences are not the 78, in order")
    for (D1, D2), record in zip(pairs, file.differences, strict=True):
        with place(f"D = {D1} and {D2}"):
            check_difference(record, curves[D1], curves[D2])
    _checked[digest] = curves
    return curves
