"""Torsion points of a curve E, which an archive gives on a quadratic twist of E."""

from collections.abc import Sequence
from dataclasses import dataclass

from archive_decoding import Record
from finite_fields import coordinates, read_element, read_field
from refusal import Refusal, require
from sage_names import EllipticCurve, Sage


@dataclass
class Torsion:
    """Points on a Weierstrass model of the twist of E by w. Its x-coordinate is w times E's."""

    twist: Sage
    w: Sage
    points: list[Sage]

    @property
    def field(self) -> Sage:
        """The field of the points."""
        return self.twist.base_field()

    def x(self, R: Sage) -> Sage:
        """Give the x-coordinate on E of a point of the twist."""
        return R[0] / self.w

    def require_basis(self, p: int) -> None:
        """Check that the points are a basis of E[p]."""
        require(len(self.points) == 2, "a basis does not have two points")
        P, Q = self.points
        require((p * P).is_zero() and (p * Q).is_zero(), "a torsion point does not have order p")
        require(P.weil_pairing(Q, p) != 1, "the torsion points are dependent")


def read_curve(field: Sage, invariants: Sequence[Sage]) -> Sage:
    """Build an elliptic curve from [A, B], or from its five a-invariants."""
    try:
        return EllipticCurve(field, list(invariants))
    except ArithmeticError as error:
        raise Refusal("the curve is singular") from error


def read_points(record: Record, twist: Sage, x_scale: Sage, y_scale: Sage) -> list[Sage]:
    """Read the points, and scale them onto the Weierstrass model of the twist."""
    field, points = twist.base_field(), []
    for x, y in record.points:
        X, Y = x_scale * read_element(x, field), y_scale * read_element(y, field)
        require(twist.is_on_curve(X, Y), "a torsion point is not on the curve")
        points.append(twist(X, Y))
    return points


def degree_of_sign(c: Sage) -> int:
    """Give the least r > 0 with c^r = 1 or -1, for c in F_p*."""
    return int((c**2).multiplicative_order())


def read_torsion(record: Record, E: Sage, degree: int) -> Torsion:
    """Read points on w y^2 = x^3 + Ax + B, in the extension of this degree of E's prime field."""
    require(len(record.modulus) == degree + 1, f"the torsion field does not have degree {degree}")
    field = read_field(record.modulus, E.base_field().order())
    w = read_element(record.twist, field)
    require(w != 0, "the twist is zero")
    twist = EllipticCurve(field, [w**2 * field(E.a4()), w**3 * field(E.a6())])
    points = read_points(record, twist, w, w**2)

    y = [R[1] / w**2 for R in points]
    require(y and y[0] == 1, "the first torsion point does not have y = 1")
    if len(y) > 1:
        require(coordinates(y[1]) < coordinates(-y[1]), "the second torsion point has y >= -y")
    return Torsion(twist, w, points)


def read_general_torsion(record: Record, field: Sage, invariants: Sequence[Sage]) -> Torsion:
    """Read points on y^2 + hy = f + delta (h^2 + 4f), which is a twist in any characteristic."""
    a1, a2, a3, a4, a6 = invariants
    delta = read_element(record.twist, field)
    w = 1 + 4 * delta
    require(w != 0, "the twist has 1 + 4 delta = 0")
    c2, c4, c6 = w * a2 + delta * a1**2, w * a4 + 2 * delta * a1 * a3, w * a6 + delta * a3**2
    twist = EllipticCurve(field, [a1, c2, w * a3, w * c4, w**2 * c6])
    return Torsion(twist, w, read_points(record, twist, w, w))
