"""What the checker prints about an archive that it accepts."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from textwrap import fill

from archive_decoding import Record
from cm_points import Name, cm_points
from sage_names import QQ, Sage
from trusted import trusted

MOST_ROWS = 12


def summary(statement: Record, digest: str) -> str:
    """Write the verdict, the theorem, what is taken on trust and the digest."""
    lines = ["Accepted. Below, X is the modular curve X_ns^+(p)."]
    for heading, rows in (
        *collision_theorems(statement),
        *other_theorems(statement),
        *tables(statement),
    ):
        lines += paragraph(f"Theorem. {heading}", rows)
    lines += paragraph("Taken on trust, besides Sage:", trusted(statement))
    return "\n".join([*lines, "", "Archive digest (SHA-256 of SHA256SUMS):", f"  {digest}"])


def paragraph(heading: str, rows: list[str]) -> list[str]:
    """Write a sentence, and the rows that it introduces."""
    items = [fill(row, 88, initial_indent="  - ", subsequent_indent="    ") for row in rows]
    return ["", fill(heading, 88), *items]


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
        if all(routes.values()):
            proof = (
                "The sporadic cases, and that there are no others, are proved twice: by forms and "
                "by necklaces. The list of CM points and the families are proved once."
            )
        else:
            proof = f"This is proved by {'forms' if routes['forms'] else 'necklaces'}."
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
            f"{len(table.sporadic)} sporadic cases. {proof}",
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
            f"p = {r.p}, {finite_field(r)}, j = {QQ['z'](r.j)}: "
            f"{r.points} in all; CM {joined(r.cm) or 'none'}"
            for r in statement.fibres
        ],
        "A curve with this j has an endomorphism of this discriminant.": [
            f"{number_field(r.field)}, j = {QQ['x'](r.j)}: {r.d}" for r in statement.endomorphisms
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


def tables(statement: Record) -> Iterator[tuple[str, list[str]]]:
    """State the points over each number field. No curve that may have a point is left out."""
    names = defaultdict(list)
    for row in statement.named_curves:
        model = "[" + ", ".join(str(QQ["x"](a)) for a in row.model) + "]"
        names[tuple(row.field), tuple(row.j)].append(
            model if row.label is None else repr(row.label)
        )
    invariants = defaultdict(list)
    for row in statement.rational_points:
        invariants[tuple(row.field), tuple(row.j)].append(row)
    # Curves share a theorem only if they have the same p, so that no zero is implied for another.
    groups: dict[tuple[Sage, ...], list[tuple[str, list[Record]]]] = defaultdict(list)
    for (field, j), rows in sorted(invariants.items()):
        subjects = names.get((field, j), [f"j = {QQ['x'](list(j))}"])
        groups[field, tuple(row.p for row in rows)] += [(name, rows) for name in subjects]

    for (field, levels), members in groups.items():
        is_small = len(members) <= MOST_ROWS
        yield (
            f"Over {number_field(field)}, the statement has {len(members)} curves or j-invariants "
            f"for p = {', '.join(map(str, levels))}. For those p, the number of points of X above "
            "them is 0 unless another is listed. No label is checked.",
            [
                f"{name}, p = {row.p}: {number(row)}"
                for name, rows in members
                for row in rows
                if row.most or is_small
            ],
        )


def number(row: Record) -> str:
    """Write the bounds of a row of `rational_points`."""
    if row.least == row.most:
        return f"exactly {row.most}"
    return f"from {row.least} to {row.most}; only these bounds are proved"


def finite_field(row: Record) -> str:
    """Name the field of a fibre, with the polynomial of z unless it is a prime field."""
    if len(row.modulus) == 2:
        return f"q = {row.q}"
    return f"q = {row.q} with {QQ['z'](row.modulus)} = 0"


def number_field(polynomial: Sequence[Sage]) -> str:
    """Name a number field by its polynomial."""
    return "Q" if len(polynomial) == 2 else f"Q[x]/({QQ['x'](list(polynomial))})"
