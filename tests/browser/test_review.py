"""`review`: the page, its real server, and the file."""

import resource
import threading
from http.client import HTTPException

import pytest
from conftest import listed, press
from playwright.sync_api import expect

JOHN = ["John bought a new car .", "اشترى جون سيارة جديدة ."]
LINKS = "0-1 1-0 2-2 3-3 4-2 5-4"
NO_ARTICLES = """
attach:
  rules:
    - id: no-articles
      final: true
      find: {article: {side: en, form: a}, partner: {linked-to: article}}
      unlink: [article, partner]
"""


def saved(page, counts):
    expect(page.locator("#saved[data-state=saved]")).to_contain_text(counts)


def save(server, line, links):
    edit = {"line": line, "seen": None, "wanted": {"links": links, "checked": True}}
    assert server.ask("save", edit)["saved"]


def test_edits_are_in_the_file_in_the_corpuss_order_and_align_gives_them_back(desk):
    server = desk.review(desk.sample)
    page = server.open("3&order=corpus")
    press(page, "Enter k k k ArrowDown p ArrowRight x")
    saved(page, "1 checked, 1 edited")
    rows = server.rows()
    assert rows[0] == [*JOHN, "0?0 1-0 2-2 3-3 4-2 5-4", "edited"] and rows[1][3] == "checked"
    assert desk.align(desk.sample, "--corrections", server.file).startswith("1-0 2-2 3-3 4-2 5-4\n")
    page.reload()
    page.select_option("#kind", "edited")
    expect(page.locator("#count")).to_have_text("1 pair")
    page.click("#reset")
    saved(page, "1 checked, 0 edited")
    assert server.rows() == rows[1:]


def test_an_edit_from_elsewhere_is_never_overwritten(desk):
    one, other = desk.review(desk.sample), desk.review(desk.sample)
    pages = [one.open(), one.open(), other.open()]
    for page in pages:
        # Without news, each page goes on believing that the file is empty.
        page.route("**/state?*", lambda route: None)
    notes = "# from Ana\r\na cat\tقطة\t1-0\tchecked\t\tnot sure\r\n"
    desk.write("corrections.tsv", notes)
    for page, keys in zip(pages, ["s", "ArrowRight x", "ArrowDown ArrowRight p"], strict=True):
        press(page, f"ArrowDown {keys}")
        page.wait_for_selector("#list >> text=edited")
        page.unroute_all(behavior="ignoreErrors")
    row = "\t".join([*JOHN, "0-0 1-0 1?1 2-2 3-3 4-2 5-4", "edited"])
    assert one.file.read_bytes().decode() == f"{notes}{row}\r\n"
    assert "changed elsewhere" in pages[2].inner_text("#notices")


def test_two_servers_lose_none_of_each_others_rows(desk):
    servers = [desk.review(desk.sample), desk.review(desk.sample)]
    threads = [
        threading.Thread(
            target=lambda s=server, n=start: [save(s, at, "0-0") for at in range(n, 41, 2)]
        )
        for start, server in enumerate(servers, 1)
    ]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    sources = [row.split("\t")[0] for row in desk.sample.read_text(encoding="utf-8").splitlines()]
    assert [row[0] for row in servers[0].rows()] == sources[:40]


def test_a_kill_loses_nothing_that_was_answered_as_saved(desk):
    server, done = desk.review(desk.sample), []
    killer = threading.Timer(0.002, server.process.kill)
    with pytest.raises((OSError, HTTPException)):
        for line in range(1, 61):
            save(server, line, "0-0 1-1")
            done.append(line)
            if line == 10:
                killer.start()
    assert len(done) <= len(server.rows()) <= len(done) + 1
    assert desk.review(desk.sample).ask("state")["checked"] == len(server.rows())


def test_a_lost_server_is_said_and_the_page_keeps_the_edit(desk):
    server = desk.review(desk.sample)
    page = server.open()
    press(page, "ArrowDown s")
    saved(page, "1 edited")
    server.kill()
    press(page, "ArrowRight p j")
    expect(page.locator("#unsaved")).to_contain_text("does not answer")
    assert server.rows()[0][2] == f"0-0 {LINKS}" and page.inner_text("#heading") == "Line 2"
    with page.expect_download() as download:
        page.click("text=Download them")
    assert "\t0-0 0?1 1-0" in download.value.path().read_text(encoding="utf-8")
    page.close()
    desk.problems.clear()


@pytest.mark.parametrize("fault", ["read-only", "too large", "corrections.tsv:2"])
def test_a_file_that_cannot_be_written_is_left_alone_until_it_can(desk, fault):
    file = desk.write("corrections.tsv", "a cat\tقطة\t1-0\n")
    server = desk.review(desk.sample)
    page, unlimited = server.open(), resource.RLIM_INFINITY
    if fault == "read-only":
        file.chmod(0o444)
    elif fault == "too large":
        # To a writer, this is as a disk that fills up.
        resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (40, unlimited))
    else:
        desk.write(file.name, "a cat\tقطة\t1-0\na dog\tكلب\t7-0\n")
    before = file.read_bytes()
    press(page, "ArrowDown s")
    expect(page.locator("#unsaved")).to_contain_text(fault)
    assert file.read_bytes() == before and "Not saved" in page.inner_text("#saved")
    file.chmod(0o644)
    resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (unlimited, unlimited))
    if b"7-0" in before:
        file.write_bytes(before.replace(b"7-0", b"1-0"))
    saved(page, "1 edited")
    assert len(server.rows()) == before.count(b"\n") + 1 and server.rows()[-1][2] == f"0-0 {LINKS}"
    desk.problems.clear()


