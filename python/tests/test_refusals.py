"""Bad input raises ValueError, with its cause."""

import necklaces as nk
import pytest

CASES = {
    "count(4, 7)": "prime",
    "count(-5, 7)": "positive",
    "count(5.0, 7)": "integer",
    "count(True, 7)": "integer",
    "count('5', 7)": "integer",
    "count(5, 25)": "25",
    "count(5, 7, threads=0)": "positive",
    "count_table(5, [7])": "list",
    "fibre(5, j=5)": "field is missing",
    "fibre(5, 13)": "either j or a curve",
    "fibre(5, 13, j=5, curve=[1, 4])": "either j or a curve",
    "fibre(5, 12, j=5)": "prime power",
    "fibre(5, 13, j=0.5)": "exact",
    "fibre(5, 13, j='1/13')": "zero|denominator",
    "fibre(5, 13, curve=[0, 0])": "singular",
    "fibre(5, 7, curve='ellinit([1, 4], 13)')": "13",
    "fibre(5, 13, j=5, gamma=(0, 1))": "generat",
    "fibre(5, 13, j=5, gamma=(1, 2, 3))": "pair",
    "fibre(5, 13, j=5).show('latex')": "format",
    "compute(5, None)": "a curve must be",
    "compute(5, -67)": "cm:-67",
    "compute(5, b'12')": "a curve must be",
    "compute(5, {1, 2})": "a curve must be",
    "compute(5, [1, 2, 3])": "3",
    "compute(5, ['1, 2'])": ".",
    "compute(5, [1, None])": "exact",
    "compute(5, '')": ".",
    "compute(5, '\\ud800')": ".",
    "compute(5, [1, 2], field=5)": "field must be",
    "compute(5, [1, 2], field='a^2 - 1')": "reducible",
    "compute(5, 'EllipticCurve(QuadraticField(5), [a, 1])', field='a^2 - 2')": "over",
    "reduce(5, 5, 'cm:-7')": "differ",
    "reduce(5, 7, 'cm:-7', field='a^2 - 2')": "2 primes",
    "reduce(5, 13, [0, 0, 1, -71250, -7272344])": "pick one",
    "reduce(5, 13, 'cm:-7', necklace=0)": "from 1",
    "compare(5, 13, 'cm:-7', 'cm:-8', necklace=1)": "necklace",
    "compare(3, 13, 'cm:-7', [-3, 6], cert='proof')": "two rational CM points",
    "intersect(5, 'cm:-7', [0, 0, 1, -1, 0])": "complex multiplication",
    "prove('x', primes=[])": ".",
    "prove('x', primes=7)": "list",
    "prove('x', gamma=(1, 2))": "primes",
    "prove('x', [7], format='xml')": "bincode",
    "prove(None, [7])": "path",
    "check('\\udcff')": "UTF-8",
    "check('x', statement={'theorem': 1})": "statement",
    "report('x', 'html', only='nothing')": "nothing",
}


@pytest.mark.parametrize(("call", "cause"), CASES.items())
def test_bad_input(call, cause, tmp_path):
    with pytest.raises(ValueError, match=cause):
        eval(call, vars(nk))
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("call", "kind"),
    [
        ("count(5, 2**40)", nk.PastLimit),
        ("count(5, 10**5000)", nk.PastLimit),
        ("fibre(223, 13, j=5)", nk.PastLimit),
        ("reduce(5, 13, 'cm:-11')", nk.NoSuchObject),
        ("compute(7, [0, 0, 1, -1, 0], cert='proof')", nk.NoSuchObject),
        ("check('missing')", nk.Rejected),
    ],
)
def test_kinds(call, kind):
    with pytest.raises(kind):
        eval(call, vars(nk))


def test_a_panic_is_an_exception():
    damaged = nk.fibre(5, 13, j=5).points[0]
    damaged.data["frobenius"] = [99] * 6
    with pytest.raises(nk.InternalError):
        damaged.show()
