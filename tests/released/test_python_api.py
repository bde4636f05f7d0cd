"""Every public name of the Python package in the second release. There may be more of each kind.

This file is frozen. If it no longer passes, the API is broken: mend that, and not this.
"""

import inspect
import pickle
from collections.abc import Sequence

import necklaces as nk
import pytest


def compare(p, prime, first, second, *, field=None, necklace=(None, None), gamma=None, cert=None):
    """The one signature that is too long for a lambda."""


# Each value has the released signature.
FUNCTIONS = {
    "archive": lambda inputs, out, *, format="json", threads=None: None,
    "check": lambda folder, *, statement=None, threads=None: None,
    "compare": compare,
    "compute": lambda p, curve, *, field=None, gamma=None, cert=None: None,
    "count": lambda p, q, *, cert=None, threads=None: None,
    "count_fibres": lambda p, q, *, cert=None, threads=None: None,
    "count_table": lambda levels, sizes, *, cert=None, threads=None: None,
    "fibre": lambda p, q=None, *, j=None, curve=None, all=False, gamma=None: None,
    "intersect": lambda p, first, second, *, field=None: None,
    "intersection_table": lambda p: None,
    "prove": lambda out, primes=None, *, gamma=None, format="json", check=True, threads=None: None,
    "reduce": lambda p, prime, point, *, field=None, necklace=None, gamma=None: None,
    "report": lambda folder, format, *, only=None, standalone=False, title=None, threads=None: None,
    "watch": lambda callback: None,
}

# The other classes are made only by the package.
CONSTRUCTORS = {
    "Audit": lambda statement, checked, trusted, digest, text: None,
    "ClosedPoint": lambda point, degree, multiplicity: None,
    "CommonPoint": lambda point, degree, multiplicities: None,
    "FibreCounts": lambda p, q, count, cusps, modulus, fibres: None,
}

METHODS = {
    "Comparison.show": lambda format="text": None,
    "Computed.show": lambda format="text", *, kernels=False, quotients=False: None,
    "Divisor.show": lambda format="text": None,
    "Fibre.sage": lambda: None,
    "Fibre.show": lambda format="text": None,
    "Intersection.show": lambda format="text": None,
    "IntersectionTable.show": lambda format="text": None,
    "Necklace.sage": lambda: None,
    "Pearl.sage": lambda: None,
    "Point.sage": lambda: None,
    "Point.show": lambda format="text": None,
    "RationalNecklace.kernel": lambda: None,
    "RationalNecklace.quotients": lambda: None,
    "RationalNecklace.sage": lambda: None,
    "RationalPoint.sage": lambda: None,
}

ON_A_CURVE = "data p l gamma q modulus j curve isogeny_modulus pearls frobenius automorphisms"

ATTRIBUTES = {
    "Audit": "statement checked trusted digest text",
    "ClosedPoint": "point degree multiplicity",
    "CommonPoint": "point degree multiplicities",
    "Comparison": "data p l gamma meet common points reason",
    "Computed": "data p points necklaces reason",
    "Divisor": "data p l gamma divisor degree",
    "Fibre": f"{ON_A_CURVE} points other_points trace supersingular",
    "FibreCounts": "p q count cusps modulus fibres",
    "Intersection": "data p points factors number basis",
    "IntersectionTable": "data p points intersections",
    "Necklace": "labels",
    "Pearl": "label name kernel quotient",
    "Point": f"{ON_A_CURVE} cusp necklaces cm divisor",
    "RationalNecklace": "data polynomial coordinate d turn field_degree",
    "RationalPoint": "is_twisted curve cm necklaces",
}

EXCEPTIONS = {
    "InternalError": RuntimeError,
    "NoSuchObject": ValueError,
    "PastLimit": ValueError,
    "Rejected": ValueError,
}


