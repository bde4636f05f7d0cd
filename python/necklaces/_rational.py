"""Necklaces over number fields. An element of the field K is a text such as `3/7*a + 1`."""

from __future__ import annotations

from typing import Any, SupportsIndex

from . import _input
from ._errors import NoSuchObject
from ._input import Curve, Folder, Gamma, Origin, Passed, Sage
from ._result import Data, Result, ask, cached, counted, proved, read
from ._sage import NumberField


class RationalNecklace(Passed):
    """A necklace over K. Its pearls are the roots x of f, and the next pearl is R(x)/f'(x).

    Polynomials run from the constant term up, and a pair (u, v) is u + v sqrt(d).
    """

    def __init__(self, owner: Computed, point: int, index: int) -> None:
        self._owner, self._point, self._index = owner, point, index

    @property
    def data(self) -> Data:
        """Its entry in the JSON of `compute`."""
        return self._within(self._owner.data)

    @property
    def polynomial(self) -> list[str]:
        """The polynomial f."""
        return list(self.data["polynomial"])

    @property
    def coordinate(self) -> str:
        """What the roots of f are: `quotient` for j-invariants, `kernel_trace` or `kernel_sum`."""
        return str(self.data["coordinate"])

    @property
    def d(self) -> str:
        """The d for which R is defined over K(sqrt(d))."""
        return str(self.data["d"])

    @property
    def turn(self) -> list[tuple[str, str]]:
        """The polynomial R."""
        return [(u, v) for u, v in self.data["turn"]]

    @property
    def field_degree(self) -> int:
        """The degree of the p-isogeny field over K."""
        return int(self.data["field_degree"])

    def kernel(self) -> list[list[str]]:
        """Compute the monic kernel polynomial of the pearl x: each N, for coefficients N/f'."""
        return list(self._within(self._owner._with("kernels"))["kernel"])

    def quotients(self) -> list[list[tuple[str, str]]]:
        """Compute the quotients in order from the pearl x: the N in each j-invariant N(x)/f'(x)."""
        quotients = self._within(self._owner._with("quotients"))["quotients"]
        return [[(u, v) for u, v in numerator] for numerator in quotients]

    def sage(self) -> list[Sage]:
        """Build the kernel polynomials in order, over the p-isogeny field.

        Each h serves in `E.change_ring(h.base_ring()).isogeny(h)`, for the `sage()` of its point.
        Sage is slow in a field of this degree, which is up to 2p + 2 over K.
        """
        return self._owner._sage_field.kernels(self.data, self.kernel())

    def _origin(self) -> Origin:
        return self._owner.points[self._point]._origin()

    def _within(self, data: Data) -> Data:
        point = data["points"][self._point]
        if point["twist"]:
            return dict(point["twist"]["necklaces"][self._index])
        return dict(data["necklaces"][point["necklaces"][self._index]])

    def __repr__(self) -> str:
        field = f"a field of degree {self.field_degree}"
        return f"<rational necklace of {self._owner.p + 1} pearls, which lie in {field}>"

    def _repr_svg_(self) -> str:
        return self._owner._pictures[self._point][self._index]


class RationalPoint(Passed):
    """A point of X(K), on the curve itself or, at j = 0 and 1728, perhaps on a twist."""

    def __init__(self, owner: Computed, index: int) -> None:
        entry = owner.data["points"][index]
        self._owner = owner
        self._index = index
        self.is_twisted: bool = entry["twist"] is not None
        """Whether only a twist of the curve has its necklaces."""
        self.curve: list[str] = list((entry["twist"] or owner.data)["curve"])
        """The a-invariants of the curve that has them."""
        self.cm: str | None = entry["cm"]
        """The CM divisor that holds it, such as `-67`, if there is one."""
        number = len((entry["twist"] or entry)["necklaces"])
        self.necklaces = [RationalNecklace(owner, index, k) for k in range(number)]
        """Its necklaces that are rational on that curve."""

    def sage(self) -> Sage:
        """Build that curve over K."""
        return self._owner._sage_field.curve(self.curve)

    def _origin(self) -> Origin:
        origin = self._owner._origin()
        return origin._replace(text=_curve_text(self.curve)) if self.is_twisted else origin

    def _numbered(self) -> tuple[Origin, int]:
        """Give the curve whose points were listed, and the number of this one among them."""
        origin, data = self._owner._origin(), self._owner.data
        # A text such as `cm:-3` names one point, and `compute` lists all above its j.
        text = origin.text if data["discriminant"] is None else _curve_text(data["curve"])
        return origin._replace(text=text, picks=True), self._index + 1

    def __repr__(self) -> str:
        notes = f", CM {self.cm}" * bool(self.cm) + ", on a twist" * self.is_twisted
        necklaces = counted(len(self.necklaces), "necklace")
        return f"<rational point of X_ns^+({self._owner.p}): {necklaces}{notes}>"

    def _repr_svg_(self) -> str:
        return self.necklaces[0]._repr_svg_()


