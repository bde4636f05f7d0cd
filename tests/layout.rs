//! Imports point one way, and no static holds a lock.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

/// Each uses only those before it.
const PROVER: &str = "error progress parallel arithmetic elliptic modular input certificate report \
    question cli";

const CHECKER: &str = "limits format folder audit report cli";

/// The names that lead from the crate's root to a module or an item.
type Route = Vec<String>;

/// What one file names.
#[derive(Default)]
struct Module {
    routes: Vec<Route>,
    /// Where each name that it imports comes from.
    imports: BTreeMap<String, Route>,
}

/// The modules of a crate, without its tests.
#[derive(Default)]
struct Crate(BTreeMap<Route, Module>);

impl Crate {
    fn read(src: &Path) -> Self {
        let mut modules = Self::default();
        modules.add(&src.join("lib.rs"), src, Route::new());
        modules
    }

    /// Reads `file`, and the modules that it declares from `folder`.
    fn add(&mut self, file: &Path, folder: &Path, here: Route) {
        let text = fs::read_to_string(file).unwrap().replace('\r', "");
        let text = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        let tokens = tokens(text);
        let declared = tokens.windows(3).filter(|w| w[0] == "mod" && w[2] == ";");
        let children = Vec::from_iter(declared.map(|w| w[1]));
        for &name in &children {
            let is_test = |lead: &str| lead.rsplit(';').next().unwrap().contains("#[cfg(test)]");
            if !is_test(text.split(&format!("mod {name};")).next().unwrap()) {
                let folder = folder.join(name);
                let files = [folder.with_extension("rs"), folder.join("mod.rs")];
                let file = files.iter().find(|file| file.exists()).unwrap();
                self.add(file, &folder, [&here[..], &[name.into()]].concat());
            }
        }
        let mut module = Module::default();
        let mut rest = &tokens[..];
        while let [before, first, after, ..] = *rest {
            rest = &rest[1..];
            let is_ours = ["crate", "super", "self"].contains(&first) || children.contains(&first);
            if is_ours && after == "::" {
                module.read_tree(&mut rest, here.clone(), before == "use");
                rest = &tokens[tokens.len() - rest.len() - 1..];
            }
        }
        self.0.insert(here, module);
    }

    /// The module that defines what `route` names, past any re-exports.
    fn home(&self, route: &[String]) -> Route {
        let is_module = |&n: &usize| self.0.contains_key(&route[..n]);
        let (module, rest) = route.split_at((0..=route.len()).rfind(is_module).unwrap());
        match rest
            .first()
            .and_then(|name| self.0[module].imports.get(name))
        {
            Some(origin) if !route.starts_with(origin) => self.home(&[origin, &rest[1..]].concat()),
            _ => module.to_vec(),
        }
    }

    /// Each use of a file or folder by another beside it, with a module that has it.
    fn uses(&self) -> BTreeMap<[String; 2], String> {
        let mut uses = BTreeMap::new();
        for (from, module) in &self.0 {
            for to in module.routes.iter().map(|route| self.home(route)) {
                if let Some(fork) = from.iter().zip(&to).position(|(a, b)| a != b) {
                    let siblings = [from, &to].map(|route| route[..=fork].join("/"));
                    uses.insert(siblings, from.join("/"));
                }
            }
        }
        uses
    }

    /// Each use of a later top folder, and of a sibling that uses it back.
    fn faults(&self, order: &str) -> Vec<String> {
        let uses = self.uses();
        let rank = |name: &str| order.split(' ').position(|folder| folder == name);
        let tops = BTreeSet::from_iter(self.0.keys().filter_map(|route| route.first()));
        let unlisted = tops.into_iter().filter(|top| rank(top).is_none());
        let mut faults = Vec::from_iter(unlisted.map(|top| format!("{top} is not in the order")));
        for ([from, to], file) in &uses {
            if rank(from) < rank(to) {
                faults.push(format!("{file} uses {to}, which comes later"));
            } else if rank(from).is_none() && uses.contains_key(&[to.clone(), from.clone()]) {
                faults.push(format!("{file} uses {to}, which uses {from}"));
            }
        }
        faults
    }
}

impl Module {
    /// Reads `a::b` or `a::{b, c as d}`, which starts from `route`.
    fn read_tree(&mut self, tokens: &mut &[&str], mut route: Route, is_import: bool) {
        loop {
            match *tokens.split_off_first().unwrap() {
                "{" => {
                    while tokens[0] != "}" {
                        self.read_tree(tokens, route.clone(), is_import);
                        *tokens = tokens.strip_prefix(&[","]).unwrap_or(tokens);
                    }
                    *tokens = &tokens[1..];
                    return;
                }
                "crate" => route.clear(),
                "super" => drop(route.pop()),
                "self" => {}
                name => route.push(name.into()),
            }
            match tokens.strip_prefix(&["::"]) {
                Some(rest) => *tokens = rest,
                None => break,
            }
        }
        let mut name = route.last().cloned().unwrap_or_default();
        if let ["as", alias, ref rest @ ..] = **tokens {
            (name, *tokens) = (alias.into(), rest);
        }
        if is_import {
            self.imports.insert(name, route.clone());
        }
        self.routes.push(route);
    }
}

