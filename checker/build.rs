//! Lists the files that go into a bundle, for `SOURCE`. A bundle's checker is built without this.

use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=src");
    println!("cargo::rerun-if-changed=sage");
    // `cargo package` rewrites a `Cargo.toml` and leaves out any folder that has one, so the
    // bundle's manifest and lock file are kept under other names.
    let mut rows = vec![row("Cargo.lock", "standalone/lock.toml")];
    rows.push(row("Cargo.toml", "standalone/manifest.toml"));
    rows.extend(["LICENSE-APACHE", "LICENSE-MIT"].map(|path| row(path, path)));
    let mut folders = vec!["src".to_owned(), "sage".to_owned()];
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(&folder)? {
            match format!("{folder}/{}", entry?.file_name().display()) {
                path if Path::new(&path).is_dir() => folders.push(path),
                path if is_source(&path) => rows.push(row(&path, &path)),
                _ => {}
            }
        }
    }
    rows.sort();
    let out = env::var_os("OUT_DIR").expect("Cargo names a folder for the output");
    fs::write(
        Path::new(&out).join("source.rs"),
        format!("&[{}]", rows.join(",")),
    )
}

fn is_source(path: &str) -> bool {
    (path.ends_with(".rs") || path.ends_with(".py")) && !path.contains("/.")
}

fn row(name: &str, path: &str) -> String {
    format!(r#"("{name}", include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/{path}")))"#)
}
