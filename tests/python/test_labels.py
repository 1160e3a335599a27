import json
import pickle

import pytest

import rulealign
from rulealign import Aligner, Labelled, Model, Projection, evaluate_labels

TOKENS = ["The", "new", "law", "came", "from", "London", "."]
TARGET = "La ley nueva vino de Londres ."
NAMED = Labelled.bio(TOKENS, ["O", "B-LAW", "E-LAW", "O", "O", "S-LOC", "O"])


@pytest.fixture(scope="module")
def spanish():
    return Aligner(Model.train_labelled([(NAMED, TARGET)], pair="en-es"))


def test_tags_come_with_confidences_and_reasons(spanish):
    projected = spanish.project(NAMED, TARGET)
    assert projected.tags == ["O", "B-LAW", "E-LAW", "O", "O", "S-LOC", "O"]
    place = projected.spans[1]
    assert (place.target, place.text) == ((5, 6), "Londres")
    assert place.links[0][:2] == ("London", "Londres")
    assert projected.confidence == min(span.confidence for span in projected.spans) > 0.5
    assert str(projected).startswith("La\tO\nley\tB-LAW\n")


def test_a_batch_may_mix_the_forms_and_all_of_it_pickles(spanish):
    pairs = [
        (Labelled.markup("The <b>new</b> <i>law</i>"), "La ley nueva"),
        (Labelled.spans("The new law", [(8, 11, "X")]), "La ley nueva"),
        (Labelled.from_json({"id": 7, "text": "law"}), "ley"),
        (Labelled.tags(["new", "law"], ["ADJ", "NOUN"]), ["ley", "nueva"]),
    ]
    aligner, pairs = pickle.loads(pickle.dumps((spanish, pairs)))
    markup, spans, record, tags = pickle.loads(pickle.dumps(aligner.project_batch(pairs)))
    assert markup.markup == "La <i>ley</i> <b>nueva</b>"
    assert spans.spans[0].target == (3, 6)
    assert json.loads(str(record)) == {"id": 7, "text": "ley", "spans": []}
    assert tags.tags == ["NOUN", "ADJ"]


def test_a_record_keeps_its_field_and_its_unit_of_offsets(spanish):
    record = {"text": "🎉 The new law", "marks": [[11, 14, "X"]]}
    source = pickle.loads(pickle.dumps(Labelled.from_json(record, field="marks", offsets="utf16")))
    projected = spanish.project(source, "🎉 La ley nueva")
    assert json.loads(str(projected))["marks"] == [[6, 9, "X"]]
    assert evaluate_labels([projected.labelled()], [projected]).by_label["X"].f1 == 1
    with pytest.raises(rulealign.Error, match="no unit of offsets"):
        Labelled.from_json(record, offsets="words")


def test_usfm_markers_are_carried(spanish):
    projected = spanish.project(Labelled.usfm(r"The \nd new\nd* law"), "La ley nueva")
    assert projected.markup == r"La ley \nd nueva\nd*"


def test_another_aligners_links_are_followed(spanish):
    projected = spanish.project(NAMED, TARGET, links="1-1 2-1")
    assert [span.target for span in projected.spans] == [(1, 2), None]
    assert projected.confidence == 0
    places = Projection("0-1 1-0 1-1", 3, 2).spans([(0, 1), (1, 2), (2, 3)])
    assert [place and place[:2] for place in places] == [(1, 2), (0, 1), None]


def test_labels_are_scored(spanish):
    gold = Labelled.bio(TARGET.split(), ["B-LAW", "I-LAW", "I-LAW", "O", "O", "B-LOC", "O"])
    scores = evaluate_labels([gold], [spanish.project(NAMED, TARGET)])
    assert (scores.f1, scores.by_label["LOC"].f1, scores.by_label["LAW"].recall) == (0.5, 1, 0)


def test_bad_labels_raise(spanish):
    with pytest.raises(rulealign.Error, match="not ended"):
        Labelled.markup("<b>a")
    with pytest.raises(rulealign.Error, match="outside its text"):
        Labelled.spans("ab", [(1, 3, "X")])
    with pytest.raises(rulealign.Error, match="1 tags for 2 tokens"):
        Labelled.bio(["a", "b"], ["O"])
    with pytest.raises(TypeError, match=r"Labelled\.bio"):
        spanish.project("<b>a</b>", "a")
