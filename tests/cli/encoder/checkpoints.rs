//! Reading a model's files, and the vectors that come of them.

use serde_json::{Value, json};

use super::tiny::Tiny;
use super::{SENTENCE, sandbox};
use crate::support::Sandbox;

fn vectors(sandbox: &Sandbox, flags: &str) -> Value {
    sandbox
        .write("sentence", SENTENCE)
        .ok(&format!("vectors sentence --encoder {flags}"))
        .parse()
        .unwrap()
}

fn largest_error(tiny: &Tiny, record: &Value, first_position: usize) -> f32 {
    let pieces: Vec<usize> = serde_json::from_value(record["pieces"].clone()).unwrap();
    let found: Vec<Vec<f32>> = serde_json::from_value(record["vectors"].clone()).unwrap();
    let expected =
        tiny.vectors(&pieces, first_position, record["layer"].as_u64().unwrap() as usize);
    assert!(found.len() == expected.len() && found.len() > 16);
    found.concat().iter().zip(expected.concat()).map(|(a, b)| (a - b).abs()).fold(0.0, f32::max)
}

#[test]
fn the_vectors_are_those_of_the_plain_formulas() {
    let (sandbox, tiny) = (sandbox(), Tiny::new(true));
    for layer in [0, 1, 3] {
        let record =
            vectors(&sandbox, &format!("tiny --encoder-layer {layer} --encoder-precision float32"));
        assert_eq!(record["layer"], layer);
        assert!(largest_error(&tiny, &record, 0) < 0.002);
    }
    let record = vectors(&sandbox, "tiny");
    assert_eq!(record["layer"], 2);
    assert!((0.002..0.1).contains(&largest_error(&tiny, &record, 0)));
}

#[test]
fn the_positions_of_xlm_r_start_at_two() {
    let (sandbox, mut tiny) = (Sandbox::new(), Tiny::new(true));
    tiny.config["model_type"] = json!("xlm-roberta");
    tiny.clone().renamed(|name| format!("roberta.{name}")).write(&sandbox, "xlm");
    let record = vectors(&sandbox, "xlm --encoder-precision float32");
    assert!(largest_error(&tiny, &record, 2) < 0.002 && largest_error(&tiny, &record, 0) > 0.1);
}

#[test]
fn every_way_to_store_a_checkpoint_gives_the_same_vectors() {
    let (sandbox, tiny) = (sandbox(), Tiny::new(true));
    let old_names = |name: &str| {
        format!("bert.{name}")
            .replace("Norm.weight", "Norm.gamma")
            .replace("Norm.bias", "Norm.beta")
    };
    let mut spare = tiny.clone();
    let (shape, values) = spare.tensors.get_mut("embeddings.word_embeddings.weight").unwrap();
    values.extend(vec![1.0; 5 * shape[1]]);
    shape[0] += 5;
    spare.tensors.insert("cls.predictions.bias".into(), (vec![1], vec![f32::NAN]));
    let halves = ["F16", "BF16"].map(|dtype| Tiny { dtype, ..tiny.clone() });
    for variant in halves.into_iter().chain([spare, tiny.renamed(old_names)]) {
        variant.write(&sandbox, "other");
        assert_eq!(vectors(&sandbox, "other"), vectors(&sandbox, "tiny"));
    }
}

