//! The limit on the classes that one query may make.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::CLASSES;

/// How many more classes there may be.
pub(crate) struct ClassBudget {
    what: &'static str,
    most: u64,
    left: u64,
}

impl ClassBudget {
    /// For `what` a text of this `length` has.
    pub(crate) fn new(what: &'static str, length: &BigUint) -> ClassBudget {
        let most = CLASSES / (length.bits() / 256).max(1);
        ClassBudget { what, most, left: most }
    }

    pub(crate) fn spend(&mut self, classes: impl ToPrimitive) -> Result<()> {
        let ClassBudget { what, most, left } = self;
        *left =
            classes.to_u64().and_then(|classes| left.checked_sub(classes)).ok_or_else(|| {
                Error::new(
                    ErrorKind::Limit,
                    format!("{what} pass the limit of {most} classes for a text of this length"),
                )
            })?;
        Ok(())
    }
}
