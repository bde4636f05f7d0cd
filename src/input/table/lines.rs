//! The lines of a file, whatever its encoding and its line ends.

use std::{
    collections::VecDeque,
    io::{self, BufRead, BufReader, Read},
};

/// The most bytes in a line.
const MAX_LINE: usize = 1 << 20;

/// A line without its end.
pub(super) struct Line {
    /// It counts from 1.
    pub(super) number: u64,
    /// The text, or why there is none.
    pub(super) text: Result<String, String>,
}

#[derive(Clone, Copy)]
enum Encoding {
    /// UTF-8, or Latin-1 in a line that is not valid UTF-8.
    Bytes,
    Utf16 {
        is_big_endian: bool,
    },
}

pub(super) struct Lines<'a> {
    reader: BufReader<Box<dyn Read + Send + 'a>>,
    encoding: Encoding,
    number: u64,
    /// Whether the last line ended in a carriage return, to which a line feed may still belong.
    after_return: bool,
    /// Lines that were read and given back.
    returned: VecDeque<Line>,
}

impl<'a> Lines<'a> {
    pub(super) fn new(source: Box<dyn Read + Send + 'a>) -> io::Result<Self> {
        let mut reader = BufReader::with_capacity(1 << 16, source);
        let refuse = |cause: &str| Err(io::Error::new(io::ErrorKind::InvalidData, cause));
        let utf16 = |is_big_endian| Encoding::Utf16 { is_big_endian };
        let (encoding, mark) = match reader.fill_buf()? {
            [0x1F, 0x8B, ..] => return refuse("it is compressed; pipe it through gunzip"),
            [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
                return refuse("it is a workbook or a zip file; save the table as CSV");
            }
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, ..] => {
                return refuse("it is UTF-32, or is no text; save it as UTF-8");
            }
            [0xFF, 0xFE, ..] => (utf16(false), 2),
            [0xFE, 0xFF, ..] => (utf16(true), 2),
            [_, 0, ..] => (utf16(false), 0),
            [0, _, ..] => (utf16(true), 0),
            _ => (Encoding::Bytes, 0),
        };
        reader.consume(mark);
        Ok(Self {
            reader,
            encoding,
            number: 0,
            after_return: false,
            returned: VecDeque::new(),
        })
    }

    /// Whether the next line may have to be waited for.
    pub(super) fn would_wait(&self) -> bool {
        let mut ready = self.reader.buffer().iter();
        self.returned.is_empty() && ready.all(|byte| byte.is_ascii_whitespace() || *byte == 0)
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
        let mut units = Vec::new();
        loop {
            let unit = self.unit()?;
            let after_return = std::mem::replace(&mut self.after_return, unit == Some(0x0D));
            match unit {
                None if units.is_empty() => return Ok(None),
                Some(0x0A) if after_return => {}
                None | Some(0x0A | 0x0D) => break,
                Some(_) if units.len() > MAX_LINE => {}
                Some(unit) => units.push(unit),
            }
        }
        self.number += 1;
        Ok(Some(Line {
            number: self.number,
            text: self.decode(&units),
        }))
    }

    fn decode(&self, units: &[u16]) -> Result<String, String> {
        if units.len() > MAX_LINE {
            return Err(format!("the line is past the limit of {MAX_LINE} bytes"));
        }
        let text = match self.encoding {
            Encoding::Utf16 { .. } => String::from_utf16_lossy(units),
            Encoding::Bytes => {
                let bytes = Vec::from_iter(units.iter().map(|&unit| unit as u8));
                let latin = |bytes: &[u8]| bytes.iter().copied().map(char::from).collect();
                String::from_utf8(bytes).unwrap_or_else(|error| latin(error.as_bytes()))
            }
        };
        // Files that were joined have a byte-order mark at the start of each.
        Ok(text.trim_start_matches('\u{FEFF}').to_owned())
    }

    /// The next byte, or the next two in UTF-16.
    fn unit(&mut self) -> io::Result<Option<u16>> {
        let Some(first) = self.byte()? else {
            return Ok(None);
        };
        let Encoding::Utf16 { is_big_endian } = self.encoding else {
            return Ok(Some(first.into()));
        };
        let pair = [first, self.byte()?.unwrap_or(0)];
        Ok(Some(match is_big_endian {
            true => u16::from_be_bytes(pair),
            false => u16::from_le_bytes(pair),
        }))
    }

    fn byte(&mut self) -> io::Result<Option<u8>> {
        (&mut self.reader).bytes().next().transpose()
    }
}
