"""The answers, against the tables in tests/expected and the paper."""

from fractions import Fraction
from xml.etree import ElementTree

import necklaces as nk
import pytest


def test_counts(expected):
    for row in expected("counts")[::5]:
        assert nk.count(int(row["p"]), int(row["q"])) == int(row["count"])
    assert nk.count_table([5, 13], range(47, 48), threads=1)[13, 47] == 66


def test_fibres_over_any_field(expected):
    for row in expected("fibres-over-any-field"):
        fibre = nk.fibre(int(row["p"]), int(row["q"]), j=row["j"])
        assert len(fibre.points) == len(set(fibre.points)) == int(row["points"]), row
        assert nk.count_fibres(fibre.p, fibre.q).fibres[fibre.j] == int(row["points"])
        assert nk.fibre(fibre.p, fibre.q, j=fibre.j).points == fibre.points


def test_the_fibre_of_the_paper():
    fibre = nk.fibre(5, 13, curve=[1, 4], all=True)
    assert (fibre.p, fibre.l, fibre.q, fibre.j, fibre.curve) == (5, 13, 13, 5, [0, 0, 0, 1, 4])
    assert (fibre.trace, fibre.supersingular, fibre.isogeny_modulus) == (0, True, [2, 12, 1])
    assert [(8, 12), (9, 5), (1, 0)] in [pearl.kernel for pearl in fibre.pearls]
    assert [point.cm for point in fibre.points] == [["-7"], ["-8", "-163"], ["-28", "-67"], []]
    assert len(fibre.other_points) == 6
    for point in fibre.points:
        (necklace,) = point.necklaces
        assert sorted(pearl.label for pearl in necklace) == list(range(6))
        assert necklace[1:3] == [necklace[1], necklace[2]]
        for d in (-7, -8, -28, -67, -163):
            assert (nk.reduce(5, 13, f"cm:{d}") == point) == (str(d) in point.cm)


@pytest.mark.parametrize("table", ["compare", "compare-number-fields", "compare-at-2-and-3"])
def test_equality_is_algorithm_4(expected, table):
    for row in expected(table):
        p, l, field = int(row["p"]), int(row["l"]), row.get("field")
        prime = (l, row["generator"]) if field else l
        first, second = (nk.reduce(p, prime, f"j:{row[j]}", field=field) for j in ("j1", "j2"))
        equal = row["verdict"] == "equal"
        assert (first == second) == equal, row
        assert len({first, second}) == 2 - equal, row


def test_equality_does_not_depend_on_gamma_or_the_field():
    point = nk.reduce(7, 13, "cm:-67")
    assert point == nk.reduce(7, 13, "cm:-163", gamma=(2, 3)) != nk.reduce(7, 13, "cm:-8")
    assert point in set(nk.fibre(7, 13**2, j=5).points)
    assert point not in (nk.reduce(5, 13, "cm:-67"), nk.reduce(7, 11, "cm:-67"), "cm:-67", None)
    common = set(nk.fibre(5, 4, j=0).points) & set(nk.fibre(5, 8, j=0).points)
    assert common == set(nk.fibre(5, 2, j=0).points)


def test_comparisons():
    equal, distinct = (nk.compare(5, l, "cm:-7", "cm:-163") for l in (7, 13))
    assert (bool(equal), equal.reason, bool(distinct)) == (True, "kernels", False)
    assert [common.point for common in equal.common] == equal.points[1:]
    assert distinct.points == [nk.reduce(5, 13, "cm:-7"), nk.reduce(5, 13, "cm:-163")]
    assert distinct.common == []
    assert str(equal).startswith("equal\n")


def test_a_curve_with_two_necklaces():
    curve = [0, 0, 1, -71250, -7272344]
    assert len(nk.compute(5, curve).necklaces) == 2
    assert not nk.compare(5, 13, curve, curve, necklace=(1, 2))
    assert nk.reduce(5, 13, curve, necklace=1) != nk.reduce(5, 13, curve, necklace=2)


def test_a_cusp_has_no_curve():
    cusp = nk.reduce(5, 31, "j:49545216000/28629151")
    assert (cusp.j, cusp.cusp, cusp.pearls, cusp.necklaces) == (None, 18, [], [])
    assert cusp._repr_svg_() is None
    assert repr(cusp) == "<cusp 18 of X_ns^+(5) over F_31>"
    with pytest.raises(ValueError, match="cusp"):
        cusp.sage()


