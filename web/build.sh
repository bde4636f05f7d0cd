#!/bin/sh
# Writes target/web/check.html: the checker, as one page that needs nothing else.
set -eu
web=$(cd "$(dirname "$0")" && pwd)
root=$(dirname "$web")
triple=wasm32-unknown-unknown
build=${CARGO_TARGET_DIR:-$root/target/web/build}
page=$root/target/web/check.html

if ! command -v cargo >/dev/null || [ ! -d "$(rustc --print target-libdir --target $triple)" ]; then
    echo "web/build.sh needs Rust with the target $triple. Get it with either of" >&2
    echo "    rustup target add $triple" >&2
    echo "    micromamba install -c conda-forge rust rust-std-$triple" >&2
    exit 2
fi

# Messages of panics hold paths, and those of the builder should not be published.
separator=$(printf '\037')
CARGO_ENCODED_RUSTFLAGS="--remap-path-prefix=$root=.$separator--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=cargo" \
    cargo build --manifest-path "$web/Cargo.toml" --locked --release --target $triple --target-dir "$build"

mkdir -p "$(dirname "$page")"
trap 'rm -f "$page.$$" "$page.$$.notices"' EXIT
sh "$web/notices.sh" >"$page.$$.notices"
version=$(sed -n 's/^version = "\(.*\)"$/\1/p' "$root/checker/Cargo.toml")

# Each line `@NAME` of the template stands for what is put there.
while IFS= read -r line; do
    case ${line##* } in
    @style) cat "$web/page/style.css" ;;
    @worker) cat "$web/page/worker.js" ;;
    # A page on disk cannot import, so its modules become one.
    @script) (cd "$web/page" && sed '/^import .*;$/d' dom.js pick.js reflow.js run.js view.js own.js main.js) ;;
    @module) gzip -9n <"$build/$triple/release/necklace_check_web.wasm" | base64 ;;
    @notices) sed 's/&/\&amp;/g; s/</\&lt;/g' "$page.$$.notices" ;;
    @version) echo "$version" ;;
    *) printf '%s\n' "$line" ;;
    esac
done <"$web/page/index.html" >"$page.$$"

size=$(($(wc -c <"$page.$$")))
if [ $size -ge 2000000 ]; then
    echo "web/build.sh: the page has $size bytes, and must stay under 2 MB" >&2
    exit 1
fi
mv "$page.$$" "$page"
echo "wrote $page ($size bytes)"
