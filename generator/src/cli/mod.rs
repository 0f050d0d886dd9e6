//! The `specmill` command.

mod accepted;
mod args;
mod check;
mod explain;
mod findings;
mod generate;
mod init;
mod summary;
mod targets;
mod terminal;
mod verify;
mod watch;

use std::{path::Path, process::ExitCode};

use clap::{CommandFactory, Parser};

use self::args::{Command, CommandLine, Diff, Spec};
use crate::{Error, Model, diff::Bump, paths, source};

/// How a command that could run came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Verdict {
    Passed,
    Failed,
}

impl Verdict {
    fn failed_if(failed: bool) -> Self {
        if failed { Self::Failed } else { Self::Passed }
    }
}

/// Runs the command on the process's arguments. It is not part of the library's API.
pub fn run_command() -> ExitCode {
    match run(CommandLine::parse().command) {
        Ok(Verdict::Passed) => ExitCode::SUCCESS,
        Ok(Verdict::Failed) => ExitCode::from(1),
        Err(error) => {
            terminal::show_error(&error);
            ExitCode::from(2)
        }
    }
}

fn run(command: Command) -> Result<Verdict, Error> {
    match command {
        Command::Generate(arguments) if arguments.watch => watch::watch(&arguments),
        Command::Generate(arguments) => generate::generate(&arguments),
        Command::Check(arguments) => check::check(&arguments),
        Command::Verify(arguments) => verify::verify(&arguments),
        Command::Explain(arguments) => {
            terminal::print_data(&explain::explain(&arguments)?).map(|()| Verdict::Passed)
        }
        Command::Model(spec) => {
            let checked = spec.builder().load()?.check()?;
            if let Err(nothing) = checked.require_content() {
                terminal::show_warning(&nothing);
            }
            terminal::print_data(&checked.model().to_json()).map(|()| Verdict::Passed)
        }
        Command::Diff(arguments) => diff(&arguments),
        Command::Init { folder } => init::init(&folder).map(|()| Verdict::Passed),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut CommandLine::command(), "specmill", &mut script);
            terminal::print_data(&String::from_utf8_lossy(&script)).map(|()| Verdict::Passed)
        }
    }
}

fn diff(arguments: &Diff) -> Result<Verdict, Error> {
    let load = |path| load_model(path, arguments.config.as_deref());
    let diff = crate::diff::diff(&load(&arguments.old)?.0, &load(&arguments.new)?.0);
    terminal::print_data(&diff.render(arguments.format))?;
    Ok(Verdict::failed_if(diff.bump == Bump::Major))
}

/// The model of a spec, or the saved model in a `.json` file.
fn load_model(path: &Path, config: Option<&Path>) -> Result<Model, Error> {
    let is_saved = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json"));
    // A pipe, as in `<(git show v1:model.json)`, has no telling name.
    if !is_saved && (path.is_dir() || path.is_file() || !path.exists()) {
        let spec = Spec { spec: path.to_owned(), config: config.map(Path::to_owned) };
        return Ok(spec.builder().load()?.check()?.into_model());
    }
    let bytes = std::fs::read(path).map_err(|cause| Error::io("read", path, &cause))?;
    let name = paths::shown(path);
    let json = source::decode(&bytes, &name.as_str().into(), &mut Vec::new())?;
    Model::from_json(&json).map_err(|error| error.about(&name))
}
