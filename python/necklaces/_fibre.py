"""The points above one j-invariant in a finite field."""

from __future__ import annotations

import numbers
from collections.abc import Sequence
from typing import SupportsIndex

from . import _input
from ._input import Curve, Folder, Gamma, Number, Sage
from ._point import OnCurve, Point, own_field
from ._result import ask, cached, counted


class Fibre(OnCurve):
    """The pearls of a curve over F_q, and the points of X(F_q) that they form."""

    @cached
    def points(self) -> list[Point]:
        """The rational points, those that CM points reduce to first."""
        return [Point._within(self.data, entry, self._own) for entry in self.data["points"]]

    @property
    def other_points(self) -> list[list[tuple[int, ...]]]:
        """With `all=True`, each point that is not rational, as the labels of its necklaces."""
        entries = self.data.get("other_points", [])
        return [list(map(tuple, entry["necklaces"])) for entry in entries]

    @property
    def trace(self) -> int:
        """The curve's trace of Frobenius."""
        return int(self._of_the_curve("trace"))

    @property
    def supersingular(self) -> bool:
        """Whether the curve is supersingular."""
        return bool(self._of_the_curve("supersingular"))

    def _of_the_curve(self, key: str) -> int:
        if self.j is None:
            raise ValueError("the cusps have no curve")
        return int(self.data[key])

    def _origin(self) -> _input.Origin:
        raise ValueError(f"{self!r} is not a point; `compare` takes one of its `points`")

    def __repr__(self) -> str:
        points = counted(self.data["count"], "rational point")
        j = "oo" if self.j is None else self.j
        return f"<fibre of X_ns^+({self.p}) above j = {j} in F_{self.q}: {points}>"


def fibre(
    p: SupportsIndex,
    q: int | str | Sage = None,
    *,
    j: Number | Sequence[int] | None = None,
    curve: Curve | None = None,
    all: bool = False,
    gamma: Gamma | None = None,
    cert: Folder | None = None,
) -> Fibre:
    """List the pearls and the rational points above one j-invariant in F_q.

    Give either `j` or a `curve`, whose model is kept. Both may bring their field, and then `q` can
    be left out. Otherwise they are polynomials in Conway's generator z, as texts or as tuples
    of coefficients. With `all`, the points that are not rational are listed too.
    With `j="oo"` the points are the rational cusps, and there is no curve.
    `cert` names an archive in which the pearls and the rational points are also proved.

    >>> fibre(5, 13, j=5)
    <fibre of X_ns^+(5) above j = 5 in F_13: 4 rational points>
    """
    if j is not None and curve is not None:
        raise ValueError("give either j or a curve, as in j=5 or curve=[1, 4]")
    reader = _input.Reader(finite=True)
    if isinstance(j, list | tuple):
        j = _input.coordinates(j)
    if isinstance(curve, list):
        curve = [_input.coordinates(c) if isinstance(c, tuple) else c for c in curve]
    if not isinstance(j, numbers.Rational) and str(j) in ("inf", "+Infinity"):
        j = "oo"
    texts = {
        "j": j if isinstance(j, str | None) else reader.number(j),
        "curve": None if curve is None else reader.curve(curve),
    }
    field = reader.field(q)
    question = {
        "fibre": {"level": _input.level(p, gamma), "field": field, "all": bool(all), **texts}
    }
    return Fibre(question, ask(question, cert=cert), _own=own_field(reader, field))
