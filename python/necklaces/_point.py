"""Pearls, necklaces and points over a finite field."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias, overload

from ._input import Origin, Passed, Reader, Sage
from ._native import Answer, keys_of_a_point
from ._result import Data, Drawn, ask, cached, counted, read
from ._sage import IsogenyField, OwnField, finite_element

Residue: TypeAlias = int | tuple[int, ...]
"""An element of F_l, or the coefficients on 1, z, z^2, ... of one of a larger field."""

_KEYS_OF_A_POINT = frozenset(keys_of_a_point())


def residue(value: int | list[int]) -> Residue:
    """Make an element of the JSON hashable."""
    return value if isinstance(value, int) else tuple(value)


def own_field(reader: Reader, field: str | None) -> OwnField | None:
    """Find the user's Sage field among what was read, unless it is a prime field."""
    if reader.sage_field is None or reader.sage_field.is_prime_field():
        return None
    generator = {"field": field, "text": reader.sage_field.variable_name()}
    return OwnField(reader.sage_field, read(ask({"element": generator})))


class Pearl(Passed):
    """A subgroup of order p, on a curve over a finite field."""

    def __init__(self, owner: OnCurve, label: int) -> None:
        self._owner = owner
        self.label = label
        """Its index among the pearls of the curve."""

    @property
    def name(self) -> str:
        """Its name in pictures and texts, such as `C1'`."""
        return str(self._data["name"])

    @property
    def kernel(self) -> list[tuple[int, ...]]:
        """Its monic kernel polynomial over the isogeny field, from the constant term up."""
        return [tuple(c) for c in self._data["kernel"]]

    @property
    def quotient(self) -> tuple[int, ...]:
        """The j-invariant of the quotient, in the isogeny field."""
        return tuple(self._data["quotient"])

    def sage(self) -> Sage:
        """Build the kernel polynomial, for `isogeny` on the `sage()` of its fibre or point."""
        return self._owner._sage_field.polynomial(self._data["kernel"])

    @property
    def _data(self) -> Data:
        data: Data = self._owner.data["pearls"][self.label]
        return data

    def __repr__(self) -> str:
        return f"<pearl {self.name}>"


class Necklace(Sequence[Pearl], Passed):
    """The p + 1 pearls of a curve over a finite field, in their cyclic order."""

    def __init__(self, point: Point, labels: Sequence[int]) -> None:
        self._point = point
        self.labels = tuple(labels)
        """The labels of its pearls, in order."""

    def sage(self) -> list[Sage]:
        """Build the kernel polynomials, in order."""
        return [pearl.sage() for pearl in self]

    def _origin(self) -> Origin:
        return self._point._origin()

    @overload
    def __getitem__(self, index: int) -> Pearl: ...
    @overload
    def __getitem__(self, index: slice) -> list[Pearl]: ...
    def __getitem__(self, index: int | slice) -> Pearl | list[Pearl]:
        pearls = self._point.pearls
        if isinstance(index, slice):
            return [pearls[label] for label in self.labels[index]]
        return pearls[self.labels[index]]

    def __len__(self) -> int:
        return len(self.labels)

    def __repr__(self) -> str:
        return f"<necklace {' '.join(pearl.name for pearl in self)}>"

    def _repr_svg_(self) -> str | None:
        return self._point._repr_svg_()


class OnCurve(Drawn):
    """A result that has a curve over a finite field, with its pearls. A cusp has neither."""

    _saved = (*Drawn._saved, "_own")
    _own: OwnField | None = None

    @property
    def q(self) -> int:
        """The size of the field."""
        return int(self.l ** self.data["residue_field"]["degree"])

    @property
    def modulus(self) -> list[int]:
        """The polynomial of the field's generator z over F_l, from the constant term up."""
        return list(self.data["residue_field"]["modulus"])

    @property
    def j(self) -> Residue | None:
        """The j-invariant, or `None` at a cusp."""
        return None if self.data["j"] is None else residue(self.data["j"])

    @property
    def curve(self) -> list[Residue]:
        """The a-invariants of the model that has the pearls."""
        return [residue(c) for c in self.data.get("a_invariants", [])]

    @property
    def isogeny_modulus(self) -> list[int]:
        """The polynomial over F_l that defines the field of the pearls."""
        return list(self.data.get("isogeny_field", {}).get("modulus", []))

    @cached
    def pearls(self) -> list[Pearl]:
        """The p + 1 pearls, by label."""
        return [Pearl(self, label) for label in range(len(self.frobenius))]

    @property
    def frobenius(self) -> list[int]:
        """The image of each label under the q-th power map."""
        return list(self.data.get("frobenius", []))

    @property
    def automorphisms(self) -> list[list[int]]:
        """The image of each label under each automorphism up to sign, the identity first."""
        return [list(entry["labels"]) for entry in self.data.get("automorphisms", [])]

    def sage(self) -> Sage:
        """Build the curve over the field of its pearls, which is your own field if it can be."""
        return self._sage_field.curve()

    @cached
    def _sage_field(self) -> IsogenyField:
        if self.j is None:
            raise ValueError("the point is a cusp, which has no curve")
        return IsogenyField(self.data, self._own)


