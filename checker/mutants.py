#!/usr/bin/env python3
"""Tries the mutants that cargo-mutants lists, in a copy of the checker in target/mutants, and
prints the survivors. Any arguments go to cargo-mutants, such as `--re=has_form` for one function.

Compiling each mutant would take far longer than killing it. So they are compiled all together, to
be picked by an environment variable, and each meets only the cases that reach its function.
"""

import json
import os
import re
import resource
import shutil
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
COPY = ROOT / "target/mutants"
# These files only word an outcome or write files for the prover.
SPARED = ["encode.rs", "remedy.rs", "**/report/*.rs", "cli.rs", "main.rs", "build.rs"]
WORKSPACE = """workspace = { members = ["checker", "checker/kernel"], resolver = "3" }
profile.dev = { debug = false, debug-assertions = false, overflow-checks = true, opt-level = 1 }
"""
# Added to the kernel. Each function asks which mutant to be, and notes when it was last called.
SWITCH = """
extern crate std;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
pub static CLOCK: AtomicUsize = AtomicUsize::new(0);
pub static CALLED: [AtomicUsize; 8192] = [const { AtomicUsize::new(0) }; 8192];
static MUTANT: std::sync::LazyLock<usize> =
    std::sync::LazyLock::new(|| std::env::var("MUTANT").map_or(usize::MAX, |n| n.parse().unwrap()));
#[inline]
pub fn mutant(function: usize) -> usize {
    if *MUTANT == usize::MAX { CALLED[function].store(CLOCK.fetch_add(1, Relaxed) + 1, Relaxed); }
    *MUTANT
}
"""
# Added to the corpus's tests.
DRIVER = """
#[test]
fn coverage() {
    use std::sync::atomic::Ordering::Relaxed;
    for case in CASES.iter() {
        let start = std::time::Instant::now();
        assert_eq!(case.disagreement(), None, "{}", case.name);
        let times = necklace_kernel::CALLED.iter().map(|time| time.swap(0, Relaxed));
        let mut called = Vec::from_iter(times.zip(0..).filter(|&(time, _)| time > 0));
        called.sort();
        let latest_first = Vec::from_iter(called.iter().rev().map(|&(_, function)| function));
        let seconds = start.elapsed().as_secs_f64();
        println!("\\n{}", json!([case.name, case.refusal.is_none(), seconds, latest_first]));
    }
}
#[test]
fn until_failure() {
    for name in std::io::stdin().lines() {
        assert_eq!(Case::named(&name.unwrap()).disagreement(), None);
    }
}
"""
# What a mutant of the shell must pass besides the corpus.
OTHER_TESTS = ["verdicts::", "decoding::", "folder::"]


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
    for path in ["checker", "tests/frozen", "tests/expected", "certs"]:
        shutil.rmtree(path, ignore_errors=True)
        skip = shutil.ignore_patterns("fuzz")
        shutil.copytree(ROOT / path, path, copy_function=shutil.copy, ignore=skip)
    shutil.copy(ROOT / "Cargo.lock", ".")
    Path("Cargo.toml").write_text(WORKSPACE)
    with open("checker/tests/all/corpus.rs", "a") as tests:
        tests.write(DRIVER)
    sources = {}
    for path in [*Path("checker/src").rglob("*.rs"), *Path("checker/kernel/src").rglob("*.rs")]:
        text = path.read_text()
        text = text if path.name == "error.rs" else lift_conditions(text)
        sources[str(path)] = "#![allow(warnings)] " + text
        path.write_text(sources[str(path)])
    return sources


def offsets(text, span):
    starts = [0] + [match.end() for match in re.finditer("\n", text)]
    return [starts[span[end]["line"] - 1] + span[end]["column"] - 1 for end in ("start", "end")]


def merged(text, mutants, kernel):
    """The text with one more body in its function for each mutant, and the mutant of each line.
    A function goes by the number of its first mutant."""
    spans = {n: offsets(text, mutant["function"]["span"]) for n, mutant in mutants.items()}
    bodies = defaultdict(list)
    for n, (start, end) in spans.items():
        start, end = min(span for span in spans.values() if span[0] <= start and end <= span[1])
        bodies[outer("{", text, text.index("fn ", start)), end].append(n)
    pieces, done = [], 0
    for (start, end), numbers in sorted(bodies.items()):
        pieces.append((None, text[done:start] + f"{{ match {kernel}::mutant({numbers[0]}) {{"))
        for n in numbers:
            mutants[n]["body"] = numbers[0]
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


