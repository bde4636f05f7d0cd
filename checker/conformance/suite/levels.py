"""The rules that every file with a level shares."""

from .archive import CURVES, Archive, record
from .case import Section


def companion() -> Archive:
    """A cheap true claim, for an archive that would otherwise have none."""
    return record("v3/meetings-p7")


def list_of_records(s: Section, first: Archive, second: Archive) -> None:
    """Takes two archives of one record each, with the same p and in increasing order."""
    both = first.file().append("records", second.get())
    s.check("a true file is accepted")
    s.true("one-record", first)
    s.check("`version` is that of the kind")
    s.malformed("version", first.file().put(version=first.file().get("version") % 3 + 1))
    s.check("`records` is not empty")
    other = record("v1/comparisons-p3", l=11) if CURVES in both.files else companion()
    s.false("no-records", both.put(records=[]) | other)
    s.check("`records` increases strictly")
    s.false("records-out-of-order", both.pinned().swap("records"))
    s.false("record-repeated", first.file().pinned().repeat("records"))
    s.false("record-and-row-repeated", first.file().repeat("records"))
