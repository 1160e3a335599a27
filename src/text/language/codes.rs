//! What a language code means, so that `eng`, `en-US` and `EN` are all English.

use super::bare;
use crate::Result;
pub use crate::support::io::resources::Codes;
use crate::support::io::resources::{Resources, Source};

/// A code taken apart, in lower case.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Tag {
    /// Our own code for it, which has two letters if there is such a one.
    pub language: String,
    /// As written, or as the region implies.
    pub script: Option<String>,
    pub region: Option<String>,
}

impl Tag {
    /// How far `found` is from what this asks for, or `None` if it is something else.
    pub fn distance(&self, found: &Self) -> Option<u8> {
        let part = |wanted: &Option<String>, found: &Option<String>| match (wanted, found) {
            (Some(wanted), Some(found)) => (wanted == found).then_some(0),
            _ => Some(u8::from(wanted != found)),
        };
        let distance = part(&self.script, &found.script)? + part(&self.region, &found.region)?;
        (self.language == found.language).then_some(distance)
    }
}

/// In lower case, with `_` between its parts.
pub fn normal_code(code: &str) -> String {
    code.trim().to_lowercase().replace(['-', '@'], "_")
}

/// Whether ISO 639-1 or 639-3 has this language.
pub fn is_standard_code(language: &str) -> bool {
    isolang::Language::from_639_1(language).or(isolang::Language::from_639_3(language)).is_some()
}

impl Codes {
    pub fn of(resources: &Resources) -> Result<&Self> {
        resources.codes()
    }

    /// Our code for a code without a region or script, or for a language's name in lower case.
    pub fn language<'a>(&'a self, code: &'a str) -> &'a str {
        let alias = |code: &'a str| self.aliases.get(code).map_or(code, String::as_str);
        let code = alias(long_code_of_name(code).unwrap_or(code));
        alias(isolang::Language::from_639_3(code).and_then(|iso| iso.to_639_1()).unwrap_or(code))
    }

    /// Whether a bare code is that of a language which is often met: one that has two letters.
    pub fn is_common(&self, code: &str) -> bool {
        self.aliases.contains_key(code)
            || isolang::Language::from_639_1(self.language(code)).is_some()
    }

    /// The region or script that words such as `simplified` mean.
    pub fn variant(&self, words: &str) -> Option<&str> {
        self.variants.get(words).map(String::as_str)
    }

    pub fn tag(&self, code: &str) -> Tag {
        let code = normal_code(code);
        let language = self.language(bare(&code)).to_owned();
        let parts = || code.split('_').skip(1).map(|part| self.variant(part).unwrap_or(part));
        let region = parts().find(|part| (2..=3).contains(&part.len()));
        let implied = || self.scripts.get(&format!("{language}_{}", region?)).cloned();
        let script = parts().find(|part| part.len() == 4).map(str::to_owned).or_else(implied);
        Tag { language, script, region: region.map(str::to_owned) }
    }

    /// The script of a starter that has this code.
    pub fn usual_script(&self, code: &str) -> Option<String> {
        self.tag(code).script.or_else(|| self.scripts.get(code).cloned())
    }

    /// The codes under which a language's files are looked for, the most exact first.
    pub fn lineage(&self, code: &str) -> Vec<String> {
        let (first, mut all) = (bare(code), Vec::new());
        let ends = code.match_indices('_').map(|(at, _)| at).chain([code.len()]);
        for end in ends.rev() {
            let rest = &code[first.len()..end];
            all.extend([first, self.language(first)].map(|language| format!("{language}{rest}")));
        }
        all.dedup();
        all
    }

    /// The same for a pair's files, such as `en-pt_br` and then `en-pt`.
    pub fn pair_lineage(&self, [first, second]: [&str; 2]) -> Vec<String> {
        let (firsts, seconds) = (self.lineage(first), self.lineage(second));
        let with = |second| firsts.iter().map(move |first| format!("{first}-{second}"));
        seconds.iter().flat_map(with).collect()
    }

