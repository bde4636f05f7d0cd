//! The binding: one function that `page/worker.js` calls, and three that it provides.

#![allow(unsafe_code)]

use std::io::{self, Read};

use crate::entry::{Entry, Kind, Source, Visit};
use crate::message::{Message, Picked, Refusal};

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    fn read_request(into: *mut u8, length: usize);
    /// Returns the number of bytes that it wrote, or -1.
    fn read_file(index: usize, offset: usize, into: *mut u8, length: usize) -> isize;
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
pub struct File {
    index: usize,
    offset: usize,
}

impl File {
    pub fn open(index: usize) -> Self {
        Self { index, offset: 0 }
    }
}

impl Read for File {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        // SAFETY: the worker writes at most `into.len()` bytes.
        let count = unsafe { read_file(self.index, self.offset, into.as_mut_ptr(), into.len()) };
        let unreadable = |_| io::Error::other("it may have changed since it was picked");
        let count = usize::try_from(count).map_err(unreadable)?;
        self.offset += count;
        Ok(count)
    }
}

/// The files of a folder. A browser shows neither links nor empty folders as such.
pub struct Folder<'a>(pub &'a [Picked]);

impl Source for Folder<'_> {
    fn walk(&self, visit: Visit) -> Result<(), Refusal> {
        self.0.iter().enumerate().try_for_each(|(index, file)| {
            let entry = Entry::new(&file.path, Kind::File, file.size)?;
            visit(entry, &mut File::open(index))
        })
    }
}
