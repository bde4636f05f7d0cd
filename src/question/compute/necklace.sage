# The rational necklaces of a curve E over K = Q(a), for Sage.
# Each entry of `necklaces` is (f, d, turn, pearl). The pearls are the roots z of f. The kernel
# polynomial of z is pearl(z), and the next pearl is turn(z, s), where s**2 == d.
try:
    from sage.all import GF, QQ, ZZ, EllipticCurve, NumberField, lcm, pari
except ImportError:
    from sage.all__sagemath_schemes import GF, QQ, ZZ, EllipticCurve, NumberField, lcm, pari
p = ZZ(@P@)
t, n = @GAMMA@
modulus = QQ["a"]([QQ(c) for c in @FIELD@])
K = QQ if modulus.degree() == 1 else NumberField(modulus, "a")
element = lambda c: QQ(c[0]) if K is QQ else K([QQ(x) for x in c])
polynomial = lambda v: K["y"]([element(c) for c in v])
E = EllipticCurve(K, [element(c) for c in @CURVE@])
necklaces = []

def is_necklace(e, kernels):
    # The logarithms of Weil pairings stand in for the differences in a cross-ratio.
    P = [e.lift_x(h.roots()[0][0]) for h in kernels]
    powers = [P[0].weil_pairing(P[1], p) ** i for i in range(p)]
    D = lambda i, k: GF(p)(powers.index(P[i % (p + 1)].weil_pairing(P[k % (p + 1)], p)))
    ratios = [D(i, i + 2) * D(i + 1, i + 3) / (D(i, i + 3) * D(i + 1, i + 2)) for i in range(p + 1)]
    return all(ratio * (t * t - n) == t * t for ratio in ratios)

def necklace(m, f, d, u, v, numerators, auxiliary):
    # A pearl is named by its quotient's j if m is -1, and otherwise by e_1 + m e_2 + m^2 e_3 + ...,
    # for the elementary symmetric functions of the roots of its kernel polynomial.
    f, d, u, v = polynomial(f), element(d), polynomial(u), polynomial(v)
    numerators = [polynomial(N) for N in numerators]
    same = lambda c: c
    value = lambda N, z, image: z.parent()["y"]([image(c) for c in N])(z)
    at = lambda N, z, image: value(N, z, image) / value(f.derivative(), z, image)
    turn = lambda z, s, image=same: at(u, z, image) + s * at(v, z, image)
    pearl = lambda z, image=same: z.parent()["x"]([at(N, z, image) for N in numerators] + [1])
    necklaces.append((f, d, turn, pearl))
    # Exactly, as far as that is quick.
    if m < 0 and p <= 5:
        rows = [QQ["y"](row)(E.j_invariant()) for row in pari.polmodular(p).Vecrev()]
        assert f == K["y"](rows), "f is the modular polynomial"
    # Modulo the auxiliary prime (q, a - root).
    q, root, trace = auxiliary
    residue = lambda c: sum(GF(q)(x) * GF(q)(root) ** i for i, x in enumerate([c] if K is QQ else c.list()))
    reduced = EllipticCurve(GF(q), [residue(c) for c in E.a_invariants()])
    assert reduced.trace_of_frobenius() == trace, "the trace of Frobenius"
    is_turn = (trace * trace * n - t * t * q) % p == 0
    fq = GF(q)["y"]([residue(c) for c in f])
    F = GF(q ** (lcm([g.degree() for g, _ in fq.factor()]) * (1 if is_turn else p - 1)), "w")
    e, s, z = reduced.change_ring(F), F(residue(d).sqrt()), [fq.roots(F)[0][0]]
    for k in range(p + 1):
        z.append(turn(z[k], s, residue))
    assert z.pop() == z[0] and len(set(z)) == p + 1 and not any(fq(r) for r in z), "the turn visits each pearl"
    kernels = [pearl(r, residue) for r in (z[:1] if is_turn else z)]
    for r, h in zip(z, kernels):
        assert reduced.division_polynomial(p).change_ring(F) % h == 0, "the pearls lie in E[p]"
        assert r == (e.isogeny(h).codomain().j_invariant() if m < 0 else -h.reverse().shift(-1)(-m)), "the pearl has its coordinate"
    assert z[0] ** q in (z[1], z[p]) if is_turn else is_necklace(e, kernels), "the order is a necklace"
    print("necklace", len(necklaces), "is right")

@NECKLACES@
