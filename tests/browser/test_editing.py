"""Corrections, their storage, and the gold file that they make."""

import pytest


@pytest.fixture
def report(desk):
    return desk.report(desk.sample, "--gold", desk.write("gold", "0-1 1-0 2-2\n"))


def press(page, keys):
    for key in keys.split():
        page.keyboard.press(key)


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
    assert page.is_disabled("#download")
    press(page, "ArrowDown Space ArrowDown x ArrowRight p ArrowRight s u Enter l x")
    first = desk.sample.read_text(encoding="utf-8").split("\t")[:2]
    assert desk.rows(page, "checked") == [[*first, "0-0 0-1 1?1 2-2"]]
    result = desk.evaluate(desk.download(page, "checked"), "0-0 1-1\n")
    assert (result["precision"], result["recall"]) == pytest.approx((1, 1 / 3), abs=1e-3)
    assert len(desk.rows(page, "judged")) == 2


def test_an_edit_far_into_a_long_pair_leaves_the_view_where_it_is(desk):
    words = " ".join(f"w{position}" for position in range(80))
    page = desk.open(desk.report(desk.write("long.txt", f"{words} ||| {words}\n")))
    page.click("[data-side='0'][data-position='70']")
    page.click("[data-side='1'][data-position='5']")
    press(page, "ArrowDown")
    scrolls = "['#lines', '#matrix'].map(id => document.querySelector(id))"
    scrolls += ".map(box => box.scrollLeft + box.scrollTop)"
    before = page.evaluate(scrolls)
    press(page, "p")
    assert page.evaluate(scrolls) == before and min(before) > 0
    assert {"70-5", "71?5"} <= set(first_links(desk, page).split())


def test_edits_survive_a_reload_and_reach_another_report_only_on_request(desk, report):
    page = desk.open(report)
    press(page, "ArrowDown p Enter")
    place = page.inner_text("#heading")
    page.reload()
    assert page.inner_text("#heading") == place
    assert desk.rows(page, "checked")[0][2] == "0?0 0-1 1-0 2-2"

    other_text = desk.open(desk.report(desk.write("other.txt", "a car ||| سيارة\n")))
    assert other_text.is_disabled("#download") and other_text.inner_text("#notices") == ""
    same_text = desk.open(desk.report(desk.sample))
    assert "?" not in first_links(desk, same_text)
    same_text.click("text=Copy that work here")
    assert desk.rows(same_text, "checked")[0][2] == "0?0 0-1 1-0 2-2"


def test_stored_edits_of_version_1_are_read_and_damaged_ones_passed_over(desk, report):
    page = desk.open(report)
    press(page, "Enter")
    [key] = page.evaluate("Object.keys(localStorage)")
    assert key.startswith("rulealign/1/")
    stored = ['{"links":"0-0 4?2","checked":true}', "{", '{"links":"99-0","checked":true}', "null"]
    for line, value in enumerate(stored, 1):
        page.evaluate("entry => localStorage.setItem(...entry)", [f"{key[:-1]}{line}", value])
    page.reload()
    assert [row[2] for row in desk.rows(page, "checked")] == ["0-0 4?2"]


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
