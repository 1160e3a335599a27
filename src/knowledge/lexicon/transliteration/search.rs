//! The cheapest way to spell one word as another.

use super::alphabet::{Alphabet, GroupId, GroupSpan, MAX_LETTERS, NO_LETTERS, Name};
use super::table::{CostTable, UNIT};
use crate::Result;
use crate::support::io::resources::Resources;
use crate::text::side::Side;

/// Two words of this similarity or more are taken for the same name.
pub const THRESHOLD: f32 = 0.7;

/// Added to every distance, because short words are often alike by chance.
const CHANCE_COST: f32 = 0.5 * UNIT as f32;

const NO_ROW: u8 = u8::MAX;

/// A cost table, compiled. Side 0 is the first language given, and side 1 the second.
#[derive(Debug, Clone)]
pub struct Transliterator {
    alphabets: [Alphabet; 2],
    /// A row for each group of side 0, and a column for each of side 1.
    costs: Vec<u8>,
}

/// How many letters of each word have been spelt.
type Cell = [usize; 2];

impl Transliterator {
    /// Uses the pair's own table, or else the generic one.
    pub fn load(codes: [&str; 2], resources: &Resources) -> Result<Self> {
        Ok(Self::new(&CostTable::load(codes, resources)?))
    }

    pub fn new(table: &CostTable) -> Self {
        let mut alphabets = [Alphabet::new(), Alphabet::new()];
        let mut entries = Vec::new();
        let mut enter = |groups: [&str; 2], cost| {
            entries.push((Side::BOTH.map(|side| alphabets[side].intern(groups[side])), cost));
        };
        let rows = || table.rows.iter().flat_map(|row| row.group_pairs().map(|g| (g, row.cost)));
        for ([first, second], cost) in rows() {
            enter([first, second], cost);
            if table.is_symmetric() {
                enter([second, first], cost);
            }
        }
        if table.is_symmetric() {
            let groups = rows().flat_map(|(groups, _)| groups);
            for letter in groups.flat_map(|group| group.matches(char::is_alphabetic)) {
                enter([letter, letter], 0);
            }
        }
        let [first, second] = &mut alphabets;
        let width = second.groups.len();
        let mut costs = vec![NO_ROW; first.groups.len() * width];
        let dropped = (first.single_letters().map(|letter| ([letter, NO_LETTERS], UNIT)))
            .chain(second.single_letters().map(|letter| ([NO_LETTERS, letter], UNIT)));
        let index = |[a, b]: [GroupId; 2]| usize::from(a) * width + usize::from(b);
        for (groups, cost) in dropped.chain(entries.iter().copied()) {
            costs[index(groups)] = cost;
        }
        for (groups @ [a, b], _) in entries {
            first.note_cost(a, second, b, costs[index(groups)]);
            second.note_cost(b, first, a, costs[index(groups)]);
        }
        Self { alphabets, costs }
    }

    /// `form` is a folded word of side 0 or 1. Prepare each word once, and keep the result.
    pub fn prepare(&self, side: Side, form: &str) -> Name {
        self.alphabets[side].prepare(form)
    }

    /// How alike a word of side 0 and one of side 1 are: from [`THRESHOLD`] to 1, or else 0.
    #[inline]
    pub fn similarity(&self, first: &Name, second: &Name) -> f32 {
        self.similarity_from(THRESHOLD, first, second)
    }

    /// The similarity if it reaches `floor`, or else 0. A lower floor takes longer.
    #[inline]
    pub fn similarity_from(&self, floor: f32, first: &Name, second: &Name) -> f32 {
        let budget = budget(floor, first, second);
        if first.min_cost(second) > budget || first.is_empty() || second.is_empty() {
            return 0.0;
        }
        self.search(first, second, budget, |_, _, _| {}).map_or(0.0, |cost| {
            (1.0 - (cost as f32 + CHANCE_COST) / full_cost(first, second)).max(floor)
        })
    }

