//! The stages, joined: load, check, emit.

pub(crate) mod codes;
mod habits;
mod reading;

use std::{
    collections::{BTreeMap, BTreeSet},
    fmt,
    path::{Path, PathBuf},
    sync::Arc,
};

use crate::{
    Builder, Error, Files, Finding, Model, Output,
    builder::Layer,
    check,
    config::{self, Config, ConfigFile, Placed},
    correct::{self, Corrector},
    document, emit,
    extract::{
        self, Extraction,
        record::{Coverage, Explanation},
    },
    finding, model, parallel, paths,
    recorded::Recorded,
    source,
    vocabulary::Vocabulary,
};

/// A spec whose pages have been read, and whose examples have not been checked yet.
#[derive(Debug)]
#[must_use]
pub struct Loaded {
    model: model::Model,
    findings: Vec<Finding>,
    config: Config,
    vocabulary: Vocabulary,
    outputs: BTreeSet<Output>,
    read: Read,
    /// Config entries that matched nothing, kept to be reported with those that checking finds.
    unmatched: Vec<Error>,
}

/// What was read.
#[derive(Debug)]
#[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command shows excerpts and a summary"))]
pub(crate) struct Read {
    pub spec: PathBuf,
    root: PathBuf,
    /// The config's name in places, and its path.
    config: Option<(Arc<str>, PathBuf)>,
    inputs: Vec<PathBuf>,
    pub texts: BTreeMap<Arc<str>, String>,
    pub recorded: Recorded,
    pub pages: usize,
    pub coverage: Coverage,
    pub explanation: Explanation,
}

impl Read {
    /// The pages, and the files that they include or link.
    #[cfg(feature = "cli")]
    pub fn files(&self) -> impl Iterator<Item = &str> {
        let config = self.config.as_ref().map(|(name, _)| name);
        let is_page =
            move |name: &&Arc<str>| Some(*name) != config && !self.recorded.paths.contains_key(*name);
        self.texts.keys().filter(is_page).map(|name| &**name)
    }

    /// The file of a place, as a path that opens from the current folder.
    pub fn shown(&self, file: &str) -> String {
        match &self.config {
            Some((name, path)) if **name == *file => paths::shown(path),
            // Such as a server's answer, which is in no file.
            _ if file.starts_with('<') => file.to_owned(),
            _ => paths::shown(self.recorded.paths.get(file).unwrap_or(&self.root.join(file))),
        }
    }
}

impl Builder {
    /// The first stage by itself: reads the config and the pages.
    ///
    /// # Errors
    ///
    /// The spec has no pages or cannot be read, or the config has a fault.
    pub fn load(&self) -> Result<Loaded, Error> {
        Loaded::read(self, false)
    }

    /// The same, with every decision kept.
    #[cfg(any(test, feature = "cli"))]
    pub(crate) fn load_explained(&self) -> Result<Loaded, Error> {
        Loaded::read(self, true)
    }
}

