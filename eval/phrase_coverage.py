"""Prints how much of unseen sentences' references each aligner's phrase table can produce.

This stands in for translation quality. It is not BLEU: nothing is translated. A reference word is
covered if it lies in a phrase that the table offers for some phrase of the source sentence. Sparse
links give a larger table that covers more, so the figures are also given for only the likeliest
translations of each source phrase.

Example: python eval/phrase_coverage.py DATA --set en-ar
"""

import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import held_out
import peers
from common import (
    Command,
    Rulealign,
    argument_parser,
    find_sets,
    print_table,
    progress,
    run,
    write_lines,
)

LONGEST = 7
# How many translations of a source phrase may be used. Moses keeps 20.
LIMITS = {"all": sys.maxsize, "best 20": 20, "best 1": 1}

Sentence = list[str]
# For each source phrase, its translations with their ranks from 0.
Ranks = dict[str, dict[str, int]]


def phrases(sentence: Sentence) -> Iterator[tuple[int, int, str]]:
    for start in range(len(sentence)):
        for end in range(start + 1, min(start + LONGEST, len(sentence)) + 1):
            yield start, end, " ".join(sentence[start:end])


def read_table(path: Path, wanted: set[str]) -> tuple[int, Ranks]:
    """The table's size, and the wanted translations by probability, then lexical weight."""
    size, found = 0, defaultdict(list)
    with path.open(encoding="utf-8", newline="\n") as file:
        for line in file:
            size += 1
            source, target, scores, _ = line.split(" ||| ", 3)
            if source in wanted:
                probability, weight = map(float, scores.split()[2:])
                found[source].append((-probability, -weight, target))
    return size, {
        source: {target: rank for rank, (_, _, target) in enumerate(sorted(options))}
        for source, options in found.items()
    }


def coverage(tests: list[tuple[Sentence, Sentence]], ranks: Ranks, limit: int) -> list[float]:
    """The shares of reference words, and of bigrams, that lie within an offered phrase."""
    words = bigrams = 0
    for source, reference in tests:
        offers = [ranks[text] for _, _, text in phrases(source) if text in ranks]
        spans = [
            (start, end)
            for start, end, text in phrases(reference)
            if any(offer.get(text, limit) < limit for offer in offers)
        ]
        words += len({at for start, end in spans for at in range(start, end)})
        bigrams += len({at for start, end in spans for at in range(start, end - 1)})
    total = sum(len(reference) for _, reference in tests)
    return [words / total, bigrams / max(1, total - len(tests))]


def alignments(
    program: Rulealign, languages: str, lines: list[str], lower_cased: Path
) -> Iterator[tuple[str, Path]]:
    """Each aligner's name and links. The file is overwritten for the next."""
    links, forward, reverse = (program.scratch / name for name in ("links", "forward", "reverse"))
    script: Command = [sys.executable, Path(__file__).with_name("run_fast_align.py")]
    run([*script, "train", lower_cased, forward, reverse], program.threads)
    links.write_text(run([*script, "align", lower_cased, forward, reverse], program.threads).stdout)
    yield "fast_align (systran-align)", links

    stems = peers.prepare(lines, program.scratch / "stems", peers.stemmers(languages))
    for name, text in [("eflomal", lower_cased), ("eflomal-stems", stems)]:
        files: Command = ["-i", text, "-f", forward, "-r", reverse, "--overwrite"]
        run([peers.eflomal_program(), *files], program.threads)
        program.run("symmetrize", forward, reverse, "-o", links)
        yield name, links

    corpus, model = write_lines(program.scratch / "corpus", lines), program.scratch / "model"
    program.run("train", corpus, "--pair", languages, "--no-starter", "-o", model)
    for flags in ([], ["--style", "mt"]):
        program.run("align", corpus, "--model", model, "-o", links, *flags)
        yield " ".join(["rulealign", *flags]), links


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--set", default="en-ar", help="default: en-ar")
    held_out.add_options(parser)
    options = parser.parse_args()
    peers.require_packages(with_eflomal=True)
    [data_set] = find_sets(options.data, [options.set])
    pairs, size = held_out.shuffled_pairs(data_set, options)
    lines = held_out.as_lines(pairs)

    rows = []
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        unseen = peers.prepare(lines[:size], program.scratch / "unseen").read_text(encoding="utf-8")
        sides = (line.split(" ||| ") for line in unseen.splitlines())
        tests = [(source.split(), reference.split()) for source, reference in sides]
        wanted = {text for source, _ in tests for _, _, text in phrases(source)}
        # Every table is extracted from the same lower-cased tokens.
        words, table = (
            peers.prepare(lines[size:], program.scratch / "words"),
            Path(scratch, "table"),
        )
        for name, links in alignments(program, data_set.pair, lines[size:], words):
            limit = f"--max-phrase-length={LONGEST}"
            program.run("phrases", links, "--corpus", words, limit, "-o", table)
            entries, ranks = read_table(table, wanted)
            shares = (share for most in LIMITS.values() for share in coverage(tests, ranks, most))
            rows.append([name, f"{entries:,}", *(f"{100 * share:.1f}" for share in shares)])
            progress(f"{name}: {entries:,} phrase pairs")

    print(f"Percent of {size:,} unseen references covered, from {len(pairs) - size:,} pairs.")
    print("This is not BLEU.\n")
    columns = (f"{unit}, {limit}" for limit in LIMITS for unit in ("Words", "Bigrams"))
    print_table(["Aligner", "Phrase pairs", *columns], rows)


if __name__ == "__main__":
    main()
