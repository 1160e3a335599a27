"""Alignment on Apache Spark: train on a sample, then align partition by partition.

It needs the `spark` extra, and rulealign installed on the executors too.
"""

import os
from collections.abc import Callable, Iterable, Iterator
from itertools import tee
from typing import Any, Literal
from urllib.parse import unquote

from pyspark import RDD, TaskContext
from pyspark.sql import DataFrame, Row, SparkSession, functions
from pyspark.sql.types import StringType, StructField, StructType

from rulealign import Aligner, Alignment, Model
from rulealign._arguments import FilePath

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
        first = lines.values().filter(lambda line: bool(line.strip())).take(1)
        tabs_first = not any(_BARS in line for line in first)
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
    draw = functions.pmod(functions.xxhash64(source, target), functions.lit(steps))
    order = pairs[_LINE] if _LINE in pairs.columns else draw
    sample = pairs.where(draw < fraction * steps).orderBy(order, source, target)
    rows = sample.select(source, target).toLocalIterator(prefetchPartitions=True)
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
    first, second = pairs.columns.index(source), pairs.columns.index(target)
    written = _FORMATS[format]
    shipped = pairs.sparkSession.sparkContext.broadcast(aligner)

    def align_partition(rows: Iterable[Row]) -> Iterator[tuple[object, ...]]:
        kept, read = tee(rows)
        task = TaskContext.get()
        sides = ((row[first] or "", row[second] or "") for row in read)
        alignments = shipped.value.align_iter(sides, threads=task.cpus() if task else 1)
        for row, alignment in zip(kept, alignments, strict=True):
            yield (*row, written(alignment))

    schema = StructType([*pairs.schema.fields, StructField(output, StringType(), nullable=False)])
    aligned = pairs.rdd.mapPartitions(align_partition)
    return pairs.sparkSession.createDataFrame(aligned, schema, verifySchema=False)


def write_links(aligned: DataFrame, folder: FilePath, *, column: str = "links") -> None:
    """Writes text files that, in the order of their names, hold a line for each `line` in turn."""
    # Sorting reads its input twice, which would otherwise align everything twice.
    links = aligned.select(_LINE, column).persist()
    try:
        links.orderBy(_LINE).select(column).write.text(os.fspath(folder))
    finally:
        links.unpersist()


def _numbered_lines(spark: SparkSession, path: FilePath) -> "RDD[tuple[int, str]]":
    files = sorted(unquote(file) for file in spark.read.text(os.fspath(path)).inputFiles())
    if not files:
        raise ValueError(f"there is no text in {path}")
    records: RDD[tuple[int, str]] = spark.sparkContext.newAPIHadoopFile(
        ",".join(files),
        "org.apache.hadoop.mapreduce.lib.input.TextInputFormat",
        "org.apache.hadoop.io.LongWritable",
        "org.apache.hadoop.io.Text",
        # By default a lone carriage return would end a line too, and shift all those after it.
        conf={"textinputformat.record.delimiter": "\n"},
    )
    return records.values().zipWithIndex().map(lambda line: (line[1] + 1, line[0].rstrip("\r")))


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