def build(command, *arguments):
    ended = cargo(command, "--workspace", "--message-format=json", *arguments, stdout=-1)
    return ended.returncode == 0, [json.loads(line) for line in ended.stdout.splitlines()]


def compile_together(sources, mutants):
    """Gives the test programs by name, and removes from `mutants` those that do not compile."""
    while True:
        owners = {}
        for file, text in sources.items():
            own = {n: mutant for n, mutant in mutants.items() if mutant["file"] == file}
            kernel = "crate" if "kernel" in file else "necklace_kernel"
            text, owners[file] = merged(text, own, kernel)
            text += SWITCH if file.endswith("kernel/src/lib.rs") else ""
            if text != Path(file).read_text():
                Path(file).write_text(text)
        compiles, lines = build("check")
        if compiles:
            compiles, lines = build("test", "--no-run", "--test=all", "--lib")
        if compiles:
            built = [line for line in lines if line.get("executable") and line["profile"]["test"]]
            return {line["target"]["name"]: line["executable"] for line in built}
        errors = [line["message"] for line in lines if "message" in line]
        spans = [span for error in errors for span in error["spans"] if span["is_primary"]]
        spans += [call_site(span) for span in spans]
        spans = [span for span in spans if span["file_name"] in owners]
        unviable = {owners[span["file_name"]][span["line_start"] - 1] for span in spans} - {None}
        assert unviable, "".join(error["rendered"] for error in errors)
        for n in unviable:
            del mutants[n]


def fails(mutant, command, seconds, cases=()):
    """Whether a test fails with this mutant, or takes too much time or memory."""

    def limit():
        resource.setrlimit(resource.RLIMIT_CPU, (int(seconds), int(seconds)))
        resource.setrlimit(resource.RLIMIT_AS, (2**31, 2**31))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    with tempfile.TemporaryDirectory() as scratch:
        environment = os.environ | {"MUTANT": str(mutant), "RUST_BACKTRACE": "0", "TMPDIR": scratch}
        names = "".join(f"{name}\n" for name in cases).encode()
        ended = subprocess.run(
            command, input=names, env=environment, preexec_fn=limit, capture_output=True
        )
    return ended.returncode != 0


def batches(function, coverage):
    """The cases that reach a function, in batches with the likeliest killers first: a few true
    archives, the forgeries that are refused just after it is called, and then more of each."""
    cases = sorted((case for case in coverage if function in case[3]), key=lambda case: case[2])
    true = [case for case in cases if case[1]]
    false = sorted((case for case in cases if not case[1]), key=lambda c: c[3].index(function))
    return [true[:4], false[:30], true[4:], false[30:200]]


def survives(n, mutant, programs, coverage):
    corpus = [programs["all"], "until_failure"]
    for number, batch in enumerate(batches(mutant["body"], coverage)):
        seconds = 2 + 3 * sum(case[2] for case in batch)
        if batch and fails(n, corpus, seconds, [case[0] for case in batch]):
            return False
        if number == 0 and fails(n, [programs["necklace_kernel"]], 3):
            return False
    return "kernel" in mutant["file"] or not fails(n, [programs["all"], *OTHER_TESTS], 60)


def main():
    sources = copy_checker()
    scope = ["--workspace", *(f"--exclude={name}" for name in SPARED), *sys.argv[1:]]
    listed = json.loads(cargo("mutants", "--list", "--json", *scope, stdout=-1).stdout)
    mutants = {n: mutant for n, mutant in enumerate(listed) if mutant["function"]}
    outcomes = Counter({"in constants, not tried": len(listed) - len(mutants)})
    outcomes["do not compile"] = len(mutants)
    programs = compile_together(sources, mutants)
    outcomes["do not compile"] -= len(mutants)

    report = subprocess.check_output([programs["all"], "coverage", "--nocapture"], text=True)
    coverage = [json.loads(line) for line in report.splitlines() if line.startswith("[")]
    unchanged = {"body": None, "file": ""}
    assert survives(len(listed), unchanged, programs, coverage), "the tests fail with no mutant"
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        verdicts = pool.map(lambda n: survives(n, mutants[n], programs, coverage), mutants)
        for mutant, survived in zip(mutants.values(), verdicts, strict=True):
            outcomes["survived" if survived else "caught"] += 1
            if survived:
                print("survived:", mutant["name"], flush=True)
    print(dict(outcomes))


if __name__ == "__main__":
    main()
