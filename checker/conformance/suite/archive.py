"""Archives in memory. Every edit returns a new one, and leaves the old one as it was."""

from __future__ import annotations

import functools
import hashlib
import json
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

from .claims import Json, needs_curves, statement_of

ROOT = Path(__file__).resolve().parents[3]
STATEMENT = "statement.json"
CURVES = "curves.json"
MANIFEST = "SHA256SUMS"


def steps(path: str) -> list[Json]:
    return [int(step) if step.lstrip("-").isdigit() else step for step in path.split("/") if step]


def replaced(value: Json, path: list[Json], new: Json) -> Json:
    if not path:
        return new
    copy = value.copy()
    copy[path[0]] = replaced(value[path[0]], path[1:], new) if path[1:] else new
    return copy


def encoded(content: Json) -> bytes:
    return content if isinstance(content, bytes) else json.dumps(content).encode() + b"\n"


@dataclass(frozen=True)
class Archive:
    """Files, as JSON values or bytes, and a place among them from which paths start.

    Unless it is among the files, the statement follows the certificates. The digests are fresh.
    """

    files: dict[str, Json]
    place: str = ""
    # What differs on disk from what was digested. None is an absent file, and a Path is a link.
    afterwards: dict[str, bytes | Path | None] = field(default_factory=dict)

    def at(self, place: str) -> Archive:
        return replace(self, place=place)

    def inside(self, path: str) -> Archive:
        return self.at(f"{self.place}/{path}")

    def get(self, path: str = "") -> Json:
        value: Json = self.files
        for step in steps(f"{self.place}/{path}"):
            value = value[step]
        return value

    def set(self, path: str, value: Json) -> Archive:
        return replace(self, files=replaced(self.files, steps(f"{self.place}/{path}"), value))

    def edit(self, path: str, change: Callable[[Json], Json]) -> Archive:
        return self.set(path, change(self.get(path)))

    def put(self, **values: Json) -> Archive:
        return self.set("", self.get() | values)

    def add(self, path: str, n: int, modulo: int = 0) -> Archive:
        """Adds to a number, or to an Integer."""
        old = self.get(path)
        return self.set(path, type(old)((int(old) + n) % modulo if modulo else int(old) + n))

    def times(self, path: str, n: int, modulo: int) -> Archive:
        return self.edit(path, lambda residues: [n * c % modulo for c in residues])

    def drop(self, path: str) -> Archive:
        parent, _, last = path.rpartition("/")
        copy = self.get(parent).copy()
        del copy[steps(last)[0]]
        return self.set(parent, copy)

    def append(self, path: str, value: Json) -> Archive:
        return self.set(path, [*self.get(path), value])

    def repeat(self, path: str) -> Archive:
        """Repeats the last entry of a list."""
        return self.append(path, self.get(path)[-1])

    def swap(self, path: str, i: int = 0, k: int = 1) -> Archive:
        old = self.get(path)
        return self.set(f"{path}/{i}", old[k]).set(f"{path}/{k}", old[i])

    def file(self) -> Archive:
        """Moves to the top of the present file."""
        return self.at(self.place.partition("/")[0])

    def level(self, p: int) -> Archive:
        """Gives the present file another p, in its name too."""
        old = self.file().place
        new = f"{old.partition('-')[0]}-p{p}.json"
        moved = self.without(old).plus(new, self.files[old] | {"p": p})
        return moved.at(self.place.replace(old, new))

    def plus(self, name: str, content: Json) -> Archive:
        return replace(self, files=self.files | {name: content})

    def without(self, name: str) -> Archive:
        return replace(self, files={key: self.files[key] for key in self.files if key != name})

    def __or__(self, other: Archive) -> Archive:
        return replace(self, files=other.files | self.files)

    def pinned(self) -> Archive:
        """Fixes the statement, so that later edits do not change it."""
        return self if STATEMENT in self.files else self.plus(STATEMENT, statement_of(self.files))

    def statement(self) -> Archive:
        return self.pinned().at(STATEMENT)

    def text(self, old: bytes, new: bytes) -> Archive:
        """Replaces the first occurrence of some bytes in the present file."""
        name = self.file().place
        content = encoded(self.files[name])
        if old not in content:
            raise ValueError(f"{name} has no {old!r}")
        return self.pinned().plus(name, content.replace(old, new, 1))

    def on_disk(self, name: str, content: bytes | Path | None) -> Archive:
        return replace(self, afterwards=self.afterwards | {name: content})

    def contents(self) -> dict[str, bytes]:
        files = self.pinned().files
        return {name: encoded(files[name]) for name in sorted(files) if files[name] is not None}

    def manifest(self) -> bytes:
        digests = {name: hashlib.sha256(data).hexdigest() for name, data in self.contents().items()}
        return "".join(f"{digest}  {name}\n" for name, digest in digests.items()).encode()

    def write(self, folder: Path) -> None:
        files: dict[str, bytes | Path | None] = {**self.contents(), MANIFEST: self.manifest()}
        for name, content in (files | self.afterwards).items():
            path = folder / name
            path.parent.mkdir(parents=True, exist_ok=True)
            if isinstance(content, Path):
                path.symlink_to(content)
            elif content is not None:
                path.write_bytes(content)


def frozen(version: str, encoding: str) -> Archive:
    paths = sorted((ROOT / "tests" / "frozen" / version / encoding).iterdir())
    return Archive({path.name: path.read_bytes() for path in paths if path.name != MANIFEST})


@functools.cache
def load(source: str) -> Json:
    """A true file, such as `v1/counts-p5` or `certs/statement`."""
    version, name = source.split("/")
    folder = "certs" if version == "certs" else f"tests/frozen/{version}/json"
    return json.loads((ROOT / folder / f"{name}.json").read_bytes())


def holding(source: str, file: Json) -> Archive:
    """An archive of one certificate and, if it needs them, the curves that it was made with."""
    version, stem = source.split("/")
    alone = Archive({f"{stem}.json": file}, f"{stem}.json")
    if needs_curves(statement_of(alone.files)):
        return alone.plus(CURVES, load(f"{version}/curves"))
    return alone


def whole(source: str) -> Archive:
    return holding(source, load(source))


def record(source: str, **keys: Json) -> Archive:
    """An archive of the first record with these values, placed at that record."""
    file = load(source)
    found = next(row for row in file["records"] if keys.items() <= row.items())
    return holding(source, file | {"records": [found]}).inside("records/0")
