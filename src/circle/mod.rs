//! Points on a circle of N points, visited by a rotation. Nothing here knows of letters.
//!
//! An orbit starts at some point at time 0 and moves one step a tick. The step is coprime to N, so
//! in N ticks it visits each point once. Time and place are then symmetric: the next point along
//! the circle is visited `inverse` ticks later. A question about a short arc and a long time is
//! asked of the [mirror](Rotation::mirror) rotation, where it is about a short time. So each
//! descent takes as many steps as the smaller of the two has bits, not as many as N has.

mod basis;
mod bits;
mod count;
mod cuts;
mod fold;
mod hits;
mod meetings;
mod region;
mod rotation;
mod select;
mod strides;
mod walk;

pub(crate) use basis::{Flight, Move, Records};
pub(crate) use bits::Bits;
pub(crate) use cuts::Cuts;
pub(crate) use fold::{Exchange, Monoid};
pub(crate) use hits::Hits;
pub(crate) use meetings::Meetings;
pub(crate) use region::{ArcCursor, Region};
pub(crate) use rotation::{CircleArc, Rotation};
pub(crate) use strides::Strides;
pub(crate) use walk::Walker;

#[cfg(test)]
mod tests;
