"""Draws the pairs that a measurement keeps out of training."""

import argparse
import random
import sys
from itertools import islice

from common import DataSet, positive

Pair = tuple[str, str]

SEED = 1


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--head", type=positive, metavar="N", help="use only the first N pairs")
    parser.add_argument(
        "--sample",
        type=positive,
        default=1000,
        metavar="N",
        help="pairs in each test sample, up to a tenth of the corpus (default: 1000)",
    )


def shuffled_pairs(data_set: DataSet, options: argparse.Namespace) -> tuple[list[Pair], int]:
    """The pairs in a seeded random order, and the size of a sample.

    Only the first pair with a given source or target stays, so no sample has a copy in the rest.
    """
    pairs: list[Pair] = []
    seen: set[str] = set()
    for line in islice(data_set.lines(), options.head):
        source, _, target = (part.strip() for part in line.partition("|||"))
        if source and target and seen.isdisjoint((source, target)):
            seen.update((source, target))
            pairs.append((source, target))
    if len(pairs) < 200:
        sys.exit(f"error: 200 distinct pairs are needed, and {data_set.name} gives {len(pairs)}")
    random.Random(SEED).shuffle(pairs)
    return pairs, max(2, min(options.sample, len(pairs) // 10))


def as_lines(pairs: list[Pair]) -> list[str]:
    return [f"{source} ||| {target}" for source, target in pairs]
