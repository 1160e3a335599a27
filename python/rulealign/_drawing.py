"""SVG and HTML for notebooks. All text passes through `_escaped`."""

import html
import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

_COLOURS = {"content": "#2f7fd1", "attach": "#d9730d", "dictionary": "#2a9d5c"}
_OTHER_COLOUR = "#8a8a8a"
_LETTER, _GAP, _HEIGHT = 8.5, 14, 160
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class Stroke(NamedTuple):
    source: int
    target: int
    phase: str
    confidence: float
    tooltip: str


def svg(source: Sequence[str], target: Sequence[str], strokes: Sequence[Stroke]) -> str:
    """Both rows run in the order of their positions, so that parallel links mean the same order."""
    width = max(sum(map(_width, side)) for side in (source, target)) + _GAP
    above, below = _centres(source, width), _centres(target, width)
    lines = (
        f'<line x1="{above[stroke.source]}" y1="40" x2="{below[stroke.target]}" y2="120" '
        f'stroke="{_COLOURS.get(stroke.phase, _OTHER_COLOUR)}" stroke-width="2.5" '
        f'stroke-opacity="{0.3 + 0.7 * stroke.confidence:.2f}">'
        f"<title>{_escaped(stroke.tooltip)}</title></line>"
        for stroke in strokes
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{_HEIGHT}" '
        'style="max-width:none" font-family="sans-serif" font-size="14" text-anchor="middle" '
        f'fill="currentColor">{"".join(lines)}'
        f"{_row(source, above, 32, 13)}{_row(target, below, 136, 154)}</svg>"
    )


def figure(image: str, summary: str, header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """An image, with a table folded away beneath it."""

    def cells(tag: str, row: Sequence[str]) -> str:
        return "".join(f'<{tag} dir="auto">{_escaped(cell)}</{tag}>' for cell in row)

    body = "".join(f"<tr>{cells('td', row)}</tr>" for row in rows)
    # The classes keep a notebook's MathJax from reading `$` in the text as mathematics.
    return (
        f'<div class="tex2jax_ignore mathjax_ignore" style="overflow-x:auto">{image}<details>'
        f"<summary>{_escaped(summary)}</summary>"
        f"<table><tr>{cells('th', header)}</tr>{body}</table></details></div>"
    )


def _row(tokens: Sequence[str], centres: Sequence[int], word_y: int, number_y: int) -> str:
    return "".join(
        f'<text x="{x}" y="{word_y}">{_escaped(token)}</text>'
        f'<text x="{x}" y="{number_y}" font-size="9" opacity="0.6">{position}</text>'
        for position, (token, x) in enumerate(zip(tokens, centres, strict=True))
    )


def _centres(tokens: Sequence[str], width: float) -> list[int]:
    centres, left = [], (width - sum(map(_width, tokens))) / 2
    for token in tokens:
        centres.append(round(left + _width(token) / 2))
        left += _width(token)
    return centres


def _width(token: str) -> float:
    letters = (letter for letter in token if not unicodedata.combining(letter))
    cells = sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in letters)
    return _LETTER * cells + _GAP


def _escaped(text: str) -> str:
    return html.escape(_NOT_IN_XML.sub("\ufffd", text))
