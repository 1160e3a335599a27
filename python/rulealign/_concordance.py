"""How terms are rendered across many aligned pairs."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from rulealign import _native
from rulealign._aligner import Aligner
from rulealign._alignment import Alignment
from rulealign._arguments import thread_count

Side = Literal["source", "target"]


@dataclass(frozen=True)
class TermExample:
    """A pair in which the term and its rendering stand between brackets."""

    line: int
    source: str
    target: str
    id: str | None = None


@dataclass(frozen=True)
class Rendering:
    """One way to render a term. `lines` count from 1, and `forms` has each form's count."""

    text: str
    count: int
    lines: list[int]
    forms: dict[str, int]
    examples: list[TermExample]
    ids: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Term:
    """A word, a lemma or a phrase. `count` is `unlinked` plus its renderings' counts."""

    term: str
    side: Side
    count: int
    unlinked: int
    unlinked_lines: list[int]
    renderings: list[Rendering]
    unlinked_ids: list[str] = field(default_factory=list)


class Concordance:
    """Aligned pairs, held compactly, of which it answers as `rulealign terms` does.

    Args:
        aligner: The one that made the alignments.
        alignments: One for each line, as from `aligner.align_iter`.
    """

    def __init__(self, aligner: Aligner, alignments: Iterable[Alignment]) -> None:
        self._native = _native.Concordance(aligner._native)
        for alignment in alignments:
            self._native.add(alignment._with_model())

    def term(self, text: str, side: Side | None = None) -> Term:
        """The renderings of a term of `side`, or else of the side where it is commoner.

        If it does not occur, the error names the nearest that do.
        """
        return _term(self._native.term(text, None if side is None else _is_target(side)))

    def glossary(
        self, side: Side = "source", *, min_count: int = 1, threads: int | None = None
    ) -> list[Term]:
        """One side's content words and recurring phrases, the commonest first."""
        terms = self._native.glossary(_is_target(side), min_count, thread_count(threads))
        return [_term(text) for text in terms]

    def to_tbx(
        self, side: Side = "source", *, min_count: int = 1, threads: int | None = None
    ) -> str:
        """The same as a term base, which the option `dictionary` reads from a file."""
        return self._native.to_tbx(_is_target(side), min_count, thread_count(threads))


def to_burrito(
    alignments: Iterable[Alignment], source: str = "source", target: str = "target"
) -> str:
    """Scripture Burrito's alignment JSON, in which `source` and `target` name the two texts.

    Tokens go by their verses if the alignments' ids are references.
    """
    return _native.to_burrito([each._with_model() for each in alignments], source, target)


def _is_target(side: Side) -> bool:
    if side not in ("source", "target"):
        raise ValueError(f'the side is "source" or "target", and not {side!r}')
    return side == "target"


def _term(text: str) -> Term:
    record = json.loads(text)
    for each in record["renderings"]:
        each["forms"] = {form["text"]: form["count"] for form in each["forms"]}
        each["examples"] = [TermExample(**example) for example in each.get("examples", [])]
    return Term(**record | {"renderings": [Rendering(**each) for each in record["renderings"]]})
