"""The claim `classification_by_necklaces`: `injectivity`, and the fibres mod 2 and 3."""

from itertools import combinations

from archive_decoding import Record
from classification import cases_of, table_of
from cm_curves import Curves
from cm_points import cm_points, is_family
from injectivity import levels_in_sieve
from refusal import require


def classify(injectivity: Record, fibres: list[Record], curves: Curves) -> Record:
    """Give the claim, from rows that are proved. Past the sieve, only the families meet."""
    cases = cases_of(injectivity)
    for p in levels_in_sieve(2):
        for l in (2, 3):
            for pair in combinations(cm_points(p), 2):
                j, other_j = (curves[name.D].j % l for name in pair)
                if j != other_j or is_family(pair, l):
                    continue
                rows = [row for row in fibres if row.p == p and row.q % l == 0]
                rows = [row for row in rows if any(pair[0] in group for group in row.cm)]
                require(rows, f"the fibre p = {p}, l = {l}, j = {j} is missing")
                if any(set(pair) <= set(group) for group in rows[0].cm):
                    cases.append((p, l, pair))
    return table_of(cases)
