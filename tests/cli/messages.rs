//! What a Rust caller hears of: notes and warnings through `log`, and errors by their kind.

use std::error::Error as _;
use std::sync::Mutex;

use log::{Level, LevelFilter, Log, Metadata, Record};
use rulealign::{AlignOptions, Aligner, Error, ErrorKind, Model, TrainOptions};

use crate::support::Sandbox;

const PAIRS: [(&str, &str); 2] = [("a red car", "un coche rojo"), ("a car", "un coche")];

struct Recorder(Mutex<Vec<(Level, String)>>);

impl Log for Recorder {
    fn enabled(&self, _: &Metadata<'_>) -> bool {
        true
    }

    fn log(&self, record: &Record<'_>) {
        if record.target() == "rulealign" {
            self.0.lock().unwrap().push((record.level(), record.args().to_string()));
        }
    }

    fn flush(&self) {}
}

#[test]
fn notes_and_warnings_are_logged() {
    static RECORDER: Recorder = Recorder(Mutex::new(Vec::new()));
    log::set_logger(&RECORDER).unwrap();
    log::set_max_level(LevelFilter::Info);
    let sandbox = Sandbox::new();
    for (level, name, entry) in [
        (Level::Info, "straight.tsv", "car\tcoche\n"),
        (Level::Warn, "swapped.tsv", "coche\tcar\n"),
    ] {
        sandbox.write(name, entry);
        let options = TrainOptions::new().pair("en-es").dictionary(sandbox.path(name));
        Model::train(PAIRS, &options).unwrap();
        let records = RECORDER.0.lock().unwrap();
        let found = records.iter().find(|(_, message)| message.contains(name));
        assert_eq!(found.map(|(level, _)| *level), Some(level), "{name}");
    }
}

#[test]
fn an_error_has_a_kind_and_a_source() {
    fn is_portable<T: Send + Sync + std::panic::UnwindSafe + std::panic::RefUnwindSafe>() {}
    is_portable::<Error>();

    let sandbox = Sandbox::new();
    sandbox.write("broken", "version: [").write("newer", "version: 99\n");
    let model = Model::train(PAIRS, &TrainOptions::new().pair("en-es")).unwrap();
    let refusal = |options: AlignOptions| Aligner::new(&model, &options).unwrap_err();
    let of_rules = |name: &str| refusal(AlignOptions::new().rules(sandbox.path(name)));

    let absent = of_rules("absent.yaml");
    let source = absent.source().unwrap().downcast_ref::<std::io::Error>().unwrap();
    assert_eq!((absent.kind(), source.kind()), (ErrorKind::Io, std::io::ErrorKind::NotFound));
    let broken = of_rules("broken");
    assert!(broken.kind() == ErrorKind::Input && broken.source().is_some());
    assert_eq!(of_rules("newer").kind(), ErrorKind::Version);
    assert_eq!(refusal(AlignOptions::new().strictness(2.0)).kind(), ErrorKind::Options);
}
