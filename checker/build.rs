//! Lists the files that go into a bundle, for `SOURCE`. A bundle's checker is built without this.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let folder = |name| PathBuf::from(env::var_os(name).expect("Cargo names this folder"));
    let here = folder("CARGO_MANIFEST_DIR");
    // `cargo package` rewrites a `Cargo.toml` and leaves out any folder that has one, so the
    // bundle's manifests and lock file are kept under other names.
    let mut rows = Vec::from(
        [
            ("Cargo.lock", "standalone/lock.toml"),
            ("Cargo.toml", "standalone/manifest.toml"),
            ("kernel/Cargo.toml", "standalone/kernel.toml"),
            ("LICENSE-APACHE", "LICENSE-APACHE"),
            ("LICENSE-MIT", "LICENSE-MIT"),
        ]
        .map(|(name, path)| row(name, &here.join(path))),
    );
    let kernel = folder("DEP_NECKLACE_KERNEL_FOLDER").join("src");
    for (name, path) in [
        ("src", here.join("src")),
        ("sage", here.join("sage")),
        ("kernel/src", kernel),
    ] {
        println!("cargo::rerun-if-changed={}", path.display());
        add_sources(&mut rows, name, &path)?;
    }
    rows.sort();
    fs::write(
        folder("OUT_DIR").join("source.rs"),
        format!("&[{}]", rows.join(",")),
    )
}

/// Adds the source files under `path`, which is called `name` in the bundle.
fn add_sources(rows: &mut Vec<String>, name: &str, path: &Path) -> io::Result<()> {
    if path.is_dir() {
        for entry in fs::read_dir(path)? {
            let entry = entry?;
            add_sources(
                rows,
                &format!("{name}/{}", entry.file_name().display()),
                &entry.path(),
            )?;
        }
    } else if (name.ends_with(".rs") || name.ends_with(".py")) && !name.contains("/.") {
        rows.push(row(name, path));
    }
    Ok(())
}

fn row(name: &str, path: &Path) -> String {
    format!("({name:?}, include_str!({path:?}))")
}
