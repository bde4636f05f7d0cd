//! The numbered lines of a file, with any line ends.

use std::{
    borrow::Cow,
    collections::VecDeque,
    io::{self, BufReader, Read},
};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// The most bytes in a line.
const MAX_LINE: usize = 1 << 20;

type Source<'a> = Box<dyn Read + Send + 'a>;

/// A line without its end.
pub(super) struct Line {
    /// It counts from 1.
    pub(super) number: u64,
    /// The text, or why there is none.
    pub(super) text: Result<String, String>,
}

pub(super) struct Lines<'a> {
    /// It has turned UTF-16 into UTF-8, and leaves all other bytes as they are.
    reader: BufReader<Source<'a>>,
    number: u64,
    /// Whether the last line ended in a carriage return, to which a line feed may still belong.
    after_return: bool,
    /// Lines that were read and given back.
    returned: VecDeque<Line>,
}

impl<'a> Lines<'a> {
    pub(super) fn new(source: Source<'a>) -> Self {
        let source = DecodeReaderBytesBuilder::new()
            .utf8_passthru(true)
            .build(source);
        Self {
            reader: BufReader::with_capacity(1 << 16, Box::new(source)),
            number: 0,
            after_return: false,
            returned: VecDeque::new(),
        }
    }

    /// Whether the next line may have to be waited for.
    pub(super) fn would_wait(&self) -> bool {
        self.returned.is_empty() && self.reader.buffer().iter().all(u8::is_ascii_whitespace)
    }

    /// Makes these the next lines.
    pub(super) fn give_back(&mut self, lines: Vec<Line>) {
        for line in lines.into_iter().rev() {
            self.returned.push_front(line);
        }
    }

    pub(super) fn next(&mut self) -> io::Result<Option<Line>> {
        if let Some(line) = self.returned.pop_front() {
            return Ok(Some(line));
        }
        let mut bytes = Vec::new();
        loop {
            let byte = (&mut self.reader).bytes().next().transpose()?;
            let after_return = std::mem::replace(&mut self.after_return, byte == Some(b'\r'));
            match byte {
                None if bytes.is_empty() => return Ok(None),
                Some(b'\n') if after_return => {}
                None | Some(b'\n' | b'\r') => break,
                Some(_) if bytes.len() > MAX_LINE => {}
                Some(byte) => bytes.push(byte),
            }
        }
        self.number += 1;
        let text = if bytes.len() > MAX_LINE {
            Err(format!("the line is past the limit of {MAX_LINE} bytes"))
        } else {
            // Files that were joined have a byte-order mark at the start of each.
            Ok(decoded(&bytes).trim_start_matches('\u{FEFF}').to_owned())
        };
        let number = self.number;
        Ok(Some(Line { number, text }))
    }
}

/// A line as text. The domain `fr` tells the library to prefer Latin-1 among the old encodings.
fn decoded(line: &[u8]) -> Cow<'_, str> {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(line, true);
    detector
        .guess(Some(b"fr"), Utf8Detection::Allow)
        .decode(line)
        .0
}
