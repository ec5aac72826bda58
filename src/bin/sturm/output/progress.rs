//! A line on a terminal's stderr that shows that long work goes on.

use std::io::{self, IsTerminal};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use indicatif::{HumanBytes, ProgressBar};

const TICK: Duration = Duration::from_millis(100);
/// The line appears after this many ticks of work with nothing else shown.
const PATIENCE: u32 = 10;

static WRITTEN: AtomicU64 = AtomicU64::new(0);
static EXPECTED: AtomicU64 = AtomicU64::new(0);
static WRITING: AtomicBool = AtomicBool::new(false);
static LINE: Mutex<Line> =
    Mutex::new(Line { bar: None, ticks: 0, stopped: false, stage: String::new() });

struct Line {
    bar: Option<ProgressBar>,
    ticks: u32,
    stopped: bool,
    stage: String,
}

impl Line {
    fn lock() -> MutexGuard<'static, Line> {
        LINE.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn hide(&mut self) {
        self.ticks = 0;
        if let Some(bar) = self.bar.take() {
            bar.finish_and_clear();
        }
    }
}

pub(crate) fn start() {
    if io::stderr().is_terminal() {
        // Without a thread, the work is only silent.
        drop(std::thread::Builder::new().spawn(watch));
    }
}

pub(crate) fn stop() {
    let mut line = Line::lock();
    line.stopped = true;
    line.hide();
}

/// Writes to the terminal with the line out of the way.
pub(super) fn hidden<T>(write: impl FnOnce() -> T) -> T {
    let mut line = Line::lock();
    line.hide();
    write()
}

/// Writes `bytes` bytes elsewhere.
pub(super) fn writing<T>(bytes: usize, write: impl FnOnce() -> T) -> T {
    WRITING.store(true, Relaxed);
    let result = write();
    WRITING.store(false, Relaxed);
    WRITTEN.fetch_add(bytes as u64, Relaxed);
    result
}

/// Says how far the work has come.
pub(crate) fn reach(stage: String) {
    Line::lock().stage = format!(", {stage}");
}

/// Says how much output there will be at most.
pub(super) fn expect(bytes: u64) {
    EXPECTED.store(bytes, Relaxed);
}

fn watch() {
    let (started, mut written) = (Instant::now(), 0);
    loop {
        std::thread::sleep(TICK);
        let mut line = Line::lock();
        if line.stopped {
            return;
        }
        let before = std::mem::replace(&mut written, WRITTEN.load(Relaxed));
        if WRITING.load(Relaxed) && written == before {
            // The reader, perhaps a pager that owns the screen, is not taking any more.
            line.hide();
        }
        line.ticks += 1;
        if line.ticks >= PATIENCE {
            let amount = match (written, EXPECTED.load(Relaxed)) {
                (0, _) => line.stage.clone(),
                (_, most) if most < written => {
                    format!("{}, {} written", line.stage, HumanBytes(written))
                }
                (_, most) => {
                    format!(", {} written of up to {}", HumanBytes(written), HumanBytes(most))
                }
            };
            let bar = line.bar.get_or_insert_with(ProgressBar::new_spinner);
            bar.set_message(format!(
                "sturm: working for {} s{amount}",
                started.elapsed().as_secs()
            ));
            bar.tick();
        }
    }
}
