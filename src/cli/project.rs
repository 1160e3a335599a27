//! `project`.

use std::path::PathBuf;

use clap::Args;

use super::paths::Destination;
use crate::Result;
use crate::api::options::{LanguageOptions, Options, RuleOptions, StarterOptions, TrainingOptions};
use crate::api::setup::Setup;
use crate::support::bounds;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::labels::{LabelOptions, Labels, Reading, RecordReader};
use crate::tools::project::{GivenLinks, Input, Projector, Writer, tasks_of};

/// Carry labels or markup from a text to its translation
#[derive(Args)]
#[command(after_help = "Examples:
  rulealign project en.conll de.txt --labels bio --pair en-de -o de.conll
  rulealign project en.jsonl tr.txt --labels spans --encoder minilm --details reasons.jsonl
  rulealign project help.en.xml help.ja.txt --labels markup --model en-ja.model")]
pub struct Project {
    /// The labelled text
    source: PathBuf,
    /// Its translation, a line for each sentence or record; for bio and tags, tokenised or as CoNLL
    target: PathBuf,
    /// What SOURCE holds, and so what is written
    #[arg(long, value_enum)]
    labels: Labels,
    #[command(flatten)]
    label_options: LabelOptions,
    /// Use these links, with a line for each sentence, and align nothing
    #[arg(long, value_name = "FILE", conflicts_with_all = ["encoder", "rules", "dictionary", "strictness", "save_model"])]
    links: Option<PathBuf>,
    /// For bio and tags, TARGET is raw text; otherwise, --links counts the tokens of `align --tokenize`
    #[arg(long)]
    tokenize: bool,
    /// Leave out each sentence that has a span of lower confidence
    #[arg(long, value_name = "0..1", value_parser = bounds::parser(0.0..=1.0_f32))]
    min_confidence: Option<f32>,
    /// Where to write the labelled translation; `-` is standard output
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    output: Destination,
    /// Also write SOURCE here, without the sentences that were left out
    #[arg(long, value_name = "FILE")]
    source_output: Option<Destination>,
    /// Also write each span's place, confidence and links here, as JSONL
    #[arg(long, value_name = "FILE")]
    details: Option<Destination>,
    /// A model made by `train`; the files are then streamed
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    /// Save the model that is trained on the two files
    #[arg(long, value_name = "MODEL", conflicts_with = "model")]
    save_model: Option<Destination>,
    #[command(flatten)]
    languages: LanguageOptions,
    #[command(flatten)]
    rules: RuleOptions,
    #[command(flatten)]
    start: StarterOptions,
}

impl Project {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let create = |path: &Option<Destination>| {
            path.as_deref().map(|path| Output::create(Some(path))).transpose()
        };
        let mut writer = Writer::new(
            Output::create(Some(&self.output))?,
            create(&self.source_output)?,
            create(&self.details)?,
            self.min_confidence,
        );
        let model_output = create(&self.save_model)?;
        let training = TrainingOptions { start: self.start, ..TrainingOptions::default() };
        let options = Options {
            languages: self.languages,
            rules: self.rules,
            training,
            ..Options::default()
        };
        let setup = Setup::for_command(options, resources)?;

        let is_streamed = self.model.is_some() && self.links.is_none();
        let open = if is_streamed { RecordReader::open_checked } else { RecordReader::open };
        let reading =
            Reading { labels: self.labels, options: &self.label_options, tokenize: self.tokenize };
        let mut reader = open([&self.source, &self.target], reading)?;
        let held = if is_streamed { Vec::new() } else { reader.read_all()? };
        let read_links =
            |path| GivenLinks::read_all(path, self.tokenize, (reader.name(), held.len()));
        let links = self.links.as_deref().map(read_links).transpose()?;
        let tasks = tasks_of(&held);
        let aligner = match &self.model {
            Some(path) => setup.aligner(setup.load_model(path)?)?,
            None if links.is_some() => setup.untrained_aligner(&tasks)?,
            None => setup.train_on_labelled(&tasks)?,
        };
        if let Some(mut output) = model_output {
            output.write(aligner.model.to_bytes())?;
            output.finish()?;
        }
        let input = match &links {
            Some(links) => Input::Linked(&held, links),
            None if is_streamed => Input::Stream(&mut reader),
            None => Input::Trained(&held),
        };
        Projector::load(&aligner, resources)?.project_files(&aligner, input, &mut writer)?;
        writer.finish(reader.name())
    }
}
