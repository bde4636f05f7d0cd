"""Bounds on the points above one j in a number field."""

from .archive import Archive, record
from .case import Section
from .claims import Json
from .levels import list_of_records

THREE, FIVE = "v3/rational_points-p3", "v3/rational_points-p5"


def term(coefficient: int, *exponents: int) -> Json:
    return {"coefficient": coefficient, "exponents": list(exponents)}


def cases(s: Section) -> None:
    list_of_records(s, record(FIVE, j=["46", "0"]), record(FIVE, j=["110592/37"]))
    fields(s)
    bounds(s)
    lower(s)

    # Repeated records are false, but so many of them are not past a limit.
    s.check("Limits: more than 2,500 records are allowed")
    a = record(FIVE, j=["110592/37"])
    s.false("many-records-repeated", a.pinned().file().put(records=[a.get()] * 2501))


def fields(s: Section) -> None:
    a = record(FIVE, j=["110592/37"])
    s.check("`field` has a degree, coprime coefficients and a positive leading one; `j` fits it")
    s.false("field-constant", a.put(field=["1"], j=[]))
    s.false("field-not-primitive", a.put(field=["0", "2"]))
    s.false("field-negative", a.put(field=["0", "-1"]))
    s.false("field-with-leading-zero", a.put(field=["0", "1", "0"]))
    s.false("j-too-long", a.append("j", "0"))

    def over(field: list[int], q: int) -> Archive:
        """Takes a field whose polynomial is irreducible mod q, and has the root 0 mod 29."""
        factors = {"q": q, "exponent": 1, "factors": [[str(c % q) for c in field]]}
        j = a.get("j") + ["0"] * (len(field) - 2)
        return a.put(field=[str(c) for c in field], j=j, irreducible=factors)

    twelve = over([29, 2, 0, 1] + [0] * 8 + [1], 2)
    s.true("degree-12", twelve)
    s.malformed("degree-13", over([-29, -1] + [0] * 11 + [1], 13))

    quartic = record(THREE, field=["1", "0", "0", "0", "1"]).without("curves.json")
    quartic = quartic.put(by_cm=False, least=0)
    b = quartic.inside("irreducible")
    s.check("`irreducible` is null exactly in degree 1")
    s.true("reducible-mod-every-prime", b)
    s.false("irreducible-missing", quartic.put(irreducible=None))
    s.false(
        "irreducible-not-needed",
        a.put(irreducible={"q": 2, "exponent": 1, "factors": [["0", "1"]]}),
    )
    s.check("`factors` are monic and reduced mod a prime power, with product G")
    s.false("factors-mod-composite", b.put(q=25, exponent=2))
    s.false("exponent-zero", b.put(exponent=0))
    s.false("factor-not-reduced", b.add("factors/1/0", 625))
    s.false("factor-negative", b.add("factors/0/0", -625))
    s.false("factor-not-monic", b.append("factors/1", "0"))
    s.false("product", b.put(exponent=5))
    s.check("mod q the factors are irreducible, and increase")
    s.false("factor-reducible", b.put(factors=[["1", "0", "0", "0", "1"]]))
    s.false("factors-out-of-order", b.swap("factors"))
    s.check("no product of some of the factors can divide G")
    s.false("factors-too-coarse", b.put(exponent=3, factors=[["57", "0", "1"], ["68", "0", "1"]]))
    split = b.put(factors=[["1", "1"], ["624", "1"]]).at(quartic.place)
    s.false(
        "field-reducible", split.put(field=["-1", "0", "1"], j=["1728", "0"]).set("upper/root", 1)
    )
    s.check("Limits: `field`, `j` and `irreducible`")
    s.past_limit("coefficient", a.set("field/0", "29" + "0" * 99))
    s.past_limit("denominator", twelve.put(j=[f"1/1{i:019990}" for i in range(12)]))
    s.past_limit("q-of-factors", b.put(q=(1 << 20) + 7))
    s.past_limit("exponent-of-factors", b.put(exponent=5462))


