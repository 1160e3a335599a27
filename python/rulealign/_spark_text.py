"""Text files on Spark, as numbered lines."""

import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import unquote

from py4j.protocol import Py4JJavaError
from pyspark import RDD
from pyspark.sql import SparkSession, functions

from rulealign._arguments import FilePath

_REPLACEMENT = "\ufffd"
_UNPACK = "unpack it, or pack it with gzip"
# How a file starts if Hadoop did not unpack it, what it is, and what to do.
_SIGNATURES = [
    (b"\xfd7zXZ\0", "an xz archive", _UNPACK),
    (b"\x28\xb5\x2f\xfd", "a zstd archive", _UNPACK),
    (b"\x50\x2a\x4d\x18", "a zstd archive", _UNPACK),
    (b"\x04\x22\x4d\x18", "an LZ4 archive", _UNPACK),
    (b"PK\x03\x04", "a zip archive or a workbook", _UNPACK),
    (b"\x1f\x8b", "a gzip archive", "unpack it, or end its name with .gz"),
    (b"BZh91AY&SY", "a bzip2 archive", "unpack it, or end its name with .bz2"),
    (b"PAR1\x15", "in Parquet", "read it with `spark.read.parquet`"),
]
# UTF-16 and UTF-32 show in a byte-order mark, or in the zero beside each space and line end.
_WIDE = re.compile(r"\A\ufffd\ufffd.*\x00|[ \n]\x00|\x00[ \n]")


@dataclass
class _Survey:
    """What one pass over a partition finds."""

    count: int = 0
    first_lines: list[str] = field(default_factory=list)
    has_replacement: bool = False


def numbered_lines(spark: SparkSession, path: FilePath, *, strict: bool) -> "RDD[tuple[int, str]]":
    """Each line with its number from 1. Only if not `strict` may bytes be other than UTF-8."""
    files = _files(spark, path)
    try:
        records: RDD[tuple[int, str]] = spark.sparkContext.newAPIHadoopFile(
            ",".join(map(_literal, files)),
            "org.apache.hadoop.mapreduce.lib.input.TextInputFormat",
            "org.apache.hadoop.io.LongWritable",
            "org.apache.hadoop.io.Text",
            # By default a lone carriage return would end a line too, and shift all those after it.
            conf={"textinputformat.record.delimiter": "\n"},
        )
        lines = records.values()
        surveys = lines.mapPartitions(_survey).collect()
    except Py4JJavaError as error:
        if "native zStandard library" not in str(error):
            raise
        cause = f"{path} holds zstd, for which this Hadoop has no library"
        raise ValueError(f"{cause}; {_UNPACK}") from None

    first_numbers = {}
    next_number = 1
    suspects = []
    for file, indices in _partitions_by_file(records).items():
        _check_start(file, [line for index in indices for line in surveys[index].first_lines])
        if any(surveys[index].has_replacement for index in indices):
            suspects.append(file)
        for index in indices:
            first_numbers[index] = next_number
            next_number += surveys[index].count
    if strict and suspects:
        _check_utf8(spark, suspects)

    def numbered(index: int, partition: Iterable[str]) -> Iterator[tuple[int, str]]:
        return enumerate((line.rstrip("\r") for line in partition), first_numbers[index])

    return lines.mapPartitionsWithIndex(numbered)


def _files(spark: SparkSession, path: FilePath) -> list[str]:
    name = os.fspath(path)
    is_literal = _literal(name) != name and _exists(spark, name)
    found = spark.read.text(_literal(name) if is_literal else name).inputFiles()
    if not found:
        raise ValueError(f"there is no text in {path}")
    return sorted(map(unquote, found))


def _literal(path: str) -> str:
    """A glob for just this path. Hadoop parts a list at commas, but not within braces."""
    return re.sub(r"[\\*?\[\]{}]", r"\\\g<0>", path).replace(",", "{\\,}")


def _exists(spark: SparkSession, path: str) -> bool:
    context: Any = spark.sparkContext
    place = context._jvm.org.apache.hadoop.fs.Path(path)
    return bool(place.getFileSystem(context._jsc.hadoopConfiguration()).exists(place))


def _partitions_by_file(records: Any) -> dict[str, list[int]]:
    """The partition indices of a Hadoop RDD, sorted by the file and byte offset that each reads.

    The indices follow Hadoop's file listing, whose order is random if it uses several threads.
    """
    starts = []
    for partition in records._jrdd.partitions():
        split = partition.serializableHadoopSplit().value()
        starts.append((split.getPath().toString(), split.getStart(), partition.index()))
    by_file: dict[str, list[int]] = {}
    for file, _, index in sorted(starts):
        by_file.setdefault(file, []).append(index)
    return by_file


def _survey(lines: Iterable[str]) -> Iterator[_Survey]:
    survey = _Survey()
    for line in lines:
        survey.count += 1
        if survey.count <= 2:
            survey.first_lines.append(line[:2000])
        if _REPLACEMENT in line:
            survey.has_replacement = True
    yield survey


def _check_start(file: str, first_lines: list[str]) -> None:
    """Refuses a file that is not lines of text. Hadoop has already decoded these as UTF-8."""
    start = "\n".join(first_lines[:2])
    for signature, kind, remedy in _SIGNATURES:
        if start.startswith(signature.decode(errors="replace")):
            raise ValueError(f"{file} is {kind}, which Spark does not read as text; {remedy}")
    if _WIDE.search(start):
        raise ValueError(f"{file} is in UTF-16 or UTF-32, or is not text; convert it to UTF-8")
    if len(first_lines) == 1 and start.count("\r") > 1 and "\r" in start.rstrip("\r"):
        raise ValueError(f"{file} ends its lines with carriage returns; convert them to line feeds")


def _check_utf8(spark: SparkSession, files: list[str]) -> None:
    """Hadoop gives U+FFFD for a bad byte, and text may hold it too. Spark SQL sees the bytes."""
    is_valid = functions.is_valid_utf8("value")
    rows = spark.read.text([_literal(file) for file in files], lineSep="\n")
    found = rows.where(~is_valid).select("_metadata.file_path").first()
    if found is None:
        return
    file = unquote(found[0])
    marks = spark.read.text(_literal(file), lineSep="\n").select(is_valid).rdd.zipWithIndex()
    index = marks.filter(lambda marked: not marked[0][0]).first()[1]
    raise ValueError(
        f"{file}:{index + 1}: this line is not in UTF-8; convert the file's encoding, as with "
        '`iconv`, or give errors="replace" if only stray bytes are wrong'
    )
