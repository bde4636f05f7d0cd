"""The zeta function over a prime field."""

from __future__ import annotations

from typing import SupportsIndex

from ._input import Sage, natural
from ._result import Result, ask
from ._sage import library


class Zeta(Result):
    """The zeta function of X over F_l, which is L(T)/((1 - T)(1 - lT))."""

    @property
    def l(self) -> int:
        """The prime of reduction."""
        return int(self.data["l"])

    @property
    def genus(self) -> int:
        """The genus g of X."""
        return int(self.data["genus"])

    @property
    def polynomial(self) -> list[int]:
        """The 2g + 1 coefficients of L, from the constant term 1 up."""
        return [int(c) for c in self.data["polynomial"]]

    @property
    def jacobian(self) -> int:
        """The number of points of the Jacobian over F_l, which is L(1)."""
        return int(self.data["jacobian"])

    @property
    def factors(self) -> list[tuple[int, int]]:
        """The prime factors of that number that were cheap to find, with their exponents."""
        return [(prime, exponent) for prime, exponent in self.data["factors"]]

    @property
    def cofactor(self) -> int:
        """What is left of that number. It is 1 if the factors are complete."""
        return int(self.data["cofactor"])

    def sage(self) -> Sage:
        """Build L as a polynomial in T over the integers."""
        return library().ZZ["T"](self.polynomial)

    def __repr__(self) -> str:
        return f"<zeta function of X_ns^+({self.p}) over F_{self.l}, of genus {self.genus}>"


def zeta(p: SupportsIndex, l: SupportsIndex) -> Zeta:
    """Compute the genus of X, its L-polynomial over F_l, and the order of its Jacobian there.

    >>> zeta(13, 2).jacobian
    41
    """
    question = {"zeta": {"p": natural(p, "p"), "l": natural(l, "l")}}
    return Zeta(question, ask(question))
