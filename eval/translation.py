"""Prints the BLEU of a phrase-based system that translates into English, by whose links it has.

All else is the same for every row: the text, the language model, the decoder and the tuning.

Example: python eval/translation.py DATA en-ar FOLDER --also "mine=--style mt --rules mine.yaml"
"""

import argparse
import json
import shlex
import sys
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from itertools import groupby
from pathlib import Path

import numpy as np
from sacrebleu.metrics.bleu import BLEU
from sacrebleu.significance import PairedTest

import expected_bleu
import held_out
import peers
import thot_system
from common import (
    Command,
    DataSet,
    Rulealign,
    argument_parser,
    find_sets,
    print_table,
    progress,
    run,
    write_lines,
)
from expected_bleu import Array
from held_out import Pair
from phrase_coverage import phrases
from thot_system import Candidates, System

TEST_PAIRS, TUNING_PAIRS, TRAINING_PAIRS = 1500, 400, 40_000
MAX_TOKENS = {"en-ar": 80}
USUAL_MAX_TOKENS = 40
# The baseline is tuned for so many rounds, and each other system for one more from its weights.
BASELINE, BASELINE_ROUNDS = "eflomal", 3
# The test is translated in parts of this size, so that its length can be steered.
PART = 250
# Of a source phrase's translations, the decoder sees the commonest.
TABLE_LIMIT = 15
PEERS = [BASELINE, "fast_align"]
OURS = {
    "rulealign": "--no-starter",
    "--no-rules": "--no-starter --no-rules",
    "--style mt": "--no-starter --style mt",
    "--style mt --fast": "--no-starter --style mt --fast",
    "--style mt, with the starter": "--style mt",
}


def plain(sentence: str) -> str:
    """In lower case and without Arabic vowel marks. Every token keeps its place."""
    tokens = (token.lower().translate(peers.ARABIC_FOLDS) for token in sentence.split(" ") if token)
    return " ".join("_".join(token.replace("|", "_").split()) or "_" for token in tokens)


@dataclass(frozen=True)
class Result:
    flags: str | None
    weights: list[float]
    translations: list[str]
    # The share of the test's tokens that the table cannot translate alone.
    no_entry: float


class Experiment:
    """Its pairs have the foreign side first. What is done already is found in the folder."""

    def __init__(self, program: Rulealign, data_set: DataSet, split: int) -> None:
        self.program, self.folder = program, program.scratch
        self.pair = "-".join(reversed(data_set.pair.split("-")))
        pairs, _ = held_out.shuffled_pairs(data_set, argparse.Namespace(head=None, sample=1))
        limit = MAX_TOKENS.get(data_set.pair, USUAL_MAX_TOKENS)
        raw = [(b, a) for a, b in pairs if max(len(a.split()), len(b.split())) <= limit]
        held = TEST_PAIRS + TUNING_PAIRS
        # No two splits share a test sentence.
        raw = raw[split * held :] + raw[: split * held]
        text = [(plain(a), plain(b)) for a, b in raw[: held + TRAINING_PAIRS]]
        self.test, self.tuning, training = text[:TEST_PAIRS], text[TEST_PAIRS:held], text[held:]
        self.training_size = len(training)
        self.raw = write_lines(self.folder / "raw", held_out.as_lines(raw[held : len(text)]))
        self.words = write_lines(self.folder / "words", held_out.as_lines(training))
        if not thot_system.is_prepared(self.folder):
            thot_system.prepare(training, self.folder)

    def links(self, name: str, flags: str | None) -> Path:
        links, *both = (self.folder / file for file in ("links", "forward", "reverse"))
        threads = self.program.threads
        if flags is not None:
            self.program.run(
                "align", self.raw, "--pair", self.pair, *shlex.split(flags), "-o", links
            )
        elif name == "eflomal":
            files: Command = ["-i", self.words, "-f", both[0], "-r", both[1], "--overwrite"]
            run([peers.eflomal_program(), *files], threads)
            self.program.run("symmetrize", *both, "-o", links)
        else:
            script: Command = [sys.executable, Path(__file__).with_name("run_fast_align.py")]
            run([*script, "train", self.words, *both], threads)
            links.write_text(run([*script, "align", self.words, *both], threads).stdout)
        return links

    def table(self, links: Path) -> Iterator[tuple[str, str, int, int]]:
        """The phrase pairs that the test and the tuning can use."""
        path, longest = self.folder / "table", f"--max-phrase-length={thot_system.LONGEST}"
        self.program.run("phrases", links, "--corpus", self.words, longest, "-o", path)
        sources = (source.split() for source, _ in [*self.test, *self.tuning])
        wanted = {text for source in sources for _, _, text in phrases(source)}
        with path.open(encoding="utf-8", newline="\n") as file:
            for source, lines in groupby(file, key=lambda line: line[: line.index(" ||| ")]):
                if source in wanted:
                    rows = [line.split(" ||| ") for line in lines]
                    rows.sort(key=lambda row: [-float(score) for score in row[2].split()[2:]])
                    for _, target, _, _, counts, *_ in rows[:TABLE_LIMIT]:
                        yield source, target, int(counts.split()[0]), int(counts.split()[2])

    def result(self, name: str, flags: str | None) -> Result:
        kept = self.folder / f"{''.join(filter(str.isalnum, name))}.json"
        if kept.is_file() and (result := Result(**json.loads(kept.read_bytes()))).flags == flags:
            return result
        is_baseline = name == BASELINE
        start = thot_system.FIRST_WEIGHTS if is_baseline else self.result(BASELINE, None).weights
        table = list(self.table(self.links(name, flags)))
        system, weights = System(self.folder, table), np.array(start)
        weights = tuned(system, self.tuning, weights, BASELINE_ROUNDS if is_baseline else 1)
        texts = of_length(steered(system, self.test, weights), length_of(self.test))
        known = {source for source, *_ in table}
        lacking = [token not in known for source, _ in self.test for token in source.split()]
        result = Result(flags, weights.tolist(), texts, sum(lacking) / len(lacking))
        kept.write_text(json.dumps(asdict(result)))
        progress(f"{name}: weights {weights.round(2)}")
        return result


