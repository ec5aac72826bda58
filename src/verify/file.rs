//! Judging an answer in a file, whose format is found from its start.

use std::io::{BufRead, Read};

use super::arrays::{HEAD, Judge};
use super::bwt::LEFT_OUT;
use super::reading::{Decimals, claim, is_text, lines, packed, pairs};
use super::search::Located;
use super::tokens::{Difference, Token, first_difference};
use crate::base::error::{Error, Result};
use crate::base::fault::Fault;
use crate::base::records::{Array, BwtSample, Sentinel};
use crate::read::files::Source;
use crate::sturmian::search::Pattern;
use crate::text::Text;

/// So much of a file shows its format.
const HEAD_BYTES: u64 = 1 << 13;

/// What a file is to answer. See [`Text::check_file`].
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Question<'a> {
    /// Its entries in any [`Format`], with or without the sentinel's.
    Array(Array),
    /// The letters as [`Text::check_bwt`] takes them, or the runs as `sturm bwt` lists them.
    Bwt,
    /// The letters with no sentinel, whose row is this primary index. See [`Text::check_bwt_with_primary`].
    BwtWithPrimary(u64),
    /// A line of start, length and source for each phrase, or a source and a length in any [`Format`], as
    /// `sturm lz77` writes them.
    Lz77,
    /// A decimal number for each pattern.
    Count(&'a [Pattern]),
    /// A line of positions for each pattern, or lines `N:POSITION` that count the patterns from 1, or one
    /// position a line for one pattern after another.
    Locate(&'a [Pattern]),
    /// Decimal positions, as [`Text::check_attractor`] takes them.
    Attractor,
}

/// How numbers are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// In decimal, between blanks, line breaks, commas or brackets.
    Text,
    /// In four bytes each, little endian.
    U32,
    /// In five.
    U40,
    /// In eight.
    U64,
}

/// How a file was read, and whether it is right.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use = "the answer may be wrong"]
pub struct Verdict {
    format: Format,
    sentinel: Sentinel,
    fault: Option<Fault>,
}

impl Verdict {
    /// The first fault, unless the answer is right.
    pub fn fault(&self) -> Option<&Fault> {
        self.fault.as_ref()
    }

    /// The format in which it was read.
    pub fn format(&self) -> Format {
        self.format
    }

    /// Whether it was read as an array with the sentinel's entry.
    pub fn sentinel(&self) -> Sentinel {
        self.sentinel
    }

    /// Whether it is a BWT whose only fault is that the sentinel is left out. Such an answer is judged by
    /// [`Question::BwtWithPrimary`].
    pub(crate) fn needs_primary(&self) -> bool {
        self.fault.iter().flat_map(|fault| &fault.details).any(|detail| detail.name == LEFT_OUT)
    }

    fn of(format: Format, sentinel: Sentinel, judged: Result<()>) -> Result<Verdict> {
        let fault = judged.err().map(|error| error.fault().cloned().ok_or(error)).transpose()?;
        Ok(Verdict { format, sentinel, fault })
    }

    /// The entries that are right.
    fn reach(&self) -> u64 {
        self.fault.as_ref().map_or(u64::MAX, Fault::entry)
    }
}

impl Format {
    fn numbers<'a>(
        self,
        reader: impl BufRead + 'a,
        text: &Text,
    ) -> Box<dyn Iterator<Item = Result<Token>> + 'a> {
        match self {
            Format::Text => Box::new(Decimals::new(reader, text)),
            Format::U32 => Box::new(packed(reader, 4)),
            Format::U40 => Box::new(packed(reader, 5)),
            Format::U64 => Box::new(packed(reader, 8)),
        }
    }

    /// The one that suits a `head` best, or the first of those.
    fn best<K: Ord>(head: &[u8], mut suit: impl FnMut(Format) -> Result<K>) -> Result<Format> {
        if is_text(head) {
            return Ok(Format::Text);
        }
        let formats = [Format::U64, Format::U40, Format::U32];
        let fits = formats.iter().map(|&format| suit(format)).collect::<Result<Vec<K>>>()?;
        Ok(formats[(0..fits.len()).max_by_key(|&place| &fits[place]).unwrap_or(0)])
    }
}

/// Gives a `position` to the pattern at `entry`, and fails once that has too many.
fn add_position(all: &mut [Located], entry: u64, position: Token) -> Result<()> {
    let Some(located) = usize::try_from(entry).ok().and_then(|entry| all.get_mut(entry)) else {
        return Err(Fault::new(entry, None::<Token>, Some(position)).into());
    };
    if located.add(position) { Ok(()) } else { located.judge(entry) }
}

