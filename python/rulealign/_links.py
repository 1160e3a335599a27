"""What can be done with any aligner's links: scoring, combining and projecting."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, Protocol, TypeVar, overload, runtime_checkable

from rulealign import _native
from rulealign._arguments import FilePath, Position
from rulealign._files import Columns, choice

_Tag = TypeVar("_Tag")
_Default = TypeVar("_Default")


@runtime_checkable
class _Aligned(Protocol):
    @property
    def positions(self) -> list[Position]: ...


# An Alignment, a line such as "0-0 1-2", or (source, target) positions.
Links = _Aligned | str | Iterable[Position]


def as_positions(links: Links) -> list[Position]:
    if isinstance(links, str):
        return [_parsed(link) for link in links.split()]
    if isinstance(links, _Aligned):
        return links.positions
    return [(source, target) for source, target in links]


def _parsed(link: str) -> Position:
    if not (found := re.fullmatch(r"([0-9]+)-([0-9]+)", link)):
        raise ValueError(f"{link!r} is not a link; write links such as '0-0 1-2'")
    return int(found[1]), int(found[2])


class Gold:
    """A gold standard, with positions from 0 and the source first.

    Args:
        rows: For each pair, its sure links, or a line as in a gold file: the links alone or after
            `source<TAB>target<TAB>`, with `i-j` sure and `i?j` possible.
    """

    def __init__(self, rows: Iterable[Links]) -> None:
        if isinstance(rows, str):
            raise TypeError("give a row for each pair, or read a file with Gold.load")
        self._native = _native.Gold("".join(f"{_gold_line(row)}\n" for row in rows))

    @staticmethod
    def load(path: FilePath, *, pair: str | None = None, columns: Columns | None = None) -> Gold:
        """Reads a file, as `rulealign eval` does. The keywords are those of `read_pairs`."""
        gold = Gold.__new__(Gold)
        gold._native = _native.Gold.load(path, choice(pair, columns))
        return gold

    @property
    def pairs(self) -> list[tuple[list[str], list[str]]]:
        """The tokens of each source and target, to align. Empty if the gold has links alone."""
        return self._native.pairs()


def as_gold(gold: Gold | FilePath | Iterable[Links], pair: str | None = None) -> Gold:
    if isinstance(gold, str | os.PathLike):
        return Gold.load(gold, pair=pair)
    return gold if isinstance(gold, Gold) else Gold(gold)


def _gold_line(row: Links) -> str:
    if not isinstance(row, str):
        return " ".join(f"{source}-{target}" for source, target in as_positions(row))
    if "\n" in (line := row.rstrip("\r\n")):
        raise ValueError(f"a row of the gold must be one line: {row!r}")
    return line


@dataclass(frozen=True, kw_only=True)
class Scores:
    """How well links match a gold standard, as fractions. `aer` is the alignment error rate."""

    precision: float
    recall: float
    f1: float
    aer: float


def as_scores(measures: list[float]) -> Scores:
    precision, recall, f1, aer = measures
    return Scores(precision=precision, recall=recall, f1=f1, aer=aer)


def evaluate(
    gold: Gold | FilePath | Iterable[Links],
    links: Iterable[Links],
    *,
    ignore_punctuation: bool = False,
    annotated_only: bool = False,
) -> Scores:
    """Scores links for each pair of the gold. Those of any further pairs are not read.

    Args:
        gold: A Gold, the path of one, or its rows.
        links: For each pair, an Alignment, a line such as "0-0 1-2", or positions.
        ignore_punctuation: Leaves out links that touch a token with no letter or digit.
        annotated_only: Leaves out links that touch a word which the gold leaves unlinked.
    """
    if isinstance(links, str | os.PathLike):
        raise TypeError("give the links of each pair; for a file of them, open it")
    rows = map(as_positions, links)
    return as_scores(as_gold(gold)._native.evaluate(rows, ignore_punctuation, annotated_only))


def symmetrize(
    forward: Links,
    reverse: Links,
    *,
    heuristic: Literal[
        "intersect", "union", "grow-diag", "grow-diag-final", "grow-diag-final-and"
    ] = "grow-diag-final-and",
    variant: Literal["atools", "moses"] = "atools",
) -> list[Position]:
    """Combines one pair's links from two one-way aligners, as `rulealign symmetrize` does.

    Both are source first. `forward` is the direction in which each target word picks a source word.
    """
    return _native.symmetrize(as_positions(forward), as_positions(reverse), heuristic, variant)


class Projection:
    """Carries spans and tags from the source of a pair to its target.

    `Alignment.projection` gives one. For another aligner's links, list the most trusted first.
    """

    def __init__(self, links: Links, source_length: int, target_length: int) -> None:
        self._native = _native.Projection(as_positions(links), source_length, target_length)

    def reversed(self) -> Projection:
        """From the target to the source instead."""
        projection = Projection.__new__(Projection)
        projection._native = self._native.reversed()
        return projection

    def span(self, start: int, end: int) -> tuple[int, int] | None:
        """The bounds of the translation of `source[start:end]`, or None if that has no links.

        The result bridges unlinked words, but not a word that is linked only outside the span.
        """
        return self._native.span(start, end)

    def spans(self, spans: Iterable[tuple[int, int]]) -> list[tuple[int, int, float] | None]:
        """Places several spans together, each as (start, end, confidence), or None.

        Spans that are apart stay apart, and a span within another stays within it.
        `Aligner.project` does better, since it also knows the words and the posteriors.
        """
        return self._native.spans([(start, end) for start, end in spans])

    @overload
    def tags(self, tags: Iterable[_Tag]) -> list[_Tag | None]: ...
    @overload
    def tags(self, tags: Iterable[_Tag], default: _Default) -> list[_Tag | _Default]: ...
    def tags(self, tags: Iterable[object], default: object = None) -> object:
        """For each target token, the tag of its most trusted partner, or else `default`."""
        return self._native.tags(list(tags), default)

    def bio_tags(self, tags: Iterable[str]) -> list[str]:
        """Carries BIO, BIOES or BILOU tags as whole spans, so that the result is well formed."""
        return self._native.bio_tags(list(tags))
