//! Help, completions, manual pages, exit codes and colour.

use crate::support::Sandbox;

/// The commands that a help lists, under whatever headings.
fn listed_commands(help: &str) -> Vec<&str> {
    let after_usage = help.split_once("\nUsage:").unwrap().1;
    let is_listing = |line: &&str| !["Arguments:", "Options:"].contains(line);
    let lines = after_usage.lines().take_while(is_listing);
    let names = lines.filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    names.filter(|name| !["", "help"].contains(name)).collect()
}

/// Every command's words and help, the program itself first.
fn helps(sandbox: &Sandbox, command: &str) -> Vec<(String, String)> {
    let help = sandbox.ok(&format!("{command} --help"));
    let members = listed_commands(&help)
        .into_iter()
        .flat_map(|name| helps(sandbox, format!("{command} {name}").trim()));
    let members: Vec<_> = members.collect();
    [(command.to_owned(), help)].into_iter().chain(members).collect()
}

#[test]
fn every_command_has_an_example_and_is_documented() {
    let helps = helps(&Sandbox::new(), "");
    assert!(helps.iter().any(|(command, _)| command == "rules check"));
    let table = include_str!("../../docs/commands.md");
    for (command, help) in &helps {
        let examples = help.split_once("\nExample").map_or("", |(_, examples)| examples);
        assert!(examples.contains(&format!("rulealign {command}")), "`{command}` has no example");
        let is_group = !listed_commands(help).is_empty();
        assert!(is_group || table.contains(&format!("| `{command}`")), "`{command}` is not listed");
    }
}

#[test]
fn the_help_lists_every_command_by_job_in_the_manuals_order() {
    let sandbox = Sandbox::new();
    let (help, page) = (sandbox.ok("--help"), include_str!("../../docs/commands.md"));
    let tables = page.split_once("\n## Options of every command").unwrap().0;
    let mut documented = Vec::new();
    for line in tables.lines() {
        if let Some(job) = line.strip_prefix("## ") {
            assert!(help.contains(&format!("\n{job}:\n")), "the help has no group `{job}`");
        }
        documented.extend(line.strip_prefix("| `").and_then(|row| row.split([' ', '`']).next()));
    }
    documented.dedup();
    assert_eq!(listed_commands(&help), documented);

    // There is a page for each command that exists, whether or not the help has it.
    sandbox.ok("man -o pages");
    let pages = std::fs::read_dir(sandbox.path("pages")).unwrap().count();
    assert_eq!(pages, helps(&sandbox, "").len());
}

#[test]
fn completions_know_the_commands_and_options() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = Sandbox::new().ok(&format!("completions {shell}"));
        assert!(script.contains("align") && script.contains("save-model"), "{shell}");
    }
}

#[test]
fn every_command_has_a_manual_page() {
    let sandbox = Sandbox::new();
    sandbox.ok("man -o share/man1");
    for (command, _) in helps(&sandbox, "") {
        let name = format!("rulealign {command}").trim().replace(' ', "-");
        let page = sandbox.read(&format!("share/man1/{name}.1"));
        assert!(page.contains(".SH \"EXAMPLE"), "{name}");
    }
    assert!(sandbox.ok("man").contains(".SH \"EXIT CODES\""));
    assert_eq!(sandbox.ok("man rules check"), sandbox.read("share/man1/rulealign-rules-check.1"));
    sandbox.fails("man aling", &["did you mean `align`"]);
}

#[test]
fn exit_codes_tell_bad_input_from_bad_arguments() {
    let codes =
        ["--version", "align absent", "align --absent", ""].map(|run| Sandbox::new().run(run).code);
    assert_eq!(codes, [0, 1, 2, 2].map(Some));
}

#[test]
fn no_color_turns_off_every_escape() {
    let sandbox = Sandbox::new();
    let has_escapes = |arguments: &str, no_color: &str| {
        let mut command = sandbox.command(arguments);
        let output = command.env("CLICOLOR_FORCE", "1").env("NO_COLOR", no_color).output().unwrap();
        [output.stdout, output.stderr].concat().contains(&0x1b)
    };
    for arguments in ["--help", "align --absent"] {
        assert!(has_escapes(arguments, "") && !has_escapes(arguments, "1"), "{arguments}");
    }
}
