//! Tells the user which lines their `Cargo.toml` lacks, before the compiler says it a hundred times.

use std::{collections::BTreeMap, env, fs, path::PathBuf};

use toml::de::{DeTable, DeValue};

use super::tell_cargo;
use crate::{Error, emit::Dependency};

/// Lines for `[dependencies]`.
#[derive(Debug, Default, PartialEq)]
struct Advice {
    missing: Vec<String>,
    /// Only likely: another crate of the build may turn the features on.
    lacking_features: Vec<String>,
}

pub(super) fn check(needed: &BTreeMap<String, Dependency>) -> Result<(), Error> {
    // Another build system may run the script, with no manifest.
    let Some(path) = env::var_os("CARGO_MANIFEST_DIR").map(|dir| PathBuf::from(dir).join("Cargo.toml"))
    else {
        return Ok(());
    };
    let Advice { missing, lacking_features } = advise(&fs::read_to_string(&path).unwrap_or_default(), needed);
    if !missing.is_empty() {
        let lines = [missing, lacking_features].concat().join("\n");
        let message = "the generated code needs crates that Cargo.toml does not list";
        return Err(Error::new(message).help(format!("put these lines under [dependencies]:\n\n{lines}\n")));
    }
    for line in &lacking_features {
        tell_cargo(
            "warning",
            &format!("the generated code needs more features; in Cargo.toml, write: {line}"),
        );
    }
    if !lacking_features.is_empty() {
        // Cargo repeats a warning until the script runs again.
        tell_cargo("rerun-if-changed", &path.to_string_lossy());
    }
    Ok(())
}

fn advise(manifest: &str, needed: &BTreeMap<String, Dependency>) -> Advice {
    let mut advice = Advice::default();
    let Ok(manifest) = DeTable::parse(manifest).map(|table| DeValue::Table(table.into_inner())) else {
        return advice;
    };
    if get(&manifest, "package").is_none() {
        return advice;
    }
    let targets = get(&manifest, "target").into_iter().flat_map(entries).map(|(_, target)| target);
    let tables =
        targets.chain([&manifest]).flat_map(|it| [get(it, "dependencies"), get(it, "dev-dependencies")]);
    let listed: Vec<_> = tables.flatten().flat_map(entries).collect();
    let own_features = get(&manifest, "features").into_iter().flat_map(entries);
    let forwarded: Vec<String> =
        own_features.flat_map(|(_, enabled)| strings(enabled)).map(|it| it.replace("?/", "/")).collect();

    for (name, dependency) in needed {
        let is_it = |key: &str| key.replace('-', "_") == name.replace('-', "_");
        let found: Vec<&DeValue<'_>> =
            listed.iter().filter(|(key, _)| is_it(key)).map(|(_, it)| *it).collect();
        let has = |feature: &String| {
            forwarded.contains(&format!("{name}/{feature}"))
                || found.iter().any(|entry| may_enable(entry, name, feature))
        };
        if found.is_empty() {
            advice.missing.push(line(name, dependency));
        } else if !dependency.features.iter().all(has) {
            advice.lacking_features.push(line(name, dependency));
        }
    }
    advice
}

fn may_enable(entry: &DeValue<'_>, name: &str, feature: &str) -> bool {
    // The features that generated code needs and that their crates have by default.
    const DEFAULTS: [(&str, &[&str]); 2] =
        [("axum", &["http1", "original-uri", "tokio"]), ("reqwest", &["rustls"])];
    let is_default = DEFAULTS.iter().any(|(known, features)| *known == name && features.contains(&feature));
    let has_defaults = !matches!(get(entry, "default-features"), Some(DeValue::Boolean(false)));
    get(entry, "workspace").is_some()
        || (has_defaults && is_default)
        || get(entry, "features")
            .into_iter()
            .flat_map(strings)
            .any(|listed| listed == feature || listed == "full")
}

fn line(name: &str, Dependency { version, features }: &Dependency) -> String {
    match features.is_empty() {
        true => format!("{name} = {version:?}"),
        false => format!("{name} = {{ version = {version:?}, features = {features:?} }}"),
    }
}

fn get<'a, 'i>(table: &'a DeValue<'i>, key: &str) -> Option<&'a DeValue<'i>> {
    table.get(key).map(|value| value.get_ref())
}

fn entries<'a, 'i>(table: &'a DeValue<'i>) -> impl Iterator<Item = (&'a str, &'a DeValue<'i>)> {
    table.as_table().into_iter().flatten().map(|(key, value)| (&**key.get_ref(), value.get_ref()))
}

fn strings<'a>(array: &'a DeValue<'_>) -> impl Iterator<Item = &'a str> {
    array.as_array().into_iter().flatten().filter_map(|item| item.get_ref().as_str())
}

#[cfg(test)]
mod tests {
    use super::*;

    const SERDE: &str = r#"serde = { version = "1", features = ["derive"] }"#;

    fn advice(dependencies: &str) -> Advice {
        let serde = Dependency { version: "1".to_owned(), features: vec!["derive".to_owned()] };
        advise(&format!("[package]\nname = \"x\"\n{dependencies}"), &[("serde".to_owned(), serde)].into())
    }

    #[test]
    fn a_crate_may_be_listed_in_any_way() {
        for dependencies in [
            "[dependencies]\nserde = { version = '1', features = ['derive'] }",
            "[dependencies.serde]\nversion = '1'\nfeatures = [\n'rc',\n'derive',\n]",
            "[dependencies]\nserde.workspace = true",
            "[target.'cfg(unix)'.dependencies]\nserde = { version = '1', features = ['derive'] }",
            "[dependencies]\nserde = '1'\n[features]\ndefault = ['serde/derive']",
        ] {
            assert_eq!(advice(dependencies), Advice::default(), "{dependencies}");
        }
    }

    #[test]
    fn a_default_feature_need_not_be_listed() {
        let axum = Dependency { version: "0.8".to_owned(), features: vec!["http1".to_owned()] };
        let needed = [("axum".to_owned(), axum)].into();
        let lacks = |entry| {
            advise(&format!("[package]\n[dependencies]\naxum = {entry}"), &needed).lacking_features.len()
        };
        assert_eq!((lacks("'0.8'"), lacks("{ version = '0.8', default-features = false }")), (0, 1));
    }

    #[test]
    fn a_missing_crate_or_feature_gets_its_line() {
        assert_eq!(advice("[build-dependencies]\nserde = '1'\n# serde = '1'").missing, [SERDE]);
        assert_eq!(advice("[dependencies]\nserde = '1'").lacking_features, [SERDE]);
    }
}
