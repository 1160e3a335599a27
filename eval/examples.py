"""Prints the alignment error rate of each example pack beside that of the generic one.

Example: python eval/examples.py DATA --split tune
"""

import tempfile
from pathlib import Path

from common import ROOT, Command, Rulealign, argument_parser, find_sets, print_table

EXAMPLES = {"en-tr": "turkish", "en-hu": "hungarian", "en-ru": "russian"}


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--split", choices=["dev", "tune"], default="dev", help="the gold to use")
    options = parser.parse_args()

    rows = []
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        for data_set in find_sets(options.data, list(EXAMPLES), options.split):
            example: Command = ["--resources", ROOT / "examples" / EXAMPLES[data_set.name]]
            for start in (["--no-starter"], []):
                errors = []
                for pack in ([], example):
                    model = program.train(data_set, [*start, *pack])
                    errors.append(program.measure(data_set, options.split, model, pack)["aer"])
                name, fewer = " ".join([data_set.name, *start]), 1 - errors[1] / errors[0]
                rows.append([name, *(f"{aer:.1f}" for aer in errors), f"{fewer:.1%}"])
    print_table(["Set", "generic", "example", "fewer errors"], rows)


if __name__ == "__main__":
    main()
