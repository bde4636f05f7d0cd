"""The folder of an archive: which files it has, their sizes and their digests."""

import os
import re
from hashlib import sha256
from pathlib import Path

from archive_decoding import Record, decode
from refusal import Malformed, limit, place, require, well_formed

MIB = 2**20
MANIFEST = "SHA256SUMS"
PART = r"[A-Za-z0-9_+,=-][A-Za-z0-9_+,=.-]*"
LINE = re.compile(rf"([0-9a-f]{{64}})  ({PART}(?:/{PART})*)")
CERTIFICATE = re.compile(
    r"(?:(classification|curves|endomorphisms)|"
    r"(injectivity|counts|comparisons|necklaces|fibres|rational_points|meetings)-p(0|[1-9][0-9]*))"
    r"(?:-([2-9]|[1-9][0-9]+))?\.(?:json|bin)"
)
UNDIVIDED = ("classification", "curves", "injectivity")
COMPANION = re.compile(r"README\.txt|CITATION\.cff|LICENSE-MIT|LICENSE-APACHE|(checker|formal)/.+")
BUILD_FOLDERS = ("checker/target", "formal/.lake")
LITTER = re.compile(
    r"\.DS_Store|\._.*|\.directory|desktop\.ini|Thumbs\.db|ehthumbs\.db|.*:Zone\.Identifier",
    re.IGNORECASE | re.ASCII | re.DOTALL,
)


def size_limit(name: str) -> int:
    """Give the most bytes that this file may have."""
    as_json, as_binary = 8, 3
    if name.startswith(("injectivity-", "comparisons-")):
        as_json, as_binary = 128, 48
    elif name.startswith(("fibres-", "rational_points-")):
        as_json, as_binary = 16, 6
    elif name == "statement.json":
        as_json = 256
    return MIB * (as_binary if name.endswith(".bin") else as_json)


def file_sizes(root: Path) -> dict[str, int]:
    """Find every file that must be listed, and follow no link."""
    sizes, folders, count = {}, [""], 0
    while folders:
        folder = folders.pop()
        with os.scandir(root / folder) as entries:
            for entry in entries:
                name = folder + entry.name
                count += 1
                limit(count, 2000, "the number of files and folders")
                if name in BUILD_FOLDERS or LITTER.fullmatch(entry.name):
                    continue
                if entry.is_dir(follow_symlinks=False):
                    folders.append(name + "/")
                else:
                    well_formed(entry.is_file(follow_symlinks=False), f"{name} is no plain file")
                    sizes[name] = entry.stat().st_size
    return sizes


def parse_manifest(content: bytes) -> dict[str, str]:
    """Give the digest of each listed path."""
    *lines, rest = content.decode("latin-1").split("\n")
    well_formed(rest == "", "the last line has no line feed")
    digests = {}
    for number, line in enumerate(lines, 1):
        match = LINE.fullmatch(line)
        if match is None:
            raise Malformed(f"line {number} is not a digest, two spaces and a path")
        digest, name = match.groups()
        well_formed(name not in digests, f"{name} is listed twice")
        is_litter = any(LITTER.fullmatch(part) for part in name.split("/"))
        is_ignored = is_litter or f"{name}/".startswith("checker/target/")
        well_formed(not is_ignored, f"{name} may not be listed")
        digests[name] = digest
    return digests


class Archive:
    """A folder with exactly the files that its manifest lists.

    `certificates` gives the file for each (kind, p, part), where p is 0 if the kind has no level.
    """

    def __init__(self, root: Path) -> None:
        self.root = root
        sizes = file_sizes(root)
        well_formed(MANIFEST in sizes, f"there is no {MANIFEST}, so this is not an archive")
        with place(MANIFEST):
            manifest = self.bounded_content(MANIFEST)
            self.digest = sha256(manifest).hexdigest()
            self.digests = parse_manifest(manifest)

        for name in sorted(sizes):
            require(name == MANIFEST or name in self.digests, f"{name} is not in {MANIFEST}")
        for name in self.digests:
            require(name in sizes, f"{name} is listed, but is missing")
            limit(sizes[name], size_limit(name), f"the size of {name}")
        limit(sum(sizes[name] for name in self.digests), 5120 * MIB, "the size of all files")

        well_formed("statement.json" in self.digests, "statement.json is missing")
        self.certificates: dict[tuple[str, int, int], str] = {}
        for name in self.digests:
            with place(name):
                self.enter(name)
                self.content(name)

    def enter(self, name: str) -> None:
        """Note which certificate a listed file is, if it is one."""
        match = CERTIFICATE.fullmatch(name)
        if match is None:
            is_known = name == "statement.json" or COMPANION.fullmatch(name)
            well_formed(is_known, "an archive has no such file")
            return
        require(match[3] != "0", "p is not an odd prime")
        key = (match[1] or match[2], int(match[3] or 0), int(match[4] or 1))
        may_be_part = key[0] not in UNDIVIDED and key[2] < 2**32
        well_formed(may_be_part or not match[4], "an archive has no such file")
        well_formed(key not in self.certificates, "it is present in both encodings")
        self.certificates[key] = name

    def bounded_content(self, name: str) -> bytes:
        """Read a file, but never far past its limit."""
        with (self.root / name).open("rb") as file:
            content = file.read(size_limit(name) + 1)
        limit(len(content), size_limit(name), "its size")
        return content

    def content(self, name: str) -> bytes:
        """Read a listed file. Each reading checks the digest, since a file may change."""
        content = self.bounded_content(name)
        is_listed = sha256(content).hexdigest() == self.digests[name]
        require(is_listed, f"its digest is not the one in {MANIFEST}")
        return content

    def read(self, name: str, kind: str) -> Record:
        """Read and decode a listed file."""
        return decode(self.content(name), kind, name.endswith(".bin"))
