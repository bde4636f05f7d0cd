\\ The pearls of a curve E over F_q and points of X_ns^+(p) above it, for PARI/GP.
\\ The isogeny field is F_l(z). The pearl with label i in 0..p is pearls[i + 1], and each point is
\\ a list of necklaces, which are lists of labels.
\\ For a large p, start gp with more stack, as in gp -s 1G.
p = @P@; l = @L@; q = l^@DEGREE@; [t, n] = @GAMMA@;
z = ffgen(Mod(1, l) * Polrev(@MODULUS@, 'z));
element(c) = subst(Polrev(c, 'z), 'z, z) * z^0;
E = ellinit(apply(element, @MODEL@), z); [A, B] = [E.a4, E.a6];
names = @NAMES@;
pearls = [Polrev(apply(element, h), 'x) | h <- @PEARLS@];
quotients = apply(element, @QUOTIENTS@);
frobenius = @FROBENIUS@;
\\ The automorphisms x -> cx + r as [c, r], and how each permutes the labels.
maps = [apply(element, map) | map <- @MAPS@];
automorphisms = @AUTOMORPHISMS@;
[zeta_, automorphism] = [maps[min(2, #maps)][1], automorphisms[min(2, #maps)]];
points = @POINTS@;
others = @OTHERS@;

assert(holds, what) = if(!holds, error("false: ", what));

\\ The twist w y^2 + h(x) y = f(x) of E on which u is an abscissa, as [w, h, f, y, delta].
twist(u, embed) = {
  my(h = embed(Pol([E.a1, E.a3], 'x)), f = embed(Pol([z^0, E.a2, E.a4, E.a6], 'x)), at = (g -> subst(g, 'x, u)));
  if(l == 2, my(delta = at(f) / at(h)^2); return([1, Vecrev(h, 2), Vecrev(f) + delta * Vecrev(h^2, 4), 0, delta]));
  [at(f + h^2/4), [0, 0], Vecrev(f + h^2/4), 1, 0];
}

\\ A basis on such a twist, with P in the pearl p and Q in the pearl 0.
basis() = {
  if(frobenius[p+1] == 0,
    my(u = Mod('x, pearls[p+1]), [w, h, f, y, delta] = twist(u, c -> c));
    my(image = if(l == 2, sum(i = 1, valuation(q, 2), delta^(2^(i-1))) * (h[1] + h[2] * u^q), w^((q-1)/2)));
    return([w, h, f, [u, y], [u^q, image], c -> c]));
  my([u, map] = ffextend(z, factormod(pearls[p+1])[1, 1]), embed = (c -> ffmap(map, c)));
  my(v = polrootsmod(embed(pearls[1]))[1], [w, h, f, y] = twist(u, embed));
  [w, h, f, [u, y], [v, polrootsmod(Pol([w, h[1] + h[2] * v, -f * powers(v, 3)~] * v^0))[1]], embed];
}

\\ For some multiple P' of P, each iP' + Q lies in the pearl i.
labelled() = {
  my([w, h, f, P, Q, embed] = basis(), line = vector(p));
  for(i = 1, p,
    line[i] = Q[1];
    my(m = (Q[2] - P[2]) / (Q[1] - P[1]), u = w*m^2 + h[2]*m - f[3] - P[1] - Q[1]);
    Q = [u, m*(P[1] - u) - P[2] - h[1] - h[2]*u]);
  my(lies = ((i, c) -> subst(embed(pearls[i+1]), 'x, line[i*c % p + 1]) == 0));
  for(c = 1, p-1, if(lies(1, c), return(prod(i = 0, p-1, lies(i, c)))));
  0;
}

isnecklace(labels) = {
  my(v = [if(i == p, [1, 0], [i, 1]) | i <- concat(labels, labels)]);
  my(D = ((i, k) -> Mod(v[i][1]*v[k][2] - v[i][2]*v[k][1], p)));
  Set(labels) == [0..p] && prod(i = 1, p+1, D(i, i+2)*D(i+1, i+3)*(t^2 - n) == D(i, i+3)*D(i+1, i+2)*t^2);
}

\\ A point as a set of necklaces, each a set of neighbours, after a permutation of the labels.
moved(point, s) = Set([Set(vector(p+1, i, Set([s[v[i]+1], s[v[i % (p+1) + 1]+1]]))) | v <- point]);

{
  my(small = if(q == l && l > 3, ellinit([polcoef(c.pol, 0) | c <- E[1..5]], l), E));
  assert(p * vecprod(pearls) == elldivpol(small, p) * z^0, "the pearls make up E[p]");
  my([top, bottom] = ellxn(small, lift(znprimroot(p))) * z^0);
  for(i = 1, p+1,
    my(h = pearls[i]);
    assert(subst(h, 'x, Mod(top, h) / bottom) == 0, "each pearl is a subgroup");
    assert(ellinit(ellisogeny(E, h, 1), z).j == quotients[i], "the j-invariant of the quotient");
    assert(Pol([c^q | c <- Vec(h)], 'x) == pearls[frobenius[i]+1], "the action of Frobenius");
    for(k = 1, #maps, my([c, r] = maps[k]);
      assert(subst(h, 'x, ('x - r) / c) * c^poldegree(h) == pearls[automorphisms[k][i]+1], "the automorphism")));
  assert(labelled(), "the labels are coordinates");
  foreach(concat(points, others), point,
    assert(vecprod(apply(isnecklace, point)), "the cross-ratios are xi");
    foreach(automorphisms, s, assert(moved(point, s) == moved(point, [0..p]), "a point is an orbit")));
  foreach(points, point, assert(moved(point, frobenius) == moved(point, [0..p]), "the point is rational"));
  foreach(others, point, assert(moved(point, frobenius) != moved(point, [0..p]), "the point is not rational"));
  print("the pearls and necklaces are right");
}
