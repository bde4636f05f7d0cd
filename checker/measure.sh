#!/bin/sh
# Prints the table in docs/trust.md: the files that each claim needs, with their lines that are
# neither blank nor comments.
set -eu
cd "$(dirname "$0")/src/proof"

row() {
    claim=$1
    shift
    lines=$(find "$@" -name '*.rs' -exec cat {} + | grep -cvE '^[[:space:]]*(//|$)')
    files=$(printf '`%s`, ' "$@" | sed 's/, $//; s,\.\./,,g')
    printf '| %s | %s | %s |\n' "$claim" "$files" "$lines"
}

cm="curves cm_points.rs involution.rs"
pearls="pearls torsion.rs gamma.rs"
# shellcheck disable=SC2086
{
    row 'every claim' ../arith mod.rs
    row 'running the checks' ../folder/audit.rs ../schedule.rs ../limits.rs ../error.rs
    row '`injectivity`' injectivity.rs sieve.rs fibre $pearls $cm
    row '`classification`' classification ternary.rs cm_points.rs involution.rs
    row '`comparisons`, beside those two' comparisons.rs
    row '`counts`' counts standard.rs torsion.rs
    row '`necklaces`' necklaces standard.rs gamma.rs
    row '`fibres`' fibres ternary.rs $pearls $cm
    row '`classification_by_necklaces`, beside `injectivity` and `fibres`' small_primes.rs classification/search.rs
    row '`point_lists`, beside `fibres`' point_lists.rs counts/mod.rs
    row '`rational_points`' rational_points counts standard.rs torsion.rs gamma.rs $cm
    row '`meetings`' meetings.rs ternary.rs cm_points.rs involution.rs
    row 'a statement of your own' own_statement.rs
    row 'the whole program' ../../src
}
