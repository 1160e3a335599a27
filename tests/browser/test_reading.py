"""What the page shows."""

import json
import re

import pytest
from conftest import listed, press


def scores(page):
    return [float(text) for text in page.locator("#scores td").all_inner_texts()]


def aligned(desk):
    return [json.loads(line) for line in desk.align(desk.sample, "--format", "jsonl").splitlines()]


@pytest.mark.parametrize("flags", [[], ["--ignore-punctuation"], ["--annotated-only"]])
def test_both_systems_score_as_in_eval_even_after_an_edit(desk, flags):
    systems = [desk.align(desk.sample), desk.align(desk.sample, "--no-rules")]
    options = ["--gold", desk.sample, "--compare", desk.write("second", systems[1]), *flags]
    page = desk.open(desk.report(desk.sample, *options))

    def from_eval(gold):
        results = [desk.evaluate(gold, links, *flags) for links in systems]
        return [100 * result[name] for result in results for name in ["precision", "recall", "aer"]]

    assert scores(page) == pytest.approx(from_eval(desk.sample), abs=0.051)
    for key in "lxlxlplxlxjlxlp":
        page.keyboard.press(key)
    edited = desk.download(page, "judged")
    assert from_eval(edited) != from_eval(desk.sample)
    assert scores(page) == pytest.approx(from_eval(edited), abs=0.051)


def test_a_click_on_a_link_names_its_rule_and_what_it_was_built_on(desk):
    line, link = next(
        (line, link)
        for line, pair in enumerate(aligned(desk), 1)
        for link in pair["links"]
        if link["evidence"].get("built_on")
    )
    page = desk.open(desk.report(desk.sample), line)
    mark = page.locator(f"#matrix [data-link='{link['source']}-{link['target']}'] .shape")
    mark.click()
    text = page.inner_text("#inspector")
    assert link["rule"] in text and ".yaml:" in text and "posterior" in text
    assert page.locator("#lines .link.chosen").count() == 1
    page.locator("#inspector dd button").first.click()
    support = link["evidence"]["built_on"][0]
    assert page.inner_text("h3 .quiet") == f"{support['source']}-{support['target']}"


def test_a_line_is_painted_between_its_words_and_can_be_clicked(desk):
    link = aligned(desk)[0]["links"][0]
    page = desk.open(desk.report(desk.sample))
    drawing = page.locator(f"#lines [data-link='{link['source']}-{link['target']}']")
    box = drawing.locator(".shape").bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    assert page.inner_text("#inspector code") == link["rule"]
    assert page.locator(".word.chosen bdi").first.inner_text() == "John"


def test_both_sides_run_downward_beside_a_tree(desk):
    page = desk.open(desk.report(desk.sample))
    places = [word.bounding_box()["y"] for word in page.locator("[data-side='1']").all()]
    assert len(set(places)) == 5 and places == sorted(places)
    assert page.locator(".arc").count() == 5 and "nsubj" in page.inner_text("[data-side='0']")
    assert page.get_attribute("#sentences p >> nth=1", "dir") == "rtl"


def test_every_mark_is_the_one_under_the_pointer_even_in_a_long_pair(desk):
    rows = [row.split("\t") for row in desk.sample.read_text(encoding="utf-8").splitlines()]
    joined = "\t".join(" ".join(row[side] for row in rows[:6]) for side in (0, 1))
    corpus = desk.write("pairs", "".join(f"{a}\t{b}\n" for a, b, _ in rows[:20]) + joined + "\n")
    page = desk.open(desk.report(corpus))
    page.select_option("#order", "corpus")
    misses = """() => [...document.querySelectorAll("#lines .shape")].map((mark) => {
        mark.scrollIntoView({ block: "center" });
        const { x, y, width, height } = mark.getBoundingClientRect();
        const at = { clientX: x + width / 2, clientY: y + height / 2, bubbles: true };
        const top = document.elementFromPoint(at.clientX, at.clientY);
        top.dispatchEvent(new MouseEvent("click", at));
        return document.querySelector("h3 .quiet").textContent !== mark.parentNode.dataset.link;
    })"""
    outcomes = []
    for _ in range(21):
        outcomes += page.evaluate(misses)
        press(page, "j")
    assert len(outcomes) > 200 and not any(outcomes)


@pytest.mark.parametrize("width", [1280, 390])
def test_the_links_and_the_chosen_ones_reason_are_seen_first(desk, width):
    page = desk.open(desk.report(desk.sample))
    page.set_viewport_size({"width": width, "height": 800})
    page.reload()
    page.locator("#lines .shape").first.click()
    assert page.evaluate("scrollY + document.querySelector('main').scrollTop") == 0
    for part in ["#sentences", "#lines .word.chosen >> nth=1", "#inspector code"]:
        box = page.locator(part).bounding_box()
        assert box["y"] + box["height"] < 800 and box["x"] + box["width"] <= width, part
    assert "The statistics link these words" in page.inner_text("#inspector")
    assert "probability of the link" in page.inner_text("#inspector")


