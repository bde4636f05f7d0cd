"""Strict JSON and the binary layout, both read by the schema.

An object becomes a record with attributes, and every number becomes an Integer or a Rational of
Sage. A string reaches Sage only after it has matched the pattern of a number.
"""

import json
import re
from types import SimpleNamespace
from typing import Any, NoReturn, TypeAlias

from archive_schema import TYPES, Type
from cm_points import Name
from refusal import Malformed, limit, place, well_formed
from sage_names import ZZ

Record: TypeAlias = SimpleNamespace

BITS = {"u32": 32, "u64": 64, "i16": 16, "i32": 32}
RANGES = {
    "u32": range(2**32),
    "u64": range(2**64),
    "i16": range(-(2**15), 2**15),
    "i32": range(-(2**31), 2**31),
}


def decode(content: bytes, kind: str, is_binary: bool) -> Record:
    """Read a file that holds a value of this kind."""
    parsed = None if is_binary else parse_json(content)
    if kind == "statement":
        limit(count_items(parsed), 2**23, "the number of strings, lists and objects")
    if kind == "rational_points":
        header = BinaryReader(content).value(Type("header")) if is_binary else parsed
        if isinstance(header, dict) and header.get("version") == 3:
            kind = "rational_points_3"
    value = BinaryReader(content).whole(Type(kind)) if is_binary else parsed
    record: Record = typed(value, Type(kind), 1000 if kind == "curves" else 20_000)
    if kind == "rational_points_3":
        for bounds in record.records:
            bounds.multiplier = None
    return record


def count_items(value: Any) -> int:
    """Count the strings, lists and objects in a value of JSON. A key is a string."""
    count, waiting = 0, [value]
    while waiting:
        value = waiting.pop()
        count += isinstance(value, str | list | dict)
        if isinstance(value, dict):
            waiting += [*value, *value.values()]
        elif isinstance(value, list):
            waiting += value
    return count


def parse_json(content: bytes) -> Any:
    """Parse the subset of JSON that the format allows."""

    def integer(text: str) -> int:
        well_formed(text != "-0" and len(text) <= 20, f"the number {text:.30} is not allowed")
        return int(text)

    def other_number(text: str) -> NoReturn:
        raise Malformed(f"the number {text:.30} is not an integer")

    def unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        result = dict(pairs)
        well_formed(len(result) == len(pairs), "a key is repeated")
        return result

    well_formed(b"\\" not in re.sub(rb'\\[\\"]', b"", content), "there is a needless escape")
    limit(content.count(b","), 2**25, "the number of commas")
    try:
        return json.loads(
            content.decode("utf-8-sig"),
            parse_int=integer,
            parse_float=other_number,
            parse_constant=other_number,
            object_pairs_hook=unique_keys,
        )
    except (ValueError, RecursionError) as error:
        raise Malformed(f"this is not JSON: {error}") from error


