"""Points of the modular curve X = X_ns^+(p) as necklaces of p-isogeny kernels.

The level p comes first, then the prime or the size of the field.

>>> import necklaces as nk
>>> nk.count(13, 47)
66
>>> nk.reduce(7, 13, "cm:-67") == nk.reduce(7, 13, "cm:-163")
True

A curve is a Sage curve, a list of a-invariants, or any text that the commands read. Bad input
raises `ValueError`. Every computation releases the GIL and stops at Ctrl-C, and results pickle.
"""

from ._archive import Audit, archive, check, prove, report
from ._count import FibreCounts, count, count_fibres, count_table
from ._errors import Certificate, InternalError, NoSuchObject, PastLimit, Rejected
from ._fibre import Fibre, fibre
from ._intersect import Intersection, IntersectionTable, intersect, intersection_table
from ._jacobian import (
    DivisorClass,
    Jacobian,
    Rank,
    ReducedJacobian,
    SimpleFactor,
    Subgroup,
    jacobian,
)
from ._native import VERSION
from ._point import ClosedPoint, Necklace, Pearl, Point
from ._points import PointList, PrimeRow, PrimeTable, points, prime_table
from ._rational import Computed, RationalNecklace, RationalPoint, compute
from ._reduce import CommonPoint, Comparison, Divisor, compare, reduce
from ._result import watch
from ._scan import ScanRow, scan
from ._zeta import Zeta, zeta

__version__ = VERSION

__all__ = [
    "Audit",
    "Certificate",
    "ClosedPoint",
    "CommonPoint",
    "Comparison",
    "Computed",
    "Divisor",
    "DivisorClass",
    "Fibre",
    "FibreCounts",
    "InternalError",
    "Intersection",
    "IntersectionTable",
    "Jacobian",
    "Necklace",
    "NoSuchObject",
    "PastLimit",
    "Pearl",
    "Point",
    "PointList",
    "PrimeRow",
    "PrimeTable",
    "Rank",
    "RationalNecklace",
    "RationalPoint",
    "ReducedJacobian",
    "Rejected",
    "ScanRow",
    "SimpleFactor",
    "Subgroup",
    "Zeta",
    "archive",
    "check",
    "compare",
    "compute",
    "count",
    "count_fibres",
    "count_table",
    "fibre",
    "intersect",
    "intersection_table",
    "jacobian",
    "points",
    "prime_table",
    "prove",
    "reduce",
    "report",
    "scan",
    "watch",
    "zeta",
]