/// A mark for the start, then the words and signs of the source, without comments and literals.
fn tokens(mut text: &str) -> Vec<&str> {
    let mut tokens = vec![""];
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    while let Some(first) = text.chars().next() {
        let through =
            |start: usize, end: &str| start + text[start..].find(end).unwrap() + end.len();
        let (length, is_token) = match text.as_bytes() {
            [b'/', b'/', ..] => (through(2, "\n"), false),
            [b'r', b'"', ..] => (through(2, "\""), false),
            [b'r', b'#', b'"', ..] => (through(3, "\"#"), false),
            [b'r', b'#', b'#', b'"', ..] => (through(4, "\"##"), false),
            [b'\'', b'"', b'\'', ..] | [b'\'', b'\\', ..] => (3, false),
            [b'"', ..] => {
                let mut end = 1;
                while text.as_bytes()[end] != b'"' {
                    end += 1 + usize::from(text.as_bytes()[end] == b'\\');
                }
                (end + 1, false)
            }
            [b':', b':', ..] => (2, true),
            _ if is_word(first) => (text.find(|c| !is_word(c)).unwrap(), true),
            _ => (first.len_utf8(), !first.is_whitespace()),
        };
        tokens.extend(is_token.then_some(&text[..length]));
        text = &text[length..];
    }
    tokens
}

#[track_caller]
fn assert_one_way(src: &str, order: &str) {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join(src);
    let faults = Crate::read(&src).faults(order);
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_prover_imports_one_way() {
    assert_one_way("src", PROVER);
}

#[test]
fn the_checker_imports_one_way() {
    assert_one_way("checker/src", CHECKER);
}

/// The statics in a source text whose types make one thread wait for another.
fn blocking_statics(text: &str) -> Vec<String> {
    const BLOCKING: [&str; 9] = [
        "Barrier", "Condvar", "Lazy", "LazyLock", "Mutex", "Once", "OnceCell", "OnceLock", "RwLock",
    ];
    let tokens = tokens(text);
    let mut names = Vec::new();
    for (i, pair) in tokens.windows(2).enumerate() {
        if pair[1] == "static" && pair[0] != "'" {
            let mut declaration = tokens[i + 2..].iter().take_while(|&&token| token != "=");
            if declaration.any(|token| BLOCKING.contains(token)) {
                names.push(tokens[i + 2].to_owned());
            }
        }
    }
    names
}

/// The child of a fork has none of the other threads, so a lock that one held is never released.
#[test]
fn no_static_holds_a_lock() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut paths = Vec::from(["src", "checker/src", "python/src"].map(|src| root.join(src)));
    let mut faults = Vec::new();
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(fs::read_dir(path).unwrap().map(|x| x.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let names = blocking_statics(&fs::read_to_string(&path).unwrap());
            faults.extend(names.iter().map(|x| format!("{x} in {}", path.display())));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn locks_are_found_in_statics_and_not_in_lifetimes() {
    let text = "static A: [OnceLock<u8>; 2] = x; static B: OnceBox<u8> = y;
        fn f(_: &'static Mutex<u8>) { static C: std::sync::Once = z; }";
    assert_eq!(blocking_statics(text), ["A", "C"]);
}

#[test]
fn faults_are_found_behind_re_exports_and_not_in_text() {
    let src = tempfile::tempdir().unwrap();
    fs::create_dir(src.path().join("b")).unwrap();
    for (file, text) in [
        ("lib.rs", "mod a; mod b; mod c; mod d; pub use b::{X as Y};"),
        (
            "a.rs",
            "// crate::c\nfn f(_: crate::Y) { \"\\\"crate::c\"; }",
        ),
        ("b/mod.rs", "mod x; mod z; pub use x::X; use crate::a;"),
        ("b/x.rs", "use super::{super::a, z::{self, Z}};"),
        ("b/z.rs", "use super::X;"),
        ("c.rs", "use crate::Y;"),
        ("d.rs", ""),
    ] {
        fs::write(src.path().join(file), text).unwrap();
    }
    assert_eq!(
        Crate::read(src.path()).faults("a b c"),
        [
            "d is not in the order",
            "a uses b, which comes later",
            "b/x uses b/z, which uses b/x",
            "b/z uses b/x, which uses b/z",
        ]
    );
}
