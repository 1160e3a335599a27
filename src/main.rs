//! The `rulealign` command.

fn main() -> std::process::ExitCode {
    rulealign::run_command(std::env::args_os()).into()
}