class Point(OnCurve):
    """A point of X over a finite field: a necklace up to automorphisms, or a cusp.

    `==` is equality over the algebraic closure, by the paper's Algorithm 4, so the model and gamma
    do not matter. Conway's fields lie in one another in the standard way. A field with another
    modulus has one definite embedding among them.
    """

    @classmethod
    def _within(cls, whole: Data, entry: Data, own: OwnField | None = None) -> Point:
        """Take a point from the fibre, divisor or comparison that lists it."""
        shared = {key: value for key, value in whole.items() if key in _KEYS_OF_A_POINT}
        data = {"cusp": None, **shared, **entry}
        return cls({"restore": data}, data=data, _own=own)

    @property
    def cusp(self) -> Residue | None:
        """At a cusp, the value zeta + 1/zeta that names it, where zeta^p = 1. Otherwise `None`."""
        return None if self.data["cusp"] is None else residue(self.data["cusp"])

    def _sage_point(self) -> Sage:
        """Build the curve with the kernels of a necklace, or the value that names the cusp."""
        if self.j is None:
            return finite_element(self.l, self.modulus, self.data["cusp"], self._own)
        return self.sage(), self.necklaces[0].sage()

    @cached
    def necklaces(self) -> list[Necklace]:
        """Its one necklace, or at j = 0 and 1728 an orbit of them. A cusp has none."""
        return [Necklace(self, labels) for labels in self.data.get("necklaces", [])]

    @property
    def cm(self) -> list[str]:
        """In a fibre, the CM points and `with_` divisors at it; else the one that was reduced."""
        return list(self.data.get("cm", []))

    @cached
    def divisor(self) -> list[ClosedPoint]:
        """If a rational CM point was reduced, its one closed point, as for a `Divisor`."""
        return closed_points(self.data)

    @cached
    def _comparable(self) -> Answer:
        """The library's point. After a pickle it is read back, and not computed again."""
        return vars(self).get("_answer") or ask({"restore": self.data})

    @cached
    def _shared(self) -> tuple[int, ...]:
        """What equal points share, whatever their fields: p, l and the minimal polynomial of j."""
        j = self.j
        polynomial = [-j % self.l, 1] if isinstance(j, int) else self._comparable.j_polynomial()
        return (self.p, self.l, *(polynomial or []))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Point):
            return NotImplemented
        return self._shared == other._shared and self._comparable.is_same_point(other._comparable)

    def __hash__(self) -> int:
        return hash(self._shared)

    def __repr__(self) -> str:
        curve = f"X_ns^+({self.p}) over F_{self.q}"
        if self.j is None:
            return f"<cusp {self.cusp} of {curve}>"
        first, *others = self.necklaces
        names = " ".join(pearl.name for pearl in first)
        more = f" and {counted(len(others), 'other necklace')}" * bool(others)
        cm = f", CM {', '.join(self.cm)}" * bool(self.cm)
        return f"<point of {curve} above j = {self.j}: {names}{more}{cm}>"


class ClosedPoint(NamedTuple):
    """A closed point of a CM divisor mod l."""

    point: Point
    """One of its conjugates, over the least field that has it."""
    degree: int
    """The degree of that field over F_l."""
    multiplicity: int
    """How many of the CM points reduce to each conjugate."""


def closed_points(data: Data) -> list[ClosedPoint]:
    """Read the divisor in an answer of `reduce`."""
    return [
        ClosedPoint(Point._within(data, entry), entry["degree"], entry["multiplicity"])
        for entry in data.get("divisor", [])
    ]
