use super::*;

/// PMI and context alone, as in the paper.
fn paper() -> ContentSettings {
    ContentSettings {
        threshold: 0.0,
        posterior_weight: 0.0,
        pmi_weight: 1.0,
        context_weight: 1.0,
        least_share: 0.0,
        drop_crossed: false,
        ..ContentSettings::default()
    }
}

/// Phase I on eight content words a side, from candidates with these PMIs.
fn run(settings: &ContentSettings, pmis: &[(usize, usize, f32)]) -> (ContentLinker, Links) {
    let candidate = |&(main, other, pmi)| {
        Candidate::new([main, other], Clues { pmi, ..Clues::default() }, settings)
    };
    let mut linker =
        ContentLinker { candidates: pmis.iter().map(candidate).collect(), ..Default::default() };
    let (mut links, written) = (Links::default(), Distances::surface(&[true; 8]));
    links.reset([8, 8]);
    linker.choose(settings, &written, [&written, &written], &mut links);
    (linker, links)
}

fn kept(links: &Links) -> Vec<[usize; 2]> {
    links.iter().map(|link| link.positions).collect()
}

#[test]
fn neighbours_add_their_pmi_over_distance_plus_one_within_the_window() {
    let (linker, _) = run(&paper(), &[(0, 0, 4.0), (1, 2, 3.0), (5, 5, 6.0), (6, 3, 7.0)]);
    assert!((linker.candidates[0].score - (4.0 + 3.0 / 3.0 + 6.0 / 6.0)).abs() < 1e-6);
}

#[test]
fn context_decides_between_equal_rivals() {
    let (_, links) = run(&paper(), &[(0, 0, 5.0), (0, 6, 5.0), (1, 7, 5.0)]);
    assert_eq!(kept(&links), [[0, 6], [1, 7]]);
    let removed = links.history().iter().find(|link| link.positions == [0, 0]).unwrap();
    assert_eq!(removed.removed_by, Some(Cause::content("incompatible")));
}

#[test]
fn adjacent_partners_stay_together() {
    let (_, links) = run(&paper(), &[(2, 3, 6.0), (3, 3, 1.0), (7, 3, 4.0)]);
    assert_eq!(kept(&links), [[2, 3], [3, 3]]);
}

#[test]
fn links_go_one_at_a_time_so_a_removed_rival_takes_no_other_with_it() {
    let settings = ContentSettings { context_weight: 0.0, ..paper() };
    let (_, links) = run(&settings, &[(0, 0, 9.0), (0, 4, 3.0), (4, 4, 2.0)]);
    assert_eq!(kept(&links), [[0, 0], [4, 4]]);
}

#[test]
fn a_link_between_two_taken_words_goes_if_the_pack_says_so() {
    let crossed = [(0, 0, 5.0), (0, 1, 2.0), (1, 1, 5.0)];
    assert_eq!(kept(&run(&paper(), &crossed).1).len(), 3);
    assert_eq!(
        kept(&run(&ContentSettings { drop_crossed: true, ..paper() }, &crossed).1),
        [[0, 0], [1, 1]]
    );
}
