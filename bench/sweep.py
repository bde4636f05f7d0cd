#!/usr/bin/env python3
"""Asks seeded questions for every command, up to its limits, and prints the slowest and largest.

    python3 bench/sweep.py target/release/necklace --questions 2000 --seed 1

Each runs alone on one thread. A question is *small* if p <= 50, its fields have degree at most 6,
its class numbers are at most 50, and it has no --cert. The exit status is 1 if a question ends in
an internal error, a crash or an error of usage, if it passes 500 MB, or if it is slow in a way that
known.py does not list. A question is slow if it passes a minute, or 2 s while it is small.
"""

import argparse
import os
import random
import resource
import shlex
import signal
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from known import may_be_slow_though_small, may_pass_a_minute
from questions import Question, draw

SECONDS = 60
SMALL_SECONDS = 2
MEGABYTES = 500
SHOWN = 12


@dataclass
class Run:
    question: Question
    seconds: float
    megabytes: float
    status: int
    complaint: str

    def is_slow(self) -> bool:
        return self.seconds > (SMALL_SECONDS if self.question.is_small else SECONDS)

    def fault(self) -> str:
        """Say which promise it breaks, if any. Only its time is excused by a known kind."""
        is_long = self.seconds > SECONDS
        was_stopped = is_long and self.status in (-signal.SIGKILL, -signal.SIGXCPU)
        if self.status not in (0, 1, 2) and not was_stopped:
            return f"status {self.status}"
        if "--help" in self.complaint:
            return "usage"
        if self.megabytes > MEGABYTES:
            return "large"
        is_known = may_pass_a_minute if is_long else may_be_slow_though_small
        return "slow" if self.is_slow() and not is_known(self.question) else ""

    def __str__(self) -> str:
        line = shlex.join(self.question.arguments)
        return f"{self.seconds:7.2f} s {self.megabytes:6.0f} MB  {self.status}  {line:.150}"


def ask(program: str, question: Question) -> Run:
    """Time is that of the processor, so other work on the machine changes it little."""
    with (
        tempfile.TemporaryDirectory() as folder,
        tempfile.TemporaryFile("w+") as table,
        tempfile.TemporaryFile("w+") as errors,
    ):
        table.write(question.table)
        table.seek(0)
        child = subprocess.Popen(
            [program, *question.arguments],
            cwd=folder,
            env=os.environ | {"RAYON_NUM_THREADS": "1"},
            stdin=table,
            stdout=subprocess.DEVNULL,
            stderr=errors,
        )
        resource.prlimit(child.pid, resource.RLIMIT_CPU, (SECONDS + 5, SECONDS + 5))
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        errors.seek(0)
        seconds = usage.ru_utime + usage.ru_stime
        return Run(question, seconds, usage.ru_maxrss / 1024, child.returncode, errors.read())


def show(heading: str, runs: list[Run]) -> None:
    print(f"\n{heading}")
    for run in runs:
        print(run)


def show_statuses(runs: list[Run]) -> None:
    """A refusal is quick, so a command that is mostly refused is hardly measured."""
    for command in sorted({run.question.arguments[0] for run in runs}):
        statuses = Counter(run.status for run in runs if run.question.arguments[0] == command)
        print(f"{command:10} exit statuses {dict(sorted(statuses.items()))}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program")
    parser.add_argument("--questions", type=int, default=2000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--jobs", type=int, default=1, help="how many questions run at once")
    options = parser.parse_args()

    source = random.Random(options.seed)
    questions = [draw(source) for _ in range(options.questions)]
    program = os.path.abspath(options.program)
    runs = []
    with ThreadPoolExecutor(options.jobs) as pool:
        for run in pool.map(lambda question: ask(program, question), questions):
            runs.append(run)
            if run.fault() or run.is_slow():
                print(f"{run}  <- {run.fault() or 'slow, as is known'}", flush=True)

    small = [run for run in runs if run.question.is_small]
    print(f"\n{len(runs)} questions, {len(small)} of them small")
    show_statuses(runs)
    show("The slowest", sorted(runs, key=lambda run: -run.seconds)[:SHOWN])
    show("The slowest small ones", sorted(small, key=lambda run: -run.seconds)[:SHOWN])
    show("The largest", sorted(runs, key=lambda run: -run.megabytes)[:SHOWN])
    return int(any(run.fault() for run in runs))


if __name__ == "__main__":
    sys.exit(main())
