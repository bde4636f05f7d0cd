//! The binding: one function that `page/worker.js` calls, and three that it provides.

#![allow(unsafe_code)]

use std::io::{self, Read};

use crate::entry::{Entry, Kind, MAX_BYTES, Source, Visit, read_exactly, too_large};
use crate::message::{Message, Picked};
use crate::refusal::{Refusal, Stop};
use crate::unpack::Packed;

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    fn read_request(into: *mut u8, length: usize);
    /// Returns the number of bytes that it wrote.
    fn read_file(index: usize, offset: usize, into: *mut u8, length: usize) -> usize;
    fn send_message(json: *const u8, length: usize);
}

/// Answers a request of `length` bytes.
#[unsafe(no_mangle)]
extern "C" fn check(length: usize) {
    std::panic::set_hook(Box::new(|panic| {
        let error = panic.to_string();
        send(&Message::Crashed { error });
    }));
    let mut json = vec![0; length];
    // SAFETY: the worker writes at most `length` bytes.
    unsafe { read_request(json.as_mut_ptr(), length) };
    crate::run(&serde_json::from_slice(&json).expect("the worker writes a request"));
}

pub fn send(message: &Message) {
    let json = serde_json::to_vec(message).expect("a message is plain data");
    // SAFETY: the worker only reads these bytes, and does so before it returns.
    unsafe { send_message(json.as_ptr(), json.len()) };
}

/// One of the files of the request.
struct File {
    index: usize,
    offset: usize,
}

impl File {
    fn open(index: usize) -> Self {
        Self { index, offset: 0 }
    }
}

impl Read for File {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        // SAFETY: the worker writes at most `into.len()` bytes.
        let count = unsafe { read_file(self.index, self.offset, into.as_mut_ptr(), into.len()) };
        self.offset += count;
        Ok(count)
    }
}

/// The files of a folder. A browser shows neither links nor empty folders as such.
pub struct Folder<'a>(pub &'a [Picked]);

impl Folder<'_> {
    /// The file that the reader picked by itself.
    pub fn only_file(&self) -> Result<Packed, Stop> {
        let size = self.0[0].size;
        if size > MAX_BYTES {
            return Err(too_large().into());
        }
        self.load(&|_| true)?;
        Ok(Packed::new(read_exactly(&mut File::open(0), size)?))
    }
}

impl Source for Folder<'_> {
    fn walk(&self, visit: Visit) -> Result<(), Refusal> {
        self.0.iter().enumerate().try_for_each(|(index, file)| {
            let entry = Entry::new(&file.path, Kind::File, file.size)?;
            visit(entry, &mut File::open(index))
        })
    }

    fn load(&self, wanted: &dyn Fn(&str) -> bool) -> Result<(), Stop> {
        let is_missing = |&index: &usize| !self.0[index].loaded && wanted(&self.0[index].path);
        let missing = Vec::from_iter((0..self.0.len()).filter(is_missing));
        if missing.is_empty() {
            Ok(())
        } else {
            Err(Stop::Wants(missing))
        }
    }
}
