//! Follows docs/new-language.md on a made-up corpus.

use std::io::{BufRead, BufReader};

use crate::support::{Sandbox, shell_words};
use crate::{quechua, turkish};

#[test]
fn every_command_of_the_tutorial_works() {
    let sandbox = turkish::corpus();
    sandbox.write("spanish.txt", quechua::corpus(400, 1));
    let (mut files, mut commands) = (0, 0);
    for block in include_str!("../../../docs/new-language.md").split("```").skip(1).step_by(2) {
        if let Some(text) = block.strip_prefix("yaml\n# ") {
            let (name, content) = text.split_once('\n').unwrap();
            sandbox.write(name, content);
            files += 1;
        }
        for line in block.strip_prefix("sh\n").unwrap_or_default().lines() {
            let arguments = line.strip_prefix("rulealign ").unwrap();
            if arguments.starts_with("review") {
                // It runs until it is stopped. The browser's tests do more with it.
                let mut server =
                    sandbox.command(&format!("{arguments} --no-open")).spawn().unwrap();
                let address = BufReader::new(server.stdout.take().unwrap()).lines().next();
                server.kill().and_then(|()| server.wait()).unwrap();
                assert!(address.unwrap().unwrap().starts_with("http://127.0.0.1:"), "{line}");
                continue;
            }
            let run = Sandbox::finish(sandbox.command("").args(shell_words(arguments)), "");
            assert!(
                run.code == Some(0) && !run.stderr.contains("warning"),
                "{line}: {}",
                run.stderr
            );
            commands += 1;
        }
    }
    assert!(files >= 2 && commands >= 10);
    assert_eq!(sandbox.read("links.txt").lines().count(), 400);
}
