//! Links as bare positions, whichever aligner made them.

use super::{Heuristic, Variant};
use crate::text::formats::links::{self, Numbering};
use crate::{Error, Result};

/// Combines the links of two one-way aligners, and sorts them.
///
/// Both lists are `(source, target)`. `forward` is the direction in which each target word picks a
/// source word. It fails only for a position beyond `u32::MAX`.
///
/// ```
/// use rulealign::{Heuristic, Variant, symmetrize};
///
/// let (forward, reverse) = ([(0, 0), (0, 1)], [(0, 0), (4, 4)]);
/// let links = symmetrize(&forward, &reverse, Heuristic::GrowDiag, Variant::Atools)?;
/// assert_eq!(links, [(0, 0), (0, 1)]);
/// # Ok::<(), rulealign::Error>(())
/// ```
pub fn symmetrize(
    forward: &[(usize, usize)],
    reverse: &[(usize, usize)],
    heuristic: Heuristic,
    variant: Variant,
) -> Result<Vec<(usize, usize)>> {
    let combined = crate::text::formats::symmetrize::symmetrize(
        &narrowed(forward, None)?,
        &narrowed(reverse, None)?,
        heuristic.inner(),
        variant.inner(),
    );
    Ok(combined.into_iter().map(widened).collect())
}

/// The links as the rest of the crate holds them, checked against the lengths if those are known.
pub(super) fn narrowed(
    links: &[(usize, usize)],
    lengths: Option<(usize, usize)>,
) -> Result<Vec<links::Link>> {
    let narrow = |&(source, target): &(usize, usize)| match (source.try_into(), target.try_into()) {
        (Ok(source), Ok(target)) => Numbering::default().resolve((source, target), lengths),
        _ => Err(Error::new(format!("the link {source}-{target} is out of range"))),
    };
    links.iter().map(narrow).collect()
}

pub(super) fn widened((source, target): links::Link) -> (usize, usize) {
    (source as usize, target as usize)
}
