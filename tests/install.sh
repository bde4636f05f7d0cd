#!/bin/sh
# Installs both programs outside the checkout, from git and from the packages, and has each pair do
# the main job in an empty folder. Cargo must not warn, and the checker must trap overflow. It tries
# the files as they stand, committed or not.
set -eu
repository=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The dependencies are those that the tests have built. Our own crates are built afresh, since
# Cargo would take an earlier build for theirs, and unoptimised, which is quicker in all.
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$repository/target}"
install() {
    cargo clean --quiet --manifest-path clone/Cargo.toml -p necklaces -p necklace-check -p necklace-kernel
    silent cargo install --debug --config profile.dev.opt-level=0 --config profile.dev.debug=false "$@"
}

silent() {
    sh "$repository/tests/silent.sh" "$@"
}

# Cargo warns when it installs into a folder that is not on the path.
PATH=$PATH:$work/git/bin:$work/packages/bin

# main_job ROOT
main_job() {
    mkdir "$1/empty"
    (cd "$1/empty" && ../bin/necklace prove >proved && ../bin/necklace-check certs >checked)
    grep -q 'every prime p >= 5' "$1/empty/checked"
    cmp "$1/empty/certs/SHA256SUMS" "$work/clone/certs/SHA256SUMS"
}

cd "$work"
git init --quiet clone
tar c -C "$repository" --exclude=.git --exclude=target . | tar x -C clone --no-same-owner
git -C clone add --all
git -C clone -c user.name=test -c user.email= -c commit.gpgsign=false commit --quiet -m snapshot
install --locked --root "$work/git" --git "file://$work/clone" necklaces necklace-check
main_job git

(cd clone && silent cargo package --workspace --no-verify --target-dir "$work/built")
for name in necklace-kernel necklace-check necklaces; do
    mkdir "$name"
    tar xzf built/package/"$name"-[0-9]*.crate -C "$name" --strip-components 1
done
# Each package stands in for its copy in a registry.
kernel="patch.crates-io.necklace-kernel.path='$work/necklace-kernel'"
# The packaged checker has no workspace around it, and docs/trust.md gives the flag for overflow.
sh "$repository/tests/traps.sh" cargo install --root "$work/packages" --path necklace-check \
    --target-dir "$work/built" --config "$kernel" --config profile.release.opt-level=0 \
    --config profile.release.overflow-checks=true
install --root "$work/packages" --path necklaces --config "$kernel" \
    --config "patch.crates-io.necklace-check.path='$work/necklace-check'"
main_job packages
echo "both programs install from git and from their packages"
