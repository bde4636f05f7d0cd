"""The exceptions beside `ValueError` and `OSError`."""

from __future__ import annotations

from typing import Any


class NoSuchObject(ValueError):
    """The question is well posed, and the object does not exist."""

    _witness: dict[str, Any] | None = None

    @property
    def witness(self) -> dict[str, Any] | None:
        """What confirms that, as the command prints it with `--json`, if there is a witness."""
        return self._witness


class PastLimit(ValueError):
    """The input is meaningful, but past a stated limit."""


class Rejected(ValueError):
    """The checker does not accept an archive, or a statement does not follow from it."""


class InternalError(RuntimeError):
    """A result failed its own confirmation. This is a fault in the library."""
