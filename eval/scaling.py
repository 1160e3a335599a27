"""Measures how `rulealign --fast` scales: with threads, input, sentence length and a memory cap.

Example: python eval/scaling.py DATA --parts threads streaming
"""

import hashlib
import itertools
import os
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from common import DataSet, Rulealign, Run, argument_parser, find_sets, print_table, write_lines

COSTS = ["Wall s", "CPU s", "Peak MB"]


def costs(run: Run) -> list[str]:
    return [f"{run.wall_seconds:.2f}", f"{run.cpu_seconds:.2f}", f"{run.peak_megabytes:.0f}"]


def digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()[:8]


def threads(program: Rulealign, data_set: DataSet) -> None:
    """Trains and aligns with 1, 2 and 8 threads, and without vector instructions."""
    corpus = write_lines(program.scratch / "corpus.txt", data_set.lines())
    model, links = program.scratch / "model", program.scratch / "links"
    rows = []
    for count, simd in [(1, "on"), (2, "on"), (8, "on"), (2, "off")]:
        os.environ["RULEALIGN_SIMD"] = simd
        run = Rulealign(program.binary, count, program.scratch).run(
            "align", corpus, "--fast", "--pair", data_set.pair, "--save-model", model, "-o", links
        )
        rows.append([str(count), simd, *costs(run), digest(model), digest(links)])
    del os.environ["RULEALIGN_SIMD"]
    print_table(["Threads", "SIMD", *COSTS, "Model", "Links"], rows)


def answer_times(program: Rulealign, model: Path, lines: Iterator[str]) -> list[float]:
    """Seconds from the start to the first answer, and then from each line to its answer."""
    command = [str(program.binary), "align", "-", "--fast", "--model", str(model)]
    times, start = [], time.perf_counter()
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert process.stdin and process.stdout
        for line in lines:
            process.stdin.write(f"{line}\n".encode())
            process.stdin.flush()
            process.stdout.readline()
            times.append(time.perf_counter() - start)
            start = time.perf_counter()
    return times


def streaming(program: Rulealign, data_set: DataSet) -> None:
    """Aligns unseen text with a saved model, at two sizes and through an open pipe."""
    model = program.train(data_set, ["--fast"])
    size = sum(1 for _ in data_set.lines())
    rows = []
    # Buffers grow with the longest pair, and a larger input has longer ones.
    for limit, pairs in itertools.product(("1024", "200"), (size, 10 * size)):
        unseen = itertools.islice(data_set.lines(with_extras=True), size, size + pairs)
        corpus = write_lines(program.scratch / "corpus.txt", unseen)
        links = program.scratch / "links"
        run = program.run(
            "align", corpus, "--fast", "--model", model, "--max-length", limit, "-o", links
        )
        with corpus.open("rb") as file:
            count = sum(1 for _ in file)
        rows.append([f"{count:,}", limit, *costs(run), f"{count / run.wall_seconds:,.0f}"])
    print_table(["Pairs", "--max-length", *COSTS, "Pairs a second"], rows)
    first, *later = answer_times(program, model, itertools.islice(data_set.lines(), 101))
    print(f"\nFirst line: {first:.2f} s. Later lines: {1000 * sorted(later)[50]:.2f} ms (median).")


def lengths(program: Rulealign, data_set: DataSet) -> None:
    """Aligns running text that is cut into pairs of one length."""
    model = program.train(data_set, ["--fast"])
    pairs = [line.split(" ||| ") for line in itertools.islice(data_set.lines(), 20_000)]
    rows = []
    for length in (10, 100, 1000):
        lines, source, target = [], [], []
        for left, right in pairs:
            source += left.split()
            target += right.split()
            if min(len(source), len(target)) >= length:
                lines.append(f"{' '.join(source[:length])} ||| {' '.join(target[:length])}")
                source, target = [], []
        corpus = write_lines(program.scratch / "corpus.txt", lines)
        run = program.run(
            "align", corpus, "--fast", "--model", model, "-o", program.scratch / "links"
        )
        each = 1000 * run.cpu_seconds / len(lines)
        rows.append([f"{length:,}", f"{len(lines):,}", *costs(run), f"{each:.2f}"])
    print_table(["Tokens a side", "Pairs", *COSTS, "CPU ms a pair"], rows)


def memory(program: Rulealign, data_set: DataSet) -> None:
    """Trains on and aligns all of the set's text under a cap."""
    corpus = write_lines(program.scratch / "corpus.txt", data_set.lines(with_extras=True))
    links = program.scratch / "links"
    run = program.run(
        "align", corpus, "--fast", "--pair", data_set.pair, "--memory", "500M", "-o", links
    )
    aer = program.score(data_set, links)["aer"]
    print_table(["--memory", *COSTS, "AER"], [["500M", *costs(run), f"{aer:.1f}"]])


def main() -> None:
    parts = {part.__name__: part for part in (threads, streaming, lengths, memory)}
    parser = argument_parser(__doc__)
    parser.add_argument("--set", default="en-fr", help="one with more-*.txt.gz (default: en-fr)")
    parser.add_argument("--parts", nargs="+", choices=list(parts), default=list(parts))
    options = parser.parse_args()
    (data_set,) = find_sets(options.data, [options.set])
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        for name in options.parts:
            print(f"{parts[name].__doc__}\n")
            parts[name](program, data_set)
            print(flush=True)


if __name__ == "__main__":
    main()
