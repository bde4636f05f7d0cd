"""A result serves as the argument of another question."""

import pickle

import necklaces as nk
import pytest

TWO_POINTS = [0, 0, 1, -71250, -7272344]
ELEVEN = [0, -1, 1, -10, -20]


@pytest.mark.parametrize("gamma", [None, (2, 3)])
@pytest.mark.parametrize(
    ("curve", "field", "prime"),
    [(TWO_POINTS, None, 13), (ELEVEN, "a^2 - 5", (19, "a + 9")), (ELEVEN, "Q(sqrt(5))", 13)],
)
def test_a_computed_point_is_reduced(curve, field, prime, gamma):
    computed = pickle.loads(pickle.dumps(nk.compute(5, curve, field=field, gamma=gamma)))
    assert len(computed.points) == 2
    for number, point in enumerate(computed.points, 1):
        reduced = nk.reduce(5, prime, curve, field=field, necklace=number, gamma=gamma)
        assert nk.reduce(5, prime, point) == reduced
        assert nk.reduce(5, prime, point.necklaces[0]) == reduced
        assert nk.reduce(5, prime, computed, necklace=number, gamma=gamma) == reduced
        assert nk.compare(5, prime, point, reduced)
        assert nk.compute(5, point).data["curve"] == point.curve
    assert not nk.compare(5, prime, *computed.points)


@pytest.mark.parametrize("field", [None, "Q(sqrt(2))"])
@pytest.mark.parametrize("curve", ["j:0", "cm:-3", "cm:-3r", [0, 2]])
def test_points_above_0_stay_apart(curve, field):
    points = nk.compute(5, curve, field=field).points
    named = [point for point in points if point.cm]
    assert len(named) == 2
    for point in named:
        assert nk.reduce(5, 13, point) == nk.reduce(5, 13, f"cm:{point.cm}")
        assert nk.intersect(5, point, "cm:-7").points == (point.cm, "-7")
        assert nk.compute(5, point).data["curve"] == point.curve


def test_reduced_points_are_compared():
    points = [nk.reduce(5, 7, f"cm:{d}") for d in (-7, -8, -163)]
    points += nk.fibre(5, 49, j=6).points[:3] + nk.fibre(5, 7**4, j=6).points[:3]
    for first in points:
        assert nk.reduce(5, 7, first) is first
        assert bool(nk.compare(5, 7, first, "cm:-7")) == (first == points[0])
        for second in points:
            comparison = nk.compare(first, second.necklaces[0])
            assert bool(comparison) == bool(nk.compare(5, 7, first, second)) == (first == second)
            assert comparison.points == [first, second]
            assert str(comparison).startswith("equal" if first == second else "distinct")
    assert str(pickle.loads(pickle.dumps(comparison))) == str(comparison)


@pytest.mark.parametrize("l", [2, 3, 7, 11, 29])
def test_reduced_divisors_are_compared(l):
    for names in [("cm:-43", "cm:-87"), ("cm:-87", "cm:-43"), ("cm:-23", "cm:-87")]:
        expected = nk.compare(5, l, *names)
        found = nk.compare(*(nk.reduce(5, l, name) for name in names))
        assert found.common == expected.common


def test_the_curve_of_a_fibre_gives_the_fibre():
    fibre = nk.fibre(5, 49, j="z")
    assert nk.fibre(5, 49, curve=fibre.curve).j == fibre.j


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        ("reduce(7, 13, point)", r"does not lie on X_ns\^\+\(7\)"),
        ("reduce(5, 13, point, necklace=2)", "one point already"),
        ("reduce(5, 13, point, field='a^2 - 2')", "computed over Q"),
        ("reduce(5, 13, point, gamma=(2, 3))", "gamma"),
        ("reduce(5, 11, reduced)", "already reduced mod 13"),
        ("reduce(5, '(a + 3)', reduced, field='a^2 - 2')", "no value mod 7"),
        ("reduce(5, 11, reduce(5, 7, 'cm:-23'))", "already reduced mod 7"),
        ("reduce(5, 13, reduced.divisor[0])", "give its `point`"),
        ("reduce(5, 13, fibre(5, 13, j=5))", "one of its `points`"),
        ("reduce(5, 13, reduced.pearls[0])", "not a curve or a point"),
        ("compare(reduced, reduce(7, 13, 'cm:-8'))", "does not lie on"),
        ("compare(reduced, reduce(5, 11, 'cm:-8'))", "already reduced mod 11"),
        ("compare(point, point)", "two reduced points"),
        ("compare(5, 13, reduced, reduced, cert='proof')", "certificate"),
        ("compute(5, reduced)", "over a finite field"),
        ("intersect(5, reduced.necklaces[0], 'cm:-8')", "over a finite field"),
        ("intersect(5, point, 'cm:-8')", "no CM divisor"),
        ("fibre(5, 13, curve=point)", "`curve` or `j`"),
    ],
)
def test_what_makes_no_sense_is_refused(call, cause):
    point = nk.compute(5, TWO_POINTS).points[0]
    with pytest.raises(ValueError, match=cause):
        eval(call, {**vars(nk), "point": point, "reduced": nk.reduce(5, 13, "cm:-7")})


def test_a_reduced_point_belongs_to_its_prime():
    curve, field = "j:-4194125/81*a + 17797625/243", "a^2 - 2"
    point = nk.reduce(5, (7, "a + 3"), curve, field=field)
    assert nk.reduce(5, (7, "a - 4"), point, field=field) is point
    with pytest.raises(ValueError, match="another prime above 7"):
        nk.reduce(5, (7, "a - 3"), point, field=field)
