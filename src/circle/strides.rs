//! The three-gap walk, sixteen visits at a time.
//!
//! Two offsets of the arc have the same next sixteen gaps unless one of the walk's two thresholds
//! comes between them on the way. So the arc falls into a few dozen intervals, each with its list.

use super::Walker;

const STRIDE: usize = 16;

#[derive(Clone, Debug)]
pub(crate) struct Strides {
    /// One for each interval, in order.
    strides: Vec<Stride>,
    /// For each value of an offset's leading bits, the first interval that it can be in.
    guide: Vec<u8>,
    dropped_bits: u32,
}

#[derive(Clone, Debug)]
struct Stride {
    /// The times of the visits, from the first.
    times: [u64; STRIDE],
    /// Where the interval ends.
    end: u64,
    /// What the stride adds to the time and, modulo 2^64, to the offset.
    duration: u64,
    shift: u64,
}

impl Strides {
    /// For walks that stop at `end`, unless a stride from there could overflow.
    pub(crate) fn new(walker: &Walker<u64>, end: u64) -> Option<Strides> {
        let longest_gap = walker.forward_time.checked_add(walker.backward_time)?;
        longest_gap.checked_mul(STRIDE as u64)?.checked_add(end)?;
        let length = walker.brink + walker.forward;
        let mut table = Strides {
            strides: Vec::new(),
            guide: Vec::new(),
            dropped_bits: length.ilog2().saturating_sub(9),
        };
        let mut start = 0;
        while start < length {
            let (mut walk, mut width) = (Walker { time: 0, offset: start, ..*walker }, u64::MAX);
            let times = std::array::from_fn(|_| {
                let above =
                    [walk.backward, walk.brink, length].into_iter().filter(|&at| at > walk.offset);
                width = above.fold(width, |width, at| width.min(at - walk.offset));
                let time = walk.time;
                walk.advance();
                time
            });
            let (end, shift) = (start + width, walk.offset.wrapping_sub(start));
            table
                .guide
                .resize(((end - 1) >> table.dropped_bits) as usize + 1, table.strides.len() as u8);
            table.strides.push(Stride { times, end, duration: walk.time, shift });
            start = end;
        }
        Some(table)
    }

    /// Takes the next visits of a walk that has not passed its end.
    #[inline(always)]
    pub(crate) fn take(&self, walker: &mut Walker<u64>) -> [u64; STRIDE] {
        let mut interval = usize::from(self.guide[(walker.offset >> self.dropped_bits) as usize]);
        while self.strides[interval].end <= walker.offset {
            interval += 1;
        }
        let stride = &self.strides[interval];
        let mut times = stride.times;
        for time in &mut times {
            *time += walker.time;
        }
        walker.time += stride.duration;
        walker.offset = walker.offset.wrapping_add(stride.shift);
        times
    }
}
