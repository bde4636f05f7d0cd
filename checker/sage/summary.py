"""What the checker prints about an archive that it accepts."""

from collections.abc import Iterator
from itertools import groupby
from textwrap import fill

from archive_decoding import Record
from cm_points import Name, cm_points
from sage_names import QQ

# The letters are those of docs/trust.md, "Taken on trust".
THEOREMS = {
    "M": "Moduli interpretation",
    "E": "Basic theory of elliptic curves",
    "H": "Class number one",
    "G": "Galois image of a CM curve",
    "R": "Deuring's reduction theorem",
    "S": "Deuring's correspondence and lifting theorem",
    "T": "Ternary forms",
    "C": "Galois action on the cusps",
    "P": "Modular polynomial",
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
MOST_ROWS = 12


def summary(statement: Record, digest: str) -> str:
    """Write the verdict, the theorem, what is taken on trust and the digest."""
    lines = ["Accepted. Below, X is the modular curve X_ns^+(p)."]
    for heading, rows in (*collision_theorems(statement), *other_theorems(statement)):
        lines += ["", fill(f"Theorem. {heading}", 88)]
        lines += [fill(row, 88, initial_indent="  - ", subsequent_indent="    ") for row in rows]

    letters = "ME" + "".join(RESTS_ON[claim] for claim in RESTS_ON if getattr(statement, claim))
    if any(row.by_cm for row in statement.rational_points):
        letters += "HG"
    names = "; ".join(name for letter, name in THEOREMS.items() if letter in letters)
    lines += ["", fill(f"Taken on trust, besides Sage: {names}.", 88)]
    return "\n".join([*lines, "", "Archive digest (SHA-256 of SHA256SUMS):", f"  {digest}"])


def grouped(collisions: list[Record]) -> list[str]:
    """Write one line for each p and l, in which the points that meet are joined by =."""
    lines = []
    ordered = sorted((row.p, row.l, row.points) for row in collisions)
    for (p, l), cases in groupby(ordered, key=lambda case: case[:2]):
        groups: list[list[Name]] = []
        for _, _, (first, second) in cases:
            # Meeting is transitive, so the first name of a group is paired with all the others.
            if not any(first in group for group in groups):
                groups.append([first])
            for group in groups:
                if group[0] == first:
                    group.append(second)
        lines.append(f"p = {p}, l = {l}: " + joined(groups))
    return lines


def joined(groups: list[list[Name]]) -> str:
    """Write groups of points that have the same reduction."""
    return ", ".join(" = ".join(map(str, group)) for group in groups)


def collision_theorems(statement: Record) -> Iterator[tuple[str, list[str]]]:
    """State the classification and the injectivity theorem, each with all its collisions."""
    routes = {"forms": statement.classification, "necklaces": statement.classification_by_necklaces}
    if table := routes["forms"] or routes["necklaces"]:
        proofs = " and by ".join(route for route in routes if routes[route])
        families = [f"every p, l = {row.l}: {joined([row.points])}" for row in table.families]
        in_families = [
            Record(p=p, l=family.l, points=family.points)
            for p, l in {(row.p, row.l) for row in table.sporadic}
            for family in table.families
            if family.l == l and set(family.points) <= set(cm_points(p))
        ]
        yield (
            "For primes p >= 5 and l other than p, two rational CM points of X meet mod l exactly "
            f"in {len(families)} families, which hold wherever p is inert, and in "
            f"{len(table.sporadic)} sporadic cases. This is proved by {proofs}.",
            families + grouped(table.sporadic + in_families),
        )
    if claim := statement.injectivity:
        listed = "p = " + ", ".join(map(str, claim.primes))
        levels = "every prime p >= 5" if claim.all_primes else listed
        yield (
            f"For {levels} and every prime l >= 5 other than p, the rational CM points of X stay "
            f"distinct mod l, except for {len(claim.collisions)} pairs of Heegner points and "
            f"{len(claim.ramified_collisions)} with -3r.",
            grouped(claim.collisions + claim.ramified_collisions),
        )


def other_theorems(statement: Record) -> Iterator[tuple[str, list[str]]]:
    """State the other claims, each with its first rows."""
    polynomial = QQ["x"]
    theorems = {
        "X has these numbers of points over F_q, cusps included.": [
            f"p = {r.p}, q = {r.q}: {r.count}" for r in statement.counts
        ],
        "X(F_q) has these numbers of points above j.": [
            f"p = {r.p}, q = {r.q}, j = {r.j}: {r.count}" for r in statement.fibre_counts
        ],
        "These CM points compare as follows mod l.": [
            f"p = {r.p}, l = {r.l}: {r.points[0]} and {r.points[1]} "
            + ("meet" if r.equal else "are distinct")
            for r in statement.comparisons
        ],
        "A curve over Q with this j has exactly one rational necklace, that of the certificate.": [
            f"p = {r.p}, j = {r.j}: Galois acts by rotations over Q(sqrt({r.d}))"
            for r in statement.necklaces
        ],
        "The certificates give all points of X(F_q) above j, and the CM points among them.": [
            f"p = {r.p}, q = {r.q}, j = {polynomial(r.j).change_variable_name('z')}: "
            f"{r.points} in all; CM {joined(r.cm) or 'none'}"
            for r in statement.fibres
        ],
        "Over these number fields, the number of points of X above j is as follows.": [
            f"p = {r.p}, Q[x]/({polynomial(r.field)}), j = {polynomial(r.j)}: "
            + (f"exactly {r.most}" if r.least == r.most else f"from {r.least} to {r.most}")
            for r in statement.rational_points
        ],
        "These CM divisors meet mod l, for l other than p, exactly at the primes listed.": [
            f"p = {r.p}, {r.points[0]} and {r.points[1]}: {', '.join(map(str, r.primes)) or 'none'}"
            for r in statement.meetings
        ],
        "X(F_q) has so many points: the rational cusps, and those of the fibres over F_q.": [
            f"p = {r.p}, q = {r.q}: {r.count}" for r in statement.point_lists
        ],
    }
    for heading, rows in theorems.items():
        if len(rows) > MOST_ROWS:
            yield heading, [*rows[:3], f"and {len(rows) - 3} more rows of statement.json"]
        elif rows:
            yield heading, rows
