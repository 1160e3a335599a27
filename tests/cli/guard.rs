//! An output never replaces a file that the run reads, or another output.
#![cfg(target_os = "linux")]

use crate::support::Sandbox;

const SAMPLE: &str = include_str!("../../eval/sample/en-ar.tsv");

#[test]
fn files_on_the_command_line_are_safe() {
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

#[test]
fn rule_files_that_are_found_along_the_way_are_safe() {
    let sandbox = Sandbox::new();
    sandbox.write("gold.tsv", SAMPLE).ok("train gold.tsv --pair en-ar -o model");
    sandbox.ok("rules export pack");
    sandbox
        .write("top.yaml", "version: 1\nextends: ./base.yaml\n")
        .write("base.yaml", "version: 1\n");
    for (options, file) in [
        ("--resources pack", "pack/rules/en-ar.yaml"),
        ("--resources pack", "pack/lexicons/ar.yaml"),
        ("--rules top.yaml", "base.yaml"),
    ] {
        let before = sandbox.read(file);
        for command in ["tune", "align"] {
            let arguments = format!("{command} gold.tsv --model model {options} -o {file}");
            sandbox.fails(&arguments, &["would replace"]);
        }
        assert_eq!(sandbox.read(file), before);
    }
}

#[test]
fn redirection_is_seen_through() {
    let (sandbox, corpus) = (Sandbox::new(), "a b ||| x y\n");
    sandbox.write("corpus", corpus);
    for arguments in ["- -o corpus < corpus", "corpus >> corpus"] {
        let run =
            sandbox.shell(&format!("\"$0\" align --pair xx-yy {arguments}")).output().unwrap();
        assert!(String::from_utf8_lossy(&run.stderr).contains("would replace"), "{arguments}");
        assert_eq!((run.status.code(), &*sandbox.read("corpus")), (Some(1), corpus));
    }
}

#[test]
fn a_new_file_is_known_by_any_path() {
    let sandbox = Sandbox::new();
    sandbox.write("folder/corpus", "a b ||| x y\n");
    std::os::unix::fs::symlink(".", sandbox.path("here")).unwrap();
    for path in ["folder/../out", "here/out"] {
        sandbox.fails(&format!("align folder/corpus -o out --save-model {path}"), &["two outputs"]);
    }
    assert!(!sandbox.path("out").exists());
}
