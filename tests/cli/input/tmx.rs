//! Translation memories.

use super::{assert_said, pairs, read, utf16};
use crate::support::Sandbox;

const MEMORY: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE tmx SYSTEM "tmx14.dtd">
<tmx version="1.4"><header srclang="en-US"><note>ours</note></header><body>
<tu><tuv xml:lang="de-DE"><seg>Salz &amp; <![CDATA[<Öl>]]></seg></tuv>
    <tuv xml:lang="en-US"><prop type="x">no</prop><seg><bpt i="1">&lt;b></bpt>salt<ept i="1">&lt;/b></ept>
      &#38; <hi>oil</hi><ph/></seg></tuv>
    <tuv xml:lang="fr"><seg>sel et huile</seg></tuv></tu>
<tu><tuv xml:lang="EN-GB"><seg>tea</seg></tuv><tuv lang="fr"><seg>thé</seg></tuv></tu>
</body></tmx>
"#;
const ALIGN: &str = "align memory --format jsonl";
const ENGLISH_GERMAN: [&str; 2] = ["salt & oil|Salz & <Öl>", "tea|"];

#[test]
fn the_memory_names_the_languages_and_pair_chooses_among_them() {
    let sandbox = Sandbox::new();
    let run = sandbox.write("memory", MEMORY).run(&format!("{ALIGN} --save-model model"));
    assert_eq!(pairs(&run), ENGLISH_GERMAN);
    assert!(run.stderr.contains("unit 2: a side is empty"), "{}", run.stderr);
    sandbox.fails(&format!("{ALIGN} --model model --pair en-fr"), &["model is for en-de"]);
    let french = ["sel et huile|salt & oil", "thé|tea"];
    assert_eq!(pairs(&sandbox.run(&format!("{ALIGN} --pair fr-en"))), french);
    sandbox.ok("train memory --pair fr-en -o model");
    assert_eq!(pairs(&sandbox.run(&format!("{ALIGN} --model model"))), french);
    sandbox.fails(&format!("{ALIGN} --pair en-ar"), &["both en and ar", "de_de, en_gb, en_us, fr"]);
}

#[test]
fn a_memory_may_be_in_any_encoding_and_on_one_line() {
    let declared = MEMORY.replace("UTF-8", "macintosh");
    let comments = format!("<!--{}-->", "x".repeat(1 << 20)).repeat(10);
    for saved in [
        utf16(&format!("\u{feff}{}", MEMORY.replace("UTF-8", "UTF-16")), u16::to_le_bytes),
        encoding_rs::MACINTOSH.encode(&declared).0.into_owned(),
        MEMORY.replace('\n', " ").replace("<tu>", &format!("{comments}<tu>")).into_bytes(),
    ] {
        assert_eq!(pairs(&Sandbox::new().write("memory", saved).run(ALIGN)), ENGLISH_GERMAN);
    }
}

#[test]
fn a_broken_memory_names_its_line() {
    let sandbox = Sandbox::new();
    sandbox.write("memory", MEMORY.replace("</body></tmx>\n", ""));
    sandbox.fails(ALIGN, &["memory:8", "cut short"]);
}

fn memory(units: &[String]) -> String {
    format!("<tmx><header srclang=\"eng\"/><body>\n{}\n</body></tmx>", units.join("\n"))
}

fn unit(english: &str, (code, other): (&str, &str)) -> String {
    format!(
        r#"<tu><tuv xml:lang="eng"><seg>{english}</seg></tuv><tuv xml:lang="{code}"><seg>{other}</seg></tuv></tu>"#
    )
}