def test_only_its_own_page_is_answered(desk):
    server = desk.review(desk.sample)
    good, edit = f"/save?{server.query}", '{"line":1,"wanted":{"links":"0-0","checked":true}}'
    for status, method, path, headers in [
        (403, "GET", "/", {}),
        (403, "POST", "/save", {}),
        (403, "POST", good[:-1], {}),
        (403, "POST", "/save?token=" + "0" * 32, {}),
        (403, "POST", good, {"Origin": "http://example.org"}),
        (403, "POST", good, {"Origin": "null"}),
        (403, "POST", good, {"Host": f"example.org:{server.port}"}),
        (404, "GET", good, {}),
        (404, "GET", f"/../corrections.tsv?{server.query}", {}),
        (413, "POST", good, {"Content-Length": str(1 << 30)}),
        (431, "POST", good, {"Filler": "x" * 40_000}),
    ]:
        assert server.request(method, path, edit, headers)[0] == status, (path, headers)
    for bad in [edit.replace("0-0", "9-9"), edit.replace(":1", ":0"), "{"]:
        assert server.request("POST", good, bad)[0] == 400
    assert not server.file.exists()
    assert server.request("POST", good, edit)[0] == 200 and len(server.rows()) == 1


def test_a_word_shows_its_renderings_and_leads_to_their_pairs(desk):
    page = desk.review(desk.sample).open()
    page.click("[data-side='0'][data-position='4']")
    page.click(".renderings button >> nth=0")
    expect(page.locator("#term")).to_contain_text("car")
    texts, lines = page.locator("#list .text").all_inner_texts(), listed(page)
    assert texts and all(" car " in text for text in texts)
    page.reload()
    expect(page.locator("#term")).to_be_visible()
    assert listed(page) == lines


def test_why_not_is_answered_without_an_edit(desk):
    server = desk.review(desk.sample)
    page = server.open()
    page.click("[data-side='0'][data-position='4']")
    page.click("text=Why not linked to")
    page.click("[data-side='1'][data-position='0']")
    expect(page.locator("#inspector")).to_contain_text("car went to 2:سيارة instead")
    assert not server.file.exists()


def test_doubt_findings_and_changed_texts_come_first(desk):
    rows = [
        ["v1", *JOHN],
        ["v2", "He bought 2 cars .", "اشترى 3 سيارات ."],
        ["v3", "Quokkas gnaw xylophones daily", "تقضم الحيوانات الآلات يوميا"],
        ["v4", "Yesterday John bought a car .", "اشترى جون سيارة ."],
    ]
    desk.write(
        "corrections.tsv", "John bought a car .\tاشترى جون سيارة .\t0-1 1-0 3-2\tchecked\tv4\n"
    )
    server = desk.review(desk.write("verses", "".join("\t".join(row) + "\n" for row in rows)))
    page = server.open("")
    assert listed(page)[:2] == [4, 3] and "has changed" in page.inner_text("#remarks")
    press(page, "Enter")
    saved(page, "1 checked")
    [row] = server.rows()
    assert row[0] == rows[3][1] and {"1-1", "2-0", "4-2"} <= set(row[2].split()) and row[4] == "v4"
    page.select_option("#kind", "findings")
    expect(page.locator("#remarks")).to_contain_text("the source has 2")


def test_a_saved_rule_is_judged_on_the_corrected_pairs_and_a_broken_one_is_said(desk):
    rules = desk.write("mine.yaml", "version: 1\n")
    desk.write("corrections.tsv", "\t".join([*JOHN, "0-1 1-0 3-3 4-2 5-4"]) + "\n")
    page = desk.review(desk.sample, "--rules", rules).open()
    assert page.inner_text("#verdict") == "1 wrong"
    desk.write(rules.name, "attach: [")
    expect(page.locator("#failure")).to_contain_text("mine.yaml", timeout=30_000)
    desk.write(rules.name, NO_ARTICLES)
    expect(page.locator("#outcome")).to_contain_text("1 link gained and 0 lost", timeout=30_000)
    assert page.inner_text("#verdict") == "no errors" and not page.is_visible("#failure")


def test_learning_reaches_other_pairs_and_flatters_none(desk):
    lines = ["zib zab ||| فلك ملك", "zib zab . ||| فلك ملك .", "wug dax ||| قلب سلب"]
    server = desk.review(desk.write("pairs", "\n".join(lines) + "\n"))
    page = server.open()
    for line in (1, 3):
        save(server, line, "0-1 1-0")
    page.click("#learn")
    expect(page.locator("#outcome")).to_contain_text("0 links gained", timeout=30_000)
    [taught] = server.ask("pairs", [2])
    assert [(link["source"], link["target"]) for link in taught["links"]][:2] == [(0, 1), (1, 0)]
