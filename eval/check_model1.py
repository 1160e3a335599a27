"""Checks that Model 1 has the same translation table and links as NLTK's.

Example: python eval/check_model1.py DATA --set en-es
"""

import math
import sys
import tempfile
from itertools import islice
from pathlib import Path

from nltk.translate import AlignedSent, IBMModel1

from common import DataSet, Rulealign, argument_parser, find_sets, positive, write_lines

TOLERANCE = 1e-5


def sample(data_set: DataSet, pairs: int) -> list[AlignedSent]:
    """Pairs with words replaced by numbers, so that no folding of spelling can matter.

    A target word is kept once a sentence: NLTK shares one count among all its repetitions.
    """
    numbers: dict[str, str] = {}
    sentences = []
    for line in islice(data_set.lines(), pairs):
        source, target = (
            [numbers.setdefault(word, str(len(numbers))) for word in side.lower().split()]
            for side in line.split(" ||| ")[:2]
        )
        if source and target:
            sentences.append(AlignedSent(list(dict.fromkeys(target)), source))
    return sentences


def table_difference(model: IBMModel1, sentences: list[AlignedSent], table: Path) -> float:
    """The largest difference over all words that share a pair."""
    rows = (line.split("\t") for line in table.read_text(encoding="utf-8").splitlines())
    our_table = {(given, predicted): math.exp(float(log)) for given, predicted, log in rows}
    return max(
        abs(
            our_table.get((given or "<eps>", word), 0.0)
            - float(model.translation_table[word][given])
        )
        for sentence in sentences
        for word in sentence.words
        for given in [None, *sentence.mots]
    )


def count_worse_links(model: IBMModel1, sentences: list[AlignedSent], output: str) -> int:
    """Target words whose link is less likely than NLTK's. The two break ties differently."""
    worse = 0
    for sentence, line in zip(sentences, output.splitlines(), strict=True):
        our_links = {int(j): int(i) for i, j in (link.split("-") for link in line.split())}
        for j, i in sentence.alignment:
            ours, theirs = (
                model.translation_table[sentence.words[j]][
                    None if at is None else sentence.mots[at]
                ]
                for at in (our_links.get(j), i)
            )
            worse += not math.isclose(ours, theirs, rel_tol=TOLERANCE)
    return worse


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--set", default="en-es", help="default: en-es")
    parser.add_argument("--pairs", type=positive, default=300, help="default: 300")
    parser.add_argument("--iterations", type=positive, default=5, help="default: 5")
    options = parser.parse_args()
    sentences = sample(find_sets(options.data, [options.set])[0], options.pairs)
    model = IBMModel1(sentences, options.iterations)

    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        lines = (f"{' '.join(each.mots)} ||| {' '.join(each.words)}" for each in sentences)
        corpus, table = write_lines(program.scratch / "corpus", lines), program.scratch / "table"
        passes = str(options.iterations + 1)
        program.run("fast-align", "-i", corpus, "-I", passes, "-p", table, "-t", "-100000")
        difference = table_difference(model, sentences, table)
        flags = ["--chain", f"ibm1:{options.iterations}", "--direction", "forward", "--no-rules"]
        output = program.run("align", corpus, "--pair", "xx-yy", *flags).stdout
        worse = count_worse_links(model, sentences, output)

    words = sum(len(sentence.words) for sentence in sentences)
    print(f"{len(sentences)} pairs, {options.iterations} iterations")
    print(f"largest difference in probability: {difference:.1e}")
    print(f"links that differ, other than by a tie: {worse} of {words}")
    if difference > TOLERANCE or worse:
        sys.exit("error: Model 1 differs from NLTK's")


if __name__ == "__main__":
    main()
