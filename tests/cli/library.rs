//! The Rust API gives what the command gives. `tests/python/test_abilities.py` has the same for Python.

use rulealign::*;

use crate::support::Sandbox;

const SAMPLE: &str = include_str!("../../eval/sample/en-ar.tsv");

type Pairs = Vec<(String, String)>;

fn sample() -> Pairs {
    let pair = |line: &str| {
        let mut cells = line.split('\t').map(str::to_owned);
        (cells.next().unwrap(), cells.next().unwrap())
    };
    SAMPLE.lines().map(pair).collect()
}

fn swapped(pairs: Pairs) -> Pairs {
    pairs.into_iter().map(|(source, target)| (target, source)).collect()
}

/// The pairs are in the file `corpus`.
fn sandbox(pairs: &Pairs) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox
        .write("corpus", pairs.iter().map(|(a, b)| format!("{a} ||| {b}\n")).collect::<String>());
    sandbox
}

/// Checks that both train the same model, which is left in the file `model`.
fn train_both(sandbox: &Sandbox, pairs: &Pairs, flags: &str, options: &TrainOptions) -> Model {
    sandbox.ok(&format!("train corpus -o model {flags}"));
    let model = Model::train(pairs.iter().cloned(), options).unwrap();
    assert!(model.to_bytes() == std::fs::read(sandbox.path("model")).unwrap(), "{flags}");
    model
}

fn jsonl(alignments: &[Alignment]) -> String {
    alignments.iter().map(|alignment| alignment.to_json() + "\n").collect()
}

/// Checks that both give the same JSON, also through a stored aligner.
fn align_both(
    sandbox: &Sandbox,
    pairs: &Pairs,
    model: &Model,
    flags: &str,
    options: &AlignOptions,
) -> Vec<Alignment> {
    let expected = sandbox.ok(&format!("align corpus --model model --format jsonl {flags}"));
    let aligner = Aligner::new(model, options).unwrap();
    let stored = Aligner::from_bytes(&aligner.to_bytes().unwrap()).unwrap();
    let [direct, through_bytes] =
        [aligner, stored].map(|each| each.align_batch(pairs, &RunOptions::new()).unwrap());
    assert_eq!(jsonl(&direct), expected, "{flags}");
    assert_eq!(jsonl(&through_bytes), expected, "{flags}");
    direct
}

#[test]
fn raw_text_has_the_same_tokens_and_offsets() {
    let glued = |side: &str| side.replace(" .", ".").replace(" ,", ",");
    let mut pairs: Pairs = sample().iter().map(|(a, b)| (glued(a), glued(b))).collect();
    pairs.extend([
        ("Zoë's 𝒞 didn't\u{a0}go!".into(), "«لم» تذهب!".into()),
        ("alone.".into(), String::new()),
    ]);
    let sandbox = sandbox(&pairs);
    let model = train_both(&sandbox, &pairs, "--tokenize", &TrainOptions::new().tokenize(true));
    let options = AlignOptions::new().tokenize(true);
    for (alignment, (source, _)) in
        align_both(&sandbox, &pairs, &model, "--tokenize", &options).iter().zip(&pairs)
    {
        let cut = alignment.source_offsets().unwrap().iter().map(|at| &source[at.bytes.clone()]);
        assert_eq!(cut.collect::<Vec<_>>(), alignment.source());
    }

    let mixed = Aligner::new(&model, &options).unwrap().align("a car.", ["سيارة."]);
    assert_eq!((mixed.source().len(), mixed.target().len()), (3, 1));
    assert!(mixed.source_offsets().is_some() && mixed.target_offsets().is_none());
}

