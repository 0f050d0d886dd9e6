//! The `crate` section: the generated crate's manifest.

use heck::ToKebabCase;
use serde::Deserialize;

use super::{Entries, OrShort, Placed};
use crate::{
    Error,
    emit::{Dependency, Package},
};

/// The limits of crates.io.
const LONGEST_NAME: usize = 64;
const LONGEST_KEYWORD: usize = 20;
const MOST_KEYWORDS: usize = 5;

/// Crates that generated code, its tests or its mock name.
const TAKEN_NAMES: &[&str] =
    &["alloc", "axum", "chrono", "core", "reqwest", "serde", "serde_json", "std", "test", "tokio"];

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct PackageSettings {
    name: Option<Placed>,
    version: Option<Placed>,
    description: Option<Placed>,
    #[serde(alias = "licence")]
    license: Option<Placed>,
    repository: Option<Placed>,
    keywords: Vec<Placed>,
    notice: Option<Placed>,
    workspace_member: Option<bool>,
    dependencies: Entries<OrShort<DependencySettings>>,
    pub modules: Vec<Placed>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct DependencySettings {
    version: Placed,
    #[serde(default)]
    features: Vec<Placed>,
}

impl From<Placed> for DependencySettings {
    fn from(version: Placed) -> Self {
        Self { version, features: Vec::new() }
    }
}

impl PackageSettings {
    pub fn merge(&mut self, later: Self) {
        self.name = later.name.or(self.name.take());
        self.version = later.version.or(self.version.take());
        self.description = later.description.or(self.description.take());
        self.license = later.license.or(self.license.take());
        self.repository = later.repository.or(self.repository.take());
        self.keywords.extend(later.keywords);
        self.notice = later.notice.or(self.notice.take());
        self.workspace_member = later.workspace_member.or(self.workspace_member);
        self.dependencies.0.extend(later.dependencies.0);
        self.modules.extend(later.modules);
    }

    /// What Cargo or crates.io would refuse.
    pub fn faults(&self) -> Vec<Error> {
        let mut faults = Vec::new();
        let mut require = |holds: bool, value: &Placed, what: &str, help: &str| {
            if !holds {
                faults.push(value.error(format!("`{value}` cannot be {what}")).help(help));
            }
        };
        for name in self.name.iter().chain(self.dependencies.iter().map(|(name, _)| name)) {
            let holds = name.len() <= LONGEST_NAME && is_identifier(&name.replace('-', "_"));
            let help = "use up to 64 ASCII letters, digits, `-` and `_`, starting with a letter, and no Rust keyword";
            require(holds, name, "a crate's name", help);
        }
        if let Some(version) = &self.version {
            require(is_version(version), version, "a crate's version", "write three numbers: `1.4.0`");
        }
        for (index, keyword) in self.keywords.iter().enumerate() {
            let holds = index < MOST_KEYWORDS
                && keyword.len() <= LONGEST_KEYWORD
                && keyword.starts_with(|c: char| c.is_ascii_alphanumeric())
                && keyword.chars().all(|c| c.is_ascii_alphanumeric() || "-_+".contains(c));
            let help = "crates.io takes up to five, each of up to 20 ASCII letters, digits, `-`, `_` and `+`";
            require(holds, keyword, "a keyword", help);
        }
        if let Some(name) = &self.name {
            let is_taken = TAKEN_NAMES.contains(&&**name)
                || self.dependencies.iter().any(|(other, _)| **other == **name);
            require(
                !is_taken,
                name,
                "a crate's name",
                "the crate's own code uses a crate of that name; add `-api`",
            );
        }
        for (index, module) in self.modules.iter().enumerate() {
            require(is_identifier(module), module, "a module's name", "write `extras` for `src/extras.rs`");
            require(
                self.modules[..index].iter().all(|other| **other != **module),
                module,
                "listed twice",
                "take one out",
            );
        }
        faults
    }

    /// `title` is the API's.
    pub fn to_package(&self, title: &str) -> Package {
        let text = |value: &Option<Placed>| value.as_ref().map(|value| value.trim().to_owned());
        let texts = |values: &[Placed]| values.iter().map(Placed::to_string).collect::<Vec<_>>();
        let dependencies = self.dependencies.iter().map(|(name, OrShort(settings))| {
            let (version, features) = (settings.version.to_string(), texts(&settings.features));
            (name.to_string(), Dependency { version, features })
        });
        Package {
            name: text(&self.name).unwrap_or_else(|| name_for(title)),
            version: text(&self.version).unwrap_or_else(|| "0.1.0".to_owned()),
            description: text(&self.description),
            license: text(&self.license),
            repository: text(&self.repository),
            keywords: texts(&self.keywords),
            notice: text(&self.notice),
            workspace_member: self.workspace_member.unwrap_or(true),
            dependencies: dependencies.collect(),
            modules: texts(&self.modules),
        }
    }
}

fn is_identifier(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && syn::parse_str::<syn::Ident>(name).is_ok()
}

fn is_version(version: &str) -> bool {
    let (numbers, suffix) = version.split_at(version.find(['-', '+']).unwrap_or(version.len()));
    let is_number = |part: &str| part.parse::<u64>().is_ok_and(|number| number.to_string() == part);
    numbers.split('.').count() == 3
        && numbers.split('.').all(is_number)
        && suffix.len() != 1
        && suffix.chars().all(|c| c.is_ascii_alphanumeric() || "-+.".contains(c))
}

/// The title's first words, up to "API". Ending in `api` keeps the name clear of keywords and dependencies.
fn name_for(title: &str) -> String {
    const MOST_WORDS: usize = 4;
    const LONGEST_WORD: usize = 14;
    let lower = title.to_lowercase().to_kebab_case();
    let words = lower
        .split('-')
        .filter(|word| !word.is_empty() && word.is_ascii() && word.len() <= LONGEST_WORD)
        .skip_while(|word| *word == "the" || word.starts_with(|c: char| c.is_ascii_digit()))
        .take_while(|word| *word != "api");
    words.take(MOST_WORDS).chain(["api"]).collect::<Vec<_>>().join("-")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_title_gives_a_name_that_cargo_takes() {
        for (title, name) in [
            ("The Lending Library API reference", "lending-library-api"),
            ("BookShop", "bookshop-api"),
            ("API", "api"),
            ("serde", "serde-api"),
            ("3D prints", "prints-api"),
            ("图书馆", "api"),
            ("one two three four five", "one-two-three-four-api"),
        ] {
            assert_eq!(name_for(title), name);
        }
        assert!(name_for(&"fourteenletter ".repeat(9)).len() <= LONGEST_NAME);
    }

    #[test]
    fn versions_follow_semver() {
        assert!(["0.1.0", "10.2.33-beta.1+x"].into_iter().all(is_version));
        assert!(!["1.0", "v1.0.0", "1.0.0-", "01.0.0", "1.0.0-\""].into_iter().any(is_version));
    }
}
