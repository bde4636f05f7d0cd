#!/bin/sh
# Prints the table in docs/trust.md: the files of the kernel that each claim needs, with their lines
# that are neither blank nor comments.
set -eu
cd "$(dirname "$0")/kernel/src"

lines() {
    find "$@" -name '*.rs' -not -path '*/tests/*' -exec cat {} + | grep -cvE '^[[:space:]]*(//|$)'
}

# row CLAIM FILE...
row() {
    claim=$1
    shift
    files=$(printf '`%s`, ' "$@" | sed 's/, $//')
    printf '| %s | %s | %s |\n' "$claim" "$files" "$(lines "$@")"
}

collisions="deduce/collisions.rs deduce/by_necklaces.rs deduce/sieve.rs"
torsion="proof/torsion.rs witness/torsion.rs"
curves="proof/curves proof/endomorphism.rs witness/cm_curves.rs"
cm="proof/cm_points.rs proof/involution.rs"
forms="proof/forms witness/forms.rs"
fibre="proof/fibre witness/fibre.rs proof/gamma.rs $cm $torsion $curves"
count="proof/count witness/count.rs proof/standard.rs $torsion"
# shellcheck disable=SC2086
{
    row 'every claim' lib.rs error.rs limits.rs value.rs claim.rs arith witness/mod.rs proof/mod.rs deduce/mod.rs
    row '`injectivity`, `classification_by_necklaces`' $fibre $collisions
    row '`classification`, `meetings`' $forms $cm $collisions
    row '`comparisons`' $fibre $forms $collisions
    row '`counts`, `fibre_counts`' $count deduce/points.rs
    row '`fibres`, `point_lists`' $fibre proof/count/mod.rs deduce/points.rs
    row '`necklaces`' proof/rational_necklace witness/rational_necklace.rs proof/standard.rs proof/gamma.rs deduce/points.rs
    row '`rational_points`, `endomorphisms`, `named_curves`' proof/rational_points witness/bounds.rs proof/gamma.rs $count $curves $cm deduce/number_fields.rs
    echo "| the whole kernel | | $(lines .) |"
    echo "| the shell, in \`checker/src\` | | $(lines ../../src) |"
}
