"""Runs the aligners that rulealign is compared with."""

import importlib.util
import re
import shutil
import sys
import sysconfig
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import islice, product
from pathlib import Path

from common import Command, DataSet, Rulealign, Run, run, write_lines

Links = set[tuple[int, int]]
Stemmer = Callable[[str], str]

INSTALL = "run `pip install -r eval/requirements.txt`"

# Vowel marks and tatweel go, and the forms of alef become one.
ARABIC_FOLDS = dict.fromkeys([*range(0x64B, 0x653), 0x640, 0x670], "") | dict.fromkeys(
    map(ord, "أإآٱ"), "\N{ARABIC LETTER ALEF}"
)
ARABIC_PROCLITICS = re.compile("^[وف]?(?:[بك]?ال|لل|[بل])?(?=...)")


def arabic_stem(word: str) -> str:
    return ARABIC_PROCLITICS.sub("", word.translate(ARABIC_FOLDS))[:4] or word


def stemmers(pair: str) -> tuple[Stemmer, Stemmer]:
    if pair == "en-ar":
        return (lambda word: word[:5]), arabic_stem
    return (lambda word: word[:4]), (lambda word: word[:4])


def prepare(lines: Iterable[str], path: Path, stems: tuple[Stemmer, Stemmer] = (str, str)) -> Path:
    """Writes the corpus lower-cased, as the peers do best on it.

    An empty side breaks both peers, and they part tokens at more kinds of space than the gold
    does. So each of these gets a placeholder, which keeps every line and token in its place.
    """

    def side(text: str, stem: Stemmer) -> str:
        tokens = re.sub(r"[^\S ]|\|\|\|", "_", text.lower()).split()
        return " ".join(map(stem, tokens)) or "_"

    pairs = (line.partition("|||")[::2] for line in lines)
    return write_lines(path, (" ||| ".join(map(side, pair, stems)) for pair in pairs))


def grow(forward: Links, reverse: Links, final_and: bool) -> Links:
    """grow-diag, or grow-diag-final-and, in the variant of fast_align's atools."""
    links = forward & reverse
    sources, targets = {i for i, _ in links}, {j for _, j in links}

    def accept(i: int, j: int) -> None:
        links.add((i, j))
        sources.add(i)
        targets.add(j)

    size = -1
    while size != len(links):
        size = len(links)
        for i, j in sorted((forward | reverse) - links):
            around = product((i - 1, i, i + 1), (j - 1, j, j + 1))
            if (i not in sources or j not in targets) and not links.isdisjoint(around):
                accept(i, j)
    if final_and:
        for i, j in sorted(forward) + sorted(reverse):
            if i not in sources and j not in targets:
                accept(i, j)
    return links


COMBINATIONS: dict[str, Callable[[Links, Links], Links]] = {
    "forward": lambda forward, _: forward,
    "reverse": lambda _, reverse: reverse,
    "intersect": lambda forward, reverse: forward & reverse,
    "grow-diag": lambda forward, reverse: grow(forward, reverse, final_and=False),
    "grow-diag-final-and": lambda forward, reverse: grow(forward, reverse, final_and=True),
}


def read_links(path: Path, count: int) -> list[Links]:
    with path.open(encoding="utf-8") as file:
        written = (re.findall(r"(\d+)-(\d+)", line) for line in islice(file, count))
        return [{(int(i), int(j)) for i, j in line} for line in written]


def require_packages(with_eflomal: bool) -> None:
    """Stops before any long run if a peer is missing."""
    if importlib.util.find_spec("systran_align") is None:
        sys.exit(f"error: systran-align is not installed; {INSTALL}")
    if with_eflomal:
        eflomal_program()


def eflomal_program() -> str:
    beside_python = shutil.which("eflomal-align", path=sysconfig.get_path("scripts"))
    program = beside_python or shutil.which("eflomal-align")
    return program or sys.exit(f"error: eflomal is not installed; {INSTALL}")


@dataclass(frozen=True)
class Peers:
    """The peers on one data set. rulealign only scores their links."""

    scorer: Rulealign
    data_set: DataSet

    def _gold_rows(self) -> int:
        with self.data_set.gold().open("rb") as file:
            return sum(1 for line in file if line.strip())

    def _aer(self, lines: Iterable[str]) -> float:
        links = write_lines(self.scorer.scratch / "peer.links", lines)
        return self.scorer.score(self.data_set, links)["aer"]

    def fast_align(self, corpus: Path) -> tuple[Run, float]:
        """The cost of training both directions, and the AER of the package's own combination."""
        scratch, threads = self.scorer.scratch, self.scorer.threads
        script: Command = [sys.executable, Path(__file__).with_name("run_fast_align.py")]
        tables = [scratch / "forward.table", scratch / "reverse.table"]
        training = run([*script, "train", corpus, *tables], threads)
        with corpus.open(encoding="utf-8", newline="\n") as file:
            first_lines = (line.rstrip("\n") for line in islice(file, self._gold_rows()))
            gold_pairs = write_lines(scratch / "peer.pairs", first_lines)
        decoding = run([*script, "align", gold_pairs, *tables], threads)
        return training, self._aer(decoding.stdout.splitlines())

    def eflomal(self, corpus: Path) -> tuple[Run, float]:
        """The cost of both directions, and the AER of the best way to combine them."""
        forward, reverse = (self.scorer.scratch / name for name in ("forward", "reverse"))
        options: Command = ["-i", corpus, "-f", forward, "-r", reverse, "--overwrite"]
        cost = run([eflomal_program(), *options], self.scorer.threads)
        directions = [read_links(path, self._gold_rows()) for path in (forward, reverse)]
        return cost, min(
            self._aer(" ".join(f"{i}-{j}" for i, j in links) for links in map(combine, *directions))
            for combine in COMBINATIONS.values()
        )
