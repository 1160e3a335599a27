"""Checks `rulealign.spark` against the command, on a local cluster of two executor processes.

Needs Java 17 or later, and `pip install '.[spark]'`. Everything listens on 127.0.0.1 alone.
"""

import argparse
import bz2
import gzip
import json
import lzma
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any

import pyspark
from pyspark import TaskContext
from pyspark.sql import DataFrame, Row, SparkSession, functions

import rulealign
import rulealign.spark
from common import ROOT, positive, write_lines

LOOPBACK = "127.0.0.1"
PARTITIONS = 4
MAX_SPLIT_BYTES = "mapreduce.input.fileinputformat.split.maxsize"
COMMAND_SECONDS = 1800
# Lines that could shift those after them.
ODD_LINES = ["", "a side alone ||| ", "a\rcarriage return ||| inside", "long " * 1100 + "||| x"]
OVERLAY = "content:\n  reordering: false\n"


def start_cluster(scratch: Path) -> SparkSession:
    os.environ.update(
        SPARK_HOME=pyspark.__path__[0],
        SPARK_SCALA_VERSION="2.13",
        SPARK_LOCAL_IP=LOOPBACK,
        SPARK_LOCAL_HOSTNAME=LOOPBACK,
        SPARK_LOCAL_DIRS=str(scratch / "local"),
        PYSPARK_PYTHON=sys.executable,
    )
    builder = SparkSession.Builder().master("local-cluster[2,1,1024]")
    for key, value in {
        "spark.driver.host": LOOPBACK,
        "spark.driver.bindAddress": LOOPBACK,
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        "spark.master.rest.enabled": "false",
        "spark.scheduler.minRegisteredResourcesRatio": "1",
        "spark.scheduler.maxRegisteredResourcesWaitingTime": "300s",
        "spark.sql.shuffle.partitions": str(PARTITIONS),
        "spark.sql.warehouse.dir": str(scratch / "warehouse"),
        "spark.log.level": "FATAL",
        # As on Amazon EMR. Files are then listed in a random order.
        "spark.hadoop.mapreduce.input.fileinputformat.list-status.num-threads": "10",
        # The executors can neither download an encoder nor find one.
        "spark.executorEnv.HF_HUB_OFFLINE": "1",
        "spark.executorEnv.HF_HUB_CACHE": str(scratch / "empty"),
    }.items():
        builder = builder.config(key, value)
    return builder.getOrCreate()


def command(*arguments: str | Path) -> list[str]:
    words = [sys.executable, "-m", "rulealign", *map(str, arguments)]
    return subprocess.check_output(words, timeout=COMMAND_SECONDS).decode().split("\n")[:-1]


def check(claim: str, holds: bool) -> None:
    print(f"{'ok' if holds else 'FAILED'}: {claim}", flush=True)
    if not holds:
        sys.exit(1)


def by_line(aligned: DataFrame) -> list[str]:
    rows = sorted(aligned.select("line", "links").collect())
    if [row.line for row in rows] != list(range(1, len(rows) + 1)):
        check("each line id is there once", False)
    return [row.links for row in rows]


def failing_once(log: Path) -> Callable[[Iterable[Row]], Iterator[Row]]:
    """Passes rows on, but the first attempt at partition 1 fails after one. Logs each attempt."""

    def passed_on(rows: Iterable[Row]) -> Iterator[Row]:
        task = TaskContext.get()
        assert task is not None
        partition, attempt = task.partitionId(), task.attemptNumber()
        # Each executor has one parent for its Python workers.
        (log / f"{partition}-{attempt}").write_text(str(os.getppid()))
        for row in rows:
            yield row
            if (partition, attempt) == (1, 0):
                raise RuntimeError("a failure on purpose")

    return passed_on


def check_other_columns(spark: SparkSession, aligner: rulealign.Aligner, scratch: Path) -> None:
    # Python has no year 0, and would take the second for a time in its own zone.
    times = ["0001-01-01 00:00:00+05:00", "2021-10-31 01:30:00Z"]
    rows = spark.createDataFrame([("a", "b", time) for time in times], ["text.a", "text.b", "at"])
    rows = rows.withColumn("at", functions.col("at").cast("timestamp"))
    aligned = rulealign.spark.align(rows, aligner, source="text.a", target="text.b", output="a.b")
    before, after = (
        frame.select(functions.unix_micros("at"), functions.isnull(f"`{frame.columns[-1]}`"))
        for frame in (rows, aligned)
    )
    is_unchanged = before.collect() == after.collect()
    check("other columns stay as they were, and names may have dots", is_unchanged)

    names = ["a,b.txt", "part[1].txt", "{x} 100%.txt"]
    (scratch / "odd").mkdir()
    files = [write_lines(scratch / "odd" / name, [f"{name} ||| x"]) for name in names]
    found = [
        [row.source for row in rulealign.spark.read_pairs(spark, path).orderBy("line").collect()]
        for path in [*files, scratch / "odd", scratch / "odd/[ap]*"]
    ]
    check("any file name is read", found == [*([name] for name in names), names, names[:2]])


