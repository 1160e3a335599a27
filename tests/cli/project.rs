//! `project`, and the scoring of what it writes.

mod files;
mod markup;

use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc;
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use crate::support::Sandbox;

/// `word/TAG` for each token, and `|` between sentences. A word without a tag is outside.
fn conll(text: &str) -> String {
    let row = |word: &str| match word.split_once('/') {
        _ if word == "|" => "\n".to_owned(),
        Some((token, tag)) => format!("{token}\t{tag}\n"),
        None => format!("{word}\tO\n"),
    };
    text.split(' ').map(row).collect::<String>() + "\n"
}

fn files(source: &str, target: &str, links: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("s", source).write("t", target).write("l", links);
    sandbox
}

const THROUGH: &str = "project s t --links l --pair en-es --labels";

fn records(text: &str) -> Vec<Value> {
    text.lines().map(|line| line.parse().unwrap()).collect()
}

#[test]
fn entities_reach_a_translation_with_no_other_text() {
    let source = conll("The European/B-ORG Union/I-ORG opened an office in London/B-LOC .");
    let sandbox = files(&source, "La Unión Europea abrió una oficina en Londres .\n", "");
    let wanted = conll("La Unión/B-ORG Europea/I-ORG abrió una oficina en Londres/B-LOC .");
    assert_eq!(sandbox.ok("project s t --labels bio --details d --save-model m"), wanted);
    assert_eq!(sandbox.ok("project s t --labels bio --model m"), wanted);
    let span = &records(&sandbox.read("d"))[0]["spans"][1];
    assert_eq!(span["target"], json!({"start": 7, "end": 8, "text": "Londres"}));
    assert!(span["links"][0]["rule"].is_string() && span["confidence"].as_f64() > Some(0.5));

    sandbox.write("t", "La Unión Europea abrió una oficina en Londres.\n");
    assert_eq!(sandbox.ok("project s t --labels bio --model m --tokenize"), wanted);
}

#[test]
fn the_sources_own_edges_decide_about_function_words() {
    let source = conll("see the house/B-X | see the/B-X house/I-X | see houses/B-X");
    let sandbox = files(
        &source,
        "mira la casa\nmira la casa\nmira las casas\n",
        "0-0 1-1 2-2\n0-0 1-1 2-2\n0-0 1-1 1-2\n",
    );
    let wanted = conll("mira la casa/B-X | mira la/B-X casa/I-X | mira las casas/B-X");
    assert_eq!(sandbox.ok(&format!("{THROUGH} bio")), wanted);
}

#[test]
fn spans_are_chosen_together_and_one_without_a_place_is_reported() {
    // The first span could have both words, but then the second would have none.
    let source = conll("bus/B-A station/B-B today | cats/B-A sleep/B-B now");
    let sandbox =
        files(&source, "autobús estación hoy\nduermen ya\n", "0-0 0-1 1-1 2-2\n1-0 2-1\n");
    let run = sandbox.run(&format!("{THROUGH} bio"));
    assert_eq!(run.stdout, conll("autobús/B-A estación/B-B hoy | duermen/B-B ya"));
    assert!(run.stderr.contains("s: line 5: 1 span found no place"), "{}", run.stderr);

    let kept =
        sandbox.ok(&format!("{THROUGH} bio --min-confidence 0.01 --source-output k --details d"));
    assert_eq!(kept, conll("autobús/B-A estación/B-B hoy"));
    assert_eq!(sandbox.read("k"), conll("bus/B-A station/B-B today"));
    let dropped = &records(&sandbox.read("d"))[1];
    assert_eq!((&dropped["kept"], &dropped["spans"][0]["target"]), (&json!(false), &Value::Null));
}

#[test]
fn the_scheme_is_kept_and_a_stray_tag_starts_a_span() {
    let sandbox =
        files(&conll("Ann/S-P saw York/S-L"), "Ana vio Nueva York\n", "0-0 1-1 2-2 2-3\n");
    assert_eq!(sandbox.ok(&format!("{THROUGH} bio")), conll("Ana/S-P vio Nueva/B-L York/E-L"));
    sandbox.write("s", conll("Ann saw York/I-L"));
    let run = sandbox.run(&format!("{THROUGH} bio"));
    assert_eq!(run.stdout, conll("Ana vio Nueva/B-L York/I-L"));
    assert!(run.stderr.contains("line 3: an `I-` tag without its `B-`"), "{}", run.stderr);
}

#[test]
fn a_plain_tag_comes_from_a_word_of_the_same_kind() {
    let sandbox =
        files(&conll("the/DET cars/NOUN stop/VERB"), "coches paran ya\n", "0-0 1-0 2-1\n");
    assert_eq!(sandbox.ok(&format!("{THROUGH} tags")), conll("coches/NOUN paran/VERB ya/_"));
}

