"""Runs one step of fast_align (the package systran-align) as a process that can be timed.

It imports next to nothing, so that starting Python adds as little as it can to the peer's time.

usage: run_fast_align.py train|align CORPUS FORWARD_TABLE REVERSE_TABLE
"""

import sys
from itertools import islice

import systran_align

BATCH_PAIRS = 10_000


def train(corpus: str, forward: str, reverse: str) -> None:
    """Both directions, with the settings of `fast_align -d -o -v`."""
    systran_align.generate_alignment_probabilities(
        corpus, forward, reverse, favor_diagonal=True, optimize_tension=True, variational_bayes=True
    )


def align(corpus: str, forward: str, reverse: str) -> None:
    """Prints the links of both directions as the package combines them."""
    aligner = systran_align.Aligner(forward, reverse)
    with open(corpus, encoding="utf-8", newline="\n") as file:
        while batch := [line.rstrip("\n").split(" ||| ") for line in islice(file, BATCH_PAIRS)]:
            sources, targets = ([pair[side].split(" ") for pair in batch] for side in (0, 1))
            for result in aligner.align_batch(sources, targets):
                print(" ".join(f"{i}-{j}" for i, j in result["alignments"]))


if __name__ == "__main__":
    steps = {"train": train, "align": align}
    if len(sys.argv) != 5 or sys.argv[1] not in steps:
        sys.exit(__doc__)
    steps[sys.argv[1]](*sys.argv[2:])
