"""Warnings, notes and the kinds of errors."""

import logging
import warnings

import pytest

import rulealign
from rulealign import Aligner, Model, RulealignWarning


def test_a_warning_names_the_callers_line(pairs, write):
    swapped = write("words.tsv", "سيارة\tcar\nكتاب\tbook\n")
    with pytest.warns(RulealignWarning) as caught:
        Model.train(pairs, pair="en-ar", dictionary=swapped)
    assert any("the columns look swapped" in str(each.message) for each in caught)
    assert {each.filename for each in caught} == {__file__}


def test_a_warning_can_be_an_exception_and_is_not_left_for_the_next_call(pairs, write):
    swapped = write("words.tsv", "سيارة\tcar\n")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        with pytest.raises(RulealignWarning):
            Model.train(pairs, pair="en-ar", dictionary=swapped)
        assert Model.train(pairs, pair="en-ar").pair == "en-ar"


def test_swapped_sides_draw_one_warning(model, pairs):
    aligner, swapped = Aligner(model), [pair[::-1] for pair in pairs]
    with pytest.warns(RulealignWarning, match="the sides look swapped") as caught:
        aligner.align_batch(swapped)
        aligner.align_batch(swapped)
    assert len(caught) == 1


def test_notes_go_to_logging(pairs, caplog, capfd):
    with caplog.at_level(logging.INFO, logger="rulealign"):
        Model.train(pairs)
    assert "detected the languages en-ar" in caplog.text
    assert capfd.readouterr() == ("", "")


def test_an_error_has_a_kind(model, write):
    files = {"input": "version: 1\nrulez: []\n", "version": "version: 99\n"}
    for kind, text in files.items():
        with pytest.raises(rulealign.Error) as caught:
            Aligner(model, rules=write("rules.yaml", text))
        assert caught.value.kind == kind
    with pytest.raises(rulealign.Error) as caught:
        Aligner(model, strictness=2)
    assert caught.value.kind == "options"


def test_a_tuning_does_not_replace_the_rules_beneath_it(model, sample, write):
    rules = write("mine.yaml", "version: 1\n")
    tuning = Aligner(model, rules=rules).tune(sample)
    with pytest.raises(rulealign.Error, match="would replace"):
        tuning.save("./mine.yaml")
    assert rules.read_text() == "version: 1\n"
