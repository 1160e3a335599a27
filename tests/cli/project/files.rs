//! Labels as other tools keep them.

use serde_json::json;

use super::{THROUGH, conll, files, records};

const IN_ORDER: &str = "0-0 1-1 2-2\n";

/// The output and the messages for one sentence of three words.
fn project(source: &str, flags: &str) -> (String, String) {
    let run = files(source, "Ana vio Roma\n", IN_ORDER).run(&format!("{THROUGH} {flags}"));
    assert_eq!(run.code, Some(0), "{}", run.stderr);
    (run.stdout, run.stderr)
}

#[test]
fn the_column_of_tags_is_found_among_others() {
    for source in [
        "# sent_id = 1\n1\tAnn\tB-PER\t-\tjo\n2\tsaw\tO\t-\t-\n3\tRome\tB-LOC\t-\tjo\n",
        "\tAnn\tB-PER\t-\n2\tsaw\tO\t-\n3\tRome\tB-LOC\t-\n",
        "# id 4\tdomain=en\nAnn _ _ B-PER\nsaw _ _ O\nRome _ _ B-LOC\n",
        "#begin document\nAnn NNP B-NP B-PER\nsaw VBD B-VP O\nRome NNP B-NP B-LOC\n",
    ] {
        let wanted = conll("Ana/B-PER vio Roma/B-LOC");
        assert_eq!(project(source, "bio"), (wanted.clone(), String::new()), "{source}");
        let sandbox = files(source, "", "");
        assert_eq!(records(&sandbox.ok("eval s s --json"))[0]["gold"], 2, "{source}");
    }
}

#[test]
fn of_two_columns_the_outer_is_read_unless_the_other_is_named() {
    let source =
        "#\thttp://a.example [2020]\n1\tAnn\tB-PER\tO\n2\tsaw\tO\tO\n3\tRome\tB-ORG\tB-LOC\n";
    let (output, said) = project(source, "bio");
    assert_eq!(output, conll("Ana/B-PER vio Roma/B-ORG"));
    assert!(said.contains("column 3 is read; choose one with --label-column"), "{said}");
    assert_eq!(project(source, "bio --label-column 4"), (conll("Ana vio Roma/B-LOC"), "".into()));
    let sandbox = files(source, &conll("Ann saw Rome/B-LOC"), IN_ORDER);
    assert_eq!(records(&sandbox.ok("eval s t --label-column 4 --json"))[0]["f1"], 1.0);
    sandbox.fails(&format!("{THROUGH} bio --label-column 5"), &["no column `5`", "1 to 4"]);
}

#[test]
fn a_bad_tag_does_not_turn_the_choice_to_another_column() {
    let source = "Ann B-X B-PER\nsaw O O\nRome O LOC\n";
    files(source, "Ana vio Roma\n", IN_ORDER).fails(&format!("{THROUGH} bio"), &["s:3", "`LOC`"]);
}

#[test]
fn conllu_gives_its_parts_of_speech_or_what_is_named() {
    let source = "1\tAnn\tAnn\tPROPN\tNNP\t_\t2\tnsubj\t_\tNER=B-PER\n\
        2\tsaw\tsee\tVERB\tVBD\t_\t0\troot\t_\t_\n\
        3\tRome\tRome\tPROPN\tNNP\t_\t2\tobj\t_\tSpaceAfter=No|NER=B-LOC\n";
    for (flags, wanted) in [
        ("tags", "Ana/PROPN vio/VERB Roma/PROPN"),
        ("tags --label-column deprel", "Ana/nsubj vio/root Roma/obj"),
        ("bio --label-column NER", "Ana/B-PER vio Roma/B-LOC"),
    ] {
        assert_eq!(project(source, flags).0, conll(wanted));
        assert_eq!(project(&source.replace("root\t_\t_", "root"), flags).0, conll(wanted));
    }
    let plus =
        "# global.columns = ID LEMMA FORM NE\n1\ta\tAnn\tB-PER\n2\ts\tsaw\t_\n3\tr\tRome\t_\n";
    assert_eq!(project(plus, "bio --label-column NE").0, conll("Ana/B-PER vio Roma"));
}

