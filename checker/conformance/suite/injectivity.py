"""The fibres of an injectivity file, and their torsion points.

A file cannot leave out a fibre, so most checks are reached through a comparison, whose fibre
obeys the same rules.
"""

from fractions import Fraction

from .archive import CURVES, Archive, record, whole
from .case import Section


def fibre(l: int, j: int, *names: str) -> Archive:
    """A comparison of two points for p = 5, placed at its fibre."""
    full = record("v1/injectivity-p5", l=l, j=j).get()
    points = [point for point in full["points"] if point["name"] in names]
    pair = next(pair for pair in full["pairs"] if pair["points"] == list(names))
    a = record("v1/comparisons-p5").put(l=l, points=list(names), j=[j, j])
    a = a.put(equal=bool(pair["collision"]), fibre=full | {"points": points, "pairs": [pair]})
    return a.inside("fibre")


def verdict(archive: Archive, collision: object) -> Archive:
    """Changes the collision, and the verdict of the comparison with it."""
    changed = archive.set("pairs/0/collision", collision)
    return changed.file().set("records/0/equal", collision is not None)


def twisted(archive: Archive, u: int) -> Archive:
    """Twists the CM curve of discriminant -7 by u. The file of curves stays true."""
    curve = archive.at(f"{CURVES}/curves/2")
    a, b = (int(c) for c in curve.get("model"))
    curve = curve.put(model=[str(a * u**2), str(b * u**3)])
    curve = curve.edit("endomorphisms/0/kernel/0", lambda x: [str(Fraction(c) * u) for c in x])
    return curve.at(archive.place)


def cases(s: Section) -> None:
    obligations(s)
    curve_and_torsion(s)
    points(s)
    pairs(s)


def obligations(s: Section) -> None:
    a = whole("v1/injectivity-p7")
    s.check("p >= 5, and `records` has exactly the fibres, in order")
    s.true("alone", a)
    s.false("p-is-3", a.put(records=[]).level(3))
    s.false("no-records", a.put(records=[]))
    s.false("first-fibre-left-out", a.drop("records/0"))
    s.false("last-fibre-left-out", a.drop("records/-1"))
    s.false("fibre-repeated", a.repeat("records"))
    s.false("fibres-out-of-order", a.pinned().swap("records"))
    s.check("`version` is 1")
    s.malformed("version", a.put(version=2))
    first = a.inside("records/0")
    s.check("`points` has each CM point of the fibre, and `pairs` each pair, in order")
    for name in ("-3r", "-163"):
        fewer = first.put(
            points=[point for point in first.get("points") if point["name"] != name],
            pairs=[pair for pair in first.get("pairs") if name not in pair["points"]],
        )
        s.false(f"point{name}-left-out", fewer)
    s.false("points-out-of-order", first.swap("points"))
    s.false("pair-left-out", first.drop("pairs/-1"))
    s.false("pairs-out-of-order", first.pinned().swap("pairs"))
    s.check("every fibre of the file is checked")
    s.false("last-fibre-altered", a.add("records/-1/xi", 1, 7))
    hidden = [pair | {"collision": None} for pair in first.get("pairs")]
    s.false("collisions-hidden", first.put(pairs=hidden))


