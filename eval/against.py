"""Compares the last commit with an earlier one: time to build and test, run time, and output.

Both are built cold, one after the other, in fresh clones.

Example: python eval/against.py DATA COMMIT --parts run output
"""

import os
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import labels
from common import (
    ROOT,
    Command,
    Rulealign,
    Run,
    argument_parser,
    find_sets,
    median_run,
    print_table,
    run,
    take_turns,
    write_lines,
)

PARTS = ["tests", "run", "output"]
# Enough for a median that a busy spell does not move.
TURNS = 9


def clone(commit: str, folder: Path) -> Path:
    run(["git", "clone", "--quiet", "--no-checkout", ROOT, folder], 1)
    revision = run(["git", "-C", ROOT, "rev-parse", commit], 1).stdout.strip()
    run(["git", "-C", folder, "checkout", "--quiet", revision], 1)
    return folder


def cargo(folder: Path, *arguments: str) -> Run:
    os.chdir(folder)
    run(["cargo", "fetch", "--locked"], 1)
    # Some tests send interrupts, which a shell ignores for a job in the background.
    return run(["env", "--default-signal=INT", "cargo", *arguments, "--locked"], 1)


def row(task: str, earlier: Run, now: Run) -> list[str]:
    times = [(earlier.cpu_seconds, now.cpu_seconds), (earlier.wall_seconds, now.wall_seconds)]
    cells = [(f"{old:.1f}", f"{new:.1f}", f"{new / old:.2f}") for old, new in times]
    return [task, *cells[0], *cells[1]]


def jobs(data: Path, scratch: Path) -> Iterator[tuple[str, Command]]:
    """Runs whose output is compared."""
    for data_set in find_sets(data, []):
        yield (
            data_set.name,
            ["align", data_set.corpus, "--pair", data_set.pair, "--format", "jsonl"],
        )
    details = ["--details", "-", "-o", os.devnull]
    for gold in sorted(data.glob("labels/*.conll")):
        if gold.stem != "en":
            target = write_lines(scratch / "target", labels.sentences(gold))
            flags = ["--labels", "bio", "--pair", f"en-{gold.stem}", *details]
            yield f"labels {gold.stem}", ["project", data / "labels/en.conll", target, *flags]
    for code in ("de", "ja"):
        files, _ = labels.markup_files(data, code, scratch)
        yield f"markup {code}", ["project", *files, "--labels", "markup", "--pair", f"en-{code}"]


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("commit", help="the earlier commit")
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--set", default="en-ar", help="the one that is timed (default: en-ar)")
    options = parser.parse_args()
    data = options.data.resolve()
    os.environ.pop("CARGO_TARGET_DIR", None)
    with tempfile.TemporaryDirectory() as scratch:
        commits = {"earlier": options.commit, "now": "HEAD"}
        folders = [clone(commit, Path(scratch, name)) for name, commit in commits.items()]
        rows = []
        if "tests" in options.parts:
            rows.append(row("cargo test", *(cargo(folder, "test") for folder in folders)))
        builds = [cargo(folder, "build", "--release") for folder in folders]
        rows.append(row("cargo build --release", *builds))
        programs = [
            Rulealign(folder / "target/release/rulealign", options.threads, folder)
            for folder in folders
        ]
        if "run" in options.parts:
            (timed,) = find_sets(data, [options.set])
            align: Command = ["align", timed.corpus, "--pair", timed.pair]
            contenders = {each.scratch.name: partial(each.run, *align) for each in programs}
            runs = take_turns(dict(contenders), TURNS).values()
            rows.append(row(f"align {timed.name}", *map(median_run, runs)))
        print_table(["", "CPU s then", "now", "ratio", "Wall s then", "now", "ratio"], rows)
        if "output" in options.parts:
            print()
            for name, arguments in jobs(data, Path(scratch)):
                earlier, now = (program.run(*arguments).stdout for program in programs)
                print(f"{name}: {'the same bytes' if earlier == now else 'DIFFERENT'}")


if __name__ == "__main__":
    main()
