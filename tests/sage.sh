#!/bin/sh
# Does what a referee with only Sage does with a bundle of certs/, and with a forgery.
# Usage: tests/sage.sh PATH/TO/necklace PATH/TO/SAGES/python
set -eu
necklace=${1:?usage: $0 PATH/TO/necklace PATH/TO/python}
python=${2:?usage: $0 PATH/TO/necklace PATH/TO/python}
tests=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$necklace" archive "$tests/../certs" --out "$work/anc" >"$work/expected"
"$necklace" count --p 13 --q 47 --cert "$work/forged" >/dev/null
cd "$work/anc"
arguments=$(sed -n 's/^  sage -python //p' README.txt)

# With -O, a check that was an `assert` would vanish.
# shellcheck disable=SC2086 # The arguments are split into their words.
PATH=/usr/bin:/bin "$python" -O $arguments >"$work/verdict"
grep -q 'every prime p >= 5' "$work/verdict"
grep -q "$(tail -n 1 "$work/expected" | tr -d ' ')" "$work/verdict"
test "$(find . -type f | wc -l)" -eq $(($(wc -l <SHA256SUMS) + 1))

# Among many rows, one with unequal bounds still shows, and z comes with its polynomial.
PYTHONPATH=checker/sage "$python" -B - <<'END'
from archive_decoding import Record
from audit import Proof
from summary import summary

proved = Proof().statement
for j in range(20):
    row = Record(p=5, field=[0, 1], j=[j], least=0, most=2 if j == 17 else 0, by_cm=False)
    proved.rational_points.append(row)
proved.fibres.append(Record(p=5, q=4, modulus=[1, 1, 1], j=[0, 1], points=1, cm=[]))
verdict = summary(proved, "")
assert "j = 17, p = 5: from 0 to 2" in verdict and "q = 4 with z^2 + z + 1 = 0" in verdict, verdict
END

cd "$work/forged"
perl -pi -e 's/"count": 66/"count": 67/' ./*.json
shasum -a 256 -- *.json >SHA256SUMS
status=0
PATH=/usr/bin:/bin "$python" -O "$work/anc/checker/sage/check.py" . 2>"$work/refusal" || status=$?
test $status -eq 1
grep -q counts-p13 "$work/refusal"

# Bytecode in a bundle would be loaded in place of the source.
mkdir "$work/anc/checker/sage/__pycache__"
"$python" "$work/anc/checker/sage/check.py" "$work/anc" 2>&1 | grep -q '__pycache__ could take'
echo "the bundled checker in Sage accepts the bundle, and refuses a forgery"
