"""The ternary forms."""

from .archive import Archive, whole
from .case import Section


def cases(s: Section) -> None:
    a = whole("v2/classification")
    rows = a.get("witnesses")

    def witness(p: int, l: int, *points: str) -> Archive:
        places = [(row["p"], row["l"], *row["points"]) for row in rows]
        return a.inside(f"witnesses/{places.index((p, l, *points))}")

    s.check("a true file is accepted, and agrees with an injectivity claim")
    s.true("alone", a)
    s.true("with-injectivity", a | whole("v1/injectivity-p7"))
    s.check("`version` is 2")
    s.malformed("version", a.put(version=1))

    s.check("`witnesses` has exactly the sporadic cases, in order")
    s.false("last-left-out", a.drop("witnesses/-1"))
    s.false("ramified-left-out", a.drop("witnesses/2"))
    s.false("none", a.put(witnesses=[]))
    s.false("repeated", a.pinned().repeat("witnesses"))
    s.false("out-of-order", a.pinned().swap("witnesses"))
    s.false("p-is-1", a.put(witnesses=[rows[0] | {"p": 1}, *rows]))
    s.false("invented", a.append("witnesses", rows[-1] | {"p": 29}))

    first = witness(5, 2, "-3", "-67")
    s.check("`form` has discriminant l, and is positive definite")
    s.false(
        "form-for-other-l", witness(5, 3, "-67", "-163").put(**proof(witness(5, 2, "-67", "-163")))
    )
    s.false("form-with-negative-a", witness(5, 3, "-7", "-43").put(form=[-1, -1, 1, 0, 0, 1]))
    s.false("form-indefinite", first.put(form=[1, 0, -2, 0, 0, 1]))
    s.check("u, v >= 0 (form)")
    for name, sign, zero in [("u", 3, 4), ("v", 4, 3)]:
        i = next(i for i, row in enumerate(rows) if row["form"][sign] and not row["form"][zero])
        s.false(f"{name}-negative", a.edit(f"witnesses/{i}/form/{sign}", lambda n: -n))

    s.check("`roots` are primitive, with the norms d and e")
    s.false("root-not-primitive", witness(5, 2, "-12", "-67").set("roots/0", [2, 0, 0]))
    s.false("first-norm", witness(5, 2, "-8", "-43").put(**proof(witness(5, 2, "-27", "-43"))))
    s.false("second-norm", first.put(**proof(witness(5, 2, "-3", "-163"))))
    s.check("p divides the cross product, or with -3r the inner product")
    s.false("cross-product", witness(7, 3, "-43", "-67").put(**proof(witness(5, 3, "-43", "-67"))))
    s.false("inner-product", witness(5, 2, "-3r", "-8").put(form=[2, 1, 1, 1, 0, -2]))
    s.check("x = (1, 0, 0), y = (r, s, 0) and G(x, y) >= 0 (form)")
    orthogonal = witness(5, 2, "-3r", "-8")
    s.false("x-negated", orthogonal.set("roots/0", [-1, 0, 0]))
    s.false("y-negated", orthogonal.set("roots/1", [0, -1, 0]))
    s.false("inner-product-negative", witness(5, 2, "-3r", "-27").put(form=[1, 3, 7, 9, 1, 1]))
    s.check("the entries are i16")
    s.malformed("i16-too-large", first.set("form/0", 1 << 15))
    s.check("Limits: `witnesses`")
    s.false("most-witnesses", a.pinned().put(witnesses=[rows[0]] * 2500))
    s.past_limit("witnesses", a.pinned().put(witnesses=[rows[0]] * 2501))


def proof(witness: Archive) -> dict[str, object]:
    return {key: witness.get(key) for key in ("form", "roots")}
