//! Vectors on cache lines of their own, inside an ordinary allocation.
//!
//! A `Vec` of them would ask the allocator for the alignment. glibc seldom reuses such a piece of
//! memory once it is freed, so grids that live for one sentence would make a long run grow for ever.

use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};

use bytemuck::Pod;

#[derive(Debug, Default)]
pub struct Storage<V> {
    /// Empty if `len` is 0. Otherwise it has room for `len` vectors and for the padding that aligns the first.
    bytes: Vec<u8>,
    len: usize,
    vectors: PhantomData<V>,
}

impl<V: Pod> Storage<V> {
    /// The new vectors are zero.
    #[cold]
    pub fn grow(&mut self, len: usize) {
        *self = self.copied(len);
    }

    fn copied(&self, len: usize) -> Self {
        let size = len.strict_mul(size_of::<V>()).strict_add(align_of::<V>());
        let bytes = if len == 0 { Vec::new() } else { vec![0; size] };
        let mut copy = Self { bytes, len, vectors: PhantomData };
        copy[..self.len].copy_from_slice(self);
        copy
    }

    #[inline(always)]
    fn align(address: usize) -> usize {
        (address + (align_of::<V>() - 1)) & !(align_of::<V>() - 1)
    }
}

/// A plain copy of the bytes might begin at another place in a cache line.
impl<V: Pod> Clone for Storage<V> {
    fn clone(&self) -> Self {
        self.copied(self.len)
    }
}

impl<V: Pod> Deref for Storage<V> {
    type Target = [V];

    #[inline(always)]
    fn deref(&self) -> &[V] {
        let first = self.bytes.as_ptr().map_addr(Self::align);
        // SAFETY: `first` is aligned and not null, `bytes` holds `len` vectors from there, and any
        // bytes are a valid `Pod`.
        unsafe { std::slice::from_raw_parts(first.cast(), self.len) }
    }
}

impl<V: Pod> DerefMut for Storage<V> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [V] {
        let first = self.bytes.as_mut_ptr().map_addr(Self::align);
        // SAFETY: as in `deref`, and `bytes` is borrowed for as long as the result.
        unsafe { std::slice::from_raw_parts_mut(first.cast(), self.len) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::support::grid::{Block, LANES};

    #[test]
    fn growing_and_copying_keep_the_vectors_and_their_alignment() {
        let mut copies = vec![Storage::<Block>::default()];
        for len in 1..20 {
            let mut storage = copies[len - 1].clone();
            storage.grow(len);
            assert_eq!(storage[len - 1].0, [0.0; LANES]);
            storage[len - 1] = Block([len as f32; LANES]);
            copies.push(storage);
        }
        for (len, storage) in copies.iter().enumerate() {
            assert!(storage.as_ptr().is_aligned());
            let lasts = storage.iter().map(|block| block.0[LANES - 1] as usize);
            assert!(lasts.eq(1..=len));
        }
    }
}
