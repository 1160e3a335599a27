"""Prints the alignment error rate of rulealign and of its peers on each data set.

Example: python eval/accuracy.py DATA --sets en-ar en-fr --peers
"""

import sys
import tempfile
from pathlib import Path

import peers
from common import (
    ROOT,
    Command,
    DataSet,
    Rulealign,
    argument_parser,
    find_sets,
    print_table,
    progress,
    read_baselines,
)

RECORD = ROOT / "docs/accuracy.md"
# The flagship and the sets that train in about a second, and how far behind its recorded figure one
# may fall.
CHECKED_SETS = ["en-ar", "en-cs", "en-es", "en-hu", "en-nl", "en-ru", "en-tr"]
TOLERANCE = 0.5


def measure_rulealign(program: Rulealign, data_set: DataSet, split: str) -> dict[str, float]:
    bare = program.measure(data_set, split, program.train(data_set, ["--no-starter"]), [])
    model = program.train(data_set, [])
    settings: dict[str, Command] = {"--no-rules": ["--no-rules"], "rulealign": []}
    if split == "dev" and data_set.gold("tune").is_file():
        settings["tuned"] = ["--rules", program.tune(data_set, model)]
    return {"--no-starter": bare["aer"]} | {
        column: program.measure(data_set, split, model, flags)["aer"]
        for column, flags in settings.items()
    }


def recorded_figures() -> dict[str, dict[str, float]]:
    """The first table of the accuracy page, by set and then by column."""
    table = RECORD.read_text(encoding="utf-8").partition("\n| Set")[2].partition("\n\n")[0]
    header, _, *rows = (
        [cell.strip(" *`") for cell in line.split("|")] for line in table.split("\n")
    )
    return {
        row[1]: {name: float(cell) for name, cell in zip(header[1:], row[2:], strict=True) if cell}
        for row in rows
    }


def regressions(results: dict[str, dict[str, float]]) -> list[str]:
    recorded = recorded_figures()
    behind = [
        f"{name}, {column}: {row[column]:.2f} against the recorded {recorded[name][column]}"
        for name, row in results.items()
        for column in ("--no-starter", "--no-rules", "rulealign", "tuned")
        if column in row and row[column] > recorded[name][column] + TOLERANCE
    ]
    beaten = (name for name, row in results.items() if row["rulealign"] >= row["--no-rules"])
    return behind + [f"{name}: the rules do not beat --no-rules" for name in beaten]


def measure_peers(program: Rulealign, data_set: DataSet) -> dict[str, float]:
    words = peers.prepare(data_set.lines(), program.scratch / "words.txt")
    stems = peers.prepare(
        data_set.lines(), program.scratch / "stems.txt", peers.stemmers(data_set.pair)
    )
    runner = peers.Peers(program, data_set)
    return {
        "systran-align": runner.fast_align(words)[1],
        "eflomal": runner.eflomal(words)[1],
        "eflomal-stems": runner.eflomal(stems)[1],
    }


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--sets", nargs="+", default=[], metavar="SET", help="default: all")
    parser.add_argument("--split", choices=["dev", "tune"], default="dev", help="the gold to use")
    parser.add_argument("--peers", action="store_true", help="also run eflomal and systran-align")
    parser.add_argument(
        "--check",
        action="store_true",
        help="fail if a set (by default Arabic and the small ones) is behind docs/accuracy.md",
    )
    options = parser.parse_args()
    sets = options.sets or (CHECKED_SETS if options.check else [])
    comparable = options.split == "dev"
    if options.peers:
        if not comparable:
            parser.error("peers are compared on the dev split")
        peers.require_packages(with_eflomal=True)
    baselines = read_baselines(options.data) if comparable else {}

    results: dict[str, dict[str, float]] = {}
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        for data_set in find_sets(options.data, sets, options.split):
            row = measure_rulealign(program, data_set, options.split)
            if options.peers:
                row |= measure_peers(program, data_set)
            if known := [
                aers[data_set.name] for aers in baselines.values() if data_set.name in aers
            ]:
                row["best baseline"] = min(known)
            progress(f"{data_set.name}: AER {row['rulealign']:.2f}")
            results[data_set.name] = row

    columns = list(dict.fromkeys(column for row in results.values() for column in row))
    print(f"AER in percent on {options.split}.tsv.\n")
    print_table(
        ["Set", *columns],
        (
            [name, *(f"{row[column]:.1f}" if column in row else "" for column in columns)]
            for name, row in results.items()
        ),
    )
    if options.check and (problems := regressions(results)):
        sys.exit("error: " + "\nerror: ".join(problems))


if __name__ == "__main__":
    main()
