//! `specmill verify`: its flags, and its report for people and for programs.

use std::{
    collections::{BTreeMap, BTreeSet, HashSet},
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

use clap::{Args, ValueEnum, value_parser};

use super::{
    Verdict,
    args::{Spec, severity},
    findings::{self, Detail},
    terminal::{self, BAD, DOUBTFUL, GOOD, status},
};
use crate::{
    Checked, Error, Finding, Severity, config,
    model::{Model, Operation, skeleton},
    paths,
    verify::{self, Limits, Options, Report, Step, TOKEN_VARIABLE},
};

/// How many routes are named for one reason or one cause. `--format junit` has them all.
const MOST_ROUTES: usize = 6;

#[derive(Args)]
pub(super) struct Verify {
    #[command(flatten)]
    spec: Spec,
    /// The server to call. A URL with no path gets the pages' base path
    #[arg(long, value_name = "URL", required_unless_present = "har")]
    base_url: Option<String>,
    /// Check the traffic in a HAR file, and call nothing
    #[arg(long, value_name = "FILE", conflicts_with_all = ["writes", "header", "param", "skip"])]
    har: Option<PathBuf>,
    /// A header for every request. ${NAME} in it is read from the environment
    #[arg(long, short = 'H', value_name = "'NAME: VALUE'")]
    header: Vec<String>,
    /// A value for the parameters of this name, where no answer gives one
    #[arg(long, value_name = "NAME=VALUE")]
    param: Vec<String>,
    /// Do not call this operation, given by its route or its name
    #[arg(long, value_name = "OPERATION")]
    skip: Vec<String>,
    /// Also create records from the examples, then update and delete those
    #[arg(long)]
    writes: bool,
    /// Save the answers in this folder, for a config to name as `recorded`
    #[arg(long, value_name = "DIR")]
    record: Option<PathBuf>,
    /// How to show the result
    #[arg(long, default_value = "text")]
    format: Format,
    /// Fail on a finding of this severity or a higher one
    #[arg(long, value_name = "SEVERITY", value_parser = severity(), default_value = "error")]
    deny: Severity,
    /// Stop after this many requests
    #[arg(long, value_name = "COUNT", default_value_t = 1000, value_parser = value_parser!(u32).range(1..))]
    max_requests: u32,
    /// Stop after this long
    #[arg(long, value_name = "SECONDS", default_value_t = 600, value_parser = value_parser!(u32).range(1..))]
    max_time: u32,
    /// The longest that one request may take
    #[arg(long, value_name = "SECONDS", default_value_t = 15, value_parser = value_parser!(u32).range(1..))]
    timeout: u32,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    /// Each mismatch with its row and the line of the answer
    Text,
    /// An object on a line for each finding
    Json,
    /// Annotations for GitHub Actions
    Github,
    /// JUnit XML, with a test case for each operation
    Junit,
}

pub(super) fn verify(arguments: &Verify) -> Result<Verdict, Error> {
    // The config may name it already, and a run should not be lost for want of a folder.
    if let Some(folder) = &arguments.record {
        fs::create_dir_all(folder).map_err(|cause| Error::io("create", folder, &cause))?;
    }
    let mut checked = arguments.spec.builder().load()?.check()?;
    let model = &checked.model().0;
    if model.operations.is_empty() {
        let spec = paths::shown(&arguments.spec.spec);
        let help = format!("`specmill check {}` says what was read", terminal::quoted(&spec));
        return Err(Error::new(format!("found no operations in `{spec}`")).help(help));
    }
    let (mut report, recorder) =
        verify::verify(model, &checked.read.texts, &options(arguments, model)?, &progress)?;
    checked.read.texts.append(&mut report.answers);
    report.findings.sort_by_key(|finding| std::cmp::Reverse(finding.severity()));

    let mut summary = summary(arguments, &checked.model().0, &report);
    if let Some(folder) = &arguments.record {
        summary += &recorded(arguments, &checked, folder, recorder.write(folder)?);
    }
    let quoting = || Vec::from_iter(report.findings.iter().map(|finding| with_answer(finding, &checked)));
    match arguments.format {
        Format::Text => {
            terminal::print(&format!(
                "\n{}{summary}",
                findings::text(&Vec::from_iter(&by_cause(&report.findings)), &checked.read, Detail::Full)
            ))?;
        }
        Format::Json => terminal::print_data(&findings::json(&Vec::from_iter(&quoting())))?,
        Format::Github => {
            terminal::print_data(&findings::github(&Vec::from_iter(&quoting()), &checked.read))?
        }
        Format::Junit => terminal::print_data(&junit(&checked, &report, &quoting(), arguments.deny))?,
    }
    if arguments.format != Format::Text {
        terminal::print_aside(&summary);
    }
    if report.findings.iter().any(|finding| finding.severity() >= arguments.deny) {
        Ok(Verdict::Failed)
    } else if report.covered.is_empty() {
        Err(Error::new("no operation could be verified").help("the reasons are above"))
    } else {
        Ok(Verdict::Passed)
    }
}

fn options(arguments: &Verify, model: &Model) -> Result<Options, Error> {
    let parameter = |text: &String| {
        let (name, value) = text
            .split_once('=')
            .ok_or_else(|| Error::new("a `--param` has no `=`").help("write it as --param NAME=VALUE"))?;
        let parameters =
            model.operations.iter().flat_map(|operation| &operation.parameters).map(|it| &it.field);
        let fields = model.types.values().flat_map(|def| def.fields());
        let known: BTreeSet<&str> = parameters.map(|field| &*field.name).collect();
        match known.contains(name) || fields.into_iter().any(|field| field.name == name) {
            true => Ok((name.to_owned(), value.to_owned())),
            false => Err(Error::new(format!("the pages have no parameter `{name}`"))
                .help(config::suggestion(name, known))),
        }
    };
    let skipped = |text: &String| {
        let route = config::route(text).map(|(method, path)| (method, skeleton(&path)));
        let found = model
            .operations
            .iter()
            .find(|it| it.id == *text || route == Some((it.method, skeleton(&it.path))));
        found.map(|operation| operation.id.clone()).ok_or_else(|| {
            let routes: Vec<_> = model.operations.iter().map(Operation::route).collect();
            Error::new(format!("the pages have no operation `{text}`"))
                .help(config::suggestion(text, routes.iter().map(String::as_str)))
        })
    };
    let seconds = |count: u32| Duration::from_secs(count.into());
    Ok(Options {
        base_url: arguments.base_url.clone(),
        har: arguments.har.clone(),
        headers: arguments.header.clone(),
        parameters: arguments.param.iter().map(parameter).collect::<Result<_, _>>()?,
        skipped: arguments.skip.iter().map(skipped).collect::<Result<_, _>>()?,
        writes: arguments.writes,
        limits: Limits {
            requests: arguments.max_requests as usize,
            timeout: seconds(arguments.timeout),
            time: seconds(arguments.max_time),
        },
    })
}

fn progress(step: Step, text: &str) {
    let (style, label) = match step {
        Step::Calling => (GOOD, "Calling"),
        Step::Agrees => (GOOD, "ok"),
        Step::Created => (GOOD, "Created"),
        Step::Differs => (BAD, "mismatch"),
        Step::Refused => (DOUBTFUL, "refused"),
        Step::Waiting => (DOUBTFUL, "Waiting"),
    };
    terminal::print_aside(&status(style, label, text));
}

fn some_of(routes: &[impl AsRef<str>], between: &str) -> String {
    let named = routes.iter().take(MOST_ROUTES).map(|route| route.as_ref().to_owned());
    let rest = (routes.len() > MOST_ROUTES).then(|| format!("and {} more", routes.len() - MOST_ROUTES));
    named.chain(rest).collect::<Vec<_>>().join(between)
}

/// One finding for each row and message, which names the other operations that gave it.
fn by_cause(findings: &[Finding]) -> Vec<Finding> {
    let mut routes: BTreeMap<_, Vec<&str>> = BTreeMap::new();
    for finding in findings {
        routes.entry((&finding.place, finding.message())).or_default().extend(finding.operation());
    }
    let first = |finding: &Finding| {
        let others = routes.get(&(&finding.place, finding.message()))?.split_first()?;
        let also = (!others.1.is_empty()).then(|| format!("the same in {}", some_of(others.1, ", ")));
        let help =
            [finding.help.clone(), also].into_iter().flatten().reduce(|help, also| format!("{help}; {also}"));
        (finding.operation() == Some(others.0)).then(|| Finding { help, ..finding.clone() })
    };
    findings.iter().filter_map(first).collect()
}

/// Where no excerpt is shown, the label quotes the answer's line.
fn with_answer(finding: &Finding, checked: &Checked) -> Finding {
    let mut finding = finding.clone();
    for (place, label) in &mut finding.related {
        let text = checked.read.texts.get(&place.file).map_or("", |text| text);
        let line = text.lines().nth((place.line as usize).saturating_sub(1)).unwrap_or_default();
        *label += &format!(": {}", String::from_iter(line.trim().trim_end_matches(',').chars().take(200)));
    }
    finding
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn summary(arguments: &Verify, model: &Model, report: &Report) -> String {
    let mut reasons: BTreeMap<&str, Vec<String>> = BTreeMap::new();
    for operation in &model.operations {
        if let Some(reason) = report.skipped.get(&operation.id) {
            reasons.entry(reason).or_default().push(operation.route());
        }
    }
    let mut text = String::new();
    let below = "\n             ";
    for (reason, routes) in &reasons {
        text += &status(
            DOUBTFUL,
            "Skipped",
            &format!("{}: {reason}{below}{}", counted(routes.len(), "operation"), some_of(routes, below)),
        );
    }
    text.extend(report.remarks.iter().map(|remark| status(DOUBTFUL, "Note", remark)));
    if report.was_denied && arguments.har.is_none() {
        let way =
            if model.auth.is_empty() { "with --header".to_owned() } else { format!("in {TOKEN_VARIABLE}") };
        text += &status(
            DOUBTFUL,
            "Note",
            &format!("the server refused access; give a credential that it accepts {way}"),
        );
    }
    text.extend(report.left.iter().map(|what| status(DOUBTFUL, "Left", what)));
    text.extend(report.stopped.iter().map(|reason| status(DOUBTFUL, "Stopped", reason)));

    let causes = by_cause(&report.findings);
    let errors = causes.iter().filter(|finding| finding.severity() == Severity::Error).count();
    let failing = report.findings.iter().filter(|finding| finding.severity() == Severity::Error);
    let failing: HashSet<_> = failing.map(Finding::operation).collect();
    let mismatches = match errors {
        0 => "no mismatch".to_owned(),
        _ => format!("{errors} mismatch{} in {} of them", if errors == 1 { "" } else { "es" }, failing.len()),
    };
    let (covered, all) = (report.covered.len(), counted(model.operations.len(), "operation"));
    let (requests, warnings) =
        (counted(report.requests, "request"), counted(causes.len() - errors, "warning"));
    let style = if errors > 0 || covered == 0 { BAD } else { GOOD };
    text + &status(
        style,
        "Verified",
        &format!("{covered} of {all} with {requests}: {mismatches}, {warnings}"),
    )
}

fn recorded(arguments: &Verify, checked: &Checked, folder: &Path, files: usize) -> String {
    let mut text =
        status(GOOD, "Recorded", &format!("{} in {}", counted(files, "file"), paths::shown(folder)));
    let beside = || paths::root_of(&arguments.spec.spec).join(config::FILE_NAME);
    let config = arguments.spec.config.clone().unwrap_or_else(beside);
    let (from, to) = (paths::resolved(paths::folder_of(&config)), paths::resolved(folder));
    if !checked.read.recorded.folder.as_ref().is_some_and(|named| to.starts_with(paths::resolved(named))) {
        let shared = from.components().zip(to.components()).take_while(|(a, b)| a == b).count();
        let up = from.components().skip(shared).map(|_| std::path::Component::ParentDir);
        let way = paths::shown(&PathBuf::from_iter(up.chain(to.components().skip(shared))));
        let is_plain = way.chars().all(|c| c.is_alphanumeric() || "-_./".contains(c));
        let way = if is_plain { way } else { serde_json::Value::from(way).to_string() };
        text += &status(
            GOOD,
            "Next",
            &format!("for the types to learn from them, add `recorded: {way}` to {}", paths::shown(&config)),
        );
    }
    let warning =
        "real answers may hold personal data; read them before you commit them, or a crate made from them";
    text + &status(DOUBTFUL, "Warning", warning)
}

/// A test case for each operation, and one for each link that no route describes.
fn junit(checked: &Checked, report: &Report, findings: &[Finding], deny: Severity) -> String {
    let model = &checked.model().0;
    let operations = model.operations.iter();
    let mut cases: Vec<_> =
        operations.map(|it| (it.route(), &*it.resource, report.skipped.get(&it.id))).collect();
    for route in findings.iter().filter_map(Finding::operation) {
        if cases.iter().all(|(own, ..)| own != route) {
            cases.push((route.to_owned(), "links", None));
        }
    }
    let describe = |finding: &&Finding| {
        let answers = finding.related.iter().map(|(place, label)| format!("\n  {} {label}", place.file));
        let (file, line, code) = (checked.read.shown(finding.file()), finding.line(), finding.code());
        xml(&format!(
            "{file}:{line}: {}[{code}]: {}{}\n",
            finding.severity(),
            finding.message(),
            String::from_iter(answers)
        ))
    };
    let (mut body, mut failures, mut skips) = (String::new(), 0, 0);
    for (route, resource, reason) in &cases {
        let own = findings.iter().filter(|finding| finding.operation() == Some(route));
        let (failing, others): (Vec<_>, Vec<_>) = own.partition(|finding| finding.severity() >= deny);
        body += &format!("    <testcase classname=\"{}\" name=\"{}\">", xml(resource), xml(route));
        if let Some(first) = failing.first() {
            let (code, message, all) =
                (first.code(), xml(first.message()), String::from_iter(failing.iter().map(describe)));
            body += &format!("<failure type=\"{code}\" message=\"{message}\">{all}</failure>");
            failures += 1;
        } else if let Some(reason) = reason {
            body += &format!("<skipped message=\"{}\"/>", xml(reason));
            skips += 1;
        }
        if !others.is_empty() {
            body += &format!("<system-out>{}</system-out>", String::from_iter(others.iter().map(describe)));
        }
        body += "</testcase>\n";
    }
    let counts =
        format!("tests=\"{}\" failures=\"{failures}\" errors=\"0\" skipped=\"{skips}\"", cases.len());
    let suite = format!("  <testsuite name=\"{}\" {counts}>\n{body}  </testsuite>", xml(&model.title));
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n{suite}\n</testsuites>\n")
}

fn xml(text: &str) -> String {
    let text = text
        .replace(|c: char| (c.is_control() && c != '\n') || matches!(c, '\u{fffe}' | '\u{ffff}'), "\u{fffd}");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
