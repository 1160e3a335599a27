//! IBM Model 1: each word picks its partner by itself.

use super::grid::{Grid, sum};

/// Fills `posteriors` in the shape of the emissions. With `tension` above zero, positions near the
/// diagonal are likelier. Gives the log of the total weight.
pub fn posteriors(emissions: &Grid, nulls: &[f32], tension: f32, posteriors: &mut Grid) -> f64 {
    let (words, positions) = (emissions.rows(), emissions.columns());
    posteriors.reset(words, positions);
    let step = 1.0 / positions as f32;
    let mut log_weight = 0.0;
    for (word, null) in nulls.iter().enumerate() {
        let centre = (word as f32 + 0.5) / words as f32;
        let row = posteriors.row_mut(word);
        for (position, prior) in row[..positions].iter_mut().enumerate() {
            // A cubic stands in for the exponential, whose last bits differ between systems.
            let base = 1.0 + tension / 3.0 * ((position as i32 as f32 + 0.5) * step - centre).abs();
            *prior = 1.0 / (base * base * base);
        }
        let share = 1.0 / sum(row);
        row.iter_mut()
            .zip(emissions.row(word))
            .for_each(|(prior, emission)| *prior *= share * emission);
        let total = sum(row) + null;
        row.iter_mut().for_each(|posterior| *posterior *= 1.0 / total);
        log_weight += f64::from(total.ln());
    }
    log_weight
}
