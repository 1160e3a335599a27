"""Prints what the rules that `rules suggest` learns from tune.tsv do to the AER on dev.tsv.

Each set is tried twice: on top of its pack, and with the pack's rules taken away.

Example: python eval/suggest.py DATA --sets en-ru en-hu en-nl
"""

import tempfile
from pathlib import Path

from common import (
    SCORING_FLAGS,
    Command,
    DataSet,
    Rulealign,
    argument_parser,
    find_sets,
    print_table,
    progress,
    write_lines,
)


def trial(program: Rulealign, data_set: DataSet, model: Path, base: Command) -> list[str]:
    """The number of rules suggested, then the AER before and after them on each split."""
    rules = program.scratch / "suggested.yaml"
    flags: Command = ["--model", model, *base, *SCORING_FLAGS.get(data_set.name, [])]
    program.run("rules", "suggest", data_set.gold("tune"), *flags, "-o", rules)
    cells = [str(rules.read_text(encoding="utf-8").count("\n    - id: "))]
    for split in ["tune", "dev"]:
        before = program.measure(data_set, split, model, base)
        after = program.measure(data_set, split, model, [*base, "--rules", rules])
        cells += [f"{before['aer']:.2f}", f"{after['aer']:.2f}"]
    return cells


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--sets", nargs="+", default=["en-ru", "en-hu", "en-nl"], metavar="SET")
    options = parser.parse_args()

    rows = []
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        bare = write_lines(program.scratch / "bare.yaml", ["inherit: false"])
        bases: dict[str, Command] = {"the pack": [], "Phase I alone": ["--rules", bare]}
        for data_set in find_sets(options.data, options.sets, "tune"):
            progress(data_set.name)
            model = program.train(data_set, [])
            for name, base in bases.items():
                rows.append([f"{data_set.name}, {name}", *trial(program, data_set, model, base)])

    print("AER in percent, before and after the rules suggested from tune.tsv.\n")
    print_table(["On top of", "Rules", "tune before", "after", "dev before", "after"], rows)


if __name__ == "__main__":
    main()
