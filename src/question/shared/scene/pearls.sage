# The pearls of a curve E over F_q and points of X_ns^+(p) above it, for Sage.
# The isogeny field is L = F_l(z). The pearl with label i in 0..p is pearls[i], and each point is
# a list of necklaces, which are lists of labels.
try:
    from sage.all import GF, ZZ, EllipticCurve, prod
except ImportError:
    from sage.all__sagemath_schemes import GF, ZZ, EllipticCurve, prod
p, l = ZZ(@P@), ZZ(@L@)
q = l ** @DEGREE@
t, n = @GAMMA@
modulus = GF(l)["z"](@MODULUS@)
L = GF(l) if modulus.degree() == 1 else GF(l ** modulus.degree(), "z", modulus=modulus)
z = L.zero() if modulus.degree() == 1 else L.gen()
element = lambda c: L(GF(l)["z"](c)(z))
E = EllipticCurve(L, [element(c) for c in @MODEL@])
A, B = E.a4(), E.a6()
x = L["x"].gen()
names = @NAMES@
pearls = [L["x"]([element(c) for c in h]) for h in @PEARLS@]
quotients = [element(c) for c in @QUOTIENTS@]
frobenius = @FROBENIUS@
# The automorphisms x -> cx + r as (c, r), and how each permutes the labels.
maps = [(element(c), element(r)) for c, r in @MAPS@]
automorphisms = @AUTOMORPHISMS@
zeta, automorphism = maps[:2][-1][0], automorphisms[:2][-1]
points = @POINTS@
others = @OTHERS@

def twist(u, embed):
    # The twist w y^2 + h(x) y = f(x) of E on which u is an abscissa, as w, h, f, y, delta.
    f, h = map(embed, E.hyperelliptic_polynomials())
    if l == 2:
        delta = f(u) / h(u) ** 2
        return 1, h, [f[i] + delta * (h * h)[i] for i in range(4)], 0, delta
    f += h * h / 4
    return f(u), 0 * h, f.list(), 1, 0

def basis():
    # On such a twist, with P in the pearl p and Q in the pearl 0.
    if frobenius[p] == 0:
        u = L["x"].quotient(pearls[p]).gen()
        w, h, f, y, delta = twist(u, lambda g: g)
        image = sum(delta ** 2 ** i for i in range(q.valuation(2))) * h(u ** q) if l == 2 else w ** ((q - 1) // 2)
        return w, h, f, (u, y), (u ** q, image), lambda g: g
    F = GF(L.order() ** pearls[p].factor()[0][0].degree(), "u")
    image = modulus.roots(F)[0][0]
    embed = lambda g: F["x"]([F(c) if L.degree() == 1 else c.polynomial()(image) for c in g])
    u, v = [embed(pearls[i]).roots()[0][0] for i in (p, 0)]
    w, h, f, y, _ = twist(u, embed)
    return w, h, f, (u, y), (v, F["x"]([-F["x"](f)(v), h(v), w]).roots()[0][0]), embed

def labelled():
    # For some multiple P' of P, each iP' + Q lies in the pearl i.
    w, h, f, P, Q, embed = basis()
    line = []
    for i in range(p):
        line.append(Q[0])
        m = (Q[1] - P[1]) / (Q[0] - P[0])
        u = w * m * m + h[1] * m - f[2] - P[0] - Q[0]
        Q = (u, m * (P[0] - u) - P[1] - h(u))
    lies = lambda i, c: embed(pearls[i])(line[i * c % p]) == 0
    return any(lies(1, c) and all(lies(i, c) for i in range(p)) for c in range(1, p))

def is_necklace(labels):
    v = [(1, 0) if i == p else (i, 1) for i in labels + labels]
    D = lambda i, k: GF(p)(v[i][0] * v[k][1] - v[i][1] * v[k][0])
    is_xi = lambda i: D(i, i + 2) * D(i + 1, i + 3) * (t * t - n) == D(i, i + 3) * D(i + 1, i + 2) * t * t
    return sorted(labels) == list(range(p + 1)) and all(is_xi(i) for i in range(p + 1))

def moved(point, s=range(p + 1)):
    # A point as a set of necklaces, each a set of neighbours, after a permutation of the labels.
    return {frozenset(frozenset([s[v[i - 1]], s[v[i]]]) for i in range(p + 1)) for v in point}

assert p * prod(pearls) == E.division_polynomial(p), "the pearls make up E[p]"
for i, h in enumerate(pearls):
    # With check=True, Sage refuses a polynomial that is not the kernel of an isogeny.
    assert E.isogeny(h, check=True).codomain().j_invariant() == quotients[i], "the j-invariant of the quotient"
    assert h.map_coefficients(lambda c: c ** q) == pearls[frobenius[i]], "the action of Frobenius"
    for (c, r), s in zip(maps, automorphisms):
        assert h((x - r) / c).monic() == pearls[s[i]], "the automorphism"
assert labelled(), "the labels are coordinates"
for point in points + others:
    assert all(map(is_necklace, point)), "the cross-ratios are xi"
    assert all(moved(point, s) == moved(point) for s in automorphisms), "a point is an orbit"
    assert (moved(point, frobenius) == moved(point)) == (point in points), "which points are rational"

print("the pearls and necklaces are right")
