//! The queries of a [`Window`], asked of a whole standard word.
//!
//! A query is written and documented once, on `Window`. One line here gives it to [`Index`].

use std::ops::RangeBounds;

use num_bigint::BigUint;

use crate::error::Result;
use crate::word::{Index, Letters, Window};

macro_rules! ask_the_window {
    ($(fn $name:ident $(<$generic:ident>)? ($($argument:ident: $type:ty),*) -> $answer:ty;)*) => {
        impl Index {$(
            #[doc = concat!("[`Window::", stringify!($name), "`] of the whole word.")]
            #[inline]
            pub fn $name $(<$generic: Into<BigUint> + Clone>)? (
                &self,
                $($argument: $type),*
            ) -> $answer {
                Window::from(self).$name($($argument),*)
            }
        )*}
    };
}

ask_the_window! {
    fn slice<T>(range: impl RangeBounds<T>) -> Result<Window>;
    fn shift(position: impl Into<BigUint>) -> Result<Window>;
    fn letter(position: impl Into<BigUint>) -> Result<u8>;
    fn letters() -> Letters;
}
