//! Caches as other tools, and copying, leave them.

use std::fs;
use std::path::PathBuf;

use super::{ALIGN, COMMIT, Fault, PROPOSED, REPOSITORY, Tiny, User};

const OFFLINE: [(&str, &str); 1] = [("HF_HUB_OFFLINE", "1")];

fn in_cache(user: &User, path: &str) -> PathBuf {
    user.sandbox.path(REPOSITORY).join(path)
}

#[test]
fn the_cache_gets_the_files_that_transformers_reads() {
    let companions = ["tokenizer_config.json", "special_tokens_map.json", "added_tokens.json"];
    let mut files = Vec::from(Tiny::new(true).files());
    files.extend(companions.map(|name| (name, b"{}".to_vec())));
    let user = User::of(files);
    user.aligns(ALIGN, &[]);
    for name in companions {
        assert_eq!(user.sandbox.read(&format!("{REPOSITORY}/snapshots/{COMMIT}/{name}")), "{}");
    }
}

#[test]
fn a_model_with_only_a_vocabulary_counts_as_cached() {
    let tiny = Tiny::new(true);
    let [config, _, weights] = tiny.files();
    let user = User::of(vec![config, ("vocab.txt", tiny.word_pieces().into()), weights]);
    user.aligns(ALIGN, &[]);
    let asked = user.hub.requests().len();
    user.aligns(ALIGN, &[]);
    assert_eq!(user.hub.requests().len(), asked);
    assert!(!user.aligns(ALIGN, &OFFLINE).contains("the cache has no"));
    fs::remove_file(in_cache(&user, &format!(".no_exist/{COMMIT}/tokenizer_config.json"))).unwrap();
    assert!(user.aligns(ALIGN, &OFFLINE).contains("the cache has no tokenizer_config.json"));
}

#[test]
fn a_cache_without_refs_serves_if_it_has_one_whole_commit() {
    let user = User::new();
    user.aligns(&format!("{ALIGN}@{COMMIT}"), &[]);
    assert!(!in_cache(&user, "refs").exists());
    user.sandbox.write(&format!("{REPOSITORY}/snapshots/partial/config.json"), "{}");
    let used = format!("is used: owner/tiny@{COMMIT}");
    assert!(user.aligns(ALIGN, &OFFLINE).contains(&used));
    user.hub.set(Fault::Status(503, "retry-after: 0\r\n"));
    assert!(user.aligns(ALIGN, &[]).contains(&used));

    user.hub.set(Fault::None);
    user.aligns(&format!("{ALIGN}@refs/pr/1"), &[]);
    user.fails(ALIGN, &OFFLINE, &["several commits", "owner/tiny@COMMIT", COMMIT, PROPOSED]);
    user.aligns(ALIGN, &[]);
    user.aligns(ALIGN, &OFFLINE);
    assert_eq!(user.hub.downloads_of_weights(), 1);
}

#[test]
fn without_links_the_snapshot_holds_the_files() {
    let (user, no_links) = (User::new(), [("HF_HUB_DISABLE_SYMLINKS", "1")]);
    let weights = in_cache(&user, &format!("snapshots/{COMMIT}/model.safetensors"));
    std::thread::scope(|scope| {
        for _ in 0..3 {
            scope.spawn(|| user.aligns(ALIGN, &no_links));
        }
    });
    assert!(weights.is_file() && !weights.is_symlink());
    assert_eq!(in_cache(&user, "blobs").read_dir().unwrap().count(), 0);
    user.aligns(ALIGN, &OFFLINE);
    assert_eq!(user.hub.downloads_of_weights(), 1);

    // The blobs that another snapshot leads to are copied, and stay.
    user.aligns(&format!("{ALIGN}@refs/pr/1"), &[]);
    fs::remove_file(&weights).unwrap();
    user.aligns(ALIGN, &no_links);
    user.aligns(&format!("{ALIGN}@refs/pr/1"), &OFFLINE);
    assert_eq!(user.hub.downloads_of_weights(), 2);
}

#[test]
fn links_that_lead_nowhere_are_mended() {
    let user = User::new();
    user.aligns(ALIGN, &[]);
    fs::remove_dir_all(in_cache(&user, "blobs")).unwrap();
    user.aligns(ALIGN, &[]);
    user.aligns(ALIGN, &OFFLINE);
}

#[test]
fn variables_in_a_path_are_expanded() {
    let user = User::new();
    for (name, value, cache) in [
        ("HF_HOME", "$PLACE/one", "far/one/hub"),
        ("HF_HUB_CACHE", "${PLACE}_two", "far_two"),
        ("HF_HUB_CACHE", "$UNSET/three", "$UNSET/three"),
    ] {
        user.aligns(ALIGN, &[("PLACE", "far"), (name, value)]);
        assert!(user.sandbox.path(cache).join("models--owner--tiny").is_dir(), "{value}");
    }
}
