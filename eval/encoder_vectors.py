"""Compares the encoders' pieces and vectors with those of `transformers`, on each set's sentences.

It fails if a piece differs, or if a cosine in floats is under 0.999.

Example: python eval/encoder_vectors.py DATA --encoders minilm
"""

import json
import sys
import tempfile
from pathlib import Path

import torch
from transformers import AutoModel, AutoTokenizer

from common import Rulealign, argument_parser, find_sets, positive, print_table, write_lines

MODELS = {
    "minilm": "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2",
    "mbert": "google-bert/bert-base-multilingual-cased",
    "xlmr": "FacebookAI/xlm-roberta-base",
}
LEAST_COSINE = 0.999


def cosines(program: Rulealign, encoder: str, sentences: list[str]) -> dict[str, torch.Tensor]:
    """For each precision, the cosine of every piece's two vectors."""
    text = write_lines(program.scratch / "sentences.txt", sentences)
    name = MODELS.get(encoder, encoder)
    tokenizer, model = AutoTokenizer.from_pretrained(name), AutoModel.from_pretrained(name).eval()
    space = tokenizer.get_vocab().get("▁", -1)
    ours = {
        precision: program.run(
            "vectors", text, "--encoder", encoder, "--encoder-precision", precision
        ).stdout.splitlines()
        for precision in ("float32", "int8")
    }
    found: dict[str, list[torch.Tensor]] = {precision: [] for precision in ours}
    for number, sentence in enumerate(sentences):
        inputs = tokenizer(sentence.split(" "), is_split_into_words=True, return_tensors="pt")
        # rulealign leaves out a piece that is only a space.
        ids = inputs["input_ids"][:, inputs["input_ids"][0] != space]
        with torch.no_grad():
            layers = model(input_ids=ids, output_hidden_states=True).hidden_states
        for precision, lines in ours.items():
            record = json.loads(lines[number])
            if record["pieces"] != ids[0, 1:-1].tolist():
                sys.exit(f"error: {encoder} splits this in another way: {sentence}")
            theirs = layers[record["layer"]][0, 1:-1]
            found[precision].append(
                torch.cosine_similarity(torch.tensor(record["vectors"]), theirs)
            )
    return {precision: torch.cat(each) for precision, each in found.items()}


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--encoders", nargs="+", default=list(MODELS), metavar="NAME")
    parser.add_argument("--pairs", type=positive, default=5, help="from each set (default: 5)")
    options = parser.parse_args()
    sentences = [
        side
        for data_set in find_sets(options.data, [])
        for pair in data_set.gold_pairs()[: options.pairs]
        for side in pair.split("\t")
    ]
    with tempfile.TemporaryDirectory() as scratch:
        program = Rulealign(options.binary, options.threads, Path(scratch))
        results = {encoder: cosines(program, encoder, sentences) for encoder in options.encoders}
    print_table(
        ["Encoder", "Pieces", "Floats, lowest", "8 bits, lowest", "8 bits, mean"],
        (
            [encoder, str(len(by_precision["int8"]))]
            + [
                f"{value:.6f}"
                for value in (
                    by_precision["float32"].min(),
                    by_precision["int8"].min(),
                    by_precision["int8"].mean(),
                )
            ]
            for encoder, by_precision in results.items()
        ),
    )
    if not all(by_precision["float32"].min() >= LEAST_COSINE for by_precision in results.values()):
        sys.exit(f"error: a cosine in floats is under {LEAST_COSINE}")


if __name__ == "__main__":
    main()
