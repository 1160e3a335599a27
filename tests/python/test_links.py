import dataclasses
import json

import pytest

import rulealign
from rulealign import Gold, Projection, evaluate, symmetrize


@pytest.mark.parametrize("option", [None, "ignore_punctuation", "annotated_only"])
def test_scores_equal_the_commands(aligner, sample, command, write, option):
    alignments = aligner.align_batch(Gold.load(sample).pairs)
    links = write("links", "".join(f"{each}\n" for each in alignments))
    flags, options = ([f"--{option.replace('_', '-')}"], {option: True}) if option else ([], {})
    printed = json.loads(command("eval", sample, links, "--json", *flags)[0])
    scores = evaluate(sample, alignments, **options)
    assert dataclasses.asdict(scores).items() <= printed.items()
    with links.open() as lines:
        assert evaluate(sample, lines, **options) == scores


def test_gold_and_links_may_be_lines_or_positions():
    scores = evaluate(["0-0 1-1 2?1\n", [], [(0, 0)]], [[[0, 0], (2, 1), (2, 1)], "0-0", "", "x"])
    assert (scores.precision, scores.recall, scores.aer) == (2 / 3, 1 / 3, 0.5)
    assert evaluate(["0-0", ""], ["0-0"]).aer == 0


@pytest.mark.parametrize(
    ("gold", "links", "message"),
    [
        (["0-0", "0-0"], ["0-0"], "the gold has 2 pairs, but 1 have links"),
        (["a\tb\t0-0"], ["0-1"], "index 0: the link 0-1 is out of range"),
        (["0-0"], ["0:0"], "not a link"),
        (["0-0", "0:0"], ["0-0"], "the gold:2"),
    ],
)
def test_links_that_do_not_fit_are_refused(gold, links, message):
    with pytest.raises(ValueError, match=message):
        evaluate(gold, links)


def test_symmetrize():
    assert symmetrize("0-0 1-1", [(0, 1), (1, 1)]) == [(0, 0), (1, 1)]
    assert symmetrize("0-0 1-1", "0-1 1-1", variant="moses") == [(0, 0), (0, 1), (1, 1)]
    assert symmetrize("0-0 1-1", "0-1 1-1", heuristic="intersect") == [(1, 1)]
    with pytest.raises(rulealign.Error, match="did you mean `union`"):
        symmetrize("", "", heuristic="onion")


def test_a_span_bridges_unlinked_words_but_drops_a_stray_link():
    projection = Projection("0-5 0-0 1-2 2-3", 4, 6)
    assert projection.span(0, 2) == (0, 3)
    assert projection.span(0, 1) == (5, 6)
    assert projection.span(3, 4) is projection.span(1, 1) is None
    assert projection.reversed().span(2, 4) == (1, 3)
    with pytest.raises(rulealign.Error, match="not within 4 tokens"):
        projection.span(3, 5)


def test_bio_tags_stay_well_formed():
    assert Projection("1-0 0-1", 2, 2).bio_tags(["B-X", "I-X"]) == ["B-X", "I-X"]
    assert Projection("0-0 1-1", 2, 2).bio_tags(["I-X", "B-X"]) == ["B-X", "B-X"]
    assert Projection("1-0 0-0", 2, 1).bio_tags(["B-X", "B-Y"]) == ["B-Y"]
    with pytest.raises(rulealign.Error, match="not a BIO tag"):
        Projection("", 1, 1).bio_tags(["NOUN"])


def test_a_word_takes_its_translations_tag_not_an_articles(aligner, pairs):
    projection = aligner.align(*pairs[0]).projection()
    tags = ["PROPN", "VERB", "DET", "ADJ", "NOUN", "PUNCT"]
    assert projection.tags(tags) == ["VERB", "PROPN", "NOUN", "ADJ", "PUNCT"]
    assert Projection("0-1", 1, 2).tags([7], default=0) == [0, 7]
    with pytest.raises(rulealign.Error, match="5 tags for 6 tokens"):
        projection.tags(tags[1:])
