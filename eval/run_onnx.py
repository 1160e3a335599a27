"""Runs minilm's first six layers in ONNX Runtime with 8-bit weights, and prints the seconds taken.

The sentences are split into pieces and sorted by length beforehand, which is not timed. Several
sizes of batch and both ways of using the threads are tried on a sample, and the fastest is timed.
The second line is the number of pieces.

Example: python eval/run_onnx.py pairs.tsv minilm.onnx --threads 2
"""

import argparse
import itertools
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import onnxruntime
import torch
from onnxruntime.quantization import QuantType, quantize_dynamic
from onnxruntime.transformers.optimizer import optimize_model
from transformers import AutoModel, AutoTokenizer

from common import progress

MODEL = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
INPUTS = ["input_ids", "attention_mask"]


class Layers(torch.nn.Module):  # type: ignore[misc, unused-ignore]
    def __init__(self) -> None:
        super().__init__()
        self.model = AutoModel.from_pretrained(
            MODEL, num_hidden_layers=6, add_pooling_layer=False, attn_implementation="eager"
        )

    def forward(self, input_ids: torch.Tensor, attention_mask: torch.Tensor) -> torch.Tensor:
        output = self.model(input_ids=input_ids, attention_mask=attention_mask)
        vectors: torch.Tensor = output.last_hidden_state
        return vectors


def export(path: Path) -> None:
    """With ONNX Runtime's own fusions for BERT, and then its dynamic quantisation."""
    floats = str(path.with_suffix(".floats.onnx"))
    ids = torch.arange(16).reshape(2, 8)
    torch.onnx.export(
        Layers().eval(),
        (ids, (ids < 14).long()),
        floats,
        input_names=INPUTS,
        output_names=["vectors"],
        dynamic_axes={name: {0: "batch", 1: "length"} for name in [*INPUTS, "vectors"]},
        opset_version=17,
        dynamo=False,
    )
    fused = optimize_model(floats, model_type="bert", num_heads=12, hidden_size=384)
    progress(f"fused: {fused.get_fused_operator_statistics()}")
    fused.save_model_to_file(floats)
    options = {"DefaultTensorType": 1}
    quantize_dynamic(floats, path, weight_type=QuantType.QInt8, extra_options=options)


def seconds(path: Path, batches: list[dict[str, Any]], callers: int, threads: int) -> float:
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = threads // callers
    session = onnxruntime.InferenceSession(path, options)
    session.run(None, batches[0])
    start = time.perf_counter()
    with ThreadPoolExecutor(callers) as pool:
        list(pool.map(lambda batch: len(session.run(None, batch)), batches))
    return time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pairs", type=Path)
    parser.add_argument("model", type=Path, help="made if it is not there")
    parser.add_argument("--threads", type=int, default=1)
    options = parser.parse_args()
    if not options.model.is_file():
        export(options.model)
    tokenizer = AutoTokenizer.from_pretrained(MODEL)
    rows = options.pairs.read_text(encoding="utf-8").rstrip("\n").split("\n")
    pieces = tokenizer([side for row in rows for side in row.split("\t")[:2]])["input_ids"]
    pieces.sort(key=len)

    def batched(sentences: list[list[int]], size: int) -> list[dict[str, Any]]:
        groups = (sentences[at : at + size] for at in range(0, len(sentences), size))
        padded = (tokenizer.pad({"input_ids": group}, return_tensors="np") for group in groups)
        return [{name: batch[name] for name in INPUTS} for batch in padded]

    def trial(setting: tuple[int, int]) -> float:
        size, callers = setting
        # Runs of neighbours, so that the sample needs no more padding than the whole.
        sample = [sentence for at, sentence in enumerate(pieces) if at // 32 % 6 == 3] or pieces
        return seconds(options.model, batched(sample, size), callers, options.threads)

    size, callers = min(itertools.product([1, 4, 16], {1, options.threads}), key=trial)
    progress(f"batches of {size}, from {callers} threads")
    print(seconds(options.model, batched(pieces, size), callers, options.threads))
    print(sum(map(len, pieces)))


if __name__ == "__main__":
    main()