def curve_and_torsion(s: Section) -> None:
    a, zero = fibre(13, 5, "-7", "-8"), fibre(11, 0, "-3", "-67")
    s.check("`model` is non-singular with invariant j, and `trace` is 0")
    s.true("fibre", a)
    s.false("model-not-reduced", a.add("model/1", 13))
    s.false("model-with-other-j", a.put(model=[1, 1]))
    s.false("model-singular", zero.put(model=[0, 0]))
    s.false("trace", a.put(trace=2))
    s.check("`gamma` is irreducible and of order p^2 - 1, and `xi` is its cross-ratio")
    s.false("gamma-not-reduced", a.add("gamma/0", 5))
    s.false("gamma-reducible", a.put(gamma=[3, 2], xi=2))
    # Twice gamma is another generator, with the same necklaces.
    twice = a.put(gamma=[2, 3])
    for row in ("0/turn/0", "0/turn/1", "1/turn/0", "1/turn/1"):
        twice = twice.times(f"points/{row}", 2, 5)
    s.true("other-gamma", twice)
    s.false("gamma-of-small-order", a.put(gamma=[1, 1], xi=0))
    s.false("xi", a.add("xi", 1, 5))
    s.check("`theta` is irreducible, and `embedding` is a root of it")
    s.false("theta-reducible", a.put(theta=[3, 2]))
    s.false("theta-not-reduced", a.add("theta/0", 13))
    s.false("embedding-not-a-root", a.put(embedding=[1, 0, 0, 0]))
    s.false("embedding-too-long", a.append("embedding", 0))

    t = a.inside("torsion")
    s.check("Torsion points: `modulus` is monic, irreducible and of the derived degree")
    s.false("modulus-of-other-degree", t.put(modulus=[2, 0, 1]))
    s.false("modulus-not-monic", t.times("modulus", 2, 13))
    s.false("modulus-not-reduced", t.add("modulus/0", 13))
    s.false("modulus-reducible", t.put(modulus=[10, 0, 7, 0, 1]))
    s.check("Torsion points: `twist` is not zero, and `points` lie on the twist")
    s.false("twist-zero", t.put(twist=[0, 0, 0, 0]))
    s.false("twist-altered", t.add("twist/0", 1, 13))
    s.false("point-off-the-curve", t.add("points/1/1/3", 1, 13))
    s.false("point-not-reduced", t.add("points/1/0/0", 13))
    s.check("Torsion points: the first has y = 1, and the second y < -y (form)")
    # Doubling each y and dividing the twist by 4 gives the same basis.
    scaled = t.times("points/0/1", 2, 13).times("points/1/1", 2, 13).times("twist", 10, 13)
    s.false("first-y", scaled)
    s.false("both-y-negated", t.times("points/0/1", -1, 13).times("points/1/1", -1, 13))
    s.false("second-y", t.times("points/1/1", -1, 13))
    s.check("Torsion points: a basis is two independent points of order p")
    s.false("one-point", t.drop("points/1"))
    s.false("three-points", t.repeat("points"))
    s.false("dependent-points", t.set("points/1", t.get("points/0")))
    flex = [[0, 0], [1, 0]]
    order_3 = zero.inside("torsion").put(twist=[zero.get("model/1"), 0], points=[flex, flex])
    s.false("points-of-order-3", order_3)

    s.check("`pearls` are the p + 1 monic kernel polynomials, by label")
    s.false("pearl-left-out", a.drop("pearls/-1"))
    s.false("pearl-repeated", a.repeat("pearls"))
    s.false("pearl-with-leading-zero", a.append("pearls/2", [0, 0]))
    s.false("pearl-not-monic", a.edit("pearls/2", lambda h: [[-c % 13 for c in x] for x in h]))
    s.false("pearl-not-reduced", a.add("pearls/2/0/1", 13))
    s.false("pearl-altered", a.add("pearls/5/0/1", 1, 13))
    s.false("pearls-out-of-order", a.swap("pearls", 1, 2))
    s.check("Limits: `pearls` and `points` of a fibre, and `points` of a `torsion`")
    s.past_limit("pearls", a.put(pearls=[a.get("pearls/0")] * 514))
    s.past_limit("points", a.put(points=[a.get("points/0")] * 17))
    s.past_limit("pairs", a.put(pairs=a.get("pairs") * 129))
    s.past_limit("torsion-points", t.put(points=[t.get("points/0")] * 5))


