//! The encoders that have a short name, and how to read each.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::Result;
use crate::support::io::resources::{Resources, Source};
use crate::support::io::yaml::{self, values::At};

const FILE: &str = "lexicons/generic.encoders.yaml";
const FORMAT_VERSION: u32 = 1;
/// Beyond this, exp(scale × cosine) leaves the range of a float.
const MAX_SCALE: f32 = 40.0;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Presets {
    version: u32,
    pub encoders: BTreeMap<String, Preset>,
    others: Others,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Preset {
    pub model: String,
    fingerprint: Option<String>,
    /// With `pieces`, a user's claim on every model of these sizes.
    width: Option<usize>,
    pieces: Option<usize>,
    layer: usize,
    scale: Option<At<f32>>,
    even: Option<At<f32>>,
    recognises: Option<At<f32>>,
    sentence_layer: Option<usize>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Others {
    depth: At<f32>,
    scale: At<f32>,
    even: At<f32>,
    recognises: At<f32>,
}

#[derive(Debug, Clone, Copy)]
pub struct Shape {
    pub width: usize,
    pub pieces: usize,
    pub layers: usize,
}

/// How to turn a model's similarities into evidence. The file of presets explains each field.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Calibration {
    pub scale: f32,
    pub even: f32,
    pub recognises: f32,
}

/// How a model is read, unless the user says otherwise.
#[derive(Debug, Clone, Copy)]
pub struct Reading {
    pub layer: usize,
    pub sentence_layer: usize,
    pub calibration: Calibration,
}

impl Presets {
    pub fn load(resources: &Resources) -> Result<Self> {
        let source = resources.built_in_text(FILE)?;
        let presets: Self = yaml::parse(&source)?;
        yaml::check_version(&source, presets.version, FORMAT_VERSION)?;
        let Others { scale, even, recognises, .. } = &presets.others;
        let of_presets = presets
            .encoders
            .values()
            .map(|preset| [&preset.scale, &preset.even, &preset.recognises].map(Option::as_ref));
        for given in of_presets.chain([[scale, even, recognises].map(Some)]) {
            for ((key, most), given) in
                [("scale", MAX_SCALE), ("even", 1.0), ("recognises", 1.0)].into_iter().zip(given)
            {
                given.map_or(Ok(()), |given| check_up_to(&source, key, given, most))?;
            }
        }
        check_up_to(&source, "depth", &presets.others.depth, 1.0)?;
        Ok(presets)
    }

    /// The preset that has this short name, or this name on the hub.
    pub fn named(&self, name: &str) -> Option<(&String, &Preset)> {
        let by_model = || self.encoders.iter().find(|(_, preset)| preset.model == name);
        self.encoders.get_key_value(name).or_else(by_model)
    }

    /// The preset whose name on the hub is this one with an owner before it.
    pub fn without_owner(&self, name: &str) -> Option<(&String, &Preset)> {
        let ending = format!("/{name}");
        self.encoders.iter().find(|(_, preset)| preset.model.ends_with(&ending))
    }

    /// The preset for a model that goes by another name.
    pub fn recognised(&self, fingerprint: Option<&str>, shape: Shape) -> Option<&Preset> {
        let is_same = |preset: &&Preset| {
            fingerprint.is_some() && preset.fingerprint.as_deref() == fingerprint
        };
        let claims_shape = |preset: &&Preset| {
            (preset.width, preset.pieces) == (Some(shape.width), Some(shape.pieces))
        };
        let fitting = self
            .encoders
            .values()
            .filter(|preset| preset.layer.max(preset.sentence_layer.unwrap_or(0)) <= shape.layers);
        fitting.clone().find(is_same).or_else(|| fitting.clone().find(claims_shape))
    }

    pub fn reading(&self, preset: Option<&Preset>, shape: Shape) -> Reading {
        let value = |field: fn(&Preset) -> &Option<At<f32>>, default: &At<f32>| {
            preset.and_then(|preset| field(preset).as_ref()).unwrap_or(default).value
        };
        let usual = (self.others.depth.value * shape.layers as f32).round() as usize;
        let layer = preset.map_or(usual, |preset| preset.layer);
        Reading {
            layer,
            sentence_layer: preset.and_then(|preset| preset.sentence_layer).unwrap_or(layer),
            calibration: Calibration {
                scale: value(|preset| &preset.scale, &self.others.scale),
                even: value(|preset| &preset.even, &self.others.even),
                recognises: value(|preset| &preset.recognises, &self.others.recognises),
            },
        }
    }
}

fn check_up_to(source: &Source, key: &str, given: &At<f32>, most: f32) -> Result<()> {
    if given.value > 0.0 && given.value <= most {
        return Ok(());
    }
    Err(given
        .error(source, format!("`{key}` cannot be {}", given.value))
        .remedy(format!("give a number above 0 and up to {most}")))
}
