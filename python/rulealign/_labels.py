"""Labelled text, and what becomes of its labels in a translation."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from rulealign import _native
from rulealign._arguments import Sentence

_Kind = Literal["bio", "tags", "from_json", "markup", "usfm"]


class Labelled:
    """A text with labels on it, which `Aligner.project` carries to its translation.

    Make one with `bio`, `tags`, `spans`, `from_json`, `markup` or `usfm`. It pickles.
    """

    def __init__(self, kind: _Kind, *arguments: object) -> None:
        self._kind, self._arguments = kind, arguments
        self._native: _native.Labelled = getattr(_native.Labelled, kind)(*arguments)

    @staticmethod
    def bio(tokens: Sequence[str], tags: Sequence[str]) -> Labelled:
        """Tokens with BIO, BIOES or BILOU tags. An "I-" that continues nothing starts a span."""
        return Labelled("bio", tokens, tags)

    @staticmethod
    def tags(tokens: Sequence[str], tags: Sequence[str]) -> Labelled:
        """Tokens with a plain tag each, such as a part of speech."""
        return Labelled("tags", tokens, tags)

    @staticmethod
    def spans(text: str, spans: Iterable[tuple[int, int, str]]) -> Labelled:
        """Raw text with a (start, end, label) for each slice of it. They may overlap or nest."""
        listed = [{"start": start, "end": end, "label": label} for start, end, label in spans]
        return Labelled.from_json({"text": text, "spans": listed})

    @staticmethod
    def from_json(
        record: str | Mapping[str, Any],
        *,
        field: str | None = None,
        offsets: Literal["code-points", "utf16", "bytes"] | None = None,
    ) -> Labelled:
        """The same from an object with "text" and "spans", whose other fields the result keeps.

        Args:
            field: The list that holds the spans, if it has an unusual name.
            offsets: What their offsets count, here and in the record of the result.
        """
        text = record if isinstance(record, str) else json.dumps(dict(record), ensure_ascii=False)
        return Labelled("from_json", text, field, offsets)

    @staticmethod
    def markup(line: str) -> Labelled:
        """Text with inline XML or HTML tags. It raises `Error` unless they are well nested."""
        return Labelled("markup", line)

    @staticmethod
    def usfm(line: str) -> Labelled:
        """Text with USFM's markers, such as a verse."""
        return Labelled("usfm", line)

    @property
    def text(self) -> str:
        """Without its labels. Tokens have a space between each two."""
        return self._native.text()

    def __reduce__(self) -> tuple[type[Labelled], tuple[object, ...]]:
        return Labelled, (self._kind, *self._arguments)

    def __repr__(self) -> str:
        return f"<rulealign.Labelled {self.text!r}>"


def native_pairs(
    pairs: Iterable[tuple[Labelled, Sentence]],
) -> list[tuple[_native.Labelled, Sentence]]:
    return [(_native_of(source), target) for source, target in pairs]


def _native_of(source: Labelled) -> _native.Labelled:
    if not isinstance(source, Labelled):
        raise TypeError("make the source with Labelled.bio, tags, spans, from_json, markup or usfm")
    return source._native


@dataclass(frozen=True, kw_only=True)
class ProjectedSpan:
    """One of the source's spans, and where it went.

    Attributes:
        label: For an element, its name.
        source, target: A (start, end) in tokens where the labels are on tokens, and otherwise in
            the characters of the text without its tags. `target` is None if it found no place.
        text: What it holds in the target.
        confidence: From 0 to 1.
        links: The links that its place rests on: a source word, a target word, and the rule.
    """

    label: str
    source: tuple[int, int]
    target: tuple[int, int] | None
    text: str | None
    confidence: float
    links: tuple[tuple[str, str, str], ...]


class Projected:
    """A translation with its source's labels. `str` gives the record that the command writes.

    Attributes:
        tokens, tags: The target's, if the labels are on tokens.
        markup: The target with its tags, if the source had markup.
        spans: One for each span or element. For plain tags, one for each token that got a tag.
        confidence: That of the least sure span. For plain tags, it is their mean.
    """

    def __init__(
        self, source: Labelled, outcome: tuple[list[str] | None, list[str] | None, str, str]
    ) -> None:
        self._kind, self._arguments = source._kind, source._arguments
        self.tokens, self.tags, self._record, self._details = outcome
        self.markup = self._record if self._kind in ("markup", "usfm") else None
        details = json.loads(self._details)
        self.confidence: float = details["confidence"]
        self.spans = [_span(span) for span in details["spans"]]

    def labelled(self) -> Labelled:
        """The labelled translation, to score or to carry further."""
        if self.tags is None:
            return Labelled(self._kind, self._record, *self._arguments[1:])
        return Labelled(self._kind, self.tokens, self.tags)

    def to_json(self) -> str:
        """Each span with its reasons, as in a line of `--details`."""
        return self._details

    def __str__(self) -> str:
        return self._record

    def __repr__(self) -> str:
        return f"<rulealign.Projected {self._record!r}>"


def _span(record: Mapping[str, Any]) -> ProjectedSpan:
    source, target = record["source"], record["target"]
    return ProjectedSpan(
        label=record["label"],
        source=(source["start"], source["end"]),
        target=target and (target["start"], target["end"]),
        text=target and target["text"],
        confidence=record["confidence"],
        links=tuple((link["source"], link["target"], link["rule"]) for link in record["links"]),
    )


@dataclass(frozen=True)
class LabelScores:
    """How well spans match gold ones, as fractions, in all and for each label."""

    precision: float
    recall: float
    f1: float
    by_label: dict[str, LabelScores] = field(default_factory=dict, hash=False)


def evaluate_labels(
    gold: Iterable[Labelled],
    found: Iterable[Labelled | Projected],
    *,
    ignore_punctuation: bool = False,
) -> LabelScores:
    """Scores labels against gold ones on the same texts. A span needs its edges and label right.

    Args:
        ignore_punctuation: Punctuation at a span's edges does not count.
    """
    labelled = (text.labelled() if isinstance(text, Projected) else text for text in found)
    (precision, recall, f1), by_label = _native.evaluate_labels(
        list(map(_native_of, gold)), list(map(_native_of, labelled)), ignore_punctuation
    )
    scores = {label: LabelScores(p, r, f) for label, (p, r, f) in by_label.items()}
    return LabelScores(precision, recall, f1, scores)
