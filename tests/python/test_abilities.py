"""Python gives what the command gives. `tests/cli/library.rs` has the same for Rust."""

import dataclasses
import json
import pickle
import re
from pathlib import Path

import pytest

import rulealign
from rulealign import Aligner, Model, TreeNode


def flags(options):
    """The command's flags for these keywords."""
    words = []
    for name, value in options.items():
        flag = name.replace("_", "-")
        switch = {True: [f"--{flag}"], False: [f"--no-{flag}"]}
        words += switch[value] if isinstance(value, bool) else [f"--{flag}", value]
    return words


@pytest.fixture
def train_both(command):
    def train_both(pairs, **options):
        command("train", "corpus", "-o", "model", *flags(options), pairs=pairs)
        model = Model.train(iter(pairs), **options)
        assert model.to_bytes() == Path("model").read_bytes()
        return model

    return train_both


@pytest.fixture
def align_both(command):
    def align_both(pairs, **options):
        arguments = ["align", "corpus", "--model", "model", "--format", "jsonl", *flags(options)]
        aligner = pickle.loads(pickle.dumps(Aligner("model", **options)))
        alignments = aligner.align_batch(pairs)
        assert [each.to_json() for each in alignments] == command(*arguments, pairs=pairs)
        return alignments

    return align_both


def flat_tree(sentence):
    return "(NP " + "".join(f"(NN {word})" for word in sentence.split()) + ")"


def test_raw_text_has_the_same_tokens_and_offsets(pairs, train_both, align_both, aligner):
    raw = [(a.replace(" .", "."), b.replace(" .", ".")) for a, b in pairs]
    raw += [("Zoë's 𝒞 didn't\xa0go!", "«لم» تذهب!"), ("alone.", "")]
    train_both(raw, tokenize=True)
    for (source, target), each in zip(raw, align_both(raw, tokenize=True), strict=True):
        each = pickle.loads(pickle.dumps(each))
        assert [source[start:end] for start, end in each.source_offsets] == each.source
        assert [target[start:end] for start, end in each.target_offsets] == each.target
    mixed = Aligner("model", tokenize=True).align("a car.", ["سيارة."])
    assert (mixed.source_offsets, mixed.target_offsets) == ([(0, 1), (2, 5), (5, 6)], None)
    assert aligner.align(*raw[0]).source_offsets is None


def test_fast_is_the_commands_and_survives_a_pickle(pairs, train_both, align_both):
    train_both(pairs, fast=True)
    fast, usual = align_both(pairs, fast=True), align_both(pairs)
    assert [each.to_json() for each in fast] != [each.to_json() for each in usual]


def test_given_trees_make_the_same_links(pairs, model, aligner, command, write, monkeypatch):
    monkeypatch.setattr("rulealign._aligner._PAIRS_AT_ONCE", 7)
    model.save("model")
    trees = [flat_tree(english) for english, _ in pairs]
    file = write("trees", "\n".join(trees))
    arguments = ["align", "corpus", "--model", "model", "--format", "jsonl", "--parses", file]
    lines = command(*arguments, pairs=pairs)
    assert [each.to_json() for each in aligner.align_batch(pairs)] != lines
    for parses in (file, "trees", trees):
        assert [each.to_json() for each in aligner.align_iter(pairs, parses=parses)] == lines
    assert aligner.align(*pairs[0], tree=trees[0]).to_json() == lines[0]
    with pytest.raises(rulealign.Error, match="left over"):
        aligner.align_batch(pairs[:9], parses=file)
    with pytest.warns(UserWarning, match="has no line in the corpus"):
        aligned = aligner.align_batch(pairs[:8] + pairs[9:], parses=file)
    assert [each.to_json() for each in aligned] == lines[:8] + lines[9:]


def test_the_other_side_takes_trees_and_glosses(aligner):
    pair = ("a zebra", "حمار وحشي")
    tree = "1\tحمار\t_\tNOUN\t_\t_\t0\troot\t_\t_\n2\tوحشي\t_\tADJ\t_\t_\t1\tamod\t_\t_\n"
    given = {"other_parses": [tree], "glosses": ["حمار وحشي\nzebra wild"]}
    (aligned,) = aligner.align_batch([pair], **given)
    assert len(aligned.target_tree) == 2
    assert (1, 0, "gloss") in [(link.source, link.target, link.rule) for link in aligned.links]
    assert json.loads(aligned.explain_json())["target_words"][1]["glosses"] == ["wild"]


