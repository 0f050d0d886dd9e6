//! Tells the user what to change in their `Cargo.toml`, before the compiler says it a hundred times.

use std::collections::BTreeMap;

use super::manifest::Listed;
use crate::{Error, emit::Dependency};

/// The warnings. They are of faults that are only likely: another crate of the build may turn a feature on, the code
/// may be included in tests alone, and it may use nothing that an old version lacks.
///
/// # Errors
///
/// A crate is not there under its own name.
pub(super) fn check(listed: &[Listed], needed: &BTreeMap<String, Dependency>) -> Result<Vec<String>, Error> {
    let (mut lines, mut renamings, mut warnings) = (Vec::new(), Vec::new(), Vec::new());
    for (name, dependency) in needed {
        let mut found: Vec<_> =
            listed.iter().filter(|it| it.key.replace('-', "_") == name.replace('-', "_")).collect();
        if found.iter().any(|it| !it.is_for_tests) {
            found.retain(|it| !it.is_for_tests);
        }
        match listed.iter().find(|it| it.package == *name) {
            _ if !found.is_empty() => warnings.extend(doubts(name, dependency, &found)),
            Some(other) => {
                renamings.push(format!("list `{name}` under its own name, not as `{}`", other.key))
            }
            None => lines.push(line(name, dependency, false)),
        }
    }
    if lines.is_empty() && renamings.is_empty() {
        return Ok(warnings);
    }
    let lines = (!lines.is_empty())
        .then(|| format!("put these lines under [dependencies]:\n\n{}\n", lines.join("\n")));
    let help: Vec<String> = lines.into_iter().chain(renamings).chain(warnings).collect();
    Err(Error::new("the generated code needs crates that Cargo.toml does not list").help(help.join("\n")))
}

/// `found` is the crate's entries, of which there is at least one.
fn doubts(name: &str, needed: &Dependency, found: &[&Listed]) -> Vec<String> {
    let (first, floor) = (found[0], &needed.version);
    let wanted = line(name, needed, first.is_inherited);
    let mut doubts = Vec::new();
    if first.is_for_tests {
        doubts.push(format!("`{name}` is only in [dev-dependencies]; unless only tests use the generated code, put under [dependencies]: {wanted}"));
    } else if !needed.features.iter().all(|feature| found.iter().any(|listed| enables(listed, feature))) {
        doubts.push(format!("the generated code needs more features; in Cargo.toml, write: {wanted}"));
    }
    if let Some(locked) =
        first.locked.as_ref().filter(|locked| first.package == name && numbers(locked) < numbers(floor))
    {
        let manifest = if first.is_inherited { "the workspace's Cargo.toml" } else { "Cargo.toml" };
        doubts.push(format!("the generated code is for `{name}` {floor} or later, and this build has {locked}; in {manifest}, ask for version {floor:?}"));
    }
    doubts
}

fn enables(listed: &Listed, feature: &str) -> bool {
    // The features that generated code needs and that their crates have by default.
    const DEFAULTS: [(&str, &[&str]); 2] =
        [("axum", &["http1", "original-uri", "tokio"]), ("reqwest", &["rustls"])];
    let is_default =
        DEFAULTS.iter().any(|(known, features)| *known == listed.package && features.contains(&feature));
    (listed.has_defaults && is_default)
        || listed.features.contains(feature)
        || listed.features.contains("full")
}

fn numbers(version: &str) -> Vec<u64> {
    version.split(['.', '-', '+']).map_while(|number| number.parse().ok()).collect()
}

fn line(name: &str, Dependency { version, features }: &Dependency, is_inherited: bool) -> String {
    let source = if is_inherited { "workspace = true".to_owned() } else { format!("version = {version:?}") };
    match features.is_empty() {
        true if !is_inherited => format!("{name} = {version:?}"),
        true => format!("{name} = {{ {source} }}"),
        false => format!("{name} = {{ {source}, features = {features:?} }}"),
    }
}

