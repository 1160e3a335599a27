"""Terms, checks and ids give what the commands give."""

import dataclasses
import json
import pickle

import pytest

import rulealign


@pytest.fixture
def verses(pairs, model, write):
    model.save("model")
    rows = (f"GEN 1:{verse}\t{a}\t{b}\n" for verse, (a, b) in enumerate(pairs, 1))
    return write("verses", "".join(rows))


@pytest.fixture
def alignments(verses, aligner):
    return [aligner.align(*pair).with_id(id) for id, *pair in rulealign.read_pairs_with_ids(verses)]


def test_ids_go_into_what_is_written(verses, alignments, command):
    def written(format):
        return command("align", verses, "--model", "model", "--format", format)

    assert pickle.loads(pickle.dumps(alignments[1])).id == "GEN 1:2"
    assert [each.to_json() for each in alignments] == written("jsonl")
    burrito = rulealign.to_burrito(alignments, "verses#source", "verses#target")
    assert burrito.splitlines() == written("burrito")
    assert "".join(each.to_interlinear() for each in alignments).splitlines() == written(
        "interlinear"
    )


def test_a_concordance_has_the_commands_terms(verses, aligner, alignments, command):
    concordance = rulealign.Concordance(aligner, alignments)
    arguments = ["terms", verses, "--model", "model", "--format"]
    records = [json.loads(line) for line in command(*arguments, "jsonl")]
    glossary = concordance.glossary()
    assert [(term.term, term.count) for term in glossary] == [
        (record["term"], record["count"]) for record in records
    ]
    assert concordance.to_tbx().splitlines() == command(*arguments, "tbx")
    rendering = concordance.term("car").renderings[0]
    assert "سيارة" in rendering.forms and rendering.ids[0] == "GEN 1:1"
    assert "[car]" in rendering.examples[0].source
    with pytest.raises(rulealign.Error, match="`government`"):
        concordance.term("goverment")


def test_a_check_is_the_commands(pairs, model, aligner, command):
    model.save("model")
    damaged = [(f"{pairs[1][0]} {pairs[2][0]}", pairs[1][1]), pairs[0]]
    checks = aligner.check(damaged)
    lines = command("check", "corpus", "--model", "model", "--format", "jsonl", pairs=damaged)
    assert [dataclasses.asdict(check) for check in checks] == [json.loads(line) for line in lines]
    assert [[finding.kind for finding in check.findings][:1] for check in checks] == [
        ["omission"],
        [],
    ]


def test_corrections_are_kept_by_an_aligner_and_by_its_pickle(pairs, model, write):
    path = write("corrections", f"{pairs[0][0]}\t{pairs[0][1]}\t0-4 4-0\tchecked\tv1\n")
    aligner = pickle.loads(pickle.dumps(rulealign.Aligner(model, corrections=path)))
    alignment = aligner.align(*pairs[0])
    assert str(alignment) == "0-4 4-0" and alignment.links[0].rule == "correction"
    edited = aligner.align(f"Then {pairs[0][0]}", pairs[0][1]).with_id("v1")
    assert {(1, 4), (5, 0)} <= set(edited.positions)
