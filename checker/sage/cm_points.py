"""The rational CM points of X = X_ns^+(p), and their names (trust.md, step 2)."""

from functools import cache
from typing import NamedTuple

from necklace import all_turns, axis, reflects
from refusal import require
from sage_names import GF, kronecker_symbol, matrix

DISCRIMINANTS = (-3, -4, -7, -8, -11, -12, -16, -19, -27, -28, -43, -67, -163)


class Name(NamedTuple):
    """The point or divisor with |D| = size. Names compare as the format orders them."""

    size: int
    is_ramified: bool = False

    @property
    def D(self) -> int:
        """The discriminant."""
        return -self.size

    def __repr__(self) -> str:
        return f"{self.D}r" if self.is_ramified else str(self.D)


Pair = tuple[Name, Name]
RAMIFIED = Name(3, is_ramified=True)
ALL_NAMES = sorted([RAMIFIED, *(Name(-D) for D in DISCRIMINANTS)])


def is_discriminant(D: int) -> bool:
    """Say whether D is the discriminant of an imaginary quadratic order."""
    return D < 0 and D % 4 in (0, 1)


def is_heegner(name: Name, p: int) -> bool:
    """Say whether this names a Heegner divisor of X: an order in which p is inert."""
    return not name.is_ramified and is_discriminant(name.D) and kronecker_symbol(name.D, p) == -1


def is_divisor(name: Name, p: int) -> bool:
    """Say whether this names a Heegner divisor of X, or its point -3r."""
    return p in (5, 7) if name == RAMIFIED else is_heegner(name, p)


@cache
def cm_points(p: int) -> tuple[Name, ...]:
    """List the Heegner points of class number one and, for p = 5 and 7, the point -3r."""
    names = tuple(name for name in ALL_NAMES if is_divisor(name, p))
    if p in (5, 7):
        for D in DISCRIMINANTS:
            confirm_points_above(p, D, [name for name in names if name.D == D])
    return names


def rational_cm_points(p: int) -> list[Name]:
    """List all rational CM points. For p = 3 there are three more, above the cubes j(D)."""
    return sorted([*cm_points(p), *([Name(3), Name(8), Name(11)] if p == 3 else [])])


def confirm_points_above(p: int, D: int, names: list[Name]) -> None:
    """Try every necklace on O/pO, to see that the rational points above j(D) are the named ones.

    A rational point is an orbit under the automorphisms that (O/pO)* and conjugation preserve.
    """
    t = D % 2
    w = matrix(GF(p), [[0, (D - t) // 4], [1, t]])  # (t + sqrt D)/2 on the basis 1, w
    conjugation = matrix(GF(p), [[1, t], [0, -1]])
    galois = [conjugation, *(a + w for a in range(p) if (a + w).is_invertible())]
    automorphisms = [w**i for i in range({-3: 3, -4: 2}.get(D, 1))]

    turns = list(all_turns(p))
    rational = set()
    for H in turns:
        orbit = frozenset(axis(u * H * ~u) for u in automorphisms)
        if all(axis(g * H * ~g) in orbit for g in galois):
            rational.add(orbit)
    reflected = frozenset(axis(H) for H in turns if reflects(w, H))
    named = {reflected if name.is_ramified else frozenset([axis(w)]) for name in names}
    require(rational == named, f"the CM points of discriminant {D} are not {names}")


def norm_mod(name: Name, l: int) -> int:
    """Give |D| after reduction mod l, which drops the power of l from the conductor."""
    d, square = name.size, int(l) ** 2
    while d % square == 0 and is_discriminant(-d // square):
        d //= square
    return d


def is_family(pair: Pair, l: int) -> bool:
    """Say whether two Heegner divisors have one order mod l, and so meet for every p."""
    first, second = pair
    return RAMIFIED not in pair and norm_mod(first, l) == norm_mod(second, l)
