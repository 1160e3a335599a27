import json


def test_spans_are_shown_on_both_sides_and_stay_text(desk):
    label = "<img src=x onerror=alert(1)>"
    spans = [{"start": 12, "end": 21, "label": "NP"}, {"start": 18, "end": 21, "label": label}]
    source = desk.write("source", json.dumps({"text": "John bought a new car.", "spans": spans}))
    target = desk.write("target", "اشترى جون سيارة جديدة.\n")
    page = desk.open(desk.report(source, target, "--labels", "spans"))
    english, arabic = (page.locator("#sentences p").nth(side) for side in (0, 1))
    assert english.locator("mark mark").text_content() == f"car{label}"
    assert arabic.locator("mark mark").text_content().startswith(f"سيارة{label} 0.")
    assert "جديدة" in arabic.locator("mark").first.text_content()
    assert page.locator("#matrix .span-frame").count() == 2
    assert page.locator("img").count() == 0
