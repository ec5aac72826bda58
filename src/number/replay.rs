//! Random access to a sequence of long numbers that is too large to keep.

/// The items of an iterator by index. It keeps two blocks of them, and a copy of the iterator at the
/// start of each block: for n items, O(√n) in all.
#[derive(Clone, Debug)]
pub(crate) struct Replay<I, T> {
    starts: Vec<I>,
    size: usize,
    /// The block that was used last, and the one before it.
    near: Block<T>,
    far: Block<T>,
}

#[derive(Clone, Debug)]
struct Block<T> {
    first: usize,
    items: Vec<T>,
}

impl<T> Block<T> {
    const NONE: Block<T> = Block { first: usize::MAX, items: Vec::new() };
}

impl<T, I: Iterator<Item = T> + Clone> Replay<I, T> {
    /// For at most about `most` items, of which a block has `least` or more.
    pub(crate) fn new(items: I, most: u64, least: usize) -> Replay<I, T> {
        let size = (most.isqrt() as usize).max(least).max(1);
        Replay { starts: vec![items], size, near: Block::NONE, far: Block::NONE }
    }

    #[inline]
    pub(crate) fn get(&mut self, index: usize) -> Option<&T> {
        if index < self.near.first || index - self.near.first >= self.size {
            self.load(index / self.size);
        }
        self.near.items.get(index - self.near.first)
    }

    /// The number of items.
    pub(crate) fn count(&mut self) -> usize {
        let mut last = self.size - 1;
        while self.get(last).is_some() {
            last += self.size;
        }
        self.near.first + self.near.items.len()
    }

    #[cold]
    fn load(&mut self, block: usize) {
        std::mem::swap(&mut self.near, &mut self.far);
        if self.near.first == block * self.size {
            return;
        }
        for next in block.min(self.starts.len() - 1)..=block {
            let mut items = self.starts[next].clone();
            self.near =
                Block { first: next * self.size, items: items.by_ref().take(self.size).collect() };
            if next + 1 == self.starts.len() {
                self.starts.push(items);
            }
        }
    }
}
