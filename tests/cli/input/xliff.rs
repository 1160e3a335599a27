//! XLIFF, with its states, segments and extensions.

use super::{assert_said, pairs, read};

fn first_version(units: &[&str]) -> String {
    let units = units.iter().map(|unit| format!("<trans-unit id='u'>{unit}</trans-unit>\n"));
    format!(
        "<xliff version='1.2' xmlns='urn:oasis:names:tc:xliff:document:1.2' xmlns:t='urn:tool'>\
         <file source-language='en' target-language='fr'><body>\n{}</body></file></xliff>",
        String::from_iter(units)
    )
}

fn second_version(units: &[&str]) -> String {
    let units = units.iter().map(|unit| format!("<unit id='u'>{unit}</unit>\n"));
    format!(
        "<xliff version='2.0' xmlns='urn:oasis:names:tc:xliff:document:2.0' xmlns:t='urn:tool' \
         srcLang='en' trgLang='fr'><file>\n{}</file></xliff>",
        String::from_iter(units)
    )
}

#[test]
fn xliff_of_either_version_gives_its_segments() {
    let one = r#"<?xml version="1.0"?><xliff version="1.2">
<file original="a>b" source-language="en-US" target-language="es"><body><group>
<trans-unit id="1"><source>the <g id="1">red</g><x id="2"/>car</source><seg-source>no</seg-source>
<target><mrk mtype="seg">el <bpt id="1">&lt;b></bpt>c<ept id="1">&lt;/b></ept>oche</mrk></target>
<alt-trans><source>no</source><target>no</target></alt-trans><note>no</note></trans-unit>
<trans-unit id="2"><source>new</source></trans-unit></group></body></file>
<file source-language="es" target-language="en"><body>
<trans-unit id="3"><source>sí</source><target>yes</target></trans-unit></body></file></xliff>"#;
    let two = r#"<x:xliff xmlns:x="urn:oasis:names:tc:xliff:document:2.0" srcLang="en" trgLang="es"><x:file><x:unit>
<m:matches><m:match><x:source>no</x:source><x:target>no</x:target></m:match></m:matches>
<x:segment><x:source>the<x:cp hex="1"/><x:pc>red</x:pc><x:ph/>car</x:source><x:target>el <x:sc/>c<x:ec/>oche</x:target></x:segment>
<x:ignorable><x:source> </x:source></x:ignorable><x:segment><x:source>new</x:source></x:segment>
<x:segment><x:target>sí</x:target><x:source>yes</x:source></x:segment></x:unit></x:file></x:xliff>"#;
    for file in [one, two] {
        assert_eq!(pairs(&read(file, "")), ["the red car|el coche", "new|", "yes|sí"]);
        assert_eq!(pairs(&read(file, "--pair es-en"))[0], "el coche|the red car");
    }
}

#[test]
fn elements_of_other_namespaces_are_passed_over() {
    let texts = "<source>tea</source><target>thé</target>";
    for extension in [
        "<t:segment>no</t:segment><t:trans-unit/><t:target>no</t:target>",
        "<segment xmlns='urn:tool'><source>no</source></segment><target xmlns='urn:tool'>no</target>",
        "<old xmlns='urn:tool'><segment><source>no</source></segment></old>",
    ] {
        for file in [
            first_version(&[&format!("{texts}{extension}")]),
            second_version(&[&format!("{extension}<segment>{texts}</segment>")]),
        ] {
            let run = read(&file, "");
            assert_eq!(pairs(&run), ["tea|thé"], "{file}");
            assert!(!run.stderr.contains("damaged"), "{}", run.stderr);
        }
    }
    let careless = first_version(&[texts]).replace("id='u'", "xmlns=''");
    assert_eq!(pairs(&read(careless, "")), ["tea|thé"]);
}

#[test]
fn codes_for_blocks_part_words_and_deletions_are_no_text() {
    for source in [
        "<g ctype='x-html-h2'>one</g>t<g ctype='bold'>wo</g>",
        "<bx id='1' rid='7' ctype='x-li'/>one<ex id='2' rid='7'/>two",
        "one<bx equiv-text='&lt;td&gt;'/>two",
        "one<bpt>&lt;b>&lt;H6></bpt>two",
        "one <mrk mtype='x-sdl-deleted'>old<x/></mrk>t<mrk mtype='x-sdl-added'>wo</mrk>",
    ] {
        let file = first_version(&[&format!("<source>{source}</source><target>x</target>")]);
        assert_eq!(pairs(&read(file, "")), ["one two|x"], "{source}");
    }
    let data = "<originalData><data id='d'><![CDATA[<li>]]></data></originalData>";
    let segment = "<segment><source><pc dataRefStart='d'>a</pc>b</source>\
                   <target><sc id='1' dataRef='d'/>x<ec startRef='1'/>y</target></segment>";
    let units = [&format!("{data}{segment}{segment}"), segment];
    assert_eq!(pairs(&read(second_version(&units), "")), ["a b|x y", "a b|x y", "ab|xy"]);
}

#[test]
fn a_target_that_awaits_translation_is_left_out() {
    let unit = |state| format!("<source>tea</source><target state='{state}'>tea</target>");
    let units = ["new", "needs-translation", "needs-review-translation"].map(unit);
    let run = read(first_version(&units.each_ref().map(String::as_str)), "");
    assert_eq!(pairs(&run), ["tea|", "tea|", "tea|tea"]);
    assert_said(&run, "lines 2 and 3: the state of the unit");

    let segment = |(state, target)| {
        format!("<segment state='{state}'><source>tea</source><target>{target}</target></segment>")
    };
    let segments = [("initial", "tea"), ("initial", "thé"), ("final", "tea")].map(segment);
    let run = read(second_version(&[&segments.concat()]), "");
    assert_eq!(pairs(&run), ["tea|", "tea|thé", "tea|tea"]);
}

#[test]
fn the_segments_of_a_unit_stay_apart_and_need_their_translations() {
    let unit = |[first, second]: [&str; 2]| {
        format!(
            "<source>One.Two.</source><seg-source><mrk mtype='seg' mid='1'>One.</mrk>\
             <mrk mtype='seg' mid='2'>Two.</mrk></seg-source><target><mrk mtype='seg' mid='1'>{first}</mrk>\
             <mrk mtype='seg' mid='2'>{second}</mrk></target>"
        )
    };
    let units = [["Un.", "Deux."], ["", "Deux."], ["Un.", ""], ["", ""]].map(unit);
    let run = read(first_version(&units.each_ref().map(String::as_str)), "");
    assert_eq!(pairs(&run), ["One. Two.|Un. Deux.", "Two.|Deux.", "One.|Un.", "One. Two.|"]);
    assert_said(&run, "lines 3 and 4: the unit that starts here has segments without");
}
