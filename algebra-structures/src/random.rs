//! Seeded pseudo-random numbers.

/// SplitMix64, by Steele, Lea and Flood. It is spelled out so that no update changes a seed's cases.
pub(crate) fn split_mix(state: &mut u64) -> u64 {
    *state = state.wrapping_add(0x9E37_79B9_7F4A_7C15);
    let z = (*state ^ *state >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let z = (z ^ z >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
    z ^ z >> 31
}

/// A stream of choices that depends only on its seed.
#[derive(Clone, Debug)]
pub(crate) struct Random(pub u64);

impl Random {
    /// A number in `0..count`, all exactly as likely, by Lemire's method.
    pub fn below(&mut self, count: usize) -> usize {
        let count = count as u64;
        loop {
            let wide = u128::from(split_mix(&mut self.0)) * u128::from(count);
            if wide as u64 >= count || wide as u64 >= count.wrapping_neg() % count {
                return (wide >> 64) as usize;
            }
        }
    }
}
