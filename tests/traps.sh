#!/bin/sh
# Runs a Cargo command that builds the checker for release, and fails unless its kernel, its
# library and its program are compiled to trap overflow. Usage: tests/traps.sh COMMAND...
set -eu
log=$(mktemp)
trap 'rm -f "$log"' EXIT
CARGO_TERM_VERBOSE=true sh "$(dirname "$0")/silent.sh" "$@" 2>"$log" || { cat "$log" >&2; exit 1; }
if [ "$(grep -cE -- '--crate-name necklace_(check|kernel) .*overflow-checks=on' "$log")" != 3 ]; then
    echo "this command builds the checker without overflow checks: $*" >&2
    exit 1
fi
