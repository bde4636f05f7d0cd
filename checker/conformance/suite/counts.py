"""Numbers of points over finite fields."""

from .archive import record
from .case import Section
from .levels import list_of_records


def cases(s: Section) -> None:
    a = record("v1/counts-p5", q=7)
    b = record("v1/counts-p5", q=31).put(fibres=[])
    list_of_records(s, a, record("v1/counts-p5", q=11))
    s.check("`q` is a prime, at least 5 and not p")
    for q in (0, 3, 5, 9):
        s.false(f"q-is-{q}", a.put(q=q, count=q + 1, fibres=[], traces=[[0]] * q))
    s.check("`count` is the sum of the fibres and the cusps")
    s.true("cusps-and-scalars", b)
    s.false("count", a.add("count", 1))
    s.false("cusps-left-out", b.add("count", -2))
    s.check("`fibres` has #X_j for increasing j")
    s.false("fibre", a.add("fibres/0/1", 1))
    s.false("fibre-not-reduced", a.add("fibres/0/0", 7))
    s.false("fibre-repeated", a.pinned().repeat("fibres"))
    s.false("fibres-out-of-order", record("v1/counts-p5", q=11).pinned().swap("fibres"))
    s.check("`traces` has those of the standard curves, for each j")
    s.false("trace-negated", a.edit("traces/1/0", lambda trace: -trace))
    s.false("traces-out-of-order", a.swap("traces/0"))
    s.false("twist-left-out", a.drop("traces/0/-1"))
    s.false("last-j-left-out", a.drop("traces/-1"))
    s.false("j-too-many", a.repeat("traces"))

    s.check("`scalars` has one witness for each curve that needs one, in order")
    s.false("witness-left-out", b.drop("scalars/-1"))
    s.false("witness-repeated", b.repeat("scalars"))
    s.false("witnesses-out-of-order", b.swap("scalars"))
    s.false("witness-with-other-j", b.add("scalars/2/j", 1))
    s.false("witness-with-other-index", b.add("scalars/0/index", 1))
    s.check("a modulus of degree 1 is [0, 1] (form)")
    s.false("modulus", b.set("scalars/0/torsion/modulus", [1, 1]))
    s.check("a scalar has a basis; any other witness has one point, of order exactly p^v")
    # A scalar fixes 10 necklaces. Two of the six curves above j = 0 have one, and j = 6 has none.
    hidden = b.add("count", -2)
    for i in (0, 1):
        hidden = hidden.set(f"scalars/{i}/scalar", False).drop(f"scalars/{i}/torsion/points/1")
    s.false("scalar-hidden", hidden)
    cyclic = b.inside("scalars/2")
    invented = b.add("count", 10).inside("scalars/2").put(scalar=True)
    s.false("scalar-with-one-point", invented)
    s.false("scalar-of-order-25", invented.repeat("torsion/points"))
    s.false("generator-repeated", cyclic.repeat("torsion/points"))
    s.false("generator-off-the-curve", cyclic.add("torsion/twist/0", 1, 31))
    a4, a6 = 3 * 6 * 1722, 2 * 6 * 1722**2
    on_twist = next(x for x in range(31) if pow((x**3 + a4 * x + a6) * 10, 15, 31) == 30)
    fifth = next(x for x in range(31) if division_5(x, a4, a6) % 31 == 0)
    for name, x in [("generator-on-other-twist", on_twist), ("generator-of-order-5", fifth)]:
        torsion = {"modulus": [0, 1], "twist": [(x**3 + a4 * x + a6) % 31], "points": [[[x], [1]]]}
        s.false(name, cyclic.put(torsion=torsion))
        if x == fifth:
            s.false(
                "scalar-with-dependent-points",
                invented.put(torsion=torsion).repeat("torsion/points"),
            )
    s.check("Limits: q of a count")
    s.past_limit("q", a.put(q=20_011))


def division_5(x: int, a: int, b: int) -> int:
    """The fifth division polynomial of y^2 = x^3 + ax + b, at x."""
    third = 3 * x**4 + 6 * a * x**2 + 12 * b * x - a**2
    fourth = x**6 + 5 * a * x**4 + 20 * b * x**3 - 5 * a**2 * x**2 - 4 * a * b * x - 8 * b**2 - a**3
    return 32 * (x**3 + a * x + b) ** 2 * fourth - third**3
