"""Corpora in files, read as the commands read them."""

from collections.abc import Iterator
from itertools import chain
from typing import cast

from rulealign import _native
from rulealign._arguments import FilePath, with_resources

Columns = tuple[str | int, str | int]


def choice(
    pair: str | None, columns: Columns | None
) -> tuple[str | None, tuple[str, str] | None, FilePath | None]:
    if columns is not None and (isinstance(columns, str) or len(columns) != 2):
        raise TypeError("give two columns, such as (2, 3) or ('en', 'de')")
    named = None if columns is None else (str(columns[0]), str(columns[1]))
    return pair, named, cast("FilePath | None", with_resources({})["resources"])


def read_pairs(
    path: FilePath,
    target_path: FilePath | None = None,
    *,
    pair: str | None = None,
    columns: Columns | None = None,
) -> Iterator[tuple[str, str]]:
    """The source and the target of each line or unit of a corpus, read as they are asked for.

    A line that holds no pair, such as a header, gives two empty texts.

    Args:
        path: A file in any format that `rulealign align` takes.
        target_path: The targets, if `path` holds the sources alone. Both may be folders of USFM.
        pair: The languages to look for in a file that names its own, such as "en-ar".
        columns: The two columns of a table or fields of JSONL, by name or by number from 1.
    """
    pairs = read_pairs_with_ids(path, target_path, pair=pair, columns=columns)
    return ((source, target) for _, source, target in pairs)


def read_pairs_with_ids(
    path: FilePath,
    target_path: FilePath | None = None,
    *,
    pair: str | None = None,
    columns: Columns | None = None,
) -> Iterator[tuple[str | None, str, str]]:
    """Like `read_pairs`, with each pair's id before it, such as "MAT 1:3", or else `None`."""
    if target_path is not None and columns is not None:
        raise ValueError("columns are chosen in one file; leave out columns or target_path")
    file = _native.PairFile(path, target_path, choice(pair, columns))
    return chain.from_iterable(iter(file.next_pairs, []))
