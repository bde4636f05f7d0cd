//! Words for what happened to an archive on its way, and the cure. Nothing here can lead to
//! acceptance.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use crate::format::*;
use crate::limits::MAX_FILES;

const BOM: &str = "a byte-order mark was added, as some Windows editors do; \
    save the file as UTF-8 without BOM, or fetch it again";
const CRLF: &str = "its line endings were changed to CRLF, as Windows tools do; convert them back \
    with dos2unix, or check out again with `git -c core.autocrlf=false`";
const UTF16: &str = "it was saved as UTF-16; save it as UTF-8 without BOM, or fetch it again";

/// Why `path` is not a folder, and what to name in its place.
pub(crate) fn not_a_folder(path: &Path) -> String {
    let parent = path
        .parent()
        .filter(|parent| *parent != Path::new(""))
        .unwrap_or(".".as_ref());
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let cure = if !path.exists() {
        "it does not exist".into()
    } else if is_archive_file(&name) || name.starts_with(MANIFEST) {
        format!(
            "an archive is checked whole, so name its folder: {}",
            parent.display()
        )
    } else {
        "if it is packed, unpack it first with `unzip` or `tar xf`, and name the folder that holds \
         SHA256SUMS, such as anc"
            .into()
    };
    format!("{} is not a folder; {cure}", path.display())
}

/// Where the manifest that `dir` lacks has gone.
pub(crate) fn no_manifest(dir: &Path) -> String {
    let entries = |dir: &Path| -> BTreeSet<PathBuf> {
        let entries = dir
            .read_dir()
            .into_iter()
            .flatten()
            .flatten()
            .take(MAX_FILES);
        entries.map(|entry| entry.path()).collect()
    };
    let name = |path: &Path| {
        path.file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .to_uppercase()
    };
    let near = entries(dir);
    // The nearest first. The statement marks an archive even if its manifest has another name.
    let below = near
        .iter()
        .cloned()
        .chain(near.iter().flat_map(|path| entries(path)));
    let cure = if let Some(renamed) = near.iter().find(|path| name(path).starts_with(MANIFEST)) {
        format!(
            "; rename {} to {MANIFEST}, the name it had before the download",
            renamed.display()
        )
    } else if let Some(inner) = below.take(100_000).find(|p| p.join(STATEMENT).is_file()) {
        format!(
            "; name the folder inside it that has {STATEMENT}: {}",
            inner.display()
        )
    } else {
        String::new()
    };
    format!(
        "{} has no {MANIFEST}, so it is not an archive{cure}",
        dir.display()
    )
}

/// Why the bytes of the file `name` are not the ones that `original` recognises, and the cure.
pub(crate) fn changed_file(name: &str, bytes: &[u8], original: impl Fn(&[u8]) -> bool) -> String {
    let text = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
    let had_bom = text.len() < bytes.len();
    let unix = || {
        text.iter()
            .copied()
            .filter(|&byte| byte != b'\r')
            .collect::<Vec<u8>>()
    };
    if bytes.starts_with(b"\xFF\xFE") || bytes.starts_with(b"\xFE\xFF") {
        UTF16.into()
    } else if had_bom && original(text) {
        BOM.into()
    } else if text.contains(&b'\r') && original(&unix()) {
        if had_bom {
            format!("{BOM}; and {CRLF}")
        } else {
            CRLF.into()
        }
    } else if canonical(name, bytes).is_some_and(|bytes| original(&bytes)) {
        "it was re-indented or reformatted, as an editor does, and its content is the same; \
         fetch it again, or record the new digest with `shasum -a 256`"
            .into()
    } else {
        "the file was changed or cut short, or an editor saved it; fetch the archive again".into()
    }
}

/// The bytes that the prover writes for the content of a JSON file.
fn canonical(name: &str, bytes: &[u8]) -> Option<Vec<u8>> {
    // Writing a file out again takes several times its size in memory.
    if bytes.len() > 32 << 20 {
        return None;
    }
    if name == STATEMENT {
        return Some(encode_statement(&decode_statement(bytes).ok()?));
    }
    Some(
        Certificate::decode(bytes, Encoding::Json)
            .ok()?
            .encode(Encoding::Json),
    )
}

/// What is wrong with a line of the manifest that was refused.
pub(crate) fn manifest_line(line: &str) -> String {
    if line.starts_with('\u{FEFF}') {
        format!("is damaged: {BOM}")
    } else if line.contains('\0') {
        format!("is damaged: {UTF16}")
    } else if line.contains('\r') {
        format!("is damaged: {CRLF}")
    } else if !line.ends_with('\n') {
        "does not end in a line feed: the file was cut short or edited; fetch it again".into()
    } else if line.contains("  ./") {
        r"has a path that starts with `./`; remove each with `perl -pi -e 's,  \./,  ,' SHA256SUMS`"
            .into()
    } else if let Some((_, path)) = line
        .split_once("  ")
        .filter(|(digest, _)| is_digest(digest))
    {
        format!(
            "lists `{:.80}`, which is not a path of an archive",
            path.trim_end_matches('\n')
        )
    } else {
        "is not 64 lower-case hexadecimal digits, two spaces and a path; if an editor re-indented \
         the file, fetch it again, or write it anew with `shasum -a 256`"
            .into()
    }
}