def test_the_parsers_tree_is_the_one_that_parse_writes(aligner, command, write):
    lines = command("parse", write("text", "She bought a car\n"))
    rows = [line.split("\t") for line in lines if "\t" in line]
    nodes = [TreeNode(row[3], int(row[6]) - 1 if row[6] != "0" else None, row[7]) for row in rows]
    alignment = pickle.loads(pickle.dumps(aligner.align("She bought a car", "اشترت سيارة")))
    assert (alignment.source_tree, alignment.target_tree) == (nodes, None)


@pytest.mark.parametrize(
    ("training", "aligning"),
    [
        ({"method": "cooccurrence", "association": "pmi", "min_association": 1.5}, {}),
        ({"method": "diagonal", "direction": "reverse"}, {}),
        ({"method": "hmm", "iterations": 2, "heuristic": "union"}, {"heuristic": "intersect"}),
        ({"chain": "ibm1:2,hmm:2,ibm4:1", "word_classes": 4}, {"direction": "forward"}),
        ({"memory": "200M", "starter": False}, {"decode": "mbr"}),
    ],
)
def test_methods_give_the_same_models_and_links(pairs, train_both, align_both, training, aligning):
    train_both(pairs, **training)
    align_both(pairs, no_rules=True, **aligning)


def test_tuning_gives_the_same_overlay(sample, pairs, model, aligner, command, write, align_both):
    # A convention that the rules do not follow: the first word is never linked.
    gold = write("gold", re.sub(r"(?<=\s)0-\d+ ?", "", sample.read_text("utf-8")))
    model.save("model")
    summary = command("tune", gold, "--model", "model", "--ignore-punctuation", "-o", "tuned.yaml")
    tuning = aligner.tune(gold, ignore_punctuation=True)
    assert tuning.overlay == Path("tuned.yaml").read_text("utf-8")
    assert str(tuning).splitlines() == summary
    assert tuning.with_scorer.aer < tuning.before.aer
    tuning.save("mine.yaml")
    assert any('"removed"' in each.to_json() for each in align_both(pairs, rules="mine.yaml"))

    trees = write("trees", "\n".join(flat_tree(english) for english, _ in pairs))
    overlay = command("tune", gold, "--model", "model", "--parses", trees, "-o", "-")
    assert aligner.tune(gold, parses=trees).overlay.splitlines() == overlay
    assert aligner.tune(gold).overlay.splitlines() != overlay


def test_explanations_are_the_same(pairs, model, aligner, command):
    model.save("model")
    alignment, arguments = aligner.align(*pairs[0]), ["explain", "corpus", "--model", "model"]
    assert alignment.explain().splitlines() == command(*arguments, pairs=pairs)
    why_not = command(*arguments, "--why-not", "car", 0, pairs=pairs)
    assert alignment.why_not("car", 0).splitlines() == why_not
    with pytest.raises(ValueError, match="align the pair again"):
        pickle.loads(pickle.dumps(alignment)).explain()


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"presplit": True, "starter": False, "keep": 0.5},
        {"method": "gale-church", "max_sentences": 2, "line_breaks": "spaces"},
        {"model": "model", "keep": "80%"},
    ],
)
def test_sentences_make_the_same_beads(pairs, model, command, write, options):
    model.save("model")
    english = "\n".join(english for english, _ in pairs)
    arabic = write("ar", "\n".join(arabic for _, arabic in pairs[:20] + pairs[21:]))
    arguments = ["sentences", arabic, write("en", english), *flags(options)]
    with pytest.warns(rulealign.RulealignWarning, match="stayed unpaired"):
        beads = rulealign.align_sentences(arabic, english, **options)
    records = [{"version": 1, **dataclasses.asdict(bead)} for bead in beads]
    texts = [record.pop("pair") for record in records]
    assert records == [json.loads(line) for line in command(*arguments, "--format", "jsonl")]
    assert [" ||| ".join(pair) for pair in texts if pair] == command(*arguments)


