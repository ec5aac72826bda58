//! The one lazy iterator.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::{Duration, Instant};

use pyo3::prelude::*;
use sturmian::{BigUint, Endless};

use crate::error::{Failure, Result};
use crate::value::{Answer, Context, Unending, Value};

/// Items are made in batches that double up to this size, or until they take this long.
const LARGEST_BATCH: usize = 1024;
const BATCH_TIME: Duration = Duration::from_millis(5);

type Item = sturmian::Result<Value>;
type Count<I> = Box<dyn Fn(&I) -> Option<BigUint> + Send>;

/// Items that are made on demand, and their number, which is `None` if they have no end.
pub(crate) struct Lazy<I> {
    items: I,
    count: Count<I>,
}

/// Items of which each may be an error.
pub(crate) struct Fallible<I>(pub(crate) Lazy<I>);

impl<I> Lazy<I> {
    pub(crate) fn new(items: I, count: impl Fn() -> BigUint + Send + 'static) -> Lazy<I> {
        Lazy { items, count: Box::new(move |_| Some(count())) }
    }

    pub(crate) fn endless(items: I) -> Lazy<I> {
        Lazy { items, count: Box::new(|_| None) }
    }

    /// For a listing of about as many items as the word has terms.
    pub(crate) fn few(items: I) -> Lazy<I>
    where
        I: Iterator + Clone + Send + 'static,
    {
        Lazy::new(items.clone(), move || items.clone().count().into())
    }
}

trait Source: Send {
    fn next(&mut self, context: Context) -> Option<Item>;
    fn count(&self) -> Option<BigUint>;
}

impl<I: Iterator<Item: Answer> + Send> Source for Lazy<I> {
    fn next(&mut self, context: Context) -> Option<Item> {
        self.items.next().map(|item| Ok(item.into_value(context)))
    }

    fn count(&self) -> Option<BigUint> {
        (self.count)(&self.items)
    }
}

impl<T: Answer, I: Iterator<Item = sturmian::Result<T>> + Send> Source for Fallible<I> {
    fn next(&mut self, context: Context) -> Option<Item> {
        self.0.items.next().map(|item| Ok(item?.into_value(context)))
    }

    fn count(&self) -> Option<BigUint> {
        (self.0.count)(&self.0.items)
    }
}

impl<S: Source + 'static> Answer for S {
    fn into_value(self, context: Context) -> Value {
        let source = Arc::new(Mutex::new(self));
        let (ready, batch) = (VecDeque::new(), Some(1));
        Value::Listing(Box::new(Listing { source, context, ready, batch }))
    }
}

impl<T: Answer + 'static> Answer for sturmian::Listing<T> {
    fn into_value(self, context: Context) -> Value {
        let count = |items: &sturmian::Listing<T>| Some(items.total());
        Lazy { items: self, count: Box::new(count) }.into_value(context)
    }
}

impl<T: Answer + 'static> Answer for Endless<T> {
    fn into_value(self, context: Context) -> Value {
        Fallible(Lazy { items: self, count: Box::new(Endless::total) }).into_value(context)
    }
}

/// An iterator over items that may be too many to go through, and that can count them. It is true
/// while an item is left.
///
/// >>> periods = Word("1,10^18").periods()
/// >>> next(periods), next(periods), periods.count()
/// (2, 4, 1000000000000000001)
#[pyclass(module = "sturmian", generic)]
pub(crate) struct Listing {
    source: Arc<Mutex<dyn Source>>,
    context: Context,
    ready: VecDeque<Item>,
    /// The size of the next batch, unless one was lost to a signal.
    batch: Option<usize>,
}

fn interrupted() -> Failure {
    Failure::invalid("this listing was interrupted: ask for it again")
}

fn lock<'a>(
    source: &'a Mutex<dyn Source + 'static>,
) -> Result<MutexGuard<'a, dyn Source + 'static>> {
    source.lock().map_err(|_| interrupted())
}

impl Listing {
    /// Makes the next batch, if the last is spent.
    fn make_ready(&mut self, py: Python<'_>) -> Result<()> {
        if self.ready.is_empty() {
            py.check_signals()?;
            let size = self.batch.take().ok_or_else(interrupted)?;
            let (source, context) = (self.source.clone(), self.context);
            self.ready = context.effort.run(py, move || {
                let (mut source, start) = (lock(&source)?, Instant::now());
                let mut ready = VecDeque::with_capacity(size);
                while let Some(item) = source.next(context) {
                    ready.push_back(item);
                    let made = ready.len();
                    if made == size || made.is_power_of_two() && start.elapsed() > BATCH_TIME {
                        break;
                    }
                }
                Ok(ready)
            })?;
            self.batch = Some((2 * size).min(LARGEST_BATCH));
        }
        Ok(())
    }
}

#[pymethods]
impl Listing {
    fn __iter__(listing: Bound<'_, Listing>) -> Bound<'_, Listing> {
        listing
    }

    fn __next__(&mut self, py: Python<'_>) -> Result<Option<Value>> {
        self.make_ready(py)?;
        Ok(self.ready.pop_front().transpose()?)
    }

    fn __bool__(&mut self, py: Python<'_>) -> Result<bool> {
        self.make_ready(py)?;
        Ok(!self.ready.is_empty())
    }

    /// The number of items, those already taken included, or `math.inf`. It does not enumerate.
    ///
    /// >>> Word("fib:100").runs().count()
    /// 708449696358523830147
    fn count(&self, py: Python<'_>) -> Result<Value> {
        let (source, context) = (self.source.clone(), self.context);
        context.effort.run(py, move || Ok(Unending(lock(&source)?.count()).into_value(context)))
    }

    fn __repr__(&self) -> &'static str {
        "<sturmian.Listing: iterate over it, or ask for its count()>"
    }
}
