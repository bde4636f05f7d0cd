"""What docs/python.md says in its tables and sentences. test_docs.py runs its examples."""

import pickle

import necklaces as nk
import pytest

# The table of functions: a call, the class of its result, and the attributes that it names.
CALLS = [
    ("fibre(5, 13, j=5)", "Fibre", "pearls points frobenius trace data"),
    ("points(5, 7)", "PointList", "count points data"),
    ("prime_table(5, [7])", "PrimeTable", "primes data"),
    ("zeta(13, 2)", "Zeta", "genus polynomial jacobian data"),
    ("scan([7], ['cm:-67'])[0]", "ScanRow", "points necklaces error field j cm curve"),
    ("reduce(5, 13, 'cm:-67')", "Point", "j cusp pearls necklaces data"),
    ("reduce(5, 2, 'cm:-23')", "Divisor", "divisor data"),
    ("compare(5, 7, 'cm:-7', 'cm:-163')", "Comparison", "common points reason data"),
    ("compute(3, [-3, 6])", "Computed", "points necklaces reason data"),
    ("intersect(3, 'cm:-4', 'cm:-43')", "Intersection", "number factors basis data"),
    ("intersection_table(5)", "IntersectionTable", "data"),
    ("count_fibres(5, 13)", "FibreCounts", "fibres"),
    ("prove('five', [5], threads=1)", "Audit", "statement trusted digest"),
]


@pytest.mark.parametrize(("call", "kind", "attributes"), CALLS)
def test_a_result_has_its_attributes_even_after_pickling(
    call, kind, attributes, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    result = eval(call, vars(nk))
    for copy in (result, pickle.loads(pickle.dumps(result))):
        assert isinstance(copy, getattr(nk, kind))
        for attribute in attributes.split():
            assert not callable(getattr(copy, attribute)), attribute


def test_the_table_of_exceptions():
    for exception in (nk.PastLimit, nk.NoSuchObject, nk.Rejected):
        assert issubclass(exception, ValueError)
    assert not issubclass(nk.InternalError, ValueError)


def test_a_comparison_is_true_if_the_points_meet():
    assert nk.compare(5, 7, "cm:-7", "cm:-163")
    assert not nk.compare(5, 13, "cm:-7", "cm:-163")


def test_a_curve_with_no_point_has_empty_lists_and_a_reason():
    computed = nk.compute(7, [0, 0, 1, -1, 0])
    assert (computed.points, computed.necklaces) == ([], [])
    assert computed.reason
    assert not computed


def test_a_necklace_is_a_sequence_of_pearls():
    necklace = nk.reduce(5, 13, "cm:-67").necklaces[0]
    assert [type(pearl) for pearl in necklace] == [nk.Pearl] * 6
    assert necklace[:2] == [necklace[0], necklace[1]]