class BinaryReader:
    """Reads the binary layout into the values that the same file has in JSON."""

    def __init__(self, content: bytes) -> None:
        self.content = content
        self.position = 0
        self.full_width = 0

    def whole(self, expected: Type) -> Any:
        """Read one value, which nothing follows."""
        value = self.value(expected)
        well_formed(self.position == len(self.content), "there are bytes after the value")
        return value

    def take(self, count: int) -> bytes:
        """Read so many bytes."""
        start, self.position = self.position, self.position + count
        well_formed(self.position <= len(self.content), "the file ends too soon")
        return self.content[start : self.position]

    def spend(self, width: int) -> None:
        """Count bytes towards the limit on the values in a file."""
        self.full_width += width
        limit(self.full_width, 2**27, "the size of the values at their full width")

    def unsigned(self, bits: int) -> int:
        """Read a number, which must be in its shortest form."""
        self.spend(bits // 8)
        first = self.take(1)[0]
        if first < 251:
            return first
        well_formed(first <= 253, f"byte {self.position} starts no number")
        size, least = {251: (2, 251), 252: (4, 2**16), 253: (8, 2**32)}[first]
        number = int.from_bytes(self.take(size), "little")
        well_formed(number >= least, f"the number before byte {self.position} has a shorter form")
        return number

    def flag(self) -> bool:
        """Read 00 or 01."""
        self.spend(1)
        byte = self.take(1)[0]
        well_formed(byte <= 1, f"byte {self.position} is neither 00 nor 01")
        return byte == 1

    def value(self, expected: Type) -> Any:
        """Read a value of this type."""
        expected = TYPES.get(expected.kind, expected)
        kind, parts = expected.kind, expected.parts
        if kind in ("u32", "u64"):
            return self.unsigned(BITS[kind])
        if kind in ("i16", "i32"):
            half, is_negative = divmod(self.unsigned(BITS[kind]), 2)
            return -half - 1 if is_negative else half
        if kind == "bool":
            return self.flag()
        if kind == "option":
            return self.value(parts[0]) if self.flag() else None
        if kind == "tuple":
            return [self.value(part) for part in parts]
        if kind == "object":
            return {key: self.value(part) for key, part in zip(expected.keys, parts, strict=True)}
        length = self.unsigned(64)
        well_formed(length <= len(self.content) - self.position, "the file ends too soon")
        if kind == "list":
            return [self.value(parts[0]) for _ in range(length)]
        self.spend(length)
        return self.take(length).decode("latin-1")


def typed(value: Any, expected: Type, longest: int) -> Any:
    """Check that a value has this type and no string above that length, and convert it."""
    expected = TYPES.get(expected.kind, expected)
    kind, parts = expected.kind, expected.parts
    if kind in RANGES:
        well_formed(type(value) is int and value in RANGES[kind], f"expected a number in {kind}")
        return ZZ(value)
    if kind == "bool":
        well_formed(type(value) is bool, "expected true or false")
        return value
    if kind == "option":
        return None if value is None else typed(value, parts[0], longest)
    if kind == "list":
        well_formed(type(value) is list, "expected a list")
        return [typed(entry, parts[0], longest) for entry in value]
    if kind == "tuple":
        well_formed(
            type(value) is list and len(value) == len(parts), f"expected {len(parts)} items"
        )
        return tuple(typed(entry, part, longest) for entry, part in zip(value, parts, strict=True))
    if kind == "object":
        return typed_object(value, expected, longest)
    if kind == "Label":
        well_formed(type(value) is str, "expected a string")
        written = json.dumps(value, ensure_ascii=False).encode()
        limit(len(written) - 2, longest, "the length of a label")
        return value
    well_formed(type(value) is str and value.isascii(), "expected a string in ASCII")
    limit(len(value), longest, "the length of a string")
    return typed_string(value, kind)


def typed_object(value: Any, expected: Type, longest: int) -> Record:
    """Convert an object. A key that may be left out, and is, has the value None."""
    well_formed(type(value) is dict, "expected an object")
    for key in value:
        well_formed(key in expected.keys, f"the key {key:.40} is unknown")
    fields = dict.fromkeys(expected.keys)
    for key, part in zip(expected.keys, expected.parts, strict=True):
        with place(key):
            if key in value:
                fields[key] = typed(value[key], part, longest)
            else:
                well_formed(key in expected.optional_keys, "this key is missing")
    return Record(**fields)


def typed_string(text: str, kind: str) -> Any:
    """Convert a string, an Integer, a Rational or a Name."""
    if kind == "string":
        return text
    if kind == "Name":
        well_formed(re.fullmatch(r"-(0|[1-9][0-9]{0,9})r?", text), f"{text:.30} is not a name")
        name = Name(-int(text.removesuffix("r")), is_ramified=text.endswith("r"))
        limit(name.size, 5000, "|D|")
        return name
    match = re.fullmatch(r"(0|-?[1-9][0-9]*)(?:/([1-9][0-9]*))?", text)
    if match is None or (kind == "Integer" and match[2]):
        raise Malformed(f"{text:.30} is no {kind}")
    numerator, denominator = ZZ(match[1]), ZZ(match[2] or 1)
    is_lowest = match[2] != "1" and numerator.gcd(denominator) == 1
    well_formed(is_lowest, f"{text:.30} is not in lowest terms")
    return numerator if kind == "Integer" else numerator / denominator
