//! From what the user calls an encoder to its files.
//!
//! A short name comes before a folder of that name, and a folder before a name on the hub.

use std::path::Path;

use super::hub_name::{HubName, split_revision};
use super::presets::{Preset, Presets};
use super::pretrained::Folder;
use crate::support::error::suggest;
use crate::{Error, Result};

/// A name that is this near to a short one is a slip of the finger, so the hub is not asked for it.
const MAX_TYPOS: usize = 2;

pub struct Located<'a> {
    pub name: String,
    /// The one that was asked for by name. A folder's name says nothing of what it holds.
    pub preset: Option<&'a Preset>,
    pub folder: Folder,
}

pub fn locate<'a>(model: &Path, presets: &'a Presets) -> Result<Located<'a>> {
    let text = model.to_string_lossy();
    if !presets.encoders.contains_key(&*text) && model.exists() {
        return Ok(Located {
            name: folder_name(model),
            preset: None,
            folder: Folder::open(model)?,
        });
    }
    let (name, revision) = split_revision(&text);
    if let Some((short, preset)) = presets.named(name) {
        let (name, model) = match revision {
            Some(revision) => {
                let repository = split_revision(&preset.model).0;
                (format!("{short}@{revision}"), format!("{repository}@{revision}"))
            }
            None => (short.clone(), preset.model.clone()),
        };
        let folder = match HubName::parse(&model) {
            Some(on_hub) if !Path::new(&model).is_dir() => Folder::from_hub(&on_hub)?,
            _ => Folder::open(Path::new(&model))?,
        };
        return Ok(Located { name, preset: Some(preset), folder });
    }
    let short_names = || presets.encoders.keys().map(String::as_str);
    let is_slip =
        |short: &str| strsim::damerau_levenshtein(&name.to_lowercase(), short) <= MAX_TYPOS;
    let on_hub =
        HubName::parse(&text).filter(|_| name.contains('/') || !short_names().any(is_slip));
    let Some(on_hub) = on_hub else {
        let short = suggest(name, short_names());
        let cause = format!("there is no encoder `{text}`, and no folder of that name");
        return Err(Error::option(cause).remedy(format!(
            "give a folder, OWNER/NAME on the Hugging Face hub, or a short name: {short}"
        )));
    };
    let folder = Folder::from_hub(&on_hub).map_err(|error| match presets.without_owner(name) {
        Some((short, preset)) => error.remedy(format!("give `{short}`, which is {}", preset.model)),
        None => error,
    })?;
    Ok(Located { name: text.into_owned(), preset: None, folder })
}

fn folder_name(folder: &Path) -> String {
    let whole = folder.canonicalize().unwrap_or_else(|_| folder.to_owned());
    whole.file_name().unwrap_or(whole.as_os_str()).to_string_lossy().into_owned()
}