def length_of(pairs: Sequence[Pair]) -> int:
    return sum(len(reference.split()) for _, reference in pairs)


def tuned(system: System, pairs: Sequence[Pair], weights: Array, rounds: int) -> Array:
    pools: list[list[tuple[Array, Array]]] = [[] for _ in pairs]
    for _ in range(rounds):
        lists = system.translate([source for source, _ in pairs], weights)
        for pool, candidates, (_, reference) in zip(pools, lists, pairs, strict=True):
            pool.append(
                (candidates.features, expected_bleu.statistics(candidates.texts, reference))
            )
        merged = [
            (
                np.concatenate([features for features, _ in pool]),
                np.concatenate([counts for _, counts in pool]),
            )
            for pool in pools
        ]
        weights = expected_bleu.tune(merged, length_of(pairs), weights)
    return weights


def steered(system: System, pairs: Sequence[Pair], weights: Array) -> list[Candidates]:
    """Translates with the weight for length that brings the whole near the references' length.

    A list's translations differ too little in length for `of_length` to do that alone.
    """
    lists: list[Candidates] = []
    # The words so far, and what they would have been with the tuned weight throughout.
    shift = written = unshifted = 0.0
    for start in range(0, len(pairs), PART):
        part, done = pairs[start : start + PART], length_of(pairs[: start + PART])
        found = system.translate([source for source, _ in part], thot_system.longer(weights, shift))
        lists += found
        words = sum(len(candidates.texts[0].split()) for candidates in found)
        written, unshifted = written + words, unshifted + words - shift * length_of(part)
        if left := length_of(pairs) - done:
            shift = (length_of(pairs) - written) / left - unshifted / done
    return lists


def of_length(lists: Sequence[Candidates], length: int) -> list[str]:
    """The best of each list, with the one bonus for a word that makes them this long in all."""
    sizes = [np.array([len(text.split()) for text in candidates.texts]) for candidates in lists]
    low, high = -20.0, 20.0
    for _ in range(40):
        bonus = (low + high) / 2
        best = [
            (candidates.scores + bonus * size).argmax()
            for candidates, size in zip(lists, sizes, strict=True)
        ]
        is_short = sum(size[at] for size, at in zip(sizes, best, strict=True)) < length
        low, high = (bonus, high) if is_short else (low, bonus)
    return [candidates.texts[at] for candidates, at in zip(lists, best, strict=True)]


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("set", help="such as en-ar or en-ja")
    parser.add_argument("folder", type=Path, help="keeps each row; delete its .json to redo it")
    parser.add_argument("--also", action="append", default=[], metavar="NAME=FLAGS")
    parser.add_argument("--only", action="append", metavar="NAME", help="the first is the baseline")
    parser.add_argument(
        "--split",
        type=int,
        choices=range(10),
        default=1,
        help="which pairs are held out: 0 is for choosing rules, and 1 (the default) for reporting",
    )
    options = parser.parse_args()
    peers.require_packages(with_eflomal=True)
    [data_set] = find_sets(options.data, [options.set])
    folder = options.folder / f"{data_set.name}.{options.split}"
    folder.mkdir(parents=True, exist_ok=True)
    program = Rulealign(options.binary, options.threads, folder)
    experiment = Experiment(program, data_set, options.split)

    rows = dict.fromkeys(PEERS) | OURS | dict(setting.split("=", 1) for setting in options.also)
    results = {name: experiment.result(name, rows[name]) for name in options.only or rows}
    references = [[reference for _, reference in experiment.test]]
    metric = BLEU(tokenize="none", force=True, references=references)
    systems: list[tuple[str, Sequence[str]]] = [
        (name, result.translations) for name, result in results.items()
    ]
    _, scores = PairedTest(systems, {"BLEU": metric}, references=None, test_type="bs")()
    table = []
    for (name, result), bleu in zip(results.items(), scores["BLEU"], strict=True):
        assert not isinstance(bleu, str)
        texts, share = result.translations, result.no_entry
        ratio = sum(len(text.split()) for text in texts) / length_of(experiment.test)
        p_value = "" if bleu.p_value is None else f"{bleu.p_value:.3f}"
        table.append([name, f"{bleu.score:.2f}", p_value, f"{ratio:.3f}", f"{100 * share:.1f}"])
    print(f"From {experiment.training_size:,} pairs; p is by paired bootstrap against the first.\n")
    print_table(["Links", "BLEU", "p", "Length", "No entry, %"], table)


if __name__ == "__main__":
    main()
