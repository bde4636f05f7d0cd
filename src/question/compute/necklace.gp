\\ The rational necklaces of a curve E over K = Q(a), for PARI/GP.
\\ Each entry of `necklaces` is [f, d, turn, pearl]. The pearls are the roots z of f. The kernel
\\ polynomial of z is pearl(z), and the next pearl is turn(z, s), where s^2 = d.
p = @P@; [t, n] = @GAMMA@;
sv = varlower("s"); av = varlower("a");
K = Polrev(@FIELD@, av);
element(c) = if(#c == 1, c[1], Mod(Polrev(c, av), K));
polynomial(v) = Polrev(apply(element, v), 'y);
E = ellinit(apply(element, @CURVE@));
necklaces = List();
assert(holds, what) = if(!holds, error("false: ", what));

\\ The logarithms of Weil pairings stand in for the differences in a cross-ratio.
isnecklace(e, kernels) = {
  my(P = [[r, ellordinate(e, r)[1]] | r <- [polrootsmod(h)[1] | h <- kernels]]);
  my(w = ellweilpairing(e, P[1], P[2], p));
  my(D = ((i, k) -> Mod(fflog(ellweilpairing(e, P[i % (p+1) + 1], P[k % (p+1) + 1], p), w, p), p)));
  prod(i = 0, p, D(i, i+2) * D(i+1, i+3) / (D(i, i+3) * D(i+1, i+2)) == t^2 / Mod(t^2 - n, p));
}

\\ A pearl is named by its quotient's j if m is -1, and otherwise by e_1 + m e_2 + m^2 e_3 + ...,
\\ for the elementary symmetric functions of the roots of its kernel polynomial.
necklace(m, f, d, u, v, numerators, auxiliary) = {
  [f, d, u, v, numerators] = [polynomial(f), element(d), polynomial(u), polynomial(v), apply(polynomial, numerators)];
  my(at = ((N, z, map) -> subst(map(N), 'y, z) / subst(map(f'), 'y, z)), same = (c -> c));
  my(turn = ((z, s, map = same) -> at(u, z, map) + s * at(v, z, map)));
  my(pearl = ((z, map = same) -> 'x^#numerators + Polrev([at(N, z, map) | N <- numerators], 'x)));
  listput(necklaces, [f, d, turn, pearl]);

  \\ Exactly, as far as that is quick and fits the default stack.
  if(m < 0 && p <= 5, assert(subst(polmodular(p), 'x, E.j) == f, "f is the modular polynomial"));
  if(p <= 5 && poldegree(K) <= 2,
    my(z = Mod('y, f));
    assert(subst(f, 'y, turn(z, if(d == 1, 1, Mod(sv, sv^2 - d)))) == 0, "the turn permutes the pearls");
    assert(elldivpol(E, p) % pearl(z) == 0, "the pearls lie in E[p]"));

  \\ Modulo the auxiliary prime (q, a - root).
  my([q, root, trace] = auxiliary, reduce = (c -> subst(liftpol(c), av, root) * Mod(1, q)));
  my(isturn = Mod(trace^2 * n - t^2 * q, p) == 0, degree = lcm(factormod(reduce(f), , 1)[, 1]));
  assert(ellap(ellinit(reduce(E[1..5]))) == trace, "the trace of Frobenius");
  my(one = ffgen([q, degree * if(isturn, 1, p - 1)], sv)^0, map = (c -> reduce(c) * one));
  my(e = ellinit(map(E[1..5])), s = sqrt(reduce(d)) * one, z = vector(p + 2));
  z[1] = polrootsmod(map(f))[1];
  for(k = 1, p + 1, z[k+1] = turn(z[k], s, map));
  assert(z[p+2] == z[1] && vecprod(['y - r | r <- z[1..p+1]]) == map(f), "the turn visits each pearl");
  my(kernels = [pearl(r, map) | r <- z[1..if(isturn, 1, p + 1)]], psi = elldivpol(ellinit(reduce(E[1..5])), p));
  for(k = 1, #kernels,
    assert(psi * one % kernels[k] == 0, "the pearls lie in E[p]");
    assert(z[k] == if(m < 0, ellinit(ellisogeny(e, kernels[k], 1)).j, -subst(Polrev(Vec(kernels[k])[^1], 'x), 'x, -m)), "the pearl has its coordinate"));
  assert(if(isturn, z[1]^q == z[2] || z[1]^q == z[p+1], isnecklace(e, kernels)), "the order is a necklace");
  print("necklace ", #necklaces, " is right");
}

@NECKLACES@
