"""Whole fibres over any finite field."""

from .archive import Archive, record
from .case import Section
from .levels import list_of_records


def fibre(l: int, j: int) -> Archive:
    return record("v3/fibres-p5", l=l, j=[j])


def cases(s: Section) -> None:
    list_of_records(s, record("v3/fibres-p3", l=5), record("v3/fibres-p3", l=7))
    curve_and_torsion(s)
    points(s)
    cm_points(s)


def curve_and_torsion(s: Section) -> None:
    a = fibre(13, 5)
    s.check("`l` is a prime other than p")
    s.false("l-is-p", record("v3/fibres-p3", l=5).level(5))
    s.false("l-composite", a.put(l=15))
    s.check("each modulus is monic and irreducible, and in degree 1 it is [0, 1] (form)")
    s.false("modulus-of-degree-1", a.put(modulus=[1, 1], generator=[12, 0]))
    s.false("modulus-constant", a.put(modulus=[1]))
    s.false(
        "modulus-reducible", record("v3/fibres-p7", l=2).put(modulus=[0, 1, 1], generator=[0, 0])
    )
    for name, place in [("isogeny", "isogeny_modulus"), ("torsion", "torsion/modulus")]:
        s.false(f"{name}-modulus-not-monic", a.times(place, 2, 13))
    s.false("isogeny-modulus-reducible", a.put(isogeny_modulus=[12, 0, 1]))
    s.false("torsion-modulus-reducible", a.set("torsion/modulus", [10, 0, 7, 0, 1]))
    s.check("`generator` and `embedding` are roots")
    s.false("generator", a.put(generator=[1, 0]))
    s.false("embedding", a.put(embedding=[1, 0, 0, 0]))
    s.check("`curve` is non-singular, with invariant `j`")
    s.false("curve-singular", fibre(2, 0).put(curve=[[0]] * 5))
    s.false("curve-not-reduced", a.add("curve/4/0", 13))
    s.false("other-j", record("v3/fibres-p5", j=[0, 1]).put(j=[1, 1]))
    s.false("j-too-long", a.append("j", 0))
    s.check("`gamma` is a generator")
    s.false("gamma", record("v3/fibres-p5", j=[0, 1]).put(gamma=[1, 1]))
    s.check("`torsion` is a basis on a twist for which 1 + 4 delta is not zero")
    s.false("twist-degenerate", a.set("torsion/twist", [3, 0, 0, 0]))
    s.false("twist-altered", fibre(2, 0).add("torsion/twist/0", 1, 2))
    s.false("point-off-the-curve", a.add("torsion/points/1/1/0", 1, 13))
    s.false("one-point", a.drop("torsion/points/1"))
    s.false("three-points", a.repeat("torsion/points"))
    s.false("dependent-points", a.set("torsion/points/1", a.get("torsion/points/0")))
    s.false("points-of-order-3", record("v3/fibres-p3", l=7).level(5))
    s.check("`pearls` are the p + 1 monic kernel polynomials over L, by label")
    s.false("pearl-left-out", a.drop("pearls/-1"))
    s.false("pearl-not-monic", a.set("pearls/0/2", [1, 1]))
    s.false("pearl-altered", a.add("pearls/5/0/0", 1, 13))
    s.false("pearls-out-of-order", a.swap("pearls"))
    s.check("Limits: l, q, the degree of a field, `automorphisms` and `cm`")
    s.past_limit("l", a.put(l=(1 << 20) + 7))
    s.past_limit("q", fibre(2, 0).put(modulus=[1, 0, 0, 1] + [0] * 27 + [1]))
    s.past_limit("degree", a.set("torsion/modulus", [2] + [0] * 645 + [1]))
    # Here 31 * 322 <= 10,000 < 31 * 323, and n^3 bits(l) is far below its limit.
    large = record("certs/fibres-p31", l=2).inside("torsion")
    s.false("largest-p-times-degree", large.put(modulus=[1] + [0] * 321 + [1]))
    s.past_limit("p-times-degree", large.put(modulus=[1] + [0] * 322 + [1]))
    s.past_limit("automorphisms", fibre(2, 0).repeat("automorphisms"))
    s.past_limit("cm", a.put(cm=[a.get("cm/0")] * 17))


