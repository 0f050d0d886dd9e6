//! A running server, or its recorded traffic, against the model.
//!
//! `run` and `writes` choose the requests, `http` sends them, and `judge` holds each answer to its operation.

mod address;
mod bodies;
mod codes;
mod har;
mod http;
mod inputs;
mod judge;
mod recording;
mod records;
mod run;
mod secrets;
mod writes;

use std::{
    collections::{BTreeMap, BTreeSet},
    path::PathBuf,
    sync::Arc,
    time::Duration,
};

pub(crate) use self::secrets::TOKEN_VARIABLE;
use self::{
    address::{Routes, Url},
    http::Http,
    judge::Judge,
    recording::Recorder,
    run::Run,
    secrets::Credentials,
    writes::Writer,
};
use crate::{Error, Finding, model::Model};

pub(crate) struct Options {
    pub base_url: Option<String>,
    /// With it, nothing is sent.
    pub har: Option<PathBuf>,
    /// Each as `Name: value`.
    pub headers: Vec<String>,
    /// Values for parameters, by name.
    pub parameters: Vec<(String, String)>,
    /// The ids of operations that are not to be called.
    pub skipped: BTreeSet<String>,
    pub writes: bool,
    pub limits: Limits,
}

#[derive(Clone, Copy)]
pub(crate) struct Limits {
    pub requests: usize,
    /// For one request.
    pub timeout: Duration,
    /// For the run.
    pub time: Duration,
}

/// What a line of progress tells of.
#[derive(Clone, Copy)]
pub(crate) enum Step {
    Calling,
    Agrees,
    Differs,
    Refused,
    Created,
    Waiting,
}

pub(crate) type Progress<'a> = &'a dyn Fn(Step, &str);

/// No credential is in it.
#[derive(Default)]
pub(crate) struct Report {
    /// Each is placed in the pages, and its related place is in one of `answers`.
    pub findings: Vec<Finding>,
    /// The text of the answers that findings point into, by their names in places.
    pub answers: BTreeMap<Arc<str>, String>,
    /// The ids of the operations that gave a success or a mismatch.
    pub covered: BTreeSet<String>,
    /// Why each of the others gave neither.
    pub skipped: BTreeMap<String, String>,
    pub requests: usize,
    /// Some answer asked for a credential, or a better one.
    pub was_denied: bool,
    /// Why the run ended early.
    pub stopped: Option<String>,
    /// What the run may have created, and did not delete.
    pub left: Vec<String>,
    pub remarks: Vec<String>,
}

/// `pages` has the text of each file that the model was read from.
pub(crate) fn verify(
    model: &Model,
    pages: &BTreeMap<Arc<str>, String>,
    options: &Options,
    progress: Progress<'_>,
) -> Result<(Report, Recorder), Error> {
    let variable =
        |name: &str| Some(std::env::var(name).ok()?.trim().to_owned()).filter(|value| !value.is_empty());
    let credentials = Credentials::new(model, &options.headers, variable)?;
    let base = options.base_url.as_deref().map(base_url).transpose()?;
    let given_path = base.as_ref().map(|url| url.path.trim_end_matches('/')).filter(|path| !path.is_empty());
    let base_path = given_path.unwrap_or(&model.base_path);
    let routes = Routes::new(model, base_path);
    let mut judge = Judge::new(model, pages, credentials.secrets.clone(), progress);
    for operation in model.operations.iter().filter(|operation| routes.template(operation).is_empty()) {
        judge.skip(operation, "the pages put it on another host");
    }
    let origin = base.as_ref().map(|url| &*url.origin);
    if let Some(path) = &options.har {
        har::judge(path, origin, &routes, &mut judge)?;
    } else if let Some(origin) = origin {
        credentials.remarks.iter().for_each(|remark| judge.remark(remark));
        progress(Step::Calling, &judge.secrets.mask(&format!("{origin}{base_path}")));
        let http = Http::new(origin, credentials, options.limits, progress);
        judge = call_all(Run::new(model, options, origin.to_owned(), routes, http, judge, progress))?;
    }
    let Judge { mut report, recorder, .. } = judge;
    report.covered.retain(|id| model.operation(id).is_some());
    report.skipped.retain(|id, _| !report.covered.contains(id) && model.operation(id).is_some());
    Ok((report, recorder))
}

fn call_all(mut run: Run<'_>) -> Result<Judge<'_>, Error> {
    run.read_all(false);
    // Links may have shown records that no list has.
    run.read_all(false);
    if run.options.writes {
        Writer::write_all(&mut run);
    } else {
        run.read_all(true);
    }
    if let Some(cause) = run.unreachable {
        return Err(Error::new(format!("cannot reach {}: {cause}", run.origin))
            .help("check --base-url, and that the server runs"));
    }
    for (operation, _) in &run.routes.all {
        // After an early end, a missing id is only a consequence.
        if let Some(reason) = run.bar(operation).or(run.stopped.clone()) {
            run.judge.report.skipped.insert(operation.id.clone(), reason);
        }
        run.judge.skip(operation, "it gave no answer that could be checked");
    }
    (run.judge.report.requests, run.judge.report.stopped) = (run.http.sent, run.stopped);
    Ok(run.judge)
}

/// No error repeats the URL, which may hold a password.
fn base_url(text: &str) -> Result<Url, Error> {
    let help = match Url::parse(text) {
        Some(url) if url.query.is_empty() => return Ok(url),
        Some(_) => {
            format!("leave out its query; a token goes in {TOKEN_VARIABLE}, and other inputs in --param")
        }
        None if text.contains('@') => {
            format!("leave out the user and password, and set {TOKEN_VARIABLE} to `user:password`")
        }
        None => "write it in full, such as `http://localhost:8080` or `https://staging.example.com/api/v1`"
            .to_owned(),
    };
    Err(Error::new("--base-url is not a URL that can be called").help(help))
}
