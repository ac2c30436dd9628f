//! Seeded random numbers, the same on every computer.

/// SplitMix64. It is spelt out here because links rely on its exact values.
#[derive(Clone)]
pub struct Random(pub u64);

impl Random {
    /// The seed that any text stands for.
    pub fn seed_from(text: &str) -> u64 {
        text.bytes().fold(0, |hash, byte| Random(hash ^ u64::from(byte)).next())
    }

    /// The next 64 bits.
    #[inline(always)]
    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    /// From 0 up to, but not including, `limit`.
    #[inline(always)]
    pub fn below(&mut self, limit: usize) -> usize {
        (((self.next() >> 32) * limit as u64) >> 32) as usize
    }

    /// From 0 up to 1.
    #[inline(always)]
    pub fn fraction(&mut self) -> f64 {
        (self.next() >> 11) as f64 / (1_u64 << 53) as f64
    }
}