def check_shards(spark: SparkSession, scratch: Path) -> None:
    def read(*globs: str) -> list[tuple[int, str, str]]:
        pairs = rulealign.spark.read_pairs(spark, *(folder / glob for glob in globs))
        return sorted((row.line, row.source, row.target) for row in pairs.collect())

    folder = scratch / "shards"
    folder.mkdir()
    numbers = range(1, 41)
    # The sides are sharded differently, and one shard is empty.
    for side, size in [("s", 2), ("t", 5)]:
        for start in range(0, len(numbers) + 1, size):
            shard = numbers[start : start + size]
            write_lines(folder / f"{start:02}.{side}", (f"{side}{n}" for n in shard))
    expected = [(n, f"s{n}", f"t{n}") for n in numbers]
    check(
        "sharded parallel files are paired in the order of their names",
        read("*.s", "*.t") == expected,
    )

    # Only the first line shows that tabs part the columns.
    for n in numbers[:20]:
        write_lines(folder / f"{n:02}.tsv", [f"s{n}\tt{n}" + ("\ta ||| b" if n > 1 else "")])
    check(
        "a sharded corpus is numbered and split by its first line", read("*.tsv") == expected[:20]
    )

    context: Any = spark.sparkContext
    settings = context._jsc.hadoopConfiguration()
    settings.set(MAX_SPLIT_BYTES, "7")
    check("files of several partitions keep their order", read("*.s", "*.t") == expected)
    settings.unset(MAX_SPLIT_BYTES)


def check_unreadable_files(spark: SparkSession, scratch: Path) -> None:
    def read(name: str, content: bytes, **options: Any) -> str:
        """The sources, or else the error."""
        (scratch / name).write_bytes(content)
        try:
            pairs = rulealign.spark.read_pairs(spark, scratch / name, **options)
        except ValueError as error:
            return str(error)
        return " ".join(row.source for row in sorted(pairs.collect()))

    text = "tea ||| Tee\ncafé ||| Kaffee\n"
    # One frame with one block that is stored as it is.
    zstd = b"\x28\xb5\x2f\xfd\x20\x08\x41\x00\x00a ||| b\n"
    for name, content, phrase in [
        ("a.xz", lzma.compress(text.encode()), "a.xz is an xz archive"),
        ("a.zst", zstd, "a.zst holds zstd"),
        ("zstd.txt", zstd, "zstd.txt is a zstd archive"),
        ("gzip.txt", gzip.compress(text.encode()), "end its name with .gz"),
        ("marked.txt", text.encode("utf-16"), "marked.txt is in UTF-16"),
        ("unmarked.txt", "a ||| b\n".encode("utf-16-be"), "unmarked.txt is in UTF-16"),
        ("mac.txt", text.replace("\n", "\r").encode(), "mac.txt ends its lines with carriage"),
        ("old, [1].txt", text.encode("latin1"), "old, [1].txt:2: this line is not in UTF-8"),
        ("old.gz", gzip.compress(text.encode("latin1")), "old.gz:2: this line is not in UTF-8"),
    ]:
        check(f"{name} is refused with its cause", phrase in read(name, content))
    found = [
        read("a.bz2", bz2.compress(text.encode("utf-8-sig"))),
        read("stray.txt", text.encode("latin1"), errors="replace"),
        read("valid.txt", text.replace("é", "\ufffd").encode()),
    ]
    check("what can be read is read", found == ["tea café", "tea caf\ufffd", "tea caf\ufffd"])


def check_collation(pairs: DataFrame, aligner: rulealign.Aligner, expected: list[str]) -> None:
    source, target = (functions.collate(side, "UTF8_LCASE") for side in ("source", "target"))
    collated = pairs.select("line", source.alias("source"), target.alias("target"))
    found = by_line(rulealign.spark.align(collated, aligner))
    models = [rulealign.spark.train(rows, fraction=0.5).to_bytes() for rows in (pairs, collated)]
    check(
        "a collation changes neither links nor model", found == expected and len(set(models)) == 1
    )


