#!/usr/bin/env python3
"""Runs cargo-mutants on a copy of the checker in target/mutants, and lists the survivors.
Any arguments go to cargo-mutants, such as `--re=is_sporadic` to try one function.

Compiling each mutant takes far longer than killing it. So they are first compiled all together,
to be picked by an environment variable, and cargo-mutants itself runs those that are left.
"""

import json
import os
import re
import resource
import shutil
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
COPY = ROOT / "target/mutants"
# These files only word an outcome or write files for the prover.
SPARED = ["difference.rs", "encode.rs", "remedy.rs", "**/report/*.rs"]
# The tests to try on the files that match, after the frozen archive.
TESTS = {
    "fibres|pearls/|tower|elliptic|arith/field|point_lists": ["whole_fibres::"],
    "rational_points|scalar|limits|proof/mod": ["rational_points::"],
    "meetings|ternary|limits": ["meetings::"],
    "small_primes|own_statement|proof/mod|format/statement": ["by_necklaces::"],
    "own_statement|proof/mod": ["own_statements"],
    "fibre/|pearls/|torsion|error|limits": ["fibres::", "counts::"],
    "injectivity|sieve|cm_points|schedule|audit": ["accepted::", "fibres::"],
    "arith/|gamma|standard": ["arithmetic::", "necklaces::"],
    "curves/|limits": ["curves::"],
    "counts/": ["counts::"],
    "necklaces/": ["necklaces::"],
    "comparisons": ["comparisons::", "classification::"],
    "classification|certificate|decode": ["classification::"],
    "audit|own_statement|proof/mod": ["statement::", "the_level", "classification::"],
    "archive|store|format/|limits": ["decoding::", "folder::"],
}
# These tests are slow, or read files that the copy lacks.
SKIPPED = ["mutation::", "the_committed", "refusals_fit", "every_manifest"]
WORKSPACE = """workspace = { members = ["checker"], resolver = "3" }
profile.dev = { debug = false, package."*".opt-level = 3 }
"""
SWITCH = """
static MUTANT: std::sync::LazyLock<usize> =
    std::sync::LazyLock::new(|| std::env::var("MUTANT").map_or(usize::MAX, |n| n.parse().unwrap()));
"""
# The test harness stops at the first failure only with an unstable option.
FAIL_FAST = ["-Zunstable-options", "--fail-fast", "--test-threads=1"]


def cargo(*arguments, **options):
    return subprocess.run(["cargo", *arguments], text=True, **options)


def outer(character, text, start):
    """The first position of the character that is outside all brackets and quotation marks."""
    depth = 0
    for token in re.compile(r"""'\\?.'|"[^"]*"|[][(){},]""").finditer(text, start):
        if token[0] == character and depth == 0:
            return token.start()
        depth += (token[0] in "([{") - (token[0] in ")]}")


def lift_conditions(text):
    """cargo-mutants does not look inside macros, so each condition is taken out of its `ensure!`.
    It goes behind `true &&`, where the mutant `true ||` switches that check off."""
    pieces = text.split("ensure!(")
    for i, piece in enumerate(pieces[1:], 1):
        end = outer(",", piece, 0)
        pieces[i] = f"let holds = true && ({piece[:end]}); ensure!(holds{piece[end:]}"
    return "".join(pieces)


def copy_checker():
    """Copies the checker and what its tests read, and gives the text of each source file."""
    COPY.mkdir(parents=True, exist_ok=True)
    os.chdir(COPY)
    checker = ["checker/src", "checker/sage", "checker/tests"]
    for path in [*checker, "tests/frozen", "tests/expected", "certs"]:
        shutil.rmtree(path, ignore_errors=True)
        shutil.copytree(ROOT / path, path, copy_function=shutil.copy)
    for path in ["checker/Cargo.toml", "checker/build.rs", "Cargo.lock"]:
        shutil.copy(ROOT / path, path)
    Path("Cargo.toml").write_text(WORKSPACE)
    with open("checker/tests/soundness/main.rs", "a") as tests:
        tests.write(SWITCH)
    sources = {}
    for path in Path("checker/src").rglob("*.rs"):
        text = path.read_text()
        text = text if path.name == "error.rs" else lift_conditions(text)
        sources[str(path)] = "#![allow(warnings)] " + text
        path.write_text(sources[str(path)])
    return sources


def offsets(text, span):
    starts = [0] + [match.end() for match in re.finditer("\n", text)]
    return [starts[span[end]["line"] - 1] + span[end]["column"] - 1 for end in ("start", "end")]


