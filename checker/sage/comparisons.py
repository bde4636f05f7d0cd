"""The claim `comparisons`: whether two given CM points meet modulo a given prime."""

from archive_decoding import Record
from classification import sporadic_cases
from cm_curves import Curves
from cm_points import cm_points, is_family
from finite_fields import require_prime
from injectivity import check_fibre
from refusal import place, require, require_increasing


def check_comparisons(
    p: int, records: list[Record], curves: Curves, is_classified: bool
) -> list[Record]:
    """Check the certificate of one level, and give its rows."""
    require_increasing([(record.l, record.points) for record in records], "the records")
    for record in records:
        with place(f"l = {record.l}, D = {record.points}"):
            check_comparison(p, record, curves, is_classified and p >= 5)
    return [Record(p=p, l=r.l, points=r.points, equal=r.equal) for r in records]


def check_comparison(p: int, record: Record, curves: Curves, is_classified: bool) -> None:
    """Check one verdict: by necklaces if l >= 5, and by the classification if there is one."""
    l, pair = record.l, record.points
    first, second = pair
    require_prime(l, p)
    require(l >= 5 or is_classified, "l = 2 and 3 need p >= 5 and the classification")
    require(set(pair) <= set(cm_points(p)), "these are not rational CM points")
    require(first <= second, "the points are not in order")
    j, other_j = (curves[name.D].j % l for name in pair)
    require(record.j == (j, other_j), "these are not the j-invariants mod l")

    if l >= 5 and first.D != second.D and j == other_j:
        require(record.fibre is not None, "the fibre is missing")
        require((record.fibre.l, record.fibre.j) == (l, j), "the fibre has another l or j")
        meet = bool(check_fibre(p, record.fibre, [first, second], curves))
    else:
        require(record.fibre is None, "there is a fibre where none is needed")
        meet = first == second
    if l >= 5:
        require(record.equal == meet, "the verdict is false")
    if is_classified:
        meet = first == second or is_family(pair, l) or (p, l, pair) in sporadic_cases()
        require(record.equal == meet, "the verdict is not that of the classification")
