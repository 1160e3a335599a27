//! Translation memories.

use super::{pairs, utf16};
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
    sandbox.write("memory", MEMORY.replace("</hi>", "")).fails(ALIGN, &["memory:6", "hi"]);
    sandbox
        .write("memory", "<?xml version=\"1.0\"?>\n<xliff/>")
        .fails(ALIGN, &["memory:2", "xliff"]);
}
