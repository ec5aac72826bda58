//! Search.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use foldhash::HashMap;
use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::{Count, Factor, Hits, NaturalRange, Rows, Text};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::number::Fraction;
use crate::base::spelling::Spelling;
use crate::base::tally::Tally;
use crate::compose::search::in_ab;
use crate::compose::{AB, Word};
use crate::real::Real;
#[cfg(feature = "regex")]
use crate::regex::Regex;
use crate::sturmian::search::Pattern;
use crate::sturmian::search::pattern::{ANY, Piece, not_binary};

/// A pass for a batch costs about as much as so many scans for one pattern. It hashes a window that may be a
/// pattern, so longer ones are left to the suffix array.
const SCANS_PER_BATCH: usize = 16;
const BATCHED_LENGTHS: RangeInclusive<usize> = 1..=256;

fn share(count: Count, length: &BigUint) -> Real {
    Fraction::reduced(count.into_finite(), length.max(&BigUint::ONE).clone()).into()
}

/// The `pieces` of a written pattern as a regular expression, in which `.` is one character.
fn expression(pieces: &[Piece], spelling: &Spelling) -> String {
    let of_letter = |&letter: &u8| match spelling.character(letter) {
        _ if letter == ANY => ".".to_owned(),
        character if character.is_ascii_alphanumeric() => character.into(),
        byte => format!("(?-u:\\x{:02x})", u32::from(byte)),
    };
    let of_piece = |piece: &Piece| match piece {
        Piece::Letters(letters) => letters.iter().map(of_letter).collect(),
        Piece::Repeat { body, times } => format!("(?:{}){{{times}}}", expression(body, spelling)),
        // Beside a don't-care, such a piece is the letter that is written like one.
        Piece::Word(_) | Piece::Rules(_) => "\\.".to_owned(),
    };
    pieces.iter().map(of_piece).collect()
}

fn is_ascii(pieces: &[Piece], spelling: &Spelling) -> bool {
    pieces.iter().all(|piece| match piece {
        Piece::Letters(letters) => {
            letters.iter().all(|&letter| spelling.character(letter).is_ascii())
        }
        Piece::Repeat { body, .. } => is_ascii(body, spelling),
        Piece::Word(_) | Piece::Rules(_) => true,
    })
}

impl Text {
    /// The occurrences of a pattern with don't-cares, if a character of the text may be several letters.
    /// A don't-care is then a whole character, so the occurrences vary in length.
    fn find_by_characters(&self, pattern: &Pattern) -> Result<Option<Hits>> {
        if !self.style.origin.is_utf8
            || pattern.is_exact()
            || !self.notation().has_long_characters()
        {
            return Ok(None);
        }
        let refusal = |kind: ErrorKind, cause: &str| {
            let message = format!(
                "in this text a character may be several bytes, and {cause}; to search byte by byte, write bytes:FILE"
            );
            Error::new(kind, message)
        };
        if !pattern.has_dont_care() && is_ascii(pattern.pieces(), self.spelling()) {
            return Ok(None);
        } else if !pattern.mismatches().is_zero() {
            return Err(refusal(ErrorKind::Invalid, "mismatches are counted in bytes"));
        }
        let expression = expression(pattern.pieces(), self.spelling());
        #[cfg(feature = "regex")]
        return match self.regex(&expression).and_then(|regex| self.find_regex(&regex)) {
            Err(error) if matches!(error.kind(), ErrorKind::Limit | ErrorKind::Syntax) => {
                Err(refusal(
                    ErrorKind::Limit,
                    "these don't-cares pass the limits of a regular expression",
                ))
            }
            hits => hits.map(Some),
        };
        #[cfg(not(feature = "regex"))]
        Err(refusal(ErrorKind::Invalid, &format!("{expression} needs the feature regex")))
    }

    /// The occurrences of `pattern`, overlapping ones included. It takes any text, as do the other
    /// searches, and that may be infinite. In a file of UTF-8 a don't-care is one whole character, and
    /// the search is that of a regular expression.
    ///
    /// ```
    /// let text: sturmian::Text = "1,10^18,2xinf".parse()?;
    /// let first = text.find(&text.pattern("aa")?)?.nth(0u32)?;
    /// assert_eq!(first, Some(2_000_000_000_000_000_000u64.into()));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// In a Sturmian text, m letters that are written out cost O(m) machine operations and O(1) big-integer
    /// ones, whatever the don't-cares and mismatches. A compressed pattern costs O(1) big-integer operations
    /// for each part if it is exact, and otherwise the less of expanding it and intersecting its parts' arcs.
    ///
    /// In a grammar it is O(g), and O(m) for each different joint, or O(m²) at
    /// worst with don't-cares or mismatches. A long exact pattern that is compressed costs O(g log m),
    /// and a long gap O(g) in a morphic or an edited word.
    ///
    /// # Errors
    /// In a Sturmian text, for a compressed pattern with don't-cares or mismatches that passes both
    /// [`EXPANDED_LETTERS`](crate::limits::EXPANDED_LETTERS) and [`ARCS`](crate::limits::ARCS).
    /// In a grammar, past [`GAP_STEPS`](crate::limits::GAP_STEPS),
    /// [`COMPARED_LETTERS`](crate::limits::COMPARED_LETTERS) or
    /// [`LEVEL_SYMBOLS`](crate::limits::LEVEL_SYMBOLS).
    pub fn find(&self, pattern: &Pattern) -> Result<Hits> {
        self.find_within(pattern, ..)
    }

