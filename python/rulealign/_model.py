"""Training, saving and loading."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Unpack

from rulealign import _native
from rulealign._arguments import (
    FilePath,
    Pair,
    Sentence,
    pair_iterator,
    thread_count,
    with_resources,
)
from rulealign._labels import Labelled, native_pairs
from rulealign._options import TrainOptions


class Model:
    """What training has learnt about a language pair. It never changes, and it pickles.

    Make one with `train`, `load` or `from_bytes`. The command reads and writes the same files.
    """

    def __init__(self, native: _native.Model) -> None:
        if not isinstance(native, _native.Model):
            raise TypeError("make a Model with Model.train, Model.load or Model.from_bytes")
        self._native = native

    @staticmethod
    def train(
        pairs: Iterable[Pair], *, threads: int | None = None, **options: Unpack[TrainOptions]
    ) -> Model:
        """Trains on (source, target) pairs, which are read once.

        A side is a list of tokens, or a string. A string is split at ASCII spaces and tabs, or
        taken for raw text with `tokenize=True`.

        Args:
            threads: All cores if not given. The model never depends on it.
            options: Those of `rulealign train`, such as `pair="en-ar"` or `method="ibm4"`.
                `help(rulealign.TrainOptions)` lists them.
        """
        return _trained(None, pairs, threads, options)

    @staticmethod
    def train_labelled(
        pairs: Iterable[tuple[Labelled, Sentence]],
        *,
        threads: int | None = None,
        **options: Unpack[TrainOptions],
    ) -> Model:
        """Trains on labelled texts and their translations, as `rulealign project` does."""
        count, chosen = thread_count(threads), with_resources(options)
        return Model(_native.Model.train_labelled(native_pairs(pairs), count, chosen))

    def update(
        self, pairs: Iterable[Pair], *, threads: int | None = None, **options: Unpack[TrainOptions]
    ) -> Model:
        """A new model that has also learnt from these pairs. The earlier ones are not needed."""
        return _trained(self._native, pairs, threads, options)

    @staticmethod
    def load(path: FilePath) -> Model:
        """Reads a model file."""
        return Model(_native.Model.load(path))

    def save(self, path: FilePath) -> None:
        """Writes a model file, whole or not at all."""
        self._native.save(path)

    def save_starter(
        self, path: FilePath, *, min_count: float | None = None, credit: str = ""
    ) -> None:
        """Writes what the model knows as a far smaller file, for `train(starter_file=path)`.

        Args:
            min_count: Pairs of words with fewer links are left out.
            credit: Where the text came from, and on what terms.
        """
        self._native.save_starter(path, min_count, credit)

    @staticmethod
    def from_bytes(data: bytes | bytearray | memoryview) -> Model:
        """Reads the content of a model file."""
        return Model(_native.Model.from_bytes(bytes(data)))

    def to_bytes(self) -> bytes:
        """The content of a model file."""
        return self._native.to_bytes()

    @property
    def pair(self) -> str:
        """The languages of source and target, such as "en-ar"."""
        return self._native.pair()

    def __getstate__(self) -> bytes:
        return self.to_bytes()

    def __setstate__(self, state: bytes) -> None:
        self._native = _native.Model.from_bytes(state)

    def __repr__(self) -> str:
        return f"<rulealign.Model {self.pair}>"


def _trained(
    base: _native.Model | None, pairs: Iterable[Pair], threads: int | None, options: TrainOptions
) -> Model:
    rest, count = pair_iterator(pairs), thread_count(threads)
    return Model(_native.Model.train(base, rest, count, with_resources(options)))


def native_model(model: Model | FilePath) -> _native.Model:
    return (model if isinstance(model, Model) else Model.load(model))._native
