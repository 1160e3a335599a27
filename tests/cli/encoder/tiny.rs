//! A tiny encoder that knows the toy language, and a plain version of what it computes.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::support::Sandbox;
use crate::toy::toy;

const WIDTH: usize = 40;
const HEADS: usize = 4;
const WIDE: usize = 72;
const LAYERS: usize = 3;
/// XLM-R's ids for its marks.
const SPECIAL: [&str; 4] = ["<s>", "<pad>", "</s>", "<unk>"];
const LETTERS: &str = "abcdefghijklmnopqrstuvwxyz.,<>/[]";

#[derive(Clone)]
pub struct Tiny {
    pub config: Value,
    pub tokenizer: Value,
    pub tensors: BTreeMap<String, (Vec<usize>, Vec<f32>)>,
    pub dtype: &'static str,
    /// Those after the marks and the letters.
    pub words: Vec<String>,
}

impl Tiny {
    /// A BERT model with XLM-R's kind of tokenizer, as minilm is. Unless it `knows` the toy language,
    /// its words' vectors are random.
    pub fn new(knows: bool) -> Self {
        let mut random = fastrand::Rng::with_seed(1);
        // Multiples of 1/64 below 2 are exact in every type of float.
        let mut values = |count: usize, most: i32| -> Vec<f32> {
            (0..count).map(|_| random.i32(-most..=most) as f32 / 64.0).collect()
        };
        let (text, mut translations) = (toy(300, 1), BTreeMap::new());
        for (line, links) in text.corpus.lines().zip(&text.links) {
            let sides =
                Vec::from_iter(line.split(" ||| ").map(|side| Vec::from_iter(side.split(' '))));
            for (i, j) in links.split(' ').filter_map(|link| link.split_once('-')) {
                translations.insert(
                    sides[0][i.parse::<usize>().unwrap()],
                    sides[1][j.parse::<usize>().unwrap()],
                );
            }
        }
        let (mut words, mut table) =
            (Vec::new(), values((SPECIAL.len() + 1 + LETTERS.len()) * WIDTH, 64));
        for (source, target) in translations {
            let (meaning, unrelated) = (values(WIDTH, 64), values(WIDTH, 64));
            words.extend([source, target].map(str::to_owned));
            table.extend(meaning.iter().chain(if knows { &meaning } else { &unrelated }));
        }

        let mut tensors = BTreeMap::new();
        let mut add = |name: String, shape: &[usize], values: Vec<f32>| {
            tensors.insert(name, (shape.to_vec(), values))
        };
        let rows = table.len() / WIDTH;
        add("embeddings.word_embeddings.weight".into(), &[rows, WIDTH], table);
        add("embeddings.position_embeddings.weight".into(), &[512, WIDTH], values(512 * WIDTH, 8));
        add("embeddings.token_type_embeddings.weight".into(), &[2, WIDTH], values(2 * WIDTH, 8));
        let mut norms = vec!["embeddings".to_owned()];
        for layer in (0..LAYERS).map(|number| format!("encoder.layer.{number}")) {
            for (part, outputs, inputs, most) in [
                ("attention.self.query", WIDTH, WIDTH, 24),
                ("attention.self.key", WIDTH, WIDTH, 24),
                ("attention.self.value", WIDTH, WIDTH, 8),
                ("attention.output.dense", WIDTH, WIDTH, 8),
                ("intermediate.dense", WIDE, WIDTH, 32),
                ("output.dense", WIDTH, WIDE, 4),
            ] {
                add(
                    format!("{layer}.{part}.weight"),
                    &[outputs, inputs],
                    values(outputs * inputs, most),
                );
                add(format!("{layer}.{part}.bias"), &[outputs], values(outputs, 8));
            }
            norms.extend([format!("{layer}.attention.output"), format!("{layer}.output")]);
        }
        for norm in norms {
            let gains = values(WIDTH, 12).iter().map(|gain| gain + 1.0).collect();
            add(format!("{norm}.LayerNorm.weight"), &[WIDTH], gains);
            add(format!("{norm}.LayerNorm.bias"), &[WIDTH], values(WIDTH, 8));
        }

        let marks = SPECIAL.iter().map(|mark| json!([mark, 0.0])).chain([json!(["▁", -3.0])]);
        let letters = LETTERS.chars().map(|letter| json!([letter, -9.0]));
        let whole = words.iter().map(|word| json!([format!("▁{word}"), -5.0]));
        let added = SPECIAL
            .iter()
            .zip(0..)
            .map(|(mark, id)| json!({"id": id, "content": mark, "special": true}));
        let tokenizer = json!({
            "truncation": {"max_length": 4, "strategy": "LongestFirst", "stride": 0},
            "padding": {"strategy": {"Fixed": 64}, "direction": "Right", "pad_id": 1, "pad_type_id": 0, "pad_token": "<pad>"},
            "added_tokens": Value::from_iter(added),
            "normalizer": {"type": "BertNormalizer", "clean_text": true, "handle_chinese_chars": false, "lowercase": false},
            "pre_tokenizer": {"type": "Metaspace", "replacement": "▁", "add_prefix_space": true},
            "model": {"unk_id": 3, "vocab": Value::from_iter(marks.chain(letters).chain(whole))},
        });
        let config = json!({
            "model_type": "bert", "vocab_size": rows, "hidden_size": WIDTH, "intermediate_size": WIDE,
            "num_hidden_layers": LAYERS, "num_attention_heads": HEADS, "layer_norm_eps": 1e-5,
        });
        Self { config, tokenizer, tensors, dtype: "F32", words }
    }