#[test]
fn the_usual_layouts_of_conll_are_read() {
    let wanted = conll("# Ana/B-P | ya ves");
    let sources = [
        "# SYM O\nAnn NNP B-P\n\n\nyou PRP O\nsee VB O",
        "# text = # Ann\n# intent: greet\n1\t#\tx\tO\n2\tAnn\tx\tB-P\n\n1\tyou\tx\tO\n2\tsee\tx\tO\n",
    ];
    for source in sources {
        for target in
            ["# Ana\nya ves\n", "#\nAna\n\nya\nves\n", "# O\nAna O\n\nya O\nves O\n", &wanted]
        {
            let sandbox = files(source, target, "0-0 1-1\n1-1\n");
            assert_eq!(sandbox.ok(&format!("{THROUGH} bio")), wanted, "{source:?} {target:?}");
        }
    }
    let sandbox =
        files("-DOCSTART- -X- O\n\nAnn NNP B-P\ngoes V O\n\nno DT O\n", "Ana va\n\n", "0-0\n\n");
    assert_eq!(sandbox.ok(&format!("{THROUGH} bio")), conll("-DOCSTART- | Ana/B-P va | _"));
}

#[test]
fn spans_may_nest_and_cross_and_keep_their_other_fields() {
    let source = r#"{"id": 12345678901234567890123, "text": "😀 red car stops now.", "spans": [
        {"start": 2, "end": 9, "label": "NP", "text": "red car"}, {"start": 2, "end": 5, "label": "A", "n": 1.50},
        {"start": 6, "end": 15, "label": "X"}, {"start": 16, "end": 19, "label": "T"}]}"#;
    let sandbox = files(&source.replace('\n', ""), "😀 él coche rojo gira.\n", "0-0 1-3 2-2 3-4\n");
    let line = sandbox.ok(&format!("{THROUGH} spans"));
    assert!(
        line.starts_with(r#"{"id":12345678901234567890123,"text":"😀 él"#) && line.contains("1.50")
    );
    let record = &records(&line)[0];
    let edges =
        |at: usize| ["start", "end"].map(|edge| record["spans"][at][edge].as_u64().unwrap());
    assert_eq!([edges(0), edges(1), edges(2)], [[5, 15], [11, 15], [5, 20]]);
    assert_eq!(record["spans"][0]["text"], "coche rojo");
    assert!(record["spans"][2]["confidence"].is_number());
    assert_eq!(record["unplaced"], json!([{"start": 16, "end": 19, "label": "T"}]));
}

#[test]
fn a_paragraph_of_any_length_has_offsets_into_the_whole() {
    let (mut source, mut target) = (String::new(), String::new());
    for year in 1700..2000 {
        source += &format!("The king died in {year}. ");
        target += &format!("En {year} murió el rey. ");
    }
    let start = source.find("1990").unwrap();
    let record = json!({"text": source + "The war ended.", "spans": [{"start": start - 8, "end": start - 4, "label": "P"}]});
    let sandbox =
        files(&format!("{record}\n"), &format!("{target}Así fue. La guerra terminó.\n"), "");
    let found = &records(&sandbox.ok("project s t --labels spans --pair en-es"))[0]["spans"][0];
    let wanted = target[..target.find("1990").unwrap()].chars().count() + 5;
    assert_eq!((&found["start"], &found["end"]), (&json!(wanted), &json!(wanted + 5)));
}

#[test]
fn bad_input_names_its_place_and_writes_nothing() {
    let sandbox = files(&conll("a/B-X b | c d | e f"), "x y\nz w\n", "0-0\n");
    sandbox.write("c", "a ||| x\n").ok("train c --pair en-es -o m");
    for flags in ["", "--model m"] {
        let counts = ["s has 3 sentences, but t has 2"];
        sandbox.fails(&format!("project s t --labels bio -o out {flags}"), &counts);
    }
    sandbox
        .write("t", "x y\nz w\nu v\n")
        .fails(&format!("{THROUGH} bio"), &["3 sentences", "l has links for 1"]);
    sandbox.write("l", "0-0\n0-7\n\n").fails(&format!("{THROUGH} bio -o out"), &["l:2"]);
    sandbox
        .write("s", conll("a b/NOUN"))
        .fails("project s t --labels bio", &["s:2", "--labels tags"]);
    sandbox.write("s", "a\tO\nb\n").fails("project s t --labels bio", &["s:2", "no label"]);
    let record = |end| {
        format!("{}\n", json!({"text": "né", "spans": [{"start": 0, "end": end, "label": "X"}]}))
    };
    sandbox.write("s", record(2) + &record(3) + &record(1));
    sandbox.fails(
        "project s t --labels spans --model m -o out",
        &["s:2", "outside its text", "code points"],
    );
    sandbox
        .write("s", "{\"text\": 1}\n")
        .fails("project s t --labels spans", &["s:1", "`text` must be"]);
    assert!(!sandbox.path("out").exists());
}

