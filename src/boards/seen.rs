//! The positions that a search has met, in order.
//!
//! A general set would add a hash and a wide index to each, and double its storage as it grows.
//! This one takes a position's own words and under seven bytes more at the solver's limit.

use std::collections::TryReserveError;

const CHUNK_KEYS: usize = 1 << 14;
const INDEX_BITS: u32 = 24;
/// The peak size of the table of slots: its largest size, plus the table that this replaces.
pub(super) const MAX_TABLE_BYTES: usize = (size_of::<u32>() << INDEX_BITS) / 4 * 5;
const INDEX_MASK: u32 = (1 << INDEX_BITS) - 1;
const FIRST_SLOTS: usize = 1 << 10;
/// The number of keys must stay below this.
pub(super) const CAPACITY: usize = (1 << INDEX_BITS) / 8 * 5;

pub(super) struct VisitedSet {
    /// The number of words in a key.
    width: usize,
    len: usize,
    chunks: Vec<Vec<u32>>,
    /// An open-addressed hash table. A slot is 0, or a byte of the hash above a key's index plus one.
    slots: Vec<u32>,
}

pub(super) fn hash(key: &[u32]) -> u64 {
    const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
    let mix =
        |hash: u64, word: u32| (hash.rotate_left(29) ^ u64::from(word)).wrapping_mul(GOLDEN_RATIO);
    let hash = mix(key.iter().copied().fold(0, mix), 0);
    hash ^ hash >> 32
}

fn tag(hash: u64) -> u32 {
    (hash >> 32) as u32 & !INDEX_MASK
}

impl VisitedSet {
    pub fn new(width: usize) -> Self {
        Self { width, len: 0, chunks: vec![Vec::new()], slots: vec![0; FIRST_SLOTS] }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn key(&self, index: usize) -> &[u32] {
        &self.chunks[index / CHUNK_KEYS][index % CHUNK_KEYS * self.width..][..self.width]
    }

    /// Reads a slot ahead of its use, so that the cache misses of several keys overlap.
    pub fn prefetch(&self, hash: u64) {
        std::hint::black_box(self.slots[hash as usize & (self.slots.len() - 1)]);
    }

    /// Makes room for `more` keys, which must be few. It fails where the system has no memory left.
    pub fn reserve(&mut self, more: usize) -> Result<(), TryReserveError> {
        if self.len + more > self.chunks.len() * CHUNK_KEYS {
            let mut chunk = Vec::new();
            chunk.try_reserve_exact(CHUNK_KEYS * self.width)?;
            self.chunks.push(chunk);
        }
        if self.len + more > self.slots.len() / 8 * 5 { self.grow() } else { Ok(()) }
    }

    /// Inserts a key, and returns whether it is new. Room for all but the first key must have been reserved.
    pub fn insert(&mut self, key: &[u32], hash: u64) -> bool {
        let mask = self.slots.len() - 1;
        let mut at = hash as usize & mask;
        while let slot @ 1.. = self.slots[at] {
            let index = (slot & INDEX_MASK) as usize - 1;
            if slot & !INDEX_MASK == tag(hash) && self.key(index) == key {
                return false;
            }
            at = (at + 1) & mask;
        }
        self.chunks[self.len / CHUNK_KEYS].extend_from_slice(key);
        self.len += 1;
        self.slots[at] = tag(hash) | self.len as u32;
        true
    }

    fn grow(&mut self) -> Result<(), TryReserveError> {
        const BATCH: usize = 32;
        let count = (self.slots.len() * 4).min(1 << INDEX_BITS);
        let mut slots = Vec::new();
        slots.try_reserve_exact(count)?;
        slots.resize(count, 0);
        self.slots = slots;
        for first in (0..self.len).step_by(BATCH) {
            let batch = first..self.len.min(first + BATCH);
            let mut hashes = [0; BATCH];
            batch.clone().for_each(|index| hashes[index - first] = hash(self.key(index)));
            for (index, hash) in batch.zip(hashes) {
                let mut at = hash as usize & (count - 1);
                while self.slots[at] != 0 {
                    at = (at + 1) & (count - 1);
                }
                self.slots[at] = tag(hash) | (index as u32 + 1);
            }
        }
        Ok(())
    }
}
