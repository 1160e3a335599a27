"""Drives the report in headless Chromium. A missing browser is a failure, not a skip.

Run `cargo build`, then `pytest tests/browser`. RULEALIGN names another binary.
"""

import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parents[2]
BINARY = Path(os.environ.get("RULEALIGN", ROOT / "target/debug/rulealign")).resolve()
SAMPLE = ROOT / "eval/sample/en-ar.tsv"


def rulealign(*arguments):
    run = subprocess.run([BINARY, *arguments], capture_output=True, encoding="utf-8", timeout=300)
    assert run.returncode == 0, run.stderr
    return run.stdout


class Desk:
    """A folder for one test's files, and a browser with empty storage."""

    def __init__(self, folder, model, context):
        self.folder, self.model, self.context = folder, model, context
        self.sample = SAMPLE
        self.problems = []
        context.on("weberror", lambda error: self.problems.append(str(error.error)))
        context.on("console", lambda m: m.type == "error" and self.problems.append(m.text))
        context.on("request", lambda r: r.url.startswith("file:") or self.problems.append(r.url))

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8", newline="")
        return self.folder / name

    def report(self, corpus, *flags, name="report.html"):
        rulealign("report", corpus, "--model", self.model, "-o", self.folder / name, *flags)
        return self.folder / name

    def open(self, path, line=1):
        page = self.context.new_page()
        page.goto(path.as_uri() + (f"#{line}" if line else ""))
        return page

    def align(self, corpus, *flags):
        return rulealign("align", corpus, "--model", self.model, *flags)

    def evaluate(self, gold, links, *flags):
        return json.loads(rulealign("eval", gold, self.write("links", links), "--json", *flags))

    def download(self, page, scope):
        page.select_option("#scope", scope)
        with page.expect_download() as download:
            page.click("#download")
        download.value.save_as(self.folder / "downloaded.tsv")
        return self.folder / "downloaded.tsv"

    def rows(self, page, scope):
        lines = self.download(page, scope).read_bytes().decode().split("\n")[:-1]
        return [line.split("\t") for line in lines]


@pytest.fixture(scope="session")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    assert chromium, "chromium is not on PATH"
    with sync_playwright() as playwright:
        # Chromium's sandbox does not start as root.
        yield playwright.chromium.launch(
            executable_path=chromium, chromium_sandbox=os.geteuid() != 0, args=["--disable-quic"]
        )


@pytest.fixture(scope="session")
def model(tmp_path_factory):
    path = tmp_path_factory.mktemp("model") / "en-ar.model"
    rulealign("train", SAMPLE, "--pair", "en-ar", "-o", path)
    return path


@pytest.fixture
def desk(tmp_path, model, browser):
    with browser.new_context(viewport={"width": 1360, "height": 900}, offline=True) as context:
        desk = Desk(tmp_path, model, context)
        yield desk
    assert desk.problems == []
