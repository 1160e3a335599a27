"""The links of one sentence pair, and why each is there."""

import json
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from rulealign import _drawing, _native
from rulealign._arguments import Position
from rulealign._links import Projection


@dataclass(frozen=True, kw_only=True)
class Link:
    """A link between two words, with its provenance.

    Attributes:
        source, target: The words' positions, from 0.
        confidence: From 0 to 1.
        phase: The stage that made it, such as "content", "attach" or "statistics".
        pass_number: The pass of the attach phase, from 1. It is 0 in other phases.
        rule: The id of the rule, or of the engine's own step.
        about, file, line: The rule's reason and place. None for a step of the engine.
        evidence: The scores and the links that it was built on, as in `--format jsonl`.
    """

    source: int
    target: int
    confidence: float
    phase: str
    pass_number: int
    rule: str
    about: str | None
    file: str | None
    line: int | None
    evidence: dict[str, Any] = field(hash=False)

    @property
    def built_on(self) -> list[Position]:
        """The positions of the links that the rule built this one on."""
        return [(link["source"], link["target"]) for link in self.evidence.get("built_on", [])]


class Alignment:
    """An aligned sentence pair. `str` gives the command's line, such as "0-0 1-2".

    It pickles without its model, and draws itself in a notebook.
    """

    # Each is fetched when it is first wanted, as most callers want the positions alone.
    _STATE = ("source", "target", "score", "is_too_long", "positions", "links", "_ranked", "_json")

    def __init__(self, native: _native.Alignment) -> None:
        self._native = native

    @cached_property
    def source(self) -> list[str]:
        """The source's tokens."""
        return self._native.source()

    @cached_property
    def target(self) -> list[str]:
        """The target's tokens."""
        return self._native.target()

    @cached_property
    def score(self) -> float:
        """How surely the two sides translate each other, from 0 to 1."""
        return round(self._native.score(), 4)

    @cached_property
    def is_too_long(self) -> bool:
        """Whether the pair got no links because a side is over `max_length`."""
        return self._native.is_too_long()

    @cached_property
    def positions(self) -> list[Position]:
        """Each link as (source, target), from 0, sorted."""
        return self._native.positions()

    @cached_property
    def links(self) -> list[Link]:
        """The links with their provenance, in the order of `positions`."""
        records = json.loads(self._json)["links"]
        definitions = (found or (None, None, None) for found in self._native.definitions())
        shared = ("source", "target", "confidence", "phase", "rule", "evidence")
        return [
            Link(
                **{name: record[name] for name in shared},
                pass_number=record["pass"],
                about=about,
                file=file,
                line=line,
            )
            for record, (about, file, line) in zip(records, definitions, strict=True)
        ]

    @cached_property
    def _ranked(self) -> list[Position]:
        return self._native.positions_by_rank()

    @cached_property
    def _json(self) -> str:
        return self._native.to_json()

    def projection(self) -> Projection:
        """Carries spans and tags from the source to the target."""
        return Projection(self._ranked, len(self.source), len(self.target))

    def to_json(self) -> str:
        """The line that `--format jsonl` writes."""
        return self._json

    def to_svg(self) -> str:
        """The two sentences with a line for each link, as an SVG image."""
        strokes = [
            _drawing.Stroke(link.source, link.target, link.phase, link.confidence, _reason(link))
            for link in self.links
        ]
        return _drawing.svg(self.source, self.target, strokes)

    def _repr_html_(self) -> str:
        header = ["link", "source", "target", "rule", "confidence", "why"]
        rows = [
            [
                f"{link.source}-{link.target}",
                self.source[link.source],
                self.target[link.target],
                link.rule,
                f"{link.confidence:.2f}",
                link.about or "",
            ]
            for link in self.links
        ]
        return _drawing.figure(self.to_svg(), f"{len(rows)} links", header, rows)

    def __getstate__(self) -> dict[str, object]:
        return {name: getattr(self, name) for name in self._STATE}

    def __eq__(self, other: object) -> bool:
        return self._json == other._json if isinstance(other, Alignment) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._json)

    def __str__(self) -> str:
        if "_native" in self.__dict__:
            return self._native.to_pharaoh()
        return " ".join(f"{source}-{target}" for source, target in self.positions)

    def __repr__(self) -> str:
        return f"<rulealign.Alignment {str(self) or 'without links'}>"


def _reason(link: Link) -> str:
    return f"{link.rule} {link.confidence:.2f}" + (f": {link.about}" if link.about else "")