impl Text {
    fn judge_runs(&self, reader: impl BufRead) -> Result<()> {
        let written = |run: &BwtSample, columns: usize| {
            let letter = match self.spelling().escape(&[run.letter()]) {
                _ if run.is_sentinel() => "$".to_owned(),
                letter => letter.replace('$', r"\x24"),
            };
            let samples = if columns > 2 {
                format!(" {} {}", run.first(), run.last())
            } else {
                String::new()
            };
            format!("{letter} {}{samples}", run.length())
        };
        let got = lines(reader, self).map(|line| Ok(line?.replace('\t', " ")));
        let columns = |line: &String| line.split(' ').count();
        let difference = first_difference(self.judge().bwt_samples()?.iter(), got, |run, line| {
            Ok(written(run, columns(line)) == *line)
        })?;
        difference.map_or(Ok(()), |Difference { entry, expected, got }| {
            let expected = expected.map(|run| written(&run, got.as_ref().map_or(2, columns)));
            Err(Fault::new(
                entry,
                expected,
                got.map(|line| line.escape_debug().to_string().replace(r"\\", r"\")),
            )
            .into())
        })
    }

    fn judge_positions(&self, patterns: &[Pattern], reader: impl BufRead) -> Result<()> {
        let mut all = patterns
            .iter()
            .map(|pattern| Located::new(self, pattern))
            .collect::<Result<Vec<Located>>>()?;
        let total = all.iter().map(Located::count).fold(0, u64::saturating_add);
        // While each line has one bare position, the lines need not be those of the patterns.
        let mut column = Some(Vec::new());
        let (mut numbers, mut label) = (Decimals::new(reader, self), None);
        while let written @ [_, ..] = numbers.next_written()? {
            let colon = written.iter().position(|&byte| byte == b':');
            let numbered = colon.and_then(|colon| match Token::parse(&written[..colon]) {
                Token::Small(number @ 1..) => Some((number - 1, &written[colon + 1..])),
                _ => None,
            });
            label = numbered.map(|(number, _)| number).or(label);
            let position = numbered.map_or(written, |(_, position)| position);
            let Some(position) = (!position.is_empty()).then(|| Token::parse(position)) else {
                continue;
            };
            match &mut column {
                Some(column) if label.is_none() && numbers.line == column.len() as u64 => {
                    column.push(position);
                    if numbers.line == total {
                        break;
                    }
                }
                _ => {
                    let of_line = |line: u64| if patterns.len() == 1 { 0 } else { line };
                    for (line, earlier) in (0..).zip(column.take().into_iter().flatten()) {
                        add_position(&mut all, of_line(line), earlier)?;
                    }
                    add_position(&mut all, label.unwrap_or(of_line(numbers.line)), position)?;
                }
            }
        }
        let mut entry = 0;
        for position in column.into_iter().flatten() {
            while entry + 1 < all.len() && all[entry].is_full() {
                all[entry].judge(entry as u64)?;
                entry += 1;
            }
            add_position(&mut all, entry as u64, position)?;
        }
        (0..).zip(&mut all).try_for_each(|(entry, located)| located.judge(entry))
    }

    fn verdict(
        &self,
        question: Question<'_>,
        format: Option<Format>,
        reader: &mut dyn BufRead,
    ) -> Result<Verdict> {
        let mut head = Vec::new();
        reader.take(HEAD_BYTES).read_to_end(&mut head).map_err(Error::io)?;
        let (head, all) = (&head[..], (&head[..]).chain(reader));
        let judged = match question {
            Question::Array(array) => {
                let mut judge = Judge { text: self, array, sentinel: Sentinel::Without };
                let suit = |format: Format| {
                    judge.suit(
                        &format.numbers(head, self).take(HEAD).collect::<Result<Vec<Token>>>()?,
                    )
                };
                let format = format.map_or_else(|| Format::best(head, suit), Ok)?;
                let judged = judge.judge(format.numbers(all, self));
                return Verdict::of(format, judge.sentinel, judged);
            }
            Question::Lz77 => {
                let judge = |format: Format, reader: &mut dyn BufRead| {
                    let judged = match format {
                        Format::Text => {
                            self.judge_lz77(lines(reader, self).map(|line| Ok(claim(&line?))))
                        }
                        _ => self.judge_lz77(pairs(format.numbers(reader, self))),
                    };
                    Verdict::of(format, Sentinel::Without, judged)
                };
                let suit = |format: Format| Ok(judge(format, &mut &*head)?.reach());
                return judge(format.map_or_else(|| Format::best(head, suit), Ok)?, &mut { all });
            }
            Question::Bwt => {
                let line = head.split(|&byte| byte == b'\n').next().unwrap_or_default();
                let is_listed = line
                    .split(|&byte| byte == b'\t')
                    .nth(1)
                    .is_some_and(|field| field.first().is_some_and(u8::is_ascii_digit));
                let as_letters =
                    || Verdict::of(Format::Text, Sentinel::Without, self.judge_bwt(head, None));
                if is_listed && as_letters()?.reach() < head.len() as u64 {
                    self.judge_runs(all)
                } else {
                    self.judge_bwt(all, None)
                }
            }
            Question::BwtWithPrimary(primary) => self.judge_bwt(all, Some(primary)),
            Question::Attractor => self.judge_attractor(Decimals::new(all, self)),
            Question::Count(patterns) => self.judge_counts(patterns, Decimals::new(all, self)),
            Question::Locate(patterns) => self.judge_positions(patterns, all),
        };
        Verdict::of(Format::Text, Sentinel::Without, judged)
    }

    /// Judges a file, which may be packed or in UTF-16. It needs the feature `files`. Without a `format`, an
    /// array or a parse is read in the one that suits it best, so a right answer is never rejected.
    ///
    /// ```
    /// use sturmian::{input::Source, suffixes::Array, verify::{Format, Question}};
    ///
    /// let (text, file) = ("word:aba".parse::<sturmian::Text>()?, [2u32, 0, 1].map(u32::to_le_bytes).concat());
    /// let verdict = text.check_file(Question::Array(Array::Sa), &Source::from_bytes(file), None)?;
    /// assert_eq!((verdict.fault(), verdict.format()), (None, Format::U32));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// One pass. Only positions are kept in memory, and no more than are right.
    ///
    /// # Errors
    /// If the file cannot be read, or the text cannot answer the question. A wrong answer is no error here.
    pub fn check_file(
        &self,
        question: Question<'_>,
        file: &Source,
        format: Option<Format>,
    ) -> Result<Verdict> {
        self.finite_length()?;
        let is_raw = |mut head: &[u8]| match question {
            Question::Count(_) | Question::Locate(_) | Question::Attractor => Ok(false),
            _ => Ok(self.verdict(question, format, &mut head)?.reach() >= 4),
        };
        self.verdict(question, format, &mut file.answer(is_raw)?)
    }
}