class Computed(Result):
    """The rational points of X above the j-invariant of a curve. It is true if there is one."""

    _saved = (*Result._saved, "_own", "_extras")
    _own: Sage = None

    @cached
    def points(self) -> list[RationalPoint]:
        """The rational points."""
        return [RationalPoint(self, index) for index in range(len(self.data["points"]))]

    @cached
    def necklaces(self) -> list[RationalNecklace]:
        """The necklaces that are rational on the given model."""
        return [x for point in self.points if not point.is_twisted for x in point.necklaces]

    @property
    def reason(self) -> str | None:
        """Why there is no point, if there is none."""
        return self.data.get("reason")

    def show(self, format: str = "text", *, kernels: bool = False, quotients: bool = False) -> str:
        """Write the answer as `text`, `full`, `json`, `gp` or `sage`, with the extras asked for."""
        return self._answer.show(str(format), bool(kernels), bool(quotients))

    def _origin(self) -> Origin:
        points = self._question["compute"]["points"]
        return Origin(points["texts"][0], points, self._own)

    @cached
    def _extras(self) -> dict[str, Any]:
        return {}

    def _with(self, extra: str) -> Data:
        if extra not in self._extras:
            self._extras[extra] = read(self._answer, "json", **{extra: True})
        return dict(self._extras[extra])

    @cached
    def _pictures(self) -> list[list[str]]:
        return list(read(self._answer, "parts"))

    @cached
    def _sage_field(self) -> NumberField:
        return NumberField(self.data["field"], self._own)

    def __bool__(self) -> bool:
        return self.reason is None

    def __str__(self) -> str:
        return self.reason or self.show()

    def __repr__(self) -> str:
        points = counted(len(self.points), "rational point")
        necklaces = counted(len(self.necklaces), "necklace")
        return f"<{points} of X_ns^+({self.p}), with {necklaces} on this model>"


def _curve_text(a_invariants: list[str]) -> str:
    return f"[{', '.join(a_invariants)}]"


def rational_point(given: object, p: SupportsIndex) -> RationalPoint | None:
    """Find the point of X_ns^+(p) that `given` is, if it is a point or necklace of `compute`."""
    if isinstance(given, RationalNecklace):
        given = given._owner.points[given._point]
    if not isinstance(given, RationalPoint):
        return None
    if given._owner.p != _input.natural(p, "p"):
        raise ValueError(f"{given!r} does not lie on X_ns^+({p})")
    return given


def compute(
    p: SupportsIndex,
    curve: Curve,
    *,
    field: str | Sage = None,
    gamma: Gamma | None = None,
    cert: Folder | None = None,
) -> Computed:
    """Find the rational necklaces and points of a curve over a number field (Algorithm 1).

    If there is none, the lists of the result are empty and it has the `reason`. `cert` names an
    archive in which bounds on the number of points are proved; then a curve with no point raises
    `NoSuchObject`, after the proof is written. If the number of points is not proved, the partial
    proof is kept and `PastLimit` is raised. The result or the exception has the `certificate`.

    >>> compute(3, [-3, 6]).necklaces
    [<rational necklace of 4 pearls, which lie in a field of degree 8>]
    """
    reader, level = _input.Reader(), _input.level(p, gamma)
    question = {"compute": {"level": level, "points": reader.points([curve], field)}}
    own = reader.sage_field
    if own is None and reader.origins and field is None:
        own = reader.origins[0].sage_field
    try:
        answer = ask(question, cert=cert)
    except NoSuchObject as absence:
        if cert is not None:
            raise
        data = {
            "p": level["p"],
            "points": [],
            "necklaces": [],
            "reason": str(absence),
            "witness": absence.witness,
        }
        return Computed(question, data=data, _own=own)
    return proved(Computed(question, answer, _own=own), answer)
