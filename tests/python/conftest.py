import subprocess
import sys
from pathlib import Path

import pytest

import rulealign

SAMPLE = Path(__file__).resolve().parents[2] / "eval/sample/en-ar.tsv"


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("RULEALIGN_RESOURCES", raising=False)


@pytest.fixture(scope="session")
def sample():
    return SAMPLE


@pytest.fixture(scope="session")
def pairs():
    return [tuple(line.split("\t")[:2]) for line in SAMPLE.read_text("utf-8").splitlines()]


@pytest.fixture(scope="session")
def model(pairs):
    return rulealign.Model.train(pairs, pair="en-ar")


@pytest.fixture(scope="session")
def aligner(model):
    return rulealign.Aligner(model)


@pytest.fixture
def write():
    def write(name, text):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text, "utf-8")
        return Path(name)

    return write


@pytest.fixture
def command():
    """The lines that the command prints. `pairs` become the file `corpus`."""

    def command(*arguments, pairs=()):
        Path("corpus").write_text("".join(f"{a} ||| {b}\n" for a, b in pairs), "utf-8")
        words = [sys.executable, "-m", "rulealign", *map(str, arguments)]
        done = subprocess.run(words, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stderr
        return done.stdout.split("\n")[:-1]

    return command