#[test]
fn a_vocabulary_file_stands_in_for_a_tokenizer() {
    let (sandbox, tiny) = (sandbox(), Tiny::new(true));
    tiny.write(&sandbox, "old");
    std::fs::remove_file(sandbox.path("old/tokenizer.json")).unwrap();
    sandbox.write("old/vocab.txt", tiny.word_pieces().replace('\n', " \r\n") + "\r\n");
    let encoded =
        |folder, text| sandbox.feed(&format!("vectors - --encoder {folder}"), text).stdout;
    assert_eq!(encoded("old", "AAAH rrryq"), encoded("tiny", "aaah rrryq"));
    let utf16 = "\u{feff}{\"do_lower_case\": false}".encode_utf16().flat_map(u16::to_le_bytes);
    sandbox.write("old/tokenizer_config.json", Vec::from_iter(utf16));
    assert!(encoded("old", "AAAH").contains(r#""pieces":[3]"#));
}

#[test]
fn a_mark_in_the_text_is_only_text() {
    let record: Value =
        sandbox().feed("vectors - --encoder tiny", "</s> <pad>").stdout.parse().unwrap();
    let pieces = record["pieces"].as_array().unwrap();
    assert!(pieces.len() == 9 && pieces.iter().all(|piece| piece.as_u64().unwrap() > 3));
}

#[test]
fn a_model_that_cannot_be_used_is_refused_before_the_corpus_is_read() {
    let (sandbox, tiny) = (sandbox(), Tiny::new(true));
    let refuses = |flags: &str, phrases: &[&str]| {
        sandbox.fails(&format!("align absent --encoder {flags}"), &[phrases, &["help: "]].concat());
    };
    let with = |file: &str, content: &[u8], phrases: &[&str]| {
        tiny.write(&sandbox, "bad");
        sandbox.write(&format!("bad/{file}"), content);
        refuses("bad", phrases);
    };
    refuses("minlm", &["no encoder `minlm`", "did you mean `minilm`?"]);
    refuses("../absent/folder", &["no folder of that name"]);
    refuses("tiny/config.json", &["a folder, not a file"]);
    refuses("tiny --encoder-layer 4", &["tiny has no layer 4", "to 3"]);
    sandbox.fails("align corpus --encoder-layer 1", &["--encoder-layer needs --encoder"]);

    for (key, value, phrase) in [
        ("model_type", json!("gpt2"), "architecture `gpt2` is not supported"),
        ("hidden_act", json!("relu"), "`hidden_act: relu` is not supported"),
        ("position_embedding_type", json!("relative_key"), "relative_key"),
        ("num_attention_heads", json!(7), "num_attention_heads"),
        ("hidden_size", json!(u64::MAX), "hidden_size"),
        ("intermediate_size", json!(64), "has the shape [72, 40], not [64, 40]"),
        ("num_hidden_layers", json!(9), "`encoder.layer.3.attention.self.query.weight` is missing"),
    ] {
        let mut config = tiny.config.clone();
        config[key] = value;
        with("config.json", config.to_string().as_bytes(), &[phrase]);
    }
    with("config.json", b"<html>", &["config.json", "not a model's configuration"]);
    with("tokenizer.json", b"{\"model\": {", &["tokenizer.json", "cannot be read"]);
    let mut larger = tiny.tokenizer.clone();
    larger["model"]["vocab"].as_array_mut().unwrap().push(json!(["extra", -1.0]));
    with("tokenizer.json", larger.to_string().as_bytes(), &["pieces, and the weights only"]);

    let weights = tiny.weights();
    for length in [0, 5, 100, weights.len() - 1] {
        with("model.safetensors", &weights[..length], &["model.safetensors", "cut off"]);
    }
    with("model.safetensors", &[&[0xff; 8], &weights[8..]].concat(), &["claims a header"]);
    let lie = regex::bytes::Regex::new(r"\[512,40\]").unwrap().replace(&weights, b"[999,99]");
    with("model.safetensors", &lie, &["its sizes are wrong"]);
    with("model.safetensors", b"version https://git-lfs", &["git lfs pull"]);
    with("model.safetensors", &Tiny { dtype: "I32", ..tiny.clone() }.weights(), &["type I32"]);
    let mut broken = tiny.clone();
    broken.tensors.get_mut("encoder.layer.0.output.dense.bias").unwrap().1[0] = f32::NAN;
    with("model.safetensors", &broken.weights(), &["not a number"]);
    std::fs::rename(sandbox.path("bad/model.safetensors"), sandbox.path("bad/pytorch_model.bin"))
        .unwrap();
    refuses("bad", &["has no model.safetensors", "can run code"]);
}

#[test]
fn presets_are_data_that_users_can_replace() {
    let sandbox = sandbox();
    let presets = include_str!("../../fixtures/v1/lexicons/generic.encoders.yaml");
    sandbox.write("custom/lexicons/generic.encoders.yaml", presets);
    assert_eq!(
        vectors(&sandbox, "mine --resources custom"),
        vectors(&sandbox, "tiny --encoder-layer 1")
    );
    for (old, new, phrase) in
        [("scale: 9", "scale: 900", ":7:"), ("version: 1", "version: 2", "upgrade")]
    {
        sandbox.write("custom/lexicons/generic.encoders.yaml", presets.replace(old, new));
        sandbox.fails(
            "align corpus --encoder mine --resources custom",
            &["generic.encoders.yaml", phrase],
        );
    }
}

#[test]
fn an_encoder_is_known_by_its_weights_and_not_by_its_shape_or_its_folder() {
    let (sandbox, tiny) = (sandbox(), Tiny::new(true));
    let said = sandbox.feed("vectors - --encoder tiny", "aaah").stderr;
    let fingerprint = &said.split_once("tiny (fingerprint ").unwrap().1[..8];
    let presets = include_str!("../../fixtures/v1/lexicons/generic.encoders.yaml")
        .replace("model: tiny", &format!("model: owner/tiny\n    fingerprint: '{fingerprint}'"));
    sandbox.write("custom/lexicons/generic.encoders.yaml", &presets);
    let layer =
        |folder| vectors(&sandbox, &format!("{folder} --resources custom"))["layer"].clone();

    let mut tuned = tiny.clone();
    tuned.tensors.get_mut("encoder.layer.2.attention.self.query.weight").unwrap().1[7] *= -1.0;
    tuned.write(&sandbox, "other/mine");
    Tiny { dtype: "BF16", ..tiny.clone() }
        .renamed(|name| format!("bert.{name}"))
        .write(&sandbox, "copy");
    assert_eq!([layer("copy"), layer("other/mine")], [1, 2]);

    let sizes = format!("width: 40, pieces: {}, layer: 0", tiny.config["vocab_size"]);
    let presets = presets.replace("width: 8, pieces: 100, layer: 2", &sizes);
    sandbox.write("custom/lexicons/generic.encoders.yaml", presets);
    assert_eq!([layer("copy"), layer("other/mine")], [1, 0]);
}
