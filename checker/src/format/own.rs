//! A reader's own statement, which may be typed more freely than an archive's.

use necklace_kernel::Result;
use serde_json::Value;

use super::decode::{parse, scan};
use super::{Encoding, Statement, decode_statement};

/// A longer statement is read strictly, since mending takes many times its size in memory.
const MAX_TYPED_BYTES: usize = 4 << 20;

/// Decodes a statement in which a name or a long number may lack its quotation marks, a minus sign
/// may be the typographic one, and a j-invariant mod l may be any integer.
pub fn decode_own_statement(bytes: &[u8]) -> Result<Statement> {
    let text = String::from_utf8_lossy(bytes).replace(['\u{2212}', '\u{2013}'], "-");
    // The strict reading comes first, since its refusals name a line of the reader's own text.
    let refusal = match decode_statement(text.as_bytes()) {
        Ok(statement) => return Ok(statement),
        Err(refusal) => refusal,
    };
    if text.len() > MAX_TYPED_BYTES {
        return Err(refusal);
    }
    scan(text.as_bytes())?;
    let written: Value = parse(text.as_bytes(), Encoding::Json)?;
    let mut mended = written.clone();
    mend(&mut mended);
    let is_changed = mended != written;
    let mended = mended.to_string();
    // A key that was given twice leaves one colon fewer.
    if !is_changed || mended.matches(':').count() != text.matches(':').count() {
        return Err(refusal);
    }
    decode_statement(mended.as_bytes()).map_err(|mut refusal| {
        // A place in the mended text is none in the reader's.
        if let Some(place) = refusal.message.rfind(" at line ") {
            refusal.message.truncate(place);
        }
        refusal
    })
}

fn mend(value: &mut Value) {
    match value {
        Value::Array(entries) => entries.iter_mut().for_each(mend),
        Value::Object(row) => {
            let is_residue = row.contains_key("count") || row.contains_key("l");
            let modulus = row
                .get("l")
                .or(row.get("q"))
                .and_then(Value::as_i64)
                .filter(|&m| m > 0);
            let is_over_q = !row.contains_key("q") && !row.contains_key("l");
            let has_field = row.contains_key("field");
            for (key, value) in row {
                match key.as_str() {
                    "j" if is_residue => {
                        if let (Some(j), Some(m)) = (value.as_i64(), modulus) {
                            *value = j.rem_euclid(m).into();
                        }
                    }
                    "j" if is_over_q => quote(value),
                    "points" if value.is_array() => quote(value),
                    "d" if has_field => {}
                    "cm" | "field" | "model" | "d" => quote(value),
                    _ => mend(value),
                }
            }
        }
        _ => {}
    }
}

/// Makes a string of an integer, or of each integer in a list.
fn quote(value: &mut Value) {
    match value {
        Value::Array(entries) => entries.iter_mut().for_each(quote),
        Value::Number(number) if !number.is_f64() => *value = number.to_string().into(),
        _ => {}
    }
}
