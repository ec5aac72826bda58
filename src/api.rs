//! The public modules, whose paths do not depend on where their items are written.

#[cfg(feature = "files")]
pub mod input {
    //! Files as people have them. It needs the feature `files`.
    //!
    //! Every file takes one way in. It is unpacked if it is gzip, xz, zstd, bzip2 or 7z, and decoded if it has
    //! a byte-order mark. Then its layout is chosen from its first 64 kB. What is set aside or renamed
    //! comes with a [`Note`], and a doubt is an error.
    //!
    //! ```
    //! use sturmian::input::Source;
    //!
    //! let opened = Source::from_bytes("[-1, 1, -1, -1, 1]\n").read_text(None)?;
    //! assert_eq!(opened.text().description(), "1,1,1");
    //! assert_eq!(opened.notes()[0].to_string(), "is read with a for -1, b for 1");
    //! # Ok::<(), sturmian::Error>(())
    //! ```

    pub use crate::read::files::{Note, Source};
    #[doc(no_inline)]
    pub use crate::text::Opened;
}

pub mod compress {
    //! Compressed forms: the LZ77 parse, the lex-parse, the Lyndon factorization, grammars, attractors
    //! and the measures of repetitiveness.
    //!
    //! The queries are methods of [`Text`](crate::Text); start from
    //! [`lz77`](crate::Text::lz77).

    pub use crate::base::records::{BinaryGrammar, LyndonGroup, Lz77, Phrase};
}

pub mod repetitions {
    //! Repetitions: runs, their exponents and lengths, squares, cubes, periods and covers.
    //!
    //! A run is a factor of at least twice its least period that cannot be extended with that period
    //! in the text.
    //! Its exponent is its length over its period.
    //!
    //! The queries are methods of [`Text`](crate::Text); start from
    //! [`runs`](crate::Text::runs).

    pub use crate::base::records::{Family, Run};
}

pub mod search {
    //! Search: patterns, pattern files, and answers.
    //!
    //! Start from [`Text::find`](crate::Text::find), which takes a [`Pattern`] and gives
    //! [`Hits`](crate::Hits).

    pub use crate::base::records::Line;
    pub use crate::read::patterns::{PatternEntry, PatternReader, PlainRow};
    pub use crate::sturmian::search::{Pattern, Progression};
}

pub mod suffixes {
    //! Suffix order: the suffix array and its relatives, common extensions and the BWT.
    //!
    //! The letters sort as in their [`Spelling`](crate::Spelling); for another order, ask
    //! [`Text::with_order`](crate::Text::with_order). An array has no sentinel unless one is asked for, and
    //! a suffix sorts before any longer one that it begins.
    //!
    //! The queries are methods of [`Text`](crate::Text); start from [`sa`](crate::Text::sa).

    pub use crate::base::records::{Array, BwtRun, BwtSample, Sentinel};
}

pub mod subwords {
    //! Subwords: the cdawg, special factors, first occurrences, maximal suffixes and Ostrowski
    //! numeration, after Baturo, Piątkowski and Rytter, *Usefulness of Directed Acyclic Subword Graphs
    //! in Problems Related to Standard Sturmian Words*.
    //!
    //! The basic subword yk is the reverse of xk.
    //!
    //! Palindromes, bispecial factors, return words, Rauzy graphs, abelian classes, absent words and
    //! unique factors are here too.
    //!
    //! Start from [`Text::factors`](crate::Text::factors). The graphs and the numeration are defined
    //! by γ, so they need a standard word: see [`cdawg`](crate::Index::cdawg).

    pub use crate::base::records::{
        AbelianClass, AbsentWord, Grammar, Power, RauzyEdge, Span, Subword,
    };
    pub use crate::sturmian::numeration::{Digits, Numeration, Transition};
    pub use crate::sturmian::subwords::{Cdawg, Edge, Locus};
    #[doc(no_inline)]
    pub use crate::text::Factor;
}