def points(s: Section) -> None:
    s.check("`automorphisms` has all of them, in increasing order")
    for l, j in [(2, 0), (3, 0), (11, 0), (7, 6), (13, 5)]:
        s.false(f"automorphism-left-out-mod-{l}", fibre(l, j).drop("automorphisms/-1"))
    a = fibre(7, 6)
    s.false("automorphisms-out-of-order", a.swap("automorphisms"))
    s.false("automorphism-repeated", a.set("automorphisms/1", a.get("automorphisms/0")))
    s.false("automorphism-scale", a.set("automorphisms/1/scale", [2, 0]))
    s.false("automorphism-shift", a.set("automorphisms/1/shift", [1, 0]))

    # No CM point reduces to the first point of this fibre.
    a = fibre(13, 5)
    s.check("`points` has one necklace in each rational orbit, in increasing order")
    fewer = a.drop("points/0").edit("cm", lambda cm: [x | {"point": x["point"] - 1} for x in cm])
    s.false("point-left-out", fewer)
    s.false("point-repeated", a.repeat("points"))
    swapped = a.swap("points").set("cm/2/point", 0).set("cm/3/point", 0)
    s.false("points-out-of-order", swapped)
    empty = record("v3/fibres-p5", j=[0, 1])
    s.true("no-points", empty)
    s.false("point-not-rational", empty.put(points=[a.get("points/0")]))
    three = record("v3/fibres-p3", l=7)
    # For p = 3 and j = 0 all three necklaces are in one orbit.
    necklaces = [
        {"turn": [[0, 1], [1, 1]], "necklace": [0, 1, 2, 3]},
        {"turn": [[2, 2], [1, 2]], "necklace": [0, 1, 3, 2]},
    ]
    s.false("orbit-twice", three.put(points=necklaces))
    s.check("each point has a turn with gamma's polynomial, and its necklace")
    first = a.inside("points/0")
    s.false("turn-negated", first.times("turn/0", -1, 5).times("turn/1", -1, 5))
    s.false("turn-of-other-point", first.put(turn=a.get("points/1/turn")))
    s.false("necklace-rotated", a.edit("points/3/necklace", lambda n: n[1:] + n[:1]))


def cm_points(s: Section) -> None:
    a, two, three = fibre(13, 5), fibre(2, 0), fibre(3, 0)
    s.check("`cm` has each rational CM point above j, in order")
    s.false("cm-left-out", a.drop("cm/-1"))
    s.false("cm-3r-left-out", fibre(11, 0).drop("cm/1"))
    s.false("cm-3-left-out-at-3", record("v3/fibres-p3", l=7).put(cm=[]))
    s.false("cm-out-of-order", a.pinned().swap("cm"))
    s.false("cm-repeated", a.pinned().repeat("cm"))
    s.check("`point` is the index of the reduction")
    s.false("other-point-by-isogeny", a.set("cm/0/point", 0))
    s.false("other-point-by-combination", two.set("cm/2/point", 1))
    s.false("other-point-for-3r", fibre(11, 0).set("cm/1/point", 0))
    s.false("no-such-point", fibre(2, 1).set("cm/1/point", 1))
    s.false("no-such-point-at-3", record("v3/fibres-p3", l=7).set("cm/0/point", 1))
    s.check("an entry has exactly the witness that it needs")
    frobenius = fibre(3, 2).inside("cm/0")
    s.false("no-combination", two.set("cm/0/combination", None))
    s.false("no-frobenius", frobenius.put(frobenius=None))
    s.false("no-isogeny", a.set("cm/0/isogeny", None))
    s.false("two-witnesses", a.set("cm/0/combination", [1]))

    def mod_2(index: int, z: int, one: int) -> Archive:
        """Automorphism 0 is a sixth root of unity z, and automorphism 4 is the identity."""
        return two.set(f"cm/{index}/combination", [z, 0, 0, 0, one] + [0] * 7)

    s.check("`combination` has trace 0 or 1 (form), and generates the order and no larger one")
    s.false("combination-too-long", three.append("cm/0/combination", 0))
    s.false("combination-trace", mod_2(0, 1, 1))
    s.false("combination-discriminant", mod_2(0, 2, -1))
    s.false("combination-divisible-by-3", mod_2(4, 3, -1).set("cm/4/point", 1))
    halved = three.set("cm/3/combination", [1, 2, 0, 0, 0, 0])
    s.false("combination-divisible-by-2", halved.set("cm/3/point", 2))
    s.check("`frobenius` makes an endomorphism")
    s.false("frobenius-shift", frobenius.set("frobenius/shift/0", 1))
    s.false("frobenius-scale", frobenius.set("frobenius/scale/0", 2))
    s.check("`isogeny` has a root of D, an isomorphism and the matrix of psi")
    psi = a.inside("cm/0/isogeny")
    s.false("isogeny-sqrt-d", psi.put(sqrt_d=[1, 0]))
    s.false("isogeny-scale-zero", psi.put(scale=[0, 0]))
    s.false("isogeny-scale", psi.times("scale", -1, 13))
    s.false("isogeny-matrix-scalar", psi.put(matrix=[[1, 0], [0, 1]]))
    s.false("isogeny-matrix-negated", psi.times("matrix/0", -1, 5).times("matrix/1", -1, 5))
    stolen = psi.put(matrix=a.get("cm/1/isogeny/matrix")).at(a.place)
    s.false("isogeny-matrix-of-other-point", stolen.set("cm/0/point", 2))
