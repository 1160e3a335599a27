"""Times `--encoder minilm` beside SimAlign and ONNX Runtime, and measures its start and memory.

Example: python eval/encoder_speed.py DATA --pairs 2000 --repeats 1
"""

import json
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from common import (
    ROOT,
    Command,
    Rulealign,
    argument_parser,
    find_sets,
    positive,
    print_table,
    progress,
    run,
    write_lines,
)

ENCODER = ["--encoder", "minilm"]
# The multiplications of minilm's six layers for one piece, apart from attention.
PRODUCTS = 6 * (4 * 384 * 384 + 2 * 384 * 1536)
SIMALIGN_PAIRS = 200


def evenly(rows: list[str], count: int) -> list[str]:
    count = min(count, len(rows))
    return [rows[nth * len(rows) // count] for nth in range(count)]


def peer(program: Rulealign, script: str, *arguments: str | Path) -> list[float]:
    printed = run([sys.executable, ROOT / "eval" / script, *arguments], program.threads).stdout
    return [float(figure) for figure in printed.split()]


def processor_peak(program: Rulealign) -> float:
    """Billions of 8-bit multiplications a second, on all the threads."""
    binary = program.scratch / "peak"
    run(["cc", "-O2", "-march=native", ROOT / "eval/peak.c", "-o", binary], 1)
    cores = [subprocess.Popen([binary], stdout=subprocess.PIPE) for _ in range(program.threads)]
    return sum(float(core.communicate()[0]) for core in cores)


def compare(program: Rulealign, pair: str, rows: list[str], repeats: int) -> None:
    scratch, few = program.scratch, evenly(rows, SIMALIGN_PAIRS)
    text, sample = write_lines(scratch / "pairs.tsv", rows), write_lines(scratch / "few.tsv", few)
    rounds = []
    for _ in range(repeats):
        (simalign,) = peer(program, "run_simalign.py", sample, scratch / "simalign", "--fastest")
        threads = f"--threads={program.threads}"
        onnx, pieces = peer(program, "run_onnx.py", text, scratch / "minilm.onnx", threads)
        ours = program.run("align", text, "--pair", pair, "--timings", *ENCODER)
        encoder = json.loads(ours.stderr.splitlines()[-1])["encoder"]
        rounds.append([simalign * len(rows) / len(few), onnx, ours.wall_seconds, encoder])
        progress("seconds: " + ", ".join(f"{seconds:.1f}" for seconds in rounds[-1]))
    times = [statistics.median(seconds) for seconds in zip(*rounds, strict=True)]
    names = [
        "SimAlign, argmax alone",
        "ONNX Runtime, 8 bits",
        "rulealign, text to links",
        "its encoder alone",
    ]
    print_table(
        ["", "Pairs a second", "Times SimAlign", "Times ONNX Runtime"],
        (
            [name, *(f"{amount / seconds:.2f}" for amount in (len(rows), *times[:2]))]
            for name, seconds in zip(names, times, strict=True)
        ),
    )
    if sys.platform == "linux" and "avx2" in Path("/proc/cpuinfo").read_text():
        reached, peak = pieces * PRODUCTS / times[-1] / 1e9, processor_peak(program)
        print(f"\n{reached:.0f} billion products a second, {reached / peak:.0%} of {peak:.0f}.")


def first_line_seconds(program: Rulealign, arguments: Command) -> float:
    start = time.perf_counter()
    command: Command = [program.binary.resolve(), *arguments, f"--threads={program.threads}"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        if process.stdout is None or not process.stdout.readline():
            sys.exit("error: rulealign wrote no line")
        seconds = time.perf_counter() - start
        process.kill()
    return seconds


def stream(program: Rulealign, model: Path, rows: list[str], size: int) -> list[str]:
    text = write_lines(program.scratch / "pairs.tsv", evenly(rows, size))
    arguments: Command = ["align", text, "--model", model, *ENCODER]
    first = statistics.median(first_line_seconds(program, arguments) for _ in range(3))
    cost = program.run(*arguments)
    return [f"{size:,}", f"{first:.2f}", f"{cost.wall_seconds:.1f}", f"{cost.peak_megabytes:.0f}"]


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--set", default="en-de")
    parser.add_argument("--pairs", type=positive, default=6000, help="default: 6000")
    parser.add_argument("--repeats", type=positive, default=3, help="default: 3")
    options = parser.parse_args()
    (data_set,) = find_sets(options.data, [options.set])
    rows = [line.replace(" ||| ", "\t") for line in data_set.lines()]
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        # A download must not be timed.
        program.run("align", write_lines(program.scratch / "one.tsv", rows[:1]), *ENCODER)
        compare(program, data_set.pair, evenly(rows, options.pairs), options.repeats)
        model, tenth = program.train(data_set, []), len(rows) // 10
        print()
        print_table(
            ["Pairs", "First line, s", "Wall s", "Peak MB"],
            (stream(program, model, rows, size) for size in (tenth, 10 * tenth)),
        )


if __name__ == "__main__":
    main()
