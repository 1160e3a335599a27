//! Runs the built command in a folder of its own.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::time::Duration;

/// Far more than any test needs, even on a busy machine.
const TIME_LIMIT: Duration = Duration::from_secs(600);

pub struct Sandbox {
    folder: tempfile::TempDir,
    _watch: Sender<()>,
}

/// Ends all the tests unless the result is dropped in time, since a thread that waits cannot be stopped.
fn watch() -> Sender<()> {
    let (running, ended) = channel();
    let test = std::thread::current().name().unwrap_or("a test").to_owned();
    std::thread::spawn(move || {
        if ended.recv_timeout(TIME_LIMIT) == Err(RecvTimeoutError::Timeout) {
            // `eprintln!` would be captured, and lost.
            let _ = writeln!(std::io::stderr(), "{test} is still running after {TIME_LIMIT:?}");
            std::process::exit(1);
        }
    });
    running
}

pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Sandbox {
    pub fn new() -> Self {
        Self { folder: tempfile::tempdir().unwrap(), _watch: watch() }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
        self
    }

    /// Writes the sentences of a gold file's rows as `corpus.txt`.
    pub fn with_corpus(&self, gold: &str) -> &Self {
        let pair = |line: &str| line.split('\t').take(2).collect::<Vec<_>>().join(" ||| ") + "\n";
        self.write("corpus.txt", gold.lines().map(pair).collect::<String>())
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// The command, with its arguments parted at spaces.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_rulealign"));
        command
            .args(arguments.split_whitespace())
            .current_dir(self.folder.path())
            .env_remove("RULEALIGN_RESOURCES");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    /// A shell script, in which `$0` is the command.
    #[cfg(target_os = "linux")]
    pub fn shell(&self, script: &str) -> Command {
        let mut shell = Command::new("sh");
        shell.args(["-c", script, env!("CARGO_BIN_EXE_rulealign")]).current_dir(self.path(""));
        shell.env_remove("RULEALIGN_RESOURCES");
        shell
    }

    pub fn run(&self, arguments: &str) -> Run {
        self.feed(arguments, "")
    }

    pub fn feed(&self, arguments: &str, input: impl AsRef<[u8]>) -> Run {
        Self::finish(&mut self.command(arguments), input)
    }

    /// Runs one of its commands to the end.
    pub fn finish(command: &mut Command, input: impl AsRef<[u8]>) -> Run {
        let mut child = command.spawn().unwrap();
        let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
        std::thread::spawn(move || stdin.write_all(&input));
        let output = child.wait_with_output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run { code: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
    }

    /// Standard output of a run that must succeed.
    #[track_caller]
    pub fn ok(&self, arguments: &str) -> String {
        let run = self.run(arguments);
        assert_eq!(run.code, Some(0), "`{arguments}` failed: {}", run.stderr);
        run.stdout
    }

    /// The first record of `align` with these arguments, as JSON.
    #[track_caller]
    pub fn first_pair(&self, arguments: &str) -> serde_json::Value {
        self.records(&format!("align {arguments}")).swap_remove(0)
    }

    /// Every record of a command that can write JSONL.
    #[track_caller]
    pub fn records(&self, arguments: &str) -> Vec<serde_json::Value> {
        let records = self.ok(&format!("{arguments} --format jsonl"));
        records.lines().map(|line| line.parse().unwrap()).collect()
    }

    /// Checks that a run fails cleanly, with each of `phrases` in its message.
    #[track_caller]
    pub fn fails(&self, arguments: &str, phrases: &[&str]) {
        let run = self.run(arguments);
        assert_eq!(run.code, Some(1), "`{arguments}` said: {}", run.stderr);
        for phrase in phrases {
            assert!(run.stderr.contains(phrase), "no `{phrase}` in: {}", run.stderr);
        }
    }
}

/// Parts a line at spaces outside quotes.
pub fn shell_words(line: &str) -> Vec<&str> {
    let word = regex::Regex::new(r#"'([^']*)'|"([^"]*)"|(\S+)"#).unwrap();
    word.captures_iter(line).map(|found| found.extract::<1>().1[0]).collect()
}

/// One of Linux's figures for a running process: `VmRSS` for now, or `VmHWM` for its peak.
pub fn memory_kilobytes(process: u32, figure: &str) -> usize {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).unwrap();
    let rest = status.split_once(&format!("{figure}:")).unwrap().1;
    rest.split_whitespace().next().unwrap().parse().unwrap()
}
