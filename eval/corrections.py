"""Measures `--corrections` and `review`.

Example: python eval/corrections.py DATA --parts teaching curve
"""

import json
import random
import subprocess
import tempfile
import time
import urllib.request
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from statistics import mean, median
from typing import Any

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

CURVE_SETS, CURVE_SIZES = ["en-ar", "en-hu"], [0, 10, 25, 50, 100]
PAIRS_AT_ONCE = 200


def gold_rows(data_set: DataSet, split: str) -> list[str]:
    return data_set.gold(split).read_text(encoding="utf-8").rstrip("\n").split("\n")


def sure_links(row: str) -> set[str]:
    return {link for link in row.split("\t")[2].split() if "-" in link}


def teaching(program: Rulealign, data: Path) -> None:
    """AER on dev.tsv, with tune.tsv given to `tune` or as corrections to a shuffled corpus."""
    rows = []
    for data_set in find_sets(data, [], "tune"):
        dev, tune = data_set.gold_pairs(), gold_rows(data_set, "tune")
        wanted = [pair.replace("\t", " ||| ") for pair in dev + data_set.gold_pairs("tune")]
        lines = list(data_set.lines())
        lines += sorted(set(wanted) - set(lines))
        random.Random(1).shuffle(lines)
        text, model = write_lines(program.scratch / "text", lines), program.scratch / "model"
        program.run("train", text, "--pair", data_set.pair, "-o", model)
        overlay = program.tune(data_set, model)
        aligned = program.run(
            "align", text, "--model", model, "--corrections", data_set.gold("tune")
        )
        links_of = dict(zip(lines, aligned.stdout.split("\n"), strict=False))
        links = [links_of[pair] for pair in wanted]
        # Of two rows for one pair, the later one counts.
        corrected = dict(zip(wanted[len(dev) :], map(sure_links, tune), strict=True))
        exact = sum(set(links_of[pair].split()) == sure for pair, sure in corrected.items())
        scores = [
            program.measure(data_set, "dev", model, []),
            program.measure(data_set, "dev", model, ["--rules", overlay]),
            program.score(data_set, write_lines(program.scratch / "links", links)),
        ]
        rows.append(
            (data_set.name, f"{exact} of {len(corrected)}", [each["aer"] for each in scores])
        )
        progress(str(rows[-1]))
    rows.append(("mean", "", [mean(row[2][column] for row in rows) for column in range(3)]))
    print_table(
        ["Set", "as corrected", "neither", "tune", "--corrections"],
        ([name, exact, *(f"{aer:.2f}" for aer in aers)] for name, exact, aers in rows),
    )


def curve(program: Rulealign, data: Path) -> None:
    """AER on dev.tsv, with the first so many pairs of tune.tsv as corrections."""
    rows = []
    for data_set in find_sets(data, CURVE_SETS, "tune"):
        model, row = program.train(data_set, []), [data_set.name]
        for size in CURVE_SIZES:
            file = write_lines(program.scratch / "corrections", gold_rows(data_set, "tune")[:size])
            aer = program.measure(data_set, "dev", model, ["--corrections", file])["aer"]
            row.append(f"{aer:.1f}")
        rows.append(row)
    print_table(["Corrections", *map(str, CURVE_SIZES)], rows)


@dataclass(frozen=True)
class Server:
    address: str
    process: int

    def ask(self, question: str, body: object = None) -> Any:  # noqa: ANN401
        url = self.address.replace("/?", f"/{question}?")
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(url, json.dumps(body).encode()) as response:
            return json.load(response)

    def wait_until_idle(self) -> None:
        while self.ask("state")["activity"]:
            time.sleep(0.1)