#[test]
fn given_trees_make_the_same_links() {
    let pairs = swapped(sample());
    let sandbox = sandbox(&pairs);
    let model = train_both(&sandbox, &pairs, "", &TrainOptions::new());
    let flat = |(_, english): &(String, String)| {
        format!(
            "(NP {})\n",
            english.split(' ').map(|word| format!("(NN {word})")).collect::<String>()
        )
    };
    let trees: Vec<String> = pairs.iter().map(flat).collect();
    sandbox.write("trees", trees.concat());
    let expected = sandbox.ok("align corpus --model model --format jsonl --parses trees");
    let (aligner, run) = (Aligner::new(&model, &AlignOptions::new()).unwrap(), RunOptions::new());
    assert_ne!(jsonl(&aligner.align_batch(&pairs, &run).unwrap()), expected);
    for parses in [Parses::file(sandbox.path("trees")), Parses::text(trees.concat())] {
        assert_eq!(jsonl(&aligner.align_batch_parsed(&pairs, &parses, &run).unwrap()), expected);
        let error = aligner.align_batch_parsed(&pairs[..2], &parses, &run).unwrap_err();
        assert!(error.to_string().contains("left over") && error.line() == Some(3), "{error}");
    }
    let first = aligner.align_parsed(&pairs[0].0, &pairs[0].1, &trees[0]).unwrap();
    assert_eq!(first.to_json(), expected.lines().next().unwrap());
    assert_eq!(first.explain().unwrap(), sandbox.ok("explain corpus --model model --parses trees"));
}

#[test]
fn the_parsers_tree_is_the_one_that_parse_writes() {
    let model = Model::train(swapped(sample()), &TrainOptions::new()).unwrap();
    let alignment = Aligner::new(&model, &AlignOptions::new())
        .unwrap()
        .align("اشترت سيارة", "She bought a car");
    let conllu = Sandbox::new().feed("parse -", "She bought a car\n").stdout;
    let rows = conllu
        .lines()
        .map(|line| line.split('\t').collect::<Vec<_>>())
        .filter(|row| row.len() == 10);
    let expected: Vec<_> =
        rows.map(|row| (row[3], row[6].parse::<usize>().unwrap().checked_sub(1), row[7])).collect();
    let nodes = alignment.target_tree().unwrap();
    assert_eq!(
        nodes.iter().map(|node| (node.tag, node.head, node.relation)).collect::<Vec<_>>(),
        expected
    );
    assert_eq!(alignment.source_tree(), None);
}

#[test]
fn the_classic_methods_give_the_same_models_and_links() {
    let (pairs, plain) = (sample(), TrainOptions::new);
    let sandbox = sandbox(&pairs);
    let alone = || AlignOptions::new().no_rules(Decoding::default());
    for (flags, options) in [
        (
            "--method cooccurrence --association pmi --min-association 1",
            plain().method(Method::Cooccurrence).association(Association::Pmi).min_association(1.0),
        ),
        (
            "--method diagonal --direction reverse",
            plain().method(Method::Diagonal).direction(Direction::Reverse),
        ),
        (
            "--method phrase --iterations 1 --heuristic union",
            plain().method(Method::Phrase).iterations(1).heuristic(Heuristic::Union),
        ),
        (
            "--chain ibm1:2,hmm:2,ibm4:1 --word-classes 4",
            plain().chain("ibm1:2,hmm:2,ibm4:1").word_classes(4),
        ),
    ] {
        let model = train_both(&sandbox, &pairs, flags, &options);
        align_both(&sandbox, &pairs, &model, "--no-rules", &alone());
    }
    let model = Model::load(sandbox.path("model")).unwrap();
    align_both(&sandbox, &pairs, &model, "", &AlignOptions::new());
    align_both(
        &sandbox,
        &pairs,
        &model,
        "--no-rules --direction forward",
        &alone().direction(Direction::Forward),
    );
    align_both(
        &sandbox,
        &pairs,
        &model,
        "--no-rules --heuristic intersect",
        &alone().heuristic(Heuristic::Intersect),
    );
}

#[test]
fn a_lexicon_takes_the_same_place() {
    let pairs = sample();
    let sandbox = sandbox(&pairs);
    sandbox.write("lexicon", "john\tسيارة\t500\ncar\tجون\t500\n");
    let lexicon = sandbox.path("lexicon");
    let model = train_both(&sandbox, &pairs, "", &TrainOptions::new());
    align_both(
        &sandbox,
        &pairs,
        &model,
        "--lexicon lexicon",
        &AlignOptions::new().lexicon(&lexicon),
    );
    sandbox.ok("align corpus --lexicon lexicon --save-model saved");
    let trained = Model::train(pairs, &TrainOptions::new().lexicon(lexicon)).unwrap();
    assert!(trained.to_bytes() == std::fs::read(sandbox.path("saved")).unwrap());
}

