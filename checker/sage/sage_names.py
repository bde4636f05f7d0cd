"""All that the checker takes from Sage, or from the part of passagemath with elliptic curves."""

import sys
from importlib import import_module
from typing import Any, TypeAlias

try:
    _sage = import_module("sage.all")
except ImportError:
    _sage = import_module("sage.all__sagemath_schemes")

# Sage hashes Z/m by its name, and Python by default will not print an m of over 4,300 digits.
# The format's own limits bound every number.
if hasattr(sys, "set_int_max_str_digits"):
    sys.set_int_max_str_digits(0)

# Sage has no type annotations. This stands for any of its objects.
Sage: TypeAlias = Any

EllipticCurve = _sage.EllipticCurve
GF = _sage.GF
NumberField = _sage.NumberField
PolynomialRing = _sage.PolynomialRing
QQ = _sage.QQ
Qp = _sage.Qp
QuadraticField = _sage.QuadraticField
TernaryQF = _sage.TernaryQF
ZZ = _sage.ZZ
Zmod = _sage.Zmod
gcd = _sage.gcd
kronecker_symbol = _sage.kronecker_symbol
lcm = _sage.lcm
matrix = _sage.matrix
pari = _sage.pari
prime_range = _sage.prime_range
primitive_root = _sage.primitive_root
prod = _sage.prod
vector = _sage.vector
