"""Lists of all the points over a finite field."""

import json
from pathlib import Path

from .archive import Archive, frozen, holding, record
from .case import Section
from .claims import Json

Row = tuple[int, int, int]


def listing(a: Archive, *rows: Row) -> Archive:
    """Claims these rows (p, q, count)."""
    return a.statement().put(point_lists=[{"p": p, "q": q, "count": n} for p, q, n in rows])


def fibres(p: int, records: list[Json]) -> Archive:
    """An archive of these records, put in order."""
    ordered = sorted(records, key=lambda r: (len(r["modulus"]), r["modulus"], r["j"], r["curve"]))
    file = {"format": "necklace/fibres", "version": 3, "p": p, "records": ordered}
    return holding(f"v3/fibres-p{p}", file)


def plus_one(element: list[int]) -> list[int]:
    return [element[0] ^ 1, *element[1:]]


def twisted(fibre: Json) -> Json:
    """The quadratic twist over F_8 of a curve with a1 = 1 and a3 = 0. It has the same pearls."""
    a1, a2, *rest = fibre["curve"]
    torsion = fibre["torsion"] | {"twist": plus_one(fibre["torsion"]["twist"])}
    return fibre | {"curve": [a1, plus_one(a2), *rest], "torsion": torsion}


def rewritten(fibre: Json) -> Json:
    """The same fibre over F_8, with z + 1 in the place of z. Its polynomial is x^3 + x^2 + 1."""

    def element(c: list[int]) -> list[int]:
        return [c[0] ^ c[1] ^ c[2], c[1], c[2]]

    return fibre | {
        "modulus": [1, 0, 1, 1],
        "generator": plus_one(fibre["generator"]),
        "j": element(fibre["j"]),
        "curve": [element(a) for a in fibre["curve"]],
    }


def cases(s: Section) -> None:
    original = frozen("v3", "point_lists")
    five = json.loads(original.files["fibres-p5.json"])["records"]
    three = json.loads(Path(__file__).with_name("fibres-p3.json").read_bytes())["records"]
    s.check("a true archive is accepted")
    s.true("frozen", original)
    counts(s, five, three)
    rows(s, five, three)
    moduli_and_twists(s, [fibre for fibre in three if fibre["modulus"] == [1, 1, 0, 1]])


def counts(s: Section, five: list[Json], three: list[Json]) -> None:
    a = fibres(5, five)
    s.check("`count` is the sum of the fibres, and the cusps if q = 1 or -1 mod p")
    s.true("q-is-minus-1", listing(a, (5, 4, 5)))
    s.false("count", listing(a, (5, 4, 6)))
    s.false("cusps-left-out", listing(a, (5, 4, 3)))
    s.true("q-is-1", listing(fibres(3, three), (3, 4, 5)))
    s.false("cusp-left-out", listing(fibres(3, three), (3, 4, 4)))
    two = fibres(5, [record("v3/fibres-p5", l=2, j=[j]).get() for j in (0, 1)])
    s.true("no-cusps", listing(two, (5, 2, 3)))
    s.false("cusps-invented", listing(two, (5, 2, 5)))

    s.check("there is a fibre for every j, with that p and q")
    s.false("fibre-left-out", listing(fibres(5, five[1:]), (5, 4, 3)))
    s.false("empty-fibre-left-out", listing(fibres(5, five[:-1]), (5, 4, 5)))
    s.false("other-p", listing(a, (3, 4, 4)))
    s.false("other-q", listing(a, (5, 2, 3)))
    s.false("q-is-0", listing(a, (5, 0, 0)))
    s.false("p-is-0", listing(a, (0, 4, 3)))
    s.false("no-fibres", listing(record("v3/meetings-p7"), (5, 4, 2)))


def rows(s: Section, five: list[Json], three: list[Json]) -> None:
    a = fibres(3, three) | fibres(5, five)
    s.check("the rows increase by (p, q)")
    s.true("three-rows", listing(a, (3, 4, 5), (3, 8, 9), (5, 4, 5)))
    s.false("q-out-of-order", listing(a, (3, 8, 9), (3, 4, 5)))
    s.false("p-out-of-order", listing(a, (5, 4, 5), (3, 8, 9)))
    s.false("row-repeated", listing(a, (5, 4, 5), (5, 4, 5)))
    s.check("a statement need not have a row for every field whose fibres are all there")
    s.true("row-left-out", listing(a, (3, 8, 9)))
    s.true("no-rows", listing(a))
    s.true("claim-left-out", a)
    s.check("a row has the types of a row of `counts`")
    one = listing(a, (5, 4, 5)).inside("point_lists/0")
    s.malformed("count-as-string", one.put(count="5"))
    s.malformed("key-unknown", one.put(modulus=[1, 1, 1]))


def moduli_and_twists(s: Section, eight: list[Json]) -> None:
    # For p = 3 the curve is a line, and cubing permutes F_8. So each fibre has one point.
    def claim(records: list[Json], count: int) -> Archive:
        return listing(fibres(3, records), (3, 8, count))

    s.check("each j is taken once")
    twist = twisted(eight[1])
    s.true("twist", claim([*eight, twist], 9))
    s.false("twist-counted-twice", claim([*eight, twist], 10))
    s.true("twist-for-missing-j-unclaimed", fibres(3, [*eight[:-1], twist]))
    s.false("twist-for-missing-j", claim([*eight[:-1], twist], 9))

    s.check("one modulus has all q values of j")
    other = [rewritten(fibre) for fibre in eight]
    s.true("other-modulus", claim(other, 9))
    s.true("first-modulus-incomplete", claim([*other[:3], *eight], 9))
    s.true("second-modulus-incomplete", claim([*other, *eight[:3]], 9))
    s.true("two-moduli", claim([*other, *eight], 9))
    s.false("two-moduli-added", claim([*other, *eight], 17))
    # These have eight different lists as `j`, and even the eight elements of the field.
    split = [other[0], *eight[1:]]
    s.true("split-over-two-moduli-unclaimed", fibres(3, split))
    s.false("split-over-two-moduli", claim(split, 9))
