"""Measures `check` and `terms`.

Example: python eval/checking.py DATA --encoder minilm
"""

import gzip
import json
import random
import tempfile
import zlib
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path
from statistics import mean
from typing import Any

from common import (
    Command,
    Rulealign,
    argument_parser,
    find_sets,
    median_run,
    print_table,
    take_turns,
    write_lines,
)

DAMAGED_VERSES, WORST_PAIRS, CLAUSE_LENGTHS = 50, 200, (3, 7)
MIN_LEMMA_COUNT = 5
Record = dict[str, Any]


def records(program: Rulealign, command: str, lines: Iterable[str], flags: Command) -> list[Record]:
    text = write_lines(program.scratch / "text", lines)
    written = program.run(command, text, "--format", "jsonl", *flags).stdout
    return [json.loads(line) for line in written.split("\n")[:-1]]


def read_lines(path: Path) -> list[str]:
    return gzip.decompress(path.read_bytes()).decode().rstrip("\n").split("\n")


def roc_auc(faulty: list[float], sound: list[float]) -> float:
    """The chance that a faulty pair scores above a sound one. A tie counts half."""
    ranked = sorted(sound)
    below = (bisect_left(ranked, score) + bisect_right(ranked, score) for score in faulty)
    return mean(below) / (2 * len(ranked))


def omissions(program: Rulealign, data: Path, encoder: Command) -> None:
    """Major omissions that raters marked. The constants were fitted on the other half."""
    rows = []
    for flags in [[], encoder] if encoder else [[]]:
        areas: dict[str, float] = {}
        outcomes: Counter[str] = Counter()
        for path in sorted(data.glob("omissions/*.tsv.gz")):
            table = [line.split("\t") for line in read_lines(path)]
            options: Command = ["--pair", path.name[:5], "--tokenize", *flags]
            checks = records(program, "check", (f"{a}\t{b}" for a, b, *_ in table), options)
            scores: dict[bool, list[float]] = {False: [], True: []}
            for (source, _, *marks), check in zip(table, checks, strict=True):
                # All translations of a source fall into the same half.
                if zlib.crc32(source.encode()) % 2 == 0:
                    continue
                spans = [[int(at) for at in span.split("-")] for span in "".join(marks).split()]
                scores[bool(spans)].append(check["omission"])
                found = [each for each in check["findings"] if each["kind"] == "omission"]
                hits = sum(any(a < f["end"] and f["start"] < b for a, b in spans) for f in found)
                outcomes.update(found=len(found), right=hits, faulty=bool(spans), caught=hits > 0)
            areas[path.name.removesuffix(".tsv.gz")] = roc_auc(scores[True], scores[False])
        shares = [outcomes["right"] / outcomes["found"], outcomes["caught"] / outcomes["faulty"]]
        figures = [*areas.values(), mean(areas.values()), *shares]
        rows.append([" ".join(map(str, flags)) or "default", *(f"{x:.3f}" for x in figures)])
    print_table(["ROC AUC", *areas, "mean", "precision", "recall"], rows)


def damaged(program: Rulealign, data: Path, _: Command) -> None:
    """Finnish verses with a clause cut out or put in, among the worst 200 of grc-fi."""
    [data_set] = find_sets(data, ["grc-fi"])
    rows = []
    for seed in range(1, 4):
        chance = random.Random(seed)
        pairs = [[side.split(" ") for side in line.split(" ||| ")] for line in data_set.lines()]
        clauses = [clauses_of(target) for _, target in pairs]
        having = [line for line, found in enumerate(clauses) if found]
        chosen = chance.sample(having, 3 * DAMAGED_VERSES)
        cut, added, donors = (chosen[start::3] for start in range(3))
        for line, donor in zip(added, donors, strict=True):
            at = chance.choice(clauses[line]).start
            pairs[line][1][at:at] = pairs[donor][1][chance.choice(clauses[donor])]
        for line in cut:
            del pairs[line][1][chance.choice(clauses[line])]
        lines = (" ||| ".join(map(" ".join, pair)) for pair in pairs)
        checks = records(program, "check", lines, ["--pair", data_set.pair])
        checks.sort(key=lambda check: -max(check["omission"], check["addition"]))
        worst = {check["line"] - 1 for check in checks[:WORST_PAIRS]}
        rows.append([str(seed), *(str(len(worst.intersection(kind))) for kind in (cut, added))])
    print_table(["Seed", f"cut, of {DAMAGED_VERSES}", f"put in, of {DAMAGED_VERSES}"], rows)


