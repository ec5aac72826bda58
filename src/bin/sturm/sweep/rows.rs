//! Running the command for one row, and for many on two cores.

use std::ffi::OsString;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::sync::{Arc, Mutex};
use std::thread::Builder;
use std::time::{Duration, Instant};

use clap::{ArgMatches, Command, FromArgMatches};
use sturmian::internal::Scope;

use super::ranges::{Point, at};
use crate::cmd::Cli;
use crate::input::rows::LISTED;
use crate::outcome::{Failure, Result, Status, excerpt};
use crate::output::{Entry, Output, Shown};
use crate::usage;

/// Rows are handed over in batches that grow until one takes this long.
const BATCH_TIME: Duration = Duration::from_millis(2);

/// The batches that may wait for an earlier one.
const AHEAD: usize = 16;

const STACK_BYTES: usize = 8 << 20;

/// What a row is of.
#[derive(Clone)]
pub(super) struct Case {
    pub(super) word: Option<String>,
    pub(super) point: Point,
}

pub(super) struct Row {
    pub(super) case: Case,
    pub(super) entries: Vec<Entry>,
    pub(super) status: Status,
    /// A bit for each variable that it named, and the most bits in a number or a length that it read.
    pub(super) used: u64,
    pub(super) widest: u64,
}

impl Case {
    /// As a message names it.
    pub(super) fn name(&self) -> String {
        let values = self
            .point
            .iter()
            .map(|(name, value)| format!("{name}={}", excerpt(&value.to_string())));
        Vec::from_iter(self.word.iter().map(|word| excerpt(word)).chain(values)).join(", ")
    }
}

#[derive(Clone)]
pub(super) struct Runner {
    pub(super) arguments: Vec<OsString>,
    pub(super) command: Command,
    /// The parsed arguments, if no variable stands in a number that clap reads.
    pub(super) fixed: Option<ArgMatches>,
    pub(super) scope: Scope,
}

/// One count for each of several patterns gets a column of its own.
fn with_numbered_counts(entries: Vec<Entry>) -> Vec<Entry> {
    let (mut number, mut kept) = (String::new(), Vec::new());
    for Entry { name, shown } in entries {
        match shown {
            Shown::Number(digits) if name == "pattern" => number = format!("-{digits}"),
            shown => kept.push(Entry { name: name + &number, shown }),
        }
    }
    kept
}

impl Runner {
    fn answer(&mut self) -> Result<(Vec<Entry>, Status)> {
        let parsed = match self.fixed {
            Some(_) => None,
            None => Some(
                self.command.try_get_matches_from_mut(&self.arguments).map_err(usage::failure)?,
            ),
        };
        let matches = parsed.as_ref().or(self.fixed.as_ref()).expect("one of the two is there");
        let mut cli = Cli::from_arg_matches(matches).map_err(Failure::new)?;
        if cli.common.formula {
            cli.make_exact();
        }
        let mut out = Output::keeping(&cli.common);
        let status = cli.run(matches, &mut out)?;
        Ok((with_numbered_counts(out.into_entries()), status))
    }

    pub(super) fn run(&mut self, case: Case) -> Result<Row> {
        LISTED.set(case.word.clone());
        let (answer, variables) = at(&self.scope.clone(), &case.point, || self.answer());
        let (entries, status) = answer.map_err(|failure| {
            if case.point.is_empty() { failure } else { failure.within(&case.name()) }
        })?;
        Ok(Row { case, entries, status, used: variables.used(), widest: variables.widest() })
    }

    /// Takes batches of cases while there are any, and while their rows are wanted.
    fn work(mut self, queue: &Mutex<Queue>) -> Option<()> {
        let mut size = 1;
        loop {
            let (send, rows) = sync_channel(1);
            let cases = {
                let mut queue = queue.lock().ok()?;
                let cases = Vec::from_iter(queue.cases.by_ref().take(size));
                (!cases.is_empty()).then(|| queue.order.send(rows).ok())??;
                cases
            };
            let start = Instant::now();
            send.send(Vec::from_iter(cases.into_iter().map(|case| self.run(case?)))).ok()?;
            size =
                if start.elapsed() < BATCH_TIME { size + size / 2 + 1 } else { size.div_ceil(4) };
        }
    }

    /// Hands the rows of some `cases` to `take`, in order, and `None` before it waits for one.
    pub(super) fn each(
        &self,
        cases: Cases,
        mut take: impl FnMut(Option<Row>) -> Result<()>,
    ) -> Result<()> {
        let (order, batches) = sync_channel(AHEAD);
        let queue = Arc::new(Mutex::new(Queue { cases, order }));
        // The threads are not joined, so that a failure or a closed pipe need not wait for a long row.
        let started = [(); 2].map(|()| {
            let (runner, queue) = (self.clone(), queue.clone());
            Builder::new().stack_size(STACK_BYTES).spawn(move || runner.work(&queue))
        });
        drop(queue);
        if let [Err(error), Err(_)] = started {
            return Err(Failure::new(format!("cannot start a thread: {error}")));
        }
        for batch in batches {
            let rows = match batch.recv_timeout(10 * BATCH_TIME) {
                Ok(rows) => rows,
                Err(_) => take(None).map(|()| batch.recv().expect("a thread ends its batch"))?,
            };
            rows.into_iter().try_for_each(|row| take(Some(row?)))?;
        }
        Ok(())
    }
}

pub(super) type Cases = Box<dyn Iterator<Item = Result<Case>> + Send>;

struct Queue {
    cases: Cases,
    /// Where each batch will arrive, in their order.
    order: SyncSender<Receiver<Vec<Result<Row>>>>,
}
