"""Times rulealign and its peers one after another, on the same corpus with the same threads.

Example: python eval/speed.py DATA --repeats 3
"""

import json
import platform
import statistics
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import peers
from common import (
    DataSet,
    Rulealign,
    Run,
    argument_parser,
    find_sets,
    median_run,
    positive,
    print_table,
    take_turns,
    write_lines,
)

Result = tuple[Run, float]

OURS = {"rulealign": [], "rulealign --fast": ["--fast"], "rulealign --no-rules": ["--no-rules"]}
SETS = ["en-ar", "en-ja", "en-zh", "en-de", "en-fr"]
YARDSTICK = "systran-align"

WHAT_IS_TIMED = """\
Each row is one process, from start to exit, reading an uncompressed corpus.

- rulealign: reading, training, any parsing and rules, and writing every pair's links, with all
  the defaults.
- systran-align (fast_align with -d -o -v, 5 iterations): training both directions and saving their
  tables. Loading them again, decoding and symmetrising are not timed.
- eflomal, if shown: both directions with its defaults, to their link files. Symmetrising is not
  timed, and its AER is the best of five ways to do it.

The peers' text is lower-cased beforehand, untimed. Ratios are to the first peer; below 1 is faster.
Peak memory is that of the largest single process."""


def processor() -> str:
    details = Path("/proc/cpuinfo")
    for line in details.read_text().splitlines() if details.is_file() else []:
        if line.startswith("model name"):
            return line.partition(":")[2].strip()
    return platform.processor() or platform.machine()


def align(program: Rulealign, data_set: DataSet, corpus: Path, flags: list[str]) -> Result:
    links = program.scratch / "links"
    common = ["--pair", data_set.pair, "--timings"]
    cost = program.run("align", corpus, "-o", links, *common, *flags)
    return cost, program.score(data_set, links)["aer"]


def race(contenders: dict[str, Callable[[], Result]], repeats: int) -> dict[str, Result]:
    """Each one's run of median wall time, and its AER."""
    errors: dict[str, float] = {}

    def scored(name: str) -> Run:
        cost, errors[name] = contenders[name]()
        return cost

    runs = take_turns({name: partial(scored, name) for name in contenders}, repeats)
    return {name: (median_run(runs[name]), errors[name]) for name in contenders}


def yardstick_of(results: dict[str, Result]) -> Run:
    return results[YARDSTICK if YARDSTICK in results else "eflomal"][0]


def print_summary(by_set: dict[str, dict[str, Result]]) -> None:
    rows = []
    for name in OURS:
        ratios = [
            yardstick_of(results).wall_seconds / results[name][0].wall_seconds
            for results in by_set.values()
        ]
        ratios.append(statistics.geometric_mean(ratios))
        rows.append([name, *(f"{ratio:.1f}" for ratio in ratios)])
    print_table(["Times as fast as the peer", *by_set, "Geometric mean"], rows)


def print_costs(results: dict[str, Result]) -> None:
    yardstick = yardstick_of(results)
    print_table(
        ["Aligner", "Wall s", "CPU s", "Peak MB", "AER", "Wall ratio", "CPU ratio"],
        (
            [
                name,
                f"{cost.wall_seconds:.2f}",
                f"{cost.cpu_seconds:.2f}",
                f"{cost.peak_megabytes:.0f}",
                f"{aer:.1f}",
                f"{cost.wall_seconds / yardstick.wall_seconds:.2f}",
                f"{cost.cpu_seconds / yardstick.cpu_seconds:.2f}",
            ]
            for name, (cost, aer) in results.items()
        ),
    )


def print_stages(results: dict[str, Result]) -> None:
    timings = [json.loads(results[name][0].stderr.splitlines()[-1]) for name in OURS]
    stages = dict.fromkeys(stage for seconds in timings for stage in seconds)
    print_table(
        ["Stage, in seconds", *OURS],
        (
            [stage, *(f"{seconds[stage]:.2f}" if stage in seconds else "" for seconds in timings)]
            for stage in stages
        ),
    )


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument(
        "--sets", nargs="+", default=SETS, metavar="SET", help=f"default: {' '.join(SETS)}"
    )
    parser.add_argument("--eflomal", action="store_true", help="also time eflomal, which is slow")
    parser.add_argument("--large", action="store_true", help="add each set's more-*.txt.gz")
    parser.add_argument("--repeats", type=positive, default=1, help="show the median of this many")
    parser.add_argument("--no-fast-align", action="store_true", help="compare with eflomal instead")
    options = parser.parse_args()
    options.eflomal |= options.no_fast_align
    peers.require_packages(options.eflomal)

    summary: dict[str, dict[str, Result]] = {}
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        for data_set in find_sets(options.data, options.sets):
            corpus = write_lines(program.scratch / "corpus.txt", data_set.lines(options.large))
            lowered = peers.prepare(data_set.lines(options.large), program.scratch / "lowered.txt")
            runner = peers.Peers(program, data_set)
            contenders: dict[str, Callable[[], Result]] = {
                name: partial(align, program, data_set, corpus, flags)
                for name, flags in OURS.items()
            }
            if not options.no_fast_align:
                contenders[YARDSTICK] = partial(runner.fast_align, lowered)
            if options.eflomal:
                contenders["eflomal"] = partial(runner.eflomal, lowered)
            results = summary[data_set.name] = race(contenders, options.repeats)

            pairs = sum(1 for _ in data_set.lines(options.large))
            runs = f"median of {options.repeats} runs" if options.repeats > 1 else "one run"
            print(f"{data_set.name}: {pairs:,} pairs, {options.threads} threads, {runs}", end="")
            print(f" ({processor()}).\n")
            print_costs(results)
            print()
            print_stages(results)
            print(flush=True)
    print_summary(summary)
    print(f"\n{WHAT_IS_TIMED}")


if __name__ == "__main__":
    main()
