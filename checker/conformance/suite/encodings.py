"""Values, JSON and the binary layout. A lenient reader would find nearly all of these true."""

import json

from .archive import STATEMENT, Archive, frozen, record, whole
from .case import Section


def cases(s: Section) -> None:
    values(s)
    text(s)
    binary(s)


def values(s: Section) -> None:
    a = record("v3/rational_points-p3", j=["8", "0"]).pinned()
    s.check("Values: an Integer or a Rational is a string with one spelling")
    for name, place, value in [
        ("integer-with-plus", "lower/model/0/0", "+645"),
        ("integer-with-leading-zero", "lower/model/0/0", "0645"),
        ("integer-with-space", "lower/model/0/0", " 645"),
        ("integer-with-underscore", "lower/model/0/0", "6_45"),
        ("integer-as-fraction", "lower/model/0/0", "1290/2"),
        ("integer-as-number", "lower/model/0/0", 645),
        ("integer-minus-zero", "lower/model/0/1", "-0"),
        ("integer-empty", "lower/model/0/1", ""),
        ("rational-over-one", "j/0", "8/1"),
        ("rational-over-zero", "j/0", "8/0"),
        ("rational-with-point", "j/0", "8.0"),
    ]:
        s.malformed(name, a.set(place, value))
    s.malformed("integer-in-other-digits", a.text(b'"645"', '"64\u0665"'.encode()))
    b = record("v3/rational_points-p5", j=["110592/37"]).pinned()
    s.malformed("rational-not-in-lowest-terms", b.set("j/0", "221184/74"))
    s.malformed("rational-negative-denominator", b.set("j/0", "-110592/-37"))
    s.malformed("rational-denominator-with-zero", b.set("j/0", "110592/037"))

    s.check("Values: every key is required, and an unknown or repeated key is an error")
    s.malformed("key-missing", b.drop("by_cm"))
    s.malformed("optional-key-missing", b.drop("lower"))
    s.malformed("key-unknown", b.put(note=0))
    s.malformed("key-unknown-at-top", b.file().put(note=0))
    s.malformed("key-repeated", b.text(b'"most": 0', b'"most": 0, "most": 0'))
    s.check("every value has its type")
    s.malformed("boolean-for-number", a.put(most=True))
    s.malformed("number-for-boolean", a.put(by_cm=0))
    s.malformed("string-for-number", a.put(most="1"))
    s.malformed("negative-u32", a.add("upper/root", -23))
    s.malformed("u32-too-large", a.add("upper/root", 23 << 32))
    s.malformed("i32-too-large", a.set("upper/traces/0", 1 << 31))
    s.malformed("tuple-too-long", a.append("lower/gamma", 0))
    s.malformed("tuple-too-short", a.drop("lower/gamma/1"))
    s.check("Certificates: `format` and `version`")
    s.malformed("format-unknown", b.file().put(format="necklace/points"))
    s.malformed("format-of-another-kind", b.file().put(format="necklace/counts"))
    s.malformed("version-from-the-future", b.file().put(version=4))
    s.check("Limits: characters in a string, and nesting")
    s.past_limit("string", b.set("j/0", "1" * 20_001))
    s.past_limit("nesting", b.text(b"[]", b"[" * 100_000 + b"]" * 100_000))