def points(s: Section) -> None:
    both = fibre(13, 5, "-7", "-8")
    a, other = both.inside("points/0"), both.get("points/1")
    s.check("`sqrt_d` is a square root of D, and fixes the reduction")
    s.false("sqrt-d-not-a-root", a.put(sqrt_d=other["sqrt_d"]))
    s.false("sqrt-d-negated", a.times("sqrt_d", -1, 13))
    s.true("l-divides-d", fibre(7, 6, "-7", "-28"))
    s.check("the reduced CM curve is non-singular")
    s.true("cm-curve-twisted", twisted(a, 14))
    s.false("cm-curve-singular", twisted(a, 13).put(isomorphism=[0, 0]))
    # The curve has good reduction, but this model of it does not.
    s.false("cm-model-not-minimal", twisted(a, 13**2))
    s.check("`isomorphism` gives the reduced CM curve, and is the least (form)")
    s.false("isomorphism-zero", a.put(isomorphism=[0, 0]))
    s.false("isomorphism-wrong-on-b", a.times("isomorphism", 5, 13))
    s.false("isomorphism-wrong-on-a", a.times("isomorphism", 3, 13))
    s.false("isomorphism-not-least", a.times("isomorphism", -1, 13))
    s.check("`degree` is that of the first endomorphism of degree prime to l")
    s.false("degree", fibre(13, 5, "-7", "-163").set("points/1/degree", 43))
    s.check("`matrix` is that of psi, and has two different eigenvalues")
    s.false("matrix-not-reduced", a.add("matrix/0/0", 5))
    s.false("matrix-scalar", a.put(matrix=[[2, 0], [0, 2]]))
    s.false("matrix-negated", a.times("matrix/0", -1, 5).times("matrix/1", -1, 5))
    s.false("matrix-shifted", a.add("matrix/0/0", 1, 5).add("matrix/1/1", 1, 5))
    same = {"automorphism": [1, 0], "permutation": list(range(6))}
    stolen = a.put(turn=other["turn"], necklace=other["necklace"])
    s.false(
        "matrix-of-other-point", verdict(stolen.put(matrix=other["matrix"]).at(both.place), same)
    )
    s.check("`turn` has gamma's polynomial, and commutes or anticommutes with the matrix")
    s.false("turn-not-reduced", a.add("turn/1/1", 5))
    s.false("turn-negated", a.times("turn/0", -1, 5).times("turn/1", -1, 5))
    s.false("turn-of-other-point", verdict(stolen.at(both.place), same))
    ramified = fibre(11, 0, "-3r", "-67")
    heegner = fibre(11, 0, "-3", "-67").get("points/0")
    s.false(
        "turn-commutes-for-3r", verdict(ramified.set("points/0", heegner | {"name": "-3r"}), None)
    )
    s.check("`necklace` has each label once, starts with 0 (form) and follows the turn")
    s.false("necklace-too-short", a.drop("necklace/-1"))
    s.false("necklace-twice-round", a.edit("necklace", lambda n: n * 2))
    s.false("necklace-label-repeated", a.set("necklace/1", 0))
    s.false("necklace-label-too-large", a.add("necklace/1", 6))
    s.false("necklace-rotated", a.edit("necklace", lambda n: n[1:] + n[:1]))
    s.false("necklace-reversed", a.edit("necklace", lambda n: n[:1] + n[:0:-1]))
    s.false("necklace-cross-ratio", a.swap("necklace", 1, 2))
    s.false(
        "necklace-of-other-point", verdict(a.put(necklace=other["necklace"]).at(both.place), same)
    )


def pairs(s: Section) -> None:
    apart, met = fibre(13, 5, "-7", "-8"), fibre(13, 5, "-8", "-163")
    s.check("a pair has the two names")
    s.false("pair-names", apart.swap("pairs/0/points"))
    s.check("`collision` is null only if no automorphism matches the necklaces")
    s.false("collision-hidden", verdict(met, None))
    s.false("collision-hidden-at-1728", verdict(fibre(7, 6, "-43", "-67"), None))
    at_zero = record("v1/comparisons-p5", l=11).inside("fibre")
    s.false("collision-hidden-at-0", verdict(at_zero, None))
    reflected = record("v1/comparisons-p5", points=["-7", "-163"]).inside("fibre")
    s.false("collision-hidden-by-reflection", verdict(reflected, None))
    s.check("`automorphism` is one, and `permutation` is the rotation or reflection that it gives")
    s.false(
        "collision-invented",
        verdict(apart, {"automorphism": [1, 0], "permutation": list(range(6))}),
    )
    first, second = (apart.get(f"points/{i}/necklace") for i in (0, 1))
    shuffle = [second.index(label) for label in first]
    s.false(
        "permutation-not-dihedral", verdict(apart, {"automorphism": [1, 0], "permutation": shuffle})
    )
    s.false("permutation-empty", verdict(apart, {"automorphism": [1, 0], "permutation": []}))
    s.false(
        "permutation-rotated", met.edit("pairs/0/collision/permutation", lambda n: n[1:] + n[:1])
    )
    s.false("not-an-automorphism", met.set("pairs/0/collision/automorphism", [12, 0]))
    s.false("other-automorphism", at_zero.set("pairs/0/collision/automorphism", [1, 0]))