#[test]
fn damage_costs_at_most_its_own_unit() {
    let sound = unit("one", ("spa", "uno"));
    let middle = |text: &str| unit(text, ("spa", "x"));
    for (bad, wanted) in [
        (middle("salt & oil"), "salt & oil|x"),
        (middle("a\u{b}b&#x1F;c&#0;d\u{1a}"), "a b c d|x"),
        (middle("a <b isn't"), "|"),
        (middle("1 < 2"), "|"),
        (middle("<hi>a"), "|"),
        (middle("a").replace("</tu>", ""), "|"),
        (middle("a").replace("<tu>", ""), "|"),
        (middle("a").replace(" xml:lang=\"spa\"", ""), "|"),
    ] {
        let file = memory(&[sound.clone(), bad.clone(), sound.clone()]);
        let run = Sandbox::new().write("memory", file).run(&format!("{ALIGN} --pair en-es"));
        assert_eq!(pairs(&run), ["one|uno", wanted, "one|uno"], "{bad}");
        assert_eq!(
            run.stderr.contains("line 3: the unit that starts here is damaged"),
            wanted == "|",
            "{}",
            run.stderr
        );
    }
}

#[test]
fn a_placeholder_parts_words_and_formatting_does_not() {
    let english = "door<ph>&lt;br/></ph>Open<ph/>it <bpt>&lt;b></bpt>n<ept>&lt;/b></ept>ow<ept>&lt;/li></ept>Next";
    let file = memory(&[unit(english, ("es", "x"))]);
    assert_eq!(
        pairs(&Sandbox::new().write("memory", file).run(ALIGN)),
        ["door Open it now Next|x"]
    );
}

#[test]
fn a_region_that_is_asked_for_is_honoured() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "memory",
        memory(&[
            unit("car", ("zh-CN", "汽车")),
            unit("book", ("zh-TW", "書")),
            unit("door", ("zh", "门")),
        ]),
    );
    assert_eq!(
        pairs(&sandbox.run(&format!("{ALIGN} --pair en-zh_cn"))),
        ["car|汽车", "book|", "door|门"]
    );
    let run = sandbox.run(&format!("{ALIGN} --pair en-zh"));
    assert_eq!(pairs(&run)[1], "book|書");
    assert!(run.stderr.contains("took zh, zh_cn, zh_tw for zh"), "{}", run.stderr);
}

#[test]
fn the_entities_of_the_memory_come_before_those_of_html() {
    let declarations = r#"<!DOCTYPE tmx [
<!ENTITY copy 'a "copy"'> <!ENTITY both "&copy;
<hi>&amp; more</hi>"> <!ENTITY para SYSTEM "para.xml"> <!ENTITY loop "x&loop;">
]>"#;
    let units = ["&both;", "&eacute;", "&para;", "&loop;"].map(|text| unit(text, ("es", "x")));
    let run = read(format!("{declarations}{}", memory(&units)), "");
    assert_eq!(pairs(&run), ["a \"copy\" & more|x", "é|x", "&para;|x", "|"]);
    assert_said(&run, "line 7: the unit that starts here has an entity whose text");
    assert_said(&run, "nested too deep");
}

#[test]
fn a_unit_may_name_its_source_language() {
    let file = memory(&[unit("one", ("es", "uno")).replace("<tu>", "<tu srclang=\"es\">")]);
    assert_eq!(pairs(&read(file.replace("srclang=\"eng\"", "srclang=\"*all*\""), "")), ["uno|one"]);
    assert_eq!(pairs(&read(file.replace("srclang=\"es\"", "srclang=\"*all*\""), "")), ["one|uno"]);
}

#[test]
fn text_without_seg_is_read() {
    let bare = unit("<note>no</note>one <hi>cat</hi>", ("es", "un gato<prop>no</prop>"));
    let file = memory(&[bare.replace("<seg>", "").replace("</seg>", "")]);
    assert_eq!(pairs(&read(file, "")), ["one cat|un gato"]);
}

#[test]
fn a_memory_is_written_with_standard_language_tags() {
    let sandbox = Sandbox::new();
    sandbox.write("a", "The cat sleeps.\n").write("b", "Die Katze schläft.\n");
    for (pair, tags) in [("english-ger_at", ["en", "de-AT"]), ("nor-zho_hant", ["no", "zh-Hant"])] {
        let written = sandbox.ok(&format!("sentences a b --pair {pair} --format tmx"));
        assert!(written.contains(&format!("srclang=\"{}\"", tags[0])), "{written}");
        assert!(written.contains(&format!("xml:lang=\"{}\"><seg>Die", tags[1])), "{written}");
    }
}
