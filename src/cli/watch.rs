//! Waits for files to be saved. It polls, which also works on network drives and in containers.

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use crate::Result;
use crate::api::options::RuleOptions;
use crate::linking::rules::Pack;
use crate::support::io::resources::Resources;
use crate::text::language::{Codes, LanguagePair};

const INTERVAL: Duration = Duration::from_millis(50);

/// Each file with its time and size when it was last looked at, if it was there.
#[derive(Default)]
pub struct Watcher(Vec<(PathBuf, Option<(SystemTime, u64)>)>);

fn stamp(path: &Path) -> Option<(SystemTime, u64)> {
    let metadata = std::fs::metadata(path).ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}

impl Watcher {
    pub fn add(&mut self, path: impl Into<PathBuf>) {
        let path = path.into();
        if self.0.iter().all(|(known, _)| *known != path) {
            let stamp = stamp(&path);
            self.0.push((path, stamp));
        }
    }

    /// Those that the options name, and the languages' own.
    pub fn add_rule_files(
        &mut self,
        options: &RuleOptions,
        pair: &LanguagePair,
        resources: &Resources,
    ) -> Result<()> {
        options.rules.iter().chain(&options.entries.dictionary).for_each(|path| self.add(path));
        let (codes, meanings) = (pair.codes(), Codes::of(resources)?);
        let languages = codes.into_iter().flat_map(|code| meanings.lineage(code));
        let pairs = meanings.pair_lineage(codes).into_iter();
        languages
            .map(|code| format!("lexicons/{code}.yaml"))
            .chain(pairs.map(|pair| format!("grammars/{pair}.reorder.yaml")))
            .filter_map(|name| resources.text(&name).ok()?)
            .for_each(|source| self.add(source.name));
        Ok(())
    }

    pub fn add_pack(&mut self, pack: &Pack) {
        pack.files.iter().for_each(|file| self.add(&file.name));
    }

    pub fn wait(&mut self) {
        while !self.has_been_saved() {}
    }

    /// Waits a moment. If a file has changed, it waits until that keeps still, as editors save in
    /// several steps.
    pub fn has_been_saved(&mut self) -> bool {
        let has_changed = self.poll();
        while has_changed && self.poll() {}
        has_changed
    }

    fn poll(&mut self) -> bool {
        std::thread::sleep(INTERVAL);
        let mut changed = false;
        for (path, old) in &mut self.0 {
            let new = stamp(path);
            changed |= std::mem::replace(old, new) != new;
        }
        changed
    }
}
