"""Checks `rulealign phrases` against NLTK's phrase extraction, on gold links.

It fails unless the two have the same phrase pairs, counts and phrase probabilities.

Example: python eval/phrases_vs_nltk.py DATA --sets en-fr en-es
"""

import math
import re
import sys
import tempfile
from collections import Counter
from pathlib import Path

from nltk.translate.phrase_based import phrase_extraction

from common import Rulealign, argument_parser, find_sets, positive, print_table

PhrasePair = tuple[str, str]
# The count, p(source|target) and p(target|source).
Table = dict[PhrasePair, tuple[float, float, float]]


def nltk_table(rows: list[str], longest: int) -> Table:
    counts: Counter[PhrasePair] = Counter()
    for row in rows:
        source, target, written = row.split("\t")
        links = [(int(i), int(j)) for i, j in re.findall(r"(\d+)-(\d+)", written)]
        # NLTK's own limit cuts a long target phrase short instead of dropping it, which gives pairs
        # that break the links. So it extracts without a limit, and the long pairs go afterwards.
        for *spans, left, right in phrase_extraction(source, target, links, len(row)):
            if all(end - start <= longest for start, end in spans):
                counts[left, right] += 1
    sources: Counter[str] = Counter()
    targets: Counter[str] = Counter()
    for (source, target), count in counts.items():
        sources[source] += count
        targets[target] += count
    return {pair: (n, n / targets[pair[1]], n / sources[pair[0]]) for pair, n in counts.items()}


def rulealign_table(program: Rulealign, links: Path, longest: int) -> Table:
    table: Table = {}
    written = program.run("phrases", links, "--max-phrase-length", str(longest)).stdout
    for line in written.split("\n")[:-1]:
        source, target, scores, _, counts = line.split(" ||| ")[:5]
        inverse, _, direct, _ = map(float, scores.split())
        table[source, target] = (float(counts.split()[2]), inverse, direct)
    return table


def differences(ours: Table, theirs: Table) -> int:
    def agrees(pair: PhrasePair) -> bool:
        figures = zip(ours[pair], theirs[pair], strict=True)
        return all(math.isclose(a, b, rel_tol=1e-5) for a, b in figures)

    shared = ours.keys() & theirs.keys()
    return len(ours.keys() ^ theirs.keys()) + sum(not agrees(pair) for pair in shared)


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--sets", nargs="+", default=["en-ar", "en-es", "en-fr"], metavar="SET")
    parser.add_argument("--head", type=positive, default=200, help="gold pairs (default: 200)")
    parser.add_argument("--max-phrase-length", type=positive, default=7, help="default: 7")
    options = parser.parse_args()

    results = {}
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        for data_set in find_sets(options.data, options.sets):
            sure = program.run("convert", data_set.gold(), "--sure-only", "--format", "tsv").stdout
            # NLTK would part tokens at any kind of space.
            rows = re.sub(r"[^\S \t\n]", "_", sure).split("\n")[:-1][: options.head]
            links = program.scratch / "links.tsv"
            links.write_text("\n".join(rows), encoding="utf-8")
            ours = rulealign_table(program, links, options.max_phrase_length)
            theirs = nltk_table(rows, options.max_phrase_length)
            results[data_set.name] = (len(rows), len(ours), len(theirs), differences(ours, theirs))
    print_table(
        ["Set", "Sentence pairs", "Phrase pairs", "NLTK's", "Differences"],
        ([name, *(f"{figure:,}" for figure in figures)] for name, figures in results.items()),
    )
    if any(figures[-1] for figures in results.values()):
        sys.exit("error: the tables differ")


if __name__ == "__main__":
    main()
