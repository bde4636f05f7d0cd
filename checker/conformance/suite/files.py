"""The folder and its manifest."""

from pathlib import Path

from .archive import CURVES, MANIFEST, STATEMENT, frozen, load, record
from .case import Section

COMPANIONS = ["README.txt", "CITATION.cff", "LICENSE-MIT", "LICENSE-APACHE", "formal/A.lean"]
LITTER = [".DS_Store", "._statement.json", ".directory", "desktop.ini", "Thumbs.db", "ehthumbs.db"]
LITTER += ["statement.json:Zone.Identifier", "checker/THUMBS.DB", "checker/.ds_store"]
LITTER += ["checker/target/debug/a", "formal/.lake/a"]


def cases(s: Section) -> None:
    s.check("Versions: every later checker accepts the frozen archives")
    for version in ("v1", "v2", "v3"):
        for encoding in ("json", "bincode"):
            s.true(f"frozen-{version}-{encoding}", frozen(version, encoding))

    name = "meetings-p7.json"
    a = record("v3/meetings-p7").pinned()
    binary = frozen("v3", "bincode").files
    first, second = a.manifest().splitlines(keepends=True)

    s.check("a certificate ends in .json or .bin, and is not present in both")
    mixed = record("v1/comparisons-p3", l=11).pinned().without(CURVES)
    s.true("mixed-encodings", mixed.plus("curves.bin", binary["curves.bin"]))
    s.malformed("both-encodings", a.plus("meetings-p7.bin", binary["meetings-p7.bin"]))
    s.check("a file is named after its kind and its p, and no other file may be listed")
    for case, other in [
        ("name-with-leading-zero", "meetings-p07.json"),
        ("name-in-upper-case", "Meetings-p7.json"),
        ("name-with-other-ending", "meetings-p7.txt"),
        ("certificate-in-subfolder", "more/meetings-p7.json"),
    ]:
        s.malformed(case, a.without(name).plus(other, a.files[name]))
    s.false("name-with-other-p", a.without(name).plus("meetings-p5.json", a.files[name]))
    s.malformed("unknown-file-listed", a.plus("notes.txt", b"notes\n"))
    s.check("the statement and the manifest are present")
    s.malformed("no-statement", a.plus(STATEMENT, None))
    s.malformed("no-manifest", a.on_disk(MANIFEST, None))

    s.check("the curves are present exactly when the statement needs them")
    s.false("curves-not-needed", a.plus(CURVES, load("v3/curves")))
    s.false("curves-missing-for-comparisons", mixed)
    s.false("curves-missing-for-fibres", record("v3/fibres-p5", j=[1]).without(CURVES))
    s.false("curves-missing-for-by-cm", record("v3/rational_points-p3", by_cm=True).without(CURVES))

    s.check("only the digests of companions are checked")
    bundle = a.plus("checker/src/aZ0_+-.,=", b"\xff\\").plus("checker/counts-p5.json", b"")
    for companion in COMPANIONS:
        bundle = bundle.plus(companion, b"anything\n")
    s.true("companions", bundle)
    s.false("companion-altered", bundle.on_disk("formal/A.lean", b"something else\n"))
    s.check("the manifest has the digest of every other file")
    s.false("certificate-altered", a.on_disk(name, a.contents()[name] + b" "))
    s.false("statement-altered", a.on_disk(STATEMENT, a.contents()[STATEMENT] + b" "))
    s.false("listed-file-absent", bundle.on_disk("README.txt", None))

    s.check("every file is listed, except litter, which may not be")
    littered = a
    for litter in LITTER:
        littered = littered.on_disk(litter, b"litter")
    s.true("litter", littered)
    s.false("unlisted-companion", a.on_disk("README.txt", b"text"))
    s.false("unlisted-hidden-file", a.on_disk(".hidden", b"text"))
    s.false("unlisted-in-subfolder", a.on_disk("checker/src/target/a.rs", b"text"))
    s.false("unlisted-statement", a.on_disk(MANIFEST, first))
    s.malformed("listed-litter", a.plus("checker/Thumbs.db", b"litter"))
    s.malformed("listed-build", a.plus("checker/target/a", b"litter"))

    s.check("each line of the manifest, in any order, is a digest, two spaces, a path, a line feed")
    s.true("manifest-in-other-order", a.on_disk(MANIFEST, second + first))
    for case, line in [
        ("upper-case", second[:64].upper() + second[64:]),
        ("short-digest", second[1:]),
        ("one-space", second.replace(b"  ", b" ")),
        ("asterisk", second.replace(b"  ", b" *")),
        ("carriage-return", second.replace(b"\n", b"\r\n")),
        ("no-line-feed", second[:-1]),
        ("blank-line", second + b"\n"),
        ("dot-part", second.replace(b"  ", b"  ./")),
        ("path-twice", second + second),
    ]:
        s.malformed(f"manifest-{case}", a.on_disk(MANIFEST, first + line))
    s.check("a path has letters, digits and _+-.,= and no part starts with a dot or is a link")
    s.malformed("path-with-space", a.plus("checker/a b", b""))
    s.malformed("path-with-hidden-part", a.plus("checker/.a", b""))
    s.malformed("path-with-empty-part", a.plus("checker//a", b""))
    s.malformed("path-with-parent", a.plus("checker/../README.txt", b""))
    s.malformed("symlink", bundle.on_disk("LICENSE-MIT", Path("LICENSE-APACHE")))

    s.check("Limits: the size of a file, and the number of files")
    s.true("largest-companion", a.plus("README.txt", bytes(8 << 20)))
    s.past_limit("companion", a.plus("README.txt", bytes((8 << 20) + 1)))
    s.past_limit("certificate", a.plus(name, a.contents()[name].ljust((8 << 20) + 1)))
    s.past_limit(
        "binary",
        a.without(name).plus("meetings-p7.bin", binary["meetings-p7.bin"] + bytes(3 << 20)),
    )
    fibre = record("v3/fibres-p3").pinned()
    content = fibre.contents()["fibres-p3.json"]
    s.true("largest-fibres", fibre.plus("fibres-p3.json", content.ljust(16 << 20)))
    s.past_limit("fibres", fibre.plus("fibres-p3.json", content.ljust((16 << 20) + 1)))
    bounds = record("v3/rational_points-p5", j=["110592/37"]).pinned()
    for label, archive, file, most in [
        ("rational-points", bounds, "rational_points-p5.json", 16 << 20),
        ("statement", a, "statement.json", 32 << 20),
    ]:
        content = archive.contents()[file]
        s.true(f"largest-{label}", archive.pinned().plus(file, content.ljust(most)))
        s.past_limit(label, archive.pinned().plus(file, content.ljust(most + 1)))
    crowded = a
    for i in range(2000):
        crowded = crowded.plus(f"checker/{i}", b"")
    s.past_limit("number", crowded)
