//! An archive in the making, and the edits in which the corpus is written.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use necklace_check::{Archive, Audit};
use serde_json::Value;
use sha2::{Digest, Sha256};
use tempfile::TempDir;

use crate::common::{MANIFEST, Result, STATEMENT, original, source};
use crate::rows::statement_of;

/// A reader's own statement. It is edited like a file, and is no part of the archive.
const OWN: &str = "own";

#[derive(Clone, Default)]
pub struct Draft {
    files: BTreeMap<String, Vec<u8>>,
    /// Symbolic links, with their targets.
    links: BTreeMap<String, String>,
    /// Where a path starts unless it begins with `/`.
    place: String,
    is_stated: bool,
    is_sealed: bool,
}

impl Draft {
    pub fn new(edits: &str) -> Self {
        Self::default().then(edits)
    }

    /// Makes the edits, which are separated by `; `.
    pub fn then(mut self, edits: &str) -> Self {
        for edit in edits.split("; ").filter(|edit| !edit.is_empty()) {
            self.apply(&repeated(edit));
        }
        self
    }

    pub fn with(mut self, name: &str, bytes: impl Into<Vec<u8>>) -> Self {
        self.files.insert(name.into(), bytes.into());
        self
    }

    /// The files of the archive, with a statement and a manifest unless the edits saw to those.
    pub fn files(mut self) -> BTreeMap<String, Vec<u8>> {
        self.seal();
        self.files.remove(OWN);
        self.files
    }

    pub fn own_statement(&self) -> Option<Vec<u8>> {
        self.files.get(OWN).cloned()
    }

    pub fn has_link(&self) -> bool {
        !self.links.is_empty()
    }

    pub fn audit(self) -> Result<Audit> {
        Archive::from_files(self.files())?.audit(1)
    }

