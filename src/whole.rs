//! The queries of a [`Window`], asked of a whole standard word.
//!
//! A query is written and documented once, on `Window`. One line here gives it to [`Index`].

use std::ops::RangeBounds;

use num_bigint::BigUint;

use crate::error::Result;
use crate::search::{self, Occurrences, Pattern};
use crate::word::{Index, Letters, Window};

/// A line that ends in `= function` calls what the window's method calls, without making a window.
macro_rules! ask_the_window {
    ($(
        fn $name:ident $(<$generic:ident>)? ($($argument:ident: $type:ty),*) -> $answer:ty
        $(= $function:path)?;
    )*) => {
        impl Index {$(
            #[doc = concat!("[`Window::", stringify!($name), "`] of the whole word.")]
            #[inline]
            pub fn $name $(<$generic: Into<BigUint> + Clone>)? (
                &self,
                $($argument: $type),*
            ) -> $answer {
                ask_the_window!(self.$name($($argument),*) $($function)?)
            }
        )*}
    };
    ($index:ident.$name:ident($($argument:ident),*)) => {
        Window::from($index).$name($($argument),*)
    };
    ($index:ident.$name:ident($($argument:ident),*) $function:path) => {
        $function($index, $($argument),*)
    };
}

ask_the_window! {
    fn slice<T>(range: impl RangeBounds<T>) -> Result<Window>;
    fn shift(position: impl Into<BigUint>) -> Result<Window>;
    fn reverse() -> Window;
    fn swap() -> Window;
    fn letter(position: impl Into<BigUint>) -> Result<u8>;
    fn letters() -> Letters;

    fn find(pattern: &Pattern) -> Result<Occurrences> = search::find;
    fn count(pattern: &Pattern) -> Result<BigUint> = search::count;
    fn find_exact(pattern: &[u8]) -> Result<Occurrences> = search::find_exact;
    fn count_exact(pattern: &[u8]) -> BigUint = search::count_exact;
}
