"""What it costs in AER to train on a sample of a corpus, as a Spark job does.

Each model is trained on every n-th pair, and scored on the gold's sentences. Those are in a sample
no more often than any other pair.
"""

import tempfile
from itertools import islice
from pathlib import Path

from common import Rulealign, argument_parser, find_sets, positive, print_table, write_lines


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--set", default="en-fr", help="default: the Hansards, with more-*.txt.gz")
    parser.add_argument(
        "--every", type=positive, nargs="+", default=[10, 1], metavar="N", help="default: 10 1"
    )
    arguments = parser.parse_args()
    [data_set] = find_sets(arguments.data, [arguments.set])
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        program = Rulealign(arguments.binary, arguments.threads, scratch)
        for step in arguments.every:
            lines = list(islice(data_set.lines(with_extras=True), 0, None, step))
            sample, model = write_lines(scratch / "sample", lines), scratch / "model"
            program.run("train", sample, "--pair", data_set.pair, "-o", model)
            errors = [
                program.measure(data_set, "dev", model, flags)["aer"]
                for flags in ([], ["--no-rules"])
            ]
            rows.append(
                [
                    "all" if step == 1 else f"1 in {step}",
                    f"{len(lines):,}",
                    *(f"{error:.2f}" for error in errors),
                    f"{model.stat().st_size / 1e6:.0f}",
                ]
            )
    print_table(["Trained on", "Pairs", "AER", "AER, no rules", "Model, MB"], rows)


if __name__ == "__main__":
    main()
