//! The canonical bytes of a certificate and of a statement.

use serde::Serialize;

use super::certificate::{CurvesFile, RecordsFile, WitnessesFile};
use super::{Certificate, Curves, Encoding, Records, Statement};

impl Certificate {
    /// The canonical bytes of this certificate's file.
    pub fn encode(&self, encoding: Encoding) -> Vec<u8> {
        let format = format!("necklace/{}", self.kind().0);
        let version = self.version();
        match self {
            Self::Curves(Curves {
                curves,
                differences,
            }) => encode(
                &CurvesFile {
                    format,
                    version,
                    curves,
                    differences,
                },
                encoding,
            ),
            Self::Classification(witnesses) => encode(
                &WitnessesFile {
                    format,
                    version,
                    witnesses,
                },
                encoding,
            ),
            Self::Injectivity(file) => encode(&file.headed(format, version), encoding),
            Self::Counts(file) => encode(&file.headed(format, version), encoding),
            Self::Comparisons(file) => encode(&file.headed(format, version), encoding),
            Self::Necklaces(file) => encode(&file.headed(format, version), encoding),
            Self::Fibres(file) => encode(&file.headed(format, version), encoding),
            Self::RationalPoints(file) => encode(&file.headed(format, version), encoding),
            Self::Meetings(file) => encode(&file.headed(format, version), encoding),
        }
    }
}

/// The canonical bytes of `statement.json`.
pub fn encode_statement(statement: &Statement) -> Vec<u8> {
    encode(statement, Encoding::Json)
}

impl<T> Records<T> {
    fn headed(&self, format: String, version: u32) -> RecordsFile<&[T]> {
        RecordsFile {
            format,
            version,
            p: self.p,
            records: &self.records,
        }
    }
}

pub(super) fn encode(value: &impl Serialize, encoding: Encoding) -> Vec<u8> {
    let bytes = match encoding {
        Encoding::Bincode => bincode::serde::encode_to_vec(value, bincode::config::standard()).ok(),
        Encoding::Json => serde_json::to_string(value).ok().map(|json| layout(&json)),
    };
    bytes.expect("every value of the format has an encoding")
}

/// The keys of the lists whose objects each fit on one line.
const TABLES: &str = "differences pairs collisions ramified_collisions counts fibre_counts \
    comparisons necklaces witnesses families sporadic fibres rational_points meetings automorphisms \
    cm function point_lists";

/// Breaks compact JSON into lines. No string of the format holds a bracket, comma or colon.
fn layout(json: &str) -> Vec<u8> {
    let new_line = |depth| {
        [b'\n']
            .into_iter()
            .chain(std::iter::repeat_n(b' ', 2 * depth))
    };
    // For each open bracket, the key that it stands under and whether its entries have a line each.
    let mut open = Vec::<(&str, bool)>::new();
    let mut key = "";
    let mut out = Vec::new();
    for (i, byte) in json.bytes().enumerate() {
        let is_broken = open.last().is_none_or(|&(_, is_broken)| is_broken);
        if matches!(byte, b'}' | b']') {
            key = open.pop().expect("brackets match").0;
            if is_broken {
                out.extend(new_line(open.len()));
            }
        }
        out.push(byte);
        match &json.as_bytes()[i..] {
            rest @ [b'{' | b'[', ..] => {
                let breaks = match rest {
                    [b'{', b'"', ..] => !TABLES.split(' ').any(|table| table == key),
                    [b'[', b'[', ..] => {
                        json[..i].ends_with(':') && matches!(key, "pearls" | "points")
                    }
                    _ => rest.starts_with(b"[{"),
                };
                open.push((key, is_broken && breaks));
                if is_broken && breaks {
                    out.extend(new_line(open.len()));
                }
            }
            [b':', ..] => {
                key = json[..i].rsplit('"').nth(1).expect("a key is quoted");
                out.push(b' ');
            }
            [b',', ..] if is_broken => out.extend(new_line(open.len())),
            [b',', b'"', b'a'..=b'z', ..] => out.push(b' '),
            _ => {}
        }
    }
    out.push(b'\n');
    out
}
