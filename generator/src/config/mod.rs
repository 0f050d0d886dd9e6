//! `specmill.yaml`: what the pages cannot say, or say wrongly.
//!
//! Every key is permanent. A config that opens today must open in every later release.

mod corrections;
mod package;
mod reading;
mod values;
mod yaml;

use std::{fs, path::Path, sync::Arc};

use serde::Deserialize;

pub(crate) use self::{corrections::*, package::*, reading::*, values::*};
use crate::{Error, Finding, OpenApiVersion, Output, model::Method, paths, source};

pub(crate) const FILE_NAME: &str = "specmill.yaml";
const FORMAT_VERSION: u64 = 1;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Config {
    #[serde(rename = "format_version")]
    _format_version: Option<u64>,
    pub specs: Vec<ListedSpec>,
    pub exclude: Vec<Placed>,
    /// A folder of answers that `verify --record` saved.
    pub recorded: Option<Placed>,
    pub outputs: Option<Outputs>,
    pub openapi_version: Option<OpenApiVersion>,
    #[serde(rename = "crate")]
    pub package: PackageSettings,
    pub derives: Vec<Placed>,
    pub api: ApiEdit,
    pub reading: ReadingEdit,
    pub routes: Entries<Placed>,
    pub types: Entries<TypeEdit>,
    pub operations: Entries<OperationEdit>,
    pub webhooks: Entries<OrShort<WebhookEdit>>,
    pub allow: Vec<OrShort<Allowance>>,
    pub vocabulary: Entries<Vec<Placed>>,
}

/// A spec for a bare `specmill generate`. The paths are relative to the config's folder.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command reads the list"))]
pub(crate) struct ListedSpec {
    pub spec: Placed,
    pub out: Placed,
    pub config: Option<Placed>,
}

/// At least one output.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "Vec<Output>")]
pub(crate) struct Outputs(pub Vec<Output>);

impl TryFrom<Vec<Output>> for Outputs {
    type Error = &'static str;

    fn try_from(outputs: Vec<Output>) -> Result<Self, Self::Error> {
        if outputs.is_empty() { Err("`outputs` lists nothing to write") } else { Ok(Self(outputs)) }
    }
}

/// Findings that the user has seen and accepts.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Allowance {
    pub code: Placed,
    /// A file, or a folder.
    pub file: Option<Placed>,
    /// A part of the message.
    pub text: Option<Placed>,
}

impl From<Placed> for Allowance {
    fn from(code: Placed) -> Self {
        Self { code, file: None, text: None }
    }
}

impl Allowance {
    pub fn covers(&self, finding: &Finding) -> bool {
        finding.code.name == &*self.code
            && self
                .file
                .as_ref()
                .is_none_or(|file| Path::new(&*finding.place.file).starts_with(file.trim_start_matches("./")))
            && self.text.as_ref().is_none_or(|text| finding.message.contains(&**text))
    }

    /// The error for an allowance that covers none of `findings`.
    pub fn unused(&self, findings: &[Finding]) -> Error {
        let help = match findings.iter().find(|finding| finding.code.name == &*self.code) {
            Some(other) => format!("check its `file` and `text` against a finding with this code: {other}"),
            None => "the pages have no such finding now, so remove the entry".to_owned(),
        };
        self.code.error(format!("this entry allows `{}`, and matches no finding", self.code)).help(help)
    }
}

/// A config file's text, and the name that places in it have.
pub(crate) struct ConfigFile {
    pub config: Config,
    pub name: Arc<str>,
    pub text: String,
}

impl ConfigFile {
    pub fn read(path: &Path, findings: &mut Vec<Finding>) -> Result<Self, Error> {
        let bytes = fs::read(path).map_err(|cause| Error::io("read the config", path, &cause))?;
        // Only the file's name gets into the output, which must be the same from any folder.
        let name: Arc<str> = path.file_name().unwrap_or_default().to_string_lossy().into();
        let text =
            source::decode(&bytes, &name, findings).map_err(|error| error.within(paths::folder_of(path)))?;
        let config = Config::parse(&text, &name, &paths::shown(path).into())?;
        Ok(Self { config, name, text })
    }

    /// The keys at its top level. `path` is the one that it was read from.
    #[cfg(feature = "cli")]
    pub fn keys(&self, path: &Path) -> Result<Vec<Placed>, Error> {
        let entries: Entries<serde::de::IgnoredAny> =
            yaml::parse(&self.text, &self.name, &paths::shown(path).into())?;
        Ok(entries.0.into_iter().map(|(key, _)| key).collect())
    }
}

impl Config {
    /// `name` stands for the text in places, and `shown` in errors.
    pub fn parse(text: &str, name: &Arc<str>, shown: &Arc<str>) -> Result<Self, Error> {
        #[derive(Deserialize)]
        struct Versioned {
            format_version: Placed,
        }
        // A later format may have keys that this one lacks, so its version is looked at first.
        if let Ok(Versioned { format_version }) = yaml::parse(text, name, shown)
            && format_version.parse() != Ok(FORMAT_VERSION)
        {
            let message = format!(
                "this config has format version {format_version}, and this specmill reads version {FORMAT_VERSION}"
            );
            return Err(format_version.error(message).help("upgrade specmill"));
        }
        yaml::parse(text, name, shown)
    }

    /// Adds what `later` says. Lists grow, and single settings are replaced.
    pub fn merge(&mut self, later: Self) {
        self.specs.extend(later.specs);
        self.exclude.extend(later.exclude);
        self.recorded = later.recorded.or(self.recorded.take());
        self.outputs = later.outputs.or(self.outputs.take());
        self.openapi_version = later.openapi_version.or(self.openapi_version);
        self.package.merge(later.package);
        self.derives.extend(later.derives);
        self.api.merge(later.api);
        self.reading.merge(later.reading);
        self.routes.0.extend(later.routes.0);
        self.types.0.extend(later.types.0);
        self.operations.0.extend(later.operations.0);
        self.webhooks.0.extend(later.webhooks.0);
        self.allow.extend(later.allow);
        self.vocabulary.0.extend(later.vocabulary.0);
    }
}

/// `GET /orders/{id}` as a method and a path. A parameter may also be written `:id`.
pub(crate) fn route(text: &str) -> Option<(Method, String)> {
    let (method, path) = text.trim().split_once(char::is_whitespace)?;
    let path = path.trim();
    let braced = |segment: &str| match segment.strip_prefix(':') {
        Some(rest) => {
            let (name, suffix) = rest.split_at(rest.find('.').unwrap_or(rest.len()));
            format!("{{{name}}}{suffix}")
        }
        None => segment.to_owned(),
    };
    let is_path = path.starts_with('/') && !path.contains([' ', '?', '#']);
    let path = path.split('/').map(braced).collect::<Vec<_>>().join("/");
    (is_path && has_paired_braces(&path)).then_some((Method::parse(method)?, path))
}

fn has_paired_braces(path: &str) -> bool {
    let mut parts = path.split('{');
    parts.next().is_some_and(|start| !start.contains('}'))
        && parts.all(|part| {
            part.split_once('}')
                .is_some_and(|(name, rest)| !name.is_empty() && !name.contains('/') && !rest.contains('}'))
        })
}

pub(crate) fn required_route(text: &Placed) -> Result<(Method, String), Error> {
    route(text).ok_or_else(|| {
        text.error(format!("`{text}` is not a route"))
            .help("write a method and a path with no query: `GET /orders/{id}`")
    })
}
