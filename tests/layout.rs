//! Layers use only those before them, and no static holds a lock.

use std::{
    fs,
    path::{Path, PathBuf},
};

const PROVER: &str =
    "error progress parallel arithmetic elliptic modular input certificate report question cli";

const CHECKER: &str = "limits format folder audit report cli";

/// Each Rust file below `src` by its path there, with its code up to its tests.
fn sources(src: &str) -> Vec<(PathBuf, String)> {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join(src);
    let mut paths = vec![src.clone()];
    let mut files = Vec::new();
    while let Some(path) = paths.pop() {
        if path.file_stem().is_some_and(|name| name == "tests") {
            continue;
        }
        if path.is_dir() {
            paths.extend(fs::read_dir(path).unwrap().map(|x| x.unwrap().path()));
        } else if path.extension().is_some_and(|ending| ending == "rs") {
            let text = fs::read_to_string(&path).unwrap();
            let lines = text.lines().take_while(|&line| line != "mod tests {");
            let code = Vec::from_iter(lines.filter(|line| !line.trim().starts_with("//")));
            files.push((path.strip_prefix(&src).unwrap().into(), code.join("\n")));
        }
    }
    files
}

fn words(code: &str) -> impl Iterator<Item = &str> {
    let words = code.split(|c: char| !c.is_alphanumeric() && c != '_');
    words.filter(|word| !word.is_empty())
}

/// The first name of each path that starts with `crate::`.
fn names_at_the_root(code: &str) -> Vec<&str> {
    let mut names = Vec::new();
    for tree in code.split("crate::").skip(1) {
        names.extend(words(tree).next());
        let mut depth = 0;
        for (i, sign) in tree.char_indices() {
            match sign {
                '{' => depth += 1,
                '}' => depth -= 1,
                ',' if depth == 1 && !tree[i + 1..].trim_start().starts_with('}') => {
                    names.extend(words(&tree[i..]).next());
                }
                _ => {}
            }
            if depth <= 0 {
                break;
            }
        }
    }
    names
}

/// Each use of a later layer, by its own name or by one that `lib.rs` exports from it.
fn uses_of_later_layers(src: &str, order: &str) -> Vec<String> {
    let files = sources(src);
    let (_, root) = files
        .iter()
        .find(|(path, _)| path == Path::new("lib.rs"))
        .unwrap();
    let rank = |layer: &str| order.split(' ').position(|name| name == layer);
    let rank_of_export = |name: &str| {
        let exports = root.split("\npub use ").skip(1);
        let mut exports = exports.map(|rest| rest.split(';').next().unwrap());
        let export = exports.find(|export| words(export).any(|word| word == name))?;
        rank(words(export).next()?)
    };
    let mut faults = Vec::new();
    for (path, code) in &files {
        let layer = words(path.to_str().unwrap()).next().unwrap();
        if layer == "lib" || layer == "main" {
            continue;
        }
        let own = rank(layer).unwrap_or_else(|| panic!("{layer} is not in the order"));
        for name in names_at_the_root(code) {
            if rank(name).or_else(|| rank_of_export(name)) > Some(own) {
                faults.push(format!("{} uses {name}", path.display()));
            }
        }
    }
    faults
}

#[test]
fn layers_use_only_those_before_them() {
    assert_eq!(uses_of_later_layers("src", PROVER), [""; 0]);
    assert_eq!(uses_of_later_layers("checker/src", CHECKER), [""; 0]);
}

#[test]
fn a_wrong_order_is_noticed() {
    let order = PROVER.replace("arithmetic elliptic", "elliptic arithmetic");
    let faults = uses_of_later_layers("src", &order);
    for name in ["arithmetic", "Level"] {
        assert!(faults.iter().any(|fault| fault.ends_with(name)), "{name}");
    }
}

/// The child of a fork has none of the other threads, so a lock that one held is never released.
#[test]
fn no_static_holds_a_lock() {
    const LOCKS: [&str; 9] = [
        "Barrier", "Condvar", "Lazy", "LazyLock", "Mutex", "Once", "OnceCell", "OnceLock", "RwLock",
    ];
    let mut statics = 0;
    for (path, code) in ["src", "checker/src", "python/src"]
        .into_iter()
        .flat_map(sources)
    {
        for rest in code.replace("'static", "").split("static ").skip(1) {
            let declaration = rest.split('=').next().unwrap();
            let is_lock = words(declaration).any(|word| LOCKS.contains(&word));
            assert!(!is_lock, "{declaration} in {}", path.display());
            statics += 1;
        }
    }
    assert!(statics > 0);
}
