//! What a text is made from: its description, its subword graph and its numeration.

use num_bigint::BigUint;

use super::kind::Kind;
use super::{Cell, Field, Natural, Rows, Text};
use crate::base::error::Result;
use crate::sturmian::numeration::{Digits, Numeration, Transition};
use crate::sturmian::subwords::{Cdawg, Edge};
use crate::sturmian::word::{Index, Window};

/// What the command `sturm info` prints of a text.
#[derive(Clone, Debug)]
pub struct Info {
    directive: String,
    rest: Rest,
}

#[derive(Clone, Debug)]
enum Rest {
    Window(Window),
    Slope(String),
}

impl Info {
    /// The fields, which depend on the kind of text. Every kind has `length`.
    pub fn fields(&self) -> Vec<Field<'_>> {
        let field = |name, cell| Field { name, cell };
        let mut fields = vec![field("directive", Cell::Text(&self.directive))];
        match &self.rest {
            Rest::Slope(slope) => {
                fields.extend([field("slope", Cell::Text(slope)), field("length", Cell::Infinite)])
            }
            Rest::Window(window) => fields.extend([
                field("length", window.length().into()),
                field("N", window.index().length().into()),
                field("p", window.index().p().into()),
                field("q", window.index().q().into()),
                field("r", window.index().r().into()),
                field("delta", window.index().delta().into()),
            ]),
        }
        fields
    }
}

impl Text {
    /// A WORD that stands for it. It is what the text prints as, with equal terms in a row joined.
    ///
    /// ```
    /// assert_eq!("fib:9[2..9]".parse::<sturmian::Text>()?.description(), "1x9[2..9]");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    pub fn description(&self) -> String {
        let full = self.to_string();
        let terms = match &self.kind {
            Kind::Finite(window) if !window.index().directive().is_empty() => {
                window.index().directive()
            }
            _ => return full,
        };
        let row = |row: &[BigUint]| match row.len() {
            count @ ..4 => vec![row[0].to_string(); count].join(","),
            count => format!("{}x{count}", row[0]),
        };
        let rows: Vec<String> = terms.chunk_by(BigUint::eq).map(row).collect();
        rows.join(",") + full.find(['[', '@']).map_or("", |start| &full[start..])
    }

    /// Its directive sequence and length, and the five numbers of its index. An infinite word has its
    /// slope in place of those five.
    pub fn info(&self) -> Result<Info> {
        Ok(match &self.kind {
            Kind::Finite(window) => {
                Info { directive: window.index().to_string(), rest: Rest::Window(window.clone()) }
            }
            Kind::Infinite(own) => {
                let rest = Rest::Slope(own.word.slope()?.to_string());
                Info { directive: own.word.directive_text(), rest }
            }
        })
    }

    /// The edges of the compacted subword graph of a standard word. See [`Index::cdawg`], which also
    /// counts its nodes and follows its paths.
    pub fn cdawg_edges(&self) -> Result<Rows<Edge>> {
        Ok(Rows::finite(self.to_standard()?.cdawg(), Cdawg::edges, Cdawg::edge_count))
    }

    /// The edges of the graph that is not compacted. See [`Cdawg::dawg_edges`].
    pub fn dawg_edges(&self) -> Result<Rows<Edge>> {
        Ok(Rows::finite(self.to_standard()?.cdawg(), Cdawg::dawg_edges, Cdawg::dawg_edge_count))
    }

    /// The digits of `value` in the numeration of a standard word, or of an infinite characteristic
    /// word.
    ///
    /// ```
    /// use sturmian::{Text, subwords::Numeration};
    ///
    /// let digits = "fib".parse::<Text>()?.ostrowski_digits(12u32, Numeration::Ostrowski)?;
    /// assert_eq!(digits.to_string(), "1,0,1,0,1");
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// See [`Index::ostrowski_digits`].
    pub fn ostrowski_digits(&self, value: impl Natural, numeration: Numeration) -> Result<Digits> {
        let value = value.into_big();
        self.numeration_base(0, &value + 1u32)?.ostrowski_digits(value, numeration)
    }

    /// The number that such `digits` stand for. See [`Index::ostrowski_value`].
    pub fn ostrowski_value(&self, digits: &Digits, numeration: Numeration) -> Result<BigUint> {
        let base = self.numeration_base(digits.as_slice().len(), BigUint::ZERO)?;
        base.ostrowski_value(digits, numeration)
    }

    /// The standard word that is the text, or that starts it with so many terms and letters.
    fn numeration_base(&self, terms: usize, length: BigUint) -> Result<Index> {
        match &self.kind {
            Kind::Finite(window) => window.to_standard(),
            Kind::Infinite(own) => own.word.standard_prefix(terms, length),
        }
    }

    /// The automaton of a standard word's dual representations. See [`Index::ostrowski_automaton`].
    pub fn ostrowski_automaton(&self) -> Result<Rows<Transition>> {
        let index = self.to_standard()?;
        Ok(Rows::finite(index, Index::ostrowski_automaton, Index::ostrowski_transition_count))
    }
}
