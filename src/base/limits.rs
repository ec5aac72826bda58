//! The sizes past which input is refused with [`ErrorKind::Limit`](crate::ErrorKind::Limit).
//!
//! They keep a short text such as `1x10^18` from taking all time or memory. A later release may
//! raise a limit, and will not lower one.

/// The most terms in a directive sequence.
pub const TERMS: usize = 5_000_000;

/// The most bits in N, the length of a standard word.
pub const LENGTH_BITS: u64 = 8_000_000;

/// The most decimal digits in a number. In a word or a pattern, the numbers of over 20 digits
/// share this limit.
pub const NUMBER_DIGITS: u64 = 2_500_000;

/// The most decimal digits above or below the line of a fraction that has to be reduced or
/// expanded: Euclid's algorithm is quadratic in them.
pub const FRACTION_DIGITS: u64 = 100_000;

/// The most brackets open at once.
pub const NESTING: usize = 100;

/// The most brackets open at once inside a number. A `len(WORD)` counts as five.
pub const NUMBER_NESTING: usize = 16;

/// The most work in trying every edit of a text: the edits, times its length or 150 times its rules if that is less.
pub const SENSITIVITY_WORK: u64 = 1 << 32;

/// The most bytes in a pattern as it is written.
pub const PATTERN_BYTES: usize = 1 << 28;

/// The most repeats `{K}` written in one pattern.
pub const PATTERN_REPEATS: usize = 1_000_000;

/// The most letters to which a compressed pattern with don't-cares or mismatches is expanded.
pub const EXPANDED_LETTERS: usize = 1 << 27;

/// The most arcs handled in intersecting the parts of a pattern that is too long to expand. An arc
/// counts once more for each 256 bits of N.
pub const ARCS: u64 = 1 << 23;

/// The most decimal places of a rounded value.
pub const DECIMAL_PLACES: u32 = 10_000;

/// The most bits in the product of the runs' periods, for the exact sum of exponents.
pub const EXACT_SUM_BITS: u64 = 1_000_000;

/// The most work for the rounded sum of exponents: Σ min(γi, Bi)·Bi² over the terms, where Bi is
/// the number of bits asked for plus the bits of N/qi.
pub const ROUNDED_SUM_WORK: u64 = 1 << 50;

/// The most bytes in a file that describes a word.
pub const DESCRIPTION_BYTES: u64 = 1 << 26;

/// The most bytes in a file for `grammar:`. A printed rule has under 64 besides the long exponents, which
/// have a digit for more than three bits of a length. Memory is the nearer limit.
pub const GRAMMAR_BYTES: u64 = 64 * FILE_RULES as u64 + GRAMMAR_BITS / 3;

/// The most bytes that unpacking a file may keep: its dictionary, or a 7z archive from a pipe.
pub const UNPACKING_BYTES: u64 = 1 << 29;

/// The most bits in a whole number that comes up while a [`Real`](crate::Real) is multiplied out.
pub const REAL_BITS: u64 = 1 << 17;

/// The most work in multiplying out a [`Real`](crate::Real): each product of two terms counts 256
/// and its bits, and cancelling numbers of B bits counts B²/2^13.
pub const REAL_WORK: u64 = 1 << 22;

/// The most bits to which real numbers are bounded, shared among their roots, constants, logarithms
/// and exponentials.
pub const PRECISION_BITS: u64 = 1 << 19;

/// The most terms in which the period of a quadratic slope is looked for. A slope whose numbers have
/// more than 128 bits gets proportionally fewer.
pub const PERIOD_TERMS: u64 = 1 << 16;

/// The most bytes in a regular expression as it is written.
pub const REGEX_BYTES: usize = 1 << 20;

/// The most bytes in the automaton of a regular expression: in the nondeterministic one, and again
/// in the states of the deterministic one that the text reaches.
pub const AUTOMATON_BYTES: usize = 1 << 25;

/// The most bytes in the table of what that automaton does on each block of the text.
pub const TRACE_BYTES: u64 = 1 << 29;

/// The most rows that [`Rows::iter_from`](crate::Rows::iter_from) skips by making them.
pub const SKIPPED_ROWS: usize = 1 << 20;

/// The most rules in the grammar of a described text. A rule is a letter, a pair of rules or a power of one rule.
///
/// A text from a file has this limit, [`GAP_STEPS`], [`LEVEL_SYMBOLS`] and [`BWT_RUNS`] once more for each 2^18
/// of the file's rules.
pub const RULES: usize = 1 << 22;

/// The most rules in the grammar of a file. Memory is the nearer limit.
pub const FILE_RULES: usize = (1 << 31) - 1;

/// The most bits in the lengths of a grammar's rules, all together.
pub const GRAMMAR_BITS: u64 = 1 << 31;

/// The most steps in laying a grammar over itself, for the long gaps and the mismatches of one
/// pattern. A step counts once more for each 2,048 bits of the text's length.
pub const GAP_STEPS: u64 = 1 << 22;

/// The most letters compared in searching a grammar for a pattern that is written out.
pub const COMPARED_LETTERS: u64 = 1 << 35;

/// The most symbols visited in cutting a grammar into levels.
pub const LEVEL_SYMBOLS: u64 = 1 << 28;

/// The most runs in the BWT of a grammar's text, or of one of its levels. A run counts once more for
/// each 256 bits of the text's length.
pub const BWT_RUNS: u64 = 1 << 23;

/// The most steps in unlinking the sorted suffixes of a grammar's text, for its LZ77 parse, its Lyndon
/// factors or an entry of an array. This limit and the next hold once more for each 2^21 runs of the BWT.
pub const UNLINKING_STEPS: u64 = 1 << 28;

/// The most bytes in a table that those steps leave.
pub const UNLINKING_BYTES: u64 = 1 << 30;

/// The most classes of runs, of palindromes or of abelian sums in a grammar's text. A class is what one
/// rule adds to its parts, and counts once for each whole 256 bits of the text's length, and at least once.
pub const CLASSES: u64 = 1 << 22;

/// The most maximal repeats of a grammar's text that a count goes through, or a listing between two rows.
/// A count skips the periods of a run.
pub const MAXIMAL_REPEATS: u64 = 1 << 21;

/// How far an infinite word that is not Sturmian is read for an answer that may never come: to a
/// position with this many more bits than any number in the question.
pub const HORIZON_BITS: u64 = 1 << 11;

/// The most letters in a text for LZ-End or LZ78, which write it out.
pub const PARSED_LETTERS: u64 = 1 << 29;

/// The most letters in a text that is written out for its smallest attractors.
pub const ATTRACTOR_LETTERS: u64 = 1 << 24;

/// The most steps in finding a smallest attractor, in counting them all, or between two of a listing.
pub const ATTRACTOR_STEPS: u64 = 1 << 31;

/// The greatest K in `de-bruijn:K`.
pub const DE_BRUIJN_ORDER: u32 = 30;

/// The most letters in a generated text that is written out. A longer bound counts as this.
pub const CASE_LETTERS: u64 = 1 << 28;
