//! The library's entry point: a spec and the options for it.

use std::path::{Path, PathBuf};

use crate::{
    OpenApiVersion, Output, Severity,
    config::{Config, FieldEdit, OrShort, Placed, TypeEdit},
    source::Drafts,
};

/// A spec, and what to make of it.
///
/// A `specmill.yaml` in the spec's folder is used. The builder's own options add to it, and win where both set
/// one thing. The common ones have methods; [`configure`](Self::configure) takes all that a config can say.
///
/// ```no_run
/// # fn main() -> Result<(), specmill::Error> {
/// specmill::Builder::new("spec")
///     .client(true)
///     .exclude("drafts/**")
///     .rename_type("Box", "Parcel")
///     .field_rust_type("Order", "id", "uuid::Uuid")
///     .deny(specmill::Severity::Error)
///     .generate()
/// # }
/// ```
#[derive(Clone, Debug)]
#[must_use = "a builder does nothing until `generate` or `load` is called"]
pub struct Builder {
    pub(crate) spec: PathBuf,
    pub(crate) config_file: Option<PathBuf>,
    pub(crate) layers: Vec<Layer>,
    pub(crate) outputs: Option<Vec<Output>>,
    pub(crate) server: Option<bool>,
    pub(crate) client: Option<bool>,
    pub(crate) deny: Option<Severity>,
    pub(crate) file_name: String,
    pub(crate) out_dir: Option<PathBuf>,
    pub(crate) check_dependencies: bool,
    /// Repairs that are being tried.
    pub(crate) drafts: Drafts,
}

/// Options on top of the config file.
#[derive(Clone, Debug)]
pub(crate) enum Layer {
    Yaml(Placed),
    Parsed(Box<Config>),
}

impl Builder {
    /// `spec` is a folder of pages or one page. A build script runs in its package's folder.
    pub fn new(spec: impl AsRef<Path>) -> Self {
        Self {
            spec: spec.as_ref().to_owned(),
            config_file: None,
            layers: Vec::new(),
            outputs: None,
            server: None,
            client: None,
            deny: None,
            file_name: "api.rs".to_owned(),
            out_dir: None,
            check_dependencies: true,
            drafts: Drafts::new(),
        }
    }

    /// Uses this config instead of the `specmill.yaml` in the spec's folder.
    pub fn config(mut self, file: impl AsRef<Path>) -> Self {
        self.config_file = Some(file.as_ref().to_owned());
        self
    }

    /// Adds options written as in `specmill.yaml`.
    ///
    /// ```
    /// let builder = specmill::Builder::new("spec").configure(
    ///     "
    ///     operations:
    ///       DELETE /books/{id}: { scopes: [write] }
    ///     ",
    /// );
    /// ```
    #[track_caller]
    pub fn configure(mut self, yaml: impl Into<String>) -> Self {
        self.layers.push(Layer::Yaml(Placed::argument(yaml)));
        self
    }

    /// Whether to write server stubs, for axum.
    pub fn server(mut self, wanted: bool) -> Self {
        self.server = Some(wanted);
        self
    }

    /// Whether to write a client, for reqwest.
    pub fn client(mut self, wanted: bool) -> Self {
        self.client = Some(wanted);
        self
    }

    /// What [`Checked::emit`](crate::Checked::emit) makes. The default is the config's `outputs`, or else all.
    pub fn outputs(mut self, outputs: impl IntoIterator<Item = Output>) -> Self {
        self.outputs = Some(outputs.into_iter().collect());
        self
    }

    /// The version of OpenAPI that [`Checked::emit`](crate::Checked::emit) writes.
    pub fn openapi_version(self, version: OpenApiVersion) -> Self {
        self.layer(|config| config.openapi_version = Some(version))
    }

    /// Leaves out the pages that match a glob pattern, relative to the spec's folder.
    #[track_caller]
    pub fn exclude(self, pattern: impl Into<String>) -> Self {
        let pattern = Placed::argument(pattern);
        self.layer(|config| config.exclude.push(pattern))
    }

    /// Accepts every finding with this code.
    #[track_caller]
    pub fn allow(self, code: impl Into<String>) -> Self {
        let code = Placed::argument(code);
        self.layer(|config| config.allow.push(OrShort(code.into())))
    }

    /// Makes [`generate`](Self::generate) fail on a finding of this severity or a higher one.
    pub fn deny(mut self, severity: Severity) -> Self {
        self.deny = Some(severity);
        self
    }

    /// Adds a derive to every struct and enum: `"schemars::JsonSchema"`.
    #[track_caller]
    pub fn derive(self, path: impl Into<String>) -> Self {
        let path = Placed::argument(path);
        self.layer(|config| config.derives.push(path))
    }

    /// Adds a derive to one type.
    #[track_caller]
    pub fn type_derive(self, name: impl Into<String>, path: impl Into<String>) -> Self {
        self.edit_type(name, TypeEdit { derives: vec![Placed::argument(path)], ..TypeEdit::default() })
    }

    /// Gives a type another name.
    #[track_caller]
    pub fn rename_type(self, name: impl Into<String>, new_name: impl Into<String>) -> Self {
        self.edit_type(name, TypeEdit { rename: Some(Placed::argument(new_name)), ..TypeEdit::default() })
    }

    /// Uses a Rust type of your own instead of generating this one.
    #[track_caller]
    pub fn rust_type(self, name: impl Into<String>, path: impl Into<String>) -> Self {
        self.edit_type(name, TypeEdit { rust_type: Some(Placed::argument(path)), ..TypeEdit::default() })
    }

    /// Uses a Rust type of your own for one field, named as on the wire.
    #[track_caller]
    pub fn field_rust_type(
        self,
        type_name: impl Into<String>,
        field: impl Into<String>,
        path: impl Into<String>,
    ) -> Self {
        let field_edit = FieldEdit { rust_type: Some(Placed::argument(path)), ..FieldEdit::default() };
        let mut edit = TypeEdit::default();
        edit.fields.0.push((Placed::argument(field), OrShort(field_edit)));
        self.edit_type(type_name, edit)
    }

    /// The file that [`generate`](Self::generate) writes, instead of `api.rs`. Each spec of a crate needs its own.
    ///
    /// ```no_run
    /// # fn main() -> Result<(), specmill::Error> {
    /// specmill::Builder::new("specs/shop").file_name("shop.rs").generate()?;
    /// specmill::Builder::new("specs/billing").file_name("billing.rs").generate()
    /// # }
    /// ```
    pub fn file_name(mut self, name: impl Into<String>) -> Self {
        self.file_name = name.into();
        self
    }

    /// The folder that [`generate`](Self::generate) writes to, instead of `OUT_DIR`.
    pub fn out_dir(mut self, folder: impl AsRef<Path>) -> Self {
        self.out_dir = Some(folder.as_ref().to_owned());
        self
    }

    /// Whether [`generate`](Self::generate) looks in your `Cargo.toml` for the crates that the code needs.
    /// It does unless told otherwise.
    pub fn check_dependencies(mut self, wanted: bool) -> Self {
        self.check_dependencies = wanted;
        self
    }

    #[track_caller]
    fn edit_type(self, name: impl Into<String>, edit: TypeEdit) -> Self {
        let name = Placed::argument(name);
        self.layer(|config| config.types.0.push((name, edit)))
    }

    fn layer(mut self, fill: impl FnOnce(&mut Config)) -> Self {
        let mut config = Box::<Config>::default();
        fill(&mut config);
        self.layers.push(Layer::Parsed(config));
        self
    }
}