    /// The occurrences that start in `range`, which may reach beyond the text. Of an infinite word
    /// only that part is read.
    pub fn find_within(&self, pattern: &Pattern, range: impl NaturalRange) -> Result<Hits> {
        match self.find_by_characters(pattern)? {
            Some(hits) => hits.within(range),
            None => self.searcher()?.find(pattern, range.into_extent()),
        }
    }

    /// The occurrences of plain `letters`, with no [`Pattern`] to make. The text may be infinite.
    #[inline]
    pub fn find_exact(&self, letters: &[u8]) -> Result<Hits> {
        match &self.word {
            Word::Sturmian(window, AB) => {
                Ok(Hits::of_arcs(window.find_exact(letters)?, letters.len().into()))
            }
            _ => self.searcher()?.find_exact(letters),
        }
    }

    /// The number of occurrences of `pattern`. The text may be infinite. See
    /// [`Hits::count`] for the errors.
    pub fn count(&self, pattern: &Pattern) -> Result<Count> {
        if let Some(hits) = self.find_by_characters(pattern)? {
            return hits.count();
        }
        match &self.word {
            Word::Sturmian(window, AB) if pattern.is_binary() => {
                window.count(pattern).map(Count::Finite)
            }
            Word::Plain(_)
                if let Some(letters) = pattern.written_out().filter(|_| pattern.is_exact()) =>
            {
                self.count_exact(letters)
            }
            _ => self.searcher()?.count(pattern),
        }
    }

    /// The number of occurrences of plain `letters`. This is the hot path. The text may be infinite. The
    /// empty pattern occurs L + 1 times.
    ///
    /// ```
    /// let text: sturmian::Text = "fib:40".parse()?;
    /// assert_eq!(text.count_exact(b"abaab")?, 63_245_985u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// In a Sturmian text, about that of comparing the pattern with a copy. The first calls take O(log m)
    /// big-integer operations more, and make tables; later ones allocate nothing while L is below 2^62.
    /// In a grammar the first calls build a table, and then one costs a
    /// step for each branching node on the pattern's path, and one comparison.
    #[inline(always)]
    pub fn count_exact(&self, letters: &[u8]) -> Result<Count> {
        match self.tabulated(letters) {
            Some(count) => Ok(count.into()),
            None => self.count_exact_otherwise(letters),
        }
    }

    /// The same as a machine word, or `None` if it does not fit one. For a short pattern it is quicker,
    /// since making a big number costs a good part of the count.
    #[inline(always)]
    pub fn count_exact_u64(&self, letters: &[u8]) -> Result<Option<u64>> {
        match self.tabulated(letters) {
            Some(count) => Ok(Some(count)),
            None => self.count_exact_u64_otherwise(letters),
        }
    }

    /// The count, if a Sturmian text's tables have it.
    #[inline(always)]
    fn tabulated(&self, letters: &[u8]) -> Option<u64> {
        self.memos.as_ref()?.tabulated(letters)
    }

    #[inline(never)]
    fn count_exact_otherwise(&self, letters: &[u8]) -> Result<Count> {
        match &self.word {
            Word::Sturmian(window, AB) => Ok(window.count_untabulated(letters).into()),
            Word::Grammar(described) => described.grammar.count_exact(letters).map(Count::Finite),
            _ => match self.counter(0).map(|plain| plain.count_sorted(letters)) {
                Some(Ok(count)) => Ok(count.into()),
                // Without the memory for a suffix array, scanning still works.
                _ => self.searcher()?.count_exact(letters),
            },
        }
    }

