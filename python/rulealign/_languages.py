"""What is known of each language."""

from collections.abc import Iterable
from typing import NamedTuple, Unpack

from rulealign import _native
from rulealign._arguments import FilePath, Pair, pair_iterator, thread_count, with_resources
from rulealign._options import TrainOptions


class KnownLanguage(NamedTuple):
    """A language's code and English name, what there is for it, and its starter's source."""

    code: str
    name: str
    parts: list[str]
    credit: str | None


def languages() -> list[KnownLanguage]:
    """Lists what is built in for each language, as `rulealign languages` does."""
    return [KnownLanguage(*fields) for fields in _native.languages()]


def describe_language(code: str) -> str:
    """A language's function words, their leaning and its traits, as `rulealign languages CODE`."""
    return _native.describe_language(code)


def learn_grammar(
    pairs: Iterable[Pair],
    folder: FilePath,
    *,
    language: str | None = None,
    threads: int | None = None,
    **options: Unpack[TrainOptions],
) -> str:
    """Learns a language's function words, traits and parser, and gives its code.

    Args:
        pairs: Its text with a translation into a language that has a parser.
        folder: Where the files go, for `resources=folder`. They replace any earlier ones.
        language: The one to learn. By default, that of which less is known.
        options: As for `Model.train`.
    """
    rest, count = pair_iterator(pairs), thread_count(threads)
    return _native.learn_grammar(rest, folder, language, count, with_resources(options))
