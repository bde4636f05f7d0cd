"""The pearls of a curve, which are its p + 1 subgroups of order p (trust.md, step 4)."""

from collections.abc import Sequence

from finite_fields import Embedding, evaluate, read_element
from refusal import Refusal, require
from sage_names import PolynomialRing, Sage
from torsion import Torsion


def generators(P: Sage, Q: Sage, p: int) -> list[Sage]:
    """List a generator of each pearl, in the order of the labels: iP + Q, and then P."""
    points = [Q]
    while len(points) < p:
        points.append(points[-1] + P)
    return [*points, P]


def first_multiples(R: Sage, count: int) -> list[Sage]:
    """List R, 2R, and so on. The first (p - 1)/2 have all the x-coordinates of the pearl of R."""
    points = [R]
    while len(points) < count:
        points.append(points[-1] + R)
    return points


def frobenius_scalar(basis: Torsion, size: int, p: int) -> int:
    """Find the scalar, up to sign, by which the Frobenius of a field of this size acts on E[p]."""
    P, Q = basis.points
    image = basis.x(P) ** size
    for g, multiple in enumerate(first_multiples(P, (p - 1) // 2), 1):
        if basis.x(multiple) == image and all(
            basis.x(g * R) == basis.x(R) ** size for R in (Q, P + Q)
        ):
            return g
    raise Refusal("the pearls are not all defined over their field")


def read_pearls(
    lists: Sequence[Sequence[Sequence[int]]], L: Sage, embed: Embedding, basis: Torsion, p: int
) -> list[Sage]:
    """Read polynomials over L, and check that each is the kernel polynomial of its label.

    With x(R), its conjugate x(gR) over L is a root. So it is enough to try one multiple of a
    generator for each coset of <-1, g> in F_p*. That finds (p - 1)/2 roots, which is all of them.
    """
    require(len(lists) == p + 1, "there are not p + 1 pearls")
    g = frobenius_scalar(basis, L.order(), p)
    subgroup = {sign * pow(g, i, int(p)) for i in range(p) for sign in (1, -1)}
    cosets = {min(c * s % int(p) for s in subgroup) for c in range(1, p)}

    # The generic polynomials keep their coefficients in L, where NTL would convert each of them.
    ring, kernels = PolynomialRing(L, "x", implementation="generic"), []
    P, Q = basis.points
    for label, R in enumerate(generators(P, Q, p)):
        h = ring([read_element(c, L) for c in lists[label]])
        has_shape = len(lists[label]) == h.degree() + 1 == (p + 1) // 2 and h.is_monic()
        require(has_shape, f"pearl {label} is not monic of degree (p - 1)/2")
        coefficients = [embed(c) for c in h.list()]
        multiples = first_multiples(R, max(cosets))
        is_kernel = all(evaluate(coefficients, basis.x(multiples[c - 1])) == 0 for c in cosets)
        require(is_kernel, f"pearl {label} is not the kernel polynomial of its subgroup")
        kernels.append(h)
    return kernels


def permutation_of(kernels: list[Sage], scale: Sage, shift: Sage = 0, power: int = 1) -> list[int]:
    """List the image of each label under the endomorphism x -> scale x^power + shift."""
    ring, n = kernels[0].parent(), kernels[0].degree()
    label_of = {tuple(h.list()): label for label, h in enumerate(kernels)}
    images = [ring([h[i] ** power * scale ** (n - i) for i in range(n + 1)]) for h in kernels]
    if shift != 0:
        images = [h(ring.gen() - shift) for h in images]
    return [label_of[tuple(h.list())] for h in images]


def extra_symmetry(j: Sage) -> int:
    """Count the automorphisms up to sign, in a characteristic other than 2 and 3."""
    return 3 if j == 0 else 2 if j == 1728 else 1
