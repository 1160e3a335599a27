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
fn code_comes_out_whole_and_paired_codes_enclose_their_words() {
    let image = format!("<img src=\"data:,{}\"/>", "A".repeat(100_000));
    for [start, end] in [
        [r#"<bx id="1"/>"#, r#"<ex id="1"/>"#],
        [r#"<bx id="1" rid="b"/>"#, r#"<ex id="2" rid="b"/>"#],
        [r#"<sc id="1"/>"#, r#"<ec startRef="1"/>"#],
        [r#"<bpt i="1" x="3">&lt;b&gt;</bpt>"#, r#"<ept i="1">&lt;/b&gt;</ept>"#],
        ["<a href=/laws/>", "</a>"],
        ["<ph>", "</ph>"],
        ["<b>", r#"</b><ph id="1">{\b0 bold}</ph>"#],
        ["<b>", "</b><script>if (a<b) go('</i>')</script><style>p{top:0}</style>"],
        ["<b>", &format!("</b>{image}")],
    ] {
        let (line, said) =
            through(&format!("The law {start}new{end}"), "La nueva ley", "0-0 1-2 2-1");
        let (first, rest) = end.split_at(if start == "<b>" { 4 } else { end.len() });
        assert_eq!((line, said), (format!("La {start}nueva{first} ley{rest}"), String::new()));
    }
}

#[test]
fn codes_that_cross_keep_their_order() {
    let source = r#"<g>The <bx id="1"/></g>new<ex id="1"/> law"#;
    let line = through(source, "ley nueva la", "0-2 1-1 2-0").0;
    assert!(line.find("<bx").unwrap() < line.find("<ex").unwrap(), "{line}");
}

#[test]
fn an_element_stays_on_the_part_of_a_word_that_is_copied() {
    for (source, target, wanted) in [
        ("H<sub>2</sub>SO<sub>4</sub> burns", "H2SO4 quema", "H<sub>2</sub>SO<sub>4</sub> quema"),
        ("town<sup><a>7</a></sup> hall", "pueblo7 sala", "pueblo<sup><a>7</a></sup> sala"),
        ("<sup>16</sup>For God", "16Porque Dios", "<sup>16</sup>Porque Dios"),
        ("1<sup>st</sup> day", "1er jour", "1<sup>er</sup> jour"),
        ("<u>M</u>enu bar", "Menu barre", "<u>M</u>enu barre"),
        ("cat<b>s</b> run", "gatos corren", "<b>gatos</b> corren"),
        ("town<sup>7</sup> hall", "pueblo sala", "<sup></sup>pueblo sala"),
    ] {
        assert_eq!(through(source, target, "0-0 1-1").0, wanted);
    }
}

#[test]
fn text_stays_inside_its_runs() {
    let run = |text: &str| format!(r#"<w:r><w:t xml:space="preserve">{text}</w:t></w:r>"#);
    let bold = |text: &str| format!("<w:r><w:rPr><w:b/></w:rPr><w:t>{text}</w:t></w:r>");
    let source =
        format!("<w:p>{}{}<w:proofErr/>{}</w:p>", run("The "), bold("new"), run(" law stays."));
    let line = through(&source, "La ley nueva se queda.", "0-0 1-2 2-1 3-3 3-4").0;
    assert!(line.contains(&bold("nueva")), "{line}");
    let in_runs = Regex::new("<w:t[ a-z:=\"]*>([^<]*)</w:t>").unwrap();
    let text = String::from_iter(in_runs.captures_iter(&line).map(|found| found[1].to_owned()));
    assert_eq!(text, "La ley nueva se queda.");

    let line = through(&(bold("A") + "<w:tab/>" + &bold("B")), "x y", "0-0 1-1").0;
    assert!(line.contains(r#"<w:t xml:space="preserve">x </w:t>"#), "{line}");
}

#[test]
fn usfm_markers_are_carried() {
    let source = r#"\v 3 The \w new|strong="H1"\w* \nd law\nd*\f + \ft A note.\f* \q2 stays \q1"#;
    let sandbox = files(source, "La ley nueva <queda>\n", "0-0 1-2 2-1 3-3\n");
    let line = sandbox.ok(&format!("{THROUGH} usfm"));
    let without_note = line.replace(r"\f + \ft A note.\f*", "");
    assert_ne!(line, without_note);
    assert_eq!(
        without_note,
        "\\v 3 La \\nd ley\\nd* \\w nueva|strong=\"H1\"\\w* \\q2 <queda>\\q1\n"
    );
    let said = sandbox.write("l", "0-0\n").run(&format!("{THROUGH} markup")).stderr;
    assert!(said.contains("give `--labels usfm`"), "{said}");
}

#[test]
fn a_translation_does_not_spoil_xml_in_silence() {
    assert_eq!(through("<b>a</b> b", "x y]]>", "0-0 1-1").0, "<b>x</b> y]]&gt;");
    for (target, warning) in
        [("x y\u{1b}", "control character"), ("x y<br/>", "seems to have tags")]
    {
        let said = through("<b>a</b> b", target, "0-0 1-1").1;
        assert!(said.contains("t: line 1: ") && said.contains(warning), "{said}");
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
