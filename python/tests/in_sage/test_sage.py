"""Sage's objects go in, and Sage confirms what comes out."""

import pickle
import re

import necklaces as nk
import pytest
from sage.all__sagemath_schemes import (
    GF,
    QQ,
    ZZ,
    CyclotomicField,
    EllipticCurve,
    NumberField,
    QuadraticField,
    Zmod,
    prod,
)
from sage.parallel.decorate import parallel
from sage.repl.preparse import preparse_file

x = QQ["x"].gen()


def at_the_prompt(script):
    names = {}
    exec("from sage.all__sagemath_schemes import *\n" + preparse_file(script), names)
    return names


def confirm(owner, points):
    """Sage's own isogenies, Frobenius and automorphisms against the labels."""
    curve, p = owner.sage(), owner.p
    kernels = [pearl.sage() for pearl in owner.pearls]
    assert p * prod(kernels) == curve.division_polynomial(p)
    for pearl, kernel, image in zip(owner.pearls, kernels, owner.frobenius, strict=True):
        assert curve.isogeny(kernel, check=True).degree() == p, pearl
        assert kernel.map_coefficients(lambda c: c**owner.q) == kernels[image]

    t = kernels[0].parent().gen()
    maps = [automorphism.tuple()[:2] for automorphism in curve.automorphisms()]
    actions = {tuple(kernels.index(h(u**2 * t + r).monic()) for h in kernels) for u, r in maps}
    assert actions <= set(map(tuple, owner.automorphisms))

    def neighbours(point, images):
        cycles = [[images[label] for label in necklace.labels] for necklace in point.necklaces]
        return {frozenset(frozenset([v[i - 1], v[i]]) for i in range(p + 1)) for v in cycles}

    for point in points:
        assert point.necklaces[0].sage() == [kernels[i] for i in point.necklaces[0].labels]
        for images in [owner.frobenius, *actions]:
            assert neighbours(point, images) == neighbours(point, range(p + 1))


@pytest.mark.parametrize("q", [2, 3, 4, 8, 9, 11, 13, 27, 169])
@pytest.mark.parametrize("p", [3, 5, 7])
def test_pearls_are_kernels_and_frobenius_permutes_them(p, q):
    if q % p == 0:
        p = 11
    field = GF(q, "w")
    for j in {field(0), field(1728), field.multiplicative_generator()}:
        # A long model, and none that the library would choose.
        curve = EllipticCurve(j=j).change_weierstrass_model(1, field.gen(), 1, 1)
        fibre = nk.fibre(p, curve=curve)
        assert fibre.trace == q + 1 - curve.cardinality()
        assert fibre.supersingular == curve.is_supersingular()
        confirm(fibre, fibre.points)


@pytest.mark.parametrize(
    ("p", "l", "point"),
    [(5, 2, "cm:-132"), (7, 3, "cm:-127"), (5, 23, "cm:-87"), (7, 2, "cm:-3r"), (13, 67, "cm:-67")],
)
def test_the_points_of_a_divisor(p, l, point):
    for closed in nk.reduce(p, l, point).divisor:
        confirm(closed.point, [closed.point])


@pytest.mark.parametrize("name", ["a", "z", "i", "z2", "E", "j", "theta"])
@pytest.mark.parametrize("modulus", [[2, 0, 1], [2, 12, 1], [5, 1, 1]])
def test_pearls_come_over_the_users_own_field(name, modulus):
    field = GF(13**2, name, modulus=modulus)
    u = field.gen()
    curve = EllipticCurve(field, [1, 4]).change_weierstrass_model(u, u + 1, 2, u)
    fibre = pickle.loads(pickle.dumps(nk.fibre(5, curve=curve)))
    assert fibre.sage() == curve
    assert 5 * prod(pearl.sage() for pearl in fibre.pearls) == curve.division_polynomial(5)
    assert curve.isogeny(fibre.points[0].necklaces[0][0].sage()).degree() == 5


@pytest.mark.parametrize(("q", "p"), [(2**6, 3), (2**8, 5), (7**3, 3), (5**4, 3)])
def test_an_element_keeps_its_meaning_under_any_modulus(q, p):
    field = GF(q, "b", modulus="first_lexicographic" if q % 2 == 0 else "adleman-lenstra")
    fibres = ((j, nk.fibre(p, j=j)) for j in field if j not in field.prime_subfield())
    j, fibre = next((j, f) for j, f in fibres if len(f.isogeny_modulus) == len(f.modulus))
    assert fibre.sage().base_ring() is field
    assert fibre.sage().j_invariant() == j
    confirm(fibre, fibre.points)


def test_forms_of_a_fibre():
    for fibre in [
        nk.fibre(ZZ(5), ZZ(13), j=QQ(10) / 2),
        nk.fibre(5, 13, j=GF(13)(5)),
        nk.fibre(5, j=Zmod(13)(5)),
        nk.fibre(5, GF(13), curve=[1, 4]),
        nk.fibre(5, 13, curve=EllipticCurve([1, 4])),
        nk.fibre(5, curve=str(EllipticCurve(GF(13), [1, 4]))),
    ]:
        assert (fibre.q, fibre.j, len(fibre.points)) == (13, 5, 4)