def test_divisors(expected):
    for row in expected("heegner-reductions")[::4]:
        reduced = nk.reduce(int(row["p"]), int(row["l"]), f"cm:{row['D']}")
        shape = [f"{closed.degree}x{closed.multiplicity}" for closed in reduced.divisor]
        assert sorted(shape) == sorted(row["points"].split()), row
    point = nk.reduce(5, 13, "cm:-7")
    assert point.divisor == [(point, 1, 1)]


def test_divisors_meet_at_the_primes_of_their_intersection_number():
    number = nk.intersect(5, "cm:-43", "cm:-87").number
    verdicts = set()
    for l in (2, 3, 7, 11, 29):
        comparison = nk.compare(5, l, "cm:-43", "cm:-87")
        assert comparison.meet == bool(comparison.common) == (number % l == 0)
        assert all(common.point.l == l for common in comparison.common)
        verdicts.add(comparison.meet)
    assert verdicts == {True, False}
    assert nk.reduce(5, 7, "cm:-47").degree == 5


def test_intersections(expected):
    for row in expected("intersections")[::10]:
        answer = nk.intersect(int(row["p"]), f"cm:{row['first']}", f"cm:{row['second']}")
        assert answer.number == int(row["number"])
    (entry,) = (x for x in nk.intersection_table(7).intersections if x.points == ("-67", "-163"))
    assert (entry.number, entry.basis) == (13, "theorem")
    assert "$13$" in entry.show("latex")


def test_rational_necklaces():
    (necklace,) = nk.compute(3, [-3, 6]).necklaces
    assert (necklace.d, necklace.field_degree, necklace.coordinate) == ("-1", 8, "quotient")
    assert necklace.polynomial[3:] == ["382188384", "1"]
    assert (len(necklace.kernel()), len(necklace.quotients())) == (1, 4)
    none = nk.compute(7, [0, 0, 1, -1, 0])
    assert (bool(none), none.points, none.necklaces) == (False, [], [])
    assert "Frobenius at 11" in none.reason


def test_points_above_0_and_1728(expected):
    for row in expected("points-above-0-and-1728")[:8]:
        computed = nk.compute(int(row["p"]), f"j:{row['j']}", field=row["field"])
        assert len(computed.points) == int(row["points"]), row
    computed = nk.compute(5, [0, 1])
    own, twisted = computed.points
    assert (own.is_twisted, twisted.is_twisted) == (False, True)
    assert computed.necklaces == own.necklaces
    assert len(twisted.necklaces[0].kernel()) == 2


@pytest.mark.parametrize(
    "curve",
    [
        (0, 0, 0, -3, 6),
        [Fraction(-3, 16), Fraction(6, 64)],
        ["-3/16", "3/32"],
        "y² = x³ - 3x + 6",
        "ellinit([-3, 6])",
        "j:-216",
    ],
)
def test_forms_of_a_curve(curve):
    assert nk.compute(3, curve).data["j"] == "-216"


def test_a_pasted_curve_brings_its_field():
    assert len(nk.compute(5, "EllipticCurve(QuadraticField(5), [0,-1,1,-10,-20])").necklaces) == 2
    assert nk.fibre(5, curve="ellinit([1, 4], 13)").j == 5


def test_an_integer_may_be_longer_than_python_prints():
    assert nk.fibre(5, 13, j=13**5000 + 5).j == 5


def test_pictures_have_every_pearl():
    fibre, rational = nk.fibre(5, 13, j=5), nk.compute(7, "cm:-67")
    for drawn, pearls in [
        (fibre, 24),
        (fibre.points[0], 6),
        (fibre.points[0].necklaces[0], 6),
        (nk.reduce(7, 13, "cm:-67"), 8),
        (nk.compare(5, 13, "cm:-7", "cm:-8"), 12),
        (rational.necklaces[0], 8),
        (rational.points[0], 8),
    ]:
        assert len(ElementTree.fromstring(drawn._repr_svg_()).findall(".//{*}circle")) == pearls
