//! The cells of a row.

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

/// Splits rows into cells.
pub(super) struct Splitter {
    delimiter: u8,
    reader: Reader,
}

impl Splitter {
    pub(super) fn new(delimiter: u8) -> Self {
        let reader = ReaderBuilder::new().delimiter(delimiter).build();
        Self { delimiter, reader }
    }

    /// The cells of one line. A quote that it leaves open ends with it.
    pub(super) fn line(&mut self, text: &str) -> Vec<String> {
        self.row(text, || None).unwrap_or_else(|cells| cells)
    }

    /// The cells of the row that starts with this line, without their quotes and the space around
    /// them. `more` gives each further line that a quoted cell asks for. If it runs out, the cells
    /// so far are the error.
    pub(super) fn row(
        &mut self,
        first: &str,
        mut more: impl FnMut() -> Option<String>,
    ) -> Result<Vec<String>, Vec<String>> {
        let tidy = |cell: &[u8]| unquoted(&String::from_utf8_lossy(cell)).replace('\n', " ");
        self.reader.reset();
        let mut cells = Vec::new();
        let mut cell = Vec::new();
        let mut next = Some(first.to_owned());
        while let Some(line) = next {
            let line = line + "\n";
            let mut input = line.as_bytes();
            let mut output = vec![0; input.len()];
            while !input.is_empty() {
                let (result, read, written) = self.reader.read_field(input, &mut output);
                input = &input[read..];
                cell.extend(&output[..written]);
                if let ReadFieldResult::Field { record_end } = result {
                    cells.push(tidy(&std::mem::take(&mut cell)));
                    if record_end {
                        return Ok(cells);
                    }
                }
            }
            if cell.is_empty() {
                return Ok(cells);
            }
            next = more();
        }
        cells.push(tidy(&cell));
        Err(cells)
    }

    /// Mends a list whose commas split it, because it had no quotes.
    pub(super) fn join_lists(&self, cells: Vec<String>) -> Vec<String> {
        let is_open = |cell: &str| cell.matches('[').count() > cell.matches(']').count();
        let mut joined: Vec<String> = Vec::new();
        let mut last_is_open = false;
        for cell in cells {
            match joined.last_mut() {
                Some(last) if last_is_open && last.len() < 1 << 16 => {
                    last.push(self.delimiter.into());
                    last.push_str(&cell);
                }
                _ => joined.push(cell),
            }
            last_is_open = joined.last().is_some_and(|last| is_open(last));
        }
        for cell in &mut joined {
            *cell = unquoted(cell).to_owned();
        }
        joined
    }
}

/// The text without the space and the quotes around it.
pub(super) fn unquoted(text: &str) -> &str {
    let text = text.trim();
    let inside = text
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    inside
        .filter(|inside| !inside.contains('"'))
        .map_or(text, str::trim)
}
