//! Strict decoding: one meaning for each file, and memory in proportion to its size.

use std::io;

use bincode::error::DecodeError;
use necklace_kernel::{Error, ErrorKind, Result, Step, value::PAST_LIMIT};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use super::certificate::{CurvesFile, Few, RecordsFile, VERSION, WitnessesFile};
use super::version3::BoundsOfVersion3;
use super::{Certificate, Curves, Encoding, Records, Statement, encode::encode};
use crate::limits::{
    MAX_DIGITS, MAX_ITEMS, MAX_NESTING, MAX_RECORDS, MAX_TABLE_RECORDS, MAX_VALUES, max_file_size,
};

/// What every version of the format starts with.
#[derive(Deserialize)]
struct Header {
    format: String,
    version: u32,
}

impl Certificate {
    /// Decodes the bytes of a certificate's file. This checks its form and none of its mathematics.
    pub fn decode(bytes: &[u8], encoding: Encoding) -> Result<Self> {
        if encoding == Encoding::Json {
            scan(bytes)?;
        }
        let Header { format, version } = parse(bytes, encoding)?;
        ensure!(
            version <= VERSION,
            Malformed: Decoding,
            "format version {version} is newer than this checker; use a newer necklace-check"
        );
        ensure!(version > 0, Malformed: Decoding, "there is no format version {version}");
        // A file's name is not enough to bound it: it may hold a kind that takes more memory.
        let kind = format.strip_prefix("necklace/").unwrap_or_default();
        let limit = max_file_size(&format!("{kind:.40}-.{}", encoding.extension()));
        ensure!(
            bytes.len() as u64 <= limit,
            PastLimit: Decoding,
            "the file is past the limit of {limit} bytes"
        );
        let certificate = match kind {
            "classification" => Self::Classification(witnesses(bytes, encoding)?),
            "endomorphisms" => Self::Endomorphisms(witnesses(bytes, encoding)?),
            "curves" => {
                let CurvesFile {
                    curves,
                    differences,
                    ..
                } = strict(bytes, encoding)?;
                Self::Curves(Curves {
                    curves,
                    differences,
                })
            }
            "injectivity" => Self::Injectivity(records::<MAX_RECORDS, _>(bytes, encoding)?),
            "counts" => Self::Counts(records::<MAX_RECORDS, _>(bytes, encoding)?),
            "comparisons" => Self::Comparisons(records::<MAX_RECORDS, _>(bytes, encoding)?),
            "necklaces" => Self::Necklaces(records::<MAX_RECORDS, _>(bytes, encoding)?),
            "fibres" => Self::Fibres(records::<MAX_RECORDS, _>(bytes, encoding)?),
            "rational_points" if version < 4 => {
                let file = records::<MAX_TABLE_RECORDS, _>(bytes, encoding)?;
                Self::RationalPoints(file.map(BoundsOfVersion3::into_witness))
            }
            "rational_points" => {
                Self::RationalPoints(records::<MAX_TABLE_RECORDS, _>(bytes, encoding)?)
            }
            "meetings" => Self::Meetings(records::<MAX_TABLE_RECORDS, _>(bytes, encoding)?),
            _ => {
                return Err(refuse!(
                    Malformed,
                    Decoding,
                    "unknown format `{format:.40}`"
                ));
            }
        };
        let proper = certificate.version();
        ensure!(version == proper, Malformed: Decoding, "this content belongs to version {proper}");
        Ok(certificate)
    }
}

/// Decodes the bytes of a statement's file.
pub fn decode_statement(bytes: &[u8]) -> Result<Statement> {
    ensure!(
        scan(bytes)? <= MAX_ITEMS,
        PastLimit: Decoding,
        "the statement is past the limit of {MAX_ITEMS} strings, lists and objects"
    );
    strict(bytes, Encoding::Json)
}

fn witnesses<T: Serialize + DeserializeOwned>(bytes: &[u8], encoding: Encoding) -> Result<Vec<T>> {
    let file: WitnessesFile<Few<T, MAX_RECORDS>> = strict(bytes, encoding)?;
    Ok(file.witnesses.0)
}

fn records<const N: usize, T: Serialize + DeserializeOwned>(
    bytes: &[u8],
    encoding: Encoding,
) -> Result<Records<T>> {
    let RecordsFile {
        p,
        records: Few::<T, N>(records),
        ..
    } = strict(bytes, encoding)?;
    Ok(Records { p, records })
}

