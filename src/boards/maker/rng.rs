//! The maker's random numbers.

use std::ops::RangeInclusive;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::boards::grid::Cell;
use crate::boards::layout::Layout;

/// A random generator that uses only ChaCha's raw words, which no release of `rand` may change.
pub(in crate::boards) struct MakerRng(ChaCha8Rng);

impl MakerRng {
    pub fn new(seed: u64, stream: u64) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        key[8..16].copy_from_slice(&stream.to_le_bytes());
        Self(ChaCha8Rng::from_seed(key))
    }

    pub fn below(&mut self, count: usize) -> usize {
        (self.0.next_u32() % count as u32) as usize
    }

    pub fn within(&mut self, range: &RangeInclusive<usize>) -> usize {
        range.start() + self.below(range.end() - range.start() + 1)
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn cell(&mut self, layout: &Layout) -> Cell {
        Cell::new(self.below(layout.width), self.below(layout.height))
    }
}