#[test]
fn tuning_gives_the_same_overlay_and_then_the_same_links() {
    let pairs = sample();
    let sandbox = sandbox(&pairs);
    // A convention that the rules do not follow: the first word is never linked.
    let row = |line: &str| {
        let (sentences, links) = line.rsplit_once('\t').unwrap();
        let kept: Vec<_> = links.split(' ').filter(|link| !link.starts_with('0')).collect();
        format!("{sentences}\t{}\n", kept.join(" "))
    };
    sandbox.write("gold", SAMPLE.lines().map(row).collect::<String>());
    let model = train_both(&sandbox, &pairs, "", &TrainOptions::new());
    let summary = sandbox.ok("tune gold --model model --ignore-punctuation -o tuned.yaml");

    let aligner = Aligner::new(&model, &AlignOptions::new()).unwrap();
    let untuned = aligner.align(&pairs[0].0, &pairs[0].1).to_json();
    let options = TuneOptions::new().scoring(EvalOptions::new().ignore_punctuation(true));
    let tuning = aligner.tune(&Gold::load(sandbox.path("gold")).unwrap(), &options).unwrap();
    assert_eq!((tuning.overlay(), format!("{tuning}\n")), (&*sandbox.read("tuned.yaml"), summary));
    assert!(tuning.with_scorer().aer < tuning.before().aer);
    assert_eq!(aligner.align(&pairs[0].0, &pairs[0].1).to_json(), untuned);

    tuning.save(sandbox.path("mine.yaml")).unwrap();
    let options = AlignOptions::new().rules(sandbox.path("mine.yaml"));
    assert!(
        jsonl(&align_both(&sandbox, &pairs, &model, "--rules tuned.yaml", &options))
            .contains("\"removed\"")
    );
}

#[test]
fn explanations_are_the_same() {
    for pairs in [sample(), swapped(sample())] {
        let sandbox = sandbox(&pairs);
        let model =
            train_both(&sandbox, &pairs, "--no-starter", &TrainOptions::new().starter(false));
        let (source, target) = &pairs[2];
        let alignment = Aligner::new(&model, &AlignOptions::new()).unwrap().align(source, target);
        assert_eq!(
            alignment.explain().unwrap(),
            sandbox.ok("explain corpus --line 3 --no-starter")
        );
        let word = &alignment.source()[1];
        let expected =
            sandbox.ok(&format!("explain corpus --line 3 --model model --why-not {word} 0"));
        assert_eq!(alignment.why_not(word, 0).unwrap(), expected);
    }
}

#[test]
fn sentences_make_the_same_beads() {
    let (english, mut arabic): (Vec<_>, Vec<_>) = sample().into_iter().unzip();
    arabic.remove(20);
    let sandbox = sandbox(&sample());
    sandbox.write("en", english.join("\n")).write("ar", arabic.join("\n"));
    let model = train_both(&sandbox, &sample(), "", &TrainOptions::new());
    let lines = |source: Document, target: Document, options: &SentenceOptions| -> String {
        align_sentences(&source, &target, options)
            .unwrap()
            .iter()
            .map(|bead| bead.to_json() + "\n")
            .collect()
    };
    let plain = SentenceOptions::new;
    for (flags, options) in [
        ("", plain()),
        ("--presplit --no-starter --keep 0.5", plain().presplit(true).starter(false).keep(0.5)),
        (
            "--method gale-church --max-sentences 2 --line-breaks spaces",
            plain()
                .method(SentenceMethod::GaleChurch)
                .max_sentences(2)
                .line_breaks(LineBreaks::Spaces),
        ),
        ("--model model", plain().model(&model)),
    ] {
        let expected = sandbox.ok(&format!("sentences ar en --format jsonl {flags}"));
        let found =
            lines(Document::file(sandbox.path("ar")), Document::text(english.join("\n")), &options);
        assert_eq!(found, expected, "{flags}");
    }
    let split = || [&english, &arabic].map(Document::sentences);
    let [source, target] = split();
    assert_eq!(
        lines(source, target, &plain()),
        sandbox.ok("sentences en ar --presplit --format jsonl")
    );
    let [source, target] = split();
    let pairs = align_sentences(&source, &target, &plain()).unwrap();
    let bitext = pairs.iter().filter_map(Bead::pair).map(|(a, b)| format!("{a} ||| {b}\n"));
    assert_eq!(bitext.collect::<String>(), sandbox.ok("sentences en ar --presplit"));
}

