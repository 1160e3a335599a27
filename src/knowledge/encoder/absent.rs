//! Stands in for `pretrained` in a build without the `encoder` feature.

use std::borrow::Cow;
use std::path::Path;

use super::hub_name::HubName;
use super::presets::Shape;
use super::{Encoded, Precision};
use crate::{Error, Result};

#[derive(Default)]
pub struct Scratch {}

pub enum Folder {}

impl Folder {
    pub fn open(_: &Path) -> Result<Self> {
        Err(Error::option("this build of rulealign cannot run encoders")
            .remedy("install it with its default features, which include `encoder`"))
    }

    pub fn from_hub(name: &HubName) -> Result<Self> {
        Self::open(Path::new(&name.repository))
    }

    pub fn fingerprint(&mut self) -> Result<Option<String>> {
        match *self {}
    }

    pub fn shape(&self) -> Shape {
        match *self {}
    }
}

pub enum Pretrained {}

impl Pretrained {
    pub fn load(folder: &mut Folder, _: usize, _: Precision) -> Result<Self> {
        match *folder {}
    }

    pub fn encode(&self, _: &mut Scratch, _: &[Vec<Cow<'_, str>>]) -> Vec<Encoded> {
        match *self {}
    }

    pub fn check(&self) -> Result<()> {
        match *self {}
    }

    pub fn files(&self) -> Result<Vec<(&'static str, Vec<u8>)>> {
        match *self {}
    }
}
