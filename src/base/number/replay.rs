//! Random access to a sequence of long numbers that is too large to keep.

/// The items of an iterator by index. It keeps two blocks of them, and a copy of the iterator at the
/// start of each block: for n items, O(√n) in all.
#[derive(Clone, Debug)]
pub(crate) struct Replay<I, T> {
    starts: Vec<I>,
    size: usize,
    /// The block that was used last, and the one before it.
    near: Block<I, T>,
    far: Block<I, T>,
}

/// It is filled only as far as it has been asked for.
#[derive(Clone, Debug)]
struct Block<I, T> {
    first: usize,
    items: Vec<T>,
    rest: I,
}

impl<T, I: Iterator<Item = T> + Clone> Replay<I, T> {
    /// For at most about `most` items, of which a block has `least` or more.
    pub(crate) fn new(items: I, most: u64, least: usize) -> Replay<I, T> {
        let size = (most.isqrt() as usize).max(least).max(1);
        let [near, far] =
            [(); 2].map(|()| Block { first: 0, items: Vec::new(), rest: items.clone() });
        Replay { starts: vec![items], size, near, far }
    }

    #[inline]
    pub(crate) fn get(&mut self, index: usize) -> Option<&T> {
        if index.wrapping_sub(self.near.first) >= self.near.items.len() {
            self.load(index);
        }
        self.near.items.get(index - self.near.first)
    }

    /// The number of items.
    pub(crate) fn count(&mut self) -> usize {
        (0..).take_while(|&index| self.get(index).is_some()).count()
    }

    #[cold]
    fn load(&mut self, index: usize) {
        for block in (index / self.size).min(self.starts.len() - 1)..=index / self.size {
            let first = block * self.size;
            if self.near.first != first {
                std::mem::swap(&mut self.near, &mut self.far);
            }
            if self.near.first != first {
                self.near = Block { first, items: Vec::new(), rest: self.starts[block].clone() };
            }
            let Block { items, rest, .. } = &mut self.near;
            let wanted = (index + 1 - first).min(self.size);
            items.extend(rest.take(wanted.saturating_sub(items.len())));
            if wanted == self.size && block + 1 == self.starts.len() {
                self.starts.push(rest.clone());
            }
        }
    }
}
