"""Check an archive of certificates: sage -python checker/sage/check.py DIR.

The exit status is 0 if the whole statement is proved, 1 if a step is false or missing, and 2 if
something is unreadable, malformed or past a limit. docs/format.md lists every check, and
docs/trust.md says why they suffice. Start reading at audit.py, or at injectivity.py.
"""

import os
import sys

# A bundle refuses files that it does not list, so Python must leave none beside this one.
sys.dont_write_bytecode = True

USAGE = "usage: sage -python check.py DIR"


def obstacle(here: str) -> str:
    """Say why the checker in this folder must not start, or nothing if it may."""
    if sys.version_info < (3, 10):  # noqa: UP036 (Sage may bring an older one.)
        return "This needs a Sage with Python 3.10 or later."
    # Python would load compiled code, or a package, in place of the source that a referee reads.
    for entry in os.scandir(here):
        is_code = entry.is_dir() or entry.name.lower().endswith((".pyc", ".so", ".pyd"))
        if is_code and not entry.name.startswith("."):
            return f"{entry.path} could take the place of the checker's source. Delete it."
    return ""


def main(arguments: list[str]) -> int:
    """Check the archive that the arguments name, print the verdict and return the exit status."""
    if arguments in (["-h"], ["--help"]):
        print(f"{USAGE}\n\n{__doc__}")
        return 0
    if len(arguments) != 1 or arguments[0].startswith("-"):
        print(USAGE, file=sys.stderr)
        return 2

    here = os.path.dirname(os.path.realpath(__file__))
    if reason := obstacle(here):
        print(reason, file=sys.stderr)
        return 2
    if here not in sys.path:
        sys.path.insert(0, here)
    try:
        import sage_names  # noqa: F401
    except ImportError as error:
        print(f"This needs Sage ({error}). Run it as: sage -python check.py DIR", file=sys.stderr)
        return 2
    from pathlib import Path

    from archive_folder import Archive
    from audit import audit
    from refusal import Refusal, place
    from summary import summary

    try:
        with place(arguments[0]):
            archive = Archive(Path(arguments[0]))
            text = summary(audit(archive), archive.digest)
    except Refusal as refusal:
        print(f"Refused. {refusal}", file=sys.stderr)
        return refusal.status
    print(text)
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