#[test]
fn a_token_keeps_its_space() {
    let source = "Ann Lee _ B-PER\nsaw _ O\nit _ O\n";
    let run = files(source, "Ann Lee lo vio\n", "0-0 0-1 1-3 2-2\n")
        .run(&format!("{THROUGH} bio --details d"));
    assert_eq!(run.stdout, conll("Ann/B-PER Lee/I-PER lo vio"));
    assert!(run.stderr.contains("line 1: ") && run.stderr.contains("`Ann Lee`"), "{}", run.stderr);
}

#[test]
fn the_scheme_is_that_of_the_whole_file() {
    let source = conll("a/B-X b/E-X | c/B-X d/M-X e/E-X");
    let sandbox = files(&source, "p q r\ns t u\n", "0-0 1-2\n0-0 1-1 2-2\n");
    let wanted = conll("p/B-X q/M-X r/E-X | s/B-X t/M-X u/E-X");
    assert_eq!(sandbox.ok(&format!("{THROUGH} bio")), wanted);
}

#[test]
fn lists_of_tokens_and_tags_come_out_as_such_records() {
    let tags = ["B-PER", "O", "B-LOC"];
    let source =
        json!({"id": 1, "tokens": ["Ann", "saw", "Rome"], "pos_tags": [7, 3, 7], "ner_tags": tags});
    let source = format!("{source}\n");
    let (output, said) = project(&source, "bio");
    let tokens = ["Ana", "vio", "Roma"];
    assert_eq!(records(&output), [json!({"id": 1, "tokens": tokens, "ner_tags": tags})]);
    assert!(said.contains("left out: pos_tags"), "{said}");
    assert_eq!(records(&project(&source, "tags").0)[0]["pos_tags"], json!([7, 3, 7]));

    let sandbox = files(&source, &source, IN_ORDER);
    assert_eq!(records(&sandbox.ok("eval s t --json"))[0]["right"], 2);
    sandbox.fails(&format!("{THROUGH} bio"), &["t:1", "the translation is JSONL"]);
    sandbox.fails(&format!("{THROUGH} bio --label-column pos_tags"), &["s:1", "holds numbers"]);
    sandbox.fails(&format!("{THROUGH} spans"), &["s:1", "--labels bio"]);
}

#[test]
fn spans_are_moved_in_the_shape_that_they_have() {
    let entity =
        |start: usize, end: usize| json!({"id": 4, "start_offset": start, "end_offset": end});
    let moved = |field: &str, span, flags: &str| {
        let source = json!({"text": "Anna saw Milan", "cats": ["news"], field: [span]});
        let (output, said) = project(&source.to_string(), &format!("spans {flags}"));
        let mut record = records(&output).remove(0);
        record[field][0].as_object_mut().map(|span| span.remove("confidence"));
        (record, said)
    };
    for (field, span, wanted, flags) in [
        ("label", json!([9, 14, "LOC"]), json!([8, 12, "LOC"]), ""),
        ("entities", entity(9, 14), entity(8, 12), ""),
        ("places", entity(9, 14), entity(8, 12), "--label-column places"),
    ] {
        let wanted = json!({"text": "Ana vio Roma", "cats": ["news"], field: [wanted]});
        assert_eq!(moved(field, span, flags), (wanted, String::new()));
    }
    let (_, said) = moved("places", entity(9, 14), "");
    assert!(said.contains("line 1: `places` has offsets too"), "{said}");
}

