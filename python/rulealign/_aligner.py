"""A model and rules, ready to align."""

import os
import warnings
from collections.abc import Iterable, Iterator
from typing import Literal

from rulealign import _native
from rulealign._alignment import Alignment
from rulealign._arguments import (
    MAX_LENGTH,
    FilePath,
    Pair,
    Sentence,
    pair_iterator,
    resources_folder,
    thread_count,
)
from rulealign._model import Model

# Enough to keep many cores busy, and few enough to hold in memory at once.
_PAIRS_AT_ONCE = 8192


class Aligner:
    """Links the words of sentence pairs, as `rulealign align --model` does.

    Threads may share one. It pickles with its model and the content of every file named here.

    Args:
        model: A model, or the path of one.
        pair: The languages of source and target: the model's, in either order.
        rules: A rule file, or several in order, to lay over the pair's pack.
        style: Where a preposition without a counterpart goes.
        no_rules: Gives the statistical links alone.
        decode: How `no_rules` chooses them.
        dictionary: A file of words and phrases that are linked wherever they occur together.
        strictness: From 0, for the most links, to 1, for the surest alone.
        max_length: A pair with more tokens on a side gets no links.
        resources: A folder whose rules/, lexicons/ and grammars/ override the built-in files.
    """

    def __init__(
        self,
        model: Model | FilePath,
        *,
        pair: str | None = None,
        rules: FilePath | Iterable[FilePath] = (),
        style: Literal["gold", "mt"] = "gold",
        no_rules: bool = False,
        decode: Literal["posterior", "viterbi", "mbr"] | None = None,
        dictionary: FilePath | None = None,
        strictness: float | None = None,
        max_length: int = MAX_LENGTH,
        resources: FilePath | None = None,
    ) -> None:
        if decode is not None and not no_rules:
            raise ValueError("decode needs no_rules=True")
        arguments = {
            "pair": pair,
            "rules": [rules] if isinstance(rules, str | os.PathLike) else list(rules),
            "style": style,
            "no_rules": (decode or "posterior") if no_rules else None,
            "dictionary": dictionary,
            "strictness": strictness,
            "max_length": max_length,
            "resources": resources_folder(resources),
        }
        loaded = model if isinstance(model, Model) else Model.load(model)
        self._native = _native.Aligner(loaded._native, arguments)

    @property
    def model(self) -> Model:
        """The model, with its pair in the order in which this aligner takes the sides."""
        return Model(self._native.model())

    def align(self, source: Sentence, target: Sentence) -> Alignment:
        """Aligns one pair. A side is a list of tokens, or a string to split at spaces and tabs."""
        return _wrapped([self._native.align(source, target)])[0]

    def align_batch(self, pairs: Iterable[Pair], *, threads: int | None = None) -> list[Alignment]:
        """Aligns (source, target) pairs, on all cores unless `threads` is given."""
        return list(self.align_iter(pairs, threads=threads))

    def align_iter(
        self, pairs: Iterable[Pair], *, threads: int | None = None
    ) -> Iterator[Alignment]:
        """Like `align_batch`, but reads only some thousands of pairs ahead of its results."""
        rest, count = pair_iterator(pairs), thread_count(threads)

        def results() -> Iterator[Alignment]:
            done = 0
            while batch := self._native.align_next(rest, done, _PAIRS_AT_ONCE, count):
                done += len(batch)
                yield from _wrapped(batch)

        return results()

    def __getstate__(self) -> bytes:
        return self._native.to_bytes()

    def __setstate__(self, state: bytes) -> None:
        self._native = _native.Aligner.from_bytes(state)

    def __repr__(self) -> str:
        return f"<rulealign.Aligner {self.model.pair}>"


def _wrapped(results: list[_native.Alignment]) -> list[Alignment]:
    if any(result.is_too_long() for result in results):
        warnings.warn("a pair is longer than max_length, so it gets no links", stacklevel=3)
    return [Alignment(result) for result in results]
