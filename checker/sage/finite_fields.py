"""Finite fields F_l[z]/(modulus), their elements and the maps between them."""

from collections.abc import Callable, Sequence
from functools import cache

from necklace import residues
from refusal import Refusal, require
from sage_names import GF, Sage

Embedding = Callable[[Sage], Sage]


def require_prime(l: Sage, p: int, least: int = 2) -> None:
    """Check that l is a prime, from the least on, other than the level."""
    is_good = l >= least and l != p and l.is_prime()
    require(is_good, f"{l} is not a prime, at least {least}, other than p")


def read_field(modulus: Sequence[int], l: int) -> Sage:
    """Build the field of a monic irreducible polynomial, which in degree 1 must be z."""
    require(len(modulus) >= 2 and modulus[-1] == 1, "a modulus is constant or not monic")
    f = GF(l)["x"](residues(modulus, l))
    if f.degree() == 1:
        require(f[0] == 0, "a modulus of degree 1 is not [0, 1]")
        return GF(l)
    require(f.is_irreducible(), "a modulus is reducible")
    return GF(l ** f.degree(), "z", modulus=f, check_irreducible=False)


def read_element(values: Sequence[int], field: Sage) -> Sage:
    """Read an element from its coordinates on the powers of z."""
    l, n = field.characteristic(), field.degree()
    if len(values) != n or max(values) >= l:
        raise Refusal(f"an element of a field is not {n} residues mod {l}")
    return evaluate(values, field.gen())


def coordinates(element: Sage) -> list[int]:
    """Write an element as the archive does."""
    return [int(c) for c in element.polynomial().padded_list(element.parent().degree())]


def read_embedding(values: Sequence[int], modulus: Sequence[int], field: Sage) -> Embedding:
    """Read a root of the modulus in this field, and give the map that takes z to that root."""
    root = read_element(values, field)
    require(evaluate(modulus, root) == 0, "the image of a generator is no root of its polynomial")
    return cache(lambda element: evaluate(coordinates(element), root))


def evaluate(coefficients: Sequence[Sage], x: Sage) -> Sage:
    """Evaluate a polynomial, which takes less time than Sage needs to build one."""
    value = x.parent().zero()
    for coefficient in reversed(coefficients):
        value = value * x + coefficient
    return value


def roots_of_unity(field: Sage, n: int) -> list[Sage]:
    """List the solutions of x^n = 1."""
    return list((field["x"].gen() ** n - 1).roots(multiplicities=False))