    /// Whether two pairs of codes for the same languages have them in the same order. Regions and
    /// scripts count only if both orders would fit, as for `pt_br-pt_pt`.
    pub fn order_of(&self, one: [&str; 2], other: [&str; 2]) -> Option<Order> {
        let ([a, b], [c, d]) = (one.map(|code| self.tag(code)), other.map(|code| self.tag(code)));
        let distance =
            |x: &Tag, y: &Tag| (x.language == y.language).then(|| x.distance(y).unwrap_or(9));
        let both = |first, second| Some(distance(&a, first)? + distance(&b, second)?);
        let ways = [(both(&c, &d), Order::Same), (both(&d, &c), Order::Swapped)].into_iter();
        ways.filter(|way| way.0.is_some()).min_by_key(|way| way.0).map(|way| way.1)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Order {
    Same,
    Swapped,
}

/// The ISO 639-3 code for a language's English or own name, in lower case.
pub fn long_code_of_name(name: &str) -> Option<&'static str> {
    // Anything this short is taken for a code, which spares it the slow search.
    if name.len() <= 3 {
        return None;
    }
    let mut letters = name.chars();
    let first = letters.next()?;
    let is_named = |language: &&whatlang::Lang| {
        language.eng_name().eq_ignore_ascii_case(name) || language.name().to_lowercase() == name
    };
    let capitalised = String::from_iter(first.to_uppercase().chain(letters));
    let detected = whatlang::Lang::all().iter().find(is_named).map(whatlang::Lang::code);
    detected.or_else(|| Some(isolang::Language::from_name(&capitalised)?.to_639_3()))
}

/// The name of a language's resource such as `grammars/{}.parser`, if it has one under any of its codes.
pub fn resource_of(code: &str, pattern: &str, resources: &Resources) -> Result<Option<String>> {
    let found = first_resource(Codes::of(resources)?.lineage(code), pattern, resources);
    Ok(found.map(|found| pattern.replace("{}", &found)))
}

/// What stands for `{}` in the name of a pair's resource such as `rules/{}.yaml`, if it has one.
pub fn pair_name(codes: [&str; 2], pattern: &str, resources: &Resources) -> Result<Option<String>> {
    Ok(first_resource(Codes::of(resources)?.pair_lineage(codes), pattern, resources))
}

fn first_resource(names: Vec<String>, pattern: &str, resources: &Resources) -> Option<String> {
    names.into_iter().find(|name| resources.has(&pattern.replace("{}", name)))
}

/// The text of the resource that [`resource_of`] finds.
pub fn text_of(code: &str, pattern: &str, resources: &Resources) -> Result<Option<Source>> {
    resource_of(code, pattern, resources)?.map_or(Ok(None), |name| resources.text(&name))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn codes_of_every_standard_lead_to_one_language() {
        let resources = Resources::default();
        let codes = Codes::of(&resources).unwrap();
        for (written, language) in [
            ("EN-us", "en"),
            ("eng_Latn", "en"),
            ("ger", "de"),
            ("deutsch", "de"),
            ("arb", "ar"),
            ("iw", "he"),
            ("nor", "nb"),
            ("hmn", "hmn"),
            ("xx", "xx"),
        ] {
            assert_eq!(codes.tag(written).language, language, "{written}");
        }
        assert_eq!(codes.lineage("por_br"), ["por_br", "pt_br", "por", "pt"]);
    }

    #[test]
    fn a_region_or_a_script_that_is_asked_for_rules_out_the_others() {
        let resources = Resources::default();
        let codes = Codes::of(&resources).unwrap();
        let fits = |wanted, found| codes.tag(wanted).distance(&codes.tag(found)).is_some();
        assert!(fits("zh", "zh-TW") && fits("zh_cn", "zh") && fits("zho_Hant", "zh-HK"));
        assert!(!fits("zh_cn", "zh-TW") && !fits("zh_cn", "zh-Hant") && !fits("pt_br", "pt-PT"));
        assert!(!fits("sr_latn", "sr@cyrillic"));
    }
}
