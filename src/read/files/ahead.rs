//! Reading a large file on two cores. Copying it out of the system's cache takes longer than checking
//! its letters, so a second thread copies one chunk while the first goes through the chunk before.

use std::io::Read;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread;

use super::buffer::Buffer;
use super::regular::Regular;

/// The lengths of the chunks that each thread copies in turn.
const OWN_BYTES: u64 = 1 << 19;
const HELPER_BYTES: usize = 1 << 20;

/// A buffer to fill from an `offset`.
struct Request {
    offset: u64,
    buffer: Buffer,
}

/// The second thread, which ends when this is dropped.
pub(super) struct Ahead {
    requests: Sender<Request>,
    answers: Receiver<Buffer>,
    /// Where the chunk starts that it has been asked for.
    offset: u64,
}

impl Ahead {
    /// Starts it, unless there is no second core.
    pub(super) fn new(file: &Regular) -> Option<Ahead> {
        thread::available_parallelism().ok().filter(|cores| cores.get() > 1)?;
        let ((requests, asked), (done, answers)) = (channel::<Request>(), channel());
        let mut own = file.clone();
        let copy = move || {
            for Request { offset, mut buffer } in asked {
                own.offset = offset;
                buffer.clear(HELPER_BYTES);
                // The first thread reads what this leaves out, and meets any fault itself.
                let count = own.read(buffer.room(HELPER_BYTES)).unwrap_or(0);
                buffer.end += count;
                drop(done.send(buffer));
            }
        };
        thread::Builder::new().spawn(copy).ok()?;
        let offset = file.offset + OWN_BYTES;
        for offset in [offset, Ahead::after(offset)] {
            requests.send(Request { offset, buffer: Buffer::default() }).ok()?;
        }
        Some(Ahead { requests, answers, offset })
    }

    fn after(offset: u64) -> u64 {
        offset + HELPER_BYTES as u64 + OWN_BYTES
    }

    /// The bytes from `offset` that the first thread must copy itself.
    pub(super) fn own_bytes(&self, offset: u64) -> u64 {
        self.offset - offset
    }

    /// Gives the next chunk, in exchange for a `spent` buffer.
    pub(super) fn exchange(&mut self, spent: Buffer) -> Option<Buffer> {
        self.offset = Ahead::after(self.offset);
        self.requests.send(Request { offset: Ahead::after(self.offset), buffer: spent }).ok()?;
        self.answers.recv().ok()
    }
}
