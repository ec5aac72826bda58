//! From a WORD or a file to a text.

use std::ffi::OsStr;
use std::io::{self, BufRead};
use std::path::Path;

use num_bigint::BigUint;

use super::Text;
use super::holding::Style;
use super::recognition::pair_of;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::notation::Origin;
use crate::base::number::Scope;
use crate::base::spelling::{Speller, Spelling};
use crate::compose::Word;
use crate::read::files::{
    FileNames, Found, Note, Reading, Role, Source, Take, Wanted, WordFile, as_given,
    explain_missing, read_repair, read_text,
};
use crate::read::patterns::PatternReader;
use crate::read::syntax::{
    FileForm, Files, NoFiles, has_form, read_rules, two_meanings_after_file,
};

/// A text that has been read, and what was set aside or renamed in it.
#[derive(Clone, Debug)]
pub struct Opened {
    text: Text,
    notes: Vec<Note>,
}

impl Opened {
    /// The text.
    pub fn text(&self) -> &Text {
        &self.text
    }

    /// What was set aside or renamed.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    fn new(Reading { word, spelling, origin, notes }: Reading) -> Result<Opened> {
        let style = Style { spelling, is_open: true, origin, ..Style::default() };
        Ok(Opened { text: Text::new(word, style)?, notes })
    }

    /// What a file holds, which was read with this `spelling`.
    fn found(found: Found, spelling: &Spelling) -> Result<Opened> {
        match found {
            Found::Letters(reading) => Opened::new(reading),
            Found::Stored(stored) => {
                Ok(Opened { text: Text::of_stored(stored, spelling)?, notes: Vec::new() })
            }
        }
    }
}

/// What is offered the pieces of a text. See [`WordFile::read_passing`].
pub type Taker<'a> = &'a mut dyn FnMut(&Text) -> Result<Option<usize>>;

/// The files of one WORD. A caller's error waits here while the parser gives up.
struct Reader<'a, E> {
    read: &'a mut dyn FnMut(&WordFile<'_>, &Spelling) -> std::result::Result<Opened, E>,
    names: FileNames,
    /// The WORD as it was given, since the name of a file in it need not be UTF-8.
    given: &'a OsStr,
    notes: Vec<Note>,
    origin: Origin,
    has_other_text: bool,
    fault: Option<E>,
}

impl<'a, E> Reader<'a, E> {
    fn new(
        read: &'a mut dyn FnMut(&WordFile<'_>, &Spelling) -> std::result::Result<Opened, E>,
        names: FileNames,
    ) -> Reader<'a, E> {
        let origin = Origin::default();
        let given = OsStr::new("");
        Reader { read, names, given, notes: Vec::new(), origin, has_other_text: false, fault: None }
    }

    fn read(&mut self, file: &WordFile<'_>, spelling: &Spelling) -> Result<Text> {
        let Opened { text, notes } = (self.read)(file, spelling).map_err(|fault| {
            self.fault = Some(fault);
            Error::new(ErrorKind::Io, "a file cannot be read")
        })?;
        self.notes.extend(notes);
        self.origin = self.origin.and(text.style.origin);
        self.has_other_text |= text.style.is_open;
        Ok(text)
    }

    fn part(&mut self, file: &WordFile<'_>, speller: &mut Speller) -> Result<Word> {
        let text = self.read(file, &speller.given().cloned().unwrap_or_default())?;
        file.apply(text.respelled(speller)?)
    }

    /// The text of a `description`, whose forms may have files in them, and any doubt about it.
    fn described(
        &mut self,
        description: &str,
        spelling: &Spelling,
    ) -> Result<(Text, Option<String>)> {
        let (text, doubt) = match self.names {
            FileNames::Never => Text::parse_with(description, spelling, &mut NoFiles),
            _ => Text::parse_with(description, spelling, self),
        }?;
        Ok((Text::held(text.word, Style { origin: self.origin, ..text.style }), doubt))
    }

    fn argument(&mut self, word: &'a OsStr, spelling: &Spelling) -> Result<Text> {
        self.given = word;
        let description = word.to_string_lossy();
        let (text, doubt) = match WordFile::find(word, self.names)? {
            Some(file) => {
                let text = self.read(&file, spelling)?;
                (text.like(file.apply(text.word.clone())?)?, two_meanings_after_file(&description))
            }
            None => self.described(&description, spelling)?,
        };
        let refusal =
            |doubt| Error::new(ErrorKind::Invalid, format!("this has two meanings: {doubt}"));
        doubt.map(refusal).map_or(Ok(text), Err)
    }
}

