"""Measures `rulealign sentences`: strict F1 of each method, or time and memory by size.

Documents are made from the corpora by merging and dropping lines. Those of the `tune` split come
from other corpora than those of `dev`, and are the ones to choose parameters on.
"""

import json
import random
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from common import DataSet, Rulealign, argument_parser, print_table, progress, write_lines

METHODS = ["gale-church", "brown", "ngram", "lexical"]
SIZES = [25_000, 50_000, 100_000]

# How many lines each side makes of how many pairs, and how often. Two lines a side are made of
# three pairs, broken at different places.
SHAPES = {
    ((1,), (1,)): 0.80,
    ((1, 1), (2,)): 0.06,
    ((2,), (1, 1)): 0.06,
    ((1, 1, 1), (3,)): 0.01,
    ((3,), (1, 1, 1)): 0.01,
    ((1, 2), (2, 1)): 0.01,
    ((1,), ()): 0.025,
    ((), (1,)): 0.025,
}


@dataclass(frozen=True)
class Recipe:
    """Which pairs of a corpus make two documents, and how many the second one lacks in a row."""

    corpus: str
    start: int
    pairs: int
    missing: int = 0

    @property
    def name(self) -> str:
        return f"{self.corpus}, {self.pairs:,}" + (f" less {self.missing:,}" * bool(self.missing))


RECIPES = {
    "tune": [
        Recipe("en-es", 0, 300),
        Recipe("en-hu", 0, 500, 100),
        Recipe("en-ru", 0, 500),
        Recipe("en-de", 5000, 500),
        Recipe("en-fr", 5000, 500, 60),
        Recipe("en-ja", 5000, 500),
        Recipe("en-ja", 10000, 3000, 500),
    ],
    "dev": [
        Recipe("en-ar", 5000, 500),
        Recipe("en-ar", 10000, 5000, 1000),
        Recipe("en-ar.modern", 1000, 2000),
        Recipe("en-zh", 2000, 500),
        Recipe("en-zh", 5000, 5000, 1000),
    ],
}


@dataclass(frozen=True)
class Documents:
    pair: str
    first: Path
    second: Path
    gold: Path


def make_documents(data: Path, recipe: Recipe, folder: Path) -> Documents:
    data_set = DataSet(data / recipe.corpus)
    rows = (line.split(" ||| ") for line in data_set.lines(with_extras=True))
    whole = (row for row in rows if len(row) == 2 and all(map(str.strip, row)))
    pairs = list(islice(whole, recipe.start, recipe.start + recipe.pairs))
    missing = range(len(pairs) // 3, len(pairs) // 3 + recipe.missing)
    chance = random.Random(1)
    lines: tuple[list[str], list[str]] = ([], [])
    beads = []
    at = 0
    while at < len(pairs):
        shape = chance.choices(list(SHAPES), list(SHAPES.values()))[0]
        if at in missing or at + max(map(sum, shape)) > len(pairs):
            shape = ((1,), () if at in missing else (1,))
        numbers = []
        for side, sizes in enumerate(shape):
            texts = (pair[side] for pair in pairs[at : at + sum(sizes)])
            numbers.append([len(lines[side]) + nth for nth in range(len(sizes))])
            lines[side].extend(" ".join(islice(texts, size)) for size in sizes)
        beads.append(f"{numbers[0]}:{numbers[1]}")
        at += max(map(sum, shape))
    return Documents(
        data_set.pair,
        write_lines(folder / "first.txt", lines[0]),
        write_lines(folder / "second.txt", lines[1]),
        write_lines(folder / "gold.beads", beads),
    )


def measure(program: Rulealign, documents: Documents, flags: Sequence[str]) -> list[str]:
    """Strict F1, CPU seconds and peak megabytes."""
    beads = program.scratch / "found.beads"
    fixed = ["--presplit", "--no-starter", "--format", "beads", "--pair", documents.pair]
    cost = program.run("sentences", documents.first, documents.second, "-o", beads, *fixed, *flags)
    f1 = json.loads(program.run("eval", documents.gold, beads, "--json").stdout)["f1"]
    return [f"{f1:.3f}", f"{cost.cpu_seconds:.1f}", f"{cost.peak_megabytes:.0f}"]


def accuracy(program: Rulealign, data: Path, split: str, encoder: str | None) -> None:
    settings = {method: ["--method", method] for method in METHODS}
    if encoder:
        # An encoder allows beads of five sentences, so the fair comparison does too.
        settings |= {"lexical, 5": ["--max-sentences=5"], encoder: ["--encoder", encoder]}

    def row(name: str, documents: Documents) -> list[str]:
        progress(name)
        return [name, *(measure(program, documents, flags)[0] for flags in settings.values())]

    rows = [row(each.name, make_documents(data, each, program.scratch)) for each in RECIPES[split]]
    if split == "dev":
        files = (data / "sentences-de-fr" / f"dev.{end}" for end in ["de", "fr", "beads"])
        rows.insert(0, row("de-fr, Text+Berg", Documents("de-fr", *files)))
    print_table(["Documents", *settings], rows)


def scale(program: Rulealign, data: Path) -> None:
    rows = []
    for size in SIZES:
        # Merging and dropping leave about nine lines of ten pairs.
        recipe = Recipe("en-fr", 0, size * 116 // 100, size // 50)
        progress(recipe.name)
        documents = make_documents(data, recipe, program.scratch)
        counts = [path.read_bytes().count(b"\n") for path in (documents.first, documents.second)]
        rows.append([f"{counts[0]:,} and {counts[1]:,}", *measure(program, documents, [])])
    print_table(["Sentences", "Strict F1", "CPU seconds", "Peak MB"], rows)


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--split", choices=list(RECIPES), default="dev")
    parser.add_argument("--scale", action="store_true", help="measure time and memory instead")
    parser.add_argument("--encoder", metavar="NAME", help="also run `lexical` with this encoder")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(arguments.binary, arguments.threads, Path(scratch))
        if arguments.scale:
            scale(program, arguments.data)
        else:
            accuracy(program, arguments.data, arguments.split, arguments.encoder)


if __name__ == "__main__":
    main()
