//! Getting a model from the hub.

mod cache;
mod network;

use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use super::mock::{COMMIT, Fault, Hub, PROPOSED, etag};
use super::sandbox;
use super::tiny::Tiny;
use crate::support::{Run, Sandbox};

const ALIGN: &str = "align corpus --pair xx-yy --encoder owner/tiny";
const REPOSITORY: &str = "hf/hub/models--owner--tiny";

struct User {
    sandbox: Sandbox,
    hub: Hub,
}

impl User {
    fn new() -> Self {
        Self::of(Tiny::new(true).files().into())
    }

    /// The hub has a model with these files.
    fn of(files: Vec<(&'static str, Vec<u8>)>) -> Self {
        Self { sandbox: sandbox(), hub: Hub::serving(files) }
    }

    /// Nothing of the real environment is left, so only the mock can be reached.
    fn command(&self, arguments: &str, variables: &[(&str, &str)]) -> Command {
        let mut command = self.sandbox.command(arguments);
        command.env_clear().env("HF_HOME", "hf").env("HF_ENDPOINT", &self.hub.url);
        command.envs(variables.iter().copied());
        command
    }

    fn run(&self, arguments: &str, variables: &[(&str, &str)]) -> Run {
        Sandbox::finish(&mut self.command(arguments, variables), "")
    }

    #[track_caller]
    fn aligns(&self, arguments: &str, variables: &[(&str, &str)]) -> String {
        let run = self.run(arguments, variables);
        assert_eq!(
            run.stdout,
            self.sandbox.ok("align corpus --pair xx-yy --encoder tiny"),
            "{}",
            run.stderr
        );
        run.stderr
    }

    #[track_caller]
    fn fails(&self, arguments: &str, variables: &[(&str, &str)], phrases: &[&str]) {
        let run = self.run(arguments, variables);
        assert_eq!((run.code, &*run.stdout), (Some(1), ""), "{}", run.stderr);
        assert!(phrases.iter().all(|phrase| run.stderr.contains(phrase)), "{}", run.stderr);
        self.has_only_whole_files();
    }

    #[track_caller]
    fn has_only_whole_files(&self) {
        let files = Tiny::new(true).files();
        let blobs = std::fs::read_dir(self.sandbox.path(REPOSITORY).join("blobs"));
        for blob in blobs.into_iter().flatten().flatten() {
            let content = std::fs::read(blob.path()).unwrap();
            let is_served = |(name, served): &(&str, Vec<u8>)| {
                *served == content && blob.file_name() == *etag(name, served)
            };
            assert!(files.iter().any(is_served), "{blob:?}");
        }
    }
}

#[test]
fn a_model_is_fetched_once_into_the_cache_of_the_hugging_face_tools() {
    let user = User::new();
    user.run("align corpus --pair xx-yy", &[]);
    assert!(user.hub.requests().is_empty() && !user.sandbox.path("hf").exists());
    let said = user.aligns(ALIGN, &[]);
    assert!(
        said.contains("downloading model.safetensors of owner/tiny (") && said.contains(" kB)")
    );
    assert_eq!(user.sandbox.read(&format!("{REPOSITORY}/refs/main")), COMMIT);
    if cfg!(unix) {
        for (name, content) in &Tiny::new(true).files() {
            let link =
                user.sandbox.path(&format!("{REPOSITORY}/snapshots/{COMMIT}/{name}")).read_link();
            assert_eq!(link.unwrap(), Path::new("../../blobs").join(etag(name, content)));
        }
    }
    let asked = user.hub.requests().len();
    user.aligns(ALIGN, &[]);
    user.aligns(
        ALIGN,
        &[("HF_HUB_OFFLINE", "1"), ("HF_HOME", "other"), ("HF_HUB_CACHE", "hf/hub")],
    );
    user.fails(
        ALIGN,
        &[("HF_HUB_OFFLINE", "true"), ("HF_HOME", "other")],
        &["not in the cache", "HF_HUB_OFFLINE"],
    );
    assert_eq!(user.hub.requests().len(), asked);
    assert_eq!(
        user.aligns(&format!("{ALIGN} --quiet"), &[("HF_HOME", ""), ("XDG_CACHE_HOME", "xdg")]),
        ""
    );
    assert!(user.sandbox.path("xdg/huggingface/hub/models--owner--tiny").exists());
}

#[test]
fn a_token_goes_to_the_hub_alone() {
    for variables in [&[("HF_TOKEN", "secret")][..], &[]] {
        let user = User::new();
        user.sandbox.write("hf/token", if variables.is_empty() { "secret\n" } else { "stale" });
        let said = user.aligns("align corpus --pair xx-yy --encoder old/name", variables);
        assert!(user.hub.downloads_of_weights() == 1 && !said.contains("secret"));
        for request in user.hub.requests() {
            assert_eq!(
                request.authorization.as_deref(),
                (!request.at_store).then_some("Bearer secret")
            );
        }
    }
}

#[test]
fn a_model_may_be_named_without_its_owner() {
    let user = User::new();
    user.aligns("align corpus --pair xx-yy --encoder tiny-base-cased", &[]);
    assert!(user.sandbox.path("hf/hub/models--tiny-base-cased/refs/main").is_file());
    user.fails("align corpus --encoder xlm-roberta-base", &[], &["has no model", "give `xlmr`"]);
    let asked = user.hub.requests().len();
    user.fails("align corpus --encoder minlm", &[], &["did you mean `minilm`?"]);
    user.fails(&format!("{ALIGN}@../main"), &[], &["there is no encoder"]);
    assert_eq!(user.hub.requests().len(), asked);
}

#[test]
fn a_revision_may_be_named() {
    let (user, offline) = (User::new(), [("HF_HUB_OFFLINE", "1")]);
    user.hub.set(Fault::Lacks("model.safetensors"));
    user.fails(ALIGN, &[], &["give owner/tiny@refs/pr/NUMBER"]);
    user.aligns(&format!("{ALIGN}@refs/pr/1"), &[]);
    assert_eq!(user.sandbox.read(&format!("{REPOSITORY}/refs/refs/pr/1")), PROPOSED);
    assert_eq!(user.sandbox.read(&format!("{REPOSITORY}/refs/main")), COMMIT);
    user.aligns(&format!("{ALIGN}@refs/pr/1"), &offline);
    user.aligns(&format!("{ALIGN}@{PROPOSED}"), &offline);
    user.fails(&format!("{ALIGN}@v2"), &offline, &["owner/tiny@v2 is not in the cache"]);
    user.fails(&format!("{ALIGN}@v2"), &[], &["has no revision owner/tiny@v2"]);
}

#[test]
fn each_failure_names_its_cause_and_leaves_nothing_half_done() {
    let user = User::new();
    user.fails(
        "align corpus --encoder owner/absent",
        &[],
        &["has no model owner/absent", "check the name"],
    );
    user.fails(ALIGN, &[("HF_ENDPOINT", "no url")], &["HF_ENDPOINT is not a URL"]);
    // This server speaks no TLS, so the connection fails as it would without a network.
    let secure = user.hub.url.replace("http:", "https:");
    user.fails(
        ALIGN,
        &[("HF_ENDPOINT", &secure), ("HF_HUB_ETAG_TIMEOUT", "1")],
        &["cannot be reached", "folder"],
    );
    for (fault, phrase) in [
        (Fault::Status(401, ""), "needs HF_TOKEN"),
        (Fault::Status(503, "retry-after: 0\r\n"), "try again later"),
        (Fault::Status(429, "retry-after: 3600\r\n"), "try again in 60 minutes"),
        (Fault::EtagIsAPath, "no valid commit and etag"),
        (Fault::Damages("config.json"), "config.json of owner/tiny arrived damaged"),
        (Fault::Lacks("tokenizer.json"), "has no tokenizer.json"),
        (Fault::Lacks("model.safetensors"), "has no model.safetensors"),
        (Fault::Damages("model.safetensors"), "arrived damaged"),
        (Fault::StoreStatus(403), "allows that host too"),
        (Fault::StoreStatus(502), "502 Bad Gateway"),
    ] {
        user.hub.set(fault);
        user.fails(ALIGN, &[], &[phrase, "help: "]);
    }
}

#[test]
fn weights_are_not_fetched_for_a_model_that_cannot_be_used() {
    let user = User::new();
    user.fails(&format!("{ALIGN} --encoder-layer 9"), &[], &["has no layer 9"]);
    assert_eq!(user.hub.downloads_of_weights(), 0);
}

#[test]
fn a_killed_download_leaves_no_file_and_no_lock() {
    let user = User::new();
    user.hub.set(Fault::Stalls);
    let mut child = user.command(ALIGN, &[]).spawn().unwrap();
    let deadline = Instant::now() + Duration::from_secs(120);
    while user.hub.downloads_of_weights() == 0 && Instant::now() < deadline {
        assert_eq!(child.try_wait().unwrap(), None);
        std::thread::sleep(Duration::from_millis(20));
    }
    child.kill().and_then(|()| child.wait()).unwrap();
    assert!(user.hub.downloads_of_weights() > 0, "the download never began");
    user.has_only_whole_files();
    user.hub.set(Fault::None);
    user.aligns(ALIGN, &[]);
}

#[test]
fn processes_that_start_together_download_once() {
    let user = User::new();
    std::thread::scope(|scope| (0..4).for_each(|_| _ = scope.spawn(|| user.aligns(ALIGN, &[]))));
    assert_eq!(user.hub.downloads_of_weights(), 1);
    user.has_only_whole_files();
}
