//! The innermost loop of an 8-bit layer: a tile of exact sums of products of unsigned and signed bytes.

#![allow(clippy::needless_range_loop, reason = "plain indices are unrolled even in a debug build")]

#[cfg(target_arch = "aarch64")]
mod arm;
#[cfg(target_arch = "x86_64")]
mod x86;

#[cfg(target_arch = "aarch64")]
use std::arch::is_aarch64_feature_detected;
use std::sync::LazyLock;

use fearless_simd::prelude::*;
use fearless_simd::{dispatch, i16x32, i32x16, u32x16};

use crate::support::grid::IntegerBlock;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
use crate::support::simd::is_limited;
use crate::support::simd::simd_level;

/// The sums of a tile, with the weights that they need, just fill the 32 registers of AVX-512.
pub const TILE_ROWS: usize = 6;
pub const TILE_BLOCKS: usize = 4;
/// AVX2 adds up this many groups in 16 bits, each half of a group by itself. The weights in such a
/// *run* must not add up to more than [`MAX_RUN_WEIGHT`] in either sign.
pub const RUN: usize = 8;
pub const MAX_RUN_WEIGHT: i16 = i16::MAX / u8::MAX as i16;

/// The weights that one group of inputs meets: a group for each of a tile's columns.
pub type PanelRow = [IntegerBlock; TILE_BLOCKS];
/// Signed sums, stored in unsigned blocks.
pub type Tile = [[IntegerBlock; TILE_BLOCKS]; TILE_ROWS];
type Rows<'a> = [&'a [u32]; TILE_ROWS];

/// Instructions that this CPU has.
#[derive(Debug, Clone, Copy)]
pub struct Kernel(Instructions);

#[derive(Debug, Clone, Copy, PartialEq)]
enum Instructions {
    #[cfg(target_arch = "x86_64")]
    Vnni512,
    #[cfg(target_arch = "x86_64")]
    Vnni256,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "aarch64")]
    DotProduct,
    /// The bytes are held as 16-bit numbers, in NEON, SSE or whatever there is.
    Widening,
}

impl Kernel {
    /// The fastest first.
    pub fn available() -> Vec<Self> {
        let all = [
            #[cfg(target_arch = "x86_64")]
            (Instructions::Vnni512, !is_limited() && is_x86_feature_detected!("avx512vnni")),
            #[cfg(target_arch = "x86_64")]
            (Instructions::Vnni256, !is_limited() && is_x86_feature_detected!("avxvnni")),
            #[cfg(target_arch = "x86_64")]
            (Instructions::Avx2, simd_level().as_avx2().is_some()),
            #[cfg(target_arch = "aarch64")]
            (Instructions::DotProduct, !is_limited() && is_aarch64_feature_detected!("dotprod")),
            (Instructions::Widening, true),
        ];
        all.into_iter()
            .filter(|&(_, is_there)| is_there)
            .map(|(instructions, _)| Self(instructions))
            .collect()
    }

    pub fn best() -> Self {
        static BEST: LazyLock<Kernel> = LazyLock::new(|| Kernel::available()[0]);
        *BEST
    }

    /// How many values a lane of 32 bits holds, as unsigned inputs or as signed weights.
    pub fn group_size(self) -> usize {
        if self.0 == Instructions::Widening { 2 } else { 4 }
    }

    #[inline(always)]
    pub fn multiply(self, rows: Rows<'_>, panel: &[PanelRow], tile: &mut Tile) {
        match self.0 {
            // SAFETY: only `available` makes a kernel of these, having found them in the CPU.
            #[cfg(target_arch = "x86_64")]
            Instructions::Vnni512 => unsafe { x86::vnni_512(rows, panel, tile) },
            #[cfg(target_arch = "x86_64")]
            Instructions::Vnni256 => unsafe { x86::vnni_256(rows, panel, tile) },
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx2 => unsafe { x86::avx2(rows, panel, tile) },
            #[cfg(target_arch = "aarch64")]
            Instructions::DotProduct => unsafe { arm::dot_product(rows, panel, tile) },
            Instructions::Widening => widening(rows, panel, tile),
        }
    }
}

#[inline(never)]
fn widening(rows: Rows<'_>, panel: &[PanelRow], tile: &mut Tile) {
    dispatch!(simd_level(), simd => for block in 0..TILE_BLOCKS {
        let rows = cut(rows, panel.len());
        let mut sums = [i32x16::splat(simd, 0); TILE_ROWS];
        for at in 0..panel.len() {
            let weights: i16x32<_> = panel[at][block].get(simd).bitcast();
            for row in 0..TILE_ROWS {
                let inputs: i16x32<_> = u32x16::splat(simd, rows[row][at]).bitcast();
                sums[row] += inputs.pairwise_dot_product(weights);
            }
        }
        for row in 0..TILE_ROWS {
            tile[row][block].set(sums[row].bitcast());
        }
    });
}

/// Rows of a known length need no bounds checks in the loop.
#[inline(always)]
fn cut<T>([a, b, c, d, e, f]: [&[T]; TILE_ROWS], length: usize) -> [&[T]; TILE_ROWS] {
    [&a[..length], &b[..length], &c[..length], &d[..length], &e[..length], &f[..length]]
}
