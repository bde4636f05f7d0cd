"""The claim `named_curves`: each model of a table has its j. A label is not checked."""

from archive_decoding import Record
from number_fields import curve_with_invariant, read_number
from refusal import limit, place, require, require_increasing
from sage_names import prod


def check_named_curves(rows: list[Record], bounds: list[Record]) -> None:
    """Check each row. Its bounds in `rational_points` have shown that its K is a field."""
    covered = {(tuple(row.field), tuple(row.j)) for row in bounds}
    for number, row in enumerate(rows, 1):
        with place(f"entry {number}"):
            limit(max(len(row.field) - 1, *map(len, (row.j, *row.model))), 12, "the degree")
            require((tuple(row.field), tuple(row.j)) in covered, "its j has no bounds")
            model = [read_number(a, row.field) for a in row.model]
            denominator = prod(a.polynomial().denominator() for a in model)
            limit(denominator.nbits(), 2**15, "the bits of the denominators")
            curve_with_invariant(model, read_number(row.j, row.field))
    keys = [(row.field, row.label is not None, row.label or "", row.model, row.j) for row in rows]
    require_increasing(keys, "the rows")
