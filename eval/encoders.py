"""Prints the alignment error rate with each pretrained encoder, and that of SimAlign.

Example: python eval/encoders.py DATA --encoders minilm --simalign FOLDER
"""

import statistics
import sys
import tempfile
from pathlib import Path

from common import (
    ROOT,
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

SIMALIGN_METHODS = ["inter", "itermax", "mwmf"]


def measure_encoders(
    program: Rulealign, data_set: DataSet, split: str, encoders: list[str]
) -> dict[str, float]:
    """The first encoder is also run in floats, and tuned."""
    model = program.train(data_set, [])
    first: Command = ["--encoder", encoders[0]]
    settings: dict[str, Command] = {"no encoder": []}
    settings |= {encoder: ["--encoder", encoder] for encoder in encoders}
    settings[f"{encoders[0]} in floats"] = [*first, "--encoder-precision", "float32"]
    if split == "dev" and data_set.gold("tune").is_file():
        settings[f"{encoders[0]}, tuned"] = [
            *first,
            "--rules",
            program.tune(data_set, model, first),
        ]
    return {
        column: program.measure(data_set, split, model, flags)["aer"]
        for column, flags in settings.items()
    }


def measure_simalign(program: Rulealign, data_set: DataSet, split: str, kept: Path) -> float:
    """By the best of its ways of matching."""
    folder = kept / f"{data_set.name}.{split}"
    if not all((folder / method).is_file() for method in SIMALIGN_METHODS):
        pairs = write_lines(program.scratch / "pairs.tsv", data_set.gold_pairs(split))
        run([sys.executable, ROOT / "eval/run_simalign.py", pairs, folder], program.threads)
    return min(
        program.score(data_set, folder / method, split)["aer"] for method in SIMALIGN_METHODS
    )


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--sets", nargs="+", default=[], metavar="SET", help="default: all")
    parser.add_argument("--split", choices=["dev", "tune"], default="dev", help="the gold to use")
    parser.add_argument("--encoders", nargs="+", default=["minilm", "mbert", "xlmr"])
    parser.add_argument(
        "--simalign",
        type=Path,
        metavar="FOLDER",
        help="also run SimAlign, and keep its links here for the next time",
    )
    options = parser.parse_args()

    results: dict[str, dict[str, float]] = {}
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        for data_set in find_sets(options.data, options.sets, options.split):
            row = measure_encoders(program, data_set, options.split, options.encoders)
            if options.simalign:
                row["SimAlign"] = measure_simalign(
                    program, data_set, options.split, options.simalign
                )
            progress(f"{data_set.name}: " + ", ".join(f"{aer:.2f}" for aer in row.values()))
            results[data_set.name] = row

    fullest = max(results.values(), key=len)
    columns = list(fullest)
    means = (
        statistics.mean(row[column] for row in results.values() if column in row)
        for column in columns
    )
    rows = [
        [name, *(f"{row[column]:.1f}" if column in row else "" for column in columns)]
        for name, row in results.items()
    ]
    print_table(["Set", *columns], [*rows, ["mean", *(f"{mean:.2f}" for mean in means)]])


if __name__ == "__main__":
    main()