impl<E> Files for Reader<'_, E> {
    fn word(&mut self, written: &str, speller: &mut Speller) -> Option<Result<Word>> {
        let file = WordFile::find(as_given(self.given, written), self.names).transpose()?;
        Some(file.and_then(|file| self.part(&file, speller)))
    }

    fn form(&mut self, form: FileForm, written: &str, speller: &mut Speller) -> Result<Word> {
        self.part(&WordFile::of_form(form, as_given(self.given, written)), speller)
    }

    fn has_other_text(&self) -> bool {
        self.has_other_text
    }
}

/// Opens a file, or the standard input, and names it in an error.
fn read_file(file: &WordFile<'_>, spelling: &Spelling) -> Result<Opened> {
    let source = match file.path() == Path::new("-") {
        true => Ok(Source::from_reader(io::stdin())),
        false => Source::open(file.path()),
    };
    let opened = source.and_then(|source| file.read(&source, spelling));
    opened.map_err(|error| error.within(&file.path().to_string_lossy()))
}

/// The length of a WORD that may name a file.
pub fn opened_length(word: &str) -> Result<BigUint> {
    Text::open_as(word.as_ref(), &Spelling::default(), FileNames::AfterWords)?
        .text
        .finite_length()
        .cloned()
}

impl WordFile<'_> {
    /// Reads the file's `source` as the WORD asks. See [`open_with`](crate::internal::open_with).
    pub fn read(&self, source: &Source, spelling: &Spelling) -> Result<Opened> {
        self.read_as(source, spelling, Wanted::Any, None)
    }

    /// The same, but letters that would be copied are first offered to `take`, a piece at a time. It gives the
    /// number that it is done with, or none if it wants no more pieces. The text is what is left.
    pub fn read_passing(
        &self,
        source: &Source,
        spelling: &Spelling,
        take: Option<Taker<'_>>,
    ) -> Result<Opened> {
        let Some(take) = take else { return self.read(source, spelling) };
        let mut take = |piece: Word, origin: Origin| {
            take(&Text::held(piece, Style { is_open: true, origin, ..Style::default() }))
        };
        self.read_as(source, spelling, Wanted::Any, Some(&mut take))
    }

    /// The same for a [whole text](Self::is_whole_text) that must be Sturmian, as in [`Source::read_text`].
    pub fn recognize(&self, source: &Source, spelling: &Spelling) -> Result<Opened> {
        self.read_as(source, spelling, Wanted::Sturmian, None)
    }

    fn read_as(
        &self,
        source: &Source,
        spelling: &Spelling,
        wanted: Wanted,
        take: Option<Take<'_>>,
    ) -> Result<Opened> {
        let mut speller = Speller::new(spelling);
        let (grammar, note) = match self.role {
            Role::Text => {
                return Opened::found(read_text(source, None, spelling, wanted, take)?, spelling);
            }
            Role::Form(FileForm::Text(layout)) => {
                return Opened::found(
                    read_text(source, Some(layout), spelling, wanted, take)?,
                    spelling,
                );
            }
            Role::Description => return read_description(source, spelling),
            Role::Form(FileForm::Grammar) => {
                (read_rules(source.read_grammar()?.lines(), &mut speller)?, None)
            }
            Role::Form(FileForm::Repair) => {
                read_repair(source, &self.path().with_extension("C"), &mut speller)?
            }
        };
        let (spelling, origin) = (speller.spelling(), Origin::default());
        Opened::new(Reading { word: grammar.into(), spelling, origin, notes: Vec::from_iter(note) })
    }
}

/// The WORD in a file. It may name other files, but none that holds a WORD again. It is stored data, so it
/// keeps its meaning where an argument would be in doubt.
fn read_description(source: &Source, spelling: &Spelling) -> Result<Opened> {
    let written = source.read_written()?;
    let description = match has_form(written.as_word()) {
        true => written.as_word().to_owned(),
        false => written.without_cells()?,
    };
    let mut read = |file: &WordFile<'_>, spelling: &Spelling| match file.is_description() {
        true => Err(Error::new(ErrorKind::Invalid, "an @FILE cannot name another @FILE")),
        false => read_file(file, spelling),
    };
    let names = if has_form(&description) { FileNames::AfterWords } else { FileNames::Never };
    let mut reader = Reader::new(&mut read, names);
    let text = reader.described(&description, spelling);
    let (text, doubt) = text.map_err(|error| reader.fault.unwrap_or(error))?;
    let doubt = doubt.map(|doubt| Note::TwoMeanings { doubt });
    Ok(Opened { text, notes: reader.notes.into_iter().chain(doubt).collect() })
}

