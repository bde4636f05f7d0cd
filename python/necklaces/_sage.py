"""Answers as objects of Sage, which is imported only here and only when they are asked for."""

from __future__ import annotations

import re
from collections.abc import Sequence
from importlib import import_module
from typing import NamedTuple

from ._input import Sage
from ._result import Data


def library() -> Sage:
    """Import Sage, or the part of passagemath that has elliptic curves."""
    for name in ("sage.all", "sage.all__sagemath_schemes"):
        try:
            return import_module(name)
        except ImportError:
            continue
    raise ImportError("this needs Sage, or passagemath-schemes")


class OwnField(NamedTuple):
    """The user's finite field, with its generator as a polynomial in Conway's."""

    field: Sage
    generator: Sequence[int]


def finite_element(
    l: int, modulus: Sequence[int], coefficients: int | Sequence[int], own: OwnField | None
) -> Sage:
    """Build an element of Conway's field with this modulus, in the user's field if there is one."""
    polynomials = library().GF(l)["z"]
    element = polynomials(coefficients)
    if len(modulus) == 2:
        return element[0]
    if own is None:
        return library().GF(l ** (len(modulus) - 1), "z", modulus=polynomials(modulus))(element)
    roots = polynomials(modulus).roots(own.field, multiplicities=False)
    return element(next(z for z in roots if polynomials(own.generator)(z) == own.field.gen()))


class IsogenyField:
    """The field of the pearls of a curve over F_q. If that is F_q, it is the user's own."""

    def __init__(self, data: Data, own: OwnField | None) -> None:
        modulus, base = data["isogeny_field"]["modulus"], data["residue_field"]["modulus"]
        self._data = data
        self._polynomials = library().GF(data["l"])["z"]
        if len(modulus) > len(base):
            self._field = self._extension(modulus)
            self._root = self._field.gen()
            return
        self._field, generator = own or (self._extension(base), [0, 1])
        image = self._polynomials(generator)(self._polynomials(data["embedding"]))
        roots = self._polynomials(modulus).roots(self._field, multiplicities=False)
        self._root = next(z for z in roots if len(base) == 2 or image(z) == self._field.gen())

    def polynomial(self, coefficients: Sequence[Sequence[int]]) -> Sage:
        """Build a polynomial in x."""
        return self._field["x"]([self._at(c, self._root) for c in coefficients])

    def curve(self) -> Sage:
        """Build the curve."""
        z = self._at(self._data["embedding"], self._root)
        a_invariants = [self._at(c, z) for c in self._data["a_invariants"]]
        return library().EllipticCurve(self._field, a_invariants)

    def _extension(self, modulus: Sequence[int]) -> Sage:
        base, degree = self._polynomials.base_ring(), len(modulus) - 1
        if degree == 1:
            return base
        return library().GF(base.order() ** degree, "z", modulus=self._polynomials(modulus))

    def _at(self, coefficients: int | Sequence[int], z: Sage) -> Sage:
        return self._field(self._polynomials(coefficients)(z))


class NumberField:
    """The field K of a curve: the user's own, or else one with the polynomial of the answer."""

    def __init__(self, presentation: Data | None, own: Sage) -> None:
        sage = library()
        self._name = presentation["variable"] if presentation else "a"
        self._field = sage.QQ if own is None else own
        if presentation and own is None:
            polynomial = sage.QQ["x"]([sage.QQ(c) for c in presentation["polynomial"]])
            is_name = self._name.isascii() and self._name.isidentifier()
            self._field = sage.NumberField(polynomial, self._name if is_name else "a")

    def curve(self, a_invariants: Sequence[str]) -> Sage:
        """Build a curve over K."""
        return library().EllipticCurve(self._field, [self._element(c) for c in a_invariants])

    def kernels(self, necklace: Data, numerators: Sequence[Sequence[str]]) -> list[Sage]:
        """Build the kernel polynomials in order, over the isogeny field K(sqrt d)[x]/(g)."""
        field, root = self._field, self._field.one()
        if necklace["d"] != "1":
            square = field["x"]([-self._element(necklace["d"]), 0, 1])
            field = field.extension(square, self._unused("sqrt_d"))
            root = field.gen()

        def over_k(coefficients: Sequence[str]) -> Sage:
            return field["x"]([self._element(c) for c in coefficients])

        def with_root(pairs: Sequence[Sequence[str]]) -> Sage:
            return over_k([u for u, _ in pairs]) + root * over_k([v for _, v in pairs])

        f, turn = over_k(necklace["polynomial"]), with_root(necklace["turn"])
        g = with_root(necklace["field_factor"]) if necklace["field_factor"] else f
        x = field.extension(g, self._unused("pearl")).gen() if g.degree() > 1 else -g[0]
        kernel, kernels = [over_k(numerator) for numerator in numerators], []
        for _ in range(f.degree()):
            scale = 1 / f.derivative()(x)
            kernels.append(x.parent()["x"]([c(x) * scale for c in kernel] + [1]))
            x = turn(x) * scale
        return kernels

    def _unused(self, name: str) -> str:
        """Name a generator above K. Sage refuses a tower in which two have one name."""
        return f"{name}_" if name in self._field.variable_names() else name

    def _element(self, text: str) -> Sage:
        """Read `3/7*a^2 - a + 1`, as the library writes it."""
        total = self._field.zero()
        terms = re.findall(r"(-?) ?([\d/]*)\*?(@?)\^?(\d*)", text.replace(self._name, "@"))
        for sign, number, generator, power in terms:
            if number or generator:
                monomial = self._field.gen() ** int(power or 1) if generator else 1
                total += library().QQ(sign + (number or "1")) * monomial
        return total
