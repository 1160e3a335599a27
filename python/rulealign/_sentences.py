"""From two translated documents to pairs of sentences."""

import json
import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Unpack

from rulealign import _native
from rulealign._arguments import FilePath, thread_count, with_resources
from rulealign._messages import warn
from rulealign._model import Model, native_model
from rulealign._options import SentenceOptions

Document = str | os.PathLike[str] | Sequence[str]


@dataclass(frozen=True, kw_only=True)
class Bead:
    """Consecutive sentences of one document, with those of the other that translate them.

    Attributes:
        source, target: The sentences. One side is empty where a sentence has no translation.
        source_numbers, target_numbers: Their places, from 0. If they came split, their lines.
        source_lines, target_lines: The line on which each starts, from 0.
        confidence: The probability that exactly this bead is right.
        pair: Each side as one text, to train on or to align. None if a side is empty.
    """

    source: list[str]
    target: list[str]
    source_numbers: list[int]
    target_numbers: list[int]
    source_lines: list[int]
    target_lines: list[int]
    confidence: float
    pair: tuple[str, str] | None


def align_sentences(
    source: Document,
    target: Document,
    *,
    model: Model | FilePath | None = None,
    threads: int | None = None,
    **options: Unpack[SentenceOptions],
) -> list[Bead]:
    """Pairs the sentences of two translated documents, as `rulealign sentences` does.

    The beads hold every sentence once and in order, unless `keep` is given.

    Args:
        source, target: The text as a str, a file as a `pathlib.Path`, or a list of sentences.
        model: A model or its path, whose lexicon the lexical method starts from.
        threads: All cores if not given.
        options: Those of `rulealign sentences`, such as `pair="en-ar"` or `keep=0.9`.
            `help(rulealign.SentenceOptions)` lists them.
    """
    for document in (source, target):
        if isinstance(document, str) and os.path.isfile(document):
            warn(f"{document!r} is taken for text; give a file as a Path")
    known = None if model is None else native_model(model)
    count = thread_count(threads)
    beads = _native.align_sentences(source, target, known, count, with_resources(options))
    return [_bead(record, pair) for record, pair in beads]


def align_paragraphs(
    pairs: Iterable[tuple[str, str]],
    *,
    model: Model | FilePath | None = None,
    threads: int | None = None,
    **options: Unpack[SentenceOptions],
) -> list[Bead]:
    """Splits paragraphs that are paired already, and pairs the sentences within each.

    A sentence's line is the place of its paragraph. The keywords are those of `align_sentences`.
    """
    known = None if model is None else native_model(model)
    texts = [(source, target) for source, target in pairs]
    beads = _native.align_paragraphs(texts, known, thread_count(threads), with_resources(options))
    return [_bead(record, pair) for record, pair in beads]


def _bead(record: str, pair: tuple[str, str] | None) -> Bead:
    fields = json.loads(record)
    del fields["version"]
    return Bead(**fields, pair=pair)
