//! What an archive proves of an answer, and what it leaves out.

use std::path::{Path, PathBuf};

use serde::Serialize;

use crate::{Error, Result, certificate::archive::Addition};

/// A kind of claim with more rows than this gets one sentence for all.
const MOST_ROWS: usize = 12;

/// What came of asking for a proof. In the JSON of an answer it is the key `certificate`.
#[derive(Clone, Debug, Serialize)]
pub struct Certification {
    digest: Option<String>,
    proved: Vec<String>,
    not_proved: Vec<String>,
    #[serde(skip)]
    dir: PathBuf,
    /// Which number was to be proved, and is not.
    #[serde(skip)]
    shortfall: Option<String>,
}

impl Certification {
    /// Only accepted claims make the sentences of what is proved.
    pub(crate) fn new(dir: &Path, addition: &Addition) -> Self {
        Self {
            digest: Some(addition.digest.clone()),
            proved: necklace_check::sentences(&addition.claims, MOST_ROWS),
            ..Self::of_nothing(dir)
        }
    }

    /// For a question that added nothing to the archive.
    pub(crate) fn of_nothing(dir: &Path) -> Self {
        Self {
            digest: None,
            proved: Vec::new(),
            not_proved: Vec::new(),
            dir: dir.into(),
            shortfall: None,
        }
    }

    /// Records something that the answer shows, and the proof leaves out.
    pub(crate) fn leave_out(&mut self, sentence: impl Into<String>) {
        self.not_proved.push(sentence.into());
    }

    /// Records that the proof leaves out the very number that it was asked for.
    pub(crate) fn fall_short(&mut self, shortfall: String, sentence: String) {
        self.not_proved.insert(0, sentence);
        self.shortfall = Some(shortfall);
    }

    /// The digest of the archive, unless there was nothing to add to it.
    pub fn digest(&self) -> Option<&str> {
        self.digest.as_deref()
    }

    /// The claims that the checker accepted for this question, as sentences.
    pub fn proved(&self) -> &[String] {
        &self.proved
    }

    /// What the answer shows but the proof leaves out, as sentences.
    pub fn not_proved(&self) -> &[String] {
        &self.not_proved
    }

    /// Requires that the number which was to be proved is proved.
    ///
    /// # Errors
    /// [`Error::PastLimit`] if the archive has only a partial proof.
    pub fn require_complete(&self) -> Result<()> {
        match &self.shortfall {
            None => Ok(()),
            Some(shortfall) => Err(Error::PastLimit(format!(
                "{shortfall}; the partial proof is kept in {}",
                self.dir.display()
            ))),
        }
    }

    /// All of it for reading, with no line feed at its end.
    pub fn text(&self) -> String {
        let dir = self.dir.display();
        let mut text = match &self.digest {
            Some(digest) => format!("The checker accepts the archive in {dir}.\nDigest: {digest}"),
            None => format!("Nothing was added to {dir}."),
        };
        for (heading, sentences) in [("Proved", &self.proved), ("Not proved", &self.not_proved)] {
            if !sentences.is_empty() {
                text += &format!("\n{heading}:\n  - {}", sentences.join("\n  - "));
            }
        }
        text
    }

    /// One object, with `digest`, `proved` and `not_proved`.
    pub fn json(&self) -> String {
        serde_json::to_string(self).expect("it is plain data")
    }

    /// The line that ends an answer in JSON Lines.
    pub(crate) fn json_line(&self) -> String {
        format!("{{\"certificate\":{}}}\n", self.json())
    }

    /// Becomes the last key of a JSON object that has others. That can be too long to parse again.
    pub(crate) fn join(&self, object: &mut String) {
        let keys = object.trim_end().strip_suffix('}');
        let end = keys.expect("an answer is an object").trim_end().len();
        let space = if object.starts_with("{\n") {
            "\n  "
        } else {
            ""
        };
        object.insert_str(end, &format!(",{space}\"certificate\":{}", self.json()));
    }
}