    /// The [`count_exact_u64`](Self::count_exact_u64) of each of the `patterns`. Letters that are written out, and a
    /// large grammar, are scanned once for all patterns of one length.
    pub(crate) fn count_each(&self, patterns: &[&[u8]]) -> Result<Vec<Option<u64>>> {
        if let Word::Plain(text) = &self.word
            && text.ignores_case
            && patterns.len() >= SCANS_PER_BATCH
        {
            let lowered = Text::held(
                text.written().renamed(|letter| letter.to_ascii_lowercase())?.into(),
                Default::default(),
            );
            let patterns: Vec<Vec<u8>> =
                patterns.iter().map(|pattern| pattern.to_ascii_lowercase()).collect();
            return lowered.count_each(&Vec::from_iter(patterns.iter().map(Vec::as_slice)));
        }
        let mut lengths = BTreeMap::<usize, Vec<&[u8]>>::new();
        patterns.iter().for_each(|pattern| lengths.entry(pattern.len()).or_default().push(pattern));
        lengths.retain(|length, alike| {
            BATCHED_LENGTHS.contains(length) && alike.len() >= SCANS_PER_BATCH
        });
        let mut counts = HashMap::default();
        if self.is_scanned() && self.counter(lengths.len() * SCANS_PER_BATCH).is_none() {
            for (length, alike) in lengths {
                let tally = || Tally::new(length, &alike);
                let halves = match &self.word {
                    Word::Plain(text) => {
                        let mut whole = tally();
                        whole.add(text.bytes(), 1);
                        vec![whole]
                    }
                    other => other.grammar()?.tally(length, tally).into(),
                };
                for (pattern, count) in halves.into_iter().flat_map(|half| half.counts) {
                    *counts.entry(pattern).or_default() += count;
                }
            }
        }
        // If the others are many, the suffixes are sorted before the first of them.
        let others = patterns.iter().filter(|pattern| !counts.contains_key(*pattern)).count();
        drop(self.counter(others).map(|plain| plain.count_sorted(b"")));
        let count = |pattern: &&[u8]| {
            counts
                .get(pattern)
                .map_or_else(|| self.count_exact_u64(pattern), |&count| Ok(Some(count)))
        };
        patterns.iter().map(count).collect()
    }

    #[inline(never)]
    fn count_exact_u64_otherwise(&self, letters: &[u8]) -> Result<Option<u64>> {
        if let Word::Grammar(described) = &self.word
            && let Some(count) = described.grammar.looked_up(letters)
        {
            return Ok(Some(count));
        }
        Ok(self.count_exact_otherwise(letters)?.finite().and_then(BigUint::to_u64))
    }

    /// The positions at which a non-empty match of `regex` starts.
    ///
    /// ```
    /// let text: sturmian::Text = "1,10^18,2".parse()?;
    /// let longest = text.find_regex(&text.regex("(ab)+")?)?.longest_at(0u32)?;
    /// assert_eq!(longest, 2_000_000_000_000_000_000u64.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(log L) big-integer operations, or O(g), for each state of the automaton that the text reaches.
    ///
    /// # Errors
    /// Past [`AUTOMATON_BYTES`](crate::limits::AUTOMATON_BYTES) or [`TRACE_BYTES`](crate::limits::TRACE_BYTES).
    #[cfg(feature = "regex")]
    pub fn find_regex(&self, regex: &Regex) -> Result<Hits> {
        self.word.find_regex(regex)
    }

    /// The number of occurrences of `pattern` over the length, or 0 in the empty text. In an infinite
    /// Sturmian word it is the limit of that.
    ///
    /// ```
    /// let text: sturmian::Text = "fib".parse()?;
    /// assert_eq!(text.frequency(&text.pattern("aa")?)?.to_string(), "sqrt(5)-2");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn frequency(&self, pattern: &Pattern) -> Result<Real> {
        let Word::InfiniteSturmian(word, names) = &self.word else {
            let length = self.finite_length()?;
            return Ok(share(self.count(pattern)?, length));
        };
        // No such search takes an infinite word, so this can only refuse.
        self.find_by_characters(pattern)?;
        match in_ab(pattern, *names) {
            None if pattern.mismatches().is_zero() => Ok(share(0u32.into(), &BigUint::ONE)),
            binary => word.frequency(&*binary.ok_or_else(not_binary)?),
        }
    }

    /// The frequency of a Sturmian text's second letter. It may be infinite.
    pub fn slope(&self) -> Result<Real> {
        match &self.word {
            Word::Sturmian(window, _) => {
                Ok(share(window.count_exact(b"b").into(), window.length()))
            }
            _ => self.infinite_word()?.slope(),
        }
    }

    /// The distinct factors from one occurrence of an exact `pattern` to the next, by start. The
    /// text may be infinite.
    pub fn returns(&self, pattern: &Pattern) -> Result<Rows<Factor>> {
        self.searcher()?.returns(pattern).map(Rows::kept)
    }
}
