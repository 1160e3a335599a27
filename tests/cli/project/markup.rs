//! The promises of `--labels markup`.

use std::sync::LazyLock;

use regex::Regex;

use super::{THROUGH, files};

fn through(source: &str, target: &str, links: &str) -> (String, String) {
    let run = files(source, target, &format!("{links}\n")).run(&format!("{THROUGH} markup"));
    assert_eq!(run.code, Some(0), "{}", run.stderr);
    (run.stdout.trim_end_matches('\n').to_owned(), run.stderr)
}

#[test]
fn tags_follow_their_words() {
    for (source, target, links, wanted) in [
        ("A <b>red</b> <i>car</i>", "Un coche rojo", "0-0 1-2 2-1", "Un <i>coche</i> <b>rojo</b>"),
        (
            "A <u><b>red</b> car</u>.",
            "Un coche rojo.",
            "0-0 1-2 2-1",
            "Un <u>coche <b>rojo</b></u>.",
        ),
        ("so <b>un</b>happy", "muy infeliz", "0-0 1-1", "muy <b>infeliz</b>"),
        ("one<br/>two<x/>", "uno dos", "0-0 1-1", "uno<br/> dos<x/>"),
        ("<img src=a>go <b></b>home", "ve a casa", "0-0 1-2", "<img src=a>ve <b></b>a casa"),
        ("<p>Well, go.</p>", "¡Vete ya!", "1-0", "<p>¡Vete ya!</p>"),
        ("we <b>adore</b> cats", "todos adoramos gatos", "0-0 2-2", "todos <b>adoramos</b> gatos"),
        (
            "if <c>x &lt; y</c> go",
            "si x < y &amp; ve",
            "0-0 1-1 2-2 3-3 4-5",
            "si <c>x &lt; y</c> &amp; ve",
        ),
        ("a <b>cafe</b>", "un caf&eacute;", "0-0 1-1", "un <b>caf&eacute;</b>"),
        ("the <b>Java</b> class", "la clase-Java", "0-0 1-1", "la clase-<b>Java</b>"),
    ] {
        assert_eq!(through(source, target, links).0, wanted);
    }
}

#[test]
fn an_element_with_no_words_left_comes_out_empty_with_a_warning() {
    let (line, said) = through("<b>I</b> sing well", "canto bien", "1-0 2-1");
    assert_eq!(line, "<b></b>canto bien");
    assert!(said.contains("line 1: 1 span found no place"), "{said}");
}

#[test]
fn broken_markup_keeps_its_line() {
    let sandbox = files(
        "<b>one</b> x\n<b>two <i>x</b></i>\n<b>three</b> x\n",
        "uno x\ndos x\ntres x\n",
        "0-0\n0-0\n0-0\n",
    );
    let run = sandbox.run(&format!("{THROUGH} markup"));
    assert_eq!(run.stdout, "<b>uno</b> x\ndos x\n<b>tres</b> x\n");
    assert!(run.stderr.contains("s: line 2: the markup is broken"), "{}", run.stderr);
}

const WORDS: [&str; 24] = [
    "the",
    "car",
    "red",
    "el",
    "coche",
    "rojo",
    "didn't",
    "e-mail",
    "café",
    "cafe\u{301}",
    "1,500",
    ".",
    "Then",
    "«",
    "»",
    "(",
    "&amp;",
    "na&iuml;ve",
    "&product;",
    "%1$d",
    "{{ user.name }}",
    "http://a.b/{id}",
    "東京",
    "قال",
];

/// Elements with a number each, so that every tag is unlike the others.
fn marked_up(random: &mut fastrand::Rng, depth: usize, count: &mut usize) -> String {
    let mut line = String::new();
    for _ in 0..random.usize(..6) {
        *count += 1;
        let name = format!("e{count}");
        line += &match random.usize(..8) {
            0 => format!("<{name}/>"),
            1 | 2 if depth < 4 => {
                format!("<{name} a=\"b c\">{}</{name}>", marked_up(random, depth + 1, count))
            }
            _ => WORDS[random.usize(..WORDS.len())].to_owned(),
        };
        line += [" ", " ", ""][random.usize(..3)];
    }
    line
}

static TAG: LazyLock<Regex> = LazyLock::new(|| Regex::new("<[^>]*>").unwrap());

/// Each tag with the start tag that it stands in. It panics unless they are well nested.
fn family(line: &str) -> Vec<(&str, Option<&str>)> {
    let (mut tags, mut open) = (Vec::new(), Vec::<&str>::new());
    for tag in TAG.find_iter(line).map(|found| found.as_str()) {
        tags.push((tag, open.last().copied()));
        if let Some(name) = tag.strip_prefix("</") {
            assert!(open.pop().unwrap()[1..].starts_with(&name.replace('>', " ")), "{line}");
        } else if !tag.ends_with("/>") {
            open.push(tag);
        }
    }
    assert!(open.is_empty(), "{line}");
    tags.sort_unstable();
    tags
}

fn check_promises(source: &str, target: &str, line: &str) {
    static UNBREAKABLE: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(
            r"(?:[\p{Latin}\p{M}]|&iuml;){2,}|\p{Arabic}+|&\w+;|%1\$d(?-u:\b)|\{\{.*?\}\}|\{id\}",
        )
        .unwrap()
    });
    assert_eq!(family(line), family(source), "{line}");
    let bare = TAG.replace_all(line, "");
    assert_eq!(bare, target.replace('<', "&lt;"));
    for tag in TAG.find_iter(line) {
        let at = TAG.replace_all(&line[..tag.start()], "").len();
        assert!(
            !UNBREAKABLE.find_iter(&bare).any(|unit| unit.start() < at && at < unit.end()),
            "{line}"
        );
    }
}

#[test]
fn any_markup_comes_out_whole_on_any_text() {
    let mut random = fastrand::Rng::with_seed(15);
    let (mut sources, mut targets, mut links) = (Vec::new(), Vec::new(), Vec::new());
    for _ in 0..1500 {
        let source = marked_up(&mut random, 0, &mut 0);
        let word = |_| {
            [WORDS[random.usize(..WORDS.len())], [" ", " ", "", " < ", "  "][random.usize(..5)]]
                .concat()
        };
        let target = String::from_iter((0..sources.len() % 12).map(word));
        let counts = [&TAG.replace_all(&source, "")[..], &target]
            .map(|text| text.split_whitespace().count());
        let link = |_| format!("{}-{} ", random.usize(..counts[0]), random.usize(..counts[1]));
        links.push(String::from_iter((0..counts[0].min(counts[1])).map(link)));
        sources.push(source);
        targets.push(target);
    }
    let [source, target, links] = [&sources, &targets, &links].map(|lines| lines.join("\n") + "\n");
    let sandbox = files(&source, &target, &links);
    for flags in ["", "--links l"] {
        let output = sandbox.ok(&format!("project s t --labels markup --pair en-es {flags}"));
        assert_eq!(output.lines().count(), sources.len());
        for ((source, target), line) in sources.iter().zip(&targets).zip(output.lines()) {
            check_promises(source, target, line);
        }
    }
}
