"""The claim `meetings`: the primes at which two CM divisors, of any class number, meet."""

from archive_decoding import Record
from cm_points import is_divisor, is_family
from refusal import place, require, require_increasing
from ternary_search import candidate_primes, is_sporadic


def check_meetings(p: int, records: list[Record]) -> list[Record]:
    """Check the certificate of one level by repeating the search, and give its rows."""
    require_increasing([record.points for record in records], "the records")
    for record in records:
        pair = record.points
        with place(f"D = {pair}"):
            require(all(is_divisor(name, p) for name in pair), "these are not CM divisors of X")
            require_increasing(pair, "the divisors")
            primes = [
                l
                for l in candidate_primes(pair)
                if l != p and (is_family(pair, l) or is_sporadic(pair, l, p))
            ]
            require(record.primes == primes, f"the divisors meet exactly at {primes}")
    return [Record(p=p, points=record.points, primes=record.primes) for record in records]
