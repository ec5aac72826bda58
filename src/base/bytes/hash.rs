//! A hash of a long row of bytes, at the speed of reading it.

use super::vectorized;

const BLOCK: usize = 64;
const LANES: usize = BLOCK / 4;
const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

/// An odd number for each lane, in no pattern.
const WEIGHTS: [u32; LANES] = {
    let (mut weights, mut lane, mut power) = ([0; LANES], 0, GOLDEN);
    while lane < LANES {
        weights[lane] = (power >> 32) as u32 | 1;
        (lane, power) = (lane + 1, power.wrapping_mul(GOLDEN));
    }
    weights
};

/// For 16 bytes or more. It is no defence against bytes that are chosen to collide, so a match must be
/// compared.
#[inline(always)]
pub(crate) fn quick_hash(bytes: &[u8]) -> u64 {
    let (body, halves) = (&bytes[..bytes.len().saturating_sub(1)], |chunk: &[u8; 16]| {
        let both = u128::from_le_bytes(*chunk);
        [both as u64, (both >> 64) as u64]
    });
    match bytes.last_chunk() {
        Some(last) if bytes.len() > 2 * BLOCK => vectorized(
            #[inline(always)]
            || in_lanes(body.as_chunks().0, last),
        ),
        _ => {
            let take = |hash: u64, [low, high]: [u64; 2]| mixed(low ^ GOLDEN, high ^ hash);
            let first = bytes.last_chunk().map_or(0, |last| take(!GOLDEN, halves(last)));
            body.as_chunks().0.iter().map(halves).fold(first, take)
        }
    }
}

/// A hash of one number, each of whose bits depends on all of the number's.
#[inline(always)]
pub(crate) fn scramble(number: u64) -> u64 {
    mixed(number ^ 0x2545_f491_4f6c_dd1d, GOLDEN).wrapping_mul(GOLDEN).rotate_left(32)
}

#[inline(always)]
fn mixed(left: u64, right: u64) -> u64 {
    let product = u128::from(left) * u128::from(right);
    product as u64 ^ (product >> 64) as u64
}

/// Each lane of four bytes has a hash of its own. Mixing products with exclusive ors keeps it from being a
/// polynomial, which the factors of Thue–Morse would defeat.
#[inline(always)]
fn in_lanes(blocks: &[[u8; BLOCK]], last: &[u8; BLOCK]) -> u64 {
    let mut lanes = [0u32; LANES];
    let mut take = |block: &[u8; BLOCK]| {
        for (lane, word) in lanes.iter_mut().zip(block.as_chunks().0) {
            *lane = (*lane ^ u32::from_le_bytes(*word)).wrapping_mul(GOLDEN as u32);
        }
    };
    blocks.iter().for_each(&mut take);
    take(last);
    let weighted = (0..LANES).map(|at| (lanes[at] ^ lanes[at] >> 15).wrapping_mul(WEIGHTS[at]));
    mixed(weighted.fold(0, u32::wrapping_add).into(), GOLDEN)
}
