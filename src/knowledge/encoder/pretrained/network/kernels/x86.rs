//! The tile of sums with VNNI or AVX2.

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
                sums[row][block] = _mm512_dpbusd_epi32(sums[row][block], inputs, weights[block]);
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
