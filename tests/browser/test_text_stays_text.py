"""Nothing from the user's files is markup, and the page can load nothing."""

TOKENS = [
    "</script>",
    "<img/src/onerror=window.ran=1>",
    "<!--",
    "<script>",
    "a\u2028b",
    "\u202ecba",
]
MARKUP = "<img src=x onerror=window.ran=1>"
RULES = f"""
attach:
  rules:
    - id: from-a-file
      about: "</script>{MARKUP}"
      find:
        word: {{side: en, form: "<!--"}}
        partner: {{side: ar, form: "__proto__"}}
      link: [word, partner]
"""


def test_corpus_text_rules_and_file_names_are_shown_as_written(desk):
    source, target = " ".join(TOKENS), "سيارة __proto__ &amp;"
    corpus = desk.write(f"{MARKUP}.tsv", f"{source}\t{target}\t0-0\n")
    rules = desk.write(f"{MARKUP}.yaml", RULES)
    path = desk.report(corpus, "--gold", corpus, "--compare", corpus, "--rules", rules)
    # However strict the syntax of rule ids, the page must not rely on it.
    text = path.read_text(encoding="utf-8").replace("from-a-file", "\\u003cimg src=id>")
    page = desk.open(desk.write("page.html", text))

    words = page.locator("[data-side='0'] bdi").all_text_contents()
    assert words == [*TOKENS[:4], "a⟨U+2028⟩b", "⟨U+202E⟩cba"]
    page.click(".cells", position={"x": 36, "y": 60})
    for shown in ["<img src=id>", f"</script>{MARKUP}", f"{MARKUP}.yaml:"]:
        assert shown in page.inner_text("#inspector")
    assert MARKUP in page.inner_text("h1") and MARKUP in page.title()
    assert page.locator("img").count() == 0 and page.evaluate("window.ran") is None
    assert desk.rows(page, "all") == [[source, target, "0-0", "checked"]]


def test_the_policy_blocks_even_a_file_beside_the_page(desk):
    desk.write("beside.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>')
    page = desk.open(desk.report(desk.sample))
    blocked = page.evaluate(
        """async () => {
            const blocked = new Set();
            addEventListener("securitypolicyviolation", (e) => blocked.add(e.effectiveDirective));
            await fetch("beside.svg").catch(() => {});
            await Object.assign(new Image(), { src: "beside.svg" }).decode().catch(() => {});
            for (let tries = 0; blocked.size < 2 && tries < 100; tries++) {
                await new Promise((done) => setTimeout(done, 50));
            }
            return [...blocked].sort();
        }"""
    )
    assert blocked == ["connect-src", "img-src"]
    desk.problems.clear()
