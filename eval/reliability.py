"""Shows how often links of each confidence are right, over the dev sets together.

Example: python eval/reliability.py DATA --sets en-ar en-es
"""

import json
import re
import tempfile
from pathlib import Path

from common import (
    SCORING_FLAGS,
    Command,
    DataSet,
    Rulealign,
    argument_parser,
    find_sets,
    print_table,
)

EDGES = [0.0, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 1.0]

# A link's confidence, and whether the gold has it as sure or possible.
Outcome = tuple[float, bool]


def outcomes(program: Rulealign, data_set: DataSet, model: Path, flags: Command) -> list[Outcome]:
    gold, scoring = data_set.gold(), SCORING_FLAGS.get(data_set.name, [])
    lines = program.run("align", gold, "--model", model, "--format", "jsonl", *flags).stdout
    found = []
    for row, line in zip(gold.read_text("utf-8").split("\n"), lines.split("\n")[:-1], strict=False):
        right = {(int(i), int(j)) for i, j in re.findall(r"(\d+)[-?](\d+)", row.split("\t")[2])}
        pair = json.loads(line)
        for link in pair["links"]:
            i, j = link["source"], link["target"]
            words = all(any(map(str.isalnum, w)) for w in (pair["source"][i], pair["target"][j]))
            annotated = any(i == a for a, _ in right) and any(j == b for _, b in right)
            if (words or "--ignore-punctuation" not in scoring) and (
                annotated or "--annotated-only" not in scoring
            ):
                found.append((link["confidence"], (i, j) in right))
    return found


def binned(links: list[Outcome]) -> list[list[Outcome]]:
    bins: list[list[Outcome]] = [[] for _ in EDGES[1:]]
    for link in links:
        bins[sum(link[0] >= edge for edge in EDGES[1:-1])].append(link)
    return bins


def describe(links: list[Outcome]) -> list[str]:
    if not links:
        return ["0", "", ""]
    confidence, right = (sum(column) / len(links) for column in zip(*links, strict=True))
    return [f"{len(links):,}", f"{confidence:.2f}", f"{right:.2f}"]


def calibration_error(links: list[Outcome]) -> float:
    """The gap between confidence and precision in each bin, averaged over the links."""
    return sum(abs(sum(c - right for c, right in part)) for part in binned(links)) / len(links)


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--sets", nargs="+", default=[], metavar="SET", help="default: all")
    options = parser.parse_args()
    by_set: dict[str, list[list[Outcome]]] = {}
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        for data_set in find_sets(options.data, options.sets, "tune"):
            model = program.train(data_set, ["--no-starter"])
            settings: list[Command] = [[], ["--rules", program.tune(data_set, model)]]
            by_set[data_set.name] = [outcomes(program, data_set, model, s) for s in settings]

    untuned, tuned = (binned([x for both in by_set.values() for x in both[at]]) for at in (0, 1))
    print_table(
        ["Confidence", "Links", "Mean", "Right", "Tuned: links", "Mean", "Right"],
        (
            [f"{low:.2f} to {high:.2f}", *describe(plain), *describe(fitted)]
            for low, high, plain, fitted in zip(EDGES, EDGES[1:], untuned, tuned, strict=False)
        ),
    )
    print()
    print_table(
        ["Mean gap", *by_set],
        (
            [name, *(f"{calibration_error(both[at]):.3f}" for both in by_set.values())]
            for at, name in enumerate(["untuned", "tuned"])
        ),
    )


if __name__ == "__main__":
    main()
