"""Prints the alignment error rate of rulealign and of its peers on each data set.

Example: python eval/accuracy.py DATA --sets en-ar en-fr --peers
"""

import tempfile
from pathlib import Path

import peers
from common import (
    DataSet,
    Rulealign,
    argument_parser,
    find_sets,
    print_table,
    progress,
    read_baselines,
)


def measure_rulealign(
    program: Rulealign, data_set: DataSet, split: str, starter: bool
) -> dict[str, float]:
    flags = [] if starter else ["--no-starter"]
    model = program.train(data_set, flags)
    settings = {"rulealign": flags, "--no-rules": [*flags, "--no-rules"]}
    return {
        column: program.measure(data_set, split, model, setting)["aer"]
        for column, setting in settings.items()
    }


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
        "--starter", action="store_true", help="use the starter lexicon, and show no peers"
    )
    options = parser.parse_args()
    comparable = options.split == "dev" and not options.starter
    if options.peers:
        if not comparable:
            parser.error("peers are compared on the dev split, without the starter lexicon")
        peers.require_packages(with_eflomal=True)
    baselines = read_baselines(options.data) if comparable else {}

    results: dict[str, dict[str, float]] = {}
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        for data_set in find_sets(options.data, options.sets, options.split):
            row = measure_rulealign(program, data_set, options.split, options.starter)
            if options.peers:
                row |= measure_peers(program, data_set)
            for aligner, recorded in baselines.items():
                if data_set.name in recorded:
                    row[f"{aligner} (recorded)"] = recorded[data_set.name]
            progress(f"{data_set.name}: AER {row['rulealign']:.2f}")
            results[data_set.name] = row

    columns = list(dict.fromkeys(column for row in results.values() for column in row))
    starter = "on" if options.starter else "off"
    print(f"AER in percent on {options.split}.tsv, with the starter lexicon {starter}.\n")
    print_table(
        ["Set", *columns],
        (
            [name, *(f"{row[column]:.1f}" if column in row else "" for column in columns)]
            for name, row in results.items()
        ),
    )


if __name__ == "__main__":
    main()
