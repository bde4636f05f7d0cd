//! The canonical bytes of a certificate and of a statement.

use serde::Serialize;

use super::certificate::{CurvesFile, RecordsFile, WitnessesFile};
use super::decode::string_length;
use super::version3::BoundsOfVersion3;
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
            Self::Classification(list) => encode(&witnesses(format, version, list), encoding),
            Self::Endomorphisms(list) => encode(&witnesses(format, version, list), encoding),
            Self::Injectivity(file) => encode(&file.headed(format, version), encoding),
            Self::Counts(file) => encode(&file.headed(format, version), encoding),
            Self::Comparisons(file) => encode(&file.headed(format, version), encoding),
            Self::Necklaces(file) => encode(&file.headed(format, version), encoding),
            Self::Fibres(file) => encode(&file.headed(format, version), encoding),
            Self::RationalPoints(file) if version == 3 => {
                let file = file.clone().map(BoundsOfVersion3::new);
                encode(&file.headed(format, version), encoding)
            }
            Self::RationalPoints(file) => encode(&file.headed(format, version), encoding),
            Self::Meetings(file) => encode(&file.headed(format, version), encoding),
        }
    }
}

/// The canonical bytes of `statement.json`.
pub fn encode_statement(statement: &Statement) -> Vec<u8> {
    encode(statement, Encoding::Json)
}

fn witnesses<T>(format: String, version: u32, witnesses: &[T]) -> WitnessesFile<&[T]> {
    WitnessesFile {
        format,
        version,
        witnesses,
    }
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
    cm function point_lists named_curves";

/// Breaks compact JSON into lines.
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
    let mut end_of_string = 0;
    for (i, byte) in json.bytes().enumerate() {
        if i >= end_of_string && byte == b'"' {
            // A string that no checker takes is written all the same.
            end_of_string = i + 1 + string_length(&json.as_bytes()[i + 1..]).unwrap_or(json.len());
        }
        if i < end_of_string {
            out.push(byte);
            continue;
        }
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
                    // These are rows in a statement, but not in `curves`, where they lie deeper.
                    [b'{', b'"', ..] if key == "endomorphisms" => open.len() > 2,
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
