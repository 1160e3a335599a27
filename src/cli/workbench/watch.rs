//! Waits for files to be saved. It polls, which also works on network drives and in containers.

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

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

    /// Returns when a file has changed and then kept still, as editors save in several steps.
    pub fn wait(&mut self) {
        while !self.poll() {}
        while self.poll() {}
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
