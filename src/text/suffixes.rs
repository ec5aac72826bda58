//! Single entries of the arrays, common extensions, and the Burrows–Wheeler transforms.

use num_bigint::BigUint;

use super::engines::Work;
use super::{Count, Natural, Rows, Text};
use crate::base::error::Result;
use crate::base::number::checked_below;
use crate::base::records::{Array, BwtRun, BwtSample};
use crate::sturmian::engine::Circle;

impl Text {
    /// The start of the suffix of a `rank`. It [sorts the suffixes and unlinks them](Text#errors-and-costs).
    ///
    /// ```
    /// for word in ["fib:1000", "thue-morse:100"] {
    ///     let text: sturmian::Text = word.parse()?;
    ///     let rank = sturmian::parse_number("10^30")?;
    ///     assert_eq!(text.isa(text.sa(&rank)?)?, rank);
    /// }
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(1) in a whole standard word that ends in `a`. In a grammar, a few operations for each level, and h·r at worst.
    pub fn sa(&self, rank: impl Natural) -> Result<BigUint> {
        self.entry(Array::Sa, "rank", rank.into_big())
    }

    /// The rank of the suffix at a `position`, at the cost of [`sa`](Self::sa).
    pub fn isa(&self, position: impl Natural) -> Result<BigUint> {
        self.entry(Array::Isa, "position", position.into_big())
    }

    /// The length of the common prefix of the suffix of a `rank` and the one before it, at the cost of
    /// [`sa`](Self::sa).
    pub fn lcp(&self, rank: impl Natural) -> Result<BigUint> {
        self.entry(Array::Lcp, "rank", rank.into_big())
    }

    /// The same for the suffix at a `position`. It [sorts the suffixes](Text#errors-and-costs).
    ///
    /// ```
    /// let text: sturmian::Text = "word:banana".parse()?; // anana comes after ana
    /// assert_eq!([text.plcp(1u32)?, text.phi(1u32)?], [3u32, 3].map(Into::into));
    /// assert_eq!([text.lpf(1u32)?, text.lpf(3u32)?], [0u32, 3].map(Into::into));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn plcp(&self, position: impl Natural) -> Result<BigUint> {
        self.entry(Array::Plcp, "position", position.into_big())
    }

    /// φ: the start of the suffix that sorts just before the one at a `position`, or the text's length if
    /// there is none. It [sorts the suffixes](Text#errors-and-costs).
    pub fn phi(&self, position: impl Natural) -> Result<BigUint> {
        self.entry(Array::Phi, "position", position.into_big())
    }

    /// The length of the longest factor at a `position` that also starts earlier. It
    /// [sorts the suffixes and unlinks them](Text#errors-and-costs).
    pub fn lpf(&self, position: impl Natural) -> Result<BigUint> {
        self.entry(Array::Lpf, "position", position.into_big())
    }

    /// An error calls the `index` by this `name`.
    fn entry(&self, array: Array, name: &str, index: BigUint) -> Result<BigUint> {
        self.engine_for(Work::Sorting)?
            .entry(array, checked_below(name, index, self.finite_length()?)?)
    }

    /// The length of the common prefix of the suffixes at two positions. It takes any text, and that may be
    /// infinite. A grammar mostly costs its depth, and at worst O(g log L) once.
    pub fn lce(&self, first: impl Natural, second: impl Natural) -> Result<Count> {
        self.source_as_held()?.lce(first.into_big(), second.into_big())
    }

    /// The runs of the Burrows–Wheeler transform of the text and a final `$`, which is least. The empty
    /// text has none. It [sorts the suffixes](Text#errors-and-costs).
    ///
    /// ```
    /// let text: sturmian::Text = "thue-morse:28".parse()?;
    /// assert_eq!(text.bwt()?.count()?, 82u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn bwt(&self) -> Result<Rows<BwtRun>> {
        self.engine_for(Work::Sorting)?.bwt()
    }

    /// The same runs, with the suffix array at each one's first and last row. In a Sturmian text
    /// each costs O(n).
    pub fn bwt_samples(&self) -> Result<Rows<BwtSample>> {
        self.engine_for(Work::Sorting)?.bwt_samples()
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
    /// O(n) for a cyclic shift of a standard word, or a power of one. Else each call costs as much as
    /// [sorting the suffixes](Text#errors-and-costs) of a grammar, and has its limits.
    pub fn cyclic_bwt(&self) -> Result<Rows<BwtRun>> {
        self.circle().and_then(Circle::cyclic_bwt).map_or_else(|| self.general()?.cyclic_bwt(), Ok)
    }

    /// The runs of the transform of Gil and Scott, *A Bijective String Sorting Transform*: the last
    /// letters of the rotations of all the Lyndon factors, sorted as their infinite powers.
    ///
    /// # Cost
    /// That of [`lyndon`](Self::lyndon), and as much as [sorting the suffixes](Text#errors-and-costs) of
    /// a grammar, with its limits.
    pub fn bijective_bwt(&self) -> Result<Rows<BwtRun>> {
        self.general()?.bijective_bwt(&self.lyndon()?)
    }
}
