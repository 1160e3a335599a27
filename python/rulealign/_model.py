"""Training, saving and loading."""

from __future__ import annotations

from collections.abc import Iterable

from rulealign import _native
from rulealign._arguments import (
    MAX_LENGTH,
    FilePath,
    Pair,
    pair_iterator,
    resources_folder,
    thread_count,
)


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
        pairs: Iterable[Pair],
        *,
        pair: str | None = None,
        starter: bool = True,
        memory: int | None = None,
        max_length: int = MAX_LENGTH,
        resources: FilePath | None = None,
        threads: int | None = None,
    ) -> Model:
        """Trains on (source, target) pairs, which are read once.

        A side is a list of tokens, or a string that is split at ASCII spaces and tabs.

        Args:
            pair: The languages of source and target, such as "en-ar". Detected if not given.
            starter: Whether to start from the lexicon that is built in for the pair.
            memory: Keeps the corpus on disk and prunes rare pairs, to stay within so many bytes.
            max_length: A pair with more tokens on a side is left out.
            resources: A folder whose rules/, lexicons/ and grammars/ override the built-in files.
            threads: All cores if not given. The model never depends on it.
        """
        arguments = {
            "pair": pair,
            "starter": starter,
            "memory": memory,
            "max_length": max_length,
            "resources": resources_folder(resources),
            "threads": thread_count(threads),
        }
        return Model(_native.Model.train(None, pair_iterator(pairs), arguments))

    def update(
        self,
        pairs: Iterable[Pair],
        *,
        pair: str | None = None,
        memory: int | None = None,
        max_length: int = MAX_LENGTH,
        threads: int | None = None,
    ) -> Model:
        """A new model that has also learnt from these pairs. The earlier ones are not needed."""
        arguments = {
            "pair": pair,
            "starter": False,
            "memory": memory,
            "max_length": max_length,
            "resources": None,
            "threads": thread_count(threads),
        }
        return Model(_native.Model.train(self._native, pair_iterator(pairs), arguments))

    @staticmethod
    def load(path: FilePath) -> Model:
        """Reads a model file."""
        return Model(_native.Model.load(path))

    def save(self, path: FilePath) -> None:
        """Writes a model file, whole or not at all."""
        self._native.save(path)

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
