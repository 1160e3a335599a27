//! An aligner as bytes, for a machine that has none of its files.
//!
//! The bytes are a title line, a line of JSON, the content of each file that it lists, and a model.
//! They are read by laying the files out in a temporary folder, so the usual readers serve.

use std::fs;
use std::path::{Component, Path, PathBuf};

use regex::{Captures, Regex};
use serde::{Deserialize, Serialize};

use super::Aligner;
use crate::api::Model;
use crate::api::options::Options;
use crate::linking::rules::Pack;
use crate::support::io::input::read_text;
use crate::{Error, Result};

const TITLE: &str = "rulealign aligner ";
/// Version 2 may hold an encoder, and version 3 corrections. The lowest that will do is written.
const FORMAT_VERSION: u32 = 3;

#[derive(Serialize, Deserialize)]
struct Header {
    #[serde(flatten)]
    options: Options,
    /// The names by which links cite the files of the pack.
    cited: Vec<String>,
    files: Vec<StoredFile>,
}

#[derive(Clone, Serialize, Deserialize)]
struct StoredFile {
    role: Role,
    /// From the root for a rule file, which may name others by their paths.
    path: PathBuf,
    length: usize,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Role {
    Rules,
    Dictionary,
    Resource,
    Encoder,
    Corrections,
}

/// Every file of the user's that an aligner was made from. Rule files are in order, the lowest first.
#[derive(Default)]
pub struct UsersFiles {
    entries: Vec<StoredFile>,
    contents: Vec<u8>,
}

impl UsersFiles {
    pub fn read(options: &Options, pack: &Pack) -> Result<Self> {
        let mut files = Self::default();
        for file in pack.files.iter().filter(|file| !file.is_built_in) {
            let path = std::path::absolute(&file.name).map_err(|e| Error::io(&file.name, &e))?;
            files.add(Role::Rules, &path, &path)?;
        }
        for (role, path) in [
            (Role::Dictionary, &options.rules.entries.dictionary),
            (Role::Corrections, &options.rules.corrected.corrections),
        ] {
            if let Some(path) = path {
                files.add(role, path, Path::new(path.file_name().unwrap_or_default()))?;
            }
        }
        for (root, folder) in options.resources.resources.iter().flat_map(|root| {
            ["rules", "lexicons", "grammars", "grammars/learnt"].map(|folder| (root, folder))
        }) {
            let listed = fs::read_dir(root.join(folder)).into_iter().flatten().flatten();
            let mut names: Vec<PathBuf> =
                listed.map(|entry| Path::new(folder).join(entry.file_name())).collect();
            names.sort();
            for name in names.iter().filter(|name| root.join(name).is_file()) {
                files.add(Role::Resource, &root.join(name), name)?;
            }
        }
        Ok(files)
    }

    fn add(&mut self, role: Role, from: &Path, path: &Path) -> Result<()> {
        if !from.is_file() {
            return Err(Error::new("a pipe cannot be read again to be stored with the aligner")
                .in_file(from.display())
                .remedy("make the aligner from a plain file"));
        }
        let content = match role {
            Role::Rules => read_text(from, usize::MAX)?.into_bytes(),
            _ => fs::read(from).map_err(|error| Error::io(from.display(), &error))?,
        };
        let path = path.to_string_lossy().into_owned().into();
        self.entries.push(StoredFile { role, path, length: content.len() });
        self.contents.extend(content);
        Ok(())
    }
}

impl Aligner {
    /// The model, the options, and the content that the user's files had when the aligner was made.
    /// An encoder is stored too, without the layers that are not used: for `minilm` that is 440 MB.
    ///
    /// ```
    /// # use rulealign::{AlignOptions, Aligner, Model, TrainOptions};
    /// # let model = Model::train([("a car", "un coche")], &TrainOptions::new().pair("en-es"))?;
    /// let aligner = Aligner::new(&model, &AlignOptions::new().max_length(1))?;
    /// let elsewhere = Aligner::from_bytes(&aligner.to_bytes()?)?;
    /// assert!(elsewhere.align("a car", "un coche").is_too_long());
    /// # Ok::<(), rulealign::Error>(())
    /// ```
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        let files = self.files.as_ref().map_err(Error::clone)?;
        let (mut options, mut entries) = (self.options.clone(), files.entries.clone());
        let encoder = self.engine.rules.encoder.as_ref();
        options.rules.pretrained.encoder_identity = encoder.map(|encoder| encoder.identity.clone());
        let encoder_files = encoder.map(|encoder| encoder.files()).transpose()?.unwrap_or_default();
        for (name, content) in &encoder_files {
            entries.push(StoredFile {
                role: Role::Encoder,
                path: name.into(),
                length: content.len(),
            });
        }
        let header = Header {
            options,
            cited: self.engine.rules.pack.files.iter().map(|file| file.name.clone()).collect(),
            files: entries,
        };
        let header = serde_json::to_string(&header).expect("plain data can be encoded");
        let version = match (&self.engine.rules.corrections, encoder) {
            (Some(_), _) => FORMAT_VERSION,
            (None, Some(_)) => 2,
            (None, None) => 1,
        };
        let (lines, model) = (format!("{TITLE}{version}\n{header}\n"), self.model().to_bytes());
        let mut parts = vec![lines.as_bytes(), &files.contents];
        parts.extend(encoder_files.iter().map(|(_, content)| &content[..]).chain([&model[..]]));
        Ok(parts.concat())
    }

