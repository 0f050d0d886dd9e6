//! What the user's `Cargo.toml`, its workspace's and the lock file say about a dependency.

use std::{
    collections::BTreeSet,
    env, fs,
    path::{Path, PathBuf},
};

use toml::de::{DeTable, DeValue};

/// The texts of the three files. One that is not there is empty.
#[derive(Debug, Default)]
pub(super) struct Texts {
    pub own: String,
    pub workspace: String,
    pub lock: String,
    /// The files that were read, the package's own first.
    pub paths: Vec<PathBuf>,
}

impl Texts {
    /// None where another build system runs the script, with no manifest.
    pub fn read() -> Option<Self> {
        let folder = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR")?);
        let mut paths = Vec::new();
        let mut read =
            |path: PathBuf| fs::read_to_string(&path).inspect(|_| paths.push(path)).unwrap_or_default();
        let own = read(folder.join("Cargo.toml"));
        let named =
            parse(&own).and_then(|own| Some(folder.join(find(&own, &["package", "workspace"])?.as_str()?)));
        let root =
            named.as_deref().or_else(|| folder.ancestors().find(|it| is_workspace(it))).unwrap_or(&folder);
        let (workspace, lock) = (read(root.join("Cargo.toml")), read(root.join("Cargo.lock")));
        Some(Self { own, workspace, lock, paths })
    }

    /// Each dependency of the package that generated code could use. None if there is no package.
    pub fn dependencies(&self) -> Option<Vec<Listed>> {
        let (own, workspace, lock) = (parse(&self.own)?, parse(&self.workspace), parse(&self.lock));
        let package = find(&own, &["package"])?;
        let own_name = find(package, &["name"]).and_then(DeValue::as_str).unwrap_or_default();
        let enabled = entries(find(&own, &["features"])).flat_map(|(_, enabled)| strings(Some(enabled)));
        let enabled: Vec<String> = enabled.map(|feature| feature.replace("?/", "/")).collect();

        let mut listed = Vec::new();
        for target in entries(find(&own, &["target"])).map(|(_, target)| target).chain([&own]) {
            for table in ["dependencies", "dev-dependencies"] {
                for (key, entry) in entries(find(target, &[table])) {
                    let is_inherited = find(entry, &["workspace"]).is_some();
                    let inherited =
                        workspace.as_ref().and_then(|root| find(root, &["workspace", "dependencies", key]));
                    let source = inherited.filter(|_| is_inherited).unwrap_or(entry);
                    let package = find(source, &["package"]).and_then(DeValue::as_str).unwrap_or(key);
                    let forwarded = enabled.iter().filter_map(|it| it.strip_prefix(key)?.strip_prefix('/'));
                    let features =
                        [entry, source].into_iter().flat_map(|it| strings(find(it, &["features"])));
                    let defaults = |it| find(it, &["default-features"]).and_then(DeValue::as_bool);
                    listed.push(Listed {
                        key: key.to_owned(),
                        package: package.to_owned(),
                        is_for_tests: table != "dependencies",
                        is_inherited,
                        features: features.chain(forwarded).map(str::to_owned).collect(),
                        has_defaults: defaults(source) != Some(false) || defaults(entry) == Some(true),
                        locked: lock.as_ref().and_then(|lock| locked_version(lock, own_name, package)),
                    });
                }
            }
        }
        Some(listed)
    }
}

/// A dependency in the user's manifest.
#[derive(Debug)]
pub(super) struct Listed {
    /// What code calls it.
    pub key: String,
    pub package: String,
    pub is_for_tests: bool,
    pub is_inherited: bool,
    /// Those that any manifest asks for by name.
    pub features: BTreeSet<String>,
    pub has_defaults: bool,
    /// The version that is built.
    pub locked: Option<String>,
}

fn is_workspace(folder: &Path) -> bool {
    let text = fs::read_to_string(folder.join("Cargo.toml")).unwrap_or_default();
    parse(&text).is_some_and(|manifest| find(&manifest, &["workspace"]).is_some())
}

fn locked_version(lock: &DeValue<'_>, own_name: &str, name: &str) -> Option<String> {
    let packages = find(lock, &["package"])?.as_array()?;
    let named = |name: &str| {
        let mut packages = packages.iter().map(|package| package.get_ref());
        packages.find(|package| find(package, &["name"]).and_then(DeValue::as_str) == Some(name))
    };
    // A dependency has its version beside its name only where the lock file has several.
    let mut used = strings(find(named(own_name)?, &["dependencies"]));
    let version = used.find(|used| used.split(' ').next() == Some(name))?.split(' ').nth(1);
    version.or_else(|| find(named(name)?, &["version"])?.as_str()).map(str::to_owned)
}

fn parse(text: &str) -> Option<DeValue<'_>> {
    DeTable::parse(text).ok().map(|table| DeValue::Table(table.into_inner()))
}

fn find<'a, 'i>(table: &'a DeValue<'i>, keys: &[&str]) -> Option<&'a DeValue<'i>> {
    keys.iter().try_fold(table, |table, key| table.get(*key).map(|value| value.get_ref()))
}

fn entries<'a, 'i>(table: Option<&'a DeValue<'i>>) -> impl Iterator<Item = (&'a str, &'a DeValue<'i>)> {
    table
        .and_then(DeValue::as_table)
        .into_iter()
        .flatten()
        .map(|(key, value)| (&**key.get_ref(), value.get_ref()))
}

fn strings<'a>(array: Option<&'a DeValue<'_>>) -> impl Iterator<Item = &'a str> {
    array.and_then(DeValue::as_array).into_iter().flatten().filter_map(|item| item.get_ref().as_str())
}
