"""Rational necklaces."""

import json
from fractions import Fraction
from pathlib import Path

from .archive import Archive, holding, record
from .case import Section
from .levels import list_of_records


def at_prime(archive: Archive, q: int) -> Archive:
    """Takes another auxiliary prime, with its true trace and a root of d if there is one."""
    j, d = int(archive.get("j")), int(archive.get("d"))
    a, b = 3 * j * (1728 - j), 2 * j * (1728 - j) ** 2
    affine = sum((y * y - x**3 - a * x - b) % q == 0 for x in range(q) for y in range(q))
    root = next((x for x in range(q) if (x * x - d) % q == 0), 0)
    return archive.put(q=q, trace=q - affine, sqrt_d=root)


def cases(s: Section) -> None:
    a, five = record("v1/necklaces-p3", j="-216"), record("v3/necklaces-p5")
    list_of_records(s, a, record("v1/necklaces-p3", j="1/8"))
    s.check("`j` is not 0 or 1728, `gamma` is a generator and `d` is negative")
    s.false("j-is-0", a.put(j="0"))
    s.false("j-is-1728", a.put(j="1728"))
    s.false("gamma-of-small-order", a.put(gamma=[0, 1]))
    s.false("gamma-not-reduced", a.add("gamma/0", 3))
    s.false("d-positive", a.put(d="4"))
    s.false("d-zero", a.put(d="0"))
    s.check("`polynomial` is Phi_p(j, x)")
    s.false("polynomial-of-other-j", a.add("j", 5))
    s.false("polynomial-right-only-mod-q", a.add("polynomial/0", 5))
    s.false("polynomial-with-leading-zero", a.append("polynomial", "0"))
    s.check("`turn` has p + 1 coefficients, and f(R/f') = 0")
    s.false("turn-too-long", a.append("turn", ["0", "0"]))
    s.false("turn-too-short", a.drop("turn/-1"))
    s.false("turn-right-only-mod-q", a.add("turn/0/0", 5))
    s.false("turn-right-only-mod-q-in-sqrt-d", a.add("turn/3/1", 5))
    s.false("d-right-only-mod-q", a.add("d", -5))

    s.check("`q` is a prime >= 5, not p, and prime to d and the denominators")
    for q in (2, 5, 49):
        s.false(f"q-is-{q}", at_prime(five, q))
    s.false("q-divides-denominator", a.set("turn/3/1", "1/5"))
    # The same turn, written with sqrt(-25).
    scaled = a.edit("turn", lambda turn: [[x, str(Fraction(y) / 5)] for x, y in turn])
    s.false("q-divides-d", scaled.put(d="-25", sqrt_d=0))
    s.check("mod q, j is not 0 or 1728")
    s.false("j-is-1728-mod-q", at_prime(five, 7))
    s.check("`trace` is that of the standard curve, and a^2/q = t^2/n")
    s.false("trace-negated", a.edit("trace", lambda trace: -trace))
    s.false("frobenius-of-order-3", at_prime(five, 11))
    s.false("supersingular", at_prime(five, 13))
    # For p = 3 and 5 all generators have the same t^2/n. For p = 7 it is 5, as here, or 6.
    file = json.loads(Path(__file__).with_name("necklaces-p7.json").read_bytes())
    seven = holding("v3/necklaces-p7", file).inside("records/0")
    s.true("p-is-7", seven)
    s.true("gamma-of-same-class", seven.put(gamma=[2, 5]))
    s.false("gamma-of-other-class", seven.put(gamma=[2, 3]))
    s.check("`sqrt_d` is a root of d, with which the turn is Frobenius, and else its inverse")
    s.false("sqrt-d-not-a-root", a.put(sqrt_d=1))
    s.false("sqrt-d-not-reduced", a.add("sqrt_d", 5))
    s.false("sqrt-d-negated", a.put(sqrt_d=3))
    identity = [[str((i - 4) * int(c)), "0"] for i, c in enumerate(a.get("polynomial")[:4])]
    s.false("turn-is-the-identity", a.put(turn=identity))
    s.false("turn-not-the-inverse", a.add("turn/0/0", -2).add("turn/0/1", 1))

    s.check("Limits: p, j, q, and the sizes of the turn and d")
    s.past_limit("p", a.level(29))
    s.past_limit("j", a.put(j="1" * 401))
    s.past_limit("q", a.put(q=(1 << 20) + 7))
    s.past_limit("turn", a.add("turn/0/0", 5 << 400))
    s.past_limit("denominator", a.set("turn/3/1", "5/" + "1" * 10_000))
    s.past_limit("d", a.add("d", -5 << 400))
