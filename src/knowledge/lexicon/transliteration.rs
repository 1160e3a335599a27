//! Words that sound alike across scripts, by a weighted edit distance over letter groups.

mod alphabet;
mod learn;
mod measure;
mod numbers;
mod search;
mod segment;
mod table;
#[cfg(test)]
mod tests;

pub use alphabet::Name;
pub use learn::learn;
pub use measure::measure;
pub use numbers::number_key;
pub use search::Transliterator;
pub use table::CostTable;
