//! The `--svg` flag.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use crate::{
    Error, Result,
    question::{Answer, Format},
};

#[derive(clap::Args)]
pub(super) struct SvgArg {
    /// Also draw the necklaces in this file
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

impl SvgArg {
    /// Writes the picture if it was asked for.
    pub(super) fn draw(&self, answer: &impl Answer) -> Result<()> {
        let Some(path) = &self.svg else { return Ok(()) };
        replace(path, &answer.write(Format::Svg.into())?).map_err(|source| Error::Io {
            path: path.clone(),
            source,
        })
    }
}

/// Writes beside the file and renames, so that a failure leaves the old one whole.
fn replace(path: &Path, text: &str) -> io::Result<()> {
    if path.exists() && !path.is_file() {
        // A device or a pipe takes the text as it comes.
        return fs::write(path, text);
    }
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let draft = path.with_file_name(format!(".necklace-{}.svg", std::process::id()));
    let written = fs::write(&draft, text).and_then(|()| fs::rename(&draft, &path));
    written.inspect_err(|_| drop(fs::remove_file(&draft)))
}
