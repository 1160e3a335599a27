"""Aligns tab-separated pairs with SimAlign as it comes: multilingual BERT after layer 8.

It writes FOLDER/METHOD for each way of matching, and prints the seconds that aligning took, without
the loading of the model.

Example: python eval/run_simalign.py pairs.tsv FOLDER
"""

import argparse
import time
from pathlib import Path

from simalign import SentenceAligner

from common import write_lines


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pairs", type=Path)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--fastest", action="store_true", help="match by argmax alone")
    options = parser.parse_args()
    rows = options.pairs.read_text(encoding="utf-8").rstrip("\n").split("\n")
    pairs = [
        [[word for word in side.split(" ") if word] for side in row.split("\t")[:2]] for row in rows
    ]

    # `bert` is this model under its old name.
    aligner = SentenceAligner(
        model="google-bert/bert-base-multilingual-cased",
        matching_methods="a" if options.fastest else "mai",
    )
    start = time.perf_counter()
    aligned = [aligner.get_word_aligns(*pair) for pair in pairs]
    print(time.perf_counter() - start)

    options.folder.mkdir(parents=True, exist_ok=True)
    for method in aligned[0]:
        lines = (" ".join(f"{i}-{j}" for i, j in links[method]) for links in aligned)
        write_lines(options.folder / method, lines)


if __name__ == "__main__":
    main()