#[test]
fn with_a_model_each_line_of_a_pipe_is_answered_at_once() {
    let sandbox = files("<b>car</b> now\n<i>car</i> now\n", "", "");
    sandbox.write("c", "car now ||| coche ahora\n").ok("train c --pair en-es -o m");
    let mut child = sandbox.command("project s - --labels markup --model m").spawn().unwrap();
    let (mut input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, lines) = mpsc::channel();
    std::thread::spawn(move || {
        BufReader::new(output).lines().try_for_each(|line| sender.send(line))
    });
    let limit = Duration::from_secs(120);
    for wanted in ["ahora <b>coche</b>", "ahora <i>coche</i>"] {
        writeln!(input, "ahora coche").unwrap();
        assert_eq!(lines.recv_timeout(limit).expect("no line came back").unwrap(), wanted);
    }
    drop(input);
    let start = Instant::now();
    while child.try_wait().unwrap().is_none() && start.elapsed() < limit {
        std::thread::sleep(Duration::from_millis(10));
    }
    child.kill().unwrap();
    assert!(child.wait().unwrap().success());
}

#[test]
fn of_many_bad_links_the_first_is_reported_before_any_output() {
    let links = "0-0\n".repeat(2500) + &"0-7\n".repeat(2500);
    let sandbox = files(&"<b>a</b>\n".repeat(5000), &"x\n".repeat(5000), &links);
    let run = sandbox.run(&format!("{THROUGH} markup"));
    assert!(run.stderr.contains("l:2501:"), "{}", run.stderr);
    assert_eq!(run.stdout, "");
}

#[test]
fn eval_scores_spans_by_label() {
    let sandbox = files(&conll("a/B-X b/I-X c/B-Y | d/B-X"), &conll("a/B-X b c/B-Y | d"), "");
    let scores = &records(&sandbox.ok("eval s t --json"))[0];
    assert_eq!((&scores["precision"], &scores["f1"]), (&json!(0.5), &json!(0.4)));
    assert_eq!(
        (&scores["by_label"]["X"]["recall"], &scores["by_label"]["Y"]["f1"]),
        (&json!(0.0), &json!(1.0))
    );
    assert!(sandbox.ok("eval s t").ends_with("50.00   33.33   40.00       3       2  (all)\n"));
    sandbox.write("t", conll("a b c | e")).fails("eval s t", &["t:5", "not the gold's"]);
    sandbox.write("t", conll("d")).fails("eval s t", &["s has 2 sentences, but t has 1"]);

    sandbox.write("s", "a <b>[b]</b> c\n").write("t", "a [<b>b</b>] c\n");
    let f1 = |flags: &str| {
        records(&sandbox.ok(&format!("eval s t --labels markup --json {flags}")))[0]["f1"].clone()
    };
    assert_eq!([f1(""), f1("--ignore-punctuation")], [0.0, 1.0]);
}

#[test]
fn a_tag_or_a_placeholder_links_to_its_twin_alone() {
    let pair = "Hi {{ user }}: <a href=\"x y\">%1$d new</a> {item}<br/> %2$s ||| \
                %2$s {item}: <a href=\"z y\">%1$d nuevos</a>, hola {{ user }}\n";
    let sandbox = files(pair, "", "");
    sandbox.ok("train s --tokenize --pair en-es -o m");
    for flags in ["--pair en-es", "--model m", "--model m --no-rules"] {
        let pair = sandbox.first_pair(&format!("s --tokenize {flags}"));
        let word = |link: &Value, side: &str| {
            pair[side][link[side].as_u64().unwrap() as usize].as_str().unwrap()
        };
        let links = pair["links"]
            .as_array()
            .unwrap()
            .iter()
            .map(|link| [word(link, "source"), word(link, "target")]);
        let inline = links.filter(|ends| ends.iter().any(|word| word.starts_with(['<', '{', '%'])));
        let twins = ["{{ user }}", "<a href=\"x y\">", "%1$d", "</a>", "{item}", "%2$s"];
        assert_eq!(
            Vec::from_iter(inline.map(|ends| ends.join("="))),
            twins.map(|twin| format!("{twin}={}", twin.replace("x y", "z y")))
        );
    }
}
