"""Prints how well `project` carries labels and markup, with no text but the set's own.

Example: python eval/labels.py DATA --encoder minilm --simalign FOLDER
"""

import gzip
import json
import re
import statistics
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

from common import ROOT, Command, Rulealign, argument_parser, print_table, run, write_lines

LABELLED = ["ar", "de", "tr", "zh", "id"]
MARKED_UP = ["de", "ja"]
STREAMED_PAIRS = 40_000
# The constants of the projection were set on the odd sentences alone.
HALVES = {"all": slice(None), "even": slice(1, None, 2), "odd": slice(0, None, 2)}


def blocks(path: Path) -> list[str]:
    return [f"{block}\n" for block in path.read_text(encoding="utf-8").strip("\n").split("\n\n")]


def sentences(path: Path) -> list[str]:
    return [" ".join(row.split("\t")[0] for row in block.splitlines()) for block in blocks(path)]


def score(program: Rulealign, gold: list[str], found: list[str], flags: Command) -> float:
    files = [
        write_lines(program.scratch / name, lines) for name, lines in [("a", gold), ("b", found)]
    ]
    figures: dict[str, float] = json.loads(program.run("eval", *files, "--json", *flags).stdout)
    return 100 * figures["f1"]


def span_f1(program: Rulealign, data: Path, code: str, half: slice, flags: Command) -> float:
    gold, found = data / f"labels/{code}.conll", program.scratch / "found"
    target = write_lines(program.scratch / "target", sentences(gold))
    source = data / "labels/en.conll"
    program.run(
        "project", source, target, "--labels", "bio", "--pair", f"en-{code}", "-o", found, *flags
    )
    return score(program, blocks(gold)[half], blocks(found)[half], [])


def simalign_f1(program: Rulealign, data: Path, code: str, half: slice, kept: Path) -> float:
    """By the best of its ways of matching."""
    folder = kept / f"labels.en-{code}"
    if not folder.is_dir():
        sides = (sentences(data / f"labels/{language}.conll") for language in ("en", code))
        pairs = write_lines(program.scratch / "pairs", map("\t".join, zip(*sides, strict=True)))
        run([sys.executable, ROOT / "eval/run_simalign.py", pairs, folder], program.threads)
    return max(span_f1(program, data, code, half, ["--links", links]) for links in folder.iterdir())


def markup_files(data: Path, code: str, folder: Path) -> tuple[list[Path], tuple[str, ...]]:
    """Files of the sources and of the translations without their tags, and the gold."""
    with gzip.open(data / f"markup/en-{code}.tsv.gz", "rt", encoding="utf-8") as file:
        sources, gold = zip(*(line.rstrip("\n").split("\t") for line in file), strict=True)
    source = write_lines(folder / "source", sources)
    target = write_lines(folder / "target", (re.sub("<[^>]*>", "", line) for line in gold))
    return [source, target], gold


def exact_elements(program: Rulealign, data: Path, code: str, half: slice, flags: Command) -> float:
    """Every element comes out once, so this is precision and recall alike."""
    files, gold = markup_files(data, code, program.scratch)
    arguments: Command = [*files, "--labels", "markup", "--pair", f"en-{code}", *flags]
    found = program.run("project", *arguments).stdout.split("\n")[:-1]
    for line in found:
        ElementTree.fromstring(f"<line>{line}</line>")
    scoring = ["--labels", "markup", "--ignore-punctuation"]
    return score(program, list(gold[half]), found[half], scoring)


def streaming(program: Rulealign, data: Path) -> list[list[str]]:
    """`project` beside `align` with a saved model. Lines without tags would need no links."""
    with gzip.open(data / "markup/en-de.tsv.gz", "rt", encoding="utf-8") as file:
        pairs = [line.rstrip("\n").split("\t") for line in file if line.count("<") > 1]
    pairs *= -(-STREAMED_PAIRS // len(pairs))
    marked = write_lines(program.scratch / "marked", (source for source, _ in pairs))
    source, target = (
        write_lines(
            program.scratch / f"side{n}", (re.sub("<[^>]*>", "", pair[n]) for pair in pairs)
        )
        for n in (0, 1)
    )
    model = program.scratch / "model"
    program.run("train", source, target, "--tokenize", "--pair", "en-de", "-o", model)
    commands: dict[str, Command] = {
        "align": [source, target, "--tokenize"],
        "project": [marked, target, "--labels", "markup"],
    }
    seconds = {
        name: min(program.run(name, *arguments, "--model", model).wall_seconds for _ in range(3))
        for name, arguments in commands.items()
    }
    return [
        [name, f"{len(pairs) / taken:.0f}", f"{seconds['align'] / taken:.2f}"]
        for name, taken in seconds.items()
    ]


def row(name: str, figures: list[float]) -> list[str]:
    return [name, *(f"{figure:.1f}" for figure in [*figures, statistics.mean(figures)])]


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--encoder", metavar="NAME", help="also measure with this encoder")
    parser.add_argument("--half", choices=HALVES, default="all", help="the sentences to score")
    parser.add_argument(
        "--simalign",
        type=Path,
        metavar="FOLDER",
        help="also use SimAlign's links, and keep them here for the next time",
    )
    parser.add_argument("--speed", action="store_true", help="time it beside `align` instead")
    options = parser.parse_args()
    data, half = options.data, HALVES[options.half]
    settings: dict[str, Command] = {"default": []}
    if options.encoder:
        settings[f"--encoder {options.encoder}"] = ["--encoder", options.encoder]

    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        if options.speed:
            print_table(["", "Pairs a second", "Ratio"], streaming(program, data))
            return
        spans, elements = (
            [
                row(name, [measure(program, data, code, half, flags) for code in codes])
                for name, flags in settings.items()
            ]
            for measure, codes in [(span_f1, LABELLED), (exact_elements, MARKED_UP)]
        )
        if kept := options.simalign:
            peer = [simalign_f1(program, data, code, half, kept) for code in LABELLED]
            spans.append(row("SimAlign's links", peer))
    print_table(["Span F1", *LABELLED, "mean"], spans)
    print()
    print_table(["Exact elements", *MARKED_UP, "mean"], elements)


if __name__ == "__main__":
    main()
