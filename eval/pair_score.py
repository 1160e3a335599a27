"""Prints how well the pair score tells true sentence pairs from shuffled ones, as ROC AUC.

Example: python eval/pair_score.py DATA --sets en-fr en-ar
"""

import csv
import json
import tempfile
from bisect import bisect_left, bisect_right
from pathlib import Path

import held_out
from common import (
    Command,
    Rulealign,
    argument_parser,
    find_sets,
    print_table,
    progress,
    write_lines,
)
from held_out import Pair, as_lines

THRESHOLD = 0.5
# `clean` lists the score of what it drops, so it must drop every pair, and only for its score.
ONLY_SCORES = ["--min-score=1", "--max-ratio=8192", "--max-repeats=8192", "--max-length=1024"]

# The scores of true pairs, then of shuffled ones.
TrueAndShuffled = tuple[list[float], list[float]]


def area_under_curve(true: list[float], false: list[float]) -> float:
    """The chance that a true pair scores above a false one, with a tie as half."""
    ordered = sorted(false)
    wins = sum(bisect_left(ordered, score) + bisect_right(ordered, score) for score in true)
    return wins / (2 * len(true) * len(false))


def mismatched(pairs: list[Pair]) -> list[Pair]:
    """Each source with the target of the pair before it."""
    return [(source, pairs[index - 1][1]) for index, (source, _) in enumerate(pairs)]


def measure(
    program: Rulealign, languages: str, pairs: list[Pair], size: int, flags: Command
) -> dict[str, TrueAndShuffled]:
    unseen, spoilt, sound = pairs[:size], mismatched(pairs[size : 2 * size]), pairs[2 * size :]
    corpus = write_lines(program.scratch / "corpus", as_lines(spoilt + sound))
    model, dropped = program.scratch / "model", program.scratch / "dropped"
    # The starter may have been learnt from the held-out pairs.
    training: Command = [corpus, "--pair", languages, "--no-starter"]
    program.run("train", *training, "-o", model)

    def scores(sample: list[Pair]) -> list[float]:
        text = write_lines(program.scratch / "sample", as_lines(sample))
        aligned = program.run("align", text, "--model", model, "--format", "jsonl", *flags).stdout
        return [json.loads(line)["score"] for line in aligned.split("\n")[:-1]]

    program.run("clean", *training, *ONLY_SCORES, "--dropped", dropped, *flags)
    cleaned = [1.0] * (2 * size)
    with dropped.open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file, delimiter="\t"):
            if (index := int(row["line"]) - 1) < len(cleaned):
                cleaned[index] = float(row["value"]) if row["reason"] == "score" else 0.0
    return {
        "unseen": (scores(unseen), scores(mismatched(unseen))),
        "in the training corpus": (scores(sound[:size]), scores(spoilt)),
        "in the corpus, by `clean`": (cleaned[size:], cleaned[:size]),
    }


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--sets", nargs="+", default=["en-fr", "en-ar"], metavar="SET")
    held_out.add_options(parser)
    parser.add_argument("--encoder", metavar="NAME", help="score with this encoder too")
    options = parser.parse_args()
    flags = ["--encoder", options.encoder] if options.encoder else []

    rows = []
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        for data_set in find_sets(options.data, options.sets):
            pairs, size = held_out.shuffled_pairs(data_set, options)
            progress(f"{data_set.name}: {len(pairs) - size:,} training pairs, samples of {size:,}")
            for condition, scores in measure(program, data_set.pair, pairs, size, flags).items():
                kept = (sum(score >= THRESHOLD for score in side) / size for side in scores)
                area = f"{area_under_curve(*scores):.4f}"
                rows.append([f"{data_set.name}, {condition}", area, *(f"{k:.1%}" for k in kept)])
    print_table(["Pairs", "ROC AUC", f"True kept at {THRESHOLD}", "Shuffled kept"], rows)


if __name__ == "__main__":
    main()
