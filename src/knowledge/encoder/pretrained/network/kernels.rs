//! The innermost loop of an 8-bit layer: a tile of exact sums of products of unsigned and signed bytes.

#![allow(clippy::needless_range_loop, reason = "plain indices are unrolled even in a debug build")]

use std::sync::LazyLock;

use fearless_simd::prelude::*;
use fearless_simd::{dispatch, i16x32, i32x16, u32x16};

use crate::support::grid::IntegerBlock;
use crate::support::simd::{is_limited, simd_level};

/// The sums of a tile, with the weights that they need, just fill the 32 registers of AVX-512.
pub const TILE_ROWS: usize = 6;
pub const TILE_BLOCKS: usize = 4;

/// The weights that one group of inputs meets: a group for each of a tile's columns.
pub type PanelRow = [IntegerBlock; TILE_BLOCKS];
/// The bits of signed sums.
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
    /// The bytes are held as 16-bit numbers, in AVX2, NEON or whatever there is. AVX2's own product of bytes
    /// saturates, and so would give other links.
    Widening,
}

impl Kernel {
    /// The fastest first.
    pub fn available() -> Vec<Self> {
        let all = [
            #[cfg(target_arch = "x86_64")]
            (Instructions::Vnni512, is_x86_feature_detected!("avx512vnni")),
            #[cfg(target_arch = "x86_64")]
            (Instructions::Vnni256, is_x86_feature_detected!("avxvnni")),
            (Instructions::Widening, true),
        ];
        all.into_iter().filter(|&(_, is_there)| is_there).map(|(own, _)| Self(own)).collect()
    }

    pub fn best() -> Self {
        static BEST: LazyLock<Kernel> = LazyLock::new(|| match is_limited() {
            true => Kernel(Instructions::Widening),
            false => Kernel::available()[0],
        });
        *BEST
    }

    /// How many values a lane of 32 bits holds, as unsigned inputs or as signed weights.
    pub fn group_size(self) -> usize {
        if self.0 == Instructions::Widening { 2 } else { 4 }
    }

    #[inline(always)]
    pub fn multiply(self, rows: Rows<'_>, panel: &[PanelRow], tile: &mut Tile) {
        match self.0 {
            // SAFETY: only `available` makes a kernel of these two, having found them in the CPU.
            #[cfg(target_arch = "x86_64")]
            Instructions::Vnni512 => unsafe { vnni::wide(rows, panel, tile) },
            #[cfg(target_arch = "x86_64")]
            Instructions::Vnni256 => unsafe { vnni::narrow(rows, panel, tile) },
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
fn cut([a, b, c, d, e, f]: Rows<'_>, length: usize) -> Rows<'_> {
    [&a[..length], &b[..length], &c[..length], &d[..length], &e[..length], &f[..length]]
}

#[cfg(target_arch = "x86_64")]
mod vnni {
    use std::arch::x86_64::*;

    use super::{PanelRow, Rows, TILE_BLOCKS, TILE_ROWS, Tile, cut};

    #[target_feature(enable = "avx512f,avx512vnni")]
    pub fn wide(rows: Rows<'_>, panel: &[PanelRow], tile: &mut Tile) {
        let rows = cut(rows, panel.len());
        let mut sums = [[_mm512_setzero_si512(); TILE_BLOCKS]; TILE_ROWS];
        for at in 0..panel.len() {
            let weights: [__m512i; TILE_BLOCKS] = bytemuck::cast(panel[at]);
            for row in 0..TILE_ROWS {
                let inputs = _mm512_set1_epi32(rows[row][at] as i32);
                for block in 0..TILE_BLOCKS {
                    sums[row][block] =
                        _mm512_dpbusd_epi32(sums[row][block], inputs, weights[block]);
                }
            }
        }
        *tile = bytemuck::cast(sums);
    }

    #[target_feature(enable = "avx2,avxvnni")]
    pub fn narrow(rows: Rows<'_>, panel: &[PanelRow], tile: &mut Tile) {
        let rows = cut(rows, panel.len());
        for block in 0..TILE_BLOCKS {
            let mut sums = [[_mm256_setzero_si256(); 2]; TILE_ROWS];
            for at in 0..panel.len() {
                let weights: [__m256i; 2] = bytemuck::cast(panel[at][block]);
                for row in 0..TILE_ROWS {
                    let inputs = _mm256_set1_epi32(rows[row][at] as i32);
                    for half in 0..2 {
                        sums[row][half] =
                            _mm256_dpbusd_avx_epi32(sums[row][half], inputs, weights[half]);
                    }
                }
            }
            for row in 0..TILE_ROWS {
                tile[row][block] = bytemuck::cast(sums[row]);
            }
        }
    }
}
