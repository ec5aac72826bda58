//! Timing several pieces of work against each other.

use std::hint::black_box;
use std::time::{Duration, Instant};

use crate::units::Seconds;

/// Entrants take turns, so that a slow spell of the machine does not fall on one of them alone. A
/// race has so many rounds, and goes on until every entrant's time is steady.
const ROUNDS: usize = 9;

/// A time is steady when so many turns have come this near to it.
const WITNESSES: usize = 3;
const NEAR: f64 = 1.03;

/// After this long, a race stops as soon as it has had `WITNESSES` rounds.
const PATIENCE: Duration = Duration::from_secs(4);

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
    let (start, mut turns) = (Instant::now(), vec![Vec::new(); entrants.len()]);
    let is_steady = |times: &Vec<Duration>| times[WITNESSES - 1] <= times[0].mul_f64(NEAR);
    for round in 1.. {
        for (entrant, times) in entrants.iter_mut().zip(&mut turns) {
            times.push(entrant.take_turn());
            times.sort_unstable();
        }
        if round >= ROUNDS && turns.iter().all(is_steady)
            || round >= WITNESSES && start.elapsed() > PATIENCE
        {
            break;
        }
    }
    let results = entrants.iter().zip(turns);
    results.map(|(entrant, times)| Seconds(times[0].as_secs_f64()).per(entrant.items)).collect()
}

/// [`race_all`] for entrants whose times the caller wants by name.
pub(crate) fn race<const N: usize>(mut entrants: [Entrant<'_>; N]) -> [Seconds; N] {
    let times = race_all(&mut entrants);
    std::array::from_fn(|entrant| times[entrant])
}
