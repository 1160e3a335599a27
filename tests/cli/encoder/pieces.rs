//! The files beside a tokenizer that change its pieces.

use rulealign::{AlignOptions, Aligner, Model};
use serde_json::{Value, json};

use super::tiny::Tiny;
use super::with_model;
use crate::support::Sandbox;

/// A cased WordPiece tokenizer in the folder `bert`, with weights for more pieces than it has.
fn with_word_pieces(added_tokens: Value) -> Sandbox {
    let (sandbox, mut tiny) = (Sandbox::new(), Tiny::new(true));
    let vocab =
        json!({"[CLS]": 0, "[UNK]": 1, "[SEP]": 2, "cafe": 3, "café": 4, "Café": 5, "s": 6});
    tiny.tokenizer = json!({
        "added_tokens": added_tokens,
        "normalizer": {"type": "BertNormalizer", "clean_text": true, "handle_chinese_chars": true, "lowercase": false},
        "pre_tokenizer": {"type": "BertPreTokenizer"},
        "model": {"type": "WordPiece", "unk_token": "[UNK]", "continuing_subword_prefix": "##", "max_input_chars_per_word": 100, "vocab": vocab},
    });
    tiny.write(&sandbox, "bert");
    sandbox
}

fn pieces(sandbox: &Sandbox, text: &str) -> Value {
    let output = sandbox.write("text", text).ok("vectors text --encoder bert");
    output.parse::<Value>().unwrap()["pieces"].clone()
}

#[test]
fn berts_configuration_decides_on_case_and_accents() {
    let sandbox = with_word_pieces(json!([]));
    assert_eq!(pieces(&sandbox, "Café"), json!([5]));
    for (config, piece) in [
        (json!({"do_lower_case": true}), 3),
        (json!({"tokenizer_class": "BertTokenizerFast"}), 3),
        (json!({"do_lower_case": true, "strip_accents": false}), 4),
        (json!({"do_lower_case": false}), 5),
        (json!({"do_lower_case": true, "tokenizer_class": "PreTrainedTokenizerFast"}), 5),
    ] {
        sandbox.write("bert/tokenizer_config.json", config.to_string());
        assert_eq!(pieces(&sandbox, "Café"), json!([piece]), "{config}");
    }
}

#[test]
fn added_tokens_are_found_before_the_rest_is_spelt() {
    let sandbox = with_word_pieces(json!([
        {"id": 2, "content": "[SEP]", "special": true},
        {"id": 7, "content": "Wasi"},
        {"id": 8, "content": "ñan", "single_word": true},
        {"id": 9, "content": "[E1]", "special": true},
        {"id": 10, "content": "\u{ad}"},
        {"id": 99_999, "content": "unseen"},
    ]));
    assert_eq!(pieces(&sandbox, "Wasi Wasis wasi ñan ñans"), json!([7, 7, 6, 1, 8, 1]));
    assert_eq!(pieces(&sandbox, "[E1] [SEP] unseen"), json!([9, 1, 1, 1, 1]));
    assert!(sandbox.run("vectors text --encoder bert").stderr.contains("added token `unseen`"));
    sandbox.write("bert/tokenizer_config.json", r#"{"do_lower_case": true}"#);
    assert_eq!(pieces(&sandbox, "WASI [E1] [e1]"), json!([7, 9, 1, 1, 1]));
}

#[test]
fn added_tokens_are_read_from_the_files_beside_a_vocabulary() {
    let sandbox = with_word_pieces(json!([]));
    std::fs::remove_file(sandbox.path("bert/tokenizer.json")).unwrap();
    sandbox.write("bert/vocab.txt", "[CLS]\n[UNK]\n[SEP]\n");
    sandbox.write("bert/added_tokens.json", r#"{"wasi": 3}"#);
    assert_eq!(pieces(&sandbox, "wasi runa"), json!([3, 1]));
    let config =
        json!({"added_tokens_decoder": {"3": {"content": "wasi"}, "4": {"content": "runa"}}});
    sandbox.write("bert/tokenizer_config.json", config.to_string());
    assert_eq!(pieces(&sandbox, "wasi runa"), json!([3, 4]));
}

#[test]
fn a_stored_aligner_keeps_its_added_tokens() {
    let sandbox = with_model();
    let [aaah, baah] = ["aaah", "baah"]
        .map(|word| Tiny::new(true).word_pieces().lines().position(|piece| piece == word).unwrap());
    sandbox.write("tiny/added_tokens.json", json!({"Ж": aaah, "Ю": baah}).to_string());
    let model = Model::load(sandbox.path("model")).unwrap();
    let aligner = Aligner::new(&model, &AlignOptions::new().encoder(sandbox.path("tiny"))).unwrap();
    let copy = Aligner::from_bytes(&aligner.to_bytes().unwrap()).unwrap();
    assert_eq!(copy.align("Ж Ю", "srry rrry").to_string(), "0-1 1-0");
}