def bounds(s: Section) -> None:
    empty, a = record(FIVE, j=["110592/37"]), record(FIVE, j=["46", "0"])
    s.check("`upper` is a prime of K")
    for q in (3, 5, 9):
        s.false(f"q-is-{q}", empty.set("upper/q", q))
    s.false("root-not-a-root", a.set("upper/root", 5))
    s.false("root-not-reduced", a.add("upper/root", 11))
    double = a.put(field=["-11", "0", "1"]).set("upper/root", 0)
    s.false(
        "root-not-simple",
        double.put(irreducible={"q": 3, "exponent": 1, "factors": [["1", "0", "1"]]}),
    )
    s.check("there j is integral, and is 0 or 1728 only if it is so in K")
    s.false("j-not-integral", empty.set("upper/q", 37))
    for name, j in [("0", "11"), ("1728", "1739")]:
        s.false(f"j-is-{name}-only-mod-q", a.put(j=[j, "0"], most=2).set("upper/traces", [0, 0]))
    s.check("`traces` and `scalars` are those of the reduced j, and `most` is its fibre")
    s.false("trace-negated", a.set("upper/traces", [-4]))
    counts = record("v1/counts-p5", q=31)
    upper = {
        "q": 31,
        "root": 0,
        "traces": counts.get("traces/6"),
        "scalars": [counts.get("scalars/2")],
    }
    witnessed = empty.put(j=["6"], upper=upper)
    s.true("witness", witnessed)
    s.false("witness-left-out", witnessed.set("upper/scalars", []))
    s.false("witness-not-needed", a.set("upper/scalars", upper["scalars"]))
    s.false("most-too-small", a.put(most=0))
    s.false("most-too-large", a.put(most=2))
    s.check("with `by_cm`, `least` counts the CM points above j, and `lower` is null")
    cm = record(FIVE, j=["0"])
    s.true("by-cm", cm)
    s.false("by-cm-too-few", cm.put(least=1))
    s.false("by-cm-for-other-j", a.put(by_cm=True, least=1) | cm.without(cm.file().place))
    split = cm.put(j=["1728"], least=0, most=4).set("upper/traces", [0, 0])
    s.false("by-cm-with-no-point", split)
    s.false("by-cm-with-lower", above_1728().put(by_cm=True) | cm.without(cm.file().place))
    s.check("otherwise `least` is the number of values")
    s.false("least-without-lower", a.put(least=1))
    s.false("least-too-small", record(THREE, j=["8", "0"]).put(least=0))
    s.check("Limits: q in `upper`")
    s.past_limit("q-of-upper", empty.set("upper/q", 20_011))


def with_lower(base: Archive, model: list[str], q: int, basis: list[int], value: str) -> Archive:
    w, x1, x2, y2 = basis
    torsion = {"modulus": [0, 1], "twist": [w], "points": [[[x1], [1]], [[x2], [y2]]]}
    witness = {"model": [[c] for c in model], "gamma": [1, 2], "q": q, "root": 0}
    witness |= {"torsion": torsion, "function": [term(1, 0, 1, 1)], "values": [[value]]}
    return base.without("curves.json").put(by_cm=False, lower=witness)


def above_1728() -> Archive:
    return with_lower(record(THREE, j=["1728"]), ["1", "0"], 37, [30, 3, 10, 3], "0")


def twisted_at_13(u: int) -> Archive:
    """The point above j = -3375 for p = 13, on the twist by some u that is 1 mod 1327."""
    model, value = [str(-35 * u**2), str(-98 * u**3)], str(-93012192 * u**2)
    base = record(FIVE, j=["-3375"]).level(13)
    return with_lower(base, model, 1327, [943, 24, 29, 148], value)


