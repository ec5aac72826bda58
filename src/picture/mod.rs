//! SVG pictures. The queries give every fact that they show; these modules only lay it out.

mod arcs;
mod circle;
mod label;
mod legend;
mod palette;
mod runs;
mod svg;

use self::arcs::Search;
use crate::base::alphabet::Alphabet;
use crate::base::error::Result;
use crate::sturmian::search::Pattern;
use crate::sturmian::word::{Index, Window};
use crate::text::Text;

impl Window {
    /// An SVG picture of the runs above the letters, in one colour for each period. Its look may
    /// change in any release.
    ///
    /// ```
    /// let word: sturmian::Window = "1,2,1,3,1".parse()?;
    /// assert!(word.draw_runs(Default::default())?.contains("19 runs in 33 letters"));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// That of listing the letters and the runs.
    ///
    /// # Errors
    /// If the text has more than 1,000 letters.
    pub fn draw_runs(&self, alphabet: Alphabet) -> Result<String> {
        runs::runs(&Text::from(self.clone()).with_spelling(&alphabet.into())?)
    }

    /// An SVG picture of the circle of the [canonical](Self::canonical) window, with the arcs of a
    /// `pattern` that is written in `alphabet`. Its look may change in any release.
    ///
    /// ```
    /// let word: sturmian::Window = "1,2,1,1,1".parse()?;
    /// assert!(word.draw_circle(Some("abab"), Default::default())?.contains("the arcs of abab"));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// That of [`find`](Self::find), and O(n) big-integer operations.
    ///
    /// # Errors
    /// If the pattern cannot be read or has more than 1,000 arcs.
    pub fn draw_circle(&self, pattern: Option<&str>, alphabet: Alphabet) -> Result<String> {
        let window = self.canonical();
        let search = |text: &str| -> Result<Search> {
            Ok(Search {
                hits: window.find(&Pattern::parse_in(text, alphabet)?)?,
                text: text.to_owned(),
            })
        };
        circle::circle(&window, pattern.map(search).transpose()?.as_ref(), alphabet)
    }
}

impl Index {
    /// [`Window::draw_runs`] of the whole word.
    pub fn draw_runs(&self, alphabet: Alphabet) -> Result<String> {
        Window::from(self).draw_runs(alphabet)
    }

    /// [`Window::draw_circle`] of the whole word.
    pub fn draw_circle(&self, pattern: Option<&str>, alphabet: Alphabet) -> Result<String> {
        Window::from(self).draw_circle(pattern, alphabet)
    }
}

impl Text {
    /// An SVG picture of the runs above the letters. See [`Window::draw_runs`].
    pub fn draw_runs(&self) -> Result<String> {
        runs::runs(self)
    }

    /// An SVG picture of the circle, with the arcs of a PATTERN. See [`Window::draw_circle`].
    pub fn draw_circle(&self, pattern: Option<&str>) -> Result<String> {
        self.window()?.draw_circle(pattern, self.pair())
    }
}
