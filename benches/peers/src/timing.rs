//! Timing several pieces of work against each other.

use std::hint::black_box;
use std::time::{Duration, Instant};

use crate::units::Seconds;

/// Entrants take turns, so that a slow spell of the machine does not fall on one of them alone.
const ROUNDS: usize = 7;

/// A race of slow entrants stops after this many rounds, once it has outlasted `PATIENCE`.
const FEWEST_ROUNDS: usize = 3;
const PATIENCE: Duration = Duration::from_secs(3);

/// Short work repeats for this long, so that it also runs in caches that it has warmed itself.
const TURN: Duration = Duration::from_millis(10);

/// Work that can be done again and again, and the number of items that it handles each time.
pub(crate) struct Entrant<'a> {
    work: Box<dyn FnMut() + 'a>,
    items: usize,
}

impl<'a> Entrant<'a> {
    pub(crate) fn new<T>(items: usize, mut work: impl FnMut() -> T + 'a) -> Entrant<'a> {
        Entrant { work: Box::new(move || drop(black_box(work()))), items }
    }

    fn take_turn(&mut self) -> Duration {
        let (turn, mut best) = (Instant::now(), Duration::MAX);
        loop {
            let start = Instant::now();
            (self.work)();
            best = best.min(start.elapsed());
            if turn.elapsed() >= TURN {
                return best;
            }
        }
    }
}

/// Each entrant's least time for one item. Noise only ever adds time, so the least is the truest.
pub(crate) fn race_all(entrants: &mut [Entrant<'_>]) -> Vec<Seconds> {
    let (start, mut bests) = (Instant::now(), vec![Duration::MAX; entrants.len()]);
    for round in 1..=ROUNDS {
        for (entrant, best) in entrants.iter_mut().zip(&mut bests) {
            *best = entrant.take_turn().min(*best);
        }
        if round >= FEWEST_ROUNDS && start.elapsed() > PATIENCE {
            break;
        }
    }
    let results = entrants.iter().zip(bests);
    results.map(|(entrant, best)| Seconds(best.as_secs_f64()).per(entrant.items)).collect()
}

/// [`race_all`] for entrants whose times the caller wants by name.
pub(crate) fn race<const N: usize>(mut entrants: [Entrant<'_>; N]) -> [Seconds; N] {
    let times = race_all(&mut entrants);
    std::array::from_fn(|entrant| times[entrant])
}
