import json
from pathlib import Path
from xml.etree import ElementTree

import pytest

import rulealign
from rulealign import Aligner, Model

ODD_PAIRS = [
    ("", "سيارة"),
    ("a car", ""),
    ("car " * 1025, "سيارة"),
    ("John  bought 10\u00a0000\u3000new\tcars .", " اشترى جون 10\u00a0000 سيارات . "),
]


def test_training_gives_the_commands_model(pairs, command):
    command("train", "corpus", "-o", "model", pairs=pairs + ODD_PAIRS)
    trained = Model.train(pair for pair in pairs + ODD_PAIRS)
    assert trained.pair == "en-ar"
    assert trained.to_bytes() == Path("model").read_bytes()


def test_updating_gives_the_commands_model(pairs, command):
    first = Model.train(pairs[:30], pair="en-ar", starter=False, threads=1)
    first.save("first")
    command("train", "corpus", "--update", "first", "-o", "second", pairs=pairs[30:])
    assert first.update(pairs[30:]).to_bytes() == Path("second").read_bytes()
    assert first.to_bytes() == Path("first").read_bytes()


@pytest.mark.parametrize(
    ("options", "flags"),
    [
        ({}, ""),
        ({"style": "mt"}, "--style mt"),
        ({"no_rules": True}, "--no-rules"),
        ({"no_rules": True, "decode": "viterbi"}, "--no-rules --decode viterbi"),
        ({"strictness": 0.9}, "--strictness 0.9"),
        ({"dictionary": "words.tsv"}, "--dictionary words.tsv"),
        ({"pair": "ar-en"}, "--pair ar-en"),
    ],
)
def test_links_equal_the_commands(model, pairs, command, write, options, flags):
    write("words.tsv", "John\tسيارة\n")
    model.save("model")
    pairs = [pair[::-1] if "pair" in options else pair for pair in pairs + ODD_PAIRS]
    with pytest.warns(UserWarning, match="max_length"):
        alignments = Aligner("model", **options).align_batch(pairs)
    arguments = ["align", "corpus", "--model", "model", *flags.split()]
    assert [str(each) for each in alignments] == command(*arguments, pairs=pairs)
    lines = command(*arguments, "--format", "jsonl", pairs=pairs)
    assert [each.is_too_long for each in alignments[-3:]] == [False, True, False]
    del alignments[-2], lines[-2]
    assert [each.to_json() for each in alignments] == lines


def test_a_classic_model_gives_its_own_links(pairs, command):
    command("train", "corpus", "--method", "ibm1", "-o", "model", pairs=pairs)
    lines = command("align", "corpus", "--model", "model", "--no-rules", pairs=pairs)
    assert list(map(str, Aligner("model", no_rules=True).align_batch(pairs))) == lines
    with pytest.raises(rulealign.Error, match="ibm1"):
        Model.load("model").update(pairs)


def test_every_way_to_align_agrees(aligner, pairs):
    expected = [aligner.align(*pair) for pair in pairs]
    assert aligner.align_batch([[a.split(), tuple(b.split())] for a, b in pairs]) == expected
    assert aligner.align_batch(((f"{a}\r\n", f"{b}\n") for a, b in pairs), threads=3) == expected
    assert list(aligner.align_iter(pairs * 140, threads=2)) == expected * 140
    assert aligner.align_batch([]) == []


def test_listed_tokens_keep_their_positions(aligner):
    alignment = aligner.align(["", "New York", "\n", "car"], ["", "سيارة"])
    assert alignment.source == ["", "New York", "\n", "car"]
    assert (3, 1) in alignment.positions


def test_links_say_why(aligner, pairs):
    alignment = aligner.align(*pairs[0])
    assert [(link.source, link.target) for link in alignment.links] == alignment.positions
    assert alignment.score == json.loads(alignment.to_json())["score"]
    article, noun = alignment.links[2], alignment.links[4]
    assert (noun.phase, noun.pass_number, noun.file) == ("content", 0, None)
    assert noun.evidence["posterior"] > 0.5
    assert (article.phase, article.built_on) == ("attach", [(4, 2)])
    rule_file = Path(__file__).parents[2] / article.file
    assert article.rule in rule_file.read_text("utf-8").split("\n")[article.line - 1]
    assert article.about


def test_drawings_keep_text_as_text(aligner):
    nasty = ["<script>alert(1)</script>", "&amp;", '"\x01', "car"]
    alignment = aligner.align(nasty, [nasty[0], "سيارة"])
    page = ElementTree.fromstring(alignment._repr_html_())
    assert not [node for node in page.iter() if "script" in node.tag]
    assert {nasty[0], nasty[1], '"\ufffd', "سيارة"} <= set(page.itertext())
    lines = ElementTree.fromstring(alignment.to_svg()).findall("{*}line")
    assert len(lines) == len(alignment.links) > 0
    assert ElementTree.fromstring(aligner.align("", "").to_svg()).findall("*") == []


@pytest.mark.parametrize(
    "wrong", ["ab", {"en": "a", "ar": "b"}, ("a",), ("a", "b", "c"), ("a", None), (b"a", "b")]
)
def test_a_wrong_pair_is_named(aligner, wrong):
    for call in (Model.train, aligner.align_batch):
        with pytest.raises(TypeError) as caught:
            call([("a", "b"), wrong])
        assert caught.value.__notes__ == ["in the pair at index 1"]


def test_an_iterators_own_exception_comes_through(pairs):
    def failing():
        yield from pairs * 100
        raise KeyError("mine")

    with pytest.raises(KeyError, match="mine"):
        Model.train(failing())


def test_errors_say_where_and_why(model, write):
    with pytest.raises(FileNotFoundError, match="absent"):
        Model.load("absent")
    with pytest.raises(rulealign.Error, match="cut short"):
        Model.from_bytes(model.to_bytes()[:100])
    with pytest.raises(rulealign.Error, match="no sentence pair"):
        Model.train([("", "a")])
    with pytest.raises(rulealign.Error) as caught:
        Aligner(model, rules=write("bad.yaml", "version: 1\natach: {}\n"))
    assert (caught.value.file, caught.value.line) == ("bad.yaml", 2)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"pair": "en-fr"}, "the model is for en-ar"),
        ({"style": "golden"}, "did you mean `gold`"),
        ({"strictness": float("nan")}, "from 0 to 1"),
        ({"max_length": 0}, "from 1 to"),
        ({"decode": "mbr"}, "no_rules"),
        ({"no_rules": True, "rules": "any.yaml"}, "no_rules"),
    ],
)
def test_wrong_options_are_refused(model, options, message):
    with pytest.raises(ValueError, match=message):
        Aligner(model, **options)
