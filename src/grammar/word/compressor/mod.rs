//! From explicit letters to a grammar.
//!
//! One pass cuts the letters into chunks by their content, and keeps each different chunk once. A long row of
//! chunks is cut in the same way. Then frequent pairs are replaced in what is kept, from the letters up, as in
//! Gagie et al., *Rpair: Rescaling RePair with Rsync*.

mod chunks;
mod pairs;

use super::{Builder, Grammar};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rules::{EMPTY, Id};
use chunks::Chunks;
use pairs::{BORDER, replace_pairs};

/// A row of more chunks than this is cut itself. That costs a few rules, and keeps the memory small.
const LONGEST_ROW: usize = 1 << 21;

/// A text with so few rules, and so many letters for each, is often morphic. Its levels then have still fewer.
const MORPHIC_RULES: usize = 1 << 14;
const MORPHIC_LETTERS_PER_RULE: usize = 1000;

/// The letters that are cut at a time.
const PIECE: usize = 1 << 15;

#[derive(Default)]
pub(crate) struct Compressor {
    letters: Chunks<u8>,
    /// Each cuts the row of the chunks below it.
    rows: Vec<Chunks<u32>>,
    /// The row of the highest chunks.
    top: Vec<u32>,
}

impl Compressor {
    pub(crate) fn push(&mut self, letters: &[u8]) -> Result<()> {
        for piece in letters.chunks(PIECE) {
            self.cut(piece, false)?;
            if self.top.len() > LONGEST_ROW {
                let mut chunks = Chunks::default();
                self.top = chunks.cut(&self.top, false)?;
                self.rows.push(chunks);
            }
        }
        Ok(())
    }

    fn cut(&mut self, letters: &[u8], is_last: bool) -> Result<()> {
        let row = self.letters.cut(letters, is_last)?;
        let row = self.rows.iter_mut().try_fold(row, |row, chunks| chunks.cut(&row, is_last))?;
        memory::extend(&mut self.top, &row)
    }

    /// The symbols that it keeps. The rest of the work is in proportion to them.
    pub(crate) fn size(&self) -> usize {
        self.letters.size() + self.rows.iter().map(Chunks::size).sum::<usize>() + self.top.len()
    }

    /// The letters that it has taken.
    #[cfg(feature = "files")]
    pub(crate) fn into_letters(mut self) -> Result<Vec<u8>> {
        self.cut(&[], true)?;
        let row = self.rows.iter().try_rfold(self.top, |row, chunks| chunks.expand(&row))?;
        self.letters.expand(&row)
    }

    pub(crate) fn finish(mut self) -> Result<Grammar> {
        self.cut(&[], true)?;
        let (Compressor { letters, rows, top }, mut builder) = (self, Builder::for_file(0)?);
        let (mut symbols, mut ids) = (memory::with_capacity(letters.size())?, [EMPTY; 256]);
        for chunk in letters.all() {
            for &letter in chunk {
                let id = &mut ids[usize::from(letter)];
                *id = if *id == EMPTY { builder.symbol(letter)? } else { *id };
                symbols.push(*id);
            }
            symbols.push(BORDER);
        }
        drop(letters);
        for chunks in rows {
            symbols = lift(symbols, || chunks.all(), &mut builder)?;
        }
        symbols = lift(symbols, || [&top[..]].into_iter(), &mut builder)?;
        drop(top);
        replace_pairs(&mut symbols, &mut builder)?;
        symbols.pop();
        let root = builder.join(symbols)?;
        let paired = Grammar::shallow(builder.finish(root));
        let is_morphic =
            paired.ids().len() * MORPHIC_LETTERS_PER_RULE <= paired.size(paired.root());
        let levelled =
            (is_morphic && paired.ids().len() <= MORPHIC_RULES).then(|| paired.clone().in_levels());
        Ok(levelled.filter(|levelled| levelled.ids().len() < paired.ids().len()).unwrap_or(paired))
    }
}

/// Makes rules of the `chunks` of one level, and writes the `rows` of the next one in those. Each chunk and each row
/// ends in a border. A chunk that is used once gets no rule, so that its ends may pair with its neighbours.
fn lift<'a, I: Iterator<Item = &'a [u32]>>(
    mut chunks: Vec<Id>,
    rows: impl Fn() -> I,
    builder: &mut Builder,
) -> Result<Vec<Id>> {
    replace_pairs(&mut chunks, builder)?;
    let mut bodies: Vec<&mut [Id]> = chunks.split_mut(|&symbol| symbol == BORDER).collect();
    let (mut uses, mut length) = (vec![0u8; bodies.len()], 0);
    for &chunk in rows().flatten() {
        uses[chunk as usize] = uses[chunk as usize].saturating_add(1);
        length += 1;
    }
    for (body, uses) in bodies.iter_mut().zip(uses) {
        if uses > 1 {
            body[0] = builder.join(body.to_vec())?;
            *body = &mut std::mem::take(body)[..1];
        }
        length += body.len();
    }
    let mut symbols = memory::with_capacity(length + rows().count())?;
    for row in rows() {
        symbols.extend(row.iter().flat_map(|&chunk| bodies[chunk as usize].iter()));
        symbols.push(BORDER);
    }
    Ok(symbols)
}
