//! The table of the measures.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;

use self::Method::{Attractor, Length, Named, Ordered, Rational, Transform, Whole};
use super::engines::Work;
use super::{Count, Rows, Text};
use crate::base::engine::Key;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::records::BwtRun;

/// One number that describes a text, such as its number of runs. It parses from its name, or from one of
/// the short names `r`, `z`, `v`, `e`, `delta`, `chi` and `gamma`.
///
/// ```
/// use sturmian::{Measure, Text};
///
/// let prefix: Text = "fib:30[..500]".parse()?;
/// let measure: Measure = "max-exponent".parse()?;
/// assert_eq!(prefix.measure(measure)?.to_string(), "320/89");
/// assert_eq!(prefix.measure_rounded(measure, 2)?.to_string(), "3.60");
/// # Ok::<(), sturmian::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Measure(pub(super) &'static Entry);

pub(super) struct Entry {
    name: &'static str,
    about: &'static str,
    pub(super) method: Method,
    /// The name of its method in Python, if it has one.
    call: Option<&'static str>,
    /// What papers call it.
    short_names: &'static [&'static str],
}

#[derive(Clone, Copy)]
pub(super) enum Method {
    Length,
    Whole(Key),
    /// A whole number that depends on which letter is the smaller.
    Ordered(Key),
    Rational(Key),
    /// It costs a Sturmian text nothing, and any other a search.
    Attractor,
    /// The count of a listing, which is given only by its name.
    Named(fn(&Text) -> Result<Count>),
    /// The runs of a transform, which cost a Sturmian text what they cost any other.
    Transform(fn(&Text) -> Result<Rows<BwtRun>>),
}

const fn entry(name: &'static str, about: &'static str, method: Method) -> Entry {
    Entry { name, about, method, call: None, short_names: &[] }
}

impl Entry {
    const fn short(self, short_names: &'static [&'static str]) -> Entry {
        Entry { short_names, ..self }
    }

    const fn called(self, call: &'static str) -> Entry {
        Entry { call: Some(call), ..self }
    }
}

#[rustfmt::skip]
static ENTRIES: &[Entry] = &[
    entry("length", "letters", Length),
    entry("factors", "distinct non-empty factors", Whole(Key::Factors)).called("factor_count"),
    entry("period", "the least period", Whole(Key::Period)),
    entry("critical-point", "the later of the two maximal suffixes' starts", Whole(Key::CriticalPoint)).called("critical_point"),
    entry("runs", "maximal repetitions", Whole(Key::Runs)),
    entry("cubic-runs", "runs of exponent 3 or more", Whole(Key::CubicRuns)),
    entry("total-run-length", "the sum of the runs' lengths", Whole(Key::TotalRunLength)).called("total_run_length"),
    entry("exponent-sum", "the sum of the runs' exponents", Rational(Key::ExponentSum)).called("exponent_sum"),
    entry("max-exponent", "the greatest exponent of a run, or 0", Rational(Key::MaxExponent)).called("max_exponent"),
    entry("squares", "distinct squares uu", Whole(Key::Squares)).called("square_count"),
    entry("cubes", "distinct cubes uuu", Whole(Key::Cubes)).called("cube_count"),
    entry("square-occurrences", "occurrences of squares", Whole(Key::SquareOccurrences)).called("square_occurrence_count"),
    entry("lz77-phrases", "phrases of the greedy parse", Whole(Key::Lz77Phrases)).short(&["z"]),
    entry("bwt-runs", "runs in the BWT with a sentinel", Ordered(Key::BwtRuns)).short(&["r"]),
    entry("lyndon-factors", "Lyndon factors, repeats counted", Ordered(Key::LyndonFactors)).called("lyndon_factor_count"),
    entry("cover", "letters in the shortest cover", Whole(Key::Cover)).called("cover"),
    entry("palindromes", "distinct non-empty palindromes", Whole(Key::Palindromes)),
    entry("palindrome-occurrences", "occurrences of palindromes", Whole(Key::PalindromeOccurrences)).called("palindrome_occurrence_count"),
    entry("longest-palindrome", "letters in the longest palindrome", Whole(Key::LongestPalindrome)).called("longest_palindrome"),
    entry("cube-occurrences", "occurrences of cubes", Whole(Key::CubeOccurrences)).called("cube_occurrence_count"),
    entry("suffix-exponent", "the greatest exponent of a suffix", Rational(Key::SuffixExponent)).called("suffix_exponent"),
    entry("absent-words", "minimal absent words", Whole(Key::AbsentWords)),
    entry("lexparse-phrases", "v, phrases of the lex-parse", Ordered(Key::LexparsePhrases)).short(&["v"]),
    entry("attractor-size", "γ, positions in a smallest attractor", Attractor).short(&["gamma", "γ"]),
    entry("substring-complexity", "δ, the most factors of length k, over k", Whole(Key::SubstringComplexity)).short(&["delta", "δ"]),
    entry("suffixient-size", "χ, with a sentinel", Whole(Key::SuffixientSize)).called("suffixient_size").short(&["chi", "χ"]),
    entry("cdawg-edges", "e, right extensions of maximal repeats, with a sentinel", Whole(Key::CdawgEdges)).called("cdawg_size").short(&["e"]),
    entry("cyclic-bwt-runs", "runs in the BWT of the rotations", Transform(Text::cyclic_bwt)),
    entry("bijective-bwt-runs", "runs in the bijective BWT", Transform(Text::bijective_bwt)),
    entry("lzend-phrases", "phrases of LZ-End; by name only", Named(|text| text.lz_end()?.count())),
    entry("lz78-phrases", "phrases of LZ78; by name only", Named(|text| text.lz78()?.count())),
    entry("net-occurrences", "repeats that no extension repeats; by name only", Named(|text| text.net_occurrences()?.count())),
];

