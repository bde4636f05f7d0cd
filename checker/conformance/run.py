"""Run a checker on true and false archives, and compare its exit statuses with docs/format.md."""

import argparse
import contextlib
import functools
import importlib.util
import io
import subprocess
import sys
import tempfile
import traceback
from collections.abc import Callable
from pathlib import Path

sys.dont_write_bytecode = True

from suite import all_cases  # noqa: E402
from suite.case import Case  # noqa: E402

# A checker gives its exit status, or None if it crashed, and what it printed.
Checker = Callable[[Path], tuple[int | None, str]]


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


def compare(cases: list[Case], checker: Checker, exact: bool, verbose: bool) -> int:
    failures = 0
    for case in cases:
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch) / "archive"
            case.archive.write(folder)
            status, output = checker(folder)
        lines = output.strip().splitlines()
        if not agrees(case.status, status, exact):
            failures += 1
            got = "a crash" if status is None or status < 0 else status
            print(f"{case.name}: expected {case.status}, got {got} ({case.check})")
            print("".join(f"    {line[:200]}\n" for line in lines[-4:]), end="", flush=True)
        elif verbose:
            print(f"{case.name}: {status} {lines[0][:200] if lines else ''}", flush=True)
    true = sum(case.status == 0 for case in cases)
    print(f"{len(cases) - failures} of {len(cases)} agree ({true} true, {len(cases) - true} false)")
    return int(failures > 0)


def write(cases: list[Case], suite: Path) -> None:
    suite.mkdir(parents=True, exist_ok=True)
    if any(suite.iterdir()):
        raise OSError(f"{suite} is not empty")
    for case in cases:
        case.archive.write(suite / case.name)
    rows = "".join(f"{case.name}\t{case.status}\t{case.check}\n" for case in cases)
    (suite / "expected.tsv").write_bytes(f"name\tstatus\tcheck\n{rows}".encode())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--exact", action="store_true", help="require the same status, not only the same verdict")
    add("--only", metavar="TEXT", default="", help="take the cases with TEXT in their names")
    add("--verbose", action="store_true", help="print a line for the cases that agree too")
    add("--write", metavar="SUITE", type=Path, help="write the archives there, and run nothing")
    add("--python", metavar="FILE", type=Path, help="call main([folder]) of FILE in this process")
    add("command", nargs="*", help="after --, a checker: each archive's folder is appended")
    options = parser.parse_args()
    if sum(map(bool, (options.write, options.python, options.command))) != 1:
        parser.error("give one of --write SUITE, --python FILE and -- COMMAND")
    cases = [case for case in all_cases() if options.only in case.name]
    if not cases:
        parser.error(f"no case has {options.only!r} in its name")
    try:
        if options.write:
            write(cases, options.write)
            return 0
        checker: Checker = functools.partial(run_command, options.command)
        if options.python:
            checker = imported(options.python)
        return compare(cases, checker, options.exact, options.verbose)
    except OSError as error:
        print(f"run.py: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
