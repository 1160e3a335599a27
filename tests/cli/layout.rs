//! Data flows one way through `src/`.

use std::path::Path;

/// A group may use those before it.
const GROUPS: [&str; 8] =
    ["support", "text", "knowledge", "linking", "tools", "api", "cli", "python"];

fn sources(path: &Path) -> Vec<(String, String)> {
    if path.is_dir() {
        return std::fs::read_dir(path)
            .unwrap()
            .flat_map(|entry| sources(&entry.unwrap().path()))
            .collect();
    }
    let is_rust = path.extension().is_some_and(|end| end == "rs");
    Vec::from_iter(
        is_rust.then(|| (path.display().to_string(), std::fs::read_to_string(path).unwrap())),
    )
}

#[test]
fn no_group_uses_a_later_one() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for (index, group) in GROUPS.iter().enumerate() {
        let files = sources(&root.join(group));
        assert!(!files.is_empty(), "there is no group {group}");
        for (name, text) in files {
            for later in &GROUPS[index + 1..] {
                assert!(!text.contains(&format!("crate::{later}::")), "{name} uses {later}");
            }
        }
    }
}
