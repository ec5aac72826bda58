//! A place in which a word keeps something that a higher layer has worked out about it.

use std::any::{Any, TypeId};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::OnceLock;

/// What a memo can hold: what leaves a word free to cross threads and panics.
pub(crate) trait Kept: Any + Send + Sync + UnwindSafe + RefUnwindSafe {}

impl<T: Any + Send + Sync + UnwindSafe + RefUnwindSafe> Kept for T {}

/// One value, made when first needed. Only its maker knows its type, so a word imports nothing
/// from the layers that keep their tables in it.
#[derive(Default)]
pub(crate) struct Memo(OnceLock<Entry>);

struct Entry {
    /// That of `value`. `dyn Any` would give it by a call, which costs as much as a short search.
    type_id: TypeId,
    value: Box<dyn Kept>,
}

impl Entry {
    #[inline]
    fn value<T: Kept>(&self) -> Option<&T> {
        let value = std::ptr::from_ref(&*self.value).cast::<T>();
        // SAFETY: `type_id` was taken from the value's own type, so the value is a `T`.
        (self.type_id == TypeId::of::<T>()).then(|| unsafe { &*value })
    }
}

impl Memo {
    /// The value, if it has been made.
    #[inline]
    pub(crate) fn get<T: Kept>(&self) -> Option<&T> {
        self.0.get()?.value()
    }

    #[inline]
    pub(crate) fn get_or_init<T: Kept>(&self, make: impl FnOnce() -> T) -> &T {
        let entry = || Entry { type_id: TypeId::of::<T>(), value: Box::new(make()) };
        self.0.get_or_init(entry).value().expect("each memo has one maker")
    }
}
