//! `specmill generate`.

use std::{collections::BTreeSet, env, fs, path::Path};

use super::{
    Verdict,
    args::Generate,
    findings::{self, Detail},
    summary::{count, summary},
    targets::{Target, targets},
    terminal::{self, BAD, DOUBTFUL, GOOD, quoted, status},
};
use crate::{
    Checked, Error, Files, Output, Severity,
    output::{Change, Manifest, Plan},
    paths,
};

/// How many files a report names.
const MOST_FILES: usize = 20;

/// What one spec's run has to say.
pub(super) struct Report {
    pub verdict: Verdict,
    /// Findings and the summary.
    pub about_pages: String,
    pub about_files: String,
    pub changed_files: bool,
}

pub(super) fn generate(arguments: &Generate) -> Result<Verdict, Error> {
    let mut verdict = Verdict::Passed;
    for (index, target) in targets(arguments)?.iter().enumerate() {
        let report = generate_one(target, arguments)?;
        let gap = if index == 0 { "" } else { "\n" };
        terminal::print(&[gap, &report.about_pages, &report.about_files].concat())?;
        verdict = verdict.max(report.verdict);
    }
    Ok(verdict)
}

pub(super) fn generate_one(Target { spec, out }: &Target, arguments: &Generate) -> Result<Report, Error> {
    if spec.spec.is_dir() && paths::resolved(&spec.spec) == paths::resolved(out) {
        return Err(Error::new("the output folder is the spec's own, so the output would be read as pages")
            .help("name another folder; one inside the spec's will do"));
    }
    let mut builder = spec.builder();
    if let Some(version) = arguments.openapi_version {
        builder = builder.openapi_version(version);
    }
    let checked = builder.load()?.check()?;

    // Someone who is editing the pages wants to see at once what they broke.
    let least_shown = arguments.deny.or(arguments.watch.then_some(Severity::Error));
    let shown: Vec<_> = checked
        .findings()
        .iter()
        .filter(|it| least_shown.is_some_and(|least| it.severity() >= least))
        .collect();
    let mut about_pages = findings::text(&shown, &checked.read, Detail::Fitting) + &summary(&checked);
    if let Some(severity) = arguments.deny.filter(|_| !shown.is_empty()) {
        let text = format!("{} by `--deny {severity}`; nothing was written", count(shown.len(), "finding"));
        let about_files = status(BAD, "Denied", &text);
        return Ok(Report { verdict: Verdict::Failed, about_pages, about_files, changed_files: false });
    }
    if checked.findings().len() > shown.len() {
        about_pages += &status(GOOD, "", &format!("to see them, run: {}", spec.check_command()));
    }

    let Selection { written, kept, in_crate, note } = select(&arguments.only, &checked, out)?;
    if written.contains(&Output::Docs) && paths::resolved(&spec.spec) == paths::resolved(&out.join("docs")) {
        return Err(Error::new(
            "the site would be written into the spec's own folder, and then be read as pages",
        )
        .help("name another output folder, or leave the site out with `--only`"));
    }
    let files = checked.emit_outputs(&written, &in_crate)?;
    let plan =
        if arguments.check { Plan::new(&files, out, &kept)? } else { Plan::write(&files, out, &kept)? };
    let is_stale = arguments.check && !plan.changes.is_empty();
    let outcome = if is_stale { staleness(&plan, &files, out) } else { changes(&plan, &files, out) };
    Ok(Report {
        verdict: Verdict::failed_if(is_stale),
        about_pages,
        about_files: note + &outcome + &missing_modules(&checked, &files, out),
        changed_files: !plan.changes.is_empty(),
    })
}

struct Selection {
    written: BTreeSet<Output>,
    /// Outputs whose files stay as they are.
    kept: BTreeSet<Output>,
    /// Has the crate's features, whether or not the crate is written now.
    in_crate: BTreeSet<Output>,
    note: String,
}

