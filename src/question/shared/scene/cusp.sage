# A cusp of X_ns^+(p) over F_l(w), for Sage. It is named by zeta + 1/zeta, where zeta^p = 1.
try:
    from sage.all import GF, ZZ
except ImportError:
    from sage.all__sagemath_schemes import GF, ZZ
p, l = ZZ(@P@), ZZ(@L@)
modulus = GF(l)["w"](@MODULUS@)
F = GF(l) if modulus.degree() == 1 else GF(l ** modulus.degree(), "w", modulus=modulus)
cusp = F(GF(l)["w"](@VALUE@)(F.gen()))
x = F["x"].gen()
assert cusp != 2 and (x ** p - 1) % (x * x - cusp * x + 1) == 0, "zeta has order p"
print("the cusp is right")
