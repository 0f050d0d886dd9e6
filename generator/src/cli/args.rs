//! The command line. Commands and flags are permanent.

use std::path::PathBuf;

use clap::{
    ArgGroup, Args, Parser, Subcommand, ValueEnum,
    builder::{PossibleValuesParser, TypedValueParser},
};

use super::terminal::quoted;
use crate::{Builder, OpenApiVersion, Output, Severity, paths};

/// Turns a Markdown API reference into Rust types, server stubs, a client, OpenAPI and docs,
/// and checks every example.
#[derive(Parser)]
#[command(
    name = "specmill",
    version,
    after_help = "\
Examples:
  specmill init spec                  Start with a sample page
  specmill check spec                 Hold its examples against its tables
  specmill generate spec --out api    Write a crate, OpenAPI and docs

Exit status:
  0  done
  1  `check` found errors or understood nothing, `--deny` or `--check` failed, `verify` found a mismatch, or `diff` found a breaking change
  2  could not run"
)]
pub(super) struct CommandLine {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Write a crate, OpenAPI and docs from a spec
    #[command(after_help = "\
Examples:
  specmill generate spec --out api
  specmill generate spec --out api --only openapi --openapi-version 3.0
  specmill generate spec --out api --watch
  specmill generate --check           In CI: everything that ./specmill.yaml lists is up to date")]
    Generate(Generate),

    /// Hold every example against the tables, and show the findings
    #[command(after_help = "\
Examples:
  specmill check spec
  specmill check spec --code wrong-type --verbose
  specmill check spec --fix --dry-run
  specmill check spec --save-accepted accepted.json
  specmill check spec --accepted accepted.json --deny warning --format github")]
    Check(Check),

    /// Call a running server, and hold its answers against the pages
    #[command(after_help = "\
Only GET and HEAD are sent without --writes, and only to the origin of --base-url.
A credential in SPECMILL_TOKEN is sent in the way that the pages say.

Examples:
  specmill verify spec --base-url http://localhost:8080
  specmill verify spec --base-url http://localhost:8080 --writes --format junit > verify.xml
  specmill verify spec --base-url http://localhost:8080 --record spec/recorded
  specmill verify spec --har traffic.har")]
    Verify(super::verify::Verify),

    /// Show what a block was read as, or where each part of an operation came from
    #[command(after_help = "\
Examples:
  specmill explain spec books.md:42
  specmill explain spec \"POST /books\"
  specmill explain spec create_book")]
    Explain(Explain),

    /// Print what was read from a spec, as JSON
    #[command(after_help = "\
Examples:
  specmill model spec > released.json")]
    Model(Spec),

    /// List the API changes between two specs or saved models, and the version bump they need
    #[command(after_help = "\
Examples:
  specmill diff released.json spec
  specmill diff old-spec spec --format markdown")]
    Diff(Diff),

    /// Write a starter page and config
    #[command(after_help = "\
Examples:
  specmill init spec")]
    Init {
        /// The folder for the new spec
        #[arg(value_name = "DIR")]
        folder: PathBuf,
    },

    /// Print a script that completes specmill's commands in your shell
    #[command(after_help = "\
Examples:
  specmill completions bash > ~/.local/share/bash-completion/completions/specmill
  specmill completions fish > ~/.config/fish/completions/specmill.fish")]
    Completions {
        /// The shell to complete in
        shell: clap_complete::Shell,
    },
}

#[derive(Args, Clone)]
pub(super) struct Spec {
    /// A folder of pages, or one page
    pub spec: PathBuf,
    /// The config to use instead of the specmill.yaml in the spec's folder
    #[arg(long, value_name = "FILE")]
    pub config: Option<PathBuf>,
}

impl Spec {
    pub fn builder(&self) -> Builder {
        let builder = Builder::new(&self.spec);
        match &self.config {
            Some(config) => builder.config(config),
            None => builder,
        }
    }

    /// The command that checks it, for a shell.
    pub fn check_command(&self) -> String {
        let config = self.config.iter().map(|file| format!(" --config {}", quoted(&paths::shown(file))));
        format!("specmill check {}{}", quoted(&paths::shown(&self.spec)), String::from_iter(config))
    }
}

#[derive(Args)]
pub(super) struct Explain {
    #[command(flatten)]
    pub spec: Spec,
    /// A line of a page as FILE:LINE, or an operation by its route or its name
    pub subject: String,
}