def test_a_list_is_sentences_and_a_str_is_never_a_path(write):
    beads = rulealign.align_sentences(["One. Two.", "", "Three."], "Un, deux. Trois.", pair="en-fr")
    assert [(bead.source, bead.source_numbers) for bead in beads] == [
        (["One. Two."], [0]),
        (["Three."], [2]),
    ]
    with pytest.warns(UserWarning, match="as a Path"):
        rulealign.align_sentences(str(write("book.en", "One.")), "Un.")


def test_keywords_are_checked_by_name_and_type(model, pairs):
    with pytest.raises(TypeError, match="did you mean `tokenize`"):
        Aligner(model, tokenise=True)
    with pytest.raises(TypeError, match="no option `rules`"):
        Model.train(pairs, rules="mine.yaml")
    with pytest.raises(TypeError) as caught:
        Aligner(model, max_length="80")
    assert caught.value.__notes__ == ["in the option max_length"]
    with pytest.raises(rulealign.Error, match="`word_classes` does not go with"):
        Model.train(pairs, word_classes=4)
    assert Aligner(model, pair=None, rules=(), decode=None).model.pair == "en-ar"


def test_the_manuals_examples_run(sample, pairs, write):
    write("gold.tsv", sample.read_text("utf-8"))
    for column, name in enumerate(["en", "ar"]):
        for stem in ("corpus", "book"):
            write(f"{stem}.{name}", "".join(pair[column] + "\n" for pair in pairs))
    page = (sample.parents[2] / "docs/library.md").read_text("utf-8")
    blocks = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    assert len(blocks) > 5
    exec("".join(blocks), {})


def test_starters_and_dictionaries_give_the_same_models(pairs, command, write, train_both):
    command("starter", "corpus", "--credit", "a sample", "-o", "made", pairs=pairs)
    Model.train(pairs, starter=False).save_starter("saved", credit="a sample")
    assert Path("saved").read_bytes() == Path("made").read_bytes()
    command("train", "corpus", "--starter", "made", "-o", "model", pairs=pairs[:3])
    assert Model.train(pairs[:3], starter_file="saved").to_bytes() == Path("model").read_bytes()
    train_both(pairs, dictionary=str(write("words", "car\tسيارة\n")), reordering=False)


def test_the_languages_are_those_that_the_command_lists(command):
    listed = {line.split()[0]: line for line in command("languages") if line}
    for language in rulealign.languages():
        assert listed[language.code].endswith(", ".join(language.parts))
    assert len(rulealign.languages()) > 120


def test_lemmas_make_the_same_model_and_links(pairs, train_both, command, write):
    lemmas = [[word[:3] for word in english.split()] for english, _ in pairs]
    file = write("lemmas", "".join(" ".join(line) + "\n" for line in lemmas))
    model = train_both(pairs, pair="en-ar", source_lemmas=file)
    assert model.to_bytes() != Model.train(pairs, pair="en-ar").to_bytes()
    arguments = ["align", "corpus", "--model", "model", "--format", "jsonl"]
    lines = command(*arguments, "--source-lemmas", file, pairs=pairs)
    for given in (file, lemmas):
        aligned = Aligner(model).align_batch(pairs, source_lemmas=given)
        assert [each.to_json() for each in aligned] == lines
    with pytest.raises(rulealign.Error, match="1 lemmas"):
        Aligner(model).align_batch([("a car", "سيارة جديدة")], target_lemmas=["سيارة"])


def test_a_learnt_grammar_is_the_commands(pairs, command):
    command("learn-grammar", "corpus", "--pair", "en-qaa", "-o", "theirs", pairs=pairs * 2)
    assert rulealign.learn_grammar(pairs * 2, "ours", pair="en-qaa") == "qaa"
    for name in ("qaa.outline.yaml", "qaa.parser"):
        ours, theirs = (Path(root, "grammars/learnt", name) for root in ("ours", "theirs"))
        assert ours.read_bytes() == theirs.read_bytes()
    assert rulealign.describe_language("sw").splitlines() == command("languages", "sw")
