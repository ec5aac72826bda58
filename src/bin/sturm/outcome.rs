//! How a command ends.

use std::fmt::Display;

pub(crate) type Result<T> = std::result::Result<T, Failure>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    Done,
    NothingFound,
}

impl Status {
    pub(crate) fn found(any: bool) -> Status {
        if any { Status::Done } else { Status::NothingFound }
    }
}

pub(crate) enum Failure {
    /// The reader has all that it wants, which is no error.
    ClosedPipe,
    Message(String),
}

impl Failure {
    pub(crate) fn new(message: impl Display) -> Failure {
        Failure::Message(message.to_string())
    }

    pub(crate) fn at(place: impl Display, error: &sturmian::Error) -> Failure {
        let joint = if error.line().or(error.column()).is_some() { ',' } else { ':' };
        Failure::new(format!("{place}{joint} {error}"))
    }

    /// The same failure, with a way to mend it.
    pub(crate) fn hint(self, hint: &str) -> Failure {
        match self {
            Failure::Message(message) => Failure::new(format!("{message}; {hint}")),
            Failure::ClosedPipe => self,
        }
    }

    /// The same failure where a file has set the letters, so that no other alphabet would mend it.
    pub(crate) fn in_letters_of_file(self) -> Failure {
        let Failure::Message(message) = &self else {
            return self;
        };
        let advised = message.split_once(", use --alphabet").map(|(start, _)| start);
        match advised.and_then(|start| start.rsplit_once("; for ")) {
            Some((fault, _)) => Failure::new(fault).hint("write it in the letters of the text"),
            None => self,
        }
    }
}

/// Says in which argument or file an error lies.
pub(crate) trait Place<T> {
    fn at(self, place: impl Display) -> Result<T>;
}

impl<T> Place<T> for sturmian::Result<T> {
    #[inline]
    fn at(self, place: impl Display) -> Result<T> {
        self.map_err(|error| Failure::at(place, &error))
    }
}

impl<T> Place<T> for std::io::Result<T> {
    fn at(self, place: impl Display) -> Result<T> {
        self.map_err(|error| Failure::new(format!("{place}: {error}")))
    }
}

/// Enough of a text to know it by, on one line.
pub(crate) fn excerpt(text: &str) -> String {
    const END: usize = 40;
    let count = text.chars().count();
    let mut shown = String::new();
    for (place, character) in text.chars().enumerate() {
        if place >= END && place + END < count {
            shown.extend((place == END).then_some('…'));
        } else if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// An argument as an error names it.
pub(crate) fn argument(name: &str, text: &str) -> String {
    format!("{name} '{}'", excerpt(text))
}
