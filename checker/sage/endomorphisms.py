"""The claim `endomorphisms`: a curve over a number field K has complex multiplication."""

from archive_decoding import Record
from cm_curves import check_map
from number_fields import curve_with_invariant, read_integer, read_invariant
from refusal import place, require, require_increasing
from sage_names import Sage, gcd


def check_endomorphisms(witnesses: list[Record]) -> list[Record]:
    """Check the certificate, and give its rows."""
    require(witnesses, "it has no witness")
    require_increasing([(w.field, w.j, w.d) for w in witnesses], "the witnesses")
    for number, witness in enumerate(witnesses, 1):
        with place(f"witness {number}"):
            check_witness(witness)
    return [Record(field=w.field, j=w.j, d=w.d) for w in witnesses]


def square_roots(K: Sage, d: int) -> list[tuple[Sage, Sage]]:
    """Give theta and sqrt d in each field of which K[s]/(s^2 - d) is the product."""
    if K(d).is_square():
        return [(K.gen(), root) for root in K(d).sqrt(all=True)]
    relative = K.extension(K["s"].gen() ** 2 - d, "s")
    _, to_absolute = relative.absolute_field("z").structure()
    return [(to_absolute(relative(K.gen())), to_absolute(relative.gen()))]


def check_witness(witness: Record) -> None:
    """Check that the kernel gives an endomorphism with multiplier (trace + sqrt d)/2."""
    G, j = read_invariant(witness)
    K, n, d = j.parent(), witness.degree, witness.d
    A, B = (read_integer(c, G) for c in witness.model)
    curve_with_invariant([A(K.gen()), B(K.gen())], j)
    require((A != 0 and B != 0) or A + B == 1, "the model is not the usual one")
    require(d < 0 and witness.trace**2 - d == 4 * n, "the degree is not the norm of alpha")

    kernel = [[read_integer(part, G) for part in pair] for pair in witness.kernel]
    require(len(kernel) - 1 == (n // 2 if n % 2 else n - 1), "the kernel has the wrong degree")
    c, rest = kernel[-1]
    require(rest == 0 and c.degree() == 0 and c[0] > 0, "the kernel starts with no natural number")
    coordinates = [x for pair in witness.kernel for part in pair for x in part]
    require(gcd(coordinates) == 1, "the kernel is not primitive")

    for theta, s in square_roots(K, d):
        L = s.parent()
        E = curve_with_invariant([L(A(theta)), L(B(theta))], L(j.polynomial()(theta)))
        h = L["x"]([a(theta) + b(theta) * s for a, b in kernel]).monic()
        check_map(E, h, (witness.trace + s) / 2, n)