def test_a_long_sentence_is_shown_whole_and_its_markup_in_order(desk):
    chinese, arabic = "我们 今天 " * 150 + "结束", "<b> سيارة </b>"
    page = desk.open(desk.report(desk.write("pairs", f"{'we today ' * 150}\t{chinese}\n")))
    page.set_viewport_size({"width": 390, "height": 800})
    assert page.locator("#sentences").evaluate("box => box.scrollHeight <= box.clientHeight")
    assert page.inner_text("#sentences").endswith("结束")
    page = desk.open(desk.report(desk.write("pairs", f"<b> car </b>\t{arabic}\n")))
    for tags in ["#sentences p[dir=rtl] bdi", "[data-side='1'] bdi[dir=ltr]"]:
        shown = page.locator(tags).evaluate_all("all => all.map(e => e.dir + e.textContent)")
        assert shown == ["ltr<b>", "ltr</b>"]


def test_a_reload_keeps_the_filters(desk):
    page = desk.open(desk.report(desk.sample))
    page.fill("#search", "the")
    for menu, value in [("rule", "posterior"), ("kind", "unchecked"), ("order", "corpus")]:
        page.select_option(f"#{menu}", value)
    press(page, "j")
    before = listed(page), page.inner_text("#heading")
    page.reload()
    assert (listed(page), page.inner_text("#heading")) == before and len(before[0]) < 50
    assert page.input_value("#rule") == "posterior" and page.input_value("#kind") == "unchecked"


def test_the_worst_pair_comes_first_and_filters_find_each_kind_of_error(desk):
    right = [" ".join(line.split()) for line in desk.align(desk.sample).splitlines()[:4]]
    one_wrong = right[1].split(" ", 1)[1]
    last = len(aligned(desk)[2]["target"]) - 1
    two_missed = f"{right[2]} 0-{last} 1-{last}"
    gold = desk.write("gold", "\n".join([right[0], one_wrong, two_missed, right[3]]))
    page = desk.open(desk.report(desk.sample, "--gold", gold), line=None)
    assert listed(page)[:2] == [3, 2]
    assert page.locator("#lines .missed .badge").count() == 2
    for kind, lines in [("wrong", [2]), ("missed", [3]), ("checked", [])]:
        page.select_option("#kind", kind)
        assert listed(page) == lines
    assert page.is_visible("#nothing")

    page.select_option("#kind", "all")
    page.select_option("#order", "corpus")
    rules = [{link["rule"] for link in pair["links"]} for pair in aligned(desk)]
    rare = min(set().union(*rules), key=lambda rule: sum(rule in used for used in rules))
    page.select_option("#rule", rare)
    assert listed(page) == [line for line, used in enumerate(rules, 1) if rare in used]
    page.select_option("#rule", "")
    page.fill("#search", "CITY of toronto")
    assert listed(page) == [2]


def test_any_phase_gets_a_shape_and_a_colour_of_its_own(desk):
    path = desk.report(desk.sample)
    text = path.read_text(encoding="utf-8")
    phases = ["statistics", "dictionary", "scorer", "recall"]
    names = iter(phases)
    text = re.sub(r'"phase":"\w+"', lambda _: f'"phase":"{next(names)}"', text, count=len(phases))
    page = desk.open(desk.write("phases.html", text))
    assert all(phase in page.inner_text("#legend") for phase in phases)
    shapes = page.locator("#legend .shape").all()
    for attribute in ["d", "color"]:
        assert len({shape.get_attribute(attribute) for shape in shapes}) == len(shapes) >= 4


def test_two_thousand_pairs_are_drawn_a_page_at_a_time(desk):
    corpus = desk.write("long.tsv", desk.sample.read_text(encoding="utf-8") * 40)
    page = desk.open(desk.report(corpus), line=2000)
    assert page.inner_text("#heading") == "Line 2000"
    assert "first 2,000 pairs" in page.inner_text("#notices")
    assert page.locator("*").count() < 2000
    assert len(desk.rows(page, "all")) == 2000


def test_a_removed_link_is_shown_with_the_rule_that_removed_it(desk):
    rule = "{id: undo, find: {a: {side: en, first: true}, b: {linked-to: a}}, unlink: [a, b]}"
    overlay = desk.write("undo.yaml", f"attach: {{rules: [{rule}]}}")
    page = desk.open(desk.report(desk.sample, "--rules", overlay))
    assert "removed" in page.inner_text("#legend")
    page.locator("#matrix").scroll_into_view_if_needed()
    box = page.locator("#matrix .removed").first.bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    assert "Removed by undo" in page.inner_text("#inspector")


def test_the_whole_matrix_fits_the_view_on_a_small_laptop(desk):
    words = " ".join(f"word{number}" for number in range(30))
    page = desk.open(desk.report(desk.write("pairs", f"a car ||| سيارة\n{words} ||| {words}\n")))
    page.set_viewport_size({"width": 1366, "height": 768})
    for _ in range(2):
        page.evaluate("dispatchEvent(new Event('resize'))")
        page.locator("#matrix").scroll_into_view_if_needed()
        cells, frame = (page.locator(css).bounding_box() for css in (".cells", "#matrix"))
        assert cells["y"] + cells["height"] <= frame["y"] + frame["height"] <= 768
        assert cells["x"] + cells["width"] <= frame["x"] + frame["width"]
        page.keyboard.press("j")
    assert page.inner_text("#heading") == "Line 2"


def test_a_pair_is_named_and_found_by_its_id(desk):
    corpus = desk.write("verses", "MAT 1:1\ta car\tسيارة\nMAT 1:2\ta house\tبيت\n")
    page = desk.open(desk.report(corpus))
    page.fill("#search", "mat 1:2")
    assert listed(page) == [2] and page.inner_text("#heading") == "MAT 1:2, line 2"
