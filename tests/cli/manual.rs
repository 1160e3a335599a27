//! Help, completions, manual pages, exit codes and colour.

use crate::support::Sandbox;

/// Every command's words and help, the program itself first.
fn helps(sandbox: &Sandbox, command: &str) -> Vec<(String, String)> {
    let help = sandbox.ok(&format!("{command} --help"));
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let members = listed
        .take_while(|line| !line.is_empty())
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
        .filter(|name| !["", "help"].contains(name))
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
        let is_group = help.contains("\nCommands:");
        assert!(is_group || table.contains(&format!("| `{command}`")), "`{command}` is not listed");
    }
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
