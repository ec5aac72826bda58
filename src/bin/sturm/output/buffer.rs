//! The buffered stdout, and the numbers, letters and colours that go into it.

use std::collections::BTreeSet;
use std::sync::Mutex;

use clap::ColorChoice;
use sturmian::{BigUint, Spelling};

use super::decimal::Decimals;
use super::progress;
use super::sink::{Destination, Sink, write_whole};
use super::table::Table;
use crate::args::{Common, Engine};
use crate::outcome::{Failure, Place, Result};

/// How much is gathered before it is written.
const BUFFER_BYTES: usize = 1 << 16;

/// What has been said, if nothing is to be said twice.
static TOLD: Mutex<Option<BTreeSet<String>>> = Mutex::new(None);

/// From now on a note that has been given is left out.
pub(crate) fn tell_once() {
    drop(TOLD.lock().map(|mut told| told.replace(BTreeSet::new())));
}

/// Says something on stderr. If that fails, there is nowhere left to say so.
pub(crate) fn tell(message: &str) {
    if TOLD
        .lock()
        .is_ok_and(|mut told| told.as_mut().is_some_and(|told| !told.insert(message.to_owned())))
    {
        return;
    }
    let line = format!("sturm: {message}\n");
    progress::hidden(|| write_whole(&mut std::io::stderr(), line.as_bytes()).unwrap_or(()));
}

/// `text` as a JSON string.
pub(super) fn quote(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

/// What a part of a line is, for its colour.
#[derive(Clone, Copy)]
pub(crate) enum Paint {
    Pattern,
    Position,
    Match,
}

pub(crate) struct Output {
    /// None if the one row that it gets is kept.
    sink: Option<Sink>,
    pub(super) buffer: Vec<u8>,
    /// Whether all is printed as named columns: in JSON, in a table, or as a row that is kept.
    pub(crate) is_named: bool,
    /// For the last two, the cells so far.
    pub(super) table: Option<Table>,
    /// That of `--alphabet`, and then that of the WORD.
    pub(crate) spelling: Spelling,
    /// The most bytes that a letter of the WORD takes in a column.
    pub(super) letter_width: usize,
    /// Whether any of them is written `\xNN`.
    pub(super) has_escapes: bool,
    pub(crate) engine: Option<Engine>,
    /// Whether the current line has a column.
    pub(super) is_in_row: bool,
    coloured: bool,
    pub(super) decimals: Decimals,
}

impl Output {
    pub(crate) fn new(common: &Common) -> Result<Output> {
        let table = common.table.map(|format| Table::new(Some(format)));
        Ok(Output::with(common, Some(Sink::open()?), table))
    }

    /// One that prints nothing, and keeps the cells of one row.
    pub(crate) fn keeping(common: &Common) -> Output {
        Output::with(common, None, Some(Table::new(None)))
    }

    fn with(common: &Common, sink: Option<Sink>, table: Option<Table>) -> Output {
        let coloured = match common.color {
            ColorChoice::Always => true,
            ColorChoice::Never => false,
            ColorChoice::Auto => {
                sink.as_ref().is_some_and(|sink| sink.destination == Destination::Terminal)
                    && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
                    && std::env::var_os("TERM").is_none_or(|name| name != "dumb")
            }
        };
        Output {
            sink,
            buffer: Vec::new(),
            is_named: common.json || table.is_some(),
            table,
            spelling: common.alphabet.clone().unwrap_or_default(),
            letter_width: 1,
            has_escapes: false,
            engine: common.engine,
            is_in_row: false,
            coloured,
            decimals: Decimals::default(),
        }
    }

    pub(crate) fn is_json(&self) -> bool {
        self.is_named && self.table.is_none()
    }

    /// Whether it is one row of `--for` or `--words`.
    pub(crate) fn is_kept(&self) -> bool {
        self.sink.is_none()
    }

    pub(crate) fn is_terminal(&self) -> bool {
        self.sink.as_ref().is_some_and(|sink| sink.destination == Destination::Terminal)
    }

    pub(crate) fn is_regular_file(&self) -> bool {
        self.sink.as_ref().is_some_and(|sink| sink.destination == Destination::RegularFile)
    }

    pub(crate) fn flush(&mut self) -> Result<()> {
        // After a failure nobody knows how much was written, so none of it is written again.
        let written = self.sink.as_mut().map_or(Ok(()), |sink| sink.write(&self.buffer));
        self.buffer.clear();
        written
    }

    #[inline]
    pub(super) fn flush_if_full(&mut self) -> Result<()> {
        if self.buffer.len() >= BUFFER_BYTES { self.flush() } else { Ok(()) }
    }

    /// Says something on stderr, after what has been printed.
    pub(crate) fn note(&mut self, message: &str) -> Result<()> {
        self.flush()?;
        tell(message);
        Ok(())
    }

    #[inline]
    pub(crate) fn bytes(&mut self, bytes: &[u8]) -> Result<()> {
        self.buffer.extend_from_slice(bytes);
        self.flush_if_full()
    }

    /// Writes many bytes without gathering them.
    pub(crate) fn piece(&mut self, bytes: &[u8]) -> Result<()> {
        self.flush()?;
        self.sink.as_mut().map_or(Ok(()), |sink| sink.write(bytes))
    }

    #[inline]
    pub(crate) fn text(&mut self, text: &str) -> Result<()> {
        self.bytes(text.as_bytes())
    }

    #[inline]
    pub(crate) fn number(&mut self, number: &BigUint) -> Result<()> {
        self.decimals.write(number, &mut self.buffer);
        self.flush_if_full()
    }

    /// Prints letters in their spelling; in JSON, as part of a string, with raw bytes as in Latin-1.
    pub(crate) fn spell(&mut self, letters: &[u8]) -> Result<()> {
        if letters.len() >= BUFFER_BYTES / 2
            && !self.is_named
            && self.spelling == Spelling::default()
        {
            return self.piece(letters);
        }
        let start = self.buffer.len();
        self.spelling.spell(letters, &mut self.buffer);
        if self.is_named
            && !self.buffer[start..]
                .iter()
                .fold(true, |all, byte| all & byte.is_ascii_alphanumeric())
        {
            let quoted = quote(&self.spelled(letters));
            self.buffer.truncate(start);
            self.buffer.extend_from_slice(&quoted.as_bytes()[1..quoted.len() - 1]);
        }
        self.flush_if_full()
    }

    /// Refuses an `option` that writes a letter as one byte, unless the spelling does.
    pub(crate) fn check_bytewise(&self, option: &str) -> Result<()> {
        let message = || format!("{option} has one byte for a letter: give an --alphabet in ASCII");
        if self.spelling.is_bytewise() { Ok(()) } else { Err(Failure::new(message())) }
    }

    /// The byte of a `letter` in such a spelling.
    pub(crate) fn byte(&self, letter: u8) -> u8 {
        self.spelling.character(letter) as u8
    }

    /// A row of a listing. All that came before an error is written out.
    #[inline]
    pub(crate) fn decided<T>(&mut self, row: sturmian::Result<T>) -> Result<T> {
        if row.is_err() {
            self.flush()?;
        }
        row.at("WORD")
    }

    pub(crate) fn painted(
        &mut self,
        paint: Paint,
        print: impl FnOnce(&mut Output) -> Result<()>,
    ) -> Result<()> {
        if !self.coloured {
            return print(self);
        }
        self.text(match paint {
            Paint::Pattern => "\x1b[35m",
            Paint::Position => "\x1b[32m",
            Paint::Match => "\x1b[1;31m",
        })?;
        print(self)?;
        self.text("\x1b[0m")
    }
}
