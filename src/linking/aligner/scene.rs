//! An aligned pair as the link scorer would see it, for fitting that scorer.

use super::{Aligned, cache};
use crate::linking::engine::content::ContentWord;
use crate::linking::engine::scorer::scene::Scene;
use crate::text::formats::links::Link;

impl Aligned<'_> {
    /// By side. They are stale if a side is empty.
    pub fn content_words(&self) -> [Vec<&ContentWord>; 2] {
        cache::sentences(&self.worker.caches)
    }

    pub fn scene<'a>(&'a self, [main, other]: &'a [Vec<&'a ContentWord>; 2]) -> Option<Scene<'a>> {
        let (worker, pack) = (self.worker, &self.aligner.rules.pack);
        let has_both_sides = self.tokens.iter().all(|side| !side.is_empty());
        has_both_sides.then(|| {
            Scene::new([main, other], worker.tree.as_ref(), &worker.posteriors, &worker.links, pack)
        })
    }

    /// From a main and an other position to the source and the target.
    pub fn turn(&self, positions: [usize; 2]) -> Link {
        let [source, target] = self.aligner.model.pair.turn(positions);
        (source as u32, target as u32)
    }
}
