#!/bin/sh
# Does what a referee does with a bundle of certs/, outside the repository: the commands are read
# from the bundle's own guide. Usage: tests/bundle.sh PATH/TO/necklace
set -eu
necklace=${1:?usage: $0 PATH/TO/necklace}
tests=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$necklace" archive "$tests/../certs" --out "$work/anc" >"$work/expected"
cd "$work/anc"
build=$(grep '^  cargo run ' README.txt)
digests=$(grep '^  shasum ' README.txt)

# The build must land in checker/target, to show that this does not fail the audit.
unset CARGO_TARGET_DIR CARGO_BUILD_TARGET_DIR
# Optimising would take longer than the one audit.
export CARGO_PROFILE_RELEASE_OPT_LEVEL=0
# shellcheck disable=SC2086 # The command is split into its words.
sh "$tests/traps.sh" $build >"$work/verdict"
test -d checker/target
cmp "$work/expected" "$work/verdict"
grep -q 'every prime p >= 5' "$work/verdict"
$digests --quiet

echo ' ' >>checker/src/lib.rs
if checker/target/release/necklace-check . >/dev/null 2>&1; then
    echo "the bundled checker accepted a changed bundle" >&2
    exit 1
fi
echo "the bundled checker builds alone and accepts the bundle"
