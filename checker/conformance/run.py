"""Run a checker on the archives of the corpus, and compare its exit statuses with theirs."""

import argparse
import contextlib
import csv
import functools
import importlib.util
import io
import os
import subprocess
import sys
import tempfile
import traceback
from collections.abc import Callable
from pathlib import Path

sys.dont_write_bytecode = True

# A checker gives its exit status, or None if it crashed, and what it printed.
Checker = Callable[[Path], tuple[int | None, str]]


def write(suite: Path, only: str) -> None:
    """The corpus has one interpreter, which is among the tests of the Rust checker."""
    command = "cargo test --quiet --package necklace-check --test all -- --ignored write_the_corpus"
    settings = os.environ | {"CORPUS_FOLDER": str(suite.resolve()), "CASES": only}
    subprocess.run(command.split(), cwd=Path(__file__).parent, env=settings, check=True)


def run_command(command: list[str], folder: Path) -> tuple[int | None, str]:
    done = subprocess.run(
        [*command, str(folder)],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        check=False,
    )
    return done.returncode, done.stdout.decode(errors="replace")


def run_function(function: Callable[[list[str]], int], folder: Path) -> tuple[int | None, str]:
    output = io.StringIO()
    status: int | None
    with contextlib.redirect_stdout(output), contextlib.redirect_stderr(output):
        try:
            status = function([str(folder)])
        except SystemExit as stop:
            status = stop.code if isinstance(stop.code, int) else int(stop.code is not None)
        except Exception:
            traceback.print_exc()
            status = None
    return status, output.getvalue()


def imported(file: Path) -> Checker:
    spec = importlib.util.spec_from_file_location("checker_under_test", file)
    if spec is None or spec.loader is None:
        raise OSError(f"{file} is not a Python file")
    sys.path.insert(0, str(file.resolve().parent))
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    if not hasattr(module, "main"):
        raise OSError(f"{file} has no function `main`")
    return functools.partial(run_function, module.main)


def agrees(expected: int, status: int | None, exact: bool) -> bool:
    return status == expected or (not exact and expected != 0 and status in (1, 2))


def compare(suite: Path, checker: Checker, only: str, exact: bool, verbose: bool) -> int:
    lines = (suite / "expected.tsv").read_text(encoding="utf-8").splitlines()
    table = csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE)
    cases = [case for case in table if only in case["name"]]
    if not cases:
        raise OSError(f"no case has {only!r} in its name")
    failures = 0
    for case in cases:
        name, expected = case["name"], int(case["status"])
        status, output = checker(suite / name)
        lines = output.strip().splitlines()
        if not agrees(expected, status, exact):
            failures += 1
            got = "a crash" if status is None or status < 0 else status
            print(f"{name}: expected {expected}, got {got} ({case['check']})")
            print("".join(f"    {line[:200]}\n" for line in lines[-4:]), end="", flush=True)
        elif verbose:
            print(f"{name}: {status} {lines[0][:200] if lines else ''}", flush=True)
    true = sum(case["status"] == "0" for case in cases)
    print(f"{len(cases) - failures} of {len(cases)} agree ({true} true, {len(cases) - true} false)")
    return int(failures > 0)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--exact", action="store_true", help="require the same status, not only the same verdict")
    add("--only", metavar="TEXT", default="", help="take the cases with TEXT in their names")
    add("--verbose", action="store_true", help="print a line for the cases that agree too")
    add("--write", metavar="SUITE", type=Path, help="write the archives there, and run nothing")
    add("--read", metavar="SUITE", type=Path, help="take the archives that --write left there")
    add("--python", metavar="FILE", type=Path, help="call main([folder]) of FILE in this process")
    add("command", nargs="*", help="after --, a checker: each archive's folder is appended")
    options = parser.parse_args()
    if sum(map(bool, (options.write, options.python, options.command))) != 1:
        parser.error("give one of --write SUITE, --python FILE and -- COMMAND")
    try:
        if options.write:
            write(options.write, options.only)
            return 0
        checker: Checker = functools.partial(run_command, options.command)
        if options.python:
            checker = imported(options.python)
        with tempfile.TemporaryDirectory() as scratch:
            suite = options.read or Path(scratch)
            if not options.read:
                write(suite, options.only)
            return compare(suite, checker, options.only, options.exact, options.verbose)
    except (OSError, subprocess.CalledProcessError) as error:
        print(f"run.py: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
