//! The first difference between two rows of bytes: vector kernels and their portable form.

/// The length of the common prefix.
#[inline]
pub(crate) fn common_prefix(left: &[u8], right: &[u8]) -> usize {
    #[cfg(target_arch = "x86_64")]
    {
        if is_x86_feature_detected!("avx512bw") {
            // SAFETY: the processor has the feature, as just checked.
            return unsafe { x86::common_prefix_avx512(left, right) };
        }
        if is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has the feature, as just checked.
            return unsafe { x86::common_prefix_avx2(left, right) };
        }
    }
    #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
    return common_prefix_neon(left, right);
    #[allow(unreachable_code)]
    common_prefix_portable(left, right)
}

/// Compares `N` bytes at a time. `differ` gives a number that has, for each byte that differs and
/// for no other, a bit set among that byte's `BITS` bits.
#[inline(always)]
fn common_prefix_by<const N: usize, const BITS: usize>(
    left: &[u8],
    right: &[u8],
    differ: impl Fn(&[u8; N], &[u8; N]) -> u64,
) -> usize {
    let length = left.len().min(right.len());
    let (left, right) = (&left[..length], &right[..length]);
    let (Some(left_end), Some(right_end)) = (left.last_chunk::<N>(), right.last_chunk::<N>())
    else {
        return left.iter().zip(right).take_while(|(l, r)| l == r).count();
    };
    let first = |bits: u64| (bits.trailing_zeros() as usize / BITS).min(N);
    let mut start = 0;
    if length >= 32 * N && differ(&left.as_chunks().0[0], &right.as_chunks().0[0]) == 0 {
        // In a long comparison it pays to align one side, and to let four blocks share a branch.
        start = N - left.as_ptr().addr() % N;
        let [left, right] =
            [left, right].map(|side| side[start..].as_chunks().0.as_chunks::<4>().0);
        for (left, right) in left.iter().zip(right) {
            if (0..4).fold(0, |bits, block| bits | differ(&left[block], &right[block])) != 0 {
                break;
            }
            start += 4 * N;
        }
    }
    for (left, right) in left[start..].as_chunks().0.iter().zip(right[start..].as_chunks().0) {
        let bits = differ(left, right);
        if bits != 0 {
            return start + first(bits);
        }
        start += N;
    }
    length - N + first(differ(left_end, right_end))
}

fn common_prefix_portable(left: &[u8], right: &[u8]) -> usize {
    common_prefix_by::<8, 8>(left, right, |l, r| u64::from_le_bytes(*l) ^ u64::from_le_bytes(*r))
}

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
fn common_prefix_neon(left: &[u8], right: &[u8]) -> usize {
    use std::arch::aarch64::*;
    // SAFETY: this is compiled only with NEON, and each load reads exactly the 16 bytes of its array.
    common_prefix_by::<16, 4>(left, right, |l, r| unsafe {
        let equal = vreinterpretq_u16_u8(vceqq_u8(vld1q_u8(l.as_ptr()), vld1q_u8(r.as_ptr())));
        // Narrowing leaves four bits of each byte.
        !vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(equal)))
    })
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;

    use super::common_prefix_by;

    #[target_feature(enable = "avx512bw")]
    pub(super) fn common_prefix_avx512(left: &[u8], right: &[u8]) -> usize {
        // SAFETY: the unaligned load reads exactly the 64 bytes of the array.
        let load = |bytes: &[u8; 64]| unsafe { _mm512_loadu_si512(bytes.as_ptr().cast()) };
        common_prefix_by::<64, 1>(left, right, |l, r| _mm512_cmpneq_epi8_mask(load(l), load(r)))
    }

    #[target_feature(enable = "avx2")]
    pub(super) fn common_prefix_avx2(left: &[u8], right: &[u8]) -> usize {
        let equal = |left: &[u8; 64], right: &[u8; 64], at: usize| {
            // SAFETY: the unaligned load reads exactly the 32 bytes of the slice.
            let load = |bytes: &[u8; 64]| unsafe {
                _mm256_loadu_si256(bytes[at..at + 32].as_ptr().cast())
            };
            u64::from(_mm256_movemask_epi8(_mm256_cmpeq_epi8(load(left), load(right))) as u32)
        };
        common_prefix_by::<64, 1>(left, right, |l, r| !(equal(l, r, 0) | equal(l, r, 32) << 32))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::bytes::Symbols;

    #[test]
    fn every_kernel_finds_the_first_difference() {
        type Kernel = fn(&[u8], &[u8]) -> usize;
        #[cfg_attr(not(target_arch = "x86_64"), expect(unused_mut))]
        let mut kernels: Vec<Kernel> = vec![common_prefix, common_prefix_portable];
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has the feature, as just checked.
            kernels.push(|left, right| unsafe { x86::common_prefix_avx2(left, right) });
        }
        for length in (0..300).chain([2047, 2048, 2111, 2400]) {
            let text = vec![b'a'; length];
            for at in 0..=length {
                let mut other = vec![b'a'; length + 3];
                other[at] = b'b';
                other[length + 1] = b'b';
                for kernel in &kernels {
                    assert_eq!((kernel(&text, &other), kernel(&other, &text)), (at, at));
                }
                assert_eq!(Symbols(*b"axy").span(&other), at);
            }
        }
    }
}
