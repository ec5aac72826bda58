//! The ring of sorted suffixes in two splay trees, for a text in which one bundle beats many in a row.
//!
//! The losers of such a streak keep their order and all move by one distance. A tree holds only their lengths, so
//! they move together in O(log r) amortised operations, where the lists of a [`Ring`] take a step for each.

use super::ring::{Ring, Side};
use crate::base::number::Int;

/// The bundles in the order of one side. The place after the last bundle stands for no node.
struct Rope<T> {
    root: usize,
    parents: Vec<usize>,
    children: Vec<[usize; 2]>,
    lengths: Vec<T>,
    /// The lengths in each subtree.
    totals: Vec<T>,
}

impl<T: Int> Rope<T> {
    fn new(ring: &Ring<T>, side: Side) -> Rope<T> {
        let none = ring.bundle_count();
        let zeros = vec![T::zero(); none + 1];
        let (parents, children) = (vec![none; none + 1], vec![[none; 2]; none + 1]);
        let mut rope =
            Rope { root: none, parents, children, lengths: zeros.clone(), totals: zeros };
        let mut end = &ring.end;
        for bundle in ring.backwards(side) {
            rope.lengths[bundle] = end.minus(ring.start(bundle, side));
            rope.attach(bundle, 1, rope.root);
            (rope.root, end) = (bundle, ring.start(bundle, side));
        }
        rope
    }

    fn none(&self) -> usize {
        self.parents.len() - 1
    }

    /// Makes `child` that of `node` on the left (0) or right (1) `hand`.
    fn attach(&mut self, node: usize, hand: usize, child: usize) {
        (self.children[node][hand], self.parents[child]) = (child, node);
        let [left, right] = self.children[node];
        let mut total = self.totals[left].plus(&self.totals[right]);
        total += &self.lengths[node];
        self.totals[node] = total;
    }

    fn detach(&mut self, node: usize, hand: usize) -> usize {
        let (child, none) = (self.children[node][hand], self.none());
        self.attach(node, hand, none);
        self.parents[child] = none;
        child
    }

    fn hand(&self, node: usize) -> usize {
        usize::from(self.children[self.parents[node]][1] == node)
    }

    fn rotate(&mut self, node: usize) {
        let (parent, hand) = (self.parents[node], self.hand(node));
        let (above, parents_hand) = (self.parents[parent], self.hand(parent));
        self.attach(parent, hand, self.children[node][1 - hand]);
        self.attach(node, 1 - hand, parent);
        self.parents[node] = above;
        if above != self.none() {
            self.children[above][parents_hand] = node;
        }
    }

    fn splay(&mut self, node: usize) {
        while self.parents[node] != self.none() {
            let parent = self.parents[node];
            if self.parents[parent] != self.none() {
                self.rotate(if self.hand(node) == self.hand(parent) { parent } else { node });
            }
            self.rotate(node);
        }
        self.root = node;
    }

    fn start(&mut self, node: usize) -> T {
        self.splay(node);
        self.totals[self.children[node][0]].clone()
    }

    /// Makes the last node under a `root` the root.
    fn last(&mut self, mut root: usize) -> usize {
        while self.children[root][1] != self.none() {
            root = self.children[root][1];
        }
        self.splay(root);
        root
    }

    /// The first node that starts after a `position`.
    fn first_after(&mut self, position: &T) -> Option<usize> {
        let (mut node, mut deepest, mut skipped, mut found) =
            (self.root, self.root, T::zero(), None);
        while node != self.none() {
            let ([left, right], visited) = (self.children[node], node);
            let start = skipped.plus(&self.totals[left]);
            if start > *position {
                (found, node) = (Some(node), left);
            } else {
                (skipped, node) = (start.plus(&self.lengths[node]), right);
            }
            deepest = visited;
        }
        self.splay(deepest);
        found
    }

    /// Moves the nodes from `first` on to just after an earlier one.
    fn carry(&mut self, first: usize, after: usize) {
        self.splay(first);
        self.detach(first, 0);
        let last = self.last(first);
        self.splay(after);
        let between = self.detach(after, 1);
        self.attach(last, 1, between);
        self.attach(after, 1, last);
    }

    /// A node that is left with no length is taken out.
    fn shorten(&mut self, node: usize, by: &T) {
        self.splay(node);
        self.lengths[node] -= by;
        self.totals[node] -= by;
        if self.lengths[node].is_zero() {
            let [left, right] = [0, 1].map(|hand| self.detach(node, hand));
            self.root = right;
            if left != self.none() {
                let last = self.last(left);
                self.attach(last, 1, right);
            }
        }
    }
}

pub(super) struct Ropes<T>([Rope<T>; 2]);

impl<T: Int> Ropes<T> {
    pub(super) fn new(ring: &Ring<T>) -> Ropes<T> {
        Ropes([Side::From, Side::To].map(|side| Rope::new(ring, side)))
    }

    /// The number of positions that are left.
    pub(super) fn end(&self) -> &T {
        &self.0[0].totals[self.0[0].root]
    }

    pub(super) fn length(&self, bundle: usize) -> &T {
        &self.0[0].lengths[bundle]
    }

    pub(super) fn start(&mut self, bundle: usize, side: Side) -> T {
        self.0[side as usize].start(bundle)
    }

    fn shorten(&mut self, bundle: usize, by: &T) {
        self.0.iter_mut().for_each(|rope| rope.shorten(bundle, by));
    }

    /// Carries the bundles from `first` on, on the other side, through a `winner` that is last on its `side`.
    fn beat(&mut self, winner: usize, side: Side, first: usize) {
        let start = self.start(first, side.other());
        self.0[side.other() as usize].carry(first, winner);
        self.shorten(winner, &self.end().minus(&start));
    }

    /// One [step](Ring::step): its winner, the winner's side and its loser.
    pub(super) fn step(&mut self) -> Option<(usize, Side, usize)> {
        let [out, into] = self.0.each_mut().map(|rope| rope.last(rope.root));
        let (winner, side, loser) = match self.length(out) > self.length(into) {
            true => (out, Side::From, into),
            false => (into, Side::To, out),
        };
        (out != into).then(|| {
            self.beat(winner, side, loser);
            (winner, side, loser)
        })
    }

    /// Lets a `winner` beat all the bundles after it for as many whole rounds as leave it an edge.
    pub(super) fn rounds(&mut self, winner: usize, side: Side) -> T {
        let end = self.start(winner, side.other()).plus(self.length(winner));
        let (distance, mut passed) = (self.end().minus(&end), T::zero());
        let rounds = self.length(winner).minus(&T::from(1)).over(&distance);
        passed.add_product(&distance, &rounds);
        self.shorten(winner, &passed);
        rounds
    }

    /// Lets it beat, once each, the last bundles that leave it an edge and that come after the one `spared`.
    pub(super) fn streak(&mut self, winner: usize, side: Side, spared: usize) {
        let bound = self.start(spared, side.other()).max(self.end().minus(self.length(winner)));
        if let Some(first) = self.0[side.other() as usize].first_after(&bound) {
            self.beat(winner, side, first);
        }
    }
}
