//! The recurrence as a straight-line program.

use num_traits::Zero;

use crate::word::Index;

/// A grammar for the word in which every rule joins two symbols.
///
/// Symbol 0 is `a`, symbol 1 is `b`, and symbol i + 2 is rule i, as in Navarro's RePair. A rule uses
/// only earlier symbols, and every symbol fits an `i32`.
///
/// ```
/// let grammar = "1,1,1".parse::<sturmian::Index>()?.binary_grammar();
/// assert_eq!(grammar.rules(), [[0, 1], [2, 0], [3, 2]]); // ab, aba, abaab
/// assert_eq!(grammar.start(), 4);
/// # Ok::<(), sturmian::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BinaryGrammar {
    rules: Vec<[u32; 2]>,
    start: u32,
}

impl BinaryGrammar {
    /// The left and the right symbol of each rule.
    pub fn rules(&self) -> &[[u32; 2]] {
        &self.rules
    }

    /// The symbol that spells the word.
    pub fn start(&self) -> u32 {
        self.start
    }
}

impl Index {
    /// The word's [`BinaryGrammar`].
    ///
    /// # Cost
    /// A term γk takes at most 2·log₂ γk + 1 rules.
    pub fn binary_grammar(&self) -> BinaryGrammar {
        let mut rules = Vec::new();
        let mut join = |left: u32, right: u32| {
            rules.push([left, right]);
            rules.len() as u32 + 1
        };
        let (mut word, mut previous) = (0, 1);
        for term in self.directive() {
            let mut next = previous;
            if !term.is_zero() {
                let mut power = word;
                for bit in (0..term.bits() - 1).rev() {
                    power = join(power, power);
                    if term.bit(bit) {
                        power = join(power, word);
                    }
                }
                next = join(power, previous);
            }
            (word, previous) = (next, word);
        }
        BinaryGrammar { rules, start: word }
    }
}