    /// The pairs of groups in the cheapest spelling, if it is within `budget`.
    pub(super) fn trace(&self, first: &Name, second: &Name, budget: i32) -> Option<Vec<[&str; 2]>> {
        // Most pairs fail, and then nothing need be recorded.
        let budget = self.search(first, second, budget, |_, _, _| {})?;
        let mut cell = [first.length, second.length].map(usize::from);
        let width = cell[1] + 1;
        let mut reached_by = vec![([0; 2], [NO_LETTERS; 2]); (cell[0] + 1) * width];
        self.search(first, second, budget, |from, [i, j], groups| {
            reached_by[i * width + j] = (from, groups);
        })?;
        let mut steps = Vec::new();
        while cell != [0, 0] {
            let (from, groups) = reached_by[cell[0] * width + cell[1]];
            steps.push(Side::BOTH.map(|s| &*self.alphabets[s].groups[usize::from(groups[s])].text));
            cell = from;
        }
        Some(steps)
    }

    /// Visits only the cells that can be reached within `budget`, so a mismatch ends early.
    fn search(
        &self,
        first: &Name,
        second: &Name,
        budget: i32,
        mut on_improvement: impl FnMut(Cell, Cell, [GroupId; 2]),
    ) -> Option<i32> {
        let (first_rest, second_rest) = (first.min_rests(second), second.min_rests(first));
        let min_rest = |i: usize, j: usize| i32::from(first_rest[i] + second_rest[j]);
        if min_rest(0, 0) > budget {
            return None;
        }
        let width = self.alphabets[1].groups.len();
        let mut cheapest = [[0u16; MAX_LETTERS + 1]; MAX_LETTERS + 1];
        // For each row of `cheapest`, its valid cells as bits.
        let mut reached = [0u64; MAX_LETTERS + 1];
        reached[0] = 1;
        for i in 0..=usize::from(first.length) {
            let mut visited = 0;
            while reached[i] != visited {
                let j = (reached[i] & !visited).trailing_zeros() as usize;
                visited |= 1 << j;
                let so_far = i32::from(cheapest[i][j]);
                let stay = |end: usize| GroupSpan { group: NO_LETTERS, end: end as u8 };
                let mut step = |a: GroupSpan, b: GroupSpan| {
                    let cost = self.costs[usize::from(a.group) * width + usize::from(b.group)];
                    let total = so_far + i32::from(cost);
                    if total > budget || cost == NO_ROW {
                        return;
                    }
                    let [row, column] = [a.end, b.end].map(usize::from);
                    if total + min_rest(row, column) > budget {
                        return;
                    }
                    if reached[row] >> column & 1 == 0 || total < cheapest[row][column].into() {
                        reached[row] |= 1 << column;
                        cheapest[row][column] = total as u16;
                        on_improvement([i, j], [row, column], [a.group, b.group]);
                    }
                };
                let seconds = second.spans_at(j);
                seconds.iter().for_each(|&b| step(stay(i), b));
                for &a in first.spans_at(i) {
                    step(a, stay(j));
                    seconds.iter().for_each(|&b| step(a, b));
                }
            }
        }
        let [row, column] = [first.length, second.length].map(usize::from);
        (reached[row] >> column & 1 == 1).then(|| cheapest[row][column].into())
    }
}

/// The cost at which similarity is 0: a unit for each letter of the words' mean length.
#[inline]
fn full_cost(first: &Name, second: &Name) -> f32 {
    f32::from(first.length + second.length) * f32::from(UNIT) / 2.0
}

/// The most that a spelling may cost for a similarity of `floor`.
#[inline]
pub fn budget(floor: f32, first: &Name, second: &Name) -> i32 {
    // The half keeps rounding error from losing a whole hundredth.
    ((1.0 - floor) * full_cost(first, second) + 0.5) as i32 - CHANCE_COST as i32
}
