"""The exceptions beside `ValueError` and `OSError`, and the certificate that some carry."""

from __future__ import annotations

from typing import Any, TypedDict


class Certificate(TypedDict):
    """What came of `cert=`, as the command prints it with `--json`."""

    digest: str | None
    """The digest of the archive, or `None` if there was nothing to add to it."""
    proved: list[str]
    """The claims that the checker accepted for this question, as sentences."""
    not_proved: list[str]
    """What the answer shows but the proof leaves out, as sentences."""


class _AfterProof(ValueError):
    """An exception that can be raised after an archive was written."""

    _certificate: Certificate | None = None

    @property
    def certificate(self) -> Certificate | None:
        """What is proved and what is not, if `cert` was given and the question was answered."""
        return self._certificate


class NoSuchObject(_AfterProof):
    """The question is well posed, and the object does not exist."""

    _witness: dict[str, Any] | None = None

    @property
    def witness(self) -> dict[str, Any] | None:
        """What confirms that, as the command prints it with `--json`, if there is a witness."""
        return self._witness


class PastLimit(_AfterProof):
    """The input is meaningful, but past a stated limit, or `cert` could not prove its number."""

    _result: Any = None

    @property
    def result(self) -> Any:
        """The answer whose number is only partly proved, unless it is that there is no point."""
        return self._result


class Rejected(ValueError):
    """The checker does not accept an archive, or a statement does not follow from it."""


class InternalError(RuntimeError):
    """A result failed its own confirmation. This is a fault in the library."""