def merged(text, mutants):
    """The text with one more body in its function for each mutant, and the mutant of each line."""
    spans = {n: offsets(text, mutant["function"]["span"]) for n, mutant in mutants.items()}
    bodies = defaultdict(list)
    for n, (start, end) in spans.items():
        start, end = min(span for span in spans.values() if span[0] <= start and end <= span[1])
        bodies[outer("{", text, text.index("fn ", start)), end].append(n)
    pieces, done = [], 0
    for (start, end), numbers in sorted(bodies.items()):
        pieces.append((None, text[done:start] + "{ match *crate::MUTANT {"))
        for n in numbers:
            a, b = offsets(text, mutants[n]["span"])
            pieces.append((n, f"{n} => {text[start:a]} {mutants[n]['replacement']} {text[b:end]}"))
        pieces.append((None, f"_ => {text[start:end]} }} }}"))
        done = end
    pieces.append((None, text[done:]))
    owners = [n for n, piece in pieces for _ in piece.split("\n")]
    return "\n".join(piece for _, piece in pieces), owners


def call_site(span):
    """The place in the source of a span that may lie inside a macro, such as `vec!`."""
    return call_site(span["expansion"]["span"]) if span["expansion"] else span


def compile_together(sources, mutants):
    """Gives the test program, and removes from `mutants` those that do not compile."""
    while True:
        owners = {}
        for file, text in sources.items():
            text, owners[file] = merged(
                text, {n: m for n, m in mutants.items() if m["file"] == file}
            )
            Path(file).write_text(text + (SWITCH if file.endswith("/lib.rs") else ""))
        build = cargo("test", "--test=soundness", "--no-run", "--message-format=json", stdout=-1)
        lines = [json.loads(line) for line in build.stdout.splitlines()]
        if build.returncode == 0:
            built = [line for line in lines if line.get("executable")]
            return next(line["executable"] for line in built if line["profile"]["test"])
        errors = [line["message"] for line in lines if "message" in line]
        spans = [span for error in errors for span in error["spans"] if span["is_primary"]]
        spans += [call_site(span) for span in spans]
        spans = [span | {"file_name": os.path.normpath(span["file_name"])} for span in spans]
        spans = [span for span in spans if span["file_name"] in owners]
        unviable = {owners[span["file_name"]][span["line_start"] - 1] for span in spans} - {None}
        assert unviable, "".join(error["rendered"] for error in errors)
        for n in unviable:
            del mutants[n]


def fails(program, mutant, tests, seconds):
    def limit():
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
        resource.setrlimit(resource.RLIMIT_AS, (2**31, 2**31))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    environment = {"RUSTC_BOOTSTRAP": "1"} | ({} if mutant is None else {"MUTANT": str(mutant)})
    command = [program, *FAIL_FAST, tests, "--skip=mutation::"]
    environment["PATH"] = os.environ["PATH"]
    return subprocess.run(
        command, env=environment, preexec_fn=limit, capture_output=True
    ).returncode


def screen(sources, scope):
    """Records as caught each mutant that the tests nearest to it kill."""
    listed = json.loads(cargo("mutants", "--list", "--json", "--iterate", *scope, stdout=-1).stdout)
    # Two bodies of a function that returns `impl Trait` would have different types.
    mutants = {
        n: mutant
        for n, mutant in enumerate(listed)
        if mutant["function"] and "impl" not in mutant["function"]["return_type"]
    }
    mutants = {n: mutant for n, mutant in mutants.items() if "main.rs" not in mutant["file"]}
    program = compile_together(sources, mutants)
    first = ("the_frozen_archive", 8)
    runs = {files: [(tests, 25) for tests in TESTS[files]] for files in TESTS}
    assert not any(fails(program, None, *run) for run in set(sum(runs.values(), [first])))
    Path("mutants.out").mkdir(exist_ok=True)
    with open("mutants.out/caught.txt", "a") as caught:
        for n, mutant in mutants.items():
            near = [runs[files] for files in runs if re.search(files, mutant["file"])]
            if any(fails(program, n, *run) for run in sum(near, [first])):
                print(mutant["name"], file=caught, flush=True)
            else:
                print("not yet killed:", mutant["name"], flush=True)
    for file, text in sources.items():
        Path(file).write_text(text)


def main():
    os.environ |= {"RUSTC_BOOTSTRAP": "1", "RUST_BACKTRACE": "0"}
    sources = copy_checker()
    shutil.rmtree("mutants.out", ignore_errors=True)
    scope = ["--package=necklace-check", *(f"--exclude={name}" for name in SPARED), *sys.argv[1:]]
    screen(sources, scope)
    run = ["mutants", "--in-place", "--iterate", "--timeout=120", *scope]
    skip = [f"--skip={tests}" for tests in SKIPPED]
    for files, tests in [("--file=main.rs", "program"), ("--exclude=main.rs", "soundness")]:
        ended = cargo(*run, files, f"--cargo-arg=--test={tests}", "--", "--", *FAIL_FAST, *skip)
        # The statuses 2 and 3 mean that a mutant survived or hung, which is listed.
        if ended.returncode not in (0, 2, 3):
            sys.exit(f"cargo-mutants could not run the tests in {tests}")


if __name__ == "__main__":
    main()
