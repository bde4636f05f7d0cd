//! The entries of a zip, tar or gzipped tar file.

use std::cell::Cell;
use std::io::{self, Read};

use flate2::bufread::{DeflateDecoder, GzDecoder};
use rawzip::{CompressionMethod, ZipArchive};
use tar::EntryType;

use crate::entry::{Entry, Kind, MAX_BYTES, Source, Visit, too_large};
use crate::refusal::Refusal;

const UNPACK_YOURSELF: &str = "Unpack it yourself, and pick the folder.";

pub struct Packed {
    bytes: Vec<u8>,
    inflated: Cell<u64>,
}

impl Packed {
    pub fn new(bytes: Vec<u8>) -> Self {
        let inflated = Cell::new(0);
        Self { bytes, inflated }
    }

    /// The length of the tar stream that the last walk went through.
    pub fn inflated(&self) -> u64 {
        self.inflated.get()
    }
}

impl Source for Packed {
    /// The content decides the format, since arXiv's download often has no extension.
    fn walk(&self, visit: Visit) -> Result<(), Refusal> {
        let count = &self.inflated;
        count.set(0);
        match &self.bytes[..] {
            bytes @ [b'P', b'K', 3, 4, ..] | bytes @ [b'P', b'K', 5, 6, ..] => zip(bytes, visit),
            bytes @ [0x1f, 0x8b, ..] => tar(Gzip(GzDecoder::new(bytes)), count, visit),
            bytes => tar(bytes, count, visit),
        }
    }
}

fn zip(bytes: &[u8], visit: Visit) -> Result<(), Refusal> {
    let archive = ZipArchive::from_slice(bytes)?;
    // Entries that share their data could have the same bytes inflated over and over.
    let mut packed = 0;
    for header in archive.entries() {
        let header = header?;
        // Some Windows programs write their own separator.
        let path = String::from_utf8_lossy(header.file_path().as_bytes()).replace('\\', "/");
        let kind = match header.mode().value() & 0o170_000 {
            0 | 0o040_000 | 0o100_000 if path.ends_with('/') => Kind::Folder,
            0 | 0o100_000 => Kind::File,
            _ => Kind::Special,
        };
        let entry = Entry::new(&path, kind, header.uncompressed_size_hint())?;
        if entry.size > MAX_BYTES {
            return Err(too_large().into());
        }
        let stored = archive.get_entry(header.wayfinder())?;
        packed += stored.data().len();
        if packed > bytes.len() {
            return Err(io::Error::other("its entries overlap").into());
        }
        let content: Box<dyn Read> = match header.compression_method() {
            _ if header.flags().is_encrypted() => {
                let cause = format!("{path:.200} is encrypted");
                return Err(Refusal::unpacking(cause, UNPACK_YOURSELF));
            }
            CompressionMethod::STORE => Box::new(stored.data()),
            CompressionMethod::DEFLATE => Box::new(DeflateDecoder::new(stored.data())),
            method => {
                let cause = format!("{path:.200} is compressed by {method}, and not by deflate");
                return Err(Refusal::unpacking(cause, UNPACK_YOURSELF));
            }
        };
        visit(entry, &mut stored.verifying_reader(content))?;
    }
    Ok(())
}

fn tar(stream: impl Read, count: &Cell<u64>, visit: Visit) -> Result<(), Refusal> {
    let mut stream = Bounded { stream, count };
    let mut start = Vec::new();
    stream.by_ref().take(512).read_to_end(&mut start)?;
    if start.get(257..262) != Some(b"ustar") {
        let cause = "this is not a zip, tar or gzipped tar file";
        let remedy = "An archive is checked whole. Pick its folder, or a .zip, .tar.gz or .tar \
                      file that holds it.";
        return Err(Refusal::unpacking(cause, remedy));
    }
    let mut archive = tar::Archive::new(start.chain(stream));
    for content in archive.entries()? {
        let mut content = content?;
        let kind = match content.header().entry_type() {
            // `git archive` puts the name of the commit in one.
            EntryType::XGlobalHeader => continue,
            EntryType::Regular => Kind::File,
            EntryType::Directory => Kind::Folder,
            _ => Kind::Special,
        };
        // Passing over it would take as long as reading it.
        if content.size() > MAX_BYTES {
            return Err(too_large().into());
        }
        let path = content.path_bytes();
        let entry = Entry::new(&String::from_utf8_lossy(&path), kind, content.size())?;
        visit(entry, &mut content)?;
    }
    // The checksum of a gzip file comes last.
    io::copy(&mut archive.into_inner(), &mut io::sink())?;
    Ok(())
}

/// The members of a gzip file. Zeros may follow the last, as bsdtar fills a block with them.
struct Gzip<'a>(GzDecoder<&'a [u8]>);

impl Read for Gzip<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = self.0.read(into)?;
            let rest = *self.0.get_ref();
            if count > 0 || into.is_empty() || rest.iter().all(|&byte| byte == 0) {
                return Ok(count);
            }
            self.0 = GzDecoder::new(rest);
        }
    }
}

/// A stream that fails past the limit, whatever its headers claim.
struct Bounded<'a, R> {
    stream: R,
    count: &'a Cell<u64>,
}

impl<R: Read> Read for Bounded<'_, R> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let count = self.stream.read(into)?;
        self.count.set(self.count.get() + count as u64);
        if self.count.get() > MAX_BYTES {
            return Err(too_large());
        }
        Ok(count)
    }
}
