"""A phrase-based translation system around the decoder of the package sil-thot."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from thot.alignment import AlignmentModelType, Ibm1AlignmentModel
from thot.translation import SmtDecoder, SmtModel

from common import write_lines
from expected_bleu import Array

ORDER = 4
# For each order, what it gets of the weight after a history seen under 10, 20 and more times.
INTERPOLATION = [[0.99] * 3, [0.55, 0.75, 0.85], [0.4, 0.65, 0.75], [0.3, 0.55, 0.65]]
# Length, language model, target phrase lengths, jumps, source phrase lengths, p(e|f), p(f|e), and
# the ratio of the sentences' lengths.
FIRST_WEIGHTS = [-1.3, 0.7, -0.3, 0.06, -0.2, 0.85, 0.6, 0.03]
# By about this share the output grows when the first weight falls by 1.
LENGTH_SLOPE = 0.13
# Thot's estimate of the rest of a sentence, from its phrases and its jumps.
LOCAL_HEURISTIC = 6
SETTINGS = {
    "lambda": "0.9 0.9",
    "srcsegmlentable": "Uniform",
    "trgcutstable": "0.999",
    "trgsegmlentable": "Geometric",
}
# A narrow search, which takes a tenth of a second for a sentence.
STACK, OPTIONS, MAX_JUMP, LONGEST, LIST_SIZE = 5, 5, 3, 5, 60


@dataclass(frozen=True)
class Candidates:
    """One sentence's translations, with a row of features and a score for each."""

    texts: list[str]
    features: Array
    scores: Array


def longer(weights: Array, share: float) -> Array:
    """The weights for an output that is longer by about this share."""
    return np.array([weights[0] - share / LENGTH_SLOPE, *weights[1:]])


def write_language_model(sentences: Iterable[str], path: Path) -> None:
    counts: Counter[tuple[str, ...]] = Counter()
    seen: set[str] = set()
    for sentence in sentences:
        words = ["<s>", *sentence.split(), "</s>"]
        # Each new word also teaches how often an unknown one comes.
        counts["<unk>",] += len(set(words) - seen)
        seen.update(words)
        for size in range(1, ORDER + 1):
            counts.update(zip(*(words[at:] for at in range(size)), strict=False))
    counts[()] = sum(count for ngram, count in counts.items() if len(ngram) == 1)
    ngrams = sorted(filter(None, counts), key=lambda ngram: (len(ngram), ngram))
    write_lines(
        path, (f"{' '.join(ngram)} {counts[ngram[:-1]]} {counts[ngram]}" for ngram in ngrams)
    )
    weights = " ".join(str(weight) for row in INTERPOLATION for weight in row)
    write_lines(path.with_suffix(".weights"), [f"{ORDER} 3 10 {weights}"])
    write_lines(path.with_suffix(".wp"), ["."])


def prepare(pairs: Sequence[tuple[str, str]], folder: Path) -> None:
    """Writes what all systems share. Thot smooths phrases by word models of its own."""
    write_language_model((target for _, target in pairs), folder / "lm")
    for name, step in [("invswm", 1), ("swm", -1)]:
        model = Ibm1AlignmentModel()
        for pair in pairs:
            given, predicted = pair[::step]
            model.add_sentence_pair(given.split(), predicted.split())
        model.start_training()
        for _ in range(5):
            model.train()
        model.end_training()
        model.print(str(folder / f"tm_{name}"))
    for ending, text in SETTINGS.items():
        write_lines(folder / f"tm.{ending}", [text])


def is_prepared(folder: Path) -> bool:
    return all((folder / f"tm.{ending}").is_file() for ending in SETTINGS)


class System:
    def __init__(self, folder: Path, phrases: Iterable[tuple[str, str, int, int]]) -> None:
        """A phrase pair is its source, its target, the target's count and the pair's count."""
        rows = (
            f"{target} ||| {source} ||| {total} {count}" for source, target, total, count in phrases
        )
        write_lines(folder / "tm.ttable", rows)
        self.model = SmtModel(AlignmentModelType.IBM1)
        if not self.model.load_translation_model(str(folder / "tm")):
            raise OSError(f"Thot cannot load the translation model in {folder}")
        if not self.model.load_language_model(str(folder / "lm")):
            raise OSError(f"Thot cannot load the language model in {folder}")
        self.model.non_monotonicity, self.model.w, self.model.e = MAX_JUMP, OPTIONS, LONGEST
        self.model.a, self.model.heuristic = LONGEST, LOCAL_HEURISTIC

    def translate(self, sentences: Sequence[str], weights: Array) -> list[Candidates]:
        self.model.weights = list(weights)
        decoder = SmtDecoder(self.model)
        decoder.s, decoder.is_breadth_first = STACK, True
        lists = []
        batch = decoder.translate_n_batch(sentences, LIST_SIZE)
        for sentence, translations in zip(sentences, batch, strict=True):
            translations = translations or [decoder.translate(sentence)]
            features = np.array([translation.score_components for translation in translations])
            scores = np.array([translation.score for translation in translations])
            texts = [" ".join(translation.target) for translation in translations]
            lists.append(Candidates(texts, features, scores))
        return lists
