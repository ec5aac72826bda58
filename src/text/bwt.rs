//! The Burrows–Wheeler transforms.

use std::sync::Arc;

use super::tables::Sorter;
use super::{Rows, Text};
use crate::base::error::Result;
use crate::base::records::{BwtRun, BwtSample, Symbol};
use crate::grammar::suffixes::Sorting;
use crate::sturmian::suffixes::BwtRuns;
use crate::sturmian::word::Window;

fn samples(sorting: &Sorting) -> Rows<BwtSample> {
    let runs = |sorting: &Sorting| {
        let sorting = sorting.clone();
        (0..sorting.run_count()).map(move |place| sorting.run(place))
    };
    Rows::finite(sorting.clone(), runs, |sorting| sorting.run_count().into())
}

impl Text {
    /// The runs of the Burrows–Wheeler transform of the text and a final `$`, which is least. The empty
    /// text has none. It [sorts the suffixes](Text#errors-and-costs). See [`Window::bwt`].
    ///
    /// ```
    /// let text: sturmian::Text = "thue-morse:28".parse()?;
    /// assert_eq!(text.bwt()?.count()?, 82u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn bwt(&self) -> Result<Rows<BwtRun>> {
        Ok(match self.sorter()? {
            Sorter::Sturmian(window) => self.in_own_letters(window.bwt()),
            Sorter::Grammar(sorting) => {
                samples(sorting).map(|run| BwtRun { symbol: run.symbol, length: run.length })
            }
        })
    }

    /// The same runs, with the suffix array at each one's first and last row. See
    /// [`Window::bwt_samples`].
    pub fn bwt_samples(&self) -> Result<Rows<BwtSample>> {
        Ok(match self.sorter()? {
            Sorter::Sturmian(window) => {
                let name = self.symbol_namer();
                let rows = Rows::listed(window.clone(), Window::bwt_samples);
                rows.map(move |run| BwtSample { symbol: name(run.symbol), ..run })
            }
            Sorter::Grammar(sorting) => samples(sorting),
        })
    }

    /// The runs of the last letters of any finite text's sorted rotations, with no sentinel.
    ///
    /// ```
    /// let text: sturmian::Text = "word:banana".parse()?;
    /// let heads = |runs: sturmian::Rows<sturmian::suffixes::BwtRun>| {
    ///     runs.iter().map(|run| Ok(run?.letter())).collect::<sturmian::Result<Vec<u8>>>()
    /// };
    /// assert_eq!(heads(text.cyclic_bwt()?)?, b"nba"); // nnbaaa
    /// assert_eq!(heads(text.bijective_bwt()?)?, b"anba"); // annbaa
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// That of [`Window::cyclic_bwt`] where that answers. Else each call costs as much as
    /// [sorting the suffixes](Text#errors-and-costs) of a grammar, and has its limits.
    pub fn cyclic_bwt(&self) -> Result<Rows<BwtRun>> {
        if self.is_sturmian()
            && let Ok(runs) = self.sorted()?.cyclic_bwt()
        {
            return Ok(self.in_own_letters(runs));
        }
        Ok(Rows::kept(Arc::from(self.as_grammar()?.cyclic_bwt(&self.order())?)))
    }

    /// The runs of the transform of Gil and Scott, *A Bijective String Sorting Transform*: the last
    /// letters of the rotations of all the Lyndon factors, sorted as their infinite powers.
    ///
    /// # Cost
    /// That of [`lyndon`](Self::lyndon), and as much as [sorting the suffixes](Text#errors-and-costs) of
    /// a grammar, with its limits.
    pub fn bijective_bwt(&self) -> Result<Rows<BwtRun>> {
        let (grammar, groups) = (self.as_grammar()?, self.lyndon()?.iter());
        Ok(Rows::kept(Arc::from(grammar.bijective_bwt(groups, &self.order())?)))
    }

    /// The text's symbol for one of the Sturmian engine's.
    fn symbol_namer(&self) -> impl Fn(Symbol) -> Symbol + Clone + use<> {
        let name = self.namer(self.is_reordered());
        move |symbol| match symbol {
            Symbol::Letter(letter) => Symbol::Letter(name(letter)),
            Symbol::Sentinel => symbol,
        }
    }

    fn in_own_letters(&self, runs: BwtRuns) -> Rows<BwtRun> {
        let name = self.symbol_namer();
        Rows::few(runs.map(move |run| BwtRun { symbol: name(run.symbol), ..run }))
    }
}
