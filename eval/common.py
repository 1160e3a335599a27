"""What the measuring scripts share: data sets, running and scoring, and tables."""

import argparse
import csv
import gzip
import json
import os
import shlex
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# What each gold standard leaves unannotated.
SCORING_FLAGS = {
    "en-ar": ["--ignore-punctuation"],
    "en-ar.modern": ["--annotated-only"],
    "fr-zh": ["--annotated-only"],
    "ru-ja": ["--annotated-only"],
    "hi-ar": ["--annotated-only", "--ignore-punctuation"],
    "grc-fi": ["--ignore-punctuation"],
}

Command = Sequence[str | Path]


@dataclass(frozen=True)
class DataSet:
    """A folder with `corpus.txt.gz`, which begins with the sentences of `dev.tsv`."""

    folder: Path

    @property
    def name(self) -> str:
        return self.folder.name

    @property
    def pair(self) -> str:
        return self.name.partition(".")[0]

    @property
    def corpus(self) -> Path:
        return self.folder / "corpus.txt.gz"

    def gold(self, split: str = "dev") -> Path:
        return self.folder / f"{split}.tsv"

    def gold_pairs(self, split: str = "dev") -> list[str]:
        """The gold's sentences without its links, as `source<TAB>target`."""
        rows = self.gold(split).read_text(encoding="utf-8").rstrip("\n").split("\n")
        return ["\t".join(row.split("\t")[:2]) for row in rows]

    def lines(self, with_extras: bool = False) -> Iterator[str]:
        extras = sorted(self.folder.glob("more-*.txt.gz")) if with_extras else []
        for path in [self.corpus, *extras]:
            with gzip.open(path, "rt", encoding="utf-8", newline="\n") as file:
                yield from (line.rstrip("\r\n") for line in file)


def find_sets(data: Path, names: Sequence[str], split: str = "dev") -> list[DataSet]:
    """The named sets, or all with English that have gold links for this split."""
    found = (DataSet(corpus.parent) for corpus in sorted(data.glob("*/corpus.txt.gz")))
    known = {each.name: each for each in found if each.gold(split).is_file()}
    if not known:
        sys.exit(f"error: no folder in {data} holds corpus.txt.gz and {split}.tsv")
    for name in names:
        if name not in known:
            sys.exit(f"error: {data} has no {name}/{split}.tsv; choose from {', '.join(known)}")
    return [known[name] for name in names or (name for name in known if name.startswith("en-"))]


def read_baselines(data: Path) -> dict[str, dict[str, float]]:
    """The AER in percent by aligner, then by set; empty without a `baselines.tsv`."""
    baselines: dict[str, dict[str, float]] = {}
    if (data / "baselines.tsv").is_file():
        with (data / "baselines.tsv").open(encoding="utf-8-sig", newline="") as file:
            for row in csv.DictReader(file, delimiter="\t"):
                baselines.setdefault(row["aligner"], {})[row["set"]] = float(row["aer"])
    return baselines


def write_lines(path: Path, lines: Iterable[str]) -> Path:
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.writelines(f"{line}\n" for line in lines)
    return path


@dataclass(frozen=True)
class Run:
    """A finished process, with what it and its children cost."""

    wall_seconds: float
    cpu_seconds: float
    peak_megabytes: float
    stdout: str
    stderr: str


