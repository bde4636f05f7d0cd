"""The primes at which two CM divisors meet."""

from .archive import record
from .case import Section
from .levels import list_of_records


def cases(s: Section) -> None:
    ramified = record("v3/meetings-p5", primes=[29])
    conductor = record("v3/meetings-p5", primes=[3])
    a = record("v3/meetings-p5", primes=[11])
    list_of_records(s, ramified, a)

    s.check("p is an odd prime")
    for p in (1, 2, 9):
        s.false(f"p-is-{p}", a.put(points=["-3", "-11"], primes=[]).level(p))

    s.check("`points` are two different divisors, in order")
    s.false("points-out-of-order", a.swap("points"))
    s.false("same-divisor", a.put(points=["-7", "-7"], primes=[]))
    s.false("ramified-before-heegner", a.put(points=["-3r", "-3"], primes=[]))
    s.check("a divisor has a negative discriminant in which p is inert, or is -3r for p = 5 and 7")
    for name, point in [("no-discriminant", "-2"), ("p-splits", "-4"), ("p-ramifies", "-15")]:
        s.false(name, a.put(points=[point, "-23"], primes=[]))
    s.false("second-divisor-splits", a.put(points=["-7", "-24"], primes=[]))
    s.false("ramified-at-11", a.put(points=["-3r", "-4"], primes=[]).level(11))
    s.check("a name has one spelling")
    s.malformed("name-with-leading-zero", a.set("points/0", "-023"))
    s.malformed("name-without-sign", a.set("points/0", "23"))

    s.check("`primes` has every l at which the divisors meet, and no other, in increasing order")
    several = a.put(points=["-67", "-163"], primes=[2, 3])
    s.true("two-primes", several)
    s.true("no-primes", a.put(points=["-3", "-7"], primes=[]))
    s.true("conductor", conductor)
    s.false("prime-left-out", a.put(primes=[]))
    s.false("prime-of-conductor-left-out", conductor.put(primes=[]))
    s.false("prime-of-ramified-left-out", ramified.put(primes=[]))
    s.false("prime-invented", a.put(primes=[11, 23]))
    s.false("prime-is-p", a.put(primes=[5, 11]))
    s.false("prime-repeated", a.repeat("primes"))
    s.false("primes-out-of-order", several.swap("primes"))

    s.check("Limits: p, and |D| in `meetings`")
    s.true("largest-p", a.put(points=["-3", "-8"], primes=[]).level(509))
    s.past_limit("p", a.put(points=["-3", "-7"], primes=[]).level(521))
    s.past_limit("discriminant", a.put(points=["-3", "-5003"], primes=[]).level(17))

    # Repeated records are false, so the status tells whether the limit refused them first.
    s.check("Limits: 100,000 records")
    file = a.pinned().file()
    s.false("most-records-repeated", file.put(records=[a.get()] * 100_000))
    s.past_limit("records", file.put(records=[a.get()] * 100_001))
