//! Forward-backward, Viterbi and Model 1, against sums and searches over every path.

use fearless_simd::{Level, dispatch};

use crate::knowledge::stats::hmm::{Chain, Lattice, forward_backward};
use crate::knowledge::stats::jumps::{Weights, bucket};
use crate::knowledge::stats::model1;
use crate::knowledge::stats::viterbi::best_path;
use crate::support::grid::Grid;

struct Case {
    emissions: Grid,
    nulls: Vec<f32>,
    jumps: Vec<Weights>,
}

impl Case {
    fn random(random: &mut fastrand::Rng, words: usize, positions: usize) -> Self {
        let mut emissions = Grid::default();
        emissions.reset(words, positions);
        for word in 0..words {
            (0..positions)
                .for_each(|at| emissions[(word, at)] = 50.0 * random.f32().powi(4) + 0.001);
        }
        let nulls = (0..words).map(|_| random.f32() + 0.01).collect();
        let jumps =
            (0..=words).map(|_| std::array::from_fn(|_| random.f32() * 0.1 + 0.001)).collect();
        Self { emissions, nulls, jumps }
    }

    fn chain(&self) -> Chain<'_> {
        Chain { emissions: &self.emissions, nulls: &self.nulls, jumps: &self.jumps }
    }

    fn weight(&self, path: &[Option<usize>]) -> f64 {
        let (mut weight, mut last) = (1.0, -1);
        for (word, position) in path.iter().enumerate() {
            weight *= f64::from(match *position {
                None => self.nulls[word],
                Some(at) => {
                    let jump = bucket(std::mem::replace(&mut last, at as isize), at as isize);
                    self.jumps[word][jump] * self.emissions[(word, at)]
                }
            });
        }
        weight * f64::from(self.jumps[path.len()][bucket(last, self.emissions.columns() as isize)])
    }

    fn every_path(&self) -> impl Iterator<Item = Vec<Option<usize>>> {
        let (words, choices) = (self.emissions.rows() as u32, self.emissions.columns() + 1);
        let path = move |code: usize| {
            (0..words).map(|word| (code / choices.pow(word) % choices).checked_sub(1)).collect()
        };
        (0..choices.pow(words)).map(path)
    }
}

/// Some are wider than a vector, and than the reach of the jump table.
const SHAPES: [(usize, usize); 14] = [
    (1, 1),
    (1, 5),
    (4, 1),
    (5, 4),
    (4, 7),
    (3, 9),
    (3, 16),
    (3, 17),
    (3, 24),
    (3, 25),
    (3, 32),
    (3, 45),
    (2, 49),
    (2, 130),
];

#[test]
fn forward_backward_equals_enumeration() {
    let mut random = fastrand::Rng::with_seed(7);
    let (mut lattice, mut posteriors) = (Lattice::default(), Grid::default());
    for (words, positions) in SHAPES.repeat(3) {
        let case = Case::random(&mut random, words, positions);
        let (mut total, mut through) = (0.0, vec![vec![0.0; positions]; words]);
        for path in case.every_path() {
            let weight = case.weight(&path);
            total += weight;
            for (word, at) in path.iter().enumerate() {
                at.inspect(|&at| through[word][at] += weight);
            }
        }
        let log_weight = forward_backward(&case.chain(), &mut lattice, &mut posteriors, || ());
        assert!((log_weight - total.ln()).abs() < 1e-4, "{words} x {positions}");
        for (word, row) in through.iter().enumerate() {
            for (at, weight) in row.iter().enumerate() {
                assert!((f64::from(posteriors[(word, at)]) - weight / total).abs() < 1e-5);
            }
        }
    }
}

/// The mean, over the words, of how far the floor moves a word's posteriors in all.
fn moved_by(floor: f32, case: &Case) -> f32 {
    let [exact, pruned] = [0.0, floor].map(|floor| {
        let (mut lattice, mut posteriors) = (Lattice::default(), Grid::default());
        lattice.floor = floor;
        assert!(forward_backward(&case.chain(), &mut lattice, &mut posteriors, || ()).is_finite());
        posteriors
    });
    let mut moved = 0.0;
    for word in 0..exact.rows() {
        assert!(pruned.row(word).iter().sum::<f32>() < 1.001);
        moved +=
            exact.row(word).iter().zip(pruned.row(word)).map(|(a, b)| (a - b).abs()).sum::<f32>();
    }
    moved / exact.rows() as f32
}

#[test]
fn leaving_out_light_positions_hardly_moves_the_posteriors() {
    let mut random = fastrand::Rng::with_seed(9);
    for (words, positions) in [(10, 12), (30, 25), (45, 40), (90, 150)] {
        // As in a translation, each word has a partner or two that stand out.
        let mut case = Case::random(&mut random, words, positions);
        for word in (0..words).chain((0..words).step_by(3)) {
            case.emissions[(word, random.usize(..positions))] = 2000.0 * positions as f32;
        }
        let [fine, coarse] =
            [Lattice::FINE_FLOOR, Lattice::COARSE_FLOOR].map(|at| moved_by(at, &case));
        assert!(
            0.0 < fine && fine < 0.005 && coarse < 0.02,
            "{words} x {positions}: {fine} {coarse}"
        );
    }
}

#[test]
fn a_long_sentence_in_which_no_position_reaches_the_floor_has_sound_posteriors() {
    let case = Case::random(&mut fastrand::Rng::with_seed(10), 200, 900);
    let moved = moved_by(Lattice::COARSE_FLOOR, &case);
    assert!(moved < 0.3, "{moved}");
}

#[test]
fn viterbi_finds_the_heaviest_path() {
    let mut random = fastrand::Rng::with_seed(8);
    for (words, positions) in SHAPES.repeat(3) {
        let case = Case::random(&mut random, words, positions);
        let heaviest = case.every_path().map(|path| case.weight(&path)).fold(0.0, f64::max);
        assert!(case.weight(&best_path(&case.chain())) > heaviest * 0.9999);
    }
}

#[test]
fn model_1_gives_the_posteriors_of_the_lectures_example() {
    // "the house" given "la maison", without NULL.
    let mut emissions = Grid::default();
    emissions.reset(2, 2);
    emissions.row_mut(0)[..2].copy_from_slice(&[0.7, 0.1]);
    emissions.row_mut(1)[..2].copy_from_slice(&[0.05, 0.8]);
    let mut posteriors = Grid::default();
    dispatch!(Level::new(), simd => model1::posteriors(simd, &emissions, &[0.0, 0.0], 0.0, &mut posteriors));
    for (the, house, expected) in [(0, 1, 0.824), (0, 0, 0.052), (1, 1, 0.118), (1, 0, 0.007)] {
        assert!((posteriors[(0, the)] * posteriors[(1, house)] - expected).abs() < 0.001);
    }
}
