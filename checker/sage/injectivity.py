"""The claim `injectivity`: which rational CM points of X = X_ns^+(p) meet mod a prime l >= 5.

Two points can meet only where their j-invariants do, which is in finitely many fibres (l, j). In
each, all the points reduce to one supersingular curve E, and each gives E a necklace. Two points
meet exactly when an automorphism of E takes one necklace to the other. The steps are numbered as
in docs/trust.md, "The proof by necklaces"; steps 1 and 2 are cm_curves.py and cm_points.py.
"""

from dataclasses import dataclass
from itertools import combinations

from archive_decoding import Record
from cm_curves import CmCurve, Curves
from cm_points import DISCRIMINANTS, RAMIFIED, Name, Pair, cm_points
from cm_reduction import check_matrix, reduce_onto
from finite_fields import (
    Embedding,
    coordinates,
    read_element,
    read_embedding,
    read_field,
    roots_of_unity,
)
from necklace import (
    Labels,
    check_cm_necklace,
    check_necklace,
    cross_ratio_of,
    normal_form,
    read_gamma,
    read_matrix,
    residues,
)
from pearls import extra_symmetry, permutation_of, read_pearls
from refusal import place, require
from sage_names import GF, ZZ, Sage, prime_range
from torsion import Torsion, degree_of_sign, read_curve, read_torsion


def check_injectivity(p: int, records: list[Record], curves: Curves) -> list[Record]:
    """Check the certificate of one level, and list its collisions."""
    require(p >= 5, "p is less than 5")
    fibres = obligations(p, curves)
    listed = [(record.l, record.j) for record in records]
    for l, j in fibres:
        require((l, j) in listed, f"the fibre l = {l}, j = {j} is missing")
    require(listed == sorted(fibres), "the records are not just the fibres, in order")

    collisions = []
    for record in records:
        l, j = record.l, record.j
        with place(f"l = {l}, j = {j}"):
            for pair in check_fibre(p, record, fibres[l, j], curves):
                collisions.append(Record(p=p, l=l, j=j, points=pair))
    return collisions


def obligations(p: int, curves: Curves) -> dict[tuple[int, int], list[Name]]:
    """Step 3. Find each (l, j) to which points of two discriminants reduce, with all its points."""
    j = {name: curves[name.D].j for name in cm_points(p)}
    fibres = {}
    for first, second in combinations(j, 2):
        if first.D == second.D:
            continue  # -3 and -3r are different orbits on one curve, and stay so mod l.
        for l in ZZ(j[first] - j[second]).prime_divisors():
            if l >= 5 and l != p:
                fibres[l, j[first] % l] = [name for name in j if (j[name] - j[first]) % l == 0]
    return fibres


@dataclass
class Fibre:
    """A supersingular curve E over F_{l^2}, with a basis of E[p] and the pearls that it labels."""

    p: int
    gamma: Sage
    E: Sage
    basis: Torsion
    embed: Embedding  # from F_{l^2} to the field of the basis
    kernels: list[Sage]


def check_fibre(p: int, record: Record, names: list[Name], curves: Curves) -> list[Pair]:
    """Check the record of a fibre with these points, and list the pairs of them that meet."""
    fibre = check_curve_and_pearls(p, record)

    require([point.name for point in record.points] == names, f"the points are not {names}")
    necklaces = {}
    for point in record.points:
        with place(f"D = {point.name}"):
            necklaces[point.name] = check_point(fibre, point, curves[point.name.D])

    pairs = list(combinations(names, 2))
    require([pair.points for pair in record.pairs] == pairs, "the pairs are not all, in order")
    automorphisms = automorphisms_of(fibre)
    for pair in record.pairs:
        first, second = pair.points
        with place(f"D = {first} and {second}"):
            check_pair(fibre, automorphisms, necklaces[first], necklaces[second], pair.collision)
    return [pair.points for pair in record.pairs if pair.collision is not None]