def lower(s: Section) -> None:
    top = record(THREE, j=["8", "0"])
    a = top.inside("lower")

    def valued(*values: list[str]) -> Archive:
        return top.put(least=len(values)).set("lower/values", list(values))

    s.check("`lower` has a model with invariant j, a generator, and a prime of good reduction")
    s.true("lower", a)
    s.false("model-of-other-j", top.add("j/0", 23))
    s.false("model-too-short", a.drop("model/0/1"))
    s.false("model-singular", a.put(model=[["0", "0"]] * 2))
    s.false("lower-gamma", a.put(gamma=[0, 1]))
    s.false("lower-q-composite", a.put(q=95))
    s.false("lower-root", a.put(root=44))
    s.check("`torsion` is a basis in degree 1")
    s.false("lower-modulus", a.set("torsion/modulus", [1, 1]))
    s.false("lower-twist", a.set("torsion/twist", [80]))
    s.false("lower-dependent-points", a.set("torsion/points/1", a.get("torsion/points/0")))
    s.check("`function` has terms, with non-zero coefficients and increasing exponents")
    s.false("no-terms", a.put(function=[]))
    s.false("coefficient-zero", a.append("function", term(0, 1, 1, 1)))
    s.false("exponents-repeated", a.put(function=[term(2, 0, 1, 1), term(-1, 0, 1, 1)]))
    s.check("the automorphisms keep each term")
    base = record(THREE, j=["1728"]).put(j=["0"]).set("upper/traces", [0, 0])
    above_0 = with_lower(base, ["0", "1"], 31, [1, 0, 3, 11], "-648")
    s.true("above-0", above_0.set("lower/function", [term(1, 0, 0, 3)]))
    s.true("above-1728", above_1728())
    # On these curves the sum of the x-coordinates is 0, so the new term changes no value.
    s.false("weight-above-0", above_0.set("lower/function", [term(1, 0, 0, 1), term(1, 0, 0, 3)]))
    s.false(
        "weight-above-1728",
        above_1728().set("lower/function", [term(1, 0, 0, 1), term(1, 0, 1, 1)]),
    )
    s.check("each of the increasing `values` is taken on exactly one orbit, to the full precision")
    own = a.get("values/0")
    near = [str(97**16), own[1]]
    s.false("no-values", valued())
    s.false("value-repeated", valued(own, own))
    s.false("value-too-long", valued([*own, "0"]))
    s.false("value-of-no-orbit", valued(["1", own[1]]))
    s.false("value-of-every-orbit", valued(["0", "16"]).set("lower/function", [term(1, 0, 0, 0)]))
    s.false("value-right-to-16-digits", valued(near))
    s.false("value-right-to-100-digits", valued([str(97**100), own[1]]))
    s.false("values-of-one-orbit", valued(own, near))
    # Over Q(w) with w^2 + w + 1 = 0, all three points above j = 8 are rational.
    three = valued(["-77400", "-154800"], ["-77400", "123840"], ["201240", "123840"])
    factors = {"q": 5, "exponent": 1, "factors": [["1", "1", "1"]]}
    upper = {"q": 7, "root": 2, "traces": [3], "scalars": []}
    three = three.put(field=["1", "1", "1"], most=3, irreducible=factors, upper=upper)
    three = three.set("lower/root", 35)
    s.true("three-values", three)
    s.false("values-out-of-order", three.swap("lower/values", 1, 2))
    s.false("values-out-of-order-in-theta", three.swap("lower/values"))
    s.check("Limits: p, q, terms, exponents and precision in `lower`")
    large = record(FIVE, j=["110592/37"]).put(least=1, most=1, lower=above_1728().get("lower"))
    s.past_limit("p-of-lower", large.level(53))
    s.past_limit("q-of-lower", a.put(q=(1 << 20) + 7))
    s.past_limit("terms", a.put(function=[term(1, 0, i // 9, i % 9) for i in range(65)]))
    s.past_limit("exponent", a.put(function=[term(1, 0, 1, 25)]))
    s.past_limit(
        "precision", record(FIVE, field=["-2", "0", "1"]).set("lower/values/0/0", "1" * 8000)
    )
    # Here q^k has over 4,300 digits, which is more than Python prints by default.
    s.true("high-precision", twisted_at_13(1 + (1327 << 100)))
    # This is true as well, and k bits(q) is below 2^19.
    s.past_limit("precision-times-p-squared", twisted_at_13(1 + (1327 << 2500)))
