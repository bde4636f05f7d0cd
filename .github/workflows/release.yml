# For a tag v*, drafts a release with the wheels, the sdist, both programs and the checker's page.
# Started by hand, it only builds them. It uploads nothing to PyPI or crates.io.
name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-24.04, target: x86_64-unknown-linux-musl }
          - { os: ubuntu-24.04-arm, target: aarch64-unknown-linux-musl }
          - { os: macos-15, target: aarch64-apple-darwin }
          - { os: macos-15-intel, target: x86_64-apple-darwin }
          - { os: windows-2025, target: x86_64-pc-windows-msvc }
    runs-on: ${{ matrix.os }}
    env:
      TARGET: ${{ matrix.target }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.10"
      - name: Build the programs, and have them prove and check the theorem
        run: |
          rustup target add "$TARGET"
          for crate in . checker; do
            cargo install --locked --path "$crate" --target "$TARGET" --root programs
          done
          programs/bin/necklace prove --out proved
          programs/bin/necklace-check proved
          cmp proved/SHA256SUMS certs/SHA256SUMS
      - name: Pack the programs with the notices of all that they contain
        run: |
          cp python/licenses/* programs/bin
          cp "$(rustc --print sysroot)/share/doc/rust/COPYRIGHT-library.html" programs/bin/COPYRIGHT-rust.html
          if [[ $TARGET = *-musl ]]; then
            sudo apt-get update -qq
            sudo apt-get install -qq -y musl
            cp /usr/share/doc/musl/copyright programs/bin/COPYRIGHT-musl
          fi
          mkdir dist
          tar czf "dist/necklaces-$TARGET.tar.gz" -C programs/bin .
      - name: Build the wheel
        uses: PyO3/maturin-action@v1
        with:
          args: --release --locked --manifest-path python/Cargo.toml --out dist
          manylinux: auto
      - name: Test the wheel
        run: |
          python -m pip install pytest dist/*.whl
          pytest python/tests/test_answers.py python/tests/test_docs.py
          necklace-check certs
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.target }}
          path: dist

  sdist:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
      - uses: PyO3/maturin-action@v1
        with:
          command: sdist
          args: --manifest-path python/Cargo.toml --out dist
      - uses: actions/upload-artifact@v7
        with:
          name: sdist
          path: dist

  page:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Build the page, and drive it in a browser
        run: |
          rustup target add wasm32-unknown-unknown
          sh web/test.sh
      - uses: actions/upload-artifact@v7
        with:
          name: page
          path: target/web/check.html

  draft:
    if: github.event_name == 'push'
    needs: [build, sdist, page]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --verify-tag dist/*
        env:
          GH_TOKEN: ${{ github.token }}