#[cfg(test)]
mod tests {
    use super::{super::manifest::Texts, *};

    const SERDE: &str = r#"serde = { version = "1.0.9", features = ["derive"] }"#;

    /// The error or the warnings, for code that needs `name` with one feature.
    fn advice_for(name: &str, feature: &str, dependencies: &str, workspace: &str, lock: &str) -> String {
        let own = format!("[package]\nname = 'x'\n{dependencies}");
        let texts = Texts { own, workspace: workspace.into(), lock: lock.into(), paths: Vec::new() };
        let needed = Dependency { version: "1.0.9".to_owned(), features: vec![feature.to_owned()] };
        let advice = check(&texts.dependencies().unwrap(), &[(name.to_owned(), needed)].into());
        advice.map_or_else(|error| format!("error: {error:?}"), |warnings| warnings.join("\n"))
    }

    fn advice(dependencies: &str) -> String {
        advice_for("serde", "derive", dependencies, "", "")
    }

    #[test]
    fn a_crate_may_be_listed_in_any_way() {
        for dependencies in [
            "[dependencies]\nserde = { version = '1', features = ['derive'] }",
            "[dependencies.serde]\nversion = '1'\nfeatures = [\n'rc',\n'derive',\n]",
            "[target.'cfg(unix)'.dependencies]\nserde = { version = '1', features = ['derive'] }",
            "[dependencies]\nserde = '1'\n[features]\ndefault = ['serde/derive']",
        ] {
            assert_eq!(advice(dependencies), "", "{dependencies}");
        }
    }

    #[test]
    fn a_default_feature_need_not_be_listed() {
        let advice = |entry| advice_for("axum", "http1", &format!("[dependencies]\naxum = {entry}"), "", "");
        assert_eq!(advice("'0.8'"), "");
        assert!(advice("{ version = '0.8', default-features = false }").contains("needs more features"));
    }

    #[test]
    fn a_missing_crate_or_feature_gets_its_line() {
        let missing = advice("[build-dependencies]\nserde = '1'\n# serde = '1'");
        assert!(missing.starts_with("error") && missing.contains(SERDE), "{missing}");
        assert!(advice("[dependencies]\nserde = '1'").ends_with(SERDE));
    }

    #[test]
    fn what_only_tests_have_does_not_count() {
        let for_tests = format!("[dev-dependencies]\n{SERDE}");
        assert!(advice(&for_tests).starts_with("`serde` is only in [dev-dependencies]"));
        assert!(advice(&format!("[dependencies]\nserde = '1'\n{for_tests}")).contains("needs more features"));
    }

    #[test]
    fn a_renamed_crate_is_not_added_twice() {
        let renamed = advice("[dependencies]\nsd = { package = 'serde', version = '1' }");
        assert!(renamed.contains("list `serde` under its own name, not as `sd`") && !renamed.contains(SERDE));
    }

    #[test]
    fn an_inherited_crate_has_the_workspaces_features() {
        let advice = |entry| {
            let workspace = format!("[workspace.dependencies]\nserde = {entry}");
            advice_for("serde", "derive", "[dependencies]\nserde.workspace = true", &workspace, "")
        };
        assert_eq!(advice("{ version = '1', features = ['derive'] }"), "");
        assert!(advice("'1'").ends_with(r#"serde = { workspace = true, features = ["derive"] }"#));
    }

    #[test]
    fn the_version_that_is_built_must_be_new_enough() {
        let advice = |used: &str| {
            let package = |version| format!("[[package]]\nname = 'serde'\nversion = '{version}'\n");
            let lock = format!("[[package]]\nname = 'x'\ndependencies = ['{used}']\n")
                + &package("1.0.8")
                + &package("1.0.10");
            advice_for("serde", "derive", &format!("[dependencies]\n{SERDE}"), "", &lock)
        };
        assert_eq!(advice("serde 1.0.10"), "");
        assert!(advice("serde").contains("1.0.9 or later, and this build has 1.0.8"));
    }
}
