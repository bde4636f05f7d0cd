"""The audit: check each certificate, build the statement that they prove, and compare."""

import sys
from itertools import zip_longest
from operator import attrgetter

from archive_decoding import Record
from archive_folder import Archive
from archive_limits import check_header, check_limits
from archive_schema import TYPES
from classification import check_agreement, check_classification
from classification_by_necklaces import classify
from cm_curves import Curves, check_curves
from cm_points import RAMIFIED
from comparisons import check_comparisons
from counts import check_counts
from endomorphisms import check_endomorphisms
from fibres import check_fibres
from injectivity import check_all_primes, check_injectivity
from meetings import check_meetings
from named_curves import check_named_curves
from point_lists import check_point_lists
from rational_necklaces import check_necklaces
from rational_points import check_rational_points, counts_rational_cm_points
from refusal import Refusal, place, require, require_increasing

CLAIMS = TYPES["statement"].keys
WITHOUT_ROWS = ("classification", "injectivity", "classification_by_necklaces")
# The keys that say what a row is about, for the claims whose records may lie in several files.
SUBJECTS = {
    "counts": "p q",
    "fibre_counts": "p q j",
    "comparisons": "p l points",
    "necklaces": "p j gamma",
    "fibres": "p q modulus j curve",
    "rational_points": "p field j",
    "meetings": "p points",
    "endomorphisms": "field j d",
}


def audit(archive: Archive) -> Record:
    """Give the statement of an archive, if its certificates prove exactly that."""
    with place("statement.json"):
        claimed = read_statement(archive)
        by_cm = any(counts_rational_cm_points(row) for row in claimed.rational_points)
        needs_curves = bool(claimed.injectivity or claimed.comparisons or claimed.fibres or by_cm)
        has_curves = ("curves", 0, 1) in archive.certificates
        require(has_curves or not needs_curves, "curves.json is missing")
        require(needs_curves or not has_curves, "no claim needs curves.json")

    proof = Proof()
    # The files with no level come first, since the others rest on them.
    order = sorted(archive.certificates, key=lambda key: (key[1], key[0]))
    try:
        for number, (kind, p, part) in enumerate(order, 1):
            name = archive.certificates[kind, p, part]
            show_progress(f"[{number}/{len(order)}] {name}")
            with place(name):
                file = archive.read(name, kind)
                check_header(file, kind, p)
                check_limits(file, kind)
                proof.add(kind, file, archive.digests[name])
    finally:
        show_progress("")

    with place("statement.json"):
        proof.conclude(claimed)
        for claim in CLAIMS:
            with place(claim):
                compare(vars(claimed)[claim], vars(proof.statement)[claim])
    return proof.statement


def show_progress(text: str) -> None:
    """Overwrite the line of progress, if standard error is a terminal."""
    if sys.stderr.isatty():
        print(f"\r{text:<50}\r", end="", file=sys.stderr, flush=True)


def read_statement(archive: Archive) -> Record:
    """Read the statement, and fill in what it may leave out."""
    statement = archive.read("statement.json", "statement")
    for claim in CLAIMS:
        if claim not in WITHOUT_ROWS:
            setattr(statement, claim, getattr(statement, claim) or [])
    if statement.injectivity:
        statement.injectivity.all_primes = bool(statement.injectivity.all_primes)
    for row in statement.rational_points:
        row.by_cm = bool(row.by_cm)
    require(any(vars(statement).values()), "it makes no claim")
    return statement


class Proof:
    """The statement that the certificates have proved so far."""

    def __init__(self) -> None:
        self.statement = Record(**{c: None if c in WITHOUT_ROWS else [] for c in CLAIMS})
        self.curves: Curves = {}

    def add(self, kind: str, file: Record, digest: str) -> None:
        """Check a certificate, and add its rows."""
        proved, curves = self.statement, self.curves
        if kind in ("injectivity", "comparisons", "fibres"):
            require(curves, "curves.json is missing")

        if kind == "curves":
            self.curves = check_curves(file, digest)
        elif kind == "classification":
            proved.classification = check_classification(file.witnesses)
        elif kind == "endomorphisms":
            proved.endomorphisms += check_endomorphisms(file.witnesses)
        elif kind == "injectivity":
            self.add_collisions(file.p, check_injectivity(file.p, file.records, curves))
        elif kind == "counts":
            counts, fibre_counts = check_counts(file.p, file.records)
            proved.counts += counts
            proved.fibre_counts += fibre_counts
        elif kind == "comparisons":
            is_classified = proved.classification is not None
            proved.comparisons += check_comparisons(file.p, file.records, curves, is_classified)
        elif kind == "necklaces":
            proved.necklaces += check_necklaces(file.p, file.records)
        elif kind == "fibres":
            proved.fibres += check_fibres(file.p, file.records, curves)
        elif kind == "rational_points":
            known = proved.endomorphisms
            proved.rational_points += check_rational_points(file.p, file.records, curves, known)
        else:
            proved.meetings += check_meetings(file.p, file.records)

    def add_collisions(self, p: int, rows: list[Record]) -> None:
        """Add one level to the claim `injectivity`."""
        empty = Record(primes=[], all_primes=False, collisions=[], ramified_collisions=[])
        claim = self.statement.injectivity = self.statement.injectivity or empty
        claim.primes.append(p)
        claim.collisions += [row for row in rows if RAMIFIED not in row.points]
        claim.ramified_collisions += [row for row in rows if RAMIFIED in row.points]

    def conclude(self, claimed: Record) -> None:
        """Prove the claims that a statement must ask for, and compare the two classifications."""
        proved, injectivity = self.statement, self.statement.injectivity
        for claim, keys in SUBJECTS.items():
            subject = attrgetter(*keys.split())
            getattr(proved, claim).sort(key=subject)
            require_increasing(list(map(subject, getattr(proved, claim))), f"the rows of {claim}")
        with place("named_curves"):
            check_named_curves(claimed.named_curves, proved.rational_points)
            proved.named_curves = claimed.named_curves
        if injectivity and claimed.injectivity and claimed.injectivity.all_primes:
            check_all_primes(injectivity.primes)
            injectivity.all_primes = True
        if injectivity and proved.classification:
            check_agreement(injectivity)
        if claimed.classification_by_necklaces:
            has_all = injectivity and injectivity.all_primes
            require(has_all, "classification_by_necklaces needs all_primes")
            table = classify(injectivity, proved.fibres, self.curves)
            require(proved.classification in (None, table), "the two classifications differ")
            proved.classification_by_necklaces = table
        with place("point_lists"):
            proved.point_lists = check_point_lists(claimed.point_lists, proved.fibres)


def compare(claimed: object, proved: object) -> None:
    """Refuse at the first place where a part of the statement is not what is proved."""
    if isinstance(claimed, Record) and isinstance(proved, Record):
        for key, value in vars(claimed).items():
            with place(key):
                compare(value, vars(proved)[key])
    elif isinstance(claimed, list) and isinstance(proved, list):
        for number, entries in enumerate(zip_longest(claimed, proved), 1):
            with place(f"entry {number}"):
                compare(*entries)
    elif claimed != proved:
        raise Refusal(f"it has {describe(claimed)}, but the certificates prove {describe(proved)}")


def describe(value: object) -> str:
    """Write a part of a statement for a refusal."""
    return "nothing" if value is None else str(value).replace("namespace", "")[:200]
