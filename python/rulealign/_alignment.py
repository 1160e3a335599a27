"""The links of one sentence pair, and why each is there."""

import json
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, cast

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


@dataclass(frozen=True)
class TreeNode:
    """A token's place in a dependency tree, in the terms of Universal Dependencies.

    Attributes:
        tag: The part of speech, such as "NOUN".
        head: The head's position, from 0. None for a root.
        relation: The relation to the head, such as "nsubj".
    """

    tag: str
    head: int | None
    relation: str


class Alignment:
    """An aligned sentence pair. `str` gives the command's line, such as "0-0 1-2".

    It pickles without its model, and draws itself in a notebook.
    """

    # Each is fetched when it is first wanted, as most callers want the positions alone.
    _STATE = ("source", "target", "score", "is_too_long", "positions", "links")
    _PRIVATE_STATE = ("_ranked", "_json", "_trees")

    def __init__(self, native: _native.Alignment) -> None:
        self._native = native

    @property
    def id(self) -> str | None:
        """The id that it was given."""
        return cast("str | None", json.loads(self._json).get("id"))

    def with_id(self, id: str | None) -> "Alignment":
        """The same pair with an id, such as "MAT 1:3", which goes into all that is written."""
        return self if id is None else Alignment(self._with_model().with_id(id))

    @cached_property
    def source(self) -> list[str]:
        """The source's tokens."""
        return self._native.source()

    @cached_property
    def target(self) -> list[str]:
        """The target's tokens."""
        return self._native.target()

    @property
    def source_offsets(self) -> list[tuple[int, int]] | None:
        """Each token's `(start, end)` in the source's text, if that was raw."""
        return self._offsets[0]

    @property
    def target_offsets(self) -> list[tuple[int, int]] | None:
        """The same for the target."""
        return self._offsets[1]

    @property
    def source_tree(self) -> list[TreeNode] | None:
        """A node for each of the source's tokens, if the rules had a tree of that side."""
        return self._trees[0]

    @property
    def target_tree(self) -> list[TreeNode] | None:
        """The same for the target."""
        return self._trees[1]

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
    def _offsets(self) -> list[list[tuple[int, int]] | None]:
        record = json.loads(self._json)
        sides = (record.get(name) for name in ("source_offsets", "target_offsets"))
        return [side and [(start, end) for start, end in side] for side in sides]

    @cached_property
    def _trees(self) -> list[list[TreeNode] | None]:
        # A pickle may be from a release that kept no trees.
        trees = self._native.trees() if "_native" in self.__dict__ else [None, None]
        return [None if tree is None else [TreeNode(*node) for node in tree] for tree in trees]

    @cached_property
    def _ranked(self) -> list[Position]:
        return self._native.positions_by_rank()

    @cached_property
    def _json(self) -> str:
        return self._native.to_json()

    def explain(self) -> str:
        """How the pair got its links, stage by stage, as `rulealign explain` prints it."""
        return self._with_model().explain()

    def explain_json(self) -> str:
        """The same as one JSON object, as `rulealign explain --json` prints it."""
        return self._with_model().explain_json()

    def why_not(self, source: int | str, target: int | str) -> str:
        """Why two words are linked or are not, as `rulealign explain --why-not` prints it.

        Each is given as its position, or as itself if it occurs once. A number is a position.
        """
        return self._with_model().why_not(str(source), str(target))

    def _with_model(self) -> _native.Alignment:
        if "_native" not in self.__dict__:
            raise ValueError("a copied or pickled alignment has no model; align the pair again")
        return self._native

    def projection(self) -> Projection:
        """Carries spans and tags from the source to the target."""
        return Projection(self._ranked, len(self.source), len(self.target))

    def to_json(self) -> str:
        """The line that `--format jsonl` writes."""
        return self._json

    def to_interlinear(self, width: int = 80) -> str:
        """Each source word above its partners, as `--format interlinear` writes it."""
        return self._with_model().to_interlinear(width)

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
        return {name: getattr(self, name) for name in self._STATE + self._PRIVATE_STATE}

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
