//! What `-o` does to whatever its path leads to. Every link is one that the test makes in its own folder.
#![cfg(target_os = "linux")]

use std::fs;
use std::io::{Read, Write};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::Stdio;

use crate::support::Sandbox;
use crate::toy::toy;

fn with_links() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("links", "0-1\n");
    sandbox
}

#[test]
fn a_link_to_a_descriptor_adds_to_the_log_and_stays() {
    for (number, opening) in [(1, ">>"), (7, "7>>"), (7, "7>")] {
        let sandbox = with_links();
        symlink(format!("/proc/self/fd/{number}"), sandbox.path("inner")).unwrap();
        symlink("inner", sandbox.path("out")).unwrap();
        let script = format!(
            "{{ echo before >&{number}; \"$0\" convert links -o out; echo after >&{number}; }} {opening} log"
        );
        assert!(sandbox.shell(&script).status().unwrap().success());
        assert_eq!(sandbox.read("log"), "before\n0-1\nafter\n");
        assert!(sandbox.path("out").is_symlink() && sandbox.path("inner").is_symlink());
    }
}

#[test]
fn a_link_stays_whether_or_not_its_file_is_there() {
    let sandbox = with_links();
    sandbox.write("folder/other", "");
    symlink("real", sandbox.path("folder/out")).unwrap();
    for _ in 0..2 {
        sandbox.ok("convert links -o folder/out");
        assert!(sandbox.path("folder/out").is_symlink() && sandbox.read("folder/real") == "0-1\n");
    }
    symlink("circle", sandbox.path("circle")).unwrap();
    sandbox.fails("convert links -o circle", &["circle: "]);
    assert!(sandbox.path("circle").is_symlink());
}

#[test]
fn a_pipe_is_written_to() {
    let sandbox = with_links();
    let script = "mkfifo pipe; cat pipe > copy & \"$0\" convert links -o pipe; wait; test -p pipe";
    assert!(sandbox.shell(script).status().unwrap().success());
    assert_eq!(sandbox.read("copy"), "0-1\n");
}

#[test]
fn a_read_only_file_is_refused() {
    let sandbox = with_links();
    sandbox.write("out", "kept");
    fs::set_permissions(sandbox.path("out"), fs::Permissions::from_mode(0o444)).unwrap();
    sandbox.fails("convert links -o out", &["out: this file is read-only"]);
    assert_eq!(sandbox.read("out"), "kept");
}

#[test]
fn the_name_chooses_the_compression() {
    let sandbox = with_links();
    for name in ["out.gz", "out.zst", "out.xz"] {
        sandbox.ok(&format!("convert links -o {name}"));
        let (bytes, mut text) = (&fs::read(sandbox.path(name)).unwrap()[..], String::new());
        match name {
            "out.gz" => flate2::read::GzDecoder::new(bytes).read_to_string(&mut text),
            "out.zst" => zstd::Decoder::new(bytes).unwrap().read_to_string(&mut text),
            _ => liblzma::read::XzDecoder::new(bytes).read_to_string(&mut text),
        }
        .unwrap();
        assert_eq!(text, "0-1\n");
    }
    sandbox.write("corpus", toy(20, 1).corpus);
    let links = sandbox.ok("align corpus --pair xx-yy --save-model model.gz");
    assert_eq!(sandbox.ok("align corpus --model model.gz"), links);
}

#[test]
fn a_hang_up_stops_the_run_unless_it_is_ignored() {
    for (prefix, code) in [("nohup", 0), ("env --default-signal=HUP", 130)] {
        let sandbox = Sandbox::new();
        let mut command =
            sandbox.shell(&format!("exec {prefix} \"$0\" train - --pair xx-yy -o model"));
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let mut stdin = child.stdin.take().unwrap();
        // More than a pipe holds, so this returns only once the program is reading.
        stdin.write_all(toy(3000, 1).corpus.as_bytes()).unwrap();
        assert!(sandbox.shell(&format!("kill -HUP {}", child.id())).status().unwrap().success());
        let held_open = (code != 0).then_some(stdin);
        assert_eq!(child.wait().unwrap().code(), Some(code));
        assert_eq!(sandbox.path("model").exists(), held_open.is_none());
    }
}