@pytest.mark.parametrize(
    ("p", "field", "a_invariants", "number"),
    [
        (3, QQ, [-3, 6], 1),
        (3, QQ, [-30, 56], 1),
        (3, QuadraticField(-3), [1, 0, 1, 4, -6], 3),
        (5, QQ, [0, 0, 1, -71250, -7272344], 2),
        (5, NumberField(4 * x**2 - 5, "phi2"), [0, -1, 1, -10, -20], 2),
        (5, CyclotomicField(5), [0, -1, 1, -10, -20], 10),
    ],
)
def test_kernels_over_number_fields(p, field, a_invariants, number):
    curve = EllipticCurve(field, a_invariants).change_weierstrass_model(1, field.gen() / 2, 0, 0)
    computed = nk.compute(p, curve)
    assert len(computed.necklaces) == number
    assert computed.points[0].sage() == curve
    kernels = computed.necklaces[-1].sage()
    extended = curve.change_ring(kernels[0].base_ring())
    assert p * prod(kernels) == extended.division_polynomial(p)
    assert extended.isogeny(kernels[1], check=True).degree() == p


@pytest.mark.parametrize("name", ["sqrt_d", "pearl", "y", "z", "E", "p"])
def test_a_generator_may_have_any_name(name):
    field = QuadraticField(2, name)
    curve = EllipticCurve(field, [-3, 6]).change_weierstrass_model(1, field.gen(), 0, 0)
    computed = nk.compute(3, curve)
    kernels = computed.necklaces[0].sage()
    extended = curve.change_ring(kernels[0].base_ring())
    assert 3 * prod(kernels) == extended.division_polynomial(3)
    assert extended.isogeny(kernels[0]).degree() == 3
    assert len(at_the_prompt(computed.show("sage"))["necklaces"]) == 1

    field = GF(13**2, name, modulus=[2, 0, 1])
    curve = EllipticCurve(field, [1, 4]).change_weierstrass_model(1, field.gen(), 0, 0)
    fibre = nk.fibre(5, curve=curve)
    assert fibre.sage() == curve
    assert curve.isogeny(fibre.pearls[0].sage()).degree() == 5


def test_results_keep_the_users_field():
    field = QuadraticField(5, "w")
    curve, prime = EllipticCurve(field, [0, -1, 1, -10, -20]), field.prime_above(19)
    point = nk.compute(5, curve).points[1]
    reduced = nk.reduce(5, prime, point)
    assert reduced == nk.reduce(5, prime, curve, necklace=2)
    assert nk.compare(5, prime, reduced, point)
    assert nk.compute(5, point).points[0].sage().base_ring() is field


def test_a_point_on_a_twist():
    point = nk.compute(5, "j:0").points[1]
    kernels = point.necklaces[0].sage()
    assert point.sage().j_invariant() == 0
    assert 5 * prod(kernels) == point.sage().division_polynomial(5)


def test_prime_ideals(expected):
    for row in expected("compare-number-fields"):
        field = NumberField(QQ["a"](row["field"]), "a")
        prime = field.ideal(int(row["l"]), field(row["generator"]))
        curves = [EllipticCurve(j=field(row[j])) for j in ("j1", "j2")]
        first, second = (nk.reduce(int(row["p"]), prime, curve) for curve in curves)
        assert (first == second) == (row["verdict"] == "equal"), row
        assert first.q == prime.norm()


def test_forms_of_a_field_and_a_prime():
    curve, field = EllipticCurve([0, -1, 1, -10, -20]), QuadraticField(5)
    for given in (field, x**2 - 5, str(field)):
        assert len(nk.compute(5, curve, field=given).necklaces) == 2
    assert nk.compute(5, curve, field=QQ).necklaces == []
    assert len(nk.compute(5, [field.maximal_order()(c) for c in curve.ainvs()]).necklaces) == 2
    assert nk.reduce(5, field.prime_above(19), curve, necklace=1).q == 19
    assert nk.reduce(5, ZZ.ideal(13), "cm:-7") == nk.reduce(5, 13, EllipticCurve(j=ZZ(-3375)))
    assert nk.intersect(3, EllipticCurve([1, 0]), "cm:-43").number == 36
    assert nk.compute(3, EllipticCurve(QuadraticField(-1), [-3, 6])).data["j"] == "-216"


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        ("nk.compute(5, EllipticCurve(GF(13), [1, 4]))", "not a number field"),
        ("nk.compute(5, [QQ(1).n(), 2])", "not a number field"),
        ("nk.compute(5, [x, 2])", "not a number field"),
        ("nk.compute(5, x + 1)", "a curve must be"),
        ("nk.compute(5, [K.gen(), 1], field='a^2 - 3')", "leave out"),
        ("nk.compute(5, [K.gen(), 1], field=QQ)", "leave out"),
        ("nk.compute(5, [K.extension(x**2 - 3, 'b').gen(), 1])", "absolute_field"),
        ("nk.compute(5, [1, 1], field=GF(7)['t']([1, 0, 1]))", "rational"),
        ("nk.reduce(5, QuadraticField(3).prime_above(11), [K.gen(), 1])", "both"),
        ("nk.reduce(5, K.ideal(7), 'cm:-7')", "not a prime ideal"),
        ("nk.reduce(5, K.ideal(K.gen() / 7), 'cm:-7')", "."),
        ("nk.fibre(5, 7, j=GF(13)(5))", "leave out"),
        ("nk.fibre(5, j=Zmod(49)(5))", "finite field"),
        ("nk.fibre(5, 7, j=K.gen())", "finite field"),
        ("nk.count(QQ(7) / 2, 13)", "integer"),
    ],
)
def test_refusals(call, cause):
    with pytest.raises(ValueError, match=cause):
        eval(call, {**globals(), "K": QuadraticField(2)})


