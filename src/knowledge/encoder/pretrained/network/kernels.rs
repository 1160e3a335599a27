//! The innermost loop of an 8-bit layer: a tile of exact sums of products of unsigned and signed bytes.

#![allow(clippy::needless_range_loop, reason = "plain indices are unrolled even in a debug build")]

use std::sync::LazyLock;

use fearless_simd::prelude::*;
use fearless_simd::{dispatch, i16x32, i32x16, u32x16};

use crate::support::grid::IntegerBlock;
#[cfg(target_arch = "x86_64")]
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
            // SAFETY: only `available` makes a kernel of these three, having found them in the CPU.
            #[cfg(target_arch = "x86_64")]
            Instructions::Vnni512 => unsafe { x86::vnni_512(rows, panel, tile) },
            #[cfg(target_arch = "x86_64")]
            Instructions::Vnni256 => unsafe { x86::vnni_256(rows, panel, tile) },
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx2 => unsafe { x86::avx2(rows, panel, tile) },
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

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;

    use super::{PanelRow, RUN, Rows, TILE_BLOCKS, TILE_ROWS, Tile, cut};

    #[target_feature(enable = "avx512f,avx512vnni")]
    pub fn vnni_512(rows: Rows<'_>, panel: &[PanelRow], tile: &mut Tile) {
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
    pub fn vnni_256(rows: Rows<'_>, panel: &[PanelRow], tile: &mut Tile) {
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

    /// Repeats the body for each place in a run, since the compiler would not unroll that loop.
    macro_rules! unrolled {
        ($at:ident, $body:block) => { unrolled!($at, $body, 0 1 2 3 4 5 6 7) };
        ($at:ident, $body:block, $($place:literal)*) => {{
            const { assert!([$($place),*].len() == RUN) };
            $(let $at = $place; $body)*
        }};
    }

    #[target_feature(enable = "avx2")]
    pub fn avx2(rows: Rows<'_>, panel: &[PanelRow], tile: &mut Tile) {
        let runs = panel.as_chunks::<RUN>().0;
        let rows = cut(rows.map(|row| row.as_chunks::<RUN>().0), runs.len());
        *tile = Tile::default();
        for block in 0..TILE_BLOCKS {
            for run in 0..runs.len() {
                let mut sums = [[_mm256_setzero_si256(); 2]; TILE_ROWS];
                unrolled!(at, {
                    let weights: [__m256i; 2] = bytemuck::cast(runs[run][at][block]);
                    for row in 0..TILE_ROWS {
                        let inputs = _mm256_set1_epi32(rows[row][run][at] as i32);
                        for half in 0..2 {
                            let products = _mm256_maddubs_epi16(inputs, weights[half]);
                            sums[row][half] = _mm256_add_epi16(sums[row][half], products);
                        }
                    }
                });
                for row in 0..TILE_ROWS {
                    let totals: &mut [__m256i; 2] = bytemuck::cast_mut(&mut tile[row][block]);
                    for half in 0..2 {
                        let widened = _mm256_madd_epi16(sums[row][half], _mm256_set1_epi16(1));
                        totals[half] = _mm256_add_epi32(totals[half], widened);
                    }
                }
            }
        }
    }
}