impl Text {
    /// Reads any WORD, in which a file may stand for a text. The file `-` is the standard input. The
    /// `spelling` is an alphabet, or the default. It needs the feature `files`.
    ///
    /// ```
    /// use sturmian::{Spelling, Text};
    ///
    /// let opened = Text::open("join(thue-morse:2; word:c)", &Spelling::default())?;
    /// assert_eq!(*opened.text(), Text::from_letters(b"abbac")?);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Errors
    /// Besides those of the syntax and of each file: if the WORD has two plausible meanings, or is also the
    /// name of a file that is not empty. `./NAME` is the file, and [`parse_in`](Self::parse_in) reads none.
    pub fn open(word: impl AsRef<OsStr>, spelling: &Spelling) -> Result<Opened> {
        Text::open_as(word.as_ref(), spelling, FileNames::Doubted)
    }

    /// The same with another rule for the `names` of files.
    pub(crate) fn open_as(word: &OsStr, spelling: &Spelling, names: FileNames) -> Result<Opened> {
        let (mut has_file, mut scope) = (false, Scope::current());
        if names != FileNames::Never {
            scope.lengths.get_or_insert(opened_length);
        }
        let opened = scope.enter(|| {
            Text::open_with(word, spelling, names, |file: &WordFile<'_>, spelling: &Spelling| {
                has_file = true;
                read_file(file, spelling)
            })
        });
        opened.map_err(|error| if has_file { error } else { explain_missing(word, error) })
    }

    /// The same for a caller that opens each file itself, and so can word its errors and notes. `read` passes
    /// the file's source and the spelling to [`WordFile::read`].
    pub(crate) fn open_with<E: From<Error>>(
        word: &OsStr,
        spelling: &Spelling,
        names: FileNames,
        mut read: impl FnMut(&WordFile<'_>, &Spelling) -> std::result::Result<Opened, E>,
    ) -> std::result::Result<Opened, E> {
        let mut reader = Reader::new(&mut read, names);
        let text = reader.argument(word, spelling);
        Ok(Opened {
            text: text.map_err(|error| reader.fault.unwrap_or(error.into()))?,
            notes: reader.notes,
        })
    }

    /// Reads an explicit text, in the layout that its first 64 kB show: NumPy, FASTA or FASTQ, a list of numbers,
    /// two letters among white space, or else every byte. A file from [`save`](Self::save) gives its text. It needs the feature `files`.
    ///
    /// ```
    /// use sturmian::{Spelling, Text, input::Source};
    ///
    /// let opened = Text::read(&Source::from_bytes("0, 1, 1, 0, 2\n"), &Spelling::default())?;
    /// assert_eq!(*opened.text(), Text::from_letters(b"01102")?);
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// One pass, in bounded memory while the text is Sturmian.
    ///
    /// # Errors
    /// If two layouts fit and give different texts, or if the file leaves the one that it starts in. A prefix
    /// such as `text:` in [`open`](Self::open) settles that.
    pub fn read(source: &Source, spelling: &Spelling) -> Result<Opened> {
        Opened::found(read_text(source, None, spelling, Wanted::Any, None)?, spelling)
    }

    /// Starts to read the patterns of a file, which may be packed. It needs the feature `files`. See
    /// [`pattern_reader`](Self::pattern_reader).
    pub fn patterns_in<'a>(
        &self,
        source: &'a Source,
    ) -> Result<PatternReader<impl BufRead + use<'a>>> {
        source.patterns_with(self.notation())
    }
}

impl Source {
    /// Reads a Sturmian text, checking every letter as [`recognize`](crate::recognize) does.
    /// [`Text::read`] reads any text.
    ///
    /// The layout is chosen as there, but a title, quotes and the like are set aside around any number of letters.
    ///
    /// ```
    /// let source = sturmian::input::Source::from_bytes("01001\n");
    /// assert_eq!(source.read_text(None)?.text().description(), "1,1,1");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// One pass in bounded memory.
    ///
    /// # Errors
    /// [`ErrorKind::NotSturmian`] is a verdict on the letters. A file whose letters cannot be read
    /// gives another kind.
    pub fn read_text(&self, alphabet: Option<Spelling>) -> Result<Opened> {
        let given = pair_of(alphabet)?.map(Spelling::from).unwrap_or_default();
        let Opened { text, notes } =
            Opened::found(read_text(self, None, &given, Wanted::Sturmian, None)?, &given)?;
        text.window()?;
        let text = text.normalized();
        let spelling = match text.spelling().is_alphabet() {
            true => text.spelling().clone(),
            false => Spelling::from_pair('a', 'b')?,
        };
        Ok(Opened { text: Text::held(text.word, Style { spelling, ..Style::default() }), notes })
    }
}
