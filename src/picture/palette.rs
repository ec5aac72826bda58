//! The pictures' colours.
//!
//! The hues follow Okabe and Ito's palette, which stays distinct under the common kinds of colour
//! blindness. Even so, a label or a shape repeats whatever a colour says.

use std::fmt;

/// A colour as 0xRRGGBB.
#[derive(Clone, Copy)]
pub(super) struct Colour(u32);

pub(super) const PAPER: Colour = Colour(0xffffff);
pub(super) const INK: Colour = Colour(0x1f2328);
pub(super) const MUTED: Colour = Colour(0x59636e);
pub(super) const RULE: Colour = Colour(0xd1d9e0);

pub(super) const A_PART: Colour = Colour(0xb5ddf5);
pub(super) const B_PART: Colour = Colour(0xf7d58c);
pub(super) const ARC: Colour = Colour(0xb0e3d2);
pub(super) const HIT: Colour = Colour(0x00785a);
pub(super) const HOLE: Colour = Colour(0xb84a00);

/// What a colour becomes in a viewer that prefers a dark scheme.
pub(super) struct Swap {
    pub(super) light: Colour,
    pub(super) dark: Colour,
}

pub(super) const DARK_SCHEME: [Swap; 9] = [
    Swap { light: PAPER, dark: Colour(0x0d1117) },
    Swap { light: INK, dark: Colour(0xf0f6fc) },
    Swap { light: MUTED, dark: Colour(0xa3abb5) },
    Swap { light: RULE, dark: Colour(0x3d444d) },
    Swap { light: A_PART, dark: Colour(0x17496b) },
    Swap { light: B_PART, dark: Colour(0x6e4e0a) },
    Swap { light: ARC, dark: Colour(0x12483a) },
    Swap { light: HIT, dark: Colour(0x3ccfa3) },
    Swap { light: HOLE, dark: Colour(0xff9552) },
];

/// These and the ramp show on both papers, so they need no swap.
const DISTINCT: [Colour; 8] = [
    Colour(0x0072b2),
    Colour(0xe69f00),
    Colour(0x009e73),
    Colour(0xcc79a7),
    Colour(0x56b4e9),
    Colour(0xd55e00),
    Colour(0x7a5cc4),
    Colour(0x8c8c8c),
];

/// Rises in lightness, so that its order survives without the hues.
const RAMP: [Colour; 5] =
    [Colour(0x7a3fb0), Colour(0x1f6fd0), Colour(0x009e8a), Colour(0x7db83a), Colour(0xf0b400)];

/// `count` different colours: unrelated hues while the eye can tell them apart, else a ramp.
pub(super) fn series(count: usize) -> Vec<Colour> {
    if let Some(hues) = DISTINCT.get(..count) {
        return hues.to_vec();
    }
    let on_ramp = |nth: usize| {
        let place = (nth * (RAMP.len() - 1)) as f64 / (count - 1) as f64;
        let stop = (place as usize).min(RAMP.len() - 2);
        RAMP[stop].mix(RAMP[stop + 1], place - stop as f64)
    };
    (0..count).map(on_ramp).collect()
}

impl Colour {
    fn mix(self, other: Colour, share: f64) -> Colour {
        let (from, to) = (self.0.to_be_bytes(), other.0.to_be_bytes());
        let channel =
            |at: usize| (f64::from(from[at]) * (1.0 - share) + f64::from(to[at]) * share).round();
        Colour(u32::from_be_bytes(std::array::from_fn(|at| channel(at) as u8)))
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{:06x}", self.0)
    }
}
