"""What is built in for each language."""

from typing import NamedTuple

from rulealign import _native


class KnownLanguage(NamedTuple):
    """A language's code and English name, what there is for it, and its starter's source."""

    code: str
    name: str
    parts: list[str]
    credit: str | None


def languages() -> list[KnownLanguage]:
    """Lists what is built in for each language, as `rulealign languages` does."""
    return [KnownLanguage(*fields) for fields in _native.languages()]
