"""The reduction of a CM curve with its endomorphism, and its action on E[p] (trust.md, step 5)."""

from cm_curves import CmCurve, Endomorphism, velu
from finite_fields import Embedding, evaluate
from refusal import require
from sage_names import Sage
from torsion import Torsion


def reduce_onto(E: Sage, curve: CmCurve, sqrt_d: Sage, c: Sage) -> Endomorphism:
    """Reduce the first endomorphism of degree prime to l, and pull it back to E along x -> cx.

    The element sqrt_d of E's field chooses the prime above l. As E is non-singular and c is not
    zero, the isomorphism shows that the reduction is good.
    """
    L = E.base_field()
    l = L.characteristic()
    require(sqrt_d**2 == curve.D, "sqrt_d is not a square root of D")

    def reduce(number: Sage) -> Sage:
        a, b = number.list()
        require(a.denominator() % l and b.denominator() % l, "a denominator is divisible by l")
        return L(a) + L(b) * sqrt_d

    # Where l divides D, the curve has good reduction only after a twist by sqrt D.
    K = curve.E.base_field()
    twist = K.gen() if curve.D % l == 0 else K.one()
    A, B = reduce(curve.E.a4() / twist**2), reduce(curve.E.a6() / twist**3)
    is_isomorphism = c != 0 and (c**2 * E.a4(), c**3 * E.a6()) == (A, B)
    require(is_isomorphism, "the isomorphism does not lead to the reduced CM curve")

    psi = next(psi for psi in curve.endomorphisms if psi.degree % l != 0)
    n = psi.kernel.degree()
    kernel = [reduce(psi.kernel[i] / twist ** (n - i)) / c ** (n - i) for i in range(n + 1)]
    return Endomorphism(psi.degree, reduce(psi.alpha), L["x"](kernel))


def check_matrix(M: Sage, psi: Endomorphism, E: Sage, basis: Torsion, embed: Embedding) -> None:
    """Check that the endomorphism psi of the short model E has the matrix M on the basis."""
    V, alpha, twist = velu(E, psi.kernel), embed(psi.alpha), basis.twist
    parts = [[embed(c) for c in f.list()] for f in (V.numerator(), V.denominator())]
    derivatives = [[i * f[i] for i in range(1, len(f))] for f in parts]
    # The twist may have a long Weierstrass model. Its square and its cube are completed here.
    a1, a3, shift = twist.a1(), twist.a3(), twist.b2() / 12

    def image(R: Sage) -> Sage:
        x, y = (R[0] + shift) / basis.w, R[1] + (a1 * R[0] + a3) / 2
        N, D, dN, dD = (evaluate(f, x) for f in parts + derivatives)
        if D == 0:
            return twist(0)
        x, y = N / D / alpha**2, y * (dN * D - N * dD) / D**2 / alpha**3
        X = basis.w * x - shift
        return twist(X, y - (a1 * X + a3) / 2)

    P, Q = basis.points
    a, b, c, d = (int(entry) for entry in M.list())
    require(image(P) == a * P + c * Q and image(Q) == b * P + d * Q, "psi has another matrix")
