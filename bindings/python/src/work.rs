//! Running a query without the interpreter's lock, so that Ctrl-C can end it.

use std::panic::resume_unwind;
use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use pyo3::prelude::*;
use sturmian::Text;
use sturmian::internal::{Flag, Internal};

use crate::error::Result;

/// Up to here, a pass over all levels takes milliseconds at most.
const SHORT_BITS: u64 = 4096;
/// The same for sorting a grammar's suffixes, which makes a pass for each level.
const SHORT_SORTING_BITS: u64 = 256;
/// Reading or measuring so short a word takes milliseconds at most.
pub(crate) const SHORT_LETTERS: usize = 1000;
const BETWEEN_SIGNALS: Duration = Duration::from_millis(20);
/// After a signal, a worker gets so long to reach a checkpoint. One that waits for input reaches none.
const GRACE: Duration = Duration::from_secs(1);
const STACK_BYTES: usize = 8 << 20;

/// How long a query may take.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Effort {
    /// Too short for anyone to interrupt.
    Short,
    /// Long enough to be worth a thread.
    Long,
}

impl Effort {
    pub(crate) fn of_text(text: &Text) -> Effort {
        Effort::long_if(text.number_bits() > SHORT_BITS)
    }

    /// That of sorting its suffixes, or of any other analysis.
    pub(crate) fn of_sorting(text: &Text) -> Effort {
        Effort::long_if(text.sorting_bits() > SHORT_BITS)
    }

    pub(crate) fn of_attractor(text: &Text) -> Effort {
        Effort::long_if(text.attractor_bits() > SHORT_BITS)
    }

    /// That of going through all the levels of the text's grammar.
    pub(crate) fn of_levels(text: &Text) -> Effort {
        Effort::long_if(text.number_bits() > SHORT_SORTING_BITS)
    }

    pub(crate) fn long_if(is_long: bool) -> Effort {
        if is_long { Effort::Long } else { Effort::Short }
    }

    /// Only the main thread sees signals, so long work goes to another one while this one looks out
    /// for them. After a signal the worker unwinds at the library's next checkpoint.
    pub(crate) fn run<T: Send + 'static>(
        self,
        py: Python<'_>,
        work: impl FnOnce() -> Result<T> + Send + 'static,
    ) -> Result<T> {
        if self == Effort::Short {
            return py.detach(work);
        }
        let (flag, (sender, receiver)) = (Arc::new(Flag::default()), mpsc::channel());
        let watched = flag.clone();
        let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
            watched.watch();
            // The receiver is gone only after a signal.
            drop(sender.send(work()));
        });
        let worker = worker.map_err(PyErr::from)?;
        py.detach(move || {
            loop {
                match receiver.recv_timeout(BETWEEN_SIGNALS) {
                    Ok(answer) => return answer,
                    Err(RecvTimeoutError::Timeout) => {
                        // An interpreter that is shutting down has no signals to give.
                        let signal = Python::try_attach(|py| py.check_signals());
                        signal.unwrap_or(Ok(())).inspect_err(|_| {
                            flag.raise();
                            drop(receiver.recv_timeout(GRACE));
                        })?;
                    }
                    Err(RecvTimeoutError::Disconnected) => {
                        resume_unwind(worker.join().expect_err("a worker answers or panics"))
                    }
                }
            }
        })
    }
}
