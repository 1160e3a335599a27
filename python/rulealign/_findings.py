"""What `rulealign check` says of a pair."""

import json
from dataclasses import dataclass
from typing import Self


@dataclass(frozen=True)
class Finding:
    """One thing to look at. `start` and `end` are its place in the text of `side`.

    `kind` is "omission", "addition", "number", "untranslated-copy" or "term".
    """

    kind: str
    side: str
    start: int
    end: int
    text: str
    confidence: float
    reason: str


@dataclass(frozen=True)
class Check:
    """A pair's line from 1, its two scores from 0 to 1, and its findings, the surest first."""

    line: int
    omission: float
    addition: float
    findings: list[Finding]

    @classmethod
    def _from_json(cls, text: str) -> Self:
        record = json.loads(text)
        return cls(**record | {"findings": [Finding(**each) for each in record["findings"]]})
