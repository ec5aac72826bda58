//! Spans of bytes of one class, found and translated in bulk.

use std::hint::select_unpredictable;

use super::vectorized;

/// How many of the first bytes of `text` pass `test`, which should have no branch.
#[inline(always)]
pub(crate) fn span_by(text: &[u8], test: impl Fn(u8) -> bool) -> usize {
    let mut done = span_in_blocks::<64>(text, &test);
    done += span_in_blocks::<8>(&text[done..], &test);
    done + span_in_blocks::<1>(&text[done..], &test)
}

#[inline(always)]
fn span_in_blocks<const N: usize>(text: &[u8], test: &impl Fn(u8) -> bool) -> usize {
    let mut done = 0;
    for block in text.as_chunks::<N>().0 {
        // A fold over a whole block has no early exit, so it compiles to vector code.
        if block.iter().fold(0, |failed, &byte| failed | u8::from(!test(byte))) != 0 {
            break;
        }
        done += N;
    }
    done
}

/// Up to three bytes that a parser can take in bulk. Repeat one to have fewer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Symbols(pub(crate) [u8; 3]);

impl Symbols {
    /// How many of the first bytes of `text` are among the symbols.
    #[inline]
    pub(crate) fn span(self, text: &[u8]) -> usize {
        let Symbols([x, y, z]) = self;
        vectorized(
            #[inline(always)]
            || span_by(text, |byte| (byte == x) | (byte == y) | (byte == z)),
        )
    }

    /// Appends `text`, which has only these symbols, with each changed to its like in `to`.
    pub(crate) fn translate(self, text: &[u8], to: Symbols, output: &mut Vec<u8>) {
        let (Symbols([x, y, _]), Symbols([to_x, to_y, to_z])) = (self, to);
        let start = output.len();
        output.extend_from_slice(text);
        if self.0 != to.0 {
            for byte in &mut output[start..] {
                *byte = select_unpredictable(
                    *byte == x,
                    to_x,
                    select_unpredictable(*byte == y, to_y, to_z),
                );
            }
        }
    }
}
