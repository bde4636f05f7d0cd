"""The theorems that are taken on trust, under their letters in docs/trust.md."""

from archive_decoding import Record
from rational_points import counts_rational_cm_points

THEOREMS = {
    "M": (
        "Moduli interpretation",
        "X is smooth over Z[1/p]. Its points other than cusps are the elliptic curves with a "
        "necklace, compatibly with Galois action and reduction.",
    ),
    "E": (
        "Basic theory of elliptic curves",
        "The group law, isogenies, their degrees and reduction, twists, the Weil pairing, and the "
        "polynomial of Frobenius.",
    ),
    "H": (
        "Class number one",
        "There are 13 imaginary quadratic orders of class number one, each with one j.",
    ),
    "G": (
        "Galois image of a CM curve",
        "Up to automorphisms, Galois acts on E[p] = O/pO through all that (O/pO)* and conjugation "
        "generate.",
    ),
    "R": (
        "Deuring's reduction theorem",
        "Reduction embeds O in the endomorphisms and keeps degrees. The order there is O with the "
        "power of l dropped from its conductor.",
    ),
    "S": (
        "Deuring's correspondence and lifting theorem",
        "The endomorphism rings of supersingular curves mod l are all the maximal orders of the "
        "quaternion algebra ramified at l and infinity. A curve mod l, ordinary or supersingular, "
        "with an optimal embedding of an imaginary quadratic order is, with that embedding, the "
        "reduction of a curve whose ring is exactly that order.",
    ),
    "T": (
        "Ternary forms",
        "Those orders are the Clifford orders of the positive definite ternary forms of "
        "discriminant l. Optimal embeddings are primitive vectors of the Gross lattice.",
    ),
    "C": (
        "Galois action on the cusps",
        "Galois permutes the (p - 1)/2 cusps as it does the conjugates of zeta_p + 1/zeta_p.",
    ),
    "P": (
        "Modular polynomial",
        "The roots of Phi_p(j(E), x) are the j of the quotients of E by its subgroups of order p.",
    ),
}
RESTS_ON = {
    "classification": "HGRST",
    "injectivity": "HGR",
    "counts": "C",
    "comparisons": "HG",
    "necklaces": "P",
    "classification_by_necklaces": "HGRS",
    "fibres": "HGRS",
    "meetings": "HGRST",
    "point_lists": "C",
}


def trusted(statement: Record) -> list[str]:
    """State each theorem that the proof of this statement takes on trust."""
    letters = "ME" + "".join(RESTS_ON[claim] for claim in RESTS_ON if getattr(statement, claim))
    if any(counts_rational_cm_points(row) for row in statement.rational_points):
        letters += "HG"
    return [f"{name}. {text}" for letter, (name, text) in THEOREMS.items() if letter in letters]
