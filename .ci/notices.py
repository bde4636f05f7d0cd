"""Writes the third-party notices, or with --check only tests that they are current.

Writing needs `cargo install --locked cargo-bundle-licenses@5`, and checking needs only Cargo.
The Python package contains both programs, so one file serves for all that is released.
"""

import json
import re
import subprocess
import sys
import textwrap
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BINDING = ROOT / "python"
NOTICES = BINDING / "licenses/THIRD-PARTY.yml"
CRATE = re.compile(r"^- package_name: (\S+)\n  package_version: (\S+)$", re.MULTILINE)


def cargo(folder, arguments):
    return subprocess.check_output(["cargo", *arguments.split()], cwd=folder, encoding="utf-8")


def block(key, path, indent):
    return textwrap.indent(f"{key}: |2\n" + textwrap.indent(path.read_text("utf-8"), "  "), indent)


def complete(entry, package):
    """Adds what the tool leaves out: a crate's NOTICE, and a licence that it names but lacks."""
    folder = Path(package["manifest_path"]).parent
    for path in folder.glob("LICENSE-WHATWG"):
        # This is the BSD licence of the data in encoding_rs.
        entry = entry.replace("    text: NOT FOUND\n", block("text", path, "    ").rstrip() + "\n")
    if "text: NOT FOUND" in entry and "OR Apache-2.0" in package["license"]:
        # Unlike MIT, this licence has one text for every copyright holder.
        text = block("text", ROOT / "LICENSE-APACHE", "    ")
        entry = entry.replace("license: MIT", "license: Apache-2.0")
        entry = entry.replace("    text: NOT FOUND\n", text)
    for path in folder.glob("NOTICE*"):
        entry += block("notice", path, "  ").rstrip() + "\n"
    return entry


def write():
    metadata = json.loads(cargo(BINDING, "metadata --locked --format-version 1"))
    packages = {(package["name"], package["version"]): package for package in metadata["packages"]}
    bundle = cargo(BINDING, "bundle-licenses --format yaml --prefer MIT")
    text, *entries = re.split(r"(?m)^(?=- package_name: )", bundle)
    for entry in entries:
        package = packages[CRATE.match(entry).groups()]
        # Our own crates have no source in a registry.
        if package["source"]:
            text += complete(entry, package)
    NOTICES.write_text(text, "utf-8")


def faults():
    text = NOTICES.read_text("utf-8")
    listed = set(CRATE.findall(text))
    used = set()
    for folder in ROOT, BINDING:
        tree = cargo(folder, "tree --locked --workspace --target all --edges normal --prefix none")
        used.update(re.findall(r"(?m)^(\S+) v(\S+)(?: \(proc-macro\))?$", tree))
    lock = (BINDING / "Cargo.lock").read_text("utf-8")
    locked = set(re.findall(r'name = "(.+)"\nversion = "(.+)"', lock))
    for name, version in sorted(used - listed):
        yield f"{name} {version} has no notice"
    for name, version in sorted(listed - locked):
        yield f"{name} {version} has a notice, but is not in python/Cargo.lock"
    if "text: NOT FOUND" in text:
        yield "the text of a licence is marked NOT FOUND"


if sys.argv[1:] not in ([], ["--check"]):
    sys.exit("usage: python3 .ci/notices.py [--check]")
if not sys.argv[1:]:
    write()
if found := list(faults()):
    sys.exit(
        "\n".join([*found, "Bring the lock files into step, then run python3 .ci/notices.py."])
    )