def run(command: Command, threads: int) -> Run:
    """Runs a command to its end, and stops the script if it fails."""
    words = [str(word) for word in command]
    environment = os.environ | {"OMP_NUM_THREADS": str(threads)}
    with tempfile.TemporaryFile() as stdout, tempfile.TemporaryFile() as stderr:
        start = time.perf_counter()
        process = subprocess.Popen(words, stdout=stdout, stderr=stderr, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        stdout.seek(0)
        stderr.seek(0)
        printed, said = (file.read().decode(errors="replace") for file in (stdout, stderr))
    if process.returncode != 0:
        sys.exit(f"error: {shlex.join(words)} ended with status {process.returncode}\n{said}")
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Run(wall, usage.ru_utime + usage.ru_stime, peak_bytes / 1e6, printed, said)


@dataclass(frozen=True)
class Rulealign:
    """The program under test, with a folder for its files."""

    binary: Path
    threads: int
    scratch: Path

    def __post_init__(self) -> None:
        if not self.binary.is_file():
            sys.exit(f"error: no {self.binary}; run `cargo build --release`, or give --binary")

    def run(self, *arguments: str | Path) -> Run:
        command: Command = [self.binary.resolve(), *arguments, "--threads", str(self.threads)]
        return run(command, self.threads)

    def score(self, data_set: DataSet, links: Path, split: str = "dev") -> dict[str, float]:
        """The figures of `rulealign eval`, in percent."""
        flags = SCORING_FLAGS.get(data_set.name, [])
        scored = self.run("eval", data_set.gold(split), links, "--json", *flags)
        sys.stderr.write(scored.stderr)
        figures = json.loads(scored.stdout)
        return {name: 100 * value for name, value in figures.items() if isinstance(value, float)}

    def train(self, data_set: DataSet, flags: Command) -> Path:
        model = self.scratch / "model"
        self.run("train", data_set.corpus, "--pair", data_set.pair, "-o", model, *flags)
        return model

    def tune(self, data_set: DataSet, model: Path, flags: Command = ()) -> Path:
        """The overlay that is fitted to the set's tune.tsv."""
        overlay, flags = (
            self.scratch / "tuned.yaml",
            [*flags, *SCORING_FLAGS.get(data_set.name, [])],
        )
        cost = self.run("tune", data_set.gold("tune"), "--model", model, "-o", overlay, *flags)
        progress(f"{data_set.name}: tuned in {cost.wall_seconds:.1f} s")
        return overlay

    def measure(
        self, data_set: DataSet, split: str, model: Path, flags: Command
    ) -> dict[str, float]:
        """Aligns the gold's sentences, without its links, and scores the result."""
        pairs = data_set.gold_pairs(split)
        text, links = write_lines(self.scratch / "pairs.tsv", pairs), self.scratch / "links"
        self.run("align", text, "--model", model, "-o", links, *flags)
        return self.score(data_set, links, split)


def take_turns(contenders: dict[str, Callable[[], Run]], turns: int) -> dict[str, list[Run]]:
    """Runs each in turn, again and again, so that a busy spell slows them alike."""
    runs: dict[str, list[Run]] = {name: [] for name in contenders}
    for _ in range(turns):
        for name, contender in contenders.items():
            runs[name].append(contender())
            progress(f"{name}: {runs[name][-1].wall_seconds:.2f} s")
    return runs


def median_run(runs: list[Run]) -> Run:
    return sorted(runs, key=lambda run: run.wall_seconds)[(len(runs) - 1) // 2]


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be at least 1")
    return int(text)


def argument_parser(description: str | None) -> argparse.ArgumentParser:
    """A parser with the options that every script takes."""
    parser = argparse.ArgumentParser(
        description=description, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("data", type=Path, help="the folder of data sets (see docs/accuracy.md)")
    parser.add_argument(
        "--binary",
        type=Path,
        default=ROOT / "target/release/rulealign",
        help="the rulealign program (default: the release build)",
    )
    parser.add_argument(
        "--threads", type=positive, default=os.cpu_count() or 1, help="default: all cores"
    )
    return parser


def progress(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Prints Markdown, with the first column to the left and the others to the right."""
    cells = [[cell.replace("|", r"\|") for cell in row] for row in [header, *rows]]
    widths = [max(3, *map(len, column)) for column in zip(*cells, strict=True)]
    cells.insert(1, ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])])
    for label, *figures in cells:
        padded = [label.ljust(widths[0]), *map(str.rjust, figures, widths[1:])]
        print(f"| {' | '.join(padded)} |")
