import pickle
import shutil
from pathlib import Path

import pytest

import rulealign
from rulealign import Aligner


def rule(name, word):
    return f"""
attach:
  rules:
    - id: {name}
      about: For a test.
      find:
        one: {{side: en, form: {word}}}
        two: {{side: ar, form: سيارة}}
      link: [one, two]
"""


def restored(data):
    aligner = Aligner.__new__(Aligner)
    aligner.__setstate__(data)
    return aligner


def test_an_aligner_takes_its_files_along(model, write):
    far = write("mine/far/far.yaml", rule("far", "aa")).resolve()
    write("mine/near.yaml", rule("near", "bb"))
    write("mine/resources/rules/extra.yaml", rule("extra", "cc"))
    top = write("mine/top/top.yaml", f"extends: [../near.yaml, {far}, extra]\n")
    words = write("mine/words.tsv", "dd\tss\n")
    aligner = Aligner(model, rules=top, dictionary=words, resources="mine/resources", style="mt")
    shutil.rmtree("mine")
    copy = pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(aligner))))

    pair = ("aa bb cc dd car", "ss سيارة")
    links = copy.align(*pair).links
    assert links == aligner.align(*pair).links
    assert {"far", "near", "extra", "dictionary"} <= {link.rule for link in links}
    assert {str(far), "mine/top/../near.yaml"} <= {link.file for link in links}
    assert list(Path().iterdir()) == []


@pytest.mark.parametrize(
    "options", [{"pair": "ar-en"}, {"no_rules": True, "decode": "mbr"}, {"strictness": 0.95}]
)
@pytest.mark.filterwarnings("ignore:the sides look swapped")
def test_an_aligner_keeps_its_options(model, aligner, pairs, options):
    configured = Aligner(model, **options)
    found = pickle.loads(pickle.dumps(configured)).align_batch(pairs)
    assert found == configured.align_batch(pairs) != aligner.align_batch(pairs)


def test_version_1_is_read(model):
    header = (
        'rulealign aligner 1\n{"style":"gold","no_rules":null,"strictness":null,"max_length":9,'
        '"cited":[],"files":[{"role":"dictionary","path":"words.tsv","length":6}]}\naa\tpp\n'
    )
    data = header.encode() + model.to_bytes()
    assert [link.rule for link in restored(data).align("aa", "pp").links] == ["dictionary"]
    for wrong, message in [
        (data.replace(b"aligner 1", b"aligner 99"), "upgrade"),
        (data[:50], "damaged"),
        (data[:-1], "cut short"),
        (model.to_bytes(), "not a stored aligner"),
    ]:
        with pytest.raises(rulealign.Error, match=message):
            restored(wrong)


def test_models_alignments_and_errors_pickle(model, aligner, pairs):
    assert pickle.loads(pickle.dumps(model)).to_bytes() == model.to_bytes()
    alignment = aligner.align(*pairs[0])
    data = pickle.dumps(alignment)
    assert len(data) < 10_000
    assert b"rulealign._" not in data
    copy = pickle.loads(data)
    assert (copy, str(copy), copy.links) == (alignment, str(alignment), alignment.links)
    assert copy.projection().span(2, 5) == (2, 4)
    with pytest.raises(rulealign.Error) as caught:
        rulealign.Gold(["0-0", "?"])
    assert pickle.loads(pickle.dumps(caught.value)).line == 2


def test_options_that_version_1_gained_later_are_read(model):
    header = (
        'rulealign aligner 1\n{"tokenize":true,"max_length":9,"direction":null,"heuristic":null,'
        '"style":"gold","strictness":0.5,"no_rules":"mbr","cited":[],"files":[]}\n'
    )
    alignment = restored(header.encode() + model.to_bytes()).align("a car.", "سيارة.")
    assert alignment.source == ["a", "car", "."]
    assert {link.rule for link in alignment.links} == {"minimum-risk"}


def test_an_alignment_that_was_pickled_without_trees_is_read(aligner, pairs):
    alignment, old = aligner.align(*pairs[0]), rulealign.Alignment.__new__(rulealign.Alignment)
    names = ("source", "target", "score", "is_too_long", "positions", "links", "_ranked", "_json")
    old.__dict__.update({name: getattr(alignment, name) for name in names})
    assert (old, old.source_tree, old.source_offsets) == (alignment, None, None)
    assert pickle.loads(pickle.dumps(old)) == alignment