/// `--only` never takes an output away. The crate is written as a whole, so it keeps the features that it has.
fn select(only: &[Output], checked: &Checked, out: &Path) -> Result<Selection, Error> {
    let (mut written, mut note) = (checked.outputs.clone(), String::new());
    if only.is_empty() {
        return Ok(Selection { in_crate: written.clone(), written, kept: BTreeSet::new(), note });
    }
    written = only.iter().copied().collect();
    let present = if out.is_dir() { Manifest::read(out)?.outputs } else { BTreeSet::new() };
    if only.iter().any(|output| output.is_in_crate()) {
        let features = [Output::Server, Output::Client].into_iter().filter(|it| present.contains(it));
        let added: Vec<&str> = features.filter(|it| written.insert(*it)).map(Output::name).collect();
        if !added.is_empty() {
            let added = added.join(" and ");
            note = status(
                GOOD,
                "Kept",
                &format!("the crate's {added}; `outputs` in the config can take one away"),
            );
        }
        written.insert(Output::Types);
    }
    let with_crate = [&written, &present].into_iter().find(|outputs| outputs.contains(&Output::Types));
    let in_crate = with_crate.unwrap_or(&checked.outputs).clone();
    let kept = Output::ALL.into_iter().filter(|output| !written.contains(output)).collect();
    Ok(Selection { written, kept, in_crate, note })
}

fn changes(plan: &Plan, files: &Files, out: &Path) -> String {
    let removed = plan.changes.iter().filter(|(_, change)| **change == Change::Remove);
    let removed =
        listed(removed.map(|(path, _)| status(DOUBTFUL, "Removed", &paths::shown(&out.join(path)))));
    let total = files.iter().count();
    let written = files.iter().filter(|(path, _)| plan.changes.contains_key(*path)).count();
    let out = paths::shown(out);
    let line = match written {
        0 => status(GOOD, "Fresh", &format!("{} in {out}", count(total, "file"))),
        _ if written == total => status(GOOD, "Wrote", &format!("{} to {out}", count(total, "file"))),
        _ => status(GOOD, "Wrote", &format!("{written} of {} to {out}", count(total, "file"))),
    };
    removed + &line
}

fn staleness(plan: &Plan, files: &Files, out: &Path) -> String {
    let lines = plan.changes.iter().map(|(path, change)| {
        let on_disk = out.join(path);
        let why = match change {
            Change::Add => "is missing".to_owned(),
            Change::Remove => "is no longer needed".to_owned(),
            Change::Update => match (fs::read_to_string(&on_disk), files.get(path)) {
                (Ok(old), Some(new)) => difference(&old, new),
                _ => "differs".to_owned(),
            },
        };
        status(BAD, "Stale", &format!("{} {why}", paths::shown(&on_disk)))
    });
    let arguments = env::args_os().skip(1).filter(|argument| argument != "--check");
    let command: Vec<String> = arguments.map(|argument| quoted(&argument.to_string_lossy())).collect();
    listed(lines) + &status(BAD, "", &format!("to update, run: specmill {}", command.join(" ")))
}

fn difference(old: &str, new: &str) -> String {
    if old.lines().eq(new.lines()) && old.contains('\r') {
        return "has CRLF line endings; mark it `-text` in .gitattributes".to_owned();
    }
    format!(
        "differs from line {}",
        old.lines().zip(new.lines()).take_while(|(old, new)| old == new).count() + 1
    )
}

fn listed(mut lines: impl Iterator<Item = String>) -> String {
    let named: String = lines.by_ref().take(MOST_FILES).collect();
    match lines.count() {
        0 => named,
        rest => named + &status(GOOD, "", &format!("and {rest} more")),
    }
}

/// The crate declares the user's own modules, and does not build until they exist.
fn missing_modules(checked: &Checked, files: &Files, out: &Path) -> String {
    let modules = checked.options.package.modules.iter().filter(|_| files.get("Cargo.toml").is_some());
    let missing = modules
        .map(|module| out.join("src").join(module))
        .filter(|module| !module.with_extension("rs").exists() && !module.join("mod.rs").exists());
    let line = |module: std::path::PathBuf| {
        status(DOUBTFUL, "Missing", &format!("{}.rs, which is yours to write", paths::shown(&module)))
    };
    missing.map(line).collect()
}
