//! Numbers: the arithmetic that num-bigint lacks, fractions, and the NUMBER syntax.

mod arithmetic;
mod divide;
mod fraction;
mod int;
mod level_sum;
mod power;
mod range;
mod replay;
mod round;
mod scanner;
mod scope;
mod size;
mod steps;
mod typeset;

pub(crate) use arithmetic::{Signs, fibonacci};
pub(crate) use divide::{excess, quotient, quotient_up, reduce};
pub use fraction::Fraction;
pub(crate) use fraction::{check_places, gcd, point_decimal};
pub(crate) use int::{Int, Pair, Tiered, in_either_tier};
pub(crate) use level_sum::{Combination, LevelSum};
pub(crate) use power::power;
pub(crate) use range::{checked_below, checked_range, overlap};
pub(crate) use replay::Replay;
pub(crate) use round::{nearest_f64, nearest_whole};
pub(crate) use scanner::{Scanner, describe};
pub use scope::{Scope, Variables};
pub(crate) use size::{brief, check_fraction_part, log2};
pub(crate) use steps::Steps;
pub(crate) use typeset::starts_power;
