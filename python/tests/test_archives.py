"""Proving and auditing, from Python and through the two commands."""

import json
import pickle
import signal
import subprocess
import sysconfig
import time
from pathlib import Path

import necklaces as nk
import pytest

SCRIPTS = Path(sysconfig.get_path("scripts"))


def run(program, *arguments):
    done = subprocess.run([program, *arguments], capture_output=True, timeout=300)
    return done.returncode, done.stdout, done.stderr


def forge(folder):
    statement = Path(folder, "statement.json")
    statement.write_text(statement.read_text().replace("-67", "-43"))


def test_the_archive_of_the_paper(repository):
    audit = nk.prove("certs")
    assert Path("certs/SHA256SUMS").read_text() == (repository / "certs/SHA256SUMS").read_text()
    assert len(audit.statement["injectivity"]["collisions"]) == 8
    assert "every prime p >= 5" in str(audit)
    assert "Moduli interpretation" in [theorem["name"] for theorem in audit.trusted]


def test_a_changed_archive_is_rejected():
    assert nk.prove("seven", [7], format="bincode", check=False) is None
    assert Path("seven/injectivity-p7.bin").exists()
    assert nk.check("seven").checked["certificates"] == 2
    forge("seven")
    for audit in (nk.check, lambda folder: nk.report(folder, "html")):
        with pytest.raises(nk.Rejected, match="digest"):
            audit("seven")


def test_answers_are_certified_and_bundled():
    nk.count(13, 47, cert="proof")
    nk.count_fibres(5, 7, cert="proof")
    nk.compare(13, 5, "cm:-7", "cm:-67", cert="proof")
    nk.compute(3, [-3, 6], cert=Path("proof"))
    nk.prove("seven", [7], gamma=(2, 3))
    statement = nk.archive(["proof", "seven"], "anc").statement
    kinds = {"injectivity", "counts", "fibre_counts", "comparisons", "necklaces", "rational_points"}
    assert set(statement) == kinds
    assert Path("anc/checker/src/main.rs").exists()
    assert "66" in nk.report("anc", "latex", only="counts")
    assert "\\documentclass" in nk.report("anc", "latex", standalone=True)
    assert "<title>A &lt; B" in nk.report("anc", "html", title="A < B")


def test_an_own_statement_must_follow():
    nk.count(13, 47, cert="proof")
    true, false = ({"counts": [{"p": 13, "q": 47, "count": n}]} for n in (66, 67))
    assert nk.check("proof", statement=true).statement == true
    Path("mine.json").write_text(json.dumps(false))
    for statement in (false, "mine.json"):
        with pytest.raises(nk.Rejected, match="does not follow"):
            nk.check("proof", statement=statement)


def test_a_folder_that_cannot_be_written():
    with pytest.raises(OSError, match="too long"):
        nk.prove("x" * 300, [7])


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("necklace-check seven", 0),
        ("necklace-check seven --json --threads=1", 0),
        ("necklace-check forged", 1),
        ("necklace-check forged --json", 1),
        ("necklace-check \udcff", 2),
        ("necklace-check --version", 0),
        ("necklace-check --help", 0),
        ("necklace-check", 2),
        ("necklace count --p 13 --q 47", 0),
        ("necklace compute --p 7 [0,0,1,-1,0]", 1),
        ("necklace --version", 0),
        ("necklace fibre", 2),
    ],
)
def test_the_commands_are_the_programs(programs, line, status):
    for folder in ("seven", "forged"):
        nk.prove(folder, [7], check=False)
    forge("forged")
    name, *arguments = line.split()
    outcome = run(SCRIPTS / name, *arguments)
    assert outcome == run(programs / name, *arguments)
    assert outcome[0] == status


def test_ctrl_c_ends_a_command():
    command = [SCRIPTS / "necklace", "prove", "--p", "401", "--out", "large"]
    with subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while process.poll() is None and not any(Path().iterdir()):
            time.sleep(0.01)
        process.send_signal(signal.SIGINT)
        assert (process.wait(), process.stderr.read()) == (-signal.SIGINT, b"")


def test_an_archive_with_other_claims_is_kept(tmp_path, capsys):
    nk.count(13, 101, cert=tmp_path / "certs")
    nk.prove(tmp_path / "certs", [5])
    assert "certs.old" in capsys.readouterr().err
    assert nk.check(tmp_path / "certs.old").statement["counts"][0]["q"] == 101


