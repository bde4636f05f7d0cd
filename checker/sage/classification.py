"""The claim `classification`: all collisions of rational CM points, from ternary forms."""

from functools import cache
from itertools import combinations
from math import isqrt

from archive_decoding import Record
from cm_points import ALL_NAMES, RAMIFIED, Pair, cm_points, is_family, norm_mod
from refusal import place, require
from sage_names import ZZ, TernaryQF, gcd, prime_range, vector
from ternary_search import candidate_primes, is_sporadic

Case = tuple[int, int, Pair]  # p, l and the two points


def table_of(cases: list[Case]) -> Record:
    """Write the claim that has these sporadic cases. Only 2 and 3 divide a conductor."""
    pairs = list(combinations(ALL_NAMES, 2))
    return Record(
        families=[Record(l=l, points=pair) for l in (2, 3) for pair in pairs if is_family(pair, l)],
        sporadic=[Record(p=p, l=l, points=pair) for p, l, pair in sorted(cases)],
    )


@cache
def sporadic_cases() -> list[Case]:
    """Search every case. Either p is 5 or 7, or it divides an s with 4 l s^2 <= 67 * 163."""
    return sorted(
        (p, l, pair)
        for p in prime_range(5, isqrt(67 * 163 // 8) + 1)
        for pair in combinations(cm_points(p), 2)
        for l in candidate_primes(pair)
        if l != p and not is_family(pair, l) and is_sporadic(pair, l, p)
    )


def check_witness(witness: Record) -> None:
    """Check a form and its two roots against the definition of a collision."""
    form = TernaryQF(list(witness.form))
    require(form.disc() == witness.l, "the form does not have discriminant l")
    require(form.is_positive_definite(), "the form is not positive definite")
    require(min(witness.form[3:5]) >= 0, "the form has a negative u or v")

    G = form.matrix().adjugate()
    x, y = (vector(ZZ, root) for root in witness.roots)
    for root, name in zip((x, y), witness.points, strict=True):
        require(gcd(list(root)) == 1, "a root is not primitive")
        require(root * G * root == norm_mod(name, witness.l), "a root has the wrong norm")
    multiple = x * G * y if RAMIFIED in witness.points else gcd(list(x.cross_product(y)))
    require(multiple % witness.p == 0, "the roots do not give one necklace")
    is_normal = list(x) == [1, 0, 0] and 0 <= y[0] < y[1] and y[2] == 0 and x * G * y >= 0
    require(is_normal, "the roots are not in normal form")


def check_classification(witnesses: list[Record]) -> Record:
    """Check that exactly the sporadic cases have a witness, and give the claim."""
    listed = [(witness.p, witness.l, witness.points) for witness in witnesses]
    for p, l, pair in sporadic_cases():
        require((p, l, pair) in listed, f"p = {p}, l = {l}, D = {pair} has no witness")
    require(listed == sporadic_cases(), "the witnesses are not just the sporadic cases, in order")
    for witness in witnesses:
        with place(f"p = {witness.p}, l = {witness.l}, D = {witness.points}"):
            check_witness(witness)
    return table_of(listed)


def cases_of(injectivity: Record) -> list[Case]:
    """List all the collisions of a claim `injectivity`."""
    rows = injectivity.collisions + injectivity.ramified_collisions
    return sorted((row.p, row.l, row.points) for row in rows)


def check_agreement(injectivity: Record) -> None:
    """Check that the proofs by forms and by necklaces agree wherever both speak."""
    by_forms = [
        (p, l, pair)
        for p, l, pair in sporadic_cases()
        if l >= 5 and (injectivity.all_primes or p in injectivity.primes)
    ]
    require(cases_of(injectivity) == by_forms, "injectivity and the classification disagree")
