//! The tables by which a language's code leads to its files. `text::language::codes` applies them.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::Resources;
use crate::Result;
use crate::support::io::yaml;

const FORMAT_VERSION: u32 = 1;

/// `lexicons/generic.codes.yaml`, which explains the keys.
#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Codes {
    version: u32,
    #[serde(default)]
    pub aliases: BTreeMap<String, String>,
    #[serde(default)]
    pub scripts: BTreeMap<String, String>,
    #[serde(default)]
    pub variants: BTreeMap<String, String>,
}

/// The one key of a language file that matters here.
#[derive(Deserialize)]
struct Claims {
    #[serde(default, rename = "also-called")]
    also_called: Vec<String>,
}

impl Codes {
    pub(super) fn load(resources: &Resources) -> Result<Self> {
        let source = resources.built_in_text("lexicons/generic.codes.yaml")?;
        let mut codes: Self = yaml::parse(&source)?;
        yaml::check_version(&source, codes.version, FORMAT_VERSION)?;
        for file in resources.list("lexicons") {
            let code = file.strip_prefix("lexicons/").and_then(|name| name.strip_suffix(".yaml"));
            // A broken file is reported when its language is used.
            if let Some(code) = code.filter(|code| !code.contains('.'))
                && let Ok(Some(source)) = resources.text(&file)
                && source.text.contains("also-called")
                && let Ok(Claims { also_called }) = yaml::parse(&source)
            {
                codes.aliases.extend(also_called.into_iter().map(|alias| (alias, code.to_owned())));
            }
        }
        Ok(codes)
    }
}
