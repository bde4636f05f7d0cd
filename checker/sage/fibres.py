"""The claim `fibres`: the points of X(F_q) above the j of one curve, in any characteristic.

They are the orbits of necklaces under the automorphisms that Frobenius preserves. The record also
says to which of them each rational CM point reduces.
"""

from dataclasses import dataclass

from archive_decoding import Record
from cm_curves import CmCurve, Curves
from cm_points import Name, is_discriminant, is_heegner, norm_mod, rational_cm_points
from cm_reduction import check_matrix, reduce_onto
from finite_fields import Embedding, read_element, read_embedding, read_field, require_prime
from necklace import (
    all_turns,
    axis,
    check_cm_necklace,
    check_necklace,
    column,
    read_gamma,
    read_matrix,
)
from pearls import extra_symmetry, permutation_of, read_pearls
from refusal import place, require, require_increasing
from sage_names import GF, EllipticCurve, Sage, matrix, vector
from torsion import Torsion, read_curve, read_general_torsion


@dataclass
class Curve:
    """A curve E over the field L of its pearls, with a basis of E[p] that labels them."""

    p: int
    l: int
    E: Sage
    basis: Torsion
    embed: Embedding  # from L to the field of the basis
    kernels: list[Sage]


def check_fibres(p: int, records: list[Record], curves: Curves) -> list[Record]:
    """Check the certificate of one level, and give its rows."""
    rows = []
    for record in records:
        with place(f"l = {record.l}, j = {record.j}"):
            rows.append(check_record(p, record, curves))
    require_increasing([(row.q, row.modulus, row.j, row.curve) for row in rows], "the records")
    return rows


def check_record(p: int, record: Record, curves: Curves) -> Record:
    """Check one fibre, and give its row."""
    l = record.l
    require_prime(l, p)
    Fq = read_field(record.modulus, l)
    q, j = Fq.order(), read_element(record.j, Fq)
    E = read_curve(Fq, [read_element(a, Fq) for a in record.curve])
    require(E.j_invariant() == j, "the curve has another j")

    curve = check_pearls(p, record, E)
    automorphisms = check_automorphisms(curve, record.automorphisms)
    orbits = check_points(curve, record, automorphisms, frobenius=matrix_of(curve, 1, 0, q))

    names = [name for name in rational_cm_points(p) if curves[name.D].j == j]
    require([entry.name for entry in record.cm] == names, f"the CM points are not {names}")
    groups: dict[int, list[Name]] = {}
    for entry in record.cm:
        name = entry.name
        with place(f"D = {name}"):
            M = check_witness(curve, entry, automorphisms, curves[name.D])
            require(entry.point < len(orbits), "there is no point with that index")
            if (p, name.D) != (3, -3):  # That fibre has only one point.
                check_cm_necklace(M, orbits[entry.point], is_heegner(name, p))
        groups.setdefault(entry.point, []).append(name)

    model = {"modulus": record.modulus, "j": record.j, "curve": record.curve}
    return Record(p=p, q=q, **model, points=len(orbits), cm=list(groups.values()))


def check_pearls(p: int, record: Record, E: Sage) -> Curve:
    """Check the tower of three fields, the basis and the kernel polynomials."""
    L = read_field(record.isogeny_modulus, record.l)
    into_L = read_embedding(record.generator, record.modulus, L)
    E = EllipticCurve(L, [into_L(a) for a in E.a_invariants()])
    largest = read_field(record.torsion.modulus, record.l)
    embed = read_embedding(record.embedding, record.isogeny_modulus, largest)
    basis = read_general_torsion(record.torsion, largest, [embed(a) for a in E.a_invariants()])
    basis.require_basis(p)
    return Curve(p, record.l, E, basis, embed, read_pearls(record.pearls, L, embed, basis, p))


def matrix_of(curve: Curve, scale: Sage, shift: Sage, degree: int) -> Sage:
    """Give the lesser of the two matrices of the endomorphism x -> scale x^degree + shift.

    The images of three pearls fix it up to a scalar, and by the Weil pairing its determinant is
    the degree.
    """
    p = curve.p
    moved = permutation_of(curve.kernels, scale, shift, degree)
    P, Q, P_plus_Q = (vector(GF(p), column(moved[label], p)) for label in (p, 0, 1))
    a, b = matrix([P, Q]).solve_left(P_plus_Q)
    M = matrix([a * P, b * Q]).transpose()
    M *= (degree / M.det()).sqrt(extend=False)
    return min(M, -M, key=lambda sign: [int(entry) for entry in sign.list()])