def check_curve_and_pearls(p: int, record: Record) -> Fibre:
    """Step 4. Check the curve, a basis of its p-torsion and its p + 1 kernel polynomials."""
    l = record.l
    E = read_curve(GF(l), residues(record.model, l))
    require(E.j_invariant() == record.j, "the model has another j")
    require(record.trace == E.trace_of_frobenius() == 0, "the trace is wrong, or is not 0")

    gamma = read_gamma(record.gamma, p)
    require(record.xi == int(cross_ratio_of(gamma)), "xi is not t^2/(t^2 - n)")

    t, n = residues(record.theta, l)
    theta_polynomial = [int(n), int(-t), 1]
    Fl2 = read_field(theta_polynomial, l)

    # Frobenius squared is -l. So every pearl is defined over F_{l^2}, and the x-coordinates of
    # E[p] over F_{l^2k}, where l^k = 1 or -1 mod p.
    basis = read_torsion(record.torsion, E, 2 * degree_of_sign(GF(p)(l)))
    basis.require_basis(p)
    embed = read_embedding(record.embedding, theta_polynomial, basis.field)
    kernels = read_pearls(record.pearls, Fl2, embed, basis, p)
    return Fibre(p, gamma, E.change_ring(Fl2), basis, embed, kernels)


def check_point(fibre: Fibre, point: Record, curve: CmCurve) -> Labels:
    """Step 5. Check that a CM point reduces to E with the listed necklace, and return that."""
    E, Fl2 = fibre.E, fibre.E.base_field()

    # The map (x, y) -> (u^2 x, u^3 y) takes E to the reduced CM curve, and so gives E its psi.
    u = read_element(point.isomorphism, Fl2)
    psi = reduce_onto(E, curve, read_element(point.sqrt_d, Fl2), u**2)
    require(point.degree == psi.degree, "the degree is not the first that is prime to l")
    units = roots_of_unity(Fl2, 2 * extra_symmetry(E.j_invariant()))
    require(all(coordinates(u) <= coordinates(u * z) for z in units), "u is not the least")

    # As psi generates the order O, the algebra F_p[M] is the image of O in End(E[p]).
    M = read_matrix(point.matrix, fibre.p)
    check_matrix(M, psi, E, fibre.basis, fibre.embed)
    require(M.is_invertible(), "psi kills a point of order p")

    # A Heegner point has the necklace that O turns, and -3r has those that sqrt(-3) reflects.
    H = read_matrix(point.turn, fibre.p)
    check_necklace(point.necklace, H, fibre.gamma)
    check_cm_necklace(M, [H], is_heegner=point.name != RAMIFIED)
    return [int(label) for label in point.necklace]


def automorphisms_of(fibre: Fibre) -> dict[Sage, list[int]]:
    """Find each automorphism x -> zeta x of E, and the way in which it permutes the pearls."""
    zetas = roots_of_unity(fibre.E.base_field(), extra_symmetry(fibre.E.j_invariant()))
    return {zeta: permutation_of(fibre.kernels, zeta) for zeta in zetas}


def check_pair(
    fibre: Fibre,
    automorphisms: dict[Sage, list[int]],
    first: Labels,
    second: Labels,
    collision: Record | None,
) -> None:
    """Step 6. Check the verdict on whether two necklaces on E are one point of X."""
    images = {zeta: [moved[label] for label in first] for zeta, moved in automorphisms.items()}
    if collision is None:
        meet = any(normal_form(image) == normal_form(second) for image in images.values())
        require(not meet, "the points meet, but no collision is listed")
        return

    zeta = read_element(collision.automorphism, fibre.E.base_field())
    require(zeta in images, "zeta is not an automorphism")
    require(normal_form(images[zeta]) == normal_form(second), "the necklaces do not match")
    positions = [second.index(label) for label in images[zeta]]
    require(collision.permutation == positions, "the automorphism gives another permutation")


def levels_in_sieve(l: int) -> list[int]:
    """List the p >= 5 for which the sieve has room for a collision mod a prime from l on."""
    largest = max(D1 * D2 for D1, D2 in combinations(DISCRIMINANTS, 2))
    return [p for p in prime_range(5, largest) if 4 * l * p**2 <= largest]


def check_all_primes(levels: list[int]) -> None:
    """Check that the certified levels include all at which two points could meet mod l >= 5."""
    for p in levels_in_sieve(5):
        require(p in levels, f"all_primes needs an injectivity file for p = {p}")
