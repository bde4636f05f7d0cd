"""The cases, in the order of docs/format.md."""

from . import (
    classification,
    comparisons,
    counts,
    curves,
    encodings,
    fibres,
    files,
    injectivity,
    meetings,
    necklaces,
    point_lists,
    rational_points,
    statement,
)
from .case import Case, Section

MODULES = (
    files,
    encodings,
    statement,
    classification,
    curves,
    injectivity,
    counts,
    comparisons,
    necklaces,
    fibres,
    point_lists,
    rational_points,
    meetings,
)


def all_cases() -> list[Case]:
    cases: list[Case] = []
    for module in MODULES:
        section = Section(module.__name__.rpartition(".")[2])
        module.cases(section)
        cases += section.cases.values()
    return cases
