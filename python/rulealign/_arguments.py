"""The kinds of argument that several classes take."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence

FilePath = str | os.PathLike[str]
Sentence = str | Sequence[str]
Pair = Sequence[Sentence]
Position = tuple[int, int]
# A file of trees, or the text of each.
Trees = FilePath | Sequence[str]
# A file of lemmas, or those of each sentence.
Lemmas = FilePath | Sequence[Sentence]


def with_resources(options: Mapping[str, object]) -> dict[str, object]:
    """The options, with the folder that the environment names unless they name one."""
    folder = options.get("resources") or os.environ.get("RULEALIGN_RESOURCES") or None
    return {**options, "resources": folder}


def thread_count(threads: int | None) -> int:
    if threads is not None and threads < 1:
        raise ValueError(f"threads cannot be {threads}; give at least 1, or None for all cores")
    return threads or 0


def pair_iterator(pairs: Iterable[Pair]) -> Iterator[Pair]:
    if isinstance(pairs, str | bytes | os.PathLike):
        raise TypeError("give an iterable of (source, target) pairs, not a path or a text")
    return iter(pairs)
