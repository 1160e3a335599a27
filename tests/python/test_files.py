import subprocess
import sysconfig
from pathlib import Path

import pytest

import rulealign

TABLE = "id,es,en,links\n1,casa roja,a red house,0-2 1-1\n"


def test_a_file_is_read_as_the_command_reads_it(write):
    table, pair = write("table.csv", TABLE), ("a red house", "casa roja")
    assert list(rulealign.read_pairs(table, pair="eng-spa")) == [("", ""), pair]
    assert list(rulealign.read_pairs(table, columns=("en", 2))) == [("", ""), pair]
    sides = write("a", "one\n" * 300), write("b", "uno\n" * 300)
    assert list(rulealign.read_pairs(*sides)) == [("one", "uno")] * 300
    with pytest.raises(rulealign.Error, match="no column `fr`"):
        rulealign.read_pairs(table, columns=("en", "fr"))


def test_the_languages_choose_the_columns_of_gold(write):
    with pytest.warns(rulealign.RulealignWarning, match="the header keeps its place"):
        gold = rulealign.Gold.load(write("gold.csv", TABLE), pair="en-es")
    assert gold.pairs[1] == (["a", "red", "house"], ["casa", "roja"])
    assert rulealign.evaluate(gold, [[], [(2, 0), (1, 1)]]).aer == 0


@pytest.mark.filterwarnings("ignore:.*stayed unpaired", "ignore:most sentences found no partner")
def test_paragraphs_and_boundaries():
    paragraphs = [("It is 1990. It rains.", "Es 1990. Llueve."), ("Yes.", "")]
    beads = rulealign.align_paragraphs(paragraphs, pair="en-es")
    assert [bead.pair for bead in beads] == [
        ("It is 1990.", "Es 1990."),
        ("It rains.", "Llueve."),
        None,
    ]
    beads = rulealign.align_sentences("In 1990.\n--\n", "--\nEn 1990.", pair="en-es", boundary="--")
    assert [bead.pair for bead in beads] == [None, None]


def test_the_installed_program_answers_to_the_name_of_its_link(write):
    Path("atools").symlink_to(Path(sysconfig.get_path("scripts")) / "rulealign")
    words = ["./atools", "-c", "invert", "-i", write("links", "0-1\n")]
    assert subprocess.check_output(words, text=True) == "1-0\n"
