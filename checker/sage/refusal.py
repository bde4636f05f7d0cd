"""How a check fails, and how the failure learns its place in the archive."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import pairwise
from typing import Any


class Refusal(Exception):
    """A step is false or missing."""

    status = 1

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.path = [reason]

    def __str__(self) -> str:
        # Names from an archive must not reach a terminal as control characters.
        return ": ".join(self.path).encode("unicode_escape").decode("ascii")


class Malformed(Refusal):
    """Something is unreadable, malformed or past a limit."""

    status = 2


def require(condition: object, reason: str) -> None:
    """Refuse the archive for this reason, unless the condition holds."""
    if not condition:
        raise Refusal(reason)


def well_formed(condition: object, reason: str) -> None:
    """Refuse the archive as malformed, unless the condition holds."""
    if not condition:
        raise Malformed(reason)


def limit(value: int, most: int, what: str) -> None:
    """Refuse a value that is past its limit."""
    if value > most:
        raise Malformed(f"{what} is past the limit of {most}")


def require_increasing(values: Iterable[Any], what: str) -> None:
    """Refuse a list that does not increase strictly."""
    require(all(a < b for a, b in pairwise(values)), f"{what} do not increase strictly")


@contextmanager
def place(name: str) -> Iterator[None]:
    """Name the place of any refusal in this block. Any other exception becomes a refusal too."""
    try:
        yield
    except Refusal as refusal:
        refusal.path.insert(0, name)
        raise
    except OSError as error:
        raise Malformed(f"{name}: cannot be read: {error.strerror}") from error
    except Exception as error:
        raise Malformed(f"{name}: the check could not be finished: {error!r:.200}") from error
