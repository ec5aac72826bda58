//! Any associative product over a text.

use num_bigint::BigUint;

use super::{Index, Window};
use crate::base::error::Result;
use crate::base::number::power;
use crate::circle::{Exchange, Monoid};

/// A product, with `None` as its identity.
struct Product<T, F> {
    product: F,
    values: std::marker::PhantomData<T>,
}

impl<T: Clone, F: FnMut(&T, &T) -> T> Monoid for Product<T, F> {
    type Item = Option<T>;

    fn identity(&self) -> Option<T> {
        None
    }

    fn join(&mut self, left: &Option<T>, right: &Option<T>) -> Result<Option<T>> {
        Ok(match (left, right) {
            (Some(left), Some(right)) => Some((self.product)(left, right)),
            _ => left.as_ref().or(right.as_ref()).cloned(),
        })
    }

    fn power(&mut self, item: &Option<T>, times: &BigUint) -> Result<Option<T>> {
        let item = item.as_ref().filter(|_| times.bits() > 0);
        Ok(item.map(|item| power(item, times, &mut self.product)))
    }
}

impl Window {
    /// The product of one value for each letter, in the order of the text, or `None` for the empty
    /// text. `product` must be associative.
    ///
    /// ```
    /// let word: sturmian::Window = "fib:1000[10^200..+8]".parse()?;
    /// let spelled = word.fold(b"a".to_vec(), b"b".to_vec(), |left, right| [&left[..], right].concat());
    /// assert_eq!(spelled, Some(word.letters().collect()));
    /// # Ok::<(), sturmian::Error>(())
    /// ```
    ///
    /// # Cost
    /// O(log L) products and big-integer operations.
    pub fn fold<T: Clone>(&self, a: T, b: T, product: impl FnMut(&T, &T) -> T) -> Option<T> {
        let (low, high) = (self.index().q().clone(), self.index().p().clone());
        let exchange = Exchange { low, high, low_factor: Some(a), high_factor: Some(b) };
        let product = &mut Product { product, values: std::marker::PhantomData };
        exchange
            .fold(product, self.ends().first.clone(), self.length().clone())
            .expect("no product fails")
    }
}

impl Index {
    /// [`Window::fold`] of the whole word.
    pub fn fold<T: Clone>(&self, a: T, b: T, product: impl FnMut(&T, &T) -> T) -> Option<T> {
        Window::from(self).fold(a, b, product)
    }
}
