"""The search for a ternary form with two roots that give one necklace (trust.md, "by forms")."""

from math import gcd, isqrt

from cm_points import RAMIFIED, Pair, norm_mod
from sage_names import GF, ZZ


def candidate_primes(pair: Pair) -> list[int]:
    """List the primes that divide D1 D2 or a positive (D1 D2 - t^2)/4. No other l can occur."""
    product = pair[0].D * pair[1].D
    numbers = [(product - t**2) // 4 for t in range(product % 2, isqrt(product - 1) + 1, 2)]
    return sorted({int(l) for n in [product, *numbers] for l in ZZ(n).prime_divisors()})


def square_roots(a: int, m: int) -> list[int]:
    """List the square roots of a modulo the prime power m."""
    if m > 100 and ZZ(m).is_prime():
        residue = GF(m)(a)
        return [int(residue.sqrt()), -int(residue.sqrt())] if residue.is_square() else []
    return [u for u in range(m) if (u * u - a) % m == 0]


def has_form(c: int, d: int, g: int, h: int) -> bool:
    """Solve u^2 = -d and v^2 = -g mod 4c with uv = h mod 2c, at one prime of 4c at a time."""
    for prime, exponent in ZZ(4 * c).factor():
        m = int(prime**exponent)
        us, vs = square_roots(-d, m), square_roots(-g, m)
        if not any((u * v - h) % gcd(m, 2 * c) == 0 for u in us for v in vs):
            return False
    return True


def has_roots(d: int, e: int, t: int, s: int, c: int) -> bool:
    """Look for roots x = (1, 0, 0) and y = (r, s, 0), of norms d and e, with G(x, y) = t."""
    for r in range(s):
        h, h_remainder = divmod(t - r * d, s)
        g, g_remainder = divmod(e - r * r * d - 2 * r * s * h, s * s)
        if gcd(r, s) == 1 and h_remainder == g_remainder == 0 and has_form(c, d, g, h):
            return True
    return False


def is_sporadic(pair: Pair, l: int, p: int) -> bool:
    """Say whether some form of discriminant l has independent roots that make the pair meet."""
    l, p = int(l), int(p)
    d, e = (norm_mod(name, l) for name in pair)
    for t in range(isqrt(d * e - 1) + 1):
        n, remainder = divmod(d * e - t * t, 4 * l)  # n = c s^2
        if remainder != 0:
            continue
        for s in range(1, isqrt(n) + 1):
            same_necklace = (t if RAMIFIED in pair else s) % p == 0
            if same_necklace and n % (s * s) == 0 and has_roots(d, e, t, s, n // (s * s)):
                return True
    return False
