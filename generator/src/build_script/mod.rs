//! What [`Builder::generate`] does for a build script.

mod dependencies;
mod manifest;

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BTreeSet},
    env, fs,
    path::{Path, PathBuf},
    sync::{Mutex, PoisonError},
};

use crate::{Builder, Checked, Error, Severity, finding, output, paths};

/// More than this would bury the compiler's own warnings.
const MOST_WARNINGS: usize = 5;

impl Builder {
    /// Does all that a build script needs: writes the types to `$OUT_DIR/api.rs`, with the server and the client
    /// if they were asked for, shows the main findings as warnings, and tells Cargo when to run again.
    ///
    /// # Errors
    ///
    /// Those of [`load`](Self::load) and [`Loaded::check`](crate::Loaded::check); a finding that was [denied](Self::deny); or a crate
    /// that the code needs is missing from your `Cargo.toml`.
    pub fn generate(&self) -> Result<(), Error> {
        generate(self)
    }
}

fn generate(builder: &Builder) -> Result<(), Error> {
    let out_dir = builder.out_dir.clone().or_else(|| env::var_os("OUT_DIR").map(PathBuf::from));
    let out_dir = out_dir.ok_or_else(|| {
        Error::new("`OUT_DIR` is not set, so this is not a build script")
            .help("name a folder with `Builder::out_dir`, or use `load`, `check` and `emit`")
    })?;
    claim(&out_dir, builder)?;

    let loaded = builder.load()?;
    for input in watched(loaded.inputs(), &out_dir) {
        tell_cargo("rerun-if-changed", &input.to_string_lossy());
    }
    let checked = loaded.check()?;
    let denied = builder.deny.map(|severity| (severity, digest(&checked, severity)));
    if let Some((severity, lines)) = denied.filter(|(_, lines)| !lines.is_empty()) {
        let message =
            format!("the spec has findings, and `{severity}` is denied:\n    {}", lines.join("\n    "));
        return Err(
            Error::new(message).help("mend the pages, or list the findings under `allow` in specmill.yaml")
        );
    }
    digest(&checked, Severity::Warning).iter().for_each(|line| tell_cargo("warning", line));

    let manifests = manifest::Texts::read().unwrap_or_default();
    let listed = manifests.dependencies();
    let crates = listed.as_ref().map(|listed| {
        listed.iter().filter(|it| !it.is_for_tests).map(|it| it.key.replace('_', "-")).collect()
    });
    let (server, client) = (builder.server == Some(true), builder.client == Some(true));
    let module = checked.emit_module(server, client, crates)?;
    let checked_list = listed.filter(|_| builder.check_dependencies);
    let warnings =
        checked_list.map_or(Ok(Vec::new()), |listed| dependencies::check(&listed, &module.dependencies))?;
    warnings.iter().for_each(|warning| tell_cargo("warning", warning));
    // Cargo repeats a warning until the script runs again. A server's or a client's code depends on
    // the crates that are listed.
    let watched = if warnings.is_empty() { usize::from(server || client) } else { usize::MAX };
    manifests
        .paths
        .iter()
        .take(watched)
        .for_each(|path| tell_cargo("rerun-if-changed", &path.to_string_lossy()));
    // A file left untouched spares the compiler a run.
    if fs::read(out_dir.join(&builder.file_name)).is_ok_and(|old| old == module.code.as_bytes()) {
        return Ok(());
    }
    output::write_whole(&out_dir, &builder.file_name, &module.code)
}

/// Makes sure that the file is in the output folder, and that no other spec of this build script has it.
fn claim(out_dir: &Path, builder: &Builder) -> Result<(), Error> {
    static SPECS_BY_FILE: Mutex<BTreeMap<PathBuf, PathBuf>> = Mutex::new(BTreeMap::new());
    let name = &builder.file_name;
    if Path::new(name).file_name().is_none_or(|bare| bare != name.as_str()) {
        return Err(Error::new(format!("`{name}` is not a file's name")).help("write one like `billing.rs`"));
    }
    let mut specs = SPECS_BY_FILE.lock().unwrap_or_else(PoisonError::into_inner);
    let first = specs.entry(out_dir.join(name)).or_insert_with(|| builder.spec.clone());
    if *first == builder.spec {
        return Ok(());
    }
    let (first, second) = (paths::shown(first), paths::shown(&builder.spec));
    Err(Error::new(format!("`{first}` and `{second}` would both be written to `{name}`"))
        .help("give one of them another name: `.file_name(\"other.rs\")`"))
}

/// What Cargo should watch. It looks at everything under a folder, so a folder that holds the build's own
/// output would always seem changed; for such a folder the files in it are watched instead.
fn watched<'a>(inputs: impl Iterator<Item = &'a Path>, out_dir: &Path) -> BTreeSet<&'a Path> {
    let out_dir = paths::resolved(out_dir);
    let usable: BTreeSet<&Path> =
        inputs.filter(|input| input.exists() && !out_dir.starts_with(paths::resolved(input))).collect();
    let is_covered = |input: &Path| input.ancestors().skip(1).any(|folder| usable.contains(folder));
    usable.iter().copied().filter(|input| !is_covered(input)).collect()
}

/// A line for each of the gravest causes at or above `least`, and one for the rest.
fn digest(checked: &Checked, least: Severity) -> Vec<String> {
    let mut causes =
        finding::by_cause(checked.findings().iter().filter(|finding| finding.severity() >= least));
    causes.sort_by_key(|cause| Reverse(cause[0].severity()));
    let shown = causes.iter().take(MOST_WARNINGS).map(|cause| {
        let first = cause[0];
        let others =
            if cause.len() > 1 { format!(" (and {} more like it)", cause.len() - 1) } else { String::new() };
        let place = format!("{}:{}:{}", checked.read.shown(first.file()), first.line(), first.column());
        format!("{place}: {}[{}]: {}{others}", first.severity(), first.code(), first.message())
    });
    let rest: usize = causes.iter().skip(MOST_WARNINGS).map(Vec::len).sum();
    let spec = paths::shown(&checked.read.spec);
    shown
        .chain((rest > 0).then(|| format!("and {rest} more; `specmill check {spec}` shows them all")))
        .collect()
}

/// A line break in the pages must not start another instruction.
fn tell_cargo(instruction: &str, value: &str) {
    println!("cargo::{instruction}={}", value.replace(char::is_control, " "));
}
