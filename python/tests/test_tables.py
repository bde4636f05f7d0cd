"""Whole curves over a finite field, and whole tables of curves."""

import pickle

import necklaces as nk
import pytest


def test_points_are_those_of_the_fibres_with_the_cusps():
    listed = nk.points(5, 11)
    assert listed.count == len(set(listed.points)) == 12
    above = [point for j in range(11) for point in nk.fibre(5, 11, j=j).points]
    cusps = nk.fibre(5, 11, j="oo").points
    assert set(listed.points) == set(above + cusps)
    assert [point.cusp for point in cusps] == [3, 7]
    assert nk.reduce(5, 11, "cm:-7") in [point for point in listed.points if "-7" in point.cm]
    assert pickle.loads(pickle.dumps(listed)).points == listed.points
    assert len(nk.points(23, 47).points) == 93


def test_a_list_and_a_table_are_certified():
    nk.points(5, 4, cert="proof")
    table = nk.prime_table(7, [7, 11, 13], cert="proof")
    assert table.primes[1] == (13, 14, 7, False, [["-67", "-163"]])
    statement = nk.check("proof").statement
    assert statement["point_lists"] == [{"p": 5, "q": 4, "count": 5}]
    assert len(statement["counts"]) == 2


def test_zeta(expected):
    for row in expected("zeta"):
        zeta = nk.zeta(int(row["p"]), int(row["l"]))
        assert (zeta.genus, zeta.jacobian) == (int(row["genus"]), int(row["jacobian"]))
        assert zeta.polynomial == [int(c) for c in row["polynomial"].split()]


def test_a_scan_takes_a_list_or_a_file(tmp_path):
    rows = nk.scan([5], [[0, -1, 1, -10, -20], [0, 0], "cm:-7"], field="a^2 - 5", cert="proof")
    assert [(row.line, row.points) for row in rows] == [(1, 2), (2, None), (3, 1)]
    assert "singular" in rows[1].error
    assert len(nk.check("proof").statement["rational_points"]) == 2

    assert "exact" in nk.scan([5], [[1, 1], [0.5, 1]])[1].error

    path = tmp_path / "curves.txt"
    path.write_text("121 b 1 [0,-1,1,-7,10] 1 1\n")
    (row,) = nk.scan([7], path)
    assert row[:-1] == (1, "121b1", 7, 1, 1, None, None, "Q", "-32768", -11)
    with pytest.raises(OSError, match="missing"):
        nk.scan([7], "missing")


def test_a_list_of_points_reads_as_a_list():
    listed = nk.points(5, 11)
    assert len(listed) == 12
    assert list(listed) == listed.points
    assert [point.cusp for point in listed[-2:]] == [3, 7]
    assert listed[0].j == 0
    assert nk.reduce(5, 11, "cm:-7") in listed


def test_a_range_stands_for_its_primes():
    assert [row.l for row in nk.prime_table(7, range(20)).primes] == [2, 3, 5, 11, 13, 17, 19]
    assert [row.l for row in nk.prime_table(7, range(29, 0, -4)).primes] == [5, 13, 17, 29]
    # The curve is the projective line for p = 5 and 7.
    assert nk.count_table(range(4, 10), range(24, 33)) == {
        (p, q): q + 1 for p in (5, 7) for q in (25, 27, 29, 31, 32) if q % p
    }
    assert [row.p for row in nk.scan(range(4, 12), ["j:0"])] == [5, 7, 11]
    for primes, cause in [(range(24, 29), "no prime"), (range(0), "no prime"), ([5, 6], "6")]:
        with pytest.raises(ValueError, match=cause):
            nk.prime_table(7, primes)
    with pytest.raises(nk.PastLimit):
        nk.prime_table(7, range(10**30))


def test_a_row_has_the_curve_of_the_list():
    curves = [[0, -1, 1, -7, 10], [0, 0], "j:5"]
    rows = nk.scan([5, 7], iter(curves))
    assert [row.curve for row in rows] == [curves[i] for i in (0, 0, 1, 2, 2)]
    assert len(set(rows)) == 5


def test_a_row_has_the_curve_of_the_file(tmp_path):
    path = tmp_path / "curves.txt"
    path.write_text("121 b 1 [0,-1,1,-7,10] 1 1\n")
    (row,) = nk.scan([7], path)
    assert row.curve == "[0, -1, 1, -7, 10]"
    assert len(nk.compute(7, row.curve, field=row.field).points) == 1


def test_a_table_of_heegner_divisors():
    table = nk.intersection_table(5, [-103, 23, 5, 4])
    assert table.points == ["-23", "-103"]
    assert table.intersections[0].factors == nk.intersect(5, "cm:-23", "cm:-103").factors
