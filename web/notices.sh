#!/bin/sh
# Prints the licences of all that the module contains. Given a choice, it takes MIT.
set -eu
cd "$(dirname "$0")"
triple=wasm32-unknown-unknown

heading() {
    printf '\n======== %s\n\n' "$*"
}

heading necklace-check
cat ../LICENSE-MIT
heading "The Rust standard library"
cat LICENSE-RUST

# Our own crates have a path after their version, and so do not match.
tree=$(cargo tree --locked --target $triple --edges normal,no-proc-macro --prefix none)
crates=$(printf '%s\n' "$tree" | sed -n 's/^\([^ ]*\) v\([^ ]*\)$/\1-\2/p' | sort -u)
metadata=$(cargo metadata --locked --format-version 1 --filter-platform $triple)
folders=$(printf '%s\n' "$metadata" | tr , '\n' | sed -n 's/^"manifest_path":"\(.*\)Cargo.toml"$/\1/p')

for crate in $crates; do
    folder=$(printf '%s\n' "$folders" | grep -F "/$crate/")
    set -- "$folder"LICENSE-MIT*
    [ -f "$1" ] || set -- "$folder"LICENSE*
    # Unlike MIT, this licence has one text for every copyright holder.
    if [ ! -f "$1" ] && grep -q '^license = .*OR Apache-2.0' "${folder}Cargo.toml"; then
        set -- ../LICENSE-APACHE
    fi
    heading "$crate"
    cat "$@"
done