def run_checks(spark: SparkSession, lines: list[str], scratch: Path, encoder: str | None) -> None:
    corpus, model_file = write_lines(scratch / "corpus.txt", lines), scratch / "model"
    (scratch / "the parts").mkdir()
    size = -(-len(lines) // PARTITIONS)
    for part in range(PARTITIONS):
        write_lines(scratch / f"the parts/{part}.txt", lines[part * size : (part + 1) * size])
    pairs = rulealign.spark.read_pairs(spark, scratch / "the parts")

    command("train", corpus, "-o", model_file)
    whole = rulealign.spark.train(pairs).to_bytes()
    check("training on every row gives the command's model", whole == model_file.read_bytes())
    model = rulealign.spark.train(pairs, fraction=0.5)
    shuffled = rulealign.spark.train(pairs.repartition(3), fraction=0.5)
    check("a sample ignores the partitions", model.to_bytes() == shuffled.to_bytes() != whole)

    model.save(model_file)
    (scratch / "driver").mkdir()
    overlay = write_lines(scratch / "driver/overlay.yaml", [OVERLAY])
    entry = "\t".join(side.split()[0] for side in lines[0].split(" ||| ")[:2])
    dictionary = write_lines(scratch / "driver/dictionary.tsv", [entry])
    flags = ["--model", model_file, "--rules", overlay, "--dictionary", dictionary]
    flags += ["--encoder", encoder] if encoder else []
    expected = command("align", corpus, *map(str, flags))
    expected_json = command("align", corpus, "--format", "jsonl", *map(str, flags))
    aligner = rulealign.Aligner(model, rules=overlay, dictionary=dictionary, encoder=encoder)
    shutil.rmtree(scratch / "driver")

    aligned = rulealign.spark.align(pairs, aligner)
    rulealign.spark.write_links(aligned, scratch / "links")
    written = "".join(part.read_text() for part in sorted(scratch.glob("links/part-*")))
    check(
        f"{len(lines)} lines of text get the command's links", written.split("\n")[:-1] == expected
    )

    sides = [(line.split(" ||| ") + [""])[:2] for line in lines]
    files = [write_lines(scratch / f"side{n}", (pair[n] for pair in sides)) for n in (0, 1)]
    parallel = rulealign.spark.read_pairs(spark, files[0], files[1])
    tokens = functions.array_remove(functions.split("source", "[ \t]"), "").alias("tokens")
    found = by_line(
        rulealign.spark.align(
            parallel.select("target", tokens, "line"), aligner, source="tokens", format="jsonl"
        )
    )
    records = [[json.loads(line)["links"] for line in each] for each in (found, expected_json)]
    check("parallel files and token arrays get the command's provenance", records[0] == records[1])

    check_other_columns(spark, aligner, scratch)
    check_shards(spark, scratch)
    check_unreadable_files(spark, scratch)
    check_collation(pairs, aligner, expected)
    check("the aligner was sent once", len(spark.sparkContext.listFiles) == 1)

    (scratch / "attempts").mkdir()
    flaky = aligned.rdd.mapPartitions(failing_once(scratch / "attempts"))
    retried = by_line(spark.createDataFrame(flaky, aligned.schema))
    attempts = {path.name: path.read_text() for path in (scratch / "attempts").iterdir()}
    check("a task failed once and was retried", "1-1" in attempts and "1-2" not in attempts)
    check("two executor processes took part", len(set(attempts.values())) == 2)
    check("the links are the command's after the retry", retried == expected)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "corpus", type=Path, nargs="?", help="`source ||| target` (default: the demo's sample)"
    )
    parser.add_argument("--pairs", type=positive, default=2000, help="how many lines to take")
    parser.add_argument("--encoder", metavar="NAME", help="align with this encoder")
    arguments = parser.parse_args()
    path = arguments.corpus or ROOT / "eval/sample/en-ar.tsv"
    with path.open(encoding="utf-8", newline="\n") as file:
        head = islice(file, arguments.pairs)
        lines = [" ||| ".join(line.rstrip("\r\n").split("\t")[:2]) for line in head]
    lines[1:1] = ODD_LINES
    with tempfile.TemporaryDirectory() as scratch, start_cluster(Path(scratch)) as spark:
        run_checks(spark, lines, Path(scratch), arguments.encoder)


if __name__ == "__main__":
    main()
