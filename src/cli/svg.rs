//! The `--svg` flag.

use std::{
    fs::{self, File},
    io::{self, Write},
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
    let folder = path.parent().unwrap_or(&path);
    // The picture gets the permissions of any new file, and not those of a temporary one.
    let mut draft = tempfile::Builder::new().make_in(folder, |name| File::create_new(name))?;
    draft.write_all(text.as_bytes())?;
    draft.persist(&path)?;
    Ok(())
}
