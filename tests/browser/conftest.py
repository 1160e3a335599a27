"""Drives the report and the review in headless Chromium. A missing browser is a failure.

Run `cargo build`, then `pytest tests/browser`. RULEALIGN names another binary.
"""

import json
import os
import shutil
import subprocess
import time
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parents[2]
BINARY = Path(os.environ.get("RULEALIGN", ROOT / "target/debug/rulealign")).resolve()
SAMPLE = ROOT / "eval/sample/en-ar.tsv"
OWN = ("file:", "blob:", "http://127.0.0.1:")


def rulealign(*arguments):
    run = subprocess.run([BINARY, *arguments], capture_output=True, encoding="utf-8", timeout=300)
    assert run.returncode == 0, run.stderr
    return run.stdout


def press(page, keys):
    for key in keys.split():
        page.keyboard.press(key)


def listed(page):
    return page.locator("#list button").evaluate_all("all => all.map(b => +b.dataset.line)")


class Server:
    def __init__(self, desk, corpus, flags):
        self.context, self.file = desk.context, desk.folder / "corrections.tsv"
        arguments = [corpus, "--model", desk.model, "--corrections", self.file, "--no-open", *flags]
        self.process = subprocess.Popen([BINARY, "review", *arguments], stdout=subprocess.PIPE)
        self.address = self.process.stdout.readline().decode().strip()
        self.port, self.query = urlsplit(self.address).port, urlsplit(self.address).query

    def request(self, method, path, body=None, headers=None):
        with closing(HTTPConnection("127.0.0.1", self.port, timeout=60)) as connection:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            return response.status, response.read()

    def ask(self, question, body=None):
        status, answer = self.request("POST", f"/{question}?{self.query}", json.dumps(body))
        assert status == 200, answer
        return json.loads(answer)

    def open(self, place="1&order=corpus"):
        page = self.context.new_page()
        page.goto(f"{self.address}#{place}")
        page.wait_for_selector("#saved[data-state]")
        return page

    def rows(self):
        return [line.split("\t") for line in self.file.read_text(encoding="utf-8").splitlines()]

    def kill(self):
        self.process.kill()
        self.process.communicate()


class Desk:
    """A folder for one test's files, and a browser with empty storage."""

    def __init__(self, folder, model, context):
        self.folder, self.model, self.context = folder, model, context
        self.sample = SAMPLE
        self.problems, self.servers = [], []
        context.on("weberror", lambda error: self.problems.append(str(error.error)))
        context.on("console", lambda m: m.type == "error" and self.problems.append(m.text))
        context.on("request", lambda r: r.url.startswith(OWN) or self.problems.append(r.url))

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

    def review(self, corpus, *flags):
        """Starts a server, and gives it once all is aligned."""
        self.context.set_offline(False)
        self.servers.append(Server(self, corpus, flags))
        while self.servers[-1].ask("state")["activity"]:
            time.sleep(0.05)
        return self.servers[-1]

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
    with browser.new_context(viewport={"width": 1280, "height": 800}, offline=True) as context:
        desk = Desk(tmp_path, model, context)
        yield desk
    for server in desk.servers:
        if server.process.returncode is None:
            server.kill()
    assert desk.problems == []
