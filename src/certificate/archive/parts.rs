//! Divides a certificate among as many files as the checker's limits on one file call for.

use necklace_check::{
    format::{Certificate, Encoding, Records},
    limits::{MAX_RECORDS, MAX_TABLE_RECORDS, max_file_size},
};

/// Below this size, no file is past the limit on its number of values.
const MAX_PART_BYTES: u64 = 16 << 20;

/// The bytes of each part, in order.
pub(super) fn encode(certificate: &Certificate, encoding: Encoding) -> Vec<Vec<u8>> {
    use Certificate::{
        Comparisons, Counts, Endomorphisms, Fibres, Meetings, Necklaces, RationalPoints,
    };
    let limit = max_file_size(&certificate.file_name(encoding)).min(MAX_PART_BYTES);
    let cutter = Cutter { encoding, limit };
    match certificate {
        Counts(file) => cutter.of_level(file, MAX_RECORDS, Counts),
        Comparisons(file) => cutter.of_level(file, MAX_RECORDS, Comparisons),
        Necklaces(file) => cutter.of_level(file, MAX_RECORDS, Necklaces),
        Fibres(file) => cutter.of_level(file, MAX_RECORDS, Fibres),
        RationalPoints(file) => cutter.of_level(file, MAX_TABLE_RECORDS, RationalPoints),
        Meetings(file) => cutter.of_level(file, MAX_TABLE_RECORDS, Meetings),
        Endomorphisms(witnesses) => cutter.cut(witnesses, MAX_RECORDS, &Endomorphisms),
        _ => vec![certificate.encode(encoding)],
    }
}

struct Cutter {
    encoding: Encoding,
    /// The most bytes in a part.
    limit: u64,
}

impl Cutter {
    fn of_level<T: Clone>(
        &self,
        file: &Records<T>,
        most: usize,
        kind: fn(Records<T>) -> Certificate,
    ) -> Vec<Vec<u8>> {
        let p = file.p;
        self.cut(&file.records, most, &|records| kind(Records { p, records }))
    }

    /// Halves the records until they fit. A single one that does not is for the checker to refuse.
    fn cut<T: Clone>(
        &self,
        records: &[T],
        most: usize,
        kind: &impl Fn(Vec<T>) -> Certificate,
    ) -> Vec<Vec<u8>> {
        if records.len() <= most {
            let bytes = kind(records.to_vec()).encode(self.encoding);
            if bytes.len() as u64 <= self.limit || records.len() == 1 {
                return vec![bytes];
            }
        }
        let (first, second) = records.split_at(records.len() / 2);
        let mut parts = self.cut(first, most, kind);
        parts.extend(self.cut(second, most, kind));
        parts
    }
}