@pytest.fixture(scope="module")
def examples(tmp_path_factory):
    """One object of each class, since some attributes exist only on objects."""
    folder = tmp_path_factory.mktemp("released") / "archive"
    nk.count(5, 7, cert=folder, threads=1)
    comparison = nk.compare(5, 7, "cm:-7", "cm:-163")
    computed = nk.compute(3, [-3, 6])
    divisor = nk.reduce(5, 2, "cm:-23")
    point = nk.reduce(5, 13, "cm:-67")
    return {
        "Audit": nk.check(folder, threads=1),
        "ClosedPoint": divisor.divisor[0],
        "CommonPoint": comparison.common[0],
        "Comparison": comparison,
        "Computed": computed,
        "Divisor": divisor,
        "Fibre": nk.fibre(5, 13, j=5),
        "FibreCounts": nk.count_fibres(5, 13),
        "Intersection": nk.intersect(3, "cm:-4", "cm:-43"),
        "IntersectionTable": nk.intersection_table(5),
        "Necklace": point.necklaces[0],
        "Pearl": point.pearls[0],
        "Point": point,
        "RationalNecklace": computed.necklaces[0],
        "RationalPoint": computed.points[0],
    }


def assert_compatible(current, released):
    """A required parameter may have gained a default, and optional ones may have been added."""
    old = inspect.signature(released).parameters
    new = inspect.signature(current).parameters

    assert [name for name in new if name in old] == list(old)
    for place, (name, parameter) in enumerate(old.items()):
        assert new[name].kind == parameter.kind, name
        if parameter.kind != parameter.KEYWORD_ONLY:
            assert list(new).index(name) == place, f"{name} has moved"
        if parameter.default is not parameter.empty:
            assert new[name].default is not parameter.empty, f"{name} is now required"
        if isinstance(parameter.default, bool | str):
            assert new[name].default == parameter.default, f"{name} has another default"

    for name, parameter in new.items():
        is_variadic = parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD)
        if name not in old and not is_variadic:
            assert parameter.default is not parameter.empty, f"{name} is new and required"


def test_every_name_is_exported():
    for name in [*FUNCTIONS, *ATTRIBUTES, *EXCEPTIONS]:
        assert name in nk.__all__
        assert hasattr(nk, name)
    assert isinstance(nk.__version__, str)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_keeps_its_parameters(name):
    assert_compatible(getattr(nk, name), FUNCTIONS[name])


@pytest.mark.parametrize("name", CONSTRUCTORS)
def test_a_constructor_keeps_its_parameters(name):
    assert_compatible(getattr(nk, name), CONSTRUCTORS[name])


@pytest.mark.parametrize("name", METHODS)
def test_a_method_keeps_its_parameters(name, examples):
    owner, method = name.split(".")
    assert_compatible(getattr(examples[owner], method), METHODS[name])


@pytest.mark.parametrize("name", ATTRIBUTES)
def test_a_class_keeps_its_attributes(name, examples):
    example = examples[name]
    assert isinstance(example, getattr(nk, name))
    for attribute in ATTRIBUTES[name].split():
        assert not callable(getattr(example, attribute)), f"{attribute} is now a method"


@pytest.mark.parametrize("name", ATTRIBUTES)
def test_a_result_pickles(name, examples):
    assert isinstance(pickle.loads(pickle.dumps(examples[name])), getattr(nk, name))


@pytest.mark.parametrize("name", EXCEPTIONS)
def test_an_exception_keeps_its_place(name):
    exception = getattr(nk, name)
    for base in (RuntimeError, ValueError):
        assert issubclass(exception, base) == (base is EXCEPTIONS[name])
    for other in EXCEPTIONS:
        assert issubclass(exception, getattr(nk, other)) == (other == name)


def test_the_named_tuples_unpack_in_three(examples):
    closed, common = examples["ClosedPoint"], examples["CommonPoint"]
    assert closed == (closed.point, closed.degree, closed.multiplicity)
    assert common == (common.point, common.degree, common.multiplicities)


def test_a_necklace_is_a_sequence_of_pearls(examples):
    necklace = examples["Necklace"]
    assert isinstance(necklace, Sequence)
    assert len(necklace) == 6
    assert isinstance(necklace[0], nk.Pearl)
    assert necklace[:2] == [necklace[0], necklace[1]]


def test_points_compare_and_hash():
    assert len({nk.reduce(5, 13, "cm:-8"), nk.reduce(5, 13, "cm:-163")}) == 1
    assert nk.reduce(5, 13, "cm:-7") != nk.reduce(5, 13, "cm:-163")


def test_verdicts_have_a_truth_value(examples):
    assert examples["Comparison"]
    assert not nk.compare(5, 13, "cm:-7", "cm:-163")
    assert examples["Computed"]
    assert not nk.compute(7, [0, 0, 1, -1, 0])


def test_watch_is_a_context_manager():
    with nk.watch(lambda stage, done, total: None):
        assert nk.count(13, 47) == 66
