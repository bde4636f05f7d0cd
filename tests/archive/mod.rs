//! Writing, merging and reporting on archives, through the program as a user runs it.

mod classification;
#[cfg(unix)]
mod crashes;
mod destinations;
mod fibres;
mod keeping;
mod library;
mod meetings;
mod merging;
mod pictures;
mod proved;
mod rational_points;
#[cfg(unix)]
mod recipes;
mod reports;
mod tables;

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use necklace_check::{Archive, format::Statement};

const NECKLACE: &str = env!("CARGO_BIN_EXE_necklace");

/// An empty folder in which to run the program.
struct Desk(tempfile::TempDir);

/// The bytes of every file under a folder, by relative path.
type Files = BTreeMap<String, Vec<u8>>;

impl Desk {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// `necklace` with these arguments, which hold no spaces of their own.
    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(NECKLACE);
        command.args(arguments.split(' ')).current_dir(&self.0);
        command
    }

    /// The standard output of a run that must succeed.
    #[track_caller]
    fn run(&self, arguments: &str) -> String {
        succeeds(&mut self.command(arguments))
    }

    #[track_caller]
    fn prove(&self, primes: &str, out: &str) {
        self.run(&format!("prove --no-check --p {primes} --out {out}"));
    }

    /// The run must end with this exit status and name this cause, and change no file.
    #[track_caller]
    fn refuses(&self, arguments: &str, status: i32, cause: &str) {
        let before = self.files("");
        let output = self.command(arguments).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(status), "{arguments}: {message}");
        assert!(message.contains(cause), "{arguments}: {message}");
        assert!(output.stdout.is_empty(), "{arguments}");
        assert!(self.files("") == before, "{arguments} changed a file");
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    fn files(&self, folder: &str) -> Files {
        let mut files = Files::new();
        collect(&self.path(folder), "", &mut files);
        files
    }

    /// The names in the folder itself, hidden ones too.
    fn listing(&self) -> Vec<String> {
        let name = |entry: std::io::Result<fs::DirEntry>| entry.unwrap().file_name().into_string();
        let mut names: Vec<_> = fs::read_dir(&self.0).unwrap().flat_map(name).collect();
        names.sort();
        names
    }

    /// What the checker finds that `folder` proves.
    #[track_caller]
    fn proved(&self, folder: &str) -> Statement {
        let archive = Archive::open(&self.path(folder)).unwrap();
        archive.audit(1).unwrap().statement
    }
}

#[track_caller]
fn succeeds(command: &mut Command) -> String {
    let output = command.output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command:?}: {message}");
    String::from_utf8(output.stdout).unwrap()
}

fn collect(folder: &Path, prefix: &str, files: &mut Files) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.path().is_dir() {
            collect(&entry.path(), &format!("{name}/"), files);
        } else {
            files.insert(name, fs::read(entry.path()).unwrap_or_default());
        }
    }
}

fn repository(path: &str) -> Files {
    let mut files = Files::new();
    collect(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join(path),
        "",
        &mut files,
    );
    files
}
