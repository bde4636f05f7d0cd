"""`==` on points is an equivalence that agrees with `hash`."""

import pickle
from itertools import product

import necklaces as nk
import pytest


def assert_equivalence(points):
    classes = [frozenset(k for k, b in enumerate(points) if a == b) for a in points]
    for i, members in enumerate(classes):
        assert i in members
        assert {classes[k] for k in members} == {members}
        assert {hash(points[k]) for k in members} == {hash(points[i])}


def test_a_point_is_the_same_over_every_field():
    points = [nk.reduce(5, 7, "cm:-7")]
    for q in (7, 7**2, 7**3, 7**4):
        points += nk.fibre(5, q, j=6).points
    assert points.count(points[0]) == 5
    assert_equivalence(points)


@pytest.mark.parametrize(("p", "l"), [(3, 2), (5, 2), (5, 3)])
def test_conways_fields_lie_in_one_another(p, l):
    def points(degree, exponent):
        # The generator of F_{l^2} is the norm of that of the larger field.
        norm = (l**degree - 1) // (l**2 - 1)
        j = "0" if exponent is None else f"z^{norm * exponent}"
        return nk.fibre(p, l**degree, j=j).points

    number = 0
    for exponent in [None, *range(l**2 - 1)]:
        small, fourth, sixth = (set(points(degree, exponent)) for degree in (2, 4, 6))
        assert fourth & sixth == small
        number += len(small)
    assert number > 0
    assert set(points(2, 1)).isdisjoint(points(4, l))


@pytest.mark.parametrize("point", ["cm:-7", "j:49545216000/28629151"])
def test_other_presentations_share_the_points_over_the_prime_field(point):
    fields = [None, "a^2 + 1", "a^2 - 3"]
    assert len({nk.reduce(5, 31, point, field=field) for field in fields}) == 1


def test_points_of_divisors_and_of_fibres():
    points = nk.fibre(5, 7, j=6).points + nk.fibre(5, 49, j=6).points
    for d, l in product((-23, -47), (7, 2)):
        points += [closed.point for closed in nk.reduce(5, l, f"cm:{d}").divisor]
    assert_equivalence(points + pickle.loads(pickle.dumps(points[-4:])))


def test_a_residue_field_lies_in_conways_field():
    reduced = nk.reduce(13, 7, "j:-191025/2 - 85995/2*a", field="a^2 - 5")
    listed = nk.points(13, 49).points
    assert listed.count(reduced) == 1
    assert reduced in set(listed)
    assert nk.compare(reduced, listed[listed.index(reduced)])
