"""Prints how far `rulealign fast-align` is from fast_align, as the package systran-align has it.

Example: python eval/drop_in.py DATA en-de en-ja
"""

import math
import re
import statistics
import sys
import tempfile
from itertools import islice
from pathlib import Path

from common import Rulealign, argument_parser, find_sets, positive, print_table, run, write_lines

SETTINGS = ["-d -o -v", "-d -o -v -r", "-d -o", "-d -o -v -N"]
TRAIN = """import sys, systran_align
flags = sys.argv[4:]
systran_align.generate_alignment_probabilities(
    *sys.argv[1:4], verbose=True, favor_diagonal="-d" in flags, optimize_tension="-o" in flags,
    variational_bayes="-v" in flags, no_null_word="-N" in flags)"""


def without_length_terms(scored: str, corpus: Path, direction: int) -> float:
    """The corpus's log-likelihood, from the scores of -s."""
    lines = corpus.read_text(encoding="utf-8").split("\n")[:-1]
    sizes = [[len(re.findall(r"[^ \t]+", side)) for side in line.split(" ||| ")] for line in lines]
    lengths = [(size[direction], size[1 - direction]) for size in sizes]
    ratio = statistics.mean(predicted / given for given, predicted in lengths)
    total = sum(float(line.rpartition("|||")[2]) for line in scored.splitlines())
    for given, predicted in lengths:
        mean = 0.05 + ratio * given
        total -= predicted * math.log(mean) - mean - math.lgamma(predicted + 1)
    return total


def figures(log: str, name: str) -> list[float]:
    return [float(figure) for figure in re.findall(rf"{name}: *(\S+)", log)]


def compare(program: Rulealign, corpus: Path, flags: list[str]) -> list[str]:
    tables = [program.scratch / name for name in ("forward", "reverse")]
    ours = program.run("fast-align", "-i", corpus, "-s", *flags)
    peer = run([sys.executable, "-c", TRAIN, corpus, *tables, *flags], program.threads)
    direction = int("-r" in flags)
    # The package logs the forward direction, and then the reverse.
    log = (peer.stdout + peer.stderr).split("INITIAL PASS")[1 + direction]
    tensions = (figures(text, "final tension")[-1] for text in (ours.stderr, log))
    scored = without_length_terms(ours.stdout, corpus, direction)
    likelihoods = scored, figures(log, "log_e likelihood")[-1]
    return [*(f"{x:.4f}" for x in tensions), *(f"{x:.6g}" for x in likelihoods)]


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("sets", nargs="*", help="default: all")
    parser.add_argument("--pairs", type=positive, default=5000, help="how many to take of each")
    options, rows = parser.parse_args(), []
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        for data in find_sets(options.data, options.sets):
            corpus = write_lines(program.scratch / "corpus", islice(data.lines(), options.pairs))
            rows += [
                [data.name, flags, *compare(program, corpus, flags.split())] for flags in SETTINGS
            ]
    header = ["Set", "Flags", "Tension", "Peer's", "Likelihood", "Peer's"]
    print_table(header, rows)


if __name__ == "__main__":
    main()
