"""True certificates under other statements."""

from .archive import STATEMENT, Archive, load, record, whole
from .case import Section
from .levels import companion


def cases(s: Section) -> None:
    a = record("v1/counts-p3", q=7).statement()
    s.check("an empty list of rows, or a false flag, is the same as none")
    s.true("empty-lists", a.put(comparisons=[], necklaces=[], fibres=[], meetings=[]))
    bounds = record("v3/rational_points-p5", j=["46", "0"]).statement()
    s.true("by-cm-false", bounds.set("rational_points/0/by_cm", False))
    seven = whole("v1/injectivity-p7").statement()
    s.true("all-primes-false", seven.set("injectivity/all_primes", False))
    s.check("at least one claim is made")
    s.false("no-claim", Archive({STATEMENT: {}}))
    s.false("only-empty-lists", Archive({STATEMENT: {"counts": []}}))
    s.check("its keys and types")
    s.malformed("unknown-claim", a.put(cusps=[]))
    s.malformed("unknown-key", a.set("counts/0/note", 0))
    s.malformed("missing-key", a.drop("counts/0/count"))
    s.malformed("null-claim", a.put(classification=None))
    s.malformed("repeated-key", a.text(b"{", b'{"counts": [], '))

    s.check("it equals the statement that the certificates prove")
    s.false("rows-out-of-order", a.swap("fibre_counts"))
    s.false("row-repeated", a.repeat("counts"))
    s.false("row-left-out", a.drop("fibre_counts/1"))
    s.false("true-row-not-proved", a.append("counts", {"p": 3, "q": 19, "count": 20}))
    s.false("claim-left-out", a | companion())
    s.false(
        "certificate-missing",
        (a.without(STATEMENT) | companion()).pinned().without("counts-p3.json"),
    )
    s.false("count", a.add("counts/0/count", 1))
    s.false("fibre-count", a.add("fibre_counts/0/count", 1))
    comparison = record("v1/comparisons-p3", l=11).statement()
    s.false("comparison", comparison.set("comparisons/0/equal", True))
    s.false("points-out-of-order", comparison.swap("comparisons/0/points"))
    s.false("necklace", record("v1/necklaces-p3").statement().set("necklaces/0/d", "-2"))
    fibre = record("v3/fibres-p5", l=11).statement().inside("fibres/0")
    s.false("fibre-points", fibre.add("points", 1))
    s.false("fibre-q", fibre.put(q=121))
    s.false("fibre-groups", fibre.put(cm=[["-3", "-67"], ["-3r"]]))
    s.false("fibre-groups-out-of-order", fibre.swap("cm"))
    s.false("bound-narrowed", bounds.set("rational_points/0/least", 1))
    s.false("bound-widened", bounds.set("rational_points/0/most", 2))
    by_cm = record("v3/rational_points-p3", by_cm=True).statement()
    s.false("by-cm-left-out", by_cm.drop("rational_points/0/by_cm"))
    s.false("meeting", companion().statement().set("meetings/0/primes", []))
    forms = whole("v2/classification").statement().inside("classification")
    s.false("family-left-out", forms.drop("families/-1"))
    s.false("family-invented", forms.append("families", {"l": 3, "points": ["-3", "-12"]}))
    s.false("sporadic-left-out", forms.drop("sporadic/-1"))
    claim = seven.inside("injectivity")
    s.false("prime-not-proved", claim.append("primes", 29))
    s.false("collision-left-out", claim.drop("collisions/-1"))
    s.false("ramified-collision-left-out", claim.put(ramified_collisions=[]))
    eleven = whole("certs/injectivity-p11").statement()
    s.false("empty-collisions-absent", eleven.drop("injectivity/ramified_collisions"))
    every_prime(s)


def every_prime(s: Section) -> None:
    """These archives cannot be small, so they are few."""
    levels = Archive({})
    for p in (5, 7, 11, 13, 17, 19, 23):
        levels |= whole(f"certs/injectivity-p{p}")
    s.check("`all_primes` needs an injectivity file for every p up to 23")
    short = levels.without("injectivity-p23.json").statement()
    s.false("slow-all-primes-without-23", short.set("injectivity/all_primes", True))

    for p in (5, 7, 11, 13, 17, 19, 23, 29, 31):
        file = whole(f"certs/fibres-p{p}")
        levels |= file.edit("records", lambda records: [r for r in records if r["l"] <= 3])

    def claiming(archive: Archive) -> Archive:
        claim = load("v2/statement")["classification"]
        stated = archive.statement().put(classification_by_necklaces=claim)
        return stated.set("injectivity/all_primes", True)

    s.check("`classification_by_necklaces` needs `all_primes` and the fibres at 2 and 3")
    full = claiming(levels)
    s.true("slow-by-necklaces", full)
    s.false("slow-by-necklaces-without-all-primes", full.drop("injectivity/all_primes"))
    s.false("slow-by-necklaces-without-31", claiming(levels.without("fibres-p31.json")))
    s.check("`classification_by_necklaces` has the collisions that are proved")
    s.false("slow-by-necklaces-row-left-out", full.drop("classification_by_necklaces/sporadic/-1"))
