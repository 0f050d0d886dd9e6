//! The model as the library's users hold it, and as it is saved.

use serde::{Deserialize, Serialize};

use crate::{Error, model};

const FORMAT_VERSION: u64 = 1;

/// Everything that the pages say about an API: its types, operations and examples.
///
/// The details are in its JSON form, which has a `format_version` and which every later release can open.
///
/// ```
/// let model = specmill::Model::from_json(r#"{"format_version": 1, "title": "Lending API"}"#)?;
/// assert_eq!(model.title(), "Lending API");
/// assert_eq!(specmill::Model::from_json(&model.to_json())?, model);
/// # Ok::<(), specmill::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Model(pub(crate) model::Model);

impl Model {
    /// The API's name.
    pub fn title(&self) -> &str {
        &self.0.title
    }

    /// The names of the types, as a config refers to them.
    pub fn type_names(&self) -> impl Iterator<Item = &str> {
        self.0.types.keys().map(|id| id.0.as_str())
    }

    /// The names of the operations, as a config refers to them.
    pub fn operation_names(&self) -> impl Iterator<Item = &str> {
        self.0.operations.iter().map(|operation| operation.id.as_str())
    }

    /// What `specmill model` prints.
    pub fn to_json(&self) -> String {
        #[derive(Serialize)]
        struct Saved<'a> {
            format_version: u64,
            #[serde(flatten)]
            model: &'a model::Model,
        }
        let saved = Saved { format_version: FORMAT_VERSION, model: &self.0 };
        serde_json::to_string_pretty(&saved).expect("every map in a model has text keys") + "\n"
    }

    /// Opens what [`to_json`](Self::to_json) wrote.
    ///
    /// # Errors
    ///
    /// The text is not a saved model, or a later release saved it in a later format.
    pub fn from_json(json: &str) -> Result<Self, Error> {
        #[derive(Deserialize)]
        struct Versioned {
            format_version: u64,
        }
        let json = json.trim_start_matches('\u{feff}');
        let unreadable = |cause: serde_json::Error| {
            Error::new(format!("this is not a saved model: {cause}")).help("`specmill model SPEC` writes one")
        };
        match serde_json::from_str::<Versioned>(json).map_err(unreadable)?.format_version {
            FORMAT_VERSION => serde_json::from_str(json).map(Self).map_err(unreadable),
            other => Err(Error::new(format!(
                "this model has format version {other}, and this specmill reads version {FORMAT_VERSION}"
            ))
            .help("upgrade specmill")),
        }
    }
}