def clauses_of(tokens: list[str]) -> list[slice]:
    """Each run of 3 to 7 words between punctuation marks, with the mark after it."""
    marks = [at for at, token in enumerate(tokens) if not any(map(str.isalnum, token))]
    runs = zip([-1, *marks], marks, strict=False)
    shortest, longest = CLAUSE_LENGTHS
    found = [slice(a + 1, b + 1) for a, b in runs if shortest <= b - a - 1 <= longest]
    return [clause for clause in found if clause.stop - clause.start < len(tokens) - 1]


def renderings(program: Rulealign, data: Path, _: Command) -> None:
    """Whether a lemma's commonest rendering is the gold's, for those that grc-fi's has 5 times."""
    [data_set] = find_sets(data, ["grc-fi"])
    lemma_file = data_set.folder / "lemmas.txt.gz"
    rows = [row.split("\t") for row in data_set.gold().read_text("utf-8").splitlines()]
    occurrences: Counter[str] = Counter()
    partners: dict[str, list[set[str]]] = defaultdict(list)
    for (_source, target, links), line in zip(rows, read_lines(lemma_file), strict=False):
        words, lemmas = target.lower().split(" "), line.split(" ")
        sure = [[int(at) for at in link.split("-")] for link in links.split() if "-" in link]
        occurrences.update(lemma for lemma in lemmas if any(map(str.isalpha, lemma)))
        for position, lemma in enumerate(lemmas):
            partners[lemma] += filter(None, [{words[j] for i, j in sure if i == position}])
    common = [each for each, n in occurrences.items() if n >= MIN_LEMMA_COUNT and partners[each]]
    flags: list[str | Path] = ["--pair", data_set.pair, "--source-lemmas", lemma_file]
    flags += (part for lemma in common for part in ("--term", lemma))
    agreeing = 0
    for lemma, term in zip(common, records(program, "terms", data_set.lines(), flags), strict=True):
        # The gold has no groups of forms, so each of its links votes for a rendering that has it.
        forms = [
            {form["text"].lower() for form in rendering["forms"]}
            for rendering in term["renderings"]
        ]
        votes: Counter[int | frozenset[str]] = Counter()
        for words_linked in partners[lemma]:
            places = (at for at, group in enumerate(forms) if group & words_linked)
            votes[next(places, frozenset(words_linked))] += 1
        agreeing += votes[0] == max(votes.values())
    print_table(
        ["Lemmas", "agree"], [[str(len(common)), f"{agreeing} ({agreeing / len(common):.0%})"]]
    )


def cost(program: Rulealign, data: Path, _: Command) -> None:
    """The speed of `check` beside `align` with a saved model, and the memory of a glossary."""
    [data_set] = find_sets(data, ["en-fr"])
    arguments: Command = [data_set.corpus, "--model", program.train(data_set, [])]
    output: Command = ["-o", program.scratch / "output"]
    runs = take_turns(
        {
            "align": lambda: program.run("align", *arguments, *output),
            "check": lambda: program.run("check", *arguments, "--format", "jsonl", *output),
        },
        3,
    )
    align, check = (median_run(each).wall_seconds for each in runs.values())
    text = write_lines(program.scratch / "text", data_set.lines(with_extras=True))
    glossary = program.run("terms", text, "--pair", data_set.pair, "--format", "jsonl", *output)
    figures = [
        f"{align / check:.2f}",
        f"{glossary.peak_megabytes:.0f}",
        f"{glossary.wall_seconds:.0f}",
    ]
    print_table(["check's speed over align's", "terms, MB", "terms, seconds"], [figures])


PARTS = {"omissions": omissions, "damaged": damaged, "renderings": renderings, "cost": cost}


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS, help="default: all")
    parser.add_argument("--encoder", help="measure the omissions with this encoder too")
    options = parser.parse_args()
    encoder = ["--encoder", options.encoder] if options.encoder else []
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        for part in options.parts:
            print(f"\n{PARTS[part].__doc__}\n")
            PARTS[part](program, options.data, encoder)


if __name__ == "__main__":
    main()
