"""Whether two points meet. The rules for a fibre are in injectivity.py."""

from .archive import record, whole
from .case import Section
from .levels import list_of_records


def cases(s: Section) -> None:
    same = record("v1/comparisons-p5", points=["-7", "-7"])
    met = record("v1/comparisons-p5", points=["-7", "-163"])
    apart = record("v1/comparisons-p5", points=["-7", "-8"])
    forms = whole("v2/classification")
    small = record("v2/comparisons-p5", l=2, points=["-3r", "-8"])
    list_of_records(s, same, apart)
    s.check("`version` is 2 with a record at l = 2 or 3")
    s.true("at-2", small | forms)
    s.malformed("version-1-at-2", small.file().put(version=1) | forms)

    s.check("`l` is a prime other than p; for 2 and 3, p >= 5 and there is the classification")
    for l in (1, 5, 49):
        s.false(f"l-is-{l}", same.put(l=l, j=[-3375 % l] * 2))
    s.false("at-2-without-classification", small)
    s.false("at-2-for-p-3", small.put(points=["-4", "-43"], equal=False).level(3) | forms)
    s.check("`points` are rational CM points, in order")
    s.false("p-splits", same.put(points=["-4", "-4"]))
    s.false("ramified-at-13", same.put(points=["-3r", "-3r"], j=[0, 0]).level(13))
    s.false("not-heegner-at-3", same.put(points=["-8", "-8"]).level(3))
    s.false("points-out-of-order", apart.swap("points").swap("j"))
    s.check("`j` has their invariants mod l")
    s.false("j", apart.add("j/1", 1))
    s.false("j-not-reduced", same.put(j=[13, 13]))
    s.false("j-hides-a-collision", met.put(j=[6, 0], equal=False, fibre=None))
    s.check("`equal` is the verdict")
    s.true("largest-l", apart)
    s.false("same-point-unequal", same.put(equal=False))
    s.false("other-j-equal", apart.put(equal=True))
    s.false("3-equals-3r", record("v1/comparisons-p5", points=["-3", "-3r"]).put(equal=True))
    s.false("against-the-fibre", met.put(equal=False))
    s.false("against-a-form", small.put(equal=False) | forms)
    s.false("against-a-family", record("v2/comparisons-p5", j=[1, 1]).put(equal=False) | forms)
    s.false("without-a-form", record("v2/comparisons-p5", l=3, j=[0, 0]).put(equal=True) | forms)
    s.check("`fibre` is there exactly when needed, with this l and j and these two points alone")
    s.false("fibre-missing", met.put(fibre=None, equal=False))
    s.false("fibre-not-needed", same.put(fibre=met.get("fibre")))
    s.false("fibre-of-other-points", met.set("points/0", "-8"))
    s.false("fibre-with-all-points", met.put(fibre=record("v1/injectivity-p5", l=7).get()))
    s.false("fibre-with-other-j", met.set("fibre/j", 0))
    other = record("v1/comparisons-p5", l=11)
    s.false("fibre-with-other-l", other.set("fibre/l", 17))
    s.check("Limits: l of a comparison, and records in a file")
    l = (1 << 31) + 11
    s.past_limit("l", apart.put(l=l, j=[-3375 % l, 8000]))
    primes = [l for l in range(7, 23_000) if all(l % k for k in range(2, min(l, 152)))]
    records = [same.get() | {"l": l, "j": [-3375 % l] * 2} for l in primes]
    s.past_limit("records", same.file().put(records=records[:2501]))
