//! Runs that are cut short: by an interrupt, a full disk or a closed pipe.
#![cfg(target_os = "linux")]

use std::io::{Read, Write};
use std::process::Command;

use crate::support::Sandbox;
use crate::toy::toy;

fn file_count(sandbox: &Sandbox) -> usize {
    std::fs::read_dir(sandbox.path("")).unwrap().count()
}

#[test]
fn an_interrupt_leaves_the_old_output_and_no_draft() {
    let sandbox = Sandbox::new();
    sandbox.write("model", "earlier");
    let mut child = sandbox.command("train - -o model").spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    // More than a pipe holds, so this returns only once the program is reading.
    stdin.write_all(toy(3000, 1).corpus.as_bytes()).unwrap();
    assert_eq!(file_count(&sandbox), 2);
    assert!(
        Command::new("sh")
            .args(["-c", &format!("kill -INT {}", child.id())])
            .status()
            .unwrap()
            .success()
    );
    assert_eq!(child.wait().unwrap().code(), Some(130));
    assert_eq!((sandbox.read("model"), file_count(&sandbox)), ("earlier".to_owned(), 1));
}

#[test]
fn a_full_disk_is_an_error_that_leaves_the_old_output_and_no_draft() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", toy(50, 1).corpus).write("model", "earlier");
    sandbox.fails("align corpus -o /dev/full", &["/dev/full", "free some space"]);
    // A limit on the size of files makes a write fail halfway, as a full disk does.
    let limited = "trap '' XFSZ; ulimit -f 8; exec \"$0\" train corpus -o model";
    let mut shell = Command::new("sh");
    shell.args(["-c", limited, env!("CARGO_BIN_EXE_rulealign")]).current_dir(sandbox.path(""));
    assert_eq!(shell.output().unwrap().status.code(), Some(1));
    assert_eq!((sandbox.read("model"), file_count(&sandbox)), ("earlier".to_owned(), 2));
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", toy(1000, 1).corpus);
    let mut child = sandbox.command("align corpus --pair xx-yy --format jsonl -q").spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn an_output_never_replaces_an_input_or_another_output() {
    let (sandbox, corpus) = (Sandbox::new(), "a b ||| x y\n");
    sandbox.write("corpus", corpus).write("links", "0-0\n");
    sandbox.ok("train corpus --pair xx-yy -o model");
    for arguments in [
        "align corpus -o ./corpus",
        "align corpus --save-model corpus",
        "align corpus --model model -o model",
        "train corpus -o corpus",
        "fast-align -i corpus -p corpus",
        "lexicon export model -o model",
        "phrases links --corpus corpus -o links",
        "clean corpus --also links corpus",
    ] {
        sandbox.fails(arguments, &["would replace"]);
    }
    assert_eq!(sandbox.read("corpus"), corpus);
    for options in ["-o out --save-model out", "--save-model -"] {
        sandbox.fails(&format!("align corpus {options}"), &["two outputs"]);
    }
    sandbox.ok("train corpus --update model -o model");
}