@contextmanager
def reviewing(program: Rulealign, arguments: Command) -> Iterator[Server]:
    command = [program.binary.resolve(), "review", "--no-open", "--quiet", *arguments]
    command += ["--threads", str(program.threads)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout
            yield Server(process.stdout.readline().strip(), process.pid)
        finally:
            process.kill()


def errors_of(pair: dict[str, Any], row: str, data_set: DataSet) -> int:
    """Its wrong links and its missed ones."""
    found = {(link["source"], link["target"]) for link in pair["links"]}
    written = " ".join(row.split("\t")[2:]).replace("p", "?").split()
    gold = {tuple(map(int, link.replace("?", "-").split("-"))) for link in written}
    sure = {tuple(map(int, link.split("-"))) for link in sure_links(row)}
    errors = (found - gold) | (sure - found)
    if "--ignore-punctuation" not in SCORING_FLAGS.get(data_set.name, []):
        return len(errors)
    words = ((pair["source"][i], pair["target"][j]) for i, j in errors)
    return sum(all(any(map(str.isalnum, word)) for word in both) for both in words)


def order(program: Rulealign, data: Path) -> None:
    """The errors of dev.tsv in the first fifth of the review order, over that fifth's share."""
    rows = []
    for data_set in find_sets(data, [], "tune"):
        gold = gold_rows(data_set, "dev")
        text = write_lines(program.scratch / "text", data_set.gold_pairs())
        arguments: Command = [text, "--model", program.train(data_set, [])]
        with reviewing(program, [*arguments, "--corrections", program.scratch / "none"]) as server:
            server.wait_until_idle()
            lines, pairs = server.ask("list", {}), []
            for start in range(0, len(lines), PAIRS_AT_ONCE):
                pairs += server.ask("pairs", lines[start : start + PAIRS_AT_ONCE])
        errors = [errors_of(pair, gold[pair["line"] - 1], data_set) for pair in pairs]
        words = [len(pair["source"]) + len(pair["target"]) for pair in pairs]
        fifth = len(pairs) // 5
        share = sum(errors[:fifth]) / sum(errors)
        ratios = [share * len(pairs) / fifth, share * sum(words) / sum(words[:fifth])]
        rows.append((data_set.name, ratios))
    rows.append(("mean", [mean(row[1][column] for row in rows) for column in range(2)]))
    print_table(
        ["Set", "of the pairs", "of the words"],
        ([name, *(f"{ratio:.2f}" for ratio in ratios)] for name, ratios in rows),
    )


def cost(program: Rulealign, data: Path) -> None:
    """The server on the French corpus, with a saved model and 500 corrections. It needs Linux."""
    [data_set] = find_sets(data, ["en-fr"])
    rows = gold_rows(data_set, "dev") + gold_rows(data_set, "tune")
    file, model = write_lines(program.scratch / "corrections", rows), program.train(data_set, [])
    started = time.perf_counter()
    with reviewing(program, [data_set.corpus, "--model", model, "--corrections", file]) as server:
        server.ask("state")
        server.ask("pairs", server.ask("list", {})[:50])
        figures = {"first pairs": time.perf_counter() - started}

        def timed(question: str, body: object) -> float:
            start = time.perf_counter()
            server.ask(question, body)
            return time.perf_counter() - start

        # Both are timed while the corpus is still being aligned.
        edit = {"seen": None, "wanted": {"links": "0-0", "checked": True}}
        saves = [timed("save", {"line": line, **edit}) for line in range(5000, 5020)]
        figures |= {"save, median": median(saves), "save, worst": max(saves)}
        figures["search, worst"] = max(timed("list", {"search": word}) for word in ["e", "peche"])
        server.wait_until_idle()
        figures["all aligned"] = time.perf_counter() - started
        server.ask("learn")
        time.sleep(1)
        server.wait_until_idle()
        status = Path(f"/proc/{server.process}/status").read_text(encoding="utf-8")
    peak = int(status.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6
    seconds = [f"{figure:.3f} s" for figure in figures.values()]
    print_table([*figures, "peak"], [[*seconds, f"{peak:.0f} MB"]])


PARTS = {"teaching": teaching, "curve": curve, "order": order, "cost": cost}


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS, help="default: all")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        for part in options.parts:
            print(f"\n{PARTS[part].__doc__}\n")
            PARTS[part](program, options.data)


if __name__ == "__main__":
    main()
