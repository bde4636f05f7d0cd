"""Points and CM divisors modulo a prime, and whether two meet there."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, SupportsIndex, overload

from . import _input
from ._input import Curve, Folder, Gamma, Prime, Sage
from ._point import ClosedPoint, Necklace, Point, closed_points
from ._rational import RationalPoint, rational_point
from ._result import Data, Drawn, ask, cached, counted, read


class Divisor(Drawn):
    """A Heegner divisor of class number above one, mod l. `compare` says where two meet."""

    @cached
    def divisor(self) -> list[ClosedPoint]:
        """Its closed points."""
        return closed_points(self.data)

    @property
    def degree(self) -> int:
        """Its degree, the class number."""
        return sum(closed.degree * closed.multiplicity for closed in self.divisor)

    def sage(self) -> list[tuple[Sage, int]]:
        """Build one conjugate of each closed point, as `((curve, kernels), multiplicity)`."""
        return [(closed.point._sage_point(), closed.multiplicity) for closed in self.divisor]

    def __repr__(self) -> str:
        points = counted(len(self.divisor), "closed point")
        return f"<divisor of degree {self.degree} on X_ns^+({self.p}) mod {self.l}: {points}>"


class CommonPoint(NamedTuple):
    """A closed point that two divisors share."""

    point: Point
    """One of its conjugates."""
    degree: int
    """The degree of its field over F_l."""
    multiplicities: tuple[int, int]
    """Its multiplicity in the first divisor, and in the second."""


class Comparison(Drawn):
    """Whether two points or CM divisors meet modulo a prime. It is true if they do."""

    _saved = (*Drawn._saved, "_parts")

    @property
    def meet(self) -> bool:
        """Whether they have a point in common. Two points meet when they are equal."""
        return bool(self.data["meet"])

    @cached
    def common(self) -> list[CommonPoint]:
        """The closed points that they share."""
        whole = self._parts[0] if self._parts else self.data
        return [
            CommonPoint(
                Point._within(whole, entry), entry["degree"], tuple(entry["multiplicities"])
            )
            for entry in self.data["common"]
        ]

    @cached
    def points(self) -> list[Point]:
        """The two points, or none if a class number is above one."""
        return [Point._within(part, {}) for part in self._parts]

    @property
    def reason(self) -> str | None:
        """For two points, what decided, such as `different_j`, `quotients` or `kernels`."""
        return self.data.get("reason")

    @cached
    def _parts(self) -> list[Data]:
        return list(read(self._answer, "parts"))

    def __bool__(self) -> bool:
        return self.meet

    def __repr__(self) -> str:
        verdicts = ("distinct", "equal") if self.reason else ("disjoint", "meet")
        return f"<comparison on X_ns^+({self.p}) mod {self.l}: {verdicts[self.meet]}>"


def reduce(
    p: SupportsIndex,
    prime: Prime,
    point: Curve,
    *,
    field: str | Sage = None,
    necklace: SupportsIndex | None = None,
    gamma: Gamma | None = None,
    cert: Folder | None = None,
) -> Point | Divisor:
    """Reduce a point or a CM divisor modulo a prime (Algorithms 2 and 3).

    The prime is a number l, a pair (l, g), a Sage ideal or a text. If the curve has several
    rational points, `necklace=K` picks `compute(p, point).points[K - 1]`. The result is a
    `Divisor` for `cm:D` of class number above one. `NoSuchObject` says that X has no such point.

    The point can be a point or a necklace of `compute`. One that is already reduced at this prime
    is returned as it is. For a rational CM point, `cert` names an archive in which its fibre is
    also proved.

    >>> reduce(5, 13, "cm:-67").j
    5
    """
    choice = _input.choice(necklace)
    if isinstance(point, Point | Necklace):
        if cert is not None:
            raise ValueError("a certificate needs a rational CM point, not its reduction")
        reduced = _already_reduced(p, prime, point, field, choice)
        _require_own_gamma(reduced, gamma)
        return reduced
    question = _reduction(p, prime, point, field, choice, gamma)
    answer = ask(question, cert=cert)
    return (Point if answer.is_point() else Divisor)(question, answer)


@overload
def compare(
    first: Point | Necklace | Divisor, second: Point | Necklace | Divisor, /
) -> Comparison: ...
@overload
def compare(
    p: SupportsIndex,
    prime: Prime,
    first: Curve,
    second: Curve,
    *,
    field: str | Sage = None,
    necklace: Sequence[SupportsIndex | None] = (None, None),
    gamma: Gamma | None = None,
    cert: Folder | None = None,
) -> Comparison: ...
def compare(
    p: SupportsIndex | Point | Necklace | Divisor,
    prime: Prime,
    first: Curve = None,
    second: Curve = None,
    *,
    field: str | Sage = None,
    necklace: Sequence[SupportsIndex | None] = (None, None),
    gamma: Gamma | None = None,
    cert: Folder | None = None,
) -> Comparison:
    """Say whether two points are equal modulo a prime, or two CM divisors meet (Algorithm 4).

    The arguments are as for `reduce`, with a pair for `necklace`. For two CM points or divisors,
    `cert` names an archive in which the answer is also proved. Two results that are already
    reduced need no level and no prime: `compare(first, second)`.

    >>> compare(5, 7, "cm:-7", "cm:-163")
    <comparison on X_ns^+(5) mod 7: equal>
    """
    if isinstance(p, Point | Necklace | Divisor):
        if first is not None or second is not None:
            raise ValueError("give compare(p, prime, first, second), or two reduced points alone")
        first, second = p, prime
        reduced = p._point if isinstance(p, Necklace) else p
        p, prime = reduced.p, reduced.l
    elif first is None and second is None:
        raise ValueError("give compare(p, prime, first, second), or two reduced points alone")
    choices = [_input.choice(k) for k in _input.pair(necklace, "necklace")]
    if isinstance(first, Point | Necklace) or isinstance(second, Point | Necklace):
        if cert is not None:
            raise ValueError("a certificate needs two rational CM points, not their reductions")
        return _compare_reduced(p, prime, [first, second], field, choices, gamma)
    place, choices = _place(p, prime, [first, second], field, choices, gamma)
    question = {"compare": {**place, "choices": choices}}
    return Comparison(question, ask(question, cert=cert))


def _require_own_gamma(point: Point, gamma: Gamma | None) -> None:
    given = _input.level(point.p, gamma)["gamma"]
    if given is not None and tuple(c % point.p for c in given) != point.gamma:
        raise ValueError(f"{point!r} is already threaded with gamma = {point.gamma}")


def _compare_reduced(
    p: SupportsIndex,
    prime: Prime,
    points: list[Curve],
    field: str | Sage,
    choices: list[int | None],
    gamma: Gamma | None,
) -> Comparison:
    """Compare two of which one is a point over a finite field, by reducing the other."""
    questions = []
    for point, choice in zip(points, choices, strict=True):
        if isinstance(point, Point | Necklace):
            reduced = _already_reduced(p, prime, point, field, choice)
            questions.append({"restore": reduced.data})
        else:
            questions.append(_reduction(p, prime, point, field, choice, gamma))
    question = {"compare_reduced": questions}
    return Comparison(question, ask(question))


def _already_reduced(
    p: SupportsIndex, prime: Prime, given: Point | Necklace, field: str | Sage, choice: int | None
) -> Point:
    point = given._point if isinstance(given, Necklace) else given
    _require_place(p, prime, point, field)
    if choice is not None:
        raise ValueError(f"{point!r} is one point already; leave out `necklace`")
    origin, ideal = point._question.get("reduce"), _input.Reader().prime(prime)
    if origin is not None and isinstance(ideal, str) and ideal != origin["prime"]:
        there = ask({"reduce": {**origin, "prime": ideal}})
        if not there.is_same_point(point._comparable):
            raise ValueError(f"{point!r} was reduced at another prime above {point.l}")
    return point


def _require_place(p: SupportsIndex, prime: Prime, reduced: Drawn, field: str | Sage) -> None:
    """Refuse a result that lies on another X, or in another characteristic."""
    if reduced.p != _input.natural(p, "p"):
        raise ValueError(f"{reduced!r} does not lie on X_ns^+({p})")
    reader = _input.Reader()
    l = reader.prime(prime[0] if isinstance(prime, list | tuple) and prime else prime)
    if isinstance(l, str):
        l = read(ask({"characteristic": {"prime": l, "points": reader.points([], field)}}))
    if reduced.l != l:
        raise ValueError(
            f"{reduced!r} is already reduced mod {reduced.l}, and has no value mod {l}"
        )


def _reduction(
    p: SupportsIndex,
    prime: Prime,
    point: Curve,
    field: str | Sage,
    choice: int | None,
    gamma: Gamma | None,
) -> Data:
    place, choices = _place(p, prime, [point], field, [choice], gamma)
    return {"reduce": {**place, "choice": choices[0]}}


def _place(
    p: SupportsIndex,
    prime: Prime,
    points: list[Curve],
    field: str | Sage,
    choices: list[int | None],
    gamma: Gamma | None,
) -> tuple[Data, list[int | None]]:
    """Write points and a prime, with the number that picks each point above its curve."""
    level = _input.level(p, gamma)
    points, choices = list(points), list(choices)
    for i, given in enumerate(points):
        if isinstance(given, Divisor):
            _require_place(p, prime, given, field)
            points[i] = given._question["reduce"]["points"]["texts"][0]
        elif (point := rational_point(given, p)) is not None:
            if choices[i] is not None:
                raise ValueError(f"{point!r} is one point already; leave out `necklace`")
            points[i], choices[i] = point._numbered()
            level["gamma"] = _gamma_for(point, level["gamma"])
    reader = _input.Reader()
    place = {"level": level, "prime": reader.prime(prime)}
    return {**place, "points": reader.points(points, field)}, choices


def _gamma_for(point: RationalPoint, gamma: list[int] | None) -> list[int]:
    """Choose a gamma under which the point keeps its number."""
    owner = point._owner
    own: list[int] = owner.data["gamma"]
    if gamma is None:
        return own
    if len(owner.points) > 1 and [c % owner.p for c in gamma] != own:
        raise ValueError(f"{point!r} was computed with gamma = {own}, and the rest has {gamma}")
    return gamma
