"""Prints the alignment error rate of every method, alone and with the rules on top.

Example: python eval/methods.py DATA --time-ibm4 en-ar
"""

import csv
import tempfile
from pathlib import Path
from statistics import mean

from common import (
    DataSet,
    Rulealign,
    argument_parser,
    find_sets,
    print_table,
    progress,
    read_baselines,
)

METHODS = ["cooccurrence", "ibm1", "ibm2", "diagonal", "hmm", "ibm3", "ibm4", "ibm5", "phrase"]
SMALL_SETS = ["en-es", "en-hu", "en-nl", "en-ru"]
# Each peer, and the method that has its model.
PEERS = {"fast_align": "diagonal", "mgiza": "ibm4"}

# The AER by row and then by set: alone, and with the rules if that was measured.
Results = dict[str, dict[str, list[float]]]


def peer_flags(data: Path) -> dict[tuple[str, str], list[str]]:
    """By peer and set, the flags that combine the two directions as its recorded run did."""
    if not (data / "baselines.tsv").is_file():
        return {}
    with (data / "baselines.tsv").open(encoding="utf-8-sig", newline="") as file:
        return {
            (row["aligner"], row["set"]): [
                "--direction" if row["links"] in ("forward", "reverse") else "--heuristic",
                row["links"],
            ]
            for row in csv.DictReader(file, delimiter="\t")
        }


def measure(
    program: Rulealign, sets: list[DataSet], methods: list[str], split: str, data: Path
) -> Results:
    recorded = read_baselines(data) if split == "dev" else {}
    combining = peer_flags(data)
    by_method: Results = {}
    compared: Results = {}
    for method in methods:
        for data_set in sets:
            name = data_set.name
            model = program.train(data_set, ["--method", method, "--no-starter"])
            by_method.setdefault(f"`{method}`", {})[name] = [
                program.measure(data_set, split, model, flags)["aer"]
                for flags in (["--no-rules"], [])
            ]
            for peer, counterpart in PEERS.items():
                if method == counterpart and name in recorded.get(peer, {}):
                    flags = ["--no-rules", *combining[peer, name]]
                    aer = program.measure(data_set, split, model, flags)["aer"]
                    compared.setdefault(f"`{method}`, combined as {peer}", {})[name] = [aer]
                    compared.setdefault(f"{peer} (recorded)", {})[name] = [recorded[peer][name]]
        progress(f"{method}: done")
    return by_method | compared


def print_results(results: Results, names: list[str]) -> None:
    def cell(figures: list[float]) -> str:
        return " / ".join(f"{figure:.1f}" for figure in figures)

    def cells(row: dict[str, list[float]]) -> list[str]:
        means = [mean(column) for column in zip(*row.values(), strict=True)]
        is_complete = len(row) == len(names)
        return [*(cell(row.get(name, [])) for name in names), cell(means if is_complete else [])]

    print_table(["Method", *names, "Mean"], ([key, *cells(row)] for key, row in results.items()))


def time_ibm4(program: Rulealign, data_set: DataSet, split: str) -> None:
    links = program.scratch / "links"
    flags = ["--pair", data_set.pair, "--method", "ibm4", "--no-rules"]
    run = program.run("align", data_set.corpus, *flags, "-o", links)
    aer = f", AER {program.score(data_set, links)['aer']:.1f}" if split == "dev" else ""
    print(
        f"\n`ibm4` on {data_set.name}, training and aligning on {program.threads} threads: "
        f"{run.wall_seconds:.0f} s, {run.cpu_seconds:.0f} s of CPU, "
        f"{run.peak_megabytes:.0f} MB{aer}."
    )


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--sets", nargs="+", default=SMALL_SETS, metavar="SET")
    choices = [*METHODS, "default"]
    parser.add_argument("--methods", nargs="*", default=choices, choices=choices, metavar="NAME")
    parser.add_argument("--split", choices=["dev", "tune"], default="dev", help="the gold to use")
    parser.add_argument("--time-ibm4", metavar="SET", help="also time ibm4 on this set")
    options = parser.parse_args()
    sets = find_sets(options.data, options.sets, options.split)
    timed = find_sets(options.data, [options.time_ibm4]) if options.time_ibm4 else []
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        if results := measure(program, sets, options.methods, options.split, options.data):
            print(f"AER in percent on {options.split}.tsv: alone / with the rules.\n")
            print_results(results, [data_set.name for data_set in sets])
        for data_set in timed:
            time_ibm4(program, data_set, options.split)


if __name__ == "__main__":
    main()
