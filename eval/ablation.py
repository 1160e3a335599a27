"""Prints what each part of the method adds on en-ar, all from one trained model.

Each file in eval/ablation/ is laid over the pack for one row. Rows are in the order of the file
names, and a comment on a file's first line gives its label.

Example: python eval/ablation.py DATA
"""

import sys
import tempfile
from pathlib import Path

from common import ROOT, Command, Rulealign, argument_parser, find_sets, print_table, progress

COLUMNS = {
    "precision": "Precision",
    "recall": "Recall",
    "f1": "F 0.5",
    "f_alpha_0_1": "F 0.1",
    "source_aligned": "English aligned",
    "target_aligned": "Arabic aligned",
    "aer": "AER",
}


def label(overlay: Path) -> str:
    first_line = overlay.read_text(encoding="utf-8-sig").partition("\n")[0]
    return first_line.strip("# .") if first_line.startswith("#") else overlay.stem


def settings(folder: Path) -> list[tuple[str, Command]]:
    """Each row's label and flags, the full system first."""
    overlays = sorted(folder.glob("*.yaml"))
    if not overlays:
        sys.exit(f"error: there is no .yaml file in {folder}")
    ablated: list[tuple[str, Command]] = [(label(path), ["--rules", path]) for path in overlays]
    return [
        ("Full system, gold style", ["--style", "gold"]),
        ("Full system, MT style", ["--style", "mt"]),
        *ablated,
        ("The paper's method and constants", ["--rules", ROOT / "rules/en-ar.paper.yaml"]),
        ("No rules", ["--no-rules"]),
    ]


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--set", choices=["en-ar", "en-ar.modern"], default="en-ar")
    parser.add_argument("--split", choices=["dev", "tune"], default="dev", help="the gold to use")
    parser.add_argument(
        "--overlays", type=Path, default=ROOT / "eval/ablation", help="another folder of rows"
    )
    options = parser.parse_args()
    [data_set] = find_sets(options.data, [options.set], options.split)
    rows = settings(options.overlays)

    results = []
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        model = program.train(data_set, ["--no-starter"])
        for name, flags in rows:
            scores = program.measure(data_set, options.split, model, ["--no-starter", *flags])
            progress(f"{name}: AER {scores['aer']:.2f}")
            results.append((name, scores))

    full = results[0][1]["aer"]
    print(f"In percent on {data_set.name}/{options.split}.tsv, with the starter off.\n")
    print_table(
        ["Setting", *COLUMNS.values(), "AER change"],
        (
            [name, *(f"{scores[key]:.1f}" for key in COLUMNS), f"{scores['aer'] - full:+.2f}"]
            for name, scores in results
        ),
    )


if __name__ == "__main__":
    main()