def check_map(curve: Curve, record: Record, degree: int) -> Sage:
    """Check that x -> u x^degree + r is an endomorphism up to sign, and give its matrix."""
    u, r = (read_element(c, curve.E.base_field()) for c in (record.scale, record.shift))
    b2, b4, b6, b8 = curve.E.b_invariants()
    require(
        u * b2**degree == b2 + 12 * r
        and u**2 * b4**degree == b4 + r * b2 + 6 * r**2
        and u**3 * b6**degree == b6 + 2 * r * b4 + r**2 * b2 + 4 * r**3
        and u**4 * b8**degree == b8 + 3 * r * b6 + 3 * r**2 * b4 + r**3 * b2 + 3 * r**4,
        "a map does not take the curve to itself",
    )
    return matrix_of(curve, u, r, degree)


def check_automorphisms(curve: Curve, maps: list[Record]) -> list[Sage]:
    """Check that these are all the automorphisms up to sign, and give their matrices."""
    j = curve.E.j_invariant()
    count = {2: 12, 3: 6}[curve.l] if curve.l <= 3 and j == 0 else extra_symmetry(j)
    require(len(maps) == count, f"there are not {count} automorphisms")
    require_increasing([(g.scale, g.shift) for g in maps], "the automorphisms")
    return [check_map(curve, g, 1) for g in maps]


def check_points(
    curve: Curve, record: Record, automorphisms: list[Sage], frobenius: Sage
) -> list[list[Sage]]:
    """Check that each rational point is listed once, and give the turns in the orbit of each."""
    p, gamma = curve.p, read_gamma(record.gamma, curve.p)
    require_increasing([point.necklace for point in record.points], "the necklaces")
    inverses = [~g for g in automorphisms]

    def orbit(H: Sage) -> list[Sage]:
        return [g * H * inverse for g, inverse in zip(automorphisms, inverses, strict=True)]

    orbits = []
    for point in record.points:
        H = read_matrix(point.turn, p)
        check_necklace(point.necklace, H, gamma)
        orbits.append(orbit(H))

    rational = set()
    for H in all_turns(p):
        axes = frozenset(map(axis, orbit(H)))
        if axis(frobenius * H * ~frobenius) in axes:
            rational.add(axes)
    listed = [frozenset(map(axis, turns)) for turns in orbits]
    is_exact = len(listed) == len(rational) and set(listed) == rational
    require(is_exact, f"the points are not the {len(rational)} rational orbits, each once")
    return orbits


def check_witness(curve: Curve, entry: Record, automorphisms: list[Sage], cm: CmCurve) -> Sage:
    """Give the matrix of an endomorphism of E that generates the reduced order mod p."""
    E, l = curve.E, curve.l
    if cm.D in (-3, -4) or (l <= 3 and E.j_invariant() == 0):
        needed = "combination"
    else:
        needed = "frobenius" if l <= 3 else "isogeny"
    given = [k for k in ("combination", "frobenius", "isogeny") if vars(entry)[k] is not None]
    require(given == [needed], f"it needs the witness {needed}, and no other")

    if needed == "combination":
        return check_combination(entry.combination, automorphisms, norm_mod(entry.name, l))
    if needed == "frobenius":
        return check_map(curve, entry.frobenius, l)
    L = E.base_field()
    short = EllipticCurve(L, [-E.c4() / 48, -E.c6() / 864])
    sqrt_d, scale = read_element(entry.isogeny.sqrt_d, L), read_element(entry.isogeny.scale, L)
    M = read_matrix(entry.isogeny.matrix, curve.p)
    check_matrix(M, reduce_onto(short, cm, sqrt_d, scale), short, curve.basis, curve.embed)
    return M


def integer_trace(g: Sage) -> int:
    """Give the trace of an automorphism, which the order of its matrix tells."""
    order = next(n for n in (1, 2, 3, 4, 6) if (g**n).is_one())
    return {1: 2, 2: -2, 3: -1, 4: 0, 6: 1}[order]


def check_combination(coefficients: list[int], automorphisms: list[Sage], d: int) -> Sage:
    """Check that x = sum c_i g_i embeds the order of discriminant -d optimally; give its matrix."""
    require(len(coefficients) == len(automorphisms), "it needs one integer for each automorphism")
    terms = list(zip(coefficients, automorphisms, strict=True))

    def trace_of_x_times(h: Sage) -> int:
        return sum(c * integer_trace(g * h) for c, g in terms)

    t = sum(c * integer_trace(g) for c, g in terms)
    twice_norm = sum(c * trace_of_x_times(~g) for c, g in terms)
    require(t in (0, 1), "the combination does not have trace 0 or 1")
    require(2 * twice_norm - t**2 == d, f"the combination does not have discriminant {-d}")

    # If (x - m)/f were an endomorphism, f would divide the trace of every (x - m)g.
    for f in (2, 3):
        if d % f**2 == 0 and is_discriminant(-d // f**2):
            for m in range(f):
                traces = (trace_of_x_times(g) - m * integer_trace(g) for g in automorphisms)
                require(any(trace % f for trace in traces), "the embedding is not optimal")
    return sum(c * g for c, g in terms)
