"""A case is an archive, the exit status that it must get, and the check that it tests."""

from dataclasses import dataclass

from .archive import Archive


@dataclass(frozen=True)
class Case:
    name: str
    status: int
    check: str
    archive: Archive


class Section:
    """Collects the cases of one module, each under the last check that was named."""

    def __init__(self, title: str) -> None:
        self.title = title
        self.current = ""
        self.cases: dict[str, Case] = {}

    def check(self, text: str) -> None:
        self.current = f"{self.title}: {text}"

    def true(self, name: str, archive: Archive) -> None:
        self.add(name, 0, archive)

    def false(self, name: str, archive: Archive) -> None:
        self.add(name, 1, archive)

    def malformed(self, name: str, archive: Archive) -> None:
        self.add(name, 2, archive)

    def past_limit(self, name: str, archive: Archive) -> None:
        self.add(f"limit-{name}", 2, archive)

    def add(self, name: str, status: int, archive: Archive) -> None:
        name = f"{self.title}-{name}"
        if name in self.cases:
            raise ValueError(f"two cases are called {name}")
        self.cases[name] = Case(name, status, self.current, archive)
