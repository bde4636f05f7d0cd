"""Archives of certificates: proving, auditing, merging and reporting."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, SupportsIndex, overload

from . import _input
from ._input import Folder, Gamma
from ._result import ask, read

Encoding = Literal["json", "bincode"]


@dataclass(frozen=True, repr=False)
class Audit:
    """What the independent checker accepted. It prints as the theorem."""

    statement: dict[str, Any]
    """What is proved, as in `statement.json`."""
    checked: dict[str, int]
    """How many obligations of each kind were discharged."""
    trusted: list[dict[str, str]]
    """The theorems that were taken on trust, each with `name`, `statement` and `source`."""
    digest: str
    """The digest of the archive."""
    text: str
    """All of that in words."""

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"<accepted archive {self.digest:.12}: {', '.join(self.statement)}>"


@overload
def prove(
    out: Folder,
    primes: Iterable[SupportsIndex] | None = None,
    *,
    gamma: Gamma | None = None,
    format: Encoding = "json",
    check: Literal[True] = True,
    threads: int | None = None,
) -> Audit: ...
@overload
def prove(
    out: Folder,
    primes: Iterable[SupportsIndex] | None = None,
    *,
    gamma: Gamma | None = None,
    format: Encoding = "json",
    check: bool,
    threads: int | None = None,
) -> Audit | None: ...
def prove(
    out: Folder,
    primes: Iterable[SupportsIndex] | None = None,
    *,
    gamma: Gamma | None = None,
    format: Encoding = "json",
    check: bool = True,
    threads: int | None = None,
) -> Audit | None:
    """Write the archive `out`, and have the independent checker audit it unless `check` is false.

    With `primes`, it proves where CM points meet for those p and every l >= 5. Without, it proves
    all that is archived with the paper. An archive that is there is replaced in one step. If it
    has claims that the new one lacks, it is kept beside it, and standard error says where.
    """
    if primes is None and gamma is not None:
        raise ValueError("gamma belongs to a level; give that as in primes=[7]")
    levels = None
    if primes is not None:
        levels = [_input.level(p, gamma) for p in _input.primes(primes, "primes", "p")]
    question = {
        "dir": _input.folder(out),
        "levels": levels,
        "bincode": _is_second(format, "json", "bincode"),
        "check": bool(check),
    }
    audit = _write({"prove": question}, threads)
    return None if audit is None else _audit(audit)


def check(
    folder: Folder, *, statement: dict[str, Any] | Folder | None = None, threads: int | None = None
) -> Audit:
    """Audit an archive, and raise `Rejected` unless the independent checker accepts it.

    Your own `statement`, a dictionary or a JSON file, must then follow from the archive's too.
    """
    own = None
    if isinstance(statement, dict):
        own = json.dumps(
            statement,
            ensure_ascii=False,
            default=lambda n: _input.integer(n, "a value of a statement"),
        )
    elif statement is not None:
        own = Path(_input.folder(statement)).read_text(encoding="utf-8")
    question = {"dir": _input.folder(folder), "statement": own}
    return _audit(read(ask({"check": question}, threads=threads)))


def archive(
    inputs: Folder | Iterable[Folder],
    out: Folder,
    *,
    format: Encoding = "json",
    threads: int | None = None,
) -> Audit:
    """Merge archives into one bundle, with a guide for the referee and the checker's source."""
    folders = (
        [inputs] if isinstance(inputs, str | os.PathLike) else _input.several(inputs, "inputs")
    )
    question = {
        "inputs": [_input.folder(folder) for folder in folders],
        "out": _input.folder(out),
        "bincode": _is_second(format, "json", "bincode"),
    }
    return _audit(_write({"bundle": question}, threads))


def report(
    folder: Folder,
    format: Literal["latex", "html"],
    *,
    only: str | Iterable[str] | None = None,
    standalone: bool = False,
    title: str | None = None,
    threads: int | None = None,
) -> str:
    """Write the tables and pictures of an archive, if the checker accepts it.

    `only` names the parts, such as `counts`. LaTeX is a fragment unless it is `standalone`.
    """
    parts = None
    if only is not None:
        parts = [only] if isinstance(only, str) else list(map(str, _input.several(only, "only")))
    question = {
        "dir": _input.folder(folder),
        "html": _is_second(format, "latex", "html"),
        "standalone": bool(standalone),
        "title": None if title is None else str(title),
        "parts": parts,
    }
    return str(read(ask({"report": question}, threads=threads)))


def _write(question: dict[str, Any], threads: int | None) -> Any:
    """Write an archive, say if the old one had to be kept, and give the audit if there was one."""
    outcome = read(ask(question, threads=threads))
    if outcome["notice"] is not None:
        print(f"necklaces: {outcome['notice']}", file=sys.stderr)
    return outcome["audit"]


def _audit(data: dict[str, Any]) -> Audit:
    return Audit(data["statement"], data["checked"], data["trusted"], data["digest"], data["text"])


def _is_second(format: str, first: str, second: str) -> bool:
    if format not in (first, second):
        raise _input.refusal("format", format, f"'{first}' or '{second}'")
    return format == second
