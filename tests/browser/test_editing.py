"""Corrections, their storage, and the gold file that they make."""

import json
import zlib

import pytest
from conftest import press


@pytest.fixture
def report(desk):
    return desk.report(desk.sample, "--gold", desk.write("gold", "0-1 1-0 2-2\n"))


def first_links(desk, page):
    return desk.rows(page, "all")[0][2]


def test_the_mouse_adds_grades_and_removes_links(desk, report):
    page = desk.open(report)
    page.click("[data-side='0'][data-position='5']")
    page.click("[data-side='1'][data-position='4']")
    page.click("[data-side='1'][data-position='3']")
    page.click("[data-side='0'][data-position='3']", modifiers=["Shift"])
    page.dblclick(".cells", position={"x": 36, "y": 12})
    assert first_links(desk, page) == "1-0 2-2 3?3 5-4"
    page.click("#inspector >> text=Possible")
    assert first_links(desk, page) == "0?1 1-0 2-2 3?3 5-4"
    page.click("#reset")
    assert first_links(desk, page) == "0-1 1-0 2-2"
    page.click("#undo")
    assert first_links(desk, page) == "0?1 1-0 2-2 3?3 5-4"


def test_keys_alone_make_a_gold_of_the_checked_pairs_that_eval_reads(desk, report):
    page = desk.open(report)
    page.select_option("#scope", "checked")
    assert page.is_disabled("#download")
    press(page, "ArrowDown Space ArrowDown x ArrowRight p ArrowRight s u Enter l x")
    first = desk.sample.read_text(encoding="utf-8").split("\t")[:2]
    assert desk.rows(page, "checked") == [[*first, "0-0 0-1 1?1 2-2", "checked"]]
    result = desk.evaluate(desk.download(page, "checked"), "0-0 1-1\n")
    assert (result["precision"], result["recall"]) == pytest.approx((1, 1 / 3), abs=1e-3)
    assert len(desk.rows(page, "judged")) == 2


def test_an_edit_far_into_a_long_pair_leaves_the_view_where_it_is(desk):
    words = " ".join(f"w{position}" for position in range(80))
    page = desk.open(desk.report(desk.write("long.txt", f"{words} ||| {words}\n")))
    page.click("[data-side='0'][data-position='70']")
    page.click("[data-side='1'][data-position='5']")
    press(page, "ArrowDown")
    scrolls = "document.querySelector('main').scrollTop"
    before = page.evaluate(scrolls)
    press(page, "p")
    assert page.evaluate(scrolls) == before and before > 0
    assert {"70-5", "71?5"} <= set(first_links(desk, page).split())


def test_work_belongs_to_the_pair_and_every_report_has_the_latest(desk, report):
    first = desk.open(report)
    press(first, "ArrowDown p Enter ArrowDown p")
    other_text = desk.open(desk.report(desk.write("other.txt", "a car ||| سيارة\n"), name="b.html"))
    assert other_text.is_disabled("#download")
    second = desk.open(desk.report(desk.sample, "--max-pairs", "5", name="c.html"))
    assert desk.rows(second, "checked")[0][2] == "0?0 0-1 1-0 2-2"
    press(second, "ArrowDown x")
    lines = desk.sample.read_text(encoding="utf-8").splitlines(keepends=True)
    third = desk.open(desk.report(desk.write("reversed.tsv", "".join(lines[::-1])), name="d.html"))
    assert [row[3] for row in desk.rows(third, "judged")] == ["edited", "checked"]
    assert desk.rows(third, "checked")[0][2] == "0-1 1-0 2-2"


def test_an_edit_stays_when_the_aligner_comes_to_agree_with_it(desk):
    corpus = desk.write("pair", "a car ||| سيارة\n")
    press(desk.open(desk.report(corpus)), "ArrowDown x")
    find = "{a: {side: en, first: true}, b: {linked-to: a}}"
    rule = f"{{id: none, final: true, find: {find}, unlink: [a, b]}}"
    overlay = desk.write("mended.yaml", f"attach: {{rules: [{rule}]}}")
    assert desk.align(corpus, "--rules", overlay) == "1-0\n"
    page = desk.open(desk.report(corpus, "--rules", overlay, name="mended.html"))
    assert desk.rows(page, "judged") == [["a car", "سيارة", "1-0", "edited"]]


def test_links_that_the_gold_gains_later_are_kept(desk, report):
    press(desk.open(report), "ArrowDown s ArrowRight x")
    grown = desk.write("gold", "0-1 1-0 2-2 3-3\n")
    page = desk.open(desk.report(desk.sample, "--gold", grown, name="grown.html"))
    assert first_links(desk, page) == "0-0 1-0 2-2 3-3"


def test_undo_leaves_another_tabs_edit(desk, report):
    one, other = desk.open(report), desk.open(report)
    press(one, "ArrowDown s")
    press(other, "ArrowDown ArrowDown ArrowRight p")
    one.wait_for_selector("#lines [data-link='1-1']", state="attached")
    press(one, "u")
    assert first_links(desk, one) == "0-1 1-0 1?1 2-2"


