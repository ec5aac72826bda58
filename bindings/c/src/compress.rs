//! The runs of the BWT and the LZ77 parse.

use sturmian::compress;
use sturmian::suffixes::BwtSample;

use crate::pointers::{Out, given, room, store};
use crate::status::{Status, guard, narrow};
use crate::word::Word;

/// `STURM_SENTINEL`.
const SENTINEL: i64 = -1;

/// `STURM_NO_SOURCE`. A source is less than its phrase's start, so none has this value.
const NO_SOURCE: u64 = u64::MAX;

/// `sturm_bwt_run`.
#[repr(C)]
struct BwtRun {
    letter: i64,
    length: u64,
    first: u64,
    last: u64,
}

/// `sturm_phrase`.
#[repr(C)]
struct Phrase {
    start: u64,
    length: u64,
    source: u64,
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_bwt_runs(
    word: Option<&Word>,
    capacity: usize,
    out: *mut BwtRun,
    written: Out<usize>,
) -> Status {
    guard(|| {
        let (written, word) = (given(written, "written")?.write(0), given(word, "word")?);
        // SAFETY: the header asks for room for `capacity` runs.
        let out = unsafe { room(out, capacity, "out") }?;
        let convert = |run: BwtSample| {
            Ok(BwtRun {
                letter: match run.letter() {
                    b'$' => SENTINEL,
                    letter => word.spell(letter).into(),
                },
                length: narrow(run.length(), "a run's length")?,
                first: narrow(run.first(), "a sample")?,
                last: narrow(run.last(), "a sample")?,
            })
        };
        store(&word.text.bwt_samples()?, convert, out, written)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sturm_lz77(
    word: Option<&Word>,
    capacity: usize,
    out: *mut Phrase,
    written: Out<usize>,
) -> Status {
    guard(|| {
        let (written, word) = (given(written, "written")?.write(0), given(word, "word")?);
        // SAFETY: the header asks for room for `capacity` phrases.
        let out = unsafe { room(out, capacity, "out") }?;
        let convert = |phrase: compress::Phrase| {
            Ok(Phrase {
                start: narrow(phrase.start(), "a phrase's start")?,
                length: narrow(phrase.length(), "a phrase's length")?,
                source: phrase.source().map_or(Ok(NO_SOURCE), |at| narrow(at, "a source"))?,
            })
        };
        store(&word.text.lz77()?, convert, out, written)
    })
}
