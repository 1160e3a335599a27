//! gettext's catalogues.

use super::{assert_said, pairs, read};
use crate::support::Sandbox;

#[test]
fn a_catalogue_gives_its_messages() {
    let catalogue = r#"# Andrés
msgid ""
msgstr ""
"Content-Type: text/plain; charset=ISO-8859-1\n"
"Language: es_MX\n"

#: menu.c:1
msgctxt "menu"
msgid "Say \"yes\"\n"
"now"
msgstr "Diga \"sí\""
msgid "a car"
msgid_plural "cars"
msgstr[0] "un coche"
msgstr[1] "coches"

#, c-format, fuzzy
msgid "Open"
msgstr "Cerrar"

#, fuzzy
#~ msgid "old"
#~ msgstr "viejo"

msgid "broken
msgstr "roto"

msgid "last"
msgstr "último"
"#;
    let bytes = encoding_rs::WINDOWS_1252.encode(catalogue).0;
    let run = read(&bytes, "");
    assert_eq!(
        pairs(&run),
        [
            "Say \"yes\" now|Diga \"sí\"",
            "a car|un coche",
            "cars|coches",
            "Open|",
            "|",
            "last|último"
        ]
    );
    assert!(
        run.stderr.contains("line 18: this message is marked fuzzy")
            && run.stderr.contains("line 25: the message"),
        "{}",
        run.stderr
    );
    assert_eq!(pairs(&read(&bytes, "--pair es-en"))[1], "un coche|a car");
    Sandbox::new()
        .write("file", bytes)
        .fails("align file --pair en-de", &["both en and de", "es_mx"]);
}

#[test]
fn a_message_may_be_laid_out_in_any_way() {
    let catalogue = r#"msgid
"one"
msgstr

"un"
msgid"two " "cats" msgstr "deux #" # a remark
" chats" msgid "th\
ree" msgstr "\303" "\251"

<<<<<<< HEAD

msgid "cat" msgid_plural "cats"
msgstr [0] "chat"

msgstr[ 1 ] "chats"
"#;
    let run = read(catalogue, "");
    // The stray line is taken for the start of the message after it.
    assert_eq!(pairs(&run), ["one|un", "two cats|deux # chats", "three|é", "|"]);
    assert_said(&run, "line 10: the message that starts here is damaged");
    let sound = catalogue.replace("<<<<<<< HEAD", "");
    assert_eq!(pairs(&read(sound, ""))[3..], ["cat|chat", "cats|chats"]);
}

#[test]
fn the_plural_rule_says_which_form_is_the_singular() {
    let catalogue = |rule: &str| {
        format!(
            r#"msgid "" msgstr "Plural-Forms: {rule}\n"
msgid "cat" msgid_plural "cats" msgstr[0] "zero" msgstr[1] "one" msgstr[2] "two""#
        )
    };
    for (rule, wanted) in [
        ("nplurals=3; plural=n==0 ? 0 : n==1 ? 1 : 2;", ["cat|one", "cats|two"]),
        ("nplurals=3; plural=(n%100==1 ? 1 : n%100==2 ? 2 : 0);", ["cat|one", "cats|zero"]),
        ("nplurals=3; plural=n%10==1 ? 0 : n != 0 ? 1 : 2", ["cat|zero", "cats|one"]),
    ] {
        assert_eq!(pairs(&read(catalogue(rule), "")), wanted, "{rule}");
    }
    let run = read(catalogue("nplurals=INTEGER; plural=EXPRESSION;"), "");
    assert_eq!(pairs(&run), ["cat|zero", "cats|two"]);
    assert_said(&run, "line 2: the header has no sound `Plural-Forms`");
}

#[test]
fn an_accelerator_leaves_its_word_whole() {
    let message = |pair: &str| {
        let (source, target) = pair.split_once('|').unwrap();
        format!("msgid \"{source}\"\nmsgstr \"{target}\"\n")
    };
    let marked = ["E&xit|&Quitter", "Sa_ve|Enre_gistrer", "&Open...|開く(&O)...", "_OK|_OK"];
    let run = read(marked.map(message).concat(), "");
    assert_eq!(pairs(&run), ["Exit|Quitter", "Save|Enregistrer", "Open...|開く...", "OK|OK"]);
    assert_said(&run, "out of 4 of its messages");
    let plain = [
        "R&D|F&E",
        "Move it|Drag&Drop",
        "set file_name|mettez file_name",
        "left_type|type_gauche",
        "no user_id|aucun compte",
        "a &amp; b|a & b",
        "{first_name}|{pre_nom}",
        "see a.org/?a=1&b=2|voir a.org/?a=1&c=2",
    ];
    assert_eq!(pairs(&read(plain.map(message).concat(), "")), plain);
    let declared = message("|X-Accelerator-Marker: ~\\n") + &message("Sa~ve a&b|~Garder");
    assert_eq!(pairs(&read(declared, "")), ["Save a&b|Garder"]);
}