impl Loaded {
    fn read(builder: &Builder, explains: bool) -> Result<Self, Error> {
        let (spec, mut findings) = (&builder.spec, Vec::new());
        let root = paths::root_of(spec);
        let beside = || Some(root.join(config::FILE_NAME)).filter(|path| path.exists());
        let config_path = builder.config_file.clone().or_else(beside);
        let mut file = config_path.as_ref().map(|path| ConfigFile::read(path, &mut findings)).transpose()?;
        let mut config = file.as_mut().map(|file| std::mem::take(&mut file.config)).unwrap_or_default();
        for layer in &builder.layers {
            config.merge(match layer {
                Layer::Parsed(parsed) => (**parsed).clone(),
                Layer::Yaml(yaml) => {
                    let name = format!("<configure at {}>", yaml.place).into();
                    Config::parse(yaml, &name, &name)?
                }
            });
        }
        let mut habits = habits::Habits::of(&config);
        let options = extract::Options { explains, ..reading::reading_options(&config, &mut habits)? };

        let exclude: Vec<String> = config.exclude.iter().map(Placed::to_string).collect();
        let mut sources = source::load(spec, &exclude, &builder.drafts, &mut findings)
            .map_err(|error| error.within(root))?;
        if sources.pages.is_empty() {
            return Err(no_pages(spec, exclude.len() > sources.unused_excludes.len()));
        }
        let pages = parallel::map_with_findings(&sources.pages, &mut findings, document::parse);
        let Extraction { model, coverage, explanation, unused_route_corrections, unused_blocks } =
            extract::extract(&pages, &options, &mut findings);

        let unused_excludes =
            config.exclude.iter().filter(|it| sources.unused_excludes.contains(&it.to_string()));
        let mut unmatched: Vec<Error> = unused_excludes
            .map(|pattern| pattern.unknown("no page matches", sources.files.keys().map(|file| &**file)))
            .collect();
        for index in unused_route_corrections {
            let routes: Vec<String> = model.operations.iter().map(model::Operation::route).collect();
            let (route, _) = &config.routes[index];
            unmatched.push(route.unknown("the pages have no route", routes.iter().map(String::as_str)));
        }

        for index in unused_blocks {
            let (key, blocks) = (&habits.block_keys[index], &options.reading.blocks[index].blocks);
            unmatched.push(habits::unmatched(key, blocks, sources.files.keys().map(|file| &**file)));
        }
        let is_empty =
            |folder: &str| !sources.files.keys().any(|file| Path::new(&**file).starts_with(folder));
        for (key, _) in habits.folder_keys.iter().filter(|(_, folder)| is_empty(folder)) {
            unmatched.push(
                key.unknown(
                    "there are no pages in",
                    sources
                        .files
                        .keys()
                        .map(|file| file.rsplit_once('/').map_or(&**file, |(folder, _)| folder))
                        .collect::<BTreeSet<_>>(),
                ),
            );
        }

        let beside = config_path.as_deref().map_or(root, paths::folder_of);
        let recorded = config.recorded.as_ref().map(|key| Recorded::read(key, beside, &mut sources.files));
        let recorded = recorded.transpose()?.unwrap_or_default();
        sources.inputs.extend(recorded.folder.iter().chain(recorded.paths.values()).cloned());
        sources.inputs.extend(config_path.clone());
        let named = file.zip(config_path).map(|(file, path)| {
            sources.files.insert(file.name.clone(), file.text);
            (file.name, path)
        });
        let read = Read {
            spec: spec.clone(),
            root: root.to_owned(),
            config: named,
            inputs: sources.inputs,
            texts: sources.files,
            recorded,
            pages: pages.len(),
            coverage,
            explanation,
        };
        let outputs = chosen_outputs(builder, &config);
        Ok(Self { model, findings, config, vocabulary: options.vocabulary, outputs, read, unmatched })
    }

    /// The files and folders whose change would change the result.
    pub fn inputs(&self) -> impl Iterator<Item = &Path> {
        self.read.inputs.iter().map(PathBuf::as_path)
    }

    /// The second stage: applies the config's corrections, holds every example against the tables, and
    /// reconciles the two so that the types read the examples.
    ///
    /// # Errors
    ///
    /// An entry of the config matches nothing or cannot be applied. Faults in the pages are
    /// [findings](Checked::findings), not errors.
    pub fn check(self) -> Result<Checked, Error> {
        let Self { mut model, mut findings, config, vocabulary, outputs, mut read, mut unmatched } = self;
        let mut corrector = Corrector::new(&mut model, &config, &vocabulary);
        corrector.edit_as_read();
        read.recorded.add_to(corrector.model);
        check::check(corrector.model, &mut findings);
        if corrector.edit_as_checked() {
            check::check_again(corrector.model, &mut findings);
            corrector.insist();
        }
        let underived = corrector.rename_and_remove();
        check::finish(corrector.model, &mut findings);
        let rust_paths = corrector.finish(&underived, &mut unmatched, &mut findings);
        finding::sort_and_dedupe(&mut findings);
        // A correction that failed may be the reason why an allowance matches nothing.
        if unmatched.is_empty() {
            let unused = config.allow.iter().filter(|it| !findings.iter().any(|finding| it.covers(finding)));
            unmatched.extend(unused.map(|allowance| allowance.unused(&findings)));
        }
        Error::all(unmatched)?;
        let found = findings.len();
        findings.retain(|finding| !config.allow.iter().any(|allowance| allowance.covers(finding)));
        Ok(Checked {
            options: correct::emit_options(&config, rust_paths, &model.title),
            allowed: found - findings.len(),
            model: Model(model),
            findings,
            outputs,
            read,
        })
    }
}

