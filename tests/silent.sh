#!/bin/sh
# Runs a command, and fails if it fails or if Cargo warns. Cargo has no stable way to make its own
# warnings errors. Usage: tests/silent.sh COMMAND...
set -eu
log=$(mktemp)
trap 'rm -f "$log"' EXIT
status=0
CARGO_TERM_COLOR=never "$@" 2>"$log" || status=$?
cat "$log" >&2
# A download that Cargo has to try again is no fault of the project.
if grep '^warning' "$log" | grep -qv 'spurious network error'; then
    echo "this command warns: $*" >&2
    exit 1
fi
exit "$status"
