//! Asks the CPU for memory before it is needed. That changes no result.

pub const CACHE_LINE_BYTES: usize = 64;

/// Starts to load the cache line at `address`, which need not be valid.
#[inline(always)]
pub fn prefetch(address: usize) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 has the instruction, and it never faults.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(std::ptr::without_provenance(address));
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}

/// The same for the start of a value.
#[inline(always)]
pub fn prefetch_start<T>(value: &T) {
    prefetch(std::ptr::from_ref(value).addr());
}

/// The same for all of a value's own bytes.
#[inline(always)]
pub fn prefetch_all<T>(value: &T) {
    let start = std::ptr::from_ref(value).addr();
    for line in 0..size_of::<T>().div_ceil(CACHE_LINE_BYTES) {
        prefetch(start + line * CACHE_LINE_BYTES);
    }
    prefetch(start + size_of::<T>().saturating_sub(1));
}
