//! The `specmill` command.

use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};

use clap::Parser;
use serde_json::json;

use crate::{
    Error, check, document, emit, extract,
    finding::{Finding, Severity},
    model::Model,
    source,
};

#[derive(Parser)]
enum Command {
    Generate {
        spec: PathBuf,
        #[arg(long)]
        out: PathBuf,
        #[arg(long, value_delimiter = ',', default_value = "types,server,client,openapi,docs")]
        only: Vec<String>,
        #[arg(long, default_value = "3.1")]
        openapi_version: String,
    },
    Check {
        spec: PathBuf,
        #[arg(long, default_value = "text")]
        format: String,
        #[arg(long, default_value = "error")]
        deny: String,
    },
    Model {
        spec: PathBuf,
    },
}

/// Runs the command on the process's arguments.
pub fn run_command() -> ExitCode {
    run(Command::parse()).unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::from(2)
    })
}

fn read(spec: &Path) -> Result<(Model, Vec<Finding>, extract::Coverage), Error> {
    let mut findings = Vec::new();
    let sources = source::load(spec, &[], &mut findings)?;
    let pages: Vec<_> = sources.pages.iter().map(|page| document::parse(page, &mut findings)).collect();
    let options = extract::Options { fallback_title: "API".to_owned(), ..Default::default() };
    let extract::Extraction { mut model, coverage, .. } = extract::extract(&pages, &options, &mut findings);
    check::check(&mut model, &mut findings);
    check::finish(&mut model, &mut findings);
    findings.sort_by(|a, b| (&a.place, a.code.name, &a.message).cmp(&(&b.place, b.code.name, &b.message)));
    findings.dedup_by(|a, b| (&a.place, a.code.name, &a.message) == (&b.place, b.code.name, &b.message));
    Ok((model, findings, coverage))
}

fn run(command: Command) -> Result<ExitCode, Error> {
    let mut stdout = io::BufWriter::new(io::stdout().lock());
    match command {
        Command::Generate { spec, out, only, openapi_version } => {
            let (model, findings, coverage) = read(&spec)?;
            let wants = |output: &str| only.iter().any(|name| name == output);
            let mut options =
                emit::Options { server: wants("server"), client: wants("client"), ..Default::default() };
            options.package.name = "api".to_owned();
            options.package.version = "0.1.0".to_owned();
            if openapi_version == "3.0" {
                options.openapi_version = emit::OpenApiVersion::V3_0;
            }
            let mut files = emit::Files::new();
            if wants("types") || options.server || options.client {
                files.extend(emit::rust::package(&model, &options)?);
            }
            if wants("openapi") {
                files.extend(emit::openapi::files(&model, &options));
            }
            if wants("docs") {
                files.extend(emit::docs::files(&model, &findings, &options)?);
            }
            for (name, text) in files {
                let path = out.join(name);
                if fs::read(&path).is_ok_and(|old| old == text.as_bytes()) {
                    continue;
                }
                fs::create_dir_all(path.parent().unwrap_or(&out))
                    .and_then(|()| fs::write(&path, text))
                    .map_err(|error| Error::new(format!("cannot write {}: {error}", path.display())))?;
            }
            let (types, operations) = (model.types.len(), model.operations.len());
            eprintln!("{types} types, {operations} operations, {} findings; {coverage:?}", findings.len());
        }
        Command::Check { spec, format, deny } => {
            let (_, findings, coverage) = read(&spec)?;
            for Finding { code, place, message, related, help } in &findings {
                let severity = format!("{:?}", code.severity).to_lowercase();
                let line = if format == "json" {
                    json!({"code": code.name, "severity": severity, "file": place.file, "line": place.line,
                        "column": place.column, "message": message, "help": help, "related": related})
                    .to_string()
                } else {
                    format!("{place}: {severity}[{}]: {message} {}", code.name, help.as_deref().unwrap_or(""))
                };
                _ = writeln!(stdout, "{line}");
            }
            eprintln!("{} findings; {coverage:?}", findings.len());
            let denied = if deny == "warning" { Severity::Warning } else { Severity::Error };
            if findings.iter().any(|finding| finding.code.severity >= denied) {
                return Ok(ExitCode::FAILURE);
            }
        }
        Command::Model { spec } => {
            let mut saved = json!(read(&spec)?.0);
            saved["format_version"] = 1.into();
            _ = writeln!(stdout, "{saved:#}");
        }
    }
    Ok(ExitCode::SUCCESS)
}