/// Parses, and refuses what the libraries tolerate, by writing the value out again.
fn strict<T: Serialize + DeserializeOwned>(bytes: &[u8], encoding: Encoding) -> Result<T> {
    let value: T = parse(bytes, encoding)?;
    if encoding == Encoding::Json {
        // serde takes a list of values in place of an object, which leaves the text a brace short.
        let mut again = Objects(0);
        serde_json::to_writer(&mut again, &value).expect("counting does not fail");
        ensure!(
            objects(bytes) == again.0,
            Malformed: Decoding,
            "a list stands where the format has an object"
        );
    } else {
        ensure!(
            encode(&value, encoding) == bytes,
            Malformed: Decoding,
            "there are trailing bytes, or a number is not in its shortest form"
        );
    }
    Ok(value)
}

fn objects(json: &[u8]) -> usize {
    json.iter().filter(|&&byte| byte == b'{').count()
}

/// Counts the objects in the JSON that is written to it, and keeps none of it.
struct Objects(usize);

impl io::Write for Objects {
    fn write(&mut self, json: &[u8]) -> io::Result<usize> {
        self.0 += objects(json);
        Ok(json.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub(super) fn parse<T: DeserializeOwned>(bytes: &[u8], encoding: Encoding) -> Result<T> {
    let failed = |cause: String| {
        let kind = if cause.starts_with(PAST_LIMIT) {
            ErrorKind::PastLimit
        } else {
            ErrorKind::Malformed
        };
        Error::new(kind, Step::Decoding, cause)
    };
    if encoding == Encoding::Json {
        let text = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
        return serde_json::from_slice(text).map_err(|cause| failed(cause.to_string()));
    }
    // Without a limit, bincode allocates whatever length a string announces.
    let config = bincode::config::standard().with_limit::<{ 4 * MAX_VALUES }>();
    let decoded = bincode::serde::decode_from_slice(bytes, config);
    decoded
        .map(|(value, _)| value)
        .map_err(|cause| match cause {
            DecodeError::LimitExceeded => failed(format!("{PAST_LIMIT} {} bytes", 4 * MAX_VALUES)),
            DecodeError::UnexpectedEnd { .. } => failed("the file is cut short".into()),
            DecodeError::OtherString(cause) => failed(cause),
            _ => failed(format!("the bytes are not in the binary layout: {cause}")),
        })
}

/// Bounds what parsing this JSON can cost, and counts its strings, lists and objects.
pub(super) fn scan(bytes: &[u8]) -> Result<usize> {
    ensure!(
        !bytes.iter().take(4).any(|&byte| byte == 0),
        Malformed: Decoding,
        "the file is UTF-16 or binary; save it as UTF-8"
    );
    let mut depth = 0_usize;
    let mut commas = 0;
    let mut items = 0;
    let mut rest = bytes;
    while let [byte, after @ ..] = rest {
        rest = after;
        items += usize::from(matches!(byte, b'"' | b'[' | b'{'));
        match byte {
            b'"' => rest = &rest[string_length(rest)?..],
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            b',' => commas += 1,
            _ => {}
        }
        ensure!(
            depth <= MAX_NESTING,
            PastLimit: Decoding,
            "nesting is past the limit of {MAX_NESTING}"
        );
    }
    ensure!(
        commas <= MAX_VALUES,
        PastLimit: Decoding,
        "the file is past the limit of {MAX_VALUES} values"
    );
    Ok(items)
}

/// The bytes from the start of a string's text to just after its closing quotation mark, or to the
/// end. Only a label can need an escape, and no other escape may give a key a second spelling.
pub(super) fn string_length(text: &[u8]) -> Result<usize> {
    let mut length = 0;
    while let Some(&byte) = text.get(length) {
        ensure!(
            length <= MAX_DIGITS,
            PastLimit: Decoding,
            "a string is past the limit of {MAX_DIGITS} characters"
        );
        length += 1;
        match byte {
            b'"' => break,
            b'\\' => {
                let is_needed = matches!(text.get(length), Some(b'"' | b'\\'));
                ensure!(is_needed, Malformed: Decoding, "a string holds a needless escape");
                length += 1;
            }
            _ => {}
        }
    }
    Ok(length)
}
