"""Prints the alignment error rate on pairs without English, and with English masked.

Example: python eval/no_english.py DATA --encoder minilm
"""

import gzip
import shutil
import tempfile
from pathlib import Path
from statistics import mean

from common import Command, DataSet, Rulealign, argument_parser, find_sets, print_table, progress

MASKED_SETS = ["en-cs", "en-es", "en-hu", "en-nl", "en-ru", "en-tr"]
# A code for private use, of which nothing is known.
MASK = "qaa"


def gold_as_set(gold: Path, scratch: Path) -> DataSet:
    """A set whose corpus is just the sentences of its gold."""
    data_set = DataSet(scratch / gold.stem)
    data_set.folder.mkdir()
    shutil.copy(gold, data_set.gold())
    text = "".join(f"{pair}\n" for pair in data_set.gold_pairs())
    data_set.corpus.write_bytes(gzip.compress(text.encode()))
    return data_set


def measure(
    program: Rulealign, data_set: DataSet, training: Command, settings: list[Command]
) -> list[dict[str, float]]:
    progress(data_set.name)
    model = program.scratch / "model"
    program.run("train", data_set.corpus, "-o", model, *training)
    return [program.measure(data_set, "dev", model, flags) for flags in settings]


def cells(figures: list[dict[str, float]]) -> list[str]:
    without_rules, default, *others = figures
    shown = [without_rules["aer"], default["aer"], default["precision"], default["recall"]]
    return [f"{figure:.1f}" for figure in shown + [other["aer"] for other in others]]


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--encoder", help="add a column with this encoder")
    options = parser.parse_args()
    settings: list[Command] = [["--no-rules"], []]
    header = ["--no-rules", "rulealign", "precision", "recall"]
    if options.encoder:
        settings.append(["--encoder", options.encoder])
        header.append(options.encoder)

    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        golds = sorted(options.data.glob("no-english/*.tsv"))
        [greek] = find_sets(options.data, ["grc-fi"])
        sets = [gold_as_set(gold, program.scratch) for gold in golds]
        sets += [DataSet(options.data / "bible/hi-ar"), greek]
        runs: list[tuple[str, DataSet, Command]] = [
            *((each.name, each, ["--pair", each.pair]) for each in sets),
            ("grc-fi as el-fi", greek, ["--pair", "el-fi"]),
            (
                "grc-fi with lemmas",
                greek,
                ["--pair", greek.pair, "--source-lemmas", greek.folder / "lemmas.txt.gz"],
            ),
        ]
        rows = [[name, *cells(measure(program, each, how, settings))] for name, each, how in runs]
        print_table(["Set", *header], rows)

        masked = []
        for each in find_sets(options.data, MASKED_SETS):
            training = ["--pair", each.pair.replace("en-", f"{MASK}-"), "--no-starter"]
            masked.append(measure(program, each, training, [["--no-rules"], []]))
        print()
        rows = []
        for column, name in enumerate(header[:2]):
            scores = [figures[column]["aer"] for figures in masked]
            rows.append([name, *(f"{score:.1f}" for score in [*scores, mean(scores)])])
        print_table(["Masked English", *MASKED_SETS, "mean"], rows)


if __name__ == "__main__":
    main()
