//! Runs that are cut short: by an interrupt, a full disk or a closed pipe.
#![cfg(target_os = "linux")]

use std::io::{Read, Write};
use std::process::Stdio;

use crate::support::Sandbox;
use crate::toy::toy;

fn file_count(sandbox: &Sandbox) -> usize {
    std::fs::read_dir(sandbox.path("")).unwrap().count()
}

#[test]
fn an_interrupt_leaves_the_old_output_and_no_draft() {
    let sandbox = Sandbox::new();
    sandbox.write("model", "earlier");
    // A shell ignores interrupts for a job in the background, and its children inherit that.
    let mut command = sandbox.shell("exec env --default-signal=INT \"$0\" train - -o model");
    let mut child = command.stdin(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    // More than a pipe holds, so this returns only once the program is reading.
    stdin.write_all(toy(3000, 1).corpus.as_bytes()).unwrap();
    assert_eq!(file_count(&sandbox), 2);
    assert!(sandbox.shell(&format!("kill -INT {}", child.id())).status().unwrap().success());
    assert_eq!(child.wait().unwrap().code(), Some(130));
    assert_eq!((sandbox.read("model"), file_count(&sandbox)), ("earlier".to_owned(), 1));
}

#[test]
fn a_full_disk_is_an_error_that_leaves_the_old_output_and_no_draft() {
    let sandbox = Sandbox::new();
    sandbox.write("corpus", toy(50, 1).corpus).write("model", "earlier");
    sandbox.fails("align corpus -o /dev/full", &["/dev/full", "free some space"]);
    // A limit on the size of files makes a write fail halfway, as a full disk does.
    let limited = sandbox.shell("ulimit -f 8; exec \"$0\" train corpus -o model").output().unwrap();
    assert_eq!(limited.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&limited.stderr).contains("ulimit -f"));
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
fn a_closed_pipe_does_not_cost_the_other_outputs() {
    let (sandbox, corpus) = (Sandbox::new(), toy(6000, 1).corpus);
    let pairs = || corpus.lines().map(|pair| pair.split_once(" ||| ").unwrap());
    let sources: String = pairs().map(|(source, _)| format!("<b>{source}</b>\n")).collect();
    let targets: String = pairs().map(|(_, target)| format!("{target}\n")).collect();
    sandbox.write("sources", sources).write("targets", targets);
    sandbox.write("corpus", format!("{corpus}a ||| \n"));
    for (arguments, last_line) in [
        ("project sources targets --labels markup --details side", "\"sentence\":6000"),
        ("clean corpus -o - --dropped side", "6001"),
    ] {
        sandbox.write("side", "earlier");
        let mut child = sandbox.command(&format!("{arguments} --pair xx-yy -q")).spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
        assert!(child.wait_with_output().unwrap().status.success(), "{arguments}");
        assert!(sandbox.read("side").lines().last().unwrap().contains(last_line), "{arguments}");
    }
}
