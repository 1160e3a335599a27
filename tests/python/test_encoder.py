import json
import pickle
import shutil
import struct
from pathlib import Path

import pytest

import rulealign
from rulealign import Aligner

FIXTURE = Path(__file__).resolve().parents[1] / "fixtures/v2/encoder.aligner"
MEANINGS = [("red", "rojo"), ("car", "coche"), ("old", "viejo"), ("dog", "perro")]
PAIR = ("red car old dog", "perro viejo coche rojo")
CROSSED = [(0, 3), (1, 2), (2, 1), (3, 0)]
WIDTH = 8


def write_encoder(folder):
    """Only embeddings, in which a word and its translation have a dimension of their own."""
    words = ["[CLS]", "[SEP]", "[UNK]", *(word for both in MEANINGS for word in both)]
    dimensions = [7, 6, 5, *(at for at in range(len(MEANINGS)) for _ in "ab")]
    tensors = {
        "word_embeddings.weight": [
            [at == dimension for at in range(WIDTH)] for dimension in dimensions
        ],
        "position_embeddings.weight": [[0] * WIDTH] * 16,
        "token_type_embeddings.weight": [[0] * WIDTH],
        "LayerNorm.weight": [[1] * WIDTH],
        "LayerNorm.bias": [[0] * WIDTH],
    }
    header, data = {}, b""
    for name, rows in tensors.items():
        tensor = b"".join(struct.pack(f"<{WIDTH}f", *row) for row in rows)
        shape = [WIDTH] if "Norm" in name else [len(rows), WIDTH]
        offsets = [len(data), len(data) + len(tensor)]
        header[f"embeddings.{name}"] = {"dtype": "F32", "shape": shape, "data_offsets": offsets}
        data += tensor
    text = json.dumps(header).encode()
    sizes = {"hidden_size": WIDTH, "num_attention_heads": 1, "max_position_embeddings": 16}
    folder.mkdir()
    (folder / "model.safetensors").write_bytes(struct.pack("<Q", len(text)) + text + data)
    (folder / "vocab.txt").write_text("\n".join(words))
    (folder / "config.json").write_text(json.dumps({"model_type": "bert"} | sizes))
    return {"encoder": folder, "encoder_layer": 0}


@pytest.fixture
def encoder():
    return write_encoder(Path("tiny"))


@pytest.fixture
def ignorant():
    return rulealign.Model.train([("k l", "m n")], pair="xx-yy")


def test_it_agrees_with_the_command(ignorant, encoder, command):
    ignorant.save("model")
    alignment = Aligner(ignorant, **encoder).align(*PAIR)
    assert alignment.positions == CROSSED != Aligner(ignorant).align(*PAIR).positions
    flags = ["--model=model", "--encoder=tiny", "--encoder-layer=0", "--format=jsonl"]
    assert command("align", "corpus", *flags, pairs=[PAIR]) == [alignment.to_json()]
    assert all(link.evidence["similarity"] > 0.9 for link in alignment.links)


def test_a_pickle_needs_neither_the_folder_nor_the_network(ignorant, encoder):
    data = pickle.dumps(Aligner(ignorant, **encoder))
    shutil.rmtree("tiny")
    assert pickle.loads(data).align(*PAIR).positions == CROSSED


def test_version_2_is_read():
    aligner = Aligner.__new__(Aligner)
    aligner.__setstate__(FIXTURE.read_bytes())
    assert aligner.align(*PAIR).positions == CROSSED


def test_an_overlay_that_lacks_its_encoder_warns(ignorant, encoder, write):
    rules = write("tuned.yaml", "encoder: {tuned-with: tiny, tuned-layer: 0}\n")
    Aligner(ignorant, rules=rules, **encoder)
    with pytest.warns(UserWarning, match="tuned with the encoder tiny"):
        Aligner(ignorant, rules=rules)


def test_sentences_take_it(encoder):
    sources = ["red red red red", "car car car car", "old old old old", "dog dog dog dog"]
    targets = ["rojo rojo rojo rojo", "viejo viejo viejo viejo", "perro perro perro perro"]
    with pytest.warns(rulealign.RulealignWarning, match="1 of 4 sentences stayed unpaired"):
        beads = rulealign.align_sentences(
            sources, targets, pair="xx-yy", max_sentences=2, **encoder
        )
    assert [bead.source for bead in beads if not bead.target] == [["car car car car"]]


def test_faults_name_their_keywords(ignorant):
    with pytest.raises(rulealign.Error, match="`encoder_layer` needs `encoder`"):
        Aligner(ignorant, encoder_layer=3)
    with pytest.raises(rulealign.Error, match="did you mean `minilm`"):
        Aligner(ignorant, encoder="minilmm")