fn no_pages(spec: &Path, some_are_excluded: bool) -> Error {
    let help = match some_are_excluded {
        true => "`exclude` leaves none of them",
        false => "pages are Markdown files, such as `books.md`; `specmill init DIR` writes one to start from",
    };
    Error::new(format!("there are no pages in `{}`", paths::shown(spec))).help(help)
}

fn chosen_outputs(builder: &Builder, config: &Config) -> BTreeSet<Output> {
    let listed = builder.outputs.as_deref().or(config.outputs.as_ref().map(|outputs| &*outputs.0));
    let mut outputs: BTreeSet<Output> = listed.unwrap_or(&Output::ALL).iter().copied().collect();
    for (output, wanted) in [(Output::Server, builder.server), (Output::Client, builder.client)] {
        match wanted {
            Some(true) => _ = outputs.insert(output),
            Some(false) => _ = outputs.remove(&output),
            None => {}
        }
    }
    outputs
}

/// A spec whose examples have been checked: its model and its findings.
pub struct Checked {
    model: Model,
    findings: Vec<Finding>,
    pub(crate) options: emit::Options,
    pub(crate) outputs: BTreeSet<Output>,
    pub(crate) read: Read,
    /// The number of findings that the config allows.
    pub(crate) allowed: usize,
}

impl Checked {
    /// What the pages and the config say about the API.
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// The model, without the rest.
    pub fn into_model(self) -> Model {
        self.model
    }

    /// In the order of their places, without those that the config allows.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    /// The third stage: a crate, OpenAPI and docs in memory, as `specmill generate` writes them.
    /// [`Builder::outputs`] chooses among them.
    ///
    /// # Errors
    ///
    /// Nothing in the pages was understood as a type or an operation.
    pub fn emit(&self) -> Result<Files, Error> {
        self.emit_outputs(&self.outputs, &self.outputs)
    }

    /// `in_crate` has the crate's features, which the docs describe even where the crate is not among `outputs`.
    pub(crate) fn emit_outputs(
        &self,
        outputs: &BTreeSet<Output>,
        in_crate: &BTreeSet<Output>,
    ) -> Result<Files, Error> {
        self.require_content()?;
        let (model, mut outputs) = (&self.model.0, outputs.clone());
        let options =
            self.options_with(in_crate.contains(&Output::Server), in_crate.contains(&Output::Client));
        if outputs.iter().any(|output| output.is_in_crate()) {
            outputs.insert(Output::Types);
        }
        let published = self.read.recorded.left_out_of(model);
        let emitted = parallel::map(&Vec::from_iter(&outputs), |output| match output {
            Output::Types => emit::rust::package(model, &options),
            // They are in the crate.
            Output::Server | Output::Client => Ok(emit::Files::new()),
            Output::OpenApi => Ok(emit::openapi::files(&published, &options)),
            Output::Docs => emit::docs::files(&published, &self.findings, &options),
        });
        let mut contents = emit::Files::new();
        for files in emitted {
            contents.append(&mut files?);
        }
        Ok(Files::new(contents, outputs))
    }

    pub(crate) fn emit_module(
        &self,
        server: bool,
        client: bool,
        listed_crates: Option<BTreeSet<String>>,
    ) -> Result<emit::rust::SingleFile, Error> {
        self.require_content()?;
        emit::rust::single_file(
            &self.model.0,
            &emit::Options { listed_crates, ..self.options_with(server, client) },
        )
    }

    fn options_with(&self, server: bool, client: bool) -> emit::Options {
        emit::Options { server, client, ..self.options.clone() }
    }

    pub(crate) fn require_content(&self) -> Result<(), Error> {
        if !self.model.0.types.is_empty() || !self.model.0.operations.is_empty() {
            return Ok(());
        }
        let spec = paths::shown(&self.read.spec);
        let help = match self.findings.is_empty() {
            true => "specmill reads tables or lists of fields, routes like `GET /books` and JSON examples; \
                     `specmill init DIR` writes a page that shows them"
                .to_owned(),
            false => format!("`specmill check {spec}` says what was not understood, and why"),
        };
        Err(Error::new(format!("found no types and no operations in `{spec}`")).help(help))
    }
}

impl fmt::Debug for Checked {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Checked")
            .field("model", &self.model)
            .field("findings", &self.findings)
            .field("allowed", &self.allowed)
            .finish_non_exhaustive()
    }
}
