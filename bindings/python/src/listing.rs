//! The one lazy iterator.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use pyo3::prelude::*;
use sturmian::{Count, Rows};

use crate::error::{Failure, Result};
use crate::value::{Answer, Context, Value};

/// Items are made in batches that double up to this size, or until they take this long.
const LARGEST_BATCH: usize = 1024;
const BATCH_TIME: Duration = Duration::from_millis(5);

type Item = sturmian::Result<Value>;
type Items = Box<dyn Iterator<Item = Item> + Send>;

/// Rows of any type.
trait Source: Send + Sync {
    fn items(&self, context: Context) -> Items;
    fn count(&self) -> sturmian::Result<Count>;
}

impl<T: Answer + Send + 'static> Source for Rows<T> {
    fn items(&self, context: Context) -> Items {
        Box::new(self.iter().map(move |row| Ok(row?.into_value(context))))
    }

    fn count(&self) -> sturmian::Result<Count> {
        Rows::count(self)
    }
}

impl<T: Answer + Send + 'static> Answer for Rows<T> {
    fn into_value(self, context: Context) -> Value {
        let (source, items, ready) = (Arc::new(self), Arc::default(), VecDeque::new());
        Value::instance(Listing { source, items, context, ready, batch: Some(1) })
    }
}

/// All of a few rows, for a list.
pub(crate) fn all<T>(rows: sturmian::Result<Rows<T>>) -> sturmian::Result<Vec<T>> {
    rows?.iter().collect()
}

/// An iterator over items that may be too many to go through, and that can count them. It is true
/// while an item is left.
///
/// >>> periods = Word("1,10^18").periods()
/// >>> next(periods), next(periods), periods.count()
/// (2, 4, 1000000000000000001)
#[pyclass(module = "sturmian", generic)]
pub(crate) struct Listing {
    source: Arc<dyn Source>,
    /// Those that have not been made, once one has.
    items: Arc<Mutex<Option<Items>>>,
    context: Context,
    ready: VecDeque<Item>,
    /// The size of the next batch, unless one was lost to a signal.
    batch: Option<usize>,
}

fn interrupted() -> Failure {
    Failure::invalid("this listing was interrupted: ask for it again")
}

impl Listing {
    /// Makes the next batch, if the last is spent.
    fn make_ready(&mut self, py: Python<'_>) -> Result<()> {
        if self.ready.is_empty() {
            py.check_signals()?;
            let size = self.batch.take().ok_or_else(interrupted)?;
            let (source, items, context) = (self.source.clone(), self.items.clone(), self.context);
            self.ready = context.effort.run(py, move || {
                let (mut items, start) = (items.lock().map_err(|_| interrupted())?, Instant::now());
                let mut ready = VecDeque::with_capacity(size);
                for item in items.get_or_insert_with(|| source.items(context)) {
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
        self.context.ask(py, &self.source, |source| Ok(source.count()?))
    }

    fn __repr__(&self) -> &'static str {
        "<sturmian.Listing: iterate over it, or ask for its count()>"
    }
}