#[derive(Args)]
pub(super) struct Generate {
    /// A folder of pages, or one page [default: all that ./specmill.yaml lists]
    pub spec: Option<PathBuf>,
    /// The folder to write to
    #[arg(short, long, value_name = "DIR", requires = "spec")]
    pub out: Option<PathBuf>,
    /// The config to use instead of the specmill.yaml in the spec's folder
    #[arg(long, value_name = "FILE")]
    pub config: Option<PathBuf>,
    /// Write only these outputs, and keep the others that the folder has
    #[arg(long, value_name = "OUTPUTS", value_delimiter = ',')]
    #[arg(value_parser = one_of(Output::ALL.map(|output| (output.name(), output))))]
    pub only: Vec<Output>,
    /// The version of OpenAPI to write [default: 3.1]
    #[arg(long, value_name = "VERSION")]
    #[arg(value_parser = one_of([("3.0", OpenApiVersion::V3_0), ("3.1", OpenApiVersion::V3_1)]))]
    pub openapi_version: Option<OpenApiVersion>,
    /// Write nothing; show what is stale, and fail if anything is
    #[arg(long, conflicts_with = "watch")]
    pub check: bool,
    /// Keep running, and regenerate on every save
    #[arg(long)]
    pub watch: bool,
    /// Fail, and write nothing, on a finding of this severity or a higher one
    #[arg(long, value_name = "SEVERITY", value_parser = severity())]
    pub deny: Option<Severity>,
}

#[derive(Args)]
#[command(group = ArgGroup::new("mending").multiple(true))]
pub(super) struct Check {
    #[command(flatten)]
    pub spec: Spec,
    /// How to show the findings
    #[arg(long, default_value = "text")]
    pub format: Format,
    /// Fail on a finding of this severity or a higher one
    #[arg(long, value_name = "SEVERITY", value_parser = severity(), default_value = "error")]
    pub deny: Severity,
    /// Show only findings of this severity or a higher one. The exit status stays as it is
    #[arg(long, value_name = "SEVERITY")]
    #[arg(value_parser = one_of([("error", Severity::Error), ("warning", Severity::Warning), ("note", Severity::Note)]))]
    pub severity: Option<Severity>,
    /// Show only findings with these codes. The exit status stays as it is
    #[arg(long, value_name = "CODES", value_delimiter = ',')]
    pub code: Vec<String>,
    /// Show every cause with its excerpts and all its places, however many there are
    #[arg(short, long)]
    pub verbose: bool,
    /// Neither show nor fail on the findings that this file lists
    #[arg(long, value_name = "FILE")]
    pub accepted: Option<PathBuf>,
    /// Write all of today's findings to this file, for --accepted
    #[arg(long, value_name = "FILE", conflicts_with_all = ["accepted", "dry_run"])]
    pub save_accepted: Option<PathBuf>,
    /// Mend the pages in place, where the repair is certain
    #[arg(long, group = "mending")]
    pub fix: bool,
    /// Write nothing; print what --fix would change, as a unified diff
    #[arg(long, group = "mending", conflicts_with = "format")]
    pub dry_run: bool,
    /// With --fix, also add a row for each key that only examples have
    #[arg(long, requires = "mending")]
    pub add_rows: bool,
}

#[derive(Args)]
pub(super) struct Diff {
    /// The earlier spec, or a model that `specmill model` saved
    pub old: PathBuf,
    /// The later spec or saved model
    pub new: PathBuf,
    /// The config for both specs, instead of the specmill.yaml in each one's folder
    #[arg(long, value_name = "FILE")]
    pub config: Option<PathBuf>,
    /// How to show the changes
    #[arg(long, default_value = "text")]
    pub format: crate::diff::Format,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum Format {
    /// With excerpts of the pages, each cause once
    Text,
    /// An object on a line for each place
    Json,
    /// Annotations for GitHub Actions
    Github,
}

/// Parses one of a few words. Deriving `ValueEnum` would make clap a part of the library's public types.
fn one_of<T: Copy + Send + Sync + 'static, const N: usize>(
    choices: [(&'static str, T); N],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.map(|(word, _)| word)).try_map(move |given| {
        choices
            .iter()
            .find(|(word, _)| *word == given)
            .map(|(_, value)| *value)
            .ok_or("not one of the choices")
    })
}

pub(super) fn severity() -> impl TypedValueParser<Value = Severity> {
    one_of([("error", Severity::Error), ("warning", Severity::Warning)])
}
