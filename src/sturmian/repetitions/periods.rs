//! Periods, the shortest cover, and the exponents of suffixes.

use num_bigint::BigUint;
use num_traits::Zero;

use crate::base::listing::Listing;
use crate::base::number::{Fraction, Steps, excess, quotient_up};
use crate::sturmian::word::{BreakLevels, Breaks, Path, Window};

impl Window {
    /// The least period, or 0 for the empty text.
    ///
    /// ```
    /// assert_eq!("1,2,1,3,1".parse::<sturmian::Window>()?.period(), 26u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations, and O(1) in a whole standard word.
    pub fn period(&self) -> BigUint {
        match self.as_standard() {
            Some(index) => index.cdawg().path_count(),
            None if self.length().is_zero() => BigUint::ZERO,
            None => self.normal_form().period().clone(),
        }
    }

    /// The periods, from the least up to L. L less a period is the length of a border.
    ///
    /// ```
    /// let word: sturmian::Window = "fib:5".parse()?; // abaababaabaab
    /// assert_eq!(word.periods().collect::<Vec<_>>(), [8u32, 11, 13].map(sturmian::BigUint::from));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations to start, and O(1) a period.
    pub fn periods(&self) -> Listing<BigUint> {
        let (mut borders, length, text) =
            (self.replay(self.borders()), self.length().clone(), self.clone());
        let periods = (0..borders.count()).rev().flat_map(move |place| {
            let steps = borders.get(place).expect("it was counted").clone();
            Steps { first: &length - steps.last().unwrap_or_default(), ..steps }.values()
        });
        Listing::new(periods, move || text.borders().map(|steps| steps.count).sum())
    }

    /// The length of the shortest factor whose occurrences cover the text.
    ///
    /// ```
    /// let word: sturmian::Window = "fib:5".parse()?; // abaababaabaab
    /// assert_eq!(word.cover(), 5u32.into());
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn cover(&self) -> BigUint {
        let (period, mut path) = (self.period(), Path::new(self, &BigUint::ZERO).peekable());
        // The second border of a progression covers all the later ones.
        let mut borders = self.borders().flat_map(|steps| steps.values().take(2));
        // A border covers if it spans the longer of its two return times, or if only the shorter
        // one occurs, which is then the period.
        let covers = |border: &BigUint| {
            while path.next_if(|leg| &leg.unit * &leg.copies + &leg.start < *border).is_some() {}
            let Some(leg) = path.peek().filter(|_| !border.is_zero()) else { return false };
            let copies = quotient_up(border - &leg.start, &leg.unit);
            *border >= period || *border >= copies * &leg.unit + &leg.base
        };
        borders.find(covers).unwrap_or_else(|| self.length().clone())
    }

    /// The greatest exponent of a suffix: its length over its least period. The whole part is the
    /// text's curling number.
    ///
    /// ```
    /// let word: sturmian::Window = "fib:5".parse()?; // abaababaabaab
    /// assert_eq!(word.suffix_exponent().to_string(), "8/3"); // abaabaab
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(n) big-integer operations.
    pub fn suffix_exponent(&self) -> Fraction {
        let (mut best, mut its_period) = (self.length().min(&BigUint::ONE).clone(), BigUint::ONE);
        let mut offer = |length: BigUint, period: &BigUint| {
            if length > *period && &length * &its_period > &best * period {
                (best, its_period) = (length, period.clone());
            }
        };
        for Breaks { term, lengths, count, before, after, .. } in BreakLevels::new(self) {
            let unit = &lengths.high;
            if count.is_zero() {
                offer(self.length().clone(), unit);
                continue;
            }
            offer(&after + unit - 1u32, unit);
            // The least period t·qk + q(k−1) that reaches from the end across the last break.
            let multiple =
                quotient_up(excess(&(&after + 1u32), &lengths.low), unit).max(BigUint::ONE);
            if multiple < term {
                let period = multiple * unit + &lengths.low;
                let left = if count > BigUint::ONE {
                    period.clone()
                } else {
                    period.clone().min(before + 1u32)
                };
                offer(left + after + unit - 1u32, &period);
            }
        }
        Fraction::reduced(best, its_period)
    }
}
