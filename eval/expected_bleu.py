"""Tunes a decoder's weights for the expected BLEU of lists of translations.

The objective is smooth, so two tunings differ far less than two runs of MERT.
"""

from collections import Counter
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

ORDERS = range(1, 5)
STEPS, RATE = 300, 0.01
# Keeps the weights near those that made the lists, since the lists say little about any others.
ANCHOR = 0.02


def ngrams(words: Sequence[str], size: int) -> Counter[tuple[str, ...]]:
    return Counter(zip(*(words[at:] for at in range(size)), strict=False))


def statistics(texts: Sequence[str], reference: str) -> Array:
    """For each text, its matches of each order, and then its n-grams of each order."""
    wanted = [ngrams(reference.split(), size) for size in ORDERS]
    rows = {}
    for text in set(texts):
        found = [ngrams(text.split(), size) for size in ORDERS]
        matches = [
            (in_text & in_reference).total()
            for in_text, in_reference in zip(found, wanted, strict=True)
        ]
        rows[text] = [*matches, *(in_text.total() for in_text in found)]
    return np.array([rows[text] for text in texts], dtype=float)


def tune(lists: Sequence[tuple[Array, Array]], length: int, start: Array) -> Array:
    """Each list is features and statistics. The output is held at the references' `length`."""
    features, counts = (np.concatenate(arrays) for arrays in zip(*lists, strict=True))
    sizes = [len(rows) for rows, _ in lists]
    starts = np.cumsum([0, *sizes[:-1]])

    def by_list(values: Array, how: np.ufunc = np.add) -> Array:
        return np.repeat(how.reduceat(values, starts), sizes, axis=0)

    weights, mean, square = start.copy(), np.zeros_like(start), np.zeros_like(start)
    for step in range(1, STEPS + 1):
        scores = 2 * features @ weights
        shares = np.exp(scores - by_list(scores, np.maximum))
        shares /= by_list(shares)
        totals = shares @ counts
        # The gradient of log BLEU by each statistic, with a penalty for any other length.
        slopes = np.repeat([0.25, -0.25], 4) / totals
        slopes[4] += np.tanh(50 * (1 - totals[4] / length)) / length
        gains = counts @ slopes
        gradient = (shares * (gains - by_list(shares * gains))) @ features
        gradient -= ANCHOR * (weights - start)
        mean, square = 0.9 * mean + 0.1 * gradient, 0.99 * square + 0.01 * gradient**2
        weights += RATE * mean / (np.sqrt(square / (1 - 0.99**step)) + 1e-9)
    return weights
