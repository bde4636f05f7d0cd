\\ A cusp of X_ns^+(p) over F_l(w), for PARI/GP. It is named by zeta + 1/zeta, where zeta^p = 1.
p = @P@; l = @L@;
w = ffgen(Mod(1, l) * Polrev(@MODULUS@, 'w));
cusp = subst(Polrev(@VALUE@, 'w), 'w, w) * w^0;
if(cusp != 2 && Mod('x, 'x^2 - cusp*'x + 1)^p == 1, print("the cusp is right"), error("false: zeta has order p"));