def test_parallel():
    number = nk.count(13, 1000003)

    @parallel(2)
    def reduced(d):
        return nk.reduce(5, 13, f"cm:{d}"), nk.count(13, 1000003)

    results = [result for _, result in reduced([-7, -8, -28, -67, -163])]
    assert len(results) == 5
    assert set(results) == {(point, number) for point in nk.fibre(5, 13, j=5).points if point.cm}


def test_sages_own_handler_of_ctrl_c(in_new_python):
    script = """
import signal, threading, necklaces as nk, sage.all__sagemath_schemes
threading.Timer(0.5, signal.raise_signal, [signal.SIGINT]).start()
try:
    nk.prove("large", [491, 499, 503, 509])
except KeyboardInterrupt:
    print(nk.count(13, 47))
"""
    assert in_new_python(script) == "66\n"


def test_the_scripts_at_sages_prompt(capsys):
    results = [nk.fibre(5, q, j=j, all=True) for q in (2, 3, 4, 9, 11) for j in (0, 1)]
    results += [nk.reduce(5, 11, "j:500 * 84^3 / 11^5"), nk.compute(3, [0, 2])]
    for result in results:
        at_the_prompt(result.show("sage"))
        assert capsys.readouterr().out.endswith(" right\n")


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_manual_at_sages_prompt(examples, page):
    assert at_the_prompt("\n".join(examples(page, "(?:python|sage)")))["nk"] is nk


def test_the_notebook(repository):
    import nbclient
    import nbformat

    notebook = nbformat.read(repository / "python" / "paper.ipynb", as_version=4)

    def pictures():
        return len(re.findall("image/svg", nbformat.writes(notebook)))

    saved = pictures()
    nbclient.execute(notebook, timeout=300)
    assert pictures() == saved > 5


def test_whole_curves_and_tables():
    assert nk.zeta(11, 23).sage().reverse() == EllipticCurve(
        GF(23), [0, -1, 1, -7, 10]
    ).frobenius_polynomial()(ZZ["T"].gen())

    field = GF(9, "w", modulus=[1, 0, 1])
    *above, first, second = nk.points(5, field).sage()
    assert len(above) == 8
    for curve, kernels in above:
        assert curve.isogeny(kernels[0]).degree() == 5
    assert {first, second} == set((x**2 + x - 1).roots(field, multiplicities=False))

    curve = EllipticCurve(QuadraticField(5), [0, -1, 1, -10, -20])
    assert [row.points for row in nk.scan([5], [curve, EllipticCurve([0, -1, 1, -10, -20])])] == [
        2,
        0,
    ]


def test_a_point_at_an_inert_prime_is_among_the_points_of_conways_field():
    field = QuadraticField(5, "a")
    curve = EllipticCurve(j=(-191025 - 85995 * field.gen()) / 2)
    (point,) = nk.compute(13, curve).points
    assert nk.reduce(13, field.ideal(7), point) in nk.points(13, 49).points


def test_a_field_stands_for_its_size():
    assert nk.count(7, GF(25)) == nk.count_fibres(7, GF(25)).count == 26
    assert nk.count_table([13], [GF(47)]) == {(13, 47): 66}
    for ring in (QQ, Zmod(25)):
        with pytest.raises(ValueError, match="finite field"):
            nk.count(7, ring)


def test_a_divisor_is_its_curves_with_their_kernels():
    divisor = nk.reduce(5, 11, "cm:-23")
    built = divisor.sage()
    assert [multiplicity for _, multiplicity in built] == [1, 1]
    for (curve, kernels), _ in built:
        j = curve.j_invariant()
        # The class polynomial of -23.
        assert j**3 + 3491750 * j**2 - 5151296875 * j + 12771880859375 == 0
        assert len(set(kernels)) == 6
        assert all(curve.isogeny(kernel).degree() == 5 for kernel in kernels)


def test_a_row_has_the_curve_that_was_scanned():
    curve = EllipticCurve([0, -1, 1, -7, 10])
    assert nk.scan([7], [curve])[0].curve is curve
