"""The cases, in the order of docs/format.md."""

from . import meetings
from .case import Case, Section

MODULES = (meetings,)


def all_cases() -> list[Case]:
    cases: list[Case] = []
    for module in MODULES:
        section = Section(module.__name__.rpartition(".")[2])
        module.cases(section)
        cases += section.cases.values()
    return cases