def test_every_kind_of_answer_is_certified(tmp_path):
    nk.fibre(5, 13, curve=[1, 1, 1, 3, 4], cert=tmp_path)
    nk.reduce(5, 2, "cm:-67", cert=tmp_path)
    nk.compute(5, [0, -1, 1, -10, -20], field="a^2 - 5", cert=tmp_path)
    with pytest.raises(nk.NoSuchObject):
        nk.compute(7, [0, 0, 1, -1, 0], cert=tmp_path)
    nk.intersect(5, "cm:-23", "cm:-103", cert=tmp_path)
    statement = nk.check(tmp_path).statement
    assert [row["q"] for row in statement["fibres"]] == [2, 13]
    assert [(row["least"], row["most"]) for row in statement["rational_points"]] == [(2, 2), (0, 0)]
    assert statement["meetings"] == [{"p": 5, "points": ["-23", "-103"], "primes": [11]}]


def test_a_certificate_says_what_it_proves():
    computed = nk.compute(47, "cm:-28", cert="proof")
    assert computed.certificate == computed.data["certificate"]
    assert computed.certificate["digest"] == nk.check("proof").digest
    assert "exactly 1 point over Q above j = 16581375" in computed.certificate["proved"][0]
    assert "formulas" in computed.certificate["not_proved"][0]
    assert nk.compute(3, [-3, 6], cert="proof").certificate["not_proved"] == []
    with pytest.raises(nk.NoSuchObject) as raised:
        nk.compute(7, [0, 0, 1, -1, 0], cert="proof")
    assert "no point" in raised.value.certificate["proved"][0]


@pytest.mark.parametrize(
    "call",
    [
        "count(13, 47",
        "count_table([13], [47]",
        "count_fibres(5, 7",
        "fibre(5, 13, j=5",
        "points(5, 7",
        "prime_table(7, [11]",
        "reduce(5, 13, 'cm:-67'",
        "compare(5, 7, 'cm:-7', 'cm:-163'",
        "intersect(5, 'cm:-23', 'cm:-103'",
        "intersection_table(7",
        "scan([7], ['j:0']",
    ],
)
def test_every_result_has_its_certificate(call):
    result = eval(f"nk.{call}, cert='proof')")
    assert result.certificate["digest"] == nk.check("proof").digest
    assert result.certificate["proved"]
    assert pickle.loads(pickle.dumps(result)).certificate == result.certificate


def test_a_number_that_is_not_proved_is_past_a_limit():
    field = "a^8-25*a^6-16*a^4+607*a^2+9"
    j = (
        "j:-28809121461913809800998923220425541512378326534552862450823425260733741312919142400*a"
        "^7-143032232480084036061871456282864767213927624235767815974312569114414898397496729600*"
        "a^6+10098102343397170425012077383373674324650574616382789944854034112450921107213107200*"
        "a^5+50135306066098831943778446885848153319700682579372365118529524389148177972434124800*"
        "a^4+709858939997843543686862306977119193753738398811139065269041149257159455862983884800"
        "*a^3+35243250672557195825529282064147942552226125578688686034608812951764851368267354112"
        "00*a^2+105187641794511156643100191845506930294262892962345119119558664031123513174355968"
        "00*a+52223818262123634879309407058454304771370828237646950920198374039064365382561587200"
    )
    with pytest.raises(nk.PastLimit, match="partial proof is kept") as raised:
        nk.compute(13, j, field=field, cert="proof")
    assert "0 to 1 points" in " ".join(raised.value.certificate["proved"])
    assert len(raised.value.result.points) == 1
    with pytest.raises(nk.PastLimit, match="1 of the 2 rows") as raised:
        nk.scan([13], [j, "cm:-7"], field=field, cert="proof")
    partial = pickle.loads(pickle.dumps(raised.value))
    assert [row.points for row in partial.result] == [1, 1]
    assert partial.certificate["digest"] == nk.check("proof").digest


def test_an_absence_has_its_witness():
    # The curve 37a1 has a_5 = -2.
    empty = nk.compute(13, [0, 0, 1, -1, 0])
    assert (empty.data["witness"]["q"], empty.data["witness"]["trace"]) == (5, -2)
    assert empty.certificate is None
    with pytest.raises(nk.NoSuchObject) as raised:
        nk.reduce(13, 5, [0, 0, 1, -1, 0])
    assert raised.value.witness == empty.data["witness"]