    pub fn write(self, dir: &Path) {
        fs::create_dir_all(dir).unwrap();
        #[cfg(unix)]
        for (name, target) in &self.links {
            std::os::unix::fs::symlink(target, dir.join(name)).unwrap();
        }
        for (name, bytes) in self.files() {
            let path = dir.join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, bytes).unwrap();
        }
    }

    pub fn on_disk(self) -> TempDir {
        let dir = TempDir::new().unwrap();
        self.write(dir.path());
        dir
    }

    fn apply(&mut self, edit: &str) {
        let (verb, rest) = first_word(edit);
        let (subject, rest) = first_word(rest);
        match verb {
            "take" => self.take(subject, &numbers(rest)),
            "at" => self.place = self.resolve(subject),
            "level" => self.change_level(subject.parse().unwrap()),
            "state" => self.state(),
            "seal" => self.seal(),

            "set" => self.set(subject, json(rest)),
            "copy" => self.set(rest, self.get(subject)),
            "borrow" => {
                let (file, pointer) = subject.split_once('#').unwrap();
                self.set(rest, original(file).pointer(pointer).unwrap().clone());
            }
            "remove" => self.edit_parent(subject, |parent, key| match parent {
                Value::Array(list) => drop(list.remove(key.parse().unwrap())),
                _ => drop(parent.as_object_mut().unwrap().remove(key).unwrap()),
            }),
            "insert" => self.edit_parent(subject, |parent, index| {
                list(parent).insert(index.parse().unwrap(), json(rest));
            }),
            "repeat" => self.edit_parent(subject, |parent, index| {
                let index: usize = index.parse().unwrap();
                let entry = parent[index].clone();
                list(parent).insert(index, entry);
            }),
            "swap" => self.edit(subject, |value| {
                let [i, k] = numbers(rest).try_into().unwrap();
                list(value).swap(i, k);
            }),
            "keep" => self.edit(subject, |value| keep(value, &numbers(rest))),

            "write" => drop(self.files.insert(subject.into(), bytes(&json(rest)))),
            "append" => self.file(subject).extend(bytes(&json(rest))),
            "replace" => {
                let [old, new] = [0, 1].map(|i| bytes(&json(rest)[i]));
                let file = self.file(subject);
                let start = file.windows(old.len()).position(|part| part == old);
                let start = start.expect("the bytes to replace are in the file");
                file.splice(start..start + old.len(), new);
            }
            "resize" => self.file(subject).resize(rest.parse().unwrap(), b' '),
            "utf16" => {
                let wide = self.file(subject).iter().flat_map(|&byte| [byte, 0]);
                *self.file(subject) = [0xFF, 0xFE].into_iter().chain(wide).collect();
            }
            "delete" => drop(self.files.remove(subject).expect(subject)),
            "rename" => self.rename(subject, rest),
            "link" => drop(self.links.insert(subject.into(), rest.into())),
            "crowd" => {
                let names = (0..rest.parse().unwrap()).map(|i: u32| format!("{subject}/{i}"));
                self.files.extend(names.map(|name| (name, Vec::new())));
            }
            _ => panic!("`{verb}` is not an edit"),
        }
    }

    /// Adds a true file, with these of its records or with all, or every file of a true archive.
    fn take(&mut self, path: &str, records: &[usize]) {
        if source(path).is_dir() {
            for entry in fs::read_dir(source(path)).unwrap() {
                let name = entry.unwrap().file_name();
                self.take(&format!("{path}/{}", name.display()), &[]);
            }
            self.files.remove(MANIFEST);
            return;
        }
        let name = path.rsplit('/').next().unwrap();
        let bytes = fs::read(source(path)).expect(path);
        self.files.insert(name.into(), bytes);
        self.place = name.into();
        if !records.is_empty() {
            self.edit("records", |all| keep(all, records));
        }
        if records.len() == 1 {
            self.place += "/records/0";
        }
    }

    /// Gives the present file another p, in its name too.
    fn change_level(&mut self, p: u32) {
        let old = self.place.split('/').next().unwrap().to_owned();
        let new = format!("{}-p{p}.json", old.split_once('-').unwrap().0);
        self.set(&format!("/{old}/p"), p.into());
        self.rename(&old, &new);
        self.place = self.place.replace(&old, &new);
    }

    fn state(&mut self) {
        if !self.is_stated && !self.files.contains_key(STATEMENT) {
            let parsed = self.files.iter().filter_map(|(name, bytes)| {
                Some((name.as_str(), serde_json::from_slice(bytes).ok()?))
            });
            let statement = statement_of(parsed.collect());
            self.files.insert(STATEMENT.into(), encoded(statement));
        }
        self.is_stated = true;
    }

    fn seal(&mut self) {
        if !self.is_sealed {
            self.state();
            let listed = self.files.iter().filter(|(name, _)| *name != OWN);
            let lines =
                listed.map(|(name, bytes)| format!("{:x}  {name}\n", Sha256::digest(bytes)));
            let manifest = String::from_iter(lines);
            self.files.insert(MANIFEST.into(), manifest.into());
        }
        self.is_sealed = true;
    }

    fn file(&mut self, name: &str) -> &mut Vec<u8> {
        self.files.get_mut(name).expect(name)
    }

    fn rename(&mut self, old: &str, new: &str) {
        let bytes = self.files.remove(old).expect(old);
        self.files.insert(new.into(), bytes);
    }

    /// The name of a file, followed by a JSON pointer into it.
    fn resolve(&self, path: &str) -> String {
        match path.strip_prefix('/') {
            Some(whole) => whole.into(),
            None if path == "." => self.place.clone(),
            None => format!("{}/{path}", self.place),
        }
    }

    fn get(&self, path: &str) -> Value {
        let path = self.resolve(path);
        let (name, pointer) = file_and_pointer(&path);
        let file: Value = serde_json::from_slice(&self.files[name]).unwrap();
        file.pointer(pointer).expect(&path).clone()
    }

    fn edit(&mut self, path: &str, change: impl FnOnce(&mut Value)) {
        let path = self.resolve(path);
        let (name, pointer) = file_and_pointer(&path);
        let mut file: Value = serde_json::from_slice(self.file(name)).unwrap();
        change(file.pointer_mut(pointer).expect(&path));
        *self.file(name) = encoded(file);
    }

    fn edit_parent(&mut self, path: &str, change: impl FnOnce(&mut Value, &str)) {
        let path = self.resolve(path);
        let (parent, last) = path.rsplit_once('/').unwrap();
        self.edit(&format!("/{parent}"), |value| change(value, last));
    }

    fn set(&mut self, path: &str, new: Value) {
        let name = self.resolve(path);
        if !name.contains('/') {
            self.files.insert(name, encoded(new));
            return;
        }
        self.edit_parent(path, |parent, key| match key.parse::<usize>() {
            Ok(index) => parent[index] = new,
            Err(_) => parent[key] = new,
        });
    }
}

/// Writes out each `<3*ab>` as `ababab`.
fn repeated(text: &str) -> String {
    let Some((before, rest)) = text.split_once('<') else {
        return text.into();
    };
    let (inside, after) = rest.split_once('>').unwrap();
    let (times, unit) = inside.split_once('*').unwrap();
    [
        before,
        &unit.repeat(times.parse().unwrap()),
        &repeated(after),
    ]
    .concat()
}

fn first_word(text: &str) -> (&str, &str) {
    text.split_once(' ').unwrap_or((text, ""))
}

fn file_and_pointer(path: &str) -> (&str, &str) {
    path.split_at(path.find('/').unwrap_or(path.len()))
}

fn numbers(text: &str) -> Vec<usize> {
    let words = text.split_whitespace();
    words.map(|word| word.parse().unwrap()).collect()
}

fn json(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

/// Each character of the string stands for one byte.
fn bytes(string: &Value) -> Vec<u8> {
    let characters = string.as_str().unwrap().chars();
    characters.map(|c| c.try_into().unwrap()).collect()
}

/// The keys are sorted, since otherwise their order depends on the features of serde_json.
fn encoded(mut value: Value) -> Vec<u8> {
    value.sort_all_objects();
    serde_json::to_vec(&value).unwrap()
}

fn list(value: &mut Value) -> &mut Vec<Value> {
    value.as_array_mut().unwrap()
}

fn keep(value: &mut Value, indices: &[usize]) {
    let old = std::mem::take(list(value));
    *value = indices.iter().map(|&i| old[i].clone()).collect();
}
