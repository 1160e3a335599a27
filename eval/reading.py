"""Prints the time and memory that each reader takes at an ordinary size, and at ten times that.

Example: python eval/reading.py DATA --against OTHER_BINARY
"""

import csv
import json
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from itertools import cycle, islice
from pathlib import Path
from xml.sax.saxutils import escape

from common import Command, Rulealign, argument_parser, find_sets, positive, print_table
from common import write_lines as write

Pairs = Iterator[tuple[str, str]]
RUNS = 3


def xml(path: Path, pairs: Pairs, start: str, unit: str, end: str) -> None:
    units = (unit.format(*map(escape, pair)) for pair in pairs)
    write(path, (line for part in ([start], units, [end]) for line in part))


def comma_separated(path: Path, pairs: Pairs) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(pairs)


def workbook(path: Path, pairs: Pairs) -> None:
    from openpyxl import Workbook

    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    for number, pair in enumerate(pairs):
        # A workbook keeps equal texts once.
        sheet.append([f"{number} {side}" for side in pair])
    book.save(path)


def subtitles(path: Path, pairs: Pairs) -> None:
    def clock(time: int) -> str:
        return f"{time // 3600:02}:{time // 60 % 60:02}:{time % 60:02},000"

    cues = enumerate(source for source, _ in pairs)
    write(path, (f"{n}\n{clock(4 * n)} --> {clock(4 * n + 3)}\n{text}\n" for n, text in cues))


def quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def both(element: str) -> str:
    return element.format("en", "{}") + element.format("fr", "{}")


WRITERS: dict[str, Callable[[Path, Pairs], object]] = {
    "bars": lambda path, pairs: write(path, map(" ||| ".join, pairs)),
    "TSV": lambda path, pairs: write(path, map("\t".join, pairs)),
    "CSV": comma_separated,
    "TMX": lambda path, pairs: xml(
        path,
        pairs,
        "<tmx><body>",
        "<tu>" + both('<tuv xml:lang="{}"><seg>{}</seg></tuv>') + "</tu>",
        "</body></tmx>",
    ),
    "XLIFF": lambda path, pairs: xml(
        path,
        pairs,
        '<xliff srcLang="en" trgLang="fr">',
        "<unit><segment><source>{}</source><target>{}</target></segment></unit>",
        "</xliff>",
    ),
    "PO": lambda path, pairs: write(
        path, (f"msgid {quoted(a)}\nmsgstr {quoted(b)}\n" for a, b in pairs)
    ),
    "JSONL": lambda path, pairs: write(
        path, (f'{{"translation": {{"en": {quoted(a)}, "fr": {quoted(b)}}}}}' for a, b in pairs)
    ),
    "XLSX": workbook,
    "TBX": lambda path, pairs: xml(
        path,
        ((max(a.split(), key=len), max(b.split(), key=len)) for a, b in pairs),
        "<tbx>",
        "<conceptEntry>"
        + both('<langSec xml:lang="{}"><term>{}</term></langSec>')
        + "</conceptEntry>",
        "</tbx>",
    ),
    "SRT": subtitles,
}
OLDER = ["bars", "TSV", "CSV", "TMX"]


def arguments(name: str, path: Path, count: int) -> Command:
    """A command that does little besides reading."""
    small = write(path.with_name("small"), ["one ||| un"])
    if name == "TBX":
        return ["align", small, "--pair", "en-fr", "--no-starter", "--dictionary", path]
    if name == "SRT":
        flags = ["--pair", "en-fr", "--method", "brown", "--format", "beads"]
        return ["sentences", path, small, *flags, "-o", "/dev/null"]
    links = write(path.with_name("links"), [""] * count)
    return ["convert", links, "--corpus", path, "-o", "/dev/null"]


def cost(program: Rulealign, command: Command) -> list[str]:
    runs = [program.run(*command) for _ in range(RUNS)]
    seconds = min(run.cpu_seconds for run in runs)
    return [f"{seconds:.2f}", f"{min(run.peak_megabytes for run in runs):.0f}"]


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--pairs", type=positive, default=20_000, help="the ordinary size")
    parser.add_argument("--against", type=Path, help="another build, for the formats that it has")
    parser.add_argument("--write", nargs=2, metavar=("FORMAT", "FILE"), help="only write a file")
    options, rows = parser.parse_args(), []
    if options.write:
        (data,) = find_sets(options.data, ["en-fr"])
        sides = (line.partition(" ||| ")[::2] for line in data.lines())
        WRITERS[options.write[0]](Path(options.write[1]), islice(cycle(sides), options.pairs))
        return
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        path = program.scratch / "file"
        for name in WRITERS:
            row = [name]
            for count in (options.pairs, 10 * options.pairs):
                # In a process of its own, since a child's peak memory starts from its parent's.
                flags = ["--pairs", str(count), "--write", name, str(path)]
                subprocess.run([sys.executable, __file__, options.data, *flags], check=True)
                command = arguments(name, path, count)
                row += cost(program, command)
            if options.against and name in OLDER:
                other = Rulealign(options.against, options.threads, program.scratch)
                rows.append([*row, cost(other, command)[0]])
            else:
                rows.append([*row, ""])
    print_table(["Format", "CPU s", "MB", "At ten times, s", "MB", "Other build, s"], rows)


if __name__ == "__main__":
    main()