def test_the_download_has_edited_and_checked_pairs_and_is_read_as_corrections(desk):
    page = desk.open(desk.report(desk.sample))
    page.select_option("#order", "corpus")
    press(page, "ArrowDown p Enter " * 3 + "ArrowDown p j " * 2)
    rows = desk.rows(page, page.input_value("#scope"))
    assert [row[3] for row in rows] == ["checked"] * 3 + ["edited"] * 2
    links = desk.align(desk.sample, "--corrections", desk.folder / "downloaded.tsv").splitlines()
    assert links[:5] == [" ".join(x for x in row[2].split() if "-" in x) for row in rows]


def test_a_double_click_or_a_second_enter_checks_no_unseen_pair(desk):
    page = desk.open(desk.report(desk.sample))
    page.dblclick("#accept")
    press(page, "ArrowDown")
    page.focus("#inspector >> text=Possible")
    press(page, "Enter Enter")
    assert sorted(row[3] for row in desk.rows(page, "judged")) == ["checked", "edited"]


def test_keys_work_after_a_menu_and_the_rules_counts_follow_edits(desk):
    page = desk.open(desk.report(desk.sample))
    page.focus("#order")
    page.select_option("#order", "corpus")
    press(page, "ArrowDown ArrowRight Space")
    assert "1 wrong" in page.inner_text("#rule option[value=posterior]")
    page.focus("#view")
    press(page, "j")
    assert page.inner_text("#heading") == "Line 2"


def test_a_pair_that_is_too_long_downloads_with_its_words(desk):
    page = desk.open(desk.report(desk.sample, "--max-length", "5"))
    assert desk.rows(page, "all")[0][:3] == [
        "John bought a new car .",
        "اشترى جون سيارة جديدة .",
        "",
    ]


def test_stored_edits_of_version_1_are_read_and_damaged_ones_passed_over(desk, report):
    rows = [row.split("\t") for row in desk.sample.read_text(encoding="utf-8").splitlines()[:7]]
    tokens = [[side.split(" ") for side in row[:2]] for row in rows]
    text = json.dumps(tokens, ensure_ascii=False, separators=(",", ":")).encode()
    prefix = f"rulealign/1/{len(text):x}{zlib.crc32(text):08x}"
    stored = {
        "a/1": '{"links":"0-0 4?2","checked":true}',
        "a/2": "{",
        "a/3": '{"links":"99-0","checked":true}',
        "a/4": "null",
        "b/1": '{"links":"0-0","checked":false}',
        "b/5": '{"links":"1-1","checked":false}',
    }
    page = desk.open(report)
    for key, value in stored.items():
        page.evaluate("entry => localStorage.setItem(...entry)", [f"{prefix}/{key}", value])
    page.reload()
    assert [row[2:] for row in desk.rows(page, "judged")] == [
        ["0-0 4?2", "checked"],
        ["1-1", "edited"],
    ]
    assert "1 other version" in page.inner_text("#notices")
    page.click("#reset")
    page.reload()
    assert desk.rows(page, "judged")[0][2] == "0-1 1-0 2-2"


def test_stored_edits_of_version_2_are_read(desk):
    page = desk.open(desk.report(desk.write("pair", "a car ||| سيارة\n")))
    text = '[["a","car"],["سيارة"]]'.encode()
    entry = [
        f"rulealign/2/{len(text):x}{zlib.crc32(text):08x}",
        '{"links":"1?0","checked":true,"touched":["0-0","1-0"]}',
    ]
    page.evaluate("entry => localStorage.setItem(...entry)", entry)
    page.reload()
    assert desk.rows(page, "checked") == [["a car", "سيارة", "1?0", "checked"]]


def test_without_storage_the_page_warns_and_still_downloads(desk, report):
    desk.context.add_init_script(
        "Object.defineProperty(window, 'localStorage', {get() { throw new Error('off') }})"
    )
    page = desk.open(report)
    press(page, "ArrowDown s")
    assert "not keeping your edits" in page.inner_text("#notices")
    assert first_links(desk, page) == "0-0 0-1 1-0 2-2"


def test_awkward_lines_keep_their_places_and_start_no_formula(desk):
    lines = ['=1+1 car ||| " سيارة', "", "alone ||| ", " ||| وحده", "{ the car } ||| { السيارة }"]
    corpus = desk.write("awkward.txt", "\n".join(lines) + "\n")
    page = desk.open(desk.report(corpus), line=2)
    press(page, "ArrowDown Space l j j k k k")
    rows = desk.rows(page, "all")
    assert len(rows) == len(lines) and rows[0][:2] == [" =1+1 car", ' " سيارة']
    gold, links = desk.download(page, "all"), desk.align(corpus, "--format", "jsonl")
    assert desk.evaluate(gold, links)["aer"] == 0
    assert desk.align(gold, "--format", "jsonl") == links
