//! `demo`: the whole job on a small built-in sample.

use std::fmt::Write;
use std::sync::Arc;

use clap::Args;

use super::paths::Destination;
use crate::Result;
use crate::api::options::{DecodingOptions, Options};
use crate::api::setup::Setup;
use crate::linking::aligner::{Aligned, Worker};
use crate::support::cancel::Cancel;
use crate::support::io::input::Lines;
use crate::support::io::output::write_whole;
use crate::support::io::resources::Resources;
use crate::text::corpus::{Corpus, tokens};
use crate::text::formats::gold::GoldFile;
use crate::text::formats::links::Numbering;
use crate::tools::eval::counts::Counts;
use crate::tools::eval::judge::{Judge, Scoring};
use crate::tools::report::{Report, Sides};

const SAMPLE: &str = include_str!("../../eval/sample/en-ar.tsv");
const PAIRS_SHOWN: usize = 3;

/// Train, align and score on a built-in English-Arabic sample, and show why each link is there
#[derive(Args)]
#[command(after_help = "Examples:\n  rulealign demo\n  rulealign demo --report demo.html")]
pub struct Demo {
    /// Also write the sample as a web page, with every link drawn and explained
    #[arg(long, value_name = "FILE.html")]
    report: Option<Destination>,
}

impl Demo {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let gold = GoldFile::from_lines(Lines::from_reader(
            "the sample's model-labelled links",
            SAMPLE.as_bytes(),
        )?)?
        .resolve(Numbering::default())?;
        let split = |line: &'static str| {
            let mut columns = line.split('\t');
            [(); 2].map(|()| tokens(columns.next().unwrap_or_default()).collect())
        };
        let pairs: Vec<Sides<'_>> = SAMPLE.lines().map(split).collect();
        let mut corpus = Corpus::new(false)?;
        for pair in &pairs {
            corpus.push(pair.each_ref().map(|side| side.iter().copied()))?;
        }
        let setup = Setup::for_command(Options::default(), resources)?;
        let model = Arc::new(setup.train(None, &corpus, &Cancel::default())?);

        let mut text = format!(
            "Trained on {} sentence pairs, starting from the built-in lexicon.\n",
            pairs.len()
        );
        let mut scores = String::from("\nAgainst the sample's model-labelled links:\n");
        for (name, no_rules) in [("statistics alone", true), ("with the rules", false)] {
            let options = Options {
                decoding: DecodingOptions { no_rules, decode: None },
                ..Options::default()
            };
            let aligner = Setup::for_command(options, resources)?.aligner(Arc::clone(&model))?;
            let (mut worker, mut counts) = (Worker::default(), Counts::default());
            for (index, (pair, row)) in pairs.iter().zip(&gold.rows).enumerate() {
                let aligned = aligner.align(&mut worker, pair.each_ref().map(Vec::as_slice), None);
                counts += Judge::new(row, Scoring::default()).count(&aligned.positions());
                if !no_rules && index < PAIRS_SHOWN {
                    show(&aligned, &mut text);
                }
            }
            if let Some(path) = &self.report
                && !no_rules
            {
                let report = Report {
                    title: "The demo's sample",
                    aligner: &aligner,
                    pairs: &pairs,
                    annotations: &[],
                    batch: &Default::default(),
                    labels: &[],
                    is_cut: false,
                    gold: Some(&gold),
                    second: None,
                    scoring: Scoring::default(),
                };
                write_whole(Some(path), report.to_html())?;
            }
            let [precision, recall, aer] =
                [counts.precision(), counts.recall(), counts.aer()].map(|share| 100.0 * share);
            let _ = writeln!(
                scores,
                "  {name:16}  precision {precision:4.1}  recall {recall:4.1}  AER {aer:4.1}"
            );
        }
        let page = match &self.report {
            // The page has standard output to itself.
            Some(path) if path.as_os_str() == "-" => return Ok(()),
            Some(path) => format!("Open {} in a browser to see every link.", path.display()),
            None => "To see every link in a browser: rulealign demo --report demo.html".to_owned(),
        };
        let next = "Next: rulealign align YOUR-CORPUS --format jsonl";
        write_whole(None, format!("{text}{scores}\n{next}\n{page}\n"))
    }
}

fn show(aligned: &Aligned<'_>, text: &mut String) {
    let [source, target] = aligned.tokens;
    let _ = writeln!(text, "\n{}\n{}\n  link  conf.  rule", source.join(" "), target.join(" "));
    for link in aligned.links() {
        let (i, j) = aligned.ends(link);
        let (rule, word, partner) = (aligned.rule(link), source[i as usize], target[j as usize]);
        let _ =
            writeln!(text, "  {i:>2}-{j:<2} {:.2}  {rule:34} {word:10} {partner}", link.confidence);
    }
}
