//! The readers of labelled text. A NUL parts the source from the target.

use std::sync::{Arc, LazyLock};

use super::{lines, small_resources, trained, untrained};
use crate::Result;
use crate::api::setup::Setup;
use crate::linking::aligner::Aligner;
use crate::text::labels::{Form, JsonRecord, LabelOptions, Labels, Reading, RecordReader};
use crate::text::markup::Markup;
use crate::tools::project::{Projector, tasks_of};

fn aligner() -> Result<(Aligner, Projector)> {
    let setup = Setup::for_command(Default::default(), &small_resources()?)?;
    let aligner = setup.aligner(Arc::new(trained(untrained()?)?))?;
    let projector = Projector::load(&aligner, &setup.resources)?;
    Ok((aligner, projector))
}

/// What is read must be projected, and come out as one sound record each.
fn project(bytes: &[u8], labels: Labels) -> Result<()> {
    static ALIGNER: LazyLock<(Aligner, Projector)> =
        LazyLock::new(|| aligner().expect("it is built in"));
    let (source, target) = bytes
        .iter()
        .position(|&byte| byte == 0)
        .map_or((bytes, bytes), |at| (&bytes[..at], &bytes[at + 1..]));
    let reading = Reading { labels, options: &LabelOptions::default(), tokenize: false };
    let records = RecordReader::new([lines(source)?, lines(target)?], reading)?.read_all()?;
    let (aligner, projector) = &*ALIGNER;
    for (record, projected) in records.iter().zip(projector.project(aligner, &tasks_of(&records))?)
    {
        let mut written = String::new();
        projected.write(&mut written);
        assert!((0.0..=1.0).contains(&projected.confidence));
        match &record.source.labelled.form {
            Form::Markup(elements, syntax) => {
                Markup::parse(&written, *syntax).expect("it is well formed");
                let mut tags = elements.iter().flat_map(|element| &element.tags);
                assert!(tags.all(|tag| written.contains(tag) || tag == "<w:t>"));
            }
            Form::Spans(record) => {
                JsonRecord::parse(&written, &record.options()).expect("it can be read");
            }
            _ => assert!(written.ends_with('\n')),
        }
    }
    Ok(())
}

/// As BIO, and as plain tags.
pub fn conll(bytes: &[u8]) -> Result<()> {
    project(bytes, Labels::Tags).and(project(bytes, Labels::Bio))
}

/// Character spans in JSONL.
pub fn spans(bytes: &[u8]) -> Result<()> {
    project(bytes, Labels::Spans)
}

/// Inline XML or HTML, and USFM.
pub fn markup(bytes: &[u8]) -> Result<()> {
    project(bytes, Labels::Usfm).and(project(bytes, Labels::Markup))
}