impl Measure {
    /// Every measure. A later release adds its own at the end.
    pub fn all() -> impl Iterator<Item = Measure> + Clone {
        ENTRIES.iter().map(Measure)
    }

    /// Its name, such as `cubic-runs`.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// Its other names, such as `r` for `bwt-runs`.
    pub fn short_names(self) -> &'static [&'static str] {
        self.0.short_names
    }

    /// Whether a grammar has it from its sorted suffixes alone, which costs far less than its runs or repeats.
    pub(crate) fn is_light(self) -> bool {
        match self.0.method {
            Whole(key) | Ordered(key) | Rational(key) => matches!(Work::of(key), Work::Sorting),
            Length | Transform(_) => true,
            Attractor | Named(_) => false,
        }
    }

    /// The name of its method in Python, if it has one.
    pub(crate) fn call(self) -> Option<&'static str> {
        self.0.call
    }

    /// What it measures, in a few words.
    pub fn about(self) -> &'static str {
        self.0.about
    }

    /// Whether its value in a Sturmian text is always a whole number. In another text, that of
    /// `substring-complexity` may be a fraction.
    pub fn is_integer(self) -> bool {
        !matches!(self.0.method, Rational(_))
    }

    /// Whether it is among the [`measures`](Text::measures) of every finite text that is not Sturmian.
    pub(crate) fn is_general(self) -> bool {
        !matches!(self.0.method, Attractor | Named(_))
    }

    /// Whether it is among the [`measures`](Text::measures) of every finite Sturmian text.
    pub fn is_listed(self) -> bool {
        !matches!(self.0.method, Transform(_) | Named(_))
    }

    /// Whether it depends on which of two letters is the smaller. See [`Text::with_order`].
    pub fn depends_on_order(self) -> bool {
        matches!(self.0.method, Ordered(_) | Transform(_))
    }
}

impl FromStr for Measure {
    type Err = Error;

    fn from_str(name: &str) -> Result<Measure> {
        Measure::all()
            .find(|measure| measure.name() == name || measure.short_names().contains(&name))
            .ok_or_else(|| {
                let names: Vec<&str> = Measure::all().map(Measure::name).collect();
                Error::new(ErrorKind::Syntax, format!("a measure is one of {}", names.join(", ")))
            })
    }
}

impl PartialEq for Measure {
    fn eq(&self, other: &Measure) -> bool {
        self.name() == other.name()
    }
}

impl Eq for Measure {}

impl Hash for Measure {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name().hash(state);
    }
}

impl fmt::Display for Measure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for Measure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Measure").field(&self.name()).finish()
    }
}
