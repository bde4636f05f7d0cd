#!/bin/sh
# Installs the package in a new virtual environment outside the checkout, from the sdist and from
# git. Each then runs the manual's first example, and the main job with the commands.
# It tries the files as they stand, committed or not, and leaves a wheel in $1. It needs
# maturin and twine.
set -eu
repository=$(cd "$(dirname "$0")/../.." && pwd)
wheels=$(realpath -m "$1")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
python3 -m venv venv
awk '/^```python/ { n++; next } /^```/ && n { exit } n' "$repository/docs/python.md" >example.py

# The dependencies are those that the tests have built.
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$repository/target}"
export MATURIN_PEP517_ARGS="--profile dev --locked"

try() {
    echo "pip install $1"
    venv/bin/pip install --quiet "$1"
    cmp venv/lib/*/site-packages/necklaces-*.dist-info/licenses/licenses/THIRD-PARTY.yml \
        "$repository/python/licenses/THIRD-PARTY.yml"
    mkdir empty
    (
        cd empty
        ../venv/bin/python ../example.py
        ../venv/bin/necklace prove >proved
        ../venv/bin/necklace-check certs | grep -q 'every prime p >= 5'
        cmp certs/SHA256SUMS "$repository/certs/SHA256SUMS"
    )
    rm -r empty
    venv/bin/pip uninstall --quiet --yes necklaces
}

rm -rf "$wheels"
venv/bin/pip wheel --quiet --wheel-dir "$wheels" "$repository/python"

# In another folder our own crates are built afresh. Unoptimised, that is quicker in all.
for crate in necklaces necklace-check necklace-kernel; do
    MATURIN_PEP517_ARGS="$MATURIN_PEP517_ARGS --config profile.dev.package.$crate.opt-level=0"
done
git init --quiet clone
git -C "$repository" ls-files -z --cached --others --exclude-standard |
    tar c -C "$repository" --null --ignore-failed-read -T - | tar x -C clone --no-same-owner
git -C clone add --all
git -C clone -c user.name=test -c user.email= -c commit.gpgsign=false commit --quiet -m snapshot
(cd clone/python && sh "$repository/tests/silent.sh" maturin sdist --out "$work/sdist")
twine check --strict "$wheels"/*.whl sdist/*.tar.gz
# A user's build is for release, and its profile is in a manifest that maturin may have rewritten.
tar xzOf sdist/*.tar.gz --wildcards '*/python/Cargo.toml' |
    grep -A1 -xF '[profile.release.package.necklace-kernel]' | grep -qx 'overflow-checks = true'
try sdist/necklaces-*.tar.gz
try "git+file://$work/clone#subdirectory=python"
echo "the package installs from the sdist and from git"
