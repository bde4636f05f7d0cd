"""The 13 curves, under a comparison that uses nothing but the j of -7."""

from .archive import CURVES, load, record
from .case import Section


def cases(s: Section) -> None:
    a = record("v1/comparisons-p5", points=["-7", "-7"])
    a = a.plus(CURVES, load("v3/curves")).at(CURVES)
    curve = {row["d"]: a.inside(f"curves/{i}") for i, row in enumerate(a.get("curves"))}
    s.check("`version` is 1")
    s.malformed("version", a.put(version=2))
    s.check("one entry for each discriminant, in order")
    s.false("last-left-out", a.drop("curves/-1"))
    s.false("last-repeated", a.repeat("curves"))
    s.false("out-of-order", a.swap("curves", 3, 4))
    s.false("other-d", curve[-8].put(d=-20))

    s.check("`j` is the invariant of a non-singular model, and the 13 values differ")
    s.false("singular", curve[-8].put(model=["0", "0"]).set("endomorphisms/0/kernel/0", ["0", "0"]))
    # j(-8) becomes -8000, and the differences follow it.
    other = curve[-8].put(j="-8000").at(CURVES)
    j = {row["d"]: int(row["j"]) for row in other.get("curves")}
    for i, row in enumerate(a.get("differences")):
        if -8 in row["d"]:
            other = other.set(f"differences/{i}/factors", factors(j[row["d"][0]] - j[row["d"][1]]))
    s.false("other-j", other)
    root = {"degree": 3, "alpha": ["0", "1/2"], "kernel": [["0", "0"], ["1", "0"]]}
    s.false("same-j", curve[-12].put(j="0", model=["0", "1"], endomorphisms=[root]))
    s.check("the models for j = 0 and 1728 are [0, 1] and [1, 0] (form)")
    s.false("twist-of-0", curve[-3].put(model=["0", "2"]))
    s.false("twist-of-1728", curve[-4].put(model=["-1", "0"]))

    s.check("one endomorphism of degree at most 3, or two of increasing, coprime degrees above 3")
    s.false("no-endomorphism", curve[-8].put(endomorphisms=[]))
    s.false("one-large-degree", curve[-19].drop("endomorphisms/1"))
    s.false("two-small-degrees", curve[-3].repeat("endomorphisms"))
    s.false("degrees-decrease", curve[-19].swap("endomorphisms"))
    s.false("degrees-not-coprime", curve[-19].drop("endomorphisms/1").repeat("endomorphisms"))
    s.false("three-endomorphisms", curve[-19].repeat("endomorphisms"))
    psi = curve[-8].inside("endomorphisms/0")
    s.check("`degree` is the norm of alpha, and is 2 or odd")
    s.false("degree-not-the-norm", psi.put(degree=3))
    even = curve[-16].inside("endomorphisms/0")
    s.false("degree-4", even.put(degree=4, alpha=["0", "1/2"]))
    s.check("`alpha` is (t + sqrt D)/2 with t >= 0 and t = D mod 2")
    unit = curve[-3].inside("endomorphisms/0")
    s.false("alpha-negative-t", unit.put(alpha=["-1/2", "1/2"]))
    s.false("alpha-conjugate", psi.put(alpha=["0", "-1/2"]))
    s.false("alpha-rational", unit.put(alpha=["1", "0"]))
    s.false("alpha-parity", unit.put(alpha=["0", "1/2"]))
    s.check("`kernel` is monic of degree floor(n/2), and satisfies the identity")
    s.false("kernel-not-monic", psi.put(kernel=[["-8", "0"], ["2", "0"]]))
    s.false("kernel-with-leading-zero", psi.append("kernel", ["0", "0"]))
    s.false("kernel-altered", psi.set("kernel/0/0", "-3"))
    s.false("kernel-of-conjugate", curve[-7].set("endomorphisms/0/kernel/0/1", "1/2"))
    s.false("last-kernel-altered", curve[-163].set("endomorphisms/1/kernel/0/1", "1"))

    s.check("`differences` has the 78 pairs, in order")
    s.false("difference-left-out", a.drop("differences/-1"))
    s.false("differences-out-of-order", a.swap("differences"))
    s.false("difference-of-other-pair", a.swap("differences/0/d"))
    s.check("`factors` has increasing primes, positive exponents and the right product")
    for name, wrong in [
        ("factor-left-out", [[2, 6]]),
        ("factor-composite", [[2, 6], [27, 1]]),
        ("factor-one", [[1, 1], [2, 6], [3, 3]]),
        ("factors-out-of-order", [[3, 3], [2, 6]]),
        ("factor-repeated", [[2, 3], [2, 3], [3, 3]]),
        ("exponent-zero", [[2, 6], [3, 3], [5, 0]]),
        ("exponent-too-large", [[2, 6], [3, 4]]),
    ]:
        s.false(name, a.set("differences/0/factors", wrong))

    s.check("Limits: strings in `curves`, and the degree and denominator of an endomorphism")
    s.past_limit("string", curve[-8].put(j="1" * 1001))
    s.past_limit("degree", curve[-16].set("endomorphisms/1/degree", 65))
    s.past_limit("denominator", psi.set("kernel/0/0", f"1/{1 << 64}"))


def factors(n: int) -> list[list[int]]:
    """Trial division up to 10^6, which leaves a prime for the numbers here."""
    n, found = abs(n), []
    for prime in range(2, 10**6):
        if prime * prime > n:
            break
        exponent = 0
        while n % prime == 0:
            n, exponent = n // prime, exponent + 1
        if exponent:
            found.append([prime, exponent])
    return [*found, [n, 1]] if n > 1 else found
