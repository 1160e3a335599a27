"""Alignment on Apache Spark: train on a sample, then align partition by partition.

It needs the `spark` extra, and rulealign installed on the executors too.
"""

import os
from collections.abc import Callable
from itertools import islice
from typing import Any, Literal

from pyspark import RDD
from pyspark.sql import Column, DataFrame, SparkSession, functions
from pyspark.sql.types import ArrayType, StringType

from rulealign import Aligner, Alignment, Model
from rulealign._arguments import FilePath, Sentence
from rulealign._spark_shipping import Shipped
from rulealign._spark_text import numbered_lines

__all__ = ["align", "read_pairs", "train", "write_links"]

_LINE = "line"
_BARS = "|||"
_FORMATS: dict[str, Callable[[Alignment], str]] = {"pharaoh": str, "jsonl": Alignment.to_json}


def read_pairs(
    spark: SparkSession,
    path: FilePath,
    target_path: FilePath | None = None,
    *,
    errors: Literal["strict", "replace"] = "strict",
) -> DataFrame:
    """UTF-8 text as the columns `line` (from 1), `source` and `target`.

    A path is a file, a folder or a glob; several files count as one, in the order of their names.
    A line is `source ||| target` or parted by a tab, unless `target_path` holds the targets.
    Bytes that are not UTF-8 are an error, unless `errors="replace"` makes them U+FFFD.
    """
    if errors not in ("strict", "replace"):
        raise ValueError(f"errors cannot be {errors!r}; use one of: strict, replace")
    lines = numbered_lines(spark, path, strict=errors == "strict")
    if target_path is None:
        tabs_first = _BARS not in _first_text(lines)
        rows = lines.map(lambda line: (line[0], *_split(line[1], line[0], tabs_first)))
    else:
        targets = numbered_lines(spark, target_path, strict=errors == "strict")
        if (count := lines.count()) != (other := targets.count()):
            raise ValueError(
                f"{path} has {count} lines, but {target_path} has {other}; "
                "parallel files need a line each for every pair"
            )
        rows = lines.join(targets).map(lambda joined: (joined[0], *joined[1]))
    return spark.createDataFrame(
        rows, f"{_LINE} long, source string, target string", verifySchema=False
    )


def train(
    pairs: DataFrame,
    *,
    fraction: float = 1.0,
    source: str = "source",
    target: str = "target",
    **options: Any,
) -> Model:
    """Trains on the driver, on about `fraction` of the rows. `options` are those of `Model.train`.

    Rows are chosen by a hash of their text, and read in the order of `line` if there is such a
    column, so the model does not depend on how the rows are partitioned.
    """
    if not 0 < fraction <= 1:
        raise ValueError(f"fraction cannot be {fraction}; give more than 0 and at most 1")
    steps = 1 << 40
    sides = _side(pairs, source), _side(pairs, target)
    draw = functions.pmod(functions.xxhash64(*sides), functions.lit(steps))
    order = pairs[_LINE] if _LINE in pairs.columns else draw
    sample = pairs.where(draw < fraction * steps).orderBy(order, *sides)
    rows = sample.select(*sides).toLocalIterator(prefetchPartitions=True)
    return Model.train(((row[0] or "", row[1] or "") for row in rows), **options)


def align(
    pairs: DataFrame,
    aligner: Aligner,
    *,
    source: str = "source",
    target: str = "target",
    output: str = "links",
    format: Literal["pharaoh", "jsonl"] = "pharaoh",
) -> DataFrame:
    """Every row and column of `pairs`, with the command's line for each row in `output`.

    `source` and `target` name columns of strings or of arrays of tokens. A null gets no links.
    """
    if format not in _FORMATS:
        raise ValueError(f"there is no format {format!r}; use one of: {', '.join(_FORMATS)}")
    if output in pairs.columns:
        raise ValueError(f"there is a column {output!r} already; choose another output")
    sides = _side(pairs, source), _side(pairs, target)
    written = _FORMATS[format]
    shipped = Shipped(pairs.sparkSession.sparkContext, aligner)

    def align_pair(first: Sentence | None, second: Sentence | None) -> str:
        return written(shipped.aligner.align(first or "", second or ""))

    # Only its arguments go to Python, which would alter or refuse some values of other columns.
    links = functions.udf(align_pair, useArrow=False)(*sides)
    return pairs.select("*", functions.coalesce(links, functions.lit("")).alias(output))


def write_links(aligned: DataFrame, folder: FilePath, *, column: str = "links") -> None:
    """Writes text files that, in the order of their names, hold a line for each `line` in turn."""
    # Sorting reads its input twice, which would otherwise align everything twice.
    links = aligned.select(_LINE, _column(column)).persist()
    try:
        links.orderBy(_LINE).select(_column(column)).write.text(os.fspath(folder))
    finally:
        links.unpersist()


def _column(name: str) -> Column:
    """Without the backticks, a dot in the name would lead into a struct."""
    return functions.col("`" + name.replace("`", "``") + "`")


def _side(pairs: DataFrame, name: str) -> Column:
    """A column of sentences, without any collation, under which different texts would be equal."""
    for column in pairs.schema:
        if column.name.casefold() != name.casefold():
            continue
        kind = column.dataType
        if isinstance(kind, StringType):
            return _column(name).cast("string")
        if isinstance(kind, ArrayType) and isinstance(kind.elementType, StringType):
            return _column(name).cast("array<string>")
    raise ValueError(f"there is no column {name!r} of strings or of arrays of strings")


def _first_text(lines: "RDD[tuple[int, str]]") -> str:
    """The non-blank line with the lowest number, which need not be in the first partition."""
    non_blank = lines.filter(lambda line: bool(line[1].strip()))
    firsts = non_blank.mapPartitions(lambda partition: islice(partition, 1)).takeOrdered(1)
    return firsts[0][1] if firsts else ""


def _split(line: str, number: int, tabs_first: bool) -> tuple[str, str]:
    """The first two columns, found as the command finds them."""
    if not line.strip():
        return "", ""
    bars = [f" {_BARS} ", _BARS]
    for separator in ["\t", *bars] if tabs_first else [*bars, "\t"]:
        source, found, rest = line.partition(separator)
        if found:
            return source, rest.partition("\t" if separator == "\t" else bars[0])[0]
    raise ValueError(
        f"line {number} has no separator between its two sides; "
        "write `source ||| target`, part the sides with a tab, or give two paths"
    )