#[test]
fn numbers_that_only_python_writes_stay_in_their_fields() {
    let source =
        r#"{"a": NaN, "text": "Anna saw Milan", "b": [-Infinity], "label": [[9, 14, "X"]]}"#;
    let (output, _) = project(source, "spans");
    let wanted = r#"{"a":NaN,"text":"Ana vio Roma","b":[-Infinity],"label":[[8,12,"X"]]"#;
    assert!(output.starts_with(wanted), "{output}");
}

#[test]
fn offsets_may_count_utf16_units() {
    let run = |span: &str, flags: &str| {
        let source = format!(r#"{{"text": "🎉🎉 Ann left us", "spans": [{span}]}}"#);
        let run = files(&source, "🎉🎉 Ya salió Anita\n", "0-0 1-3 2-2\n")
            .run(&format!("{THROUGH} spans {flags}"));
        let span = &records(&run.stdout)[0]["spans"][0];
        (json!([span["start"], span["end"], span["text"]]), run.stderr)
    };
    let (span, said) = run(r#"{"start": 5, "end": 8, "text": "Ann"}"#, "");
    assert_eq!(span, json!([12, 17, "Anita"]));
    assert!(said.contains("line 1: ") && said.contains("5 to 8 count UTF-16 units"), "{said}");
    let bare = r#"{"start": 5, "end": 8}"#;
    assert!(run(bare, "").1.contains("name the unit with --offsets"));
    assert_eq!(run(bare, "--offsets utf16"), (json!([14, 19, null]), String::new()));
    assert!(
        run(r#"{"start": 3, "end": 5, "text": "Ann"}"#, "").1.contains("does not hold its own")
    );
}

#[test]
fn blank_lines_that_end_a_file_are_no_records() {
    let record = r#"{"text": "a", "spans": []}"#;
    for (source, target) in [(format!("{record}\n\n"), "x\n"), (format!("{record}\n"), "x\n\n \n")]
    {
        let sandbox = files(&source, target, "0-0\n");
        assert_eq!(records(&sandbox.ok(&format!("{THROUGH} spans"))).len(), 1);
    }
    files(&format!("{record}\n\n{record}\n"), "x\n", "")
        .fails("project s t --labels spans", &["has 3"]);
}

#[test]
fn a_long_span_is_placed_by_its_ends() {
    let words = |letter: char| Vec::from_iter((0..900).map(|n| format!("{letter}{n}"))).join(" ");
    let (text, target) = (words('a'), format!("so {}", words('b')));
    let links = Vec::from_iter((0..900).map(|n| format!("{n}-{}", n + 1))).join(" ");
    let edges = |text: &str| json!({"start": text.find("100").unwrap() - 1, "end": text.find("850").unwrap() + 3});
    let source = json!({"text": text, "spans": [edges(&text)]});
    let sandbox = files(&source.to_string(), &target, &links);
    let span = &records(&sandbox.ok(&format!("{THROUGH} spans --details d")))[0]["spans"][0];
    assert_eq!(json!({"start": span["start"], "end": span["end"]}), edges(&target));
    assert_eq!(records(&sandbox.read("d"))[0]["spans"][0]["links"].as_array().unwrap().len(), 751);
}

#[test]
fn a_stray_stop_does_not_cut_a_paragraph_that_has_no_others() {
    let numbers = 201..241;
    let english =
        numbers.clone().map(|n| format!(" The shop sold {n} books to the school last year."));
    let thai = numbers.map(|n| format!(" ร้านขายหนังสือ {n} เล่มให้โรงเรียนเมื่อปีที่แล้ว"));
    let text = format!("Is it true?{}", String::from_iter(english));
    let span = |(at, _)| json!({"start": at + 5, "end": at + 8});
    let source =
        json!({"text": text, "spans": Vec::from_iter(text.match_indices("sold ").map(span))});
    let target = format!("จริงไหม?{}", String::from_iter(thai));
    let output =
        files(&source.to_string(), &target, "").ok("project s t --labels spans --pair en-th");
    assert_eq!(records(&output)[0]["spans"].as_array().unwrap().len(), 40);
}
