//! A tree of marks without its numbers. Together those take bits quadratic in the bits of the length, and
//! a count needs only a few of them at a time.

use num_bigint::BigUint;

use super::{Block, Marks};
use crate::base::stop::checkpoint;

/// A number, 0 or 1, or the sum of two earlier ones.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Sum {
    Bit(bool),
    Of([u32; 2]),
}

#[derive(Debug, Default)]
pub(crate) struct Shape {
    pub(crate) lengths: Vec<Sum>,
    /// For each block, the number of its marks. The last is the whole text.
    pub(crate) counts: Vec<Sum>,
    /// For each block, where its number of places stands among the lengths.
    pub(crate) length_of: Vec<u32>,
}

impl Sum {
    fn parts(self) -> Option<[u32; 2]> {
        if let Sum::Of(parts) = self { Some(parts) } else { None }
    }

    fn value(self, earlier: &[BigUint]) -> BigUint {
        checkpoint();
        match self {
            Sum::Bit(bit) => u32::from(bit).into(),
            Sum::Of([left, right]) => &earlier[left as usize] + &earlier[right as usize],
        }
    }
}

fn values(sums: &[Sum]) -> Vec<BigUint> {
    let mut values = Vec::with_capacity(sums.len());
    sums.iter().for_each(|sum| values.push(sum.value(&values)));
    values
}

impl Shape {
    /// The number of marks. Each block's is dropped after its last use.
    pub(super) fn count(&self) -> BigUint {
        let mut last_use = vec![0; self.counts.len()];
        for (place, sum) in self.counts.iter().enumerate() {
            sum.parts().into_iter().flatten().for_each(|part| last_use[part as usize] = place);
        }
        let mut counts = Vec::with_capacity(self.counts.len());
        for (place, sum) in self.counts.iter().enumerate() {
            counts.push(sum.value(&counts));
            let spent =
                sum.parts().into_iter().flatten().filter(|&part| last_use[part as usize] == place);
            spent.for_each(|part| counts[part as usize] = BigUint::ZERO);
        }
        counts.pop().unwrap_or_default()
    }

    pub(super) fn to_marks(&self) -> Marks {
        let blocks = values(&self.counts).into_iter().zip(&self.counts).zip(&self.length_of);
        let blocks =
            blocks.map(|((count, sum), &length)| Block { length, parts: sum.parts(), count });
        Marks { blocks: blocks.collect(), lengths: values(&self.lengths) }
    }
}
