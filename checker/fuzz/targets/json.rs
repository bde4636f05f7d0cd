//! No JSON makes the decoder panic, and what it accepts means the same to any other reader.

#![no_main]

use libfuzzer_sys::fuzz_target;
use necklace_check::format::{Certificate, Encoding, decode_statement, encode_statement};
use serde_json::Value;

fn plain(bytes: &[u8]) -> Value {
    serde_json::from_slice(bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes)).unwrap()
}

fuzz_target!(|bytes: &[u8]| {
    if let Ok(certificate) = Certificate::decode(bytes, Encoding::Json) {
        assert_eq!(plain(&certificate.encode(Encoding::Json)), plain(bytes));
        let binary = certificate.encode(Encoding::Bincode);
        assert_eq!(
            Certificate::decode(&binary, Encoding::Bincode),
            Ok(certificate)
        );
    }
    if let Ok(statement) = decode_statement(bytes) {
        assert_eq!(
            decode_statement(&encode_statement(&statement)),
            Ok(statement)
        );
    }
});
