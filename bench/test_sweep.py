"""Holds the sweep's verdict to runs that are made up, and to a stand-in for the program."""

import sys
from pathlib import Path

import pytest
import sweep
from questions import Question

KILLED = -9


@pytest.mark.parametrize(
    ("words", "is_small", "seconds", "megabytes", "status", "fault"),
    [
        ("prove --p 509 --out proof", False, 65, 100, KILLED, ""),
        ("compute --p 167 j:-884736 --format sage", False, 64, 100, 0, ""),
        ("count --q 80669^2 --p 5", True, 13, 10, 0, ""),
        ("count --q 37^6 --p 5", True, 5, 10, 0, ""),
        ("reduce --l 6378721 --p 23 cm:-80803", True, 2.4, 10, 0, ""),
        ("points --q 11^3 --p 19 --json", True, 8, 10, 0, ""),
        ("compute --p 47 --field a^6-2 j:0 --quotients", True, 4, 10, 0, ""),
        # The neighbours of each kind are not excused.
        ("prove --p 101 --out proof", False, 61, 100, 0, "slow"),
        ("compute --p 167 j:-884736", False, 64, 100, 0, "slow"),
        ("count --q 37^3 --p 5", True, 5, 10, 0, "slow"),
        ("reduce --l 1009 --p 23 cm:-80803", True, 2.4, 10, 0, "slow"),
        ("points --l 2..100 --p 19 --json", True, 8, 10, 0, "slow"),
        ("compute --p 47 j:0 --quotients", True, 4, 10, 0, "slow"),
        ("fibre --q 4^1 --j 0 --p 211", False, 65, 100, KILLED, "slow"),
        # Nor is any other fault of a known kind.
        ("count --q 80669^2 --p 5", True, 61, 10, 0, "slow"),
        ("count --q 80669^2 --p 5", True, 13, 10, 3, "status 3"),
        ("prove --p 509 --out proof", False, 62, 100, 101, "status 101"),
        ("prove --p 509 --out proof", False, 30, 100, KILLED, "status -9"),
        ("prove --p 509 --out proof", False, 65, 600, KILLED, "large"),
    ],
)
def test_only_the_time_of_a_known_kind_is_excused(
    words: str, is_small: bool, seconds: float, megabytes: float, status: int, fault: str
) -> None:
    run = sweep.Run(Question(words.split(), is_small), seconds, megabytes, status, "")
    assert run.fault() == fault


@pytest.mark.parametrize(
    ("q", "answer", "status", "note"),
    [("37^6", 0, 0, "slow, as is known"), ("37^3", 0, 1, "slow"), ("37^6", 3, 1, "status 3")],
)
def test_the_sweep_fails_only_on_something_new(
    q: str,
    answer: int,
    status: int,
    note: str,
    tmp_path: Path,
    monkeypatch: pytest.MonkeyPatch,
    capsys: pytest.CaptureFixture[str],
) -> None:
    program = tmp_path / "stand-in"
    program.write_text(f"#!/bin/sh\nexit {answer}\n")
    program.chmod(0o755)
    # Every small question is then slow, whatever the clock says.
    monkeypatch.setattr(sweep, "SMALL_SECONDS", -1)
    monkeypatch.setattr(sweep, "draw", lambda _: Question(["count", "--q", q, "--p", "5"], True))
    monkeypatch.setattr(sys, "argv", ["sweep.py", str(program), "--questions", "1"])
    assert sweep.main() == status
    assert f"<- {note}\n" in capsys.readouterr().out
