"""The header of a certificate, and the limits that can be tested before any mathematics."""

from archive_decoding import Record
from refusal import limit, require, well_formed
from sage_names import lcm


def check_header(file: Record, kind: str, p: int) -> None:
    """Check the format, the version and the level, which is 0 for a kind that has none."""
    well_formed(file.format == f"necklace/{kind}", f"its format is not necklace/{kind}")
    version = {"classification": 2, "fibres": 3, "rational_points": 3, "meetings": 3}.get(kind, 1)
    if kind == "comparisons" and any(record.l in (2, 3) for record in file.records):
        version = 2
    if kind == "endomorphisms" or (kind == "rational_points" and needs_version_4(file.records)):
        version = 4
    well_formed(file.version == version, f"its version is not {version}")
    if p:
        limit(p, 23 if kind == "necklaces" else 512, "p")
        require(file.p == p, "its p is not the one in its name")
        require(p > 2 and file.p.is_prime(), "p is not an odd prime")
        require(file.records, "it has no record")


def needs_version_4(records: list[Record]) -> bool:
    """Say whether one of these records of `rational_points` does not fit the type of version 3."""
    return any(record.upper is None or record.multiplier is not None for record in records)


def check_limits(file: Record, kind: str) -> None:
    """Test the limits on the values of a certificate."""
    if kind == "classification":
        limit(len(file.witnesses), 2500, "the number of witnesses")
    elif kind == "endomorphisms":
        limit(len(file.witnesses), 2500, "the number of witnesses")
        for witness in file.witnesses:
            of_number_field(witness)
            limit(max(witness.degree, len(witness.kernel)), 1024, "the degree of an endomorphism")
    elif kind == "curves":
        for curve in file.curves:
            for psi in curve.endomorphisms:
                limit(psi.degree, 64, "the degree of an endomorphism")
                denominator = lcm([c.denominator() for pair in psi.kernel for c in pair])
                limit(int(denominator).bit_length(), 64, "the bits of a kernel's denominator")
    else:
        most = 100_000 if kind in ("rational_points", "meetings") else 2500
        limit(len(file.records), most, "the number of records")
        if kind in RECORD_LIMITS:
            for record in file.records:
                RECORD_LIMITS[kind](file.p, record)


def of_torsion(torsion: Record) -> None:
    limit(len(torsion.points), 4, "the number of torsion points")


def of_injectivity(p: int, fibre: Record) -> None:
    limit(len(fibre.pearls), 513, "the number of pearls")
    limit(len(fibre.points), 16, "the number of points of a fibre")
    limit(len(fibre.pairs), 128, "the number of pairs of a fibre")
    of_torsion(fibre.torsion)


def of_comparison(p: int, record: Record) -> None:
    limit(record.l, 2**31 - 1, "l")
    if record.fibre is not None:
        of_injectivity(p, record.fibre)


def of_count(p: int, record: Record) -> None:
    limit(record.q, 20_000, "q")
    for witness in record.scalars:
        of_torsion(witness.torsion)


def of_necklace(p: int, record: Record) -> None:
    limit(record.q, 2**20 - 1, "the auxiliary prime")
    limit(len(str(record.j)), 400, "the length of j")


def of_fibre(p: int, record: Record) -> None:
    limit(record.l, 2**20 - 1, "l")
    for modulus in (record.modulus, record.isogeny_modulus, record.torsion.modulus):
        n = len(modulus) - 1
        limit(p * n, 10_000, "p times the degree of a field")
        limit(n**3 * record.l.nbits(), 2**30, "n^3 bits(l), for a field of degree n,")
    limit(record.l ** len(record.modulus[1:]), 2**31 - 1, "q")
    limit(len(record.pearls), 513, "the number of pearls")
    limit(len(record.automorphisms), 12, "the number of automorphisms")
    limit(len(record.cm), 16, "the number of CM points")
    of_torsion(record.torsion)


def of_number_field(record: Record) -> None:
    limit(len(record.field) - 1, 12, "the degree of the field")
    for coefficient in record.field:
        limit(len(str(coefficient)), 100, "the length of a coefficient of the field")
    if (factors := record.irreducible) is not None:
        limit(len(factors.factors), 12, "the number of factors")
        limit(factors.q, 2**20 - 1, "the q of irreducible")
        limit(factors.exponent * factors.q.nbits(), 2**14, "e times bits(q)")


def of_bounds(p: int, record: Record) -> None:
    of_number_field(record)
    if record.upper is not None:
        of_count(p, record.upper)
    if (lower := record.lower) is not None:
        limit(p, 47, "the p of a lower bound")
        limit(lower.q, 2**20 - 1, "the q of a lower bound")
        limit(len(lower.function), 64, "the number of terms")
        for term in lower.function:
            limit(max(term.exponents), 24, "an exponent")
        of_torsion(lower.torsion)


RECORD_LIMITS = {
    "injectivity": of_injectivity,
    "comparisons": of_comparison,
    "counts": of_count,
    "necklaces": of_necklace,
    "fibres": of_fibre,
    "rational_points": of_bounds,
}
