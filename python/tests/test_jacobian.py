"""Divisor classes, as a sieve uses them."""

import pickle

import necklaces as nk
import pytest


def test_classes_are_a_group():
    J = nk.jacobian(13, 7)
    a, b = J("cm:-7"), J("cm:-8")
    assert (a - b).order() == 659
    assert 659 * (a - b) == J.zero() == 0
    assert a - b != 0
    assert sum([a, b, -a]) == b
    assert len({a + b, b + a, a * 2}) == 2
    assert (J("cm:-19") + J("cm:-15") * 3).degree == 7
    assert pickle.loads(pickle.dumps(J))("cm:-7") == a


@pytest.mark.parametrize(("p", "l"), [(13, 7), (11, 23), (13, 53), (17, 67), (11, 5)])
def test_each_point_has_its_own_class(p, l):
    J, points = nk.jacobian(p, l), nk.points(p, l)
    differences = {J(point) - J(points[0]) for point in points}
    assert len(differences) == len(points)
    assert all(not J.order() * x for x in differences)


@pytest.mark.parametrize(("p", "l"), [(11, 23), (11, 43), (13, 53), (13, 79)])
def test_differences_of_cusps_are_torsion(p, l):
    # Differences of cusps have finite order, and the cuspidal class numbers of X_ns^+(11) and
    # X_ns^+(13) are 11 and 1183 (Carlucci).
    J = nk.jacobian(p, l)
    cusps = [J(point) for point in nk.points(p, l) if point.cusp is not None]
    assert len(cusps) == (p - 1) // 2
    assert all({11: 11, 13: 1183}[p] * (cusp - cusps[0]) == 0 for cusp in cusps)


def test_a_class_does_not_depend_on_gamma():
    J = nk.jacobian(13, 53)
    assert {J(x) for x in nk.points(13, 53, gamma=(4, 2))} == {J(x) for x in nk.points(13, 53)}


def test_relations_are_principal():
    J = nk.jacobian(17, 5)
    group = J.subgroup(["cm:-3", "cm:-7", "cm:-23"])
    assert len(group.relations) == 2
    for row in group.relations:
        assert sum(c * J(f"cm:{d}") for c, d in zip(row, group.divisors, strict=True)) == 0


def test_factors_and_rank():
    J = nk.jacobian(17)
    assert [factor.dimension for factor in J.factors] == [1, 2, 3]
    assert J.rank().at_least == J.genus == 6


def test_further_divisors_are_marked():
    marked = [x for x in nk.points(13, 11, with_="cm:-15") if "-15" in x.cm]
    closed = nk.reduce(13, 11, "cm:-15").divisor
    assert marked
    assert set(marked) == {x.point for x in closed if x.degree == 1}


def test_classes_of_other_curves_are_refused():
    J = nk.jacobian(13, 7)
    with pytest.raises(ValueError, match="l = 5"):
        J("cm:-7") + nk.jacobian(13, 5)("cm:-7")
    with pytest.raises(ValueError, match="mod 5"):
        J(nk.points(13, 5)[0])
    with pytest.raises(ValueError, match="degree 1"):
        J("cm:-7").order()
