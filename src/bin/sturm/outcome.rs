//! How a command ends.

use std::fmt::Display;

use sturmian::Advice;

pub(crate) type Result<T> = std::result::Result<T, Failure>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    Done,
    /// Or a wrong answer, for the commands that judge one.
    NothingFound,
    /// Some of the answers were refused, and each has had its message.
    PartlyRefused,
}

impl Status {
    pub(crate) fn found(any: bool) -> Status {
        if any { Status::Done } else { Status::NothingFound }
    }
}

pub(crate) enum Failure {
    /// The reader has all that it wants, which is no error.
    ClosedPipe,
    Message(Box<Message>),
}

pub(crate) struct Message {
    fault: String,
    advice: Option<Advice>,
    /// The command's own ways to mend it, each after a semicolon.
    hints: String,
}

/// What has set the alphabet.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LettersFrom {
    Options,
    /// No other alphabet would mend a pattern then.
    File,
}

impl Failure {
    pub(crate) fn new(fault: impl Display) -> Failure {
        Failure::advising(fault.to_string(), None)
    }

    fn advising(fault: String, advice: Option<Advice>) -> Failure {
        Failure::Message(Box::new(Message { fault, advice, hints: String::new() }))
    }

    /// The library's `error`, after these words.
    pub(crate) fn after(words: impl Display, error: &sturmian::Error) -> Failure {
        Failure::advising(format!("{words} {}", error.without_advice()), error.advice().cloned())
    }

    pub(crate) fn at(place: impl Display, error: &sturmian::Error) -> Failure {
        let joint = if error.line().or(error.column()).is_some() { ',' } else { ':' };
        Failure::after(format_args!("{place}{joint}"), error)
    }

    /// The same failure, after the `place` where it came about.
    pub(crate) fn within(mut self, place: &str) -> Failure {
        if let Failure::Message(message) = &mut self {
            message.fault = format!("{place}: {}", message.fault);
        }
        self
    }

    /// The same failure, with a way to mend it.
    pub(crate) fn hint(mut self, hint: &str) -> Failure {
        if let Failure::Message(message) = &mut self {
            message.hints += &format!("; {hint}");
        }
        self
    }
}

impl Message {
    /// The whole message, with the advice in terms of the options.
    pub(crate) fn worded(&self, letters: LettersFrom) -> String {
        let advice = match &self.advice {
            None => String::new(),
            Some(Advice::GiveAlphabet { .. }) if letters == LettersFrom::File => {
                "; write it in the letters of the text".to_owned()
            }
            Some(Advice::GiveAlphabet { letters: Some(letters), .. }) => {
                let named: Vec<String> = letters.chars().map(String::from).collect();
                format!("; for {}, use --alphabet {letters}", named.join(" and "))
            }
            Some(Advice::GiveAlphabet { .. }) => "; for other letters, use --alphabet".to_owned(),
            Some(Advice::UseRegex) => "; for a regular expression, use -E".to_owned(),
            Some(Advice::UseRegexOrFixed) => {
                "; for a regular expression use -E, and for a fixed string -F".to_owned()
            }
            Some(Advice::UsePattern) => {
                "; a plain pattern, without -E, takes repeats {K} of any size".to_owned()
            }
            Some(Advice::NameNoFiles) => "; for the WORD, give --no-files".to_owned(),
            Some(Advice::GiveVariable { name, .. }) => {
                format!("; {name} is no variable: for one, give --for {name}=A..B")
            }
            Some(Advice::TakeBound) => "; for a lower bound, give --bound".to_owned(),
            Some(other) => format!(": {other}"),
        };
        format!("{}{advice}{}", self.fault, self.hints)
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
