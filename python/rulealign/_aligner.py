"""A model and rules, ready to align."""

import functools
import os
from collections.abc import Iterable, Iterator
from typing import Unpack

from rulealign import _native
from rulealign._alignment import Alignment
from rulealign._arguments import (
    FilePath,
    Lemmas,
    Pair,
    Sentence,
    Trees,
    pair_iterator,
    thread_count,
    with_resources,
)
from rulealign._findings import Check
from rulealign._labels import Labelled, Projected, native_pairs
from rulealign._links import Gold, Links, as_gold, as_positions
from rulealign._messages import warn
from rulealign._model import Model, native_model
from rulealign._options import AlignOptions
from rulealign._tuning import Tuning

# Enough to keep many cores busy, and few enough to hold in memory at once.
_PAIRS_AT_ONCE = 8192


class Aligner:
    """Links the words of sentence pairs, as `rulealign align --model` does.

    Threads may share one. It pickles with its model and the content of every file named here,
    an encoder's too, so it then needs no network.

    Args:
        model: A model, or the path of one.
        options: Those of `rulealign align`, such as `rules="mine.yaml"` or `tokenize=True`.
            `help(rulealign.AlignOptions)` lists them.
    """

    def __init__(self, model: Model | FilePath, **options: Unpack[AlignOptions]) -> None:
        self._native = _native.Aligner(native_model(model), with_resources(options))

    @property
    def model(self) -> Model:
        """The model, with its pair in the order in which this aligner takes the sides."""
        return Model(self._native.model())

    def align(self, source: Sentence, target: Sentence, *, tree: str | None = None) -> Alignment:
        """Aligns one pair.

        A side is a list of tokens, or a string. A string is split at ASCII spaces and tabs, or
        taken for raw text if the aligner was made with `tokenize=True`.

        Args:
            tree: Your own tree of the first language (English, if the pair has it), as CoNLL-U or
                Penn brackets.
        """
        return _wrapped([self._native.align(source, target, tree)])[0]

    def align_batch(
        self,
        pairs: Iterable[Pair],
        *,
        parses: Trees | None = None,
        other_parses: Trees | None = None,
        glosses: Trees | None = None,
        source_lemmas: Lemmas | None = None,
        target_lemmas: Lemmas | None = None,
        threads: int | None = None,
    ) -> list[Alignment]:
        """Aligns (source, target) pairs.

        Args:
            parses: A tree for each pair: the path of a file as for `--parses`, or a list of texts.
                One that does not fit its pair is not used, with a warning.
            other_parses: The same for the other side.
            glosses: Interlinear glosses of the other side, likewise.
            source_lemmas: The path of a file as for `--source-lemmas`, or each source's lemmas.
            target_lemmas: The same for the targets.
            threads: All cores if not given.
        """
        return list(
            self.align_iter(
                pairs,
                parses=parses,
                other_parses=other_parses,
                glosses=glosses,
                source_lemmas=source_lemmas,
                target_lemmas=target_lemmas,
                threads=threads,
            )
        )

    def align_iter(
        self,
        pairs: Iterable[Pair],
        *,
        parses: Trees | None = None,
        other_parses: Trees | None = None,
        glosses: Trees | None = None,
        source_lemmas: Lemmas | None = None,
        target_lemmas: Lemmas | None = None,
        threads: int | None = None,
    ) -> Iterator[Alignment]:
        """Like `align_batch`, but reads only some thousands of pairs ahead of its results."""
        rest, count = pair_iterator(pairs), thread_count(threads)
        given = _joined(parses, other_parses, glosses, source_lemmas, target_lemmas)
        trees = None if given is None else self._native.read_parses(given)

        def results() -> Iterator[Alignment]:
            done = 0
            while batch := self._native.align_next(rest, trees, done, _PAIRS_AT_ONCE, count):
                done += len(batch)
                yield from _wrapped(batch)
            if trees is not None:
                trees.finish()

        return results()

    def check(
        self, pairs: Iterable[Pair], *, min_confidence: float = 0.5, threads: int | None = None
    ) -> list[Check]:
        """Looks for what a reviser would mark in each pair, as `rulealign check` does."""
        rest, count = pair_iterator(pairs), thread_count(threads)
        checks: list[Check] = []
        while batch := self._native.check_next(
            rest, len(checks), _PAIRS_AT_ONCE, min_confidence, count
        ):
            checks += map(Check._from_json, batch)
        return checks

    def project(
        self, source: Labelled, target: Sentence, *, links: Links | None = None
    ) -> Projected:
        """Carries a text's labels or markup to its translation, as `rulealign project` does.

        Args:
            target: A string is raw text for spans and markup, and tokenised for tags unless the
                aligner was made with `tokenize=True`. It may be a paragraph of any length.
            links: Another aligner's, to use instead. In raw text they count the words between
                spaces, or with `tokenize=True` this aligner's tokens.
        """
        if links is None:
            return self.project_batch([(source, target)], threads=1)[0]
        [(native, _)] = native_pairs([(source, target)])
        return Projected(source, self._native.project_through(native, target, as_positions(links)))

    def project_batch(
        self, pairs: Iterable[tuple[Labelled, Sentence]], *, threads: int | None = None
    ) -> list[Projected]:
        """The same for (source, target) pairs, on all cores unless `threads` is given."""
        held = list(pairs)
        outcomes = self._native.project(native_pairs(held), thread_count(threads))
        return [
            Projected(source, outcome) for (source, _), outcome in zip(held, outcomes, strict=True)
        ]

    def tune(
        self,
        gold: Gold | FilePath | Iterable[Links],
        *,
        parses: Trees | None = None,
        other_parses: Trees | None = None,
        glosses: Trees | None = None,
        source_lemmas: Lemmas | None = None,
        target_lemmas: Lemmas | None = None,
        ignore_punctuation: bool = False,
        annotated_only: bool = False,
        threads: int | None = None,
    ) -> Tuning:
        """Fits the rules to a gold standard, as `rulealign tune` does. The aligner stays as it is.

        Args:
            gold: A Gold with its sentences, the path of one, or its rows. About 100 pairs do well.
            parses: Trees for the gold's pairs, as in `align_batch`. So are the next four.
            other_parses: Trees of the other side.
            glosses: Glosses of the other side.
            source_lemmas: The sources' lemmas.
            target_lemmas: The targets' lemmas.
            ignore_punctuation: The gold never links punctuation, so leave that to the rules.
            annotated_only: The gold is partial, so learn only from the words that it links.
        """
        rows = as_gold(gold, self.model.pair)._native
        trees = _joined(parses, other_parses, glosses, source_lemmas, target_lemmas)
        count = thread_count(threads)
        return Tuning(self._native.tune(rows, trees, ignore_punctuation, annotated_only, count))

    def __getstate__(self) -> bytes:
        return self._native.to_bytes()

    def __setstate__(self, state: bytes) -> None:
        self._native = _native.Aligner.from_bytes(state)

    def __repr__(self) -> str:
        return f"<rulealign.Aligner {self.model.pair}>"