#[test]
fn a_corpus_without_a_pair_is_met_in_one_way() {
    const CAUSE: &str = "there is no sentence pair to train on";
    let pairs = vec![("alone".to_owned(), String::new())];
    let sandbox = sandbox(&pairs);
    assert!(Model::train(pairs, &TrainOptions::new()).unwrap_err().to_string().contains(CAUSE));
    sandbox.fails("train corpus -o model", &[CAUSE]);
    sandbox.fails("rules new en-ru corpus", &[CAUSE]);
    let run = sandbox.run("align corpus");
    assert!((run.code, &*run.stdout) == (Some(0), "\n") && run.stderr.contains(CAUSE));
}

#[test]
fn wrong_requests_are_refused_by_the_options_own_names() {
    let model = Model::train(sample(), &TrainOptions::new()).unwrap();
    let train = |options: TrainOptions| Model::train(sample(), &options).map(drop);
    let aligner = |options: AlignOptions| Aligner::new(&model, &options);
    let (short, alone) = (
        aligner(AlignOptions::new().max_length(3)).unwrap(),
        aligner(AlignOptions::new().no_rules(Decoding::Mbr)).unwrap(),
    );
    let text = Document::text("One. Two.");
    let pair = |other: &Document, options| align_sentences(&text, other, &options).map(drop);
    for (outcome, message) in [
        (
            train(TrainOptions::new().word_classes(4)),
            "`word_classes` does not go with the method `default`",
        ),
        (train(TrainOptions::new().method(Method::Ibm1).iterations(0)), "iterations cannot be 0"),
        (
            train(TrainOptions::new().method(Method::Hmm).memory(1 << 30)),
            "`memory` does not go with",
        ),
        (train(TrainOptions::new().chain("hmm,ibm1")), "ibm1 cannot follow hmm"),
        (
            aligner(AlignOptions::new().direction(Direction::Forward)).map(drop),
            "`direction` does not go",
        ),
        (short.align("", "a").explain().map(drop), "gets no links"),
        (short.align("a b c d", "a").explain().map(drop), "gets no links"),
        (short.align("a b", "c").why_not(2, 0).map(drop), "has no word `2`"),
        (short.align_parsed("a b", "c", "(NP (DT a))").map(drop), "does not match"),
        (short.tune(&"0-0".parse().unwrap(), &TuneOptions::new()).map(drop), "needs the sentences"),
        (alone.align("a", "b").explain().map(drop), "no_rules"),
        (alone.align_parsed("a", "b", "(NN a)").map(drop), "no_rules"),
        (alone.tune(&SAMPLE.parse().unwrap(), &TuneOptions::new()).map(drop), "no_rules"),
        (
            pair(&Document::sentences([" "]), SentenceOptions::new()),
            "the target: the document has no text",
        ),
        (pair(&text, SentenceOptions::new().keep(0.0)), "keep cannot be 0"),
        (pair(&text, SentenceOptions::new().max_sentences(6)), "from 2 to 5"),
        (
            pair(&text, SentenceOptions::new().model(&model).method(SentenceMethod::Brown)),
            "`model` or `method`",
        ),
    ] {
        let error = outcome.unwrap_err().to_string();
        assert!(error.contains(message), "no `{message}` in: {error}");
    }
}
