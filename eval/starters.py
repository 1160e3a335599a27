"""Measures what the aligner knows before it sees a corpus, and what a dictionary and the trees add.

Example: python eval/starters.py DATA --parts ten dictionary
"""

import gzip
import json
import tempfile
from collections.abc import Callable, Iterable
from itertools import accumulate, pairwise
from pathlib import Path
from statistics import mean

from common import (
    Command,
    DataSet,
    Rulealign,
    argument_parser,
    find_sets,
    print_table,
    write_lines,
)

SMALL_SETS = ["en-tr", "en-cs", "en-hu", "en-es", "en-ru", "en-nl"]
BATCH_PAIRS, BATCHES = 10, 4


def gold_rows(data_set: DataSet) -> list[list[str]]:
    lines = data_set.gold().read_text(encoding="utf-8").rstrip("\n").split("\n")
    return [line.split("\t") for line in lines]


def align(program: Rulealign, lines: Iterable[str], flags: Command) -> list[str]:
    text = write_lines(program.scratch / "text", lines)
    return program.run("align", text, *flags).stdout.split("\n")[:-1]


def aer(program: Rulealign, data_set: DataSet, lines: Iterable[str], flags: Command) -> str:
    links = align(program, lines, ["--pair", data_set.pair, *flags])
    return f"{program.score(data_set, write_lines(program.scratch / 'links', links))['aer']:.1f}"


def ten_pairs(program: Rulealign, data: Path) -> None:
    """AER on the first 40 dev pairs, aligned ten at a time with no other text."""
    rows = []
    for name, flags in [("with the starter", []), ("--no-starter", ["--no-starter"])]:
        scores = []
        for data_set in find_sets(data, SMALL_SETS):
            gold = gold_rows(data_set)[: BATCH_PAIRS * BATCHES]
            links = []
            for start in range(0, len(gold), BATCH_PAIRS):
                batch = (" ||| ".join(row[:2]) for row in gold[start : start + BATCH_PAIRS])
                links += align(program, batch, ["--pair", data_set.pair, *flags])
            write_lines(program.scratch / "dev.tsv", map("\t".join, gold))
            written = write_lines(program.scratch / "links", links)
            scores.append(program.score(DataSet(program.scratch), written)["aer"])
        rows.append([name, *(f"{score:.1f}" for score in [*scores, mean(scores)])])
    print_table(["Ten pairs", *SMALL_SETS, "mean"], rows)


def dictionaries(program: Rulealign, data: Path) -> None:
    """AER without a starter: alone, with the entries appended as pairs, and with --dictionary."""
    rows = []
    for data_set in find_sets(data, SMALL_SETS):
        if (path := data_set.folder / "dictionary.tsv.gz").is_file():
            entries = gzip.decompress(path.read_bytes()).decode().rstrip("\n").split("\n")
            corpus = list(data_set.lines())
            appended = corpus + [entry.replace("\t", " ||| ") for entry in entries]
            runs: list[tuple[list[str], Command]] = [
                (corpus, []),
                (appended, []),
                (corpus, ["--dictionary", path]),
            ]
            scores = (
                aer(program, data_set, text, ["--no-starter", *flags]) for text, flags in runs
            )
            rows.append([data_set.name, *scores])
    print_table(["Set", "no dictionary", "appended", "--dictionary"], rows)


def reordering(program: Rulealign, data: Path) -> None:
    """AER with and without what the trees teach."""
    rows = []
    for name, flags in [("en-tr", ["--no-starter"]), ("en-tr", []), ("en-es", []), ("en-ja", [])]:
        [data_set] = find_sets(data, [name])
        both = ([*flags, "--no-reordering"], flags)
        scores = (aer(program, data_set, data_set.lines(), each) for each in both)
        rows.append([" ".join([name, *flags]), *scores])
    print_table(["Set", "--no-reordering", "default"], rows)


def segmentation(program: Rulealign, data: Path) -> None:
    """Word F1 of --tokenize on the gold's text with its spaces removed."""

    def spans(words: list[str]) -> set[tuple[int, int]]:
        return set(pairwise(accumulate(map(len, words), initial=0)))

    rows = []
    for data_set in find_sets(data, ["en-zh", "en-ja"]):
        gold = gold_rows(data_set)
        raw = (f"{row[0]} ||| {row[1].replace(' ', '')}" for row in gold)
        records = align(program, raw, ["--pair", data_set.pair, "--tokenize", "--format", "jsonl"])
        both = [
            (spans(row[1].split()), spans(json.loads(record)["target"]))
            for row, record in zip(gold, records, strict=True)
        ]
        hits = sum(len(wanted & found) for wanted, found in both)
        words = sum(len(wanted) + len(found) for wanted, found in both)
        rows.append([data_set.name, f"{200 * hits / words:.1f}"])
    print_table(["Set", "word F1"], rows)


PARTS: dict[str, Callable[[Rulealign, Path], None]] = {
    "ten": ten_pairs,
    "dictionary": dictionaries,
    "reordering": reordering,
    "segmentation": segmentation,
}


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS, help="default: all")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        for part in options.parts:
            print(f"\n{PARTS[part].__doc__}\n")
            PARTS[part](program, options.data)


if __name__ == "__main__":
    main()