def _joined(
    parses: Trees | None,
    other_parses: Trees | None,
    glosses: Trees | None,
    source_lemmas: Lemmas | None,
    target_lemmas: Lemmas | None,
) -> _native.Parses | None:
    given = [] if source_lemmas is None else [_native_lemmas(source_lemmas).source_lemmas()]
    given += [] if target_lemmas is None else [_native_lemmas(target_lemmas).target_lemmas()]
    given += [] if parses is None else [_native_parses(parses)]
    given += [] if other_parses is None else [_native_parses(other_parses).other_side()]
    given += [] if glosses is None else [_native_parses(glosses).glosses()]
    return functools.reduce(_native.Parses.joined, given) if given else None


def _native_parses(parses: Trees) -> _native.Parses:
    if isinstance(parses, str | os.PathLike):
        return _native.Parses.file(parses)
    return _native.Parses.text("".join(tree.rstrip() + "\n\n" for tree in parses))


def _native_lemmas(lemmas: Lemmas) -> _native.Parses:
    if isinstance(lemmas, str | os.PathLike):
        return _native.Parses.file(lemmas)
    lines = (line.split() if isinstance(line, str) else line for line in lemmas)
    return _native.Parses.text("".join(" ".join(line) + "\n" for line in lines))


def _wrapped(results: list[_native.Alignment]) -> list[Alignment]:
    if any(result.is_too_long() for result in results):
        warn("a pair is longer than max_length, so it gets no links")
    return [Alignment(result) for result in results]