    /// Reads what [`to_bytes`](Self::to_bytes) wrote. The built-in rules are those of this release.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let (header, rest) = read_header(bytes)?;
        let total = header.files.iter().try_fold(0usize, |sum, file| sum.checked_add(file.length));
        let (contents, model) =
            total.and_then(|at| rest.split_at_checked(at)).ok_or_else(damaged)?;
        let model = Model::from_bytes(model)?;
        // The encoder's files come last, and it can write them again itself.
        let entries = header.files.iter().take_while(|file| file.role != Role::Encoder);
        let entries = Vec::from_iter(entries.cloned());
        let contents_kept = contents[..entries.iter().map(|file| file.length).sum()].to_vec();
        let files = UsersFiles { entries, contents: contents_kept };
        let mut options = header.options;
        let _folder = lay_out(&header.files, contents, &mut options).map_err(|error| {
            Error::io(std::env::temp_dir().display(), &error)
                .remedy("set TMPDIR to a folder that can be written")
        })?;
        Ok(Self { files: Ok(files), ..Self::citing(&model, &options, &header.cited)? })
    }
}

fn damaged() -> Error {
    Error::new("the stored aligner is damaged").remedy("store it again")
}

fn read_header(bytes: &[u8]) -> Result<(Header, &[u8])> {
    let titled = bytes.strip_prefix(TITLE.as_bytes()).ok_or_else(|| {
        Error::new("this is not a stored aligner").remedy("make one with `Aligner::to_bytes`")
    })?;
    let parts: Vec<&[u8]> = titled.splitn(3, |&byte| byte == b'\n').collect();
    let [version, header, rest] = parts[..] else { return Err(damaged()) };
    let version: u32 = serde_json::from_slice(version).map_err(|_| damaged())?;
    if version > FORMAT_VERSION {
        return Err(Error::too_new("the aligner", version, FORMAT_VERSION));
    }
    Ok((serde_json::from_slice(header).map_err(|_| damaged())?, rest))
}

/// Writes the files into a folder that lasts until it is dropped, and points `options` at them.
fn lay_out(
    entries: &[StoredFile],
    mut rest: &[u8],
    options: &mut Options,
) -> std::io::Result<Option<tempfile::TempDir>> {
    if entries.is_empty() {
        return Ok(None);
    }
    let folder = tempfile::tempdir()?;
    let root = |role: Role| folder.path().join((role as u8).to_string());
    let mut moved: Vec<(&Path, PathBuf)> = Vec::new();
    for StoredFile { role, path, length } in entries {
        let content = rest.split_off(..*length).expect("the lengths add up to the contents");
        let place = place_under(&root(*role), path)?;
        match role {
            Role::Rules => {
                fs::write(&place, redirected(&String::from_utf8_lossy(content), &moved))?;
                moved.push((path, place.clone()));
                options.rules.rules.push(place);
            }
            Role::Dictionary => fs::write(options.rules.entries.dictionary.insert(place), content)?,
            Role::Corrections => {
                fs::write(options.rules.corrected.corrections.insert(place), content)?
            }
            Role::Encoder => {
                fs::write(place, content)?;
                options.rules.pretrained.encoder = Some(root(*role));
            }
            Role::Resource => {
                fs::write(place, content)?;
                options.resources.resources = Some(root(*role));
            }
        }
    }
    Ok(Some(folder))
}

/// Windows writes `\` between a path's parts, and only `/` is understood everywhere.
fn with_slashes(path: &Path) -> String {
    path.to_string_lossy().replace('\\', "/")
}

/// Follows `path` from `root` without ever leaving it, and makes each folder on the way.
fn place_under(root: &Path, path: &Path) -> std::io::Result<PathBuf> {
    let mut place = root.to_owned();
    for component in Path::new(&with_slashes(path)).components() {
        fs::create_dir_all(&place)?;
        match component {
            Component::Normal(name) => place.push(name),
            Component::ParentDir if place != root => _ = place.pop(),
            _ => {}
        }
    }
    Ok(place)
}

/// A rule file that extends others by their absolute paths, naming their new places instead.
fn redirected(text: &str, moved: &[(&Path, PathBuf)]) -> String {
    moved.iter().fold(text.to_owned(), |text, (old, new)| {
        // In double quotes, YAML has two backslashes for each.
        let old = regex::escape(&with_slashes(old)).replace('/', r"(?:/|\\{1,2})");
        let Ok(whole_value) = Regex::new(&format!(r#"([\s"'\[,]){old}([\s"'\],}}])"#)) else {
            return text;
        };
        let replace =
            |found: &Captures<'_>| format!("{}{}{}", &found[1], with_slashes(new), &found[2]);
        whole_value.replace_all(&text, replace).into_owned()
    })
}
