"""Alignment on Apache Spark: train on a sample, then align partition by partition.

It needs the `spark` extra, and rulealign installed on the executors too.
"""

import os
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Any, Literal
from urllib.parse import unquote

from pyspark import RDD
from pyspark.sql import Column, DataFrame, SparkSession, functions

from rulealign import Aligner, Alignment, Model
from rulealign._arguments import FilePath, Sentence

__all__ = ["align", "read_pairs", "train", "write_links"]

_LINE = "line"
_BARS = "|||"
_FORMATS: dict[str, Callable[[Alignment], str]] = {"pharaoh": str, "jsonl": Alignment.to_json}


def read_pairs(
    spark: SparkSession, path: FilePath, target_path: FilePath | None = None
) -> DataFrame:
    """UTF-8 text as the columns `line` (from 1), `source` and `target`.

    A path is a file, a folder or a glob; several files count as one, in the order of their names.
    A line is `source ||| target` or parted by a tab, unless `target_path` holds the targets.
    """
    lines = _numbered_lines(spark, path)
    if target_path is None:
        tabs_first = _BARS not in _first_text(lines)
        rows = lines.map(lambda line: (line[0], *_split(line[1], line[0], tabs_first)))
    else:
        targets = _numbered_lines(spark, target_path)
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
    sides = _column(source), _column(target)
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
    for name in (source, target):
        if dict(pairs.dtypes).get(name) not in ("string", "array<string>"):
            raise ValueError(f"there is no column {name!r} of strings or of arrays of strings")
    written = _FORMATS[format]
    shipped = pairs.sparkSession.sparkContext.broadcast(aligner)

    def align_pair(first: Sentence | None, second: Sentence | None) -> str:
        return written(shipped.value.align(first or "", second or ""))

    # Only its arguments go to Python, which would alter or refuse some values of other columns.
    links = functions.udf(align_pair, useArrow=False)(_column(source), _column(target))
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


def _literal(path: str) -> str:
    """A glob for just this path. Hadoop parts a list at commas, but not within braces."""
    return re.sub(r"[\\*?\[\]{}]", r"\\\g<0>", path).replace(",", "{\\,}")


def _exists(spark: SparkSession, path: str) -> bool:
    context: Any = spark.sparkContext
    place = context._jvm.org.apache.hadoop.fs.Path(path)
    return bool(place.getFileSystem(context._jsc.hadoopConfiguration()).exists(place))


def _numbered_lines(spark: SparkSession, path: FilePath) -> "RDD[tuple[int, str]]":
    name = os.fspath(path)
    is_literal = _literal(name) != name and _exists(spark, name)
    found = spark.read.text(_literal(name) if is_literal else name).inputFiles()
    files = sorted(map(unquote, found))
    if not files:
        raise ValueError(f"there is no text in {path}")
    records: RDD[tuple[int, str]] = spark.sparkContext.newAPIHadoopFile(
        ",".join(map(_literal, files)),
        "org.apache.hadoop.mapreduce.lib.input.TextInputFormat",
        "org.apache.hadoop.io.LongWritable",
        "org.apache.hadoop.io.Text",
        # By default a lone carriage return would end a line too, and shift all those after it.
        conf={"textinputformat.record.delimiter": "\n"},
    )
    lines = records.values()
    counts = lines.mapPartitions(lambda partition: [sum(1 for _ in partition)]).collect()
    first_numbers = {}
    next_number = 1
    for index in _partitions_in_file_order(records):
        first_numbers[index] = next_number
        next_number += counts[index]

    def numbered(index: int, partition: Iterable[str]) -> Iterator[tuple[int, str]]:
        return enumerate((line.rstrip("\r") for line in partition), first_numbers[index])

    return lines.mapPartitionsWithIndex(numbered)


def _partitions_in_file_order(records: Any) -> list[int]:
    """The partition indices of a Hadoop RDD, sorted by the file and byte offset that each reads.

    The indices follow Hadoop's file listing, whose order is random if it uses several threads.
    """
    starts = {}
    for partition in records._jrdd.partitions():
        split = partition.serializableHadoopSplit().value()
        starts[partition.index()] = (split.getPath().toString(), split.getStart())
    return sorted(starts, key=lambda index: starts[index])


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