    /// The same ids as a `vocab.txt` of BERT's.
    pub fn word_pieces(&self) -> String {
        let marks = ["[CLS]", "[PAD]", "[SEP]", "[UNK]", "[unused]"].map(str::to_owned);
        let letters = LETTERS.chars().map(|letter| format!("##{letter}"));
        marks
            .into_iter()
            .chain(letters)
            .chain(self.words.clone())
            .map(|piece| piece + "\n")
            .collect()
    }

    pub fn renamed(mut self, rename: impl Fn(&str) -> String) -> Self {
        self.tensors =
            self.tensors.into_iter().map(|(name, tensor)| (rename(&name), tensor)).collect();
        self
    }

    pub fn weights(&self) -> Vec<u8> {
        let (mut header, mut data) = (json!({"__metadata__": {"format": "pt"}}), Vec::new());
        for (name, (shape, values)) in &self.tensors {
            let start = data.len();
            for bits in values.iter().map(|value| value.to_bits()) {
                let magnitude = ((bits & 0x7fff_ffff) >> 13).saturating_sub((127 - 15) << 10);
                match self.dtype {
                    "BF16" => data.extend(&bits.to_le_bytes()[2..]),
                    "F16" => data.extend(&(bits >> 31 << 15 | magnitude).to_le_bytes()[..2]),
                    _ => data.extend(bits.to_le_bytes()),
                }
            }
            header[name] =
                json!({"dtype": self.dtype, "shape": shape, "data_offsets": [start, data.len()]});
        }
        let header = header.to_string();
        [&(header.len() as u64).to_le_bytes()[..], header.as_bytes(), &data].concat()
    }

    pub fn files(&self) -> [(&'static str, Vec<u8>); 3] {
        [
            ("config.json", self.config.to_string().into()),
            ("tokenizer.json", self.tokenizer.to_string().into()),
            ("model.safetensors", self.weights()),
        ]
    }

    pub fn write(&self, sandbox: &Sandbox, folder: &str) {
        for (name, content) in self.files() {
            sandbox.write(&format!("{folder}/{name}"), content);
        }
    }

    /// The pieces' vectors after some layers, straight from the formulas.
    pub fn vectors(&self, pieces: &[usize], first_position: usize, layers: usize) -> Vec<Vec<f32>> {
        let row = |table: &str, row: usize| {
            &self.tensors[&format!("embeddings.{table}_embeddings.weight")].1[row * WIDTH..]
                [..WIDTH]
        };
        let marked = [&[0], pieces, &[2]].concat();
        let embedded = marked.iter().zip(first_position..).map(|(&piece, position)| {
            self.norm(
                "embeddings",
                &sum(&sum(row("word", piece), row("position", position)), row("token_type", 0)),
            )
        });
        let mut vectors: Vec<Vec<f32>> = embedded.collect();
        for layer in (0..layers).map(|number| format!("encoder.layer.{number}")) {
            let dense = |part: &str, input: &[f32]| -> Vec<f32> {
                let [weights, bias] = self.parameters(&format!("{layer}.{part}"));
                weights
                    .chunks(input.len())
                    .zip(bias)
                    .map(|(row, bias)| dot(row, input) + bias)
                    .collect()
            };
            let [queries, keys, values] = ["query", "key", "value"].map(|part| {
                Vec::from_iter(
                    vectors.iter().map(|vector| dense(&format!("attention.self.{part}"), vector)),
                )
            });
            for (vector, query) in vectors.iter_mut().zip(&queries) {
                let attend = |dimension: usize| {
                    let size = WIDTH / HEADS;
                    let head = dimension / size * size..(dimension / size + 1) * size;
                    let weight = |key: &Vec<f32>| {
                        (dot(&query[head.clone()], &key[head.clone()]) / (size as f32).sqrt()).exp()
                    };
                    let weighted =
                        keys.iter().zip(&values).map(|(key, value)| weight(key) * value[dimension]);
                    weighted.sum::<f32>() / keys.iter().map(weight).sum::<f32>()
                };
                let attended =
                    dense("attention.output.dense", &Vec::from_iter((0..WIDTH).map(attend)));
                let middle =
                    self.norm(&format!("{layer}.attention.output"), &sum(vector, &attended));
                let wide =
                    Vec::from_iter(dense("intermediate.dense", &middle).into_iter().map(gelu));
                *vector = self
                    .norm(&format!("{layer}.output"), &sum(&middle, &dense("output.dense", &wide)));
            }
        }
        vectors[1..=pieces.len()].to_vec()
    }

    fn parameters(&self, name: &str) -> [&[f32]; 2] {
        ["weight", "bias"].map(|part| &self.tensors[&format!("{name}.{part}")].1[..])
    }

    fn norm(&self, name: &str, vector: &[f32]) -> Vec<f32> {
        let [gains, biases] = self.parameters(&format!("{name}.LayerNorm"));
        let mean = vector.iter().sum::<f32>() / WIDTH as f32;
        let variance = vector.iter().map(|x| (x - mean).powi(2)).sum::<f32>() / WIDTH as f32;
        (0..WIDTH)
            .map(|at| (vector[at] - mean) / (variance + 1e-5).sqrt() * gains[at] + biases[at])
            .collect()
    }
}

fn sum(a: &[f32], b: &[f32]) -> Vec<f32> {
    a.iter().zip(b).map(|(a, b)| a + b).collect()
}

fn dot(a: &[f32], b: &[f32]) -> f32 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// With Φ as the integral of the normal density.
fn gelu(x: f32) -> f32 {
    let density = |step: u8| (-0.5 * (x * (f32::from(step) + 0.5) / 200.0).powi(2)).exp();
    x * (0.5 + (0..200).map(density).sum::<f32>() * x / 200.0 / std::f32::consts::TAU.sqrt())
}
