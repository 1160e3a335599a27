//! The tile of sums with ARM's dot products of bytes.
//!
//! Those take two signed bytes, and the inputs u are unsigned. Flipping the top bit gives u - 128, and
//!
//! ```text
//! Σ u v = Σ (u - 128) v - Σ (-128) v
//! ```

use std::arch::aarch64::*;
use std::arch::asm;

use super::{PanelRow, Rows, TILE_BLOCKS, TILE_ROWS, Tile, cut};

/// Adds to each lane the products of its four weights with the four inputs in lane `GROUP`.
/// Stable Rust has no intrinsic for this.
#[inline]
#[target_feature(enable = "dotprod")]
fn add_products<const GROUP: u8>(sums: &mut int32x4_t, weights: int8x16_t, inputs: int8x16_t) {
    // SAFETY: the CPU has the instruction, which touches only these registers.
    unsafe {
        asm!(
            "sdot {0:v}.4s, {1:v}.16b, {2:v}.4b[{3}]",
            inout(vreg) *sums, in(vreg) weights, in(vreg) inputs, const GROUP,
            options(pure, nomem, nostack, preserves_flags),
        );
    }
}

/// Half a block at a time, so that the sums stay in the registers.
#[target_feature(enable = "dotprod")]
pub fn dot_product(rows: Rows<'_>, panel: &[PanelRow], tile: &mut Tile) {
    let fours = panel.as_chunks::<4>().0;
    let rows = cut(rows.map(|row| row.as_chunks::<4>().0), fours.len());
    let top_bits = vdupq_n_s8(i8::MIN);
    for block in 0..TILE_BLOCKS {
        for quarters in [[0, 1], [2, 3]] {
            // A last row of inputs, all -128, gives the sums to take off.
            let mut sums = [[vdupq_n_s32(0); 2]; TILE_ROWS + 1];
            for at in 0..fours.len() {
                let mut inputs = [top_bits; TILE_ROWS + 1];
                for row in 0..TILE_ROWS {
                    inputs[row] = veorq_s8(bytemuck::cast(rows[row][at]), top_bits);
                }
                for nth in 0..2 {
                    let weights = |group: usize| {
                        bytemuck::cast::<_, [int8x16_t; 4]>(fours[at][group][block])[quarters[nth]]
                    };
                    for row in 0..=TILE_ROWS {
                        add_products::<0>(&mut sums[row][nth], weights(0), inputs[row]);
                        add_products::<1>(&mut sums[row][nth], weights(1), inputs[row]);
                        add_products::<2>(&mut sums[row][nth], weights(2), inputs[row]);
                        add_products::<3>(&mut sums[row][nth], weights(3), inputs[row]);
                    }
                }
            }
            for row in 0..TILE_ROWS {
                let totals: &mut [int32x4_t; 4] = bytemuck::cast_mut(&mut tile[row][block]);
                for nth in 0..2 {
                    totals[quarters[nth]] = vsubq_s32(sums[row][nth], sums[TILE_ROWS][nth]);
                }
            }
        }
    }
}