def text(s: Section) -> None:
    a = record("v3/rational_points-p5", j=["110592/37"]).pinned().file()
    for label, file in [("json", a), ("json-statement", a.statement())]:
        content = file.contents()[file.place]
        s.check("JSON: a byte-order mark, any white space and any order of keys are allowed")
        s.true(f"{label}-byte-order-mark", file.text(b"{", b"\xef\xbb\xbf{"))
        s.true(f"{label}-white-space", file.text(b"{", b" \t\r\n{ \t\r\n"))
        turned = json.loads(content, object_pairs_hook=lambda pairs: dict(reversed(pairs)))
        s.true(f"{label}-key-order", file.set("", turned))
        s.check("JSON: what a reader refuses")
        s.malformed(f"{label}-backslash", file.text(b'"p"', b'"\\u0070"'))
        s.malformed(f"{label}-fraction", file.text(b'"p": 5', b'"p": 5.0'))
        s.malformed(f"{label}-minus-zero", file.text(b'"most": 0', b'"most": -0'))
        s.malformed(f"{label}-second-object", file.set("", content + b"{}"))
    content = a.contents()[a.place]
    s.malformed("json-escaped-slash", a.text(b"necklace/", b"necklace\\/"))
    s.malformed("json-exponent", a.text(b'"p": 5', b'"p": 5e0'))
    s.malformed("json-leading-zero", a.text(b'"p": 5', b'"p": 05'))
    s.malformed("json-not-a-number", a.text(b'"most": 0', b'"most": NaN'))
    s.malformed("json-list-for-object", a.edit("records/0/upper", lambda v: list(v.values())))
    s.malformed("json-list-for-file", a.set("", list(a.get().values())))
    s.malformed("json-null-for-list", a.set("records/0/upper/scalars", None))
    s.malformed("json-object-for-list", a.set("records/0/upper/scalars", {}))
    s.check("JSON: a file is one object in UTF-8")
    s.malformed("json-trailing-comma", a.text(b"[-6]", b"[-6,]"))
    s.malformed("json-form-feed", a.text(b"{", b"{\f"))
    s.malformed("json-two-byte-order-marks", a.text(b"{", b"\xef\xbb\xbf" * 2 + b"{"))
    s.malformed("json-utf-16", a.set("", content.decode().encode("utf-16")))
    s.malformed("json-truncated", a.set("", content[:-2]))
    s.malformed("json-empty", a.set("", b""))


def in_binary(version: str, stem: str) -> Archive:
    """A whole frozen file in binary, and what it needs in JSON."""
    name = f"{stem}.bin"
    rest = whole(f"{version}/{stem}").pinned().without(f"{stem}.json")
    return rest.plus(name, frozen(version, "bincode").files[name]).at(name)


def binary(s: Section) -> None:
    a = in_binary("v3", "meetings-p7")
    s.check("Binary: a file is one value, with nothing before or after it")
    s.true("binary", a)
    s.malformed("binary-trailing-byte", a.set("", a.get() + b"\0"))
    s.malformed("binary-byte-order-mark", a.set("", b"\xef\xbb\xbf" + a.get()))
    s.malformed("binary-truncated", a.set("", a.get()[:-1]))
    s.malformed("binary-holds-json", a.set("", record("v3/meetings-p7").file().get()))
    s.check("Binary: only the shortest form of a number is allowed")
    for marker, width in [(0xFB, 2), (0xFC, 4), (0xFD, 8), (0xFE, 16)]:
        number = bytes([marker]) + (7).to_bytes(width, "little")
        s.malformed(f"binary-number-in-{width}-bytes", a.text(b"\3\7", b"\3" + number))
    s.malformed("binary-long-length", a.text(b"\3\7\1", b"\3\7\xfb\1\0"))
    s.check("Binary: lists, strings, booleans and options")
    s.malformed("binary-huge-length", a.text(b"\3\7\1", b"\3\7\xfd" + b"\xff" * 8))
    s.malformed("binary-not-ascii", a.text(b"-36", b"-3\xb6"))
    s.malformed("binary-u32-too-large", a.text(b"\3\7", b"\3\xfd\7\0\0\0\1\0\0\0"))
    b = in_binary("v3", "rational_points-p3")
    # The j of the first record, its bounds, `by_cm`, and the tag of `irreducible`.
    bounds = b"\0018\0010\1\1"
    s.malformed("binary-option-is-2", b.text(bounds + b"\0\1", bounds + b"\0\2"))
    s.malformed("binary-boolean-is-2", b.text(b"1728\1\1\1", b"1728\1\1\2"))
    s.check("Binary: the example is well formed and false")
    example = b"\x0fnecklace/counts" + bytes.fromhex("010501 FB0101 FB0201 010002 01020506 00")
    claim = {
        "counts": [{"p": 5, "q": 257, "count": 258}],
        "fibre_counts": [{"p": 5, "q": 257, "j": 0, "count": 2}],
    }
    s.false("binary-example", Archive({"counts-p5.bin": example, STATEMENT: claim}))
