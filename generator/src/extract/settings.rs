//! What a config says about reading the pages.

use super::{
    label::{Purpose, Role, Sent, Update},
    listing::Legend,
    page::{Content, Outline, PieceId},
};
use crate::{
    model::{Method, Parameter, Place, Style},
    vocabulary::Vocabulary,
};

#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    pub vocabulary: Vocabulary,
    /// The API's name where the pages give none.
    pub fallback_title: String,
    /// Routes to read as other routes, each as a method and a path after the base path. Parameter names do not count.
    pub route_corrections: Vec<Correction>,
    pub reading: Settings,
    /// Keep every decision, for `explain`.
    pub explains: bool,
}

pub(crate) type Correction = ((Method, String), (Method, String));

/// The habits that a config states.
#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    /// Of two for one folder, the later counts.
    pub folders: Vec<Folder>,
    /// Of two for one block, the later counts.
    pub blocks: Vec<Overruling>,
    pub settled: Vec<Settled>,
}

/// What the config's entry for an operation decides, so that the pages leave no doubt about it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Settled {
    /// Its name, if the entry is not keyed by its route.
    pub name: String,
    pub route: Option<(Method, String)>,
    pub all: bool,
    pub body: bool,
    pub responses: bool,
    pub base_url: bool,
    pub styles: bool,
}

/// A value, and where the config gives it.
pub(crate) type Setting<T> = Option<(T, Place)>;

/// The habits of the pages whose paths start with `path`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Folder {
    pub path: String,
    pub base_url: Setting<String>,
    pub method: Setting<Method>,
    pub media_type: Setting<String>,
    /// Where a POST, PUT or PATCH takes the inputs that the pages do not place.
    pub inputs: Setting<Sent>,
    /// The keys that every answer stands under; none for no envelope.
    pub envelope: Setting<Vec<String>>,
    /// What every operation takes, in place of what the pages say of that.
    pub common: Setting<Vec<Parameter>>,
    pub marks: Setting<Legend>,
    /// How queries and forms spell the arrays whose own rows and examples do not say.
    pub arrays: Setting<Style>,
    /// What a PUT does with the fields that it lacks.
    pub put: Setting<Update>,
}

/// What some blocks are.
#[derive(Clone, Debug)]
pub(crate) struct Overruling {
    pub blocks: Blocks,
    pub is: ReadAs,
    pub place: Place,
}

#[derive(Clone, Debug)]
pub(crate) enum Blocks {
    /// The one that starts on this line.
    At { file: String, line: u32 },
    /// All those right under a heading or a label, in any letter case, in a folder.
    Under { title: String, folder: String },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ReadAs {
    Role(Role),
    /// Inputs, in this place.
    Sent(Sent),
    Purpose(Purpose),
    Method(Method),
}

fn is_in(file: &str, folder: &str) -> bool {
    std::path::Path::new(file).starts_with(folder)
}

impl Settings {
    /// What the innermost folder around a file says.
    pub fn of<T>(&self, file: &str, setting: impl Fn(&Folder) -> &Setting<T>) -> Option<&(T, Place)> {
        let around =
            self.folders.iter().filter(|folder| is_in(file, &folder.path) && setting(folder).is_some());
        setting(around.max_by_key(|folder| folder.path.len())?).as_ref()
    }

    /// What the config says that a piece is. An entry for its line outranks one for its title.
    pub fn block(&self, outline: &Outline, piece: PieceId) -> Option<&Overruling> {
        let entries = self.blocks.iter().filter(|entry| entry.covers(outline, piece));
        entries.max_by_key(|entry| matches!(entry.blocks, Blocks::At { .. }))
    }
}

impl Overruling {
    /// Whether it covers a piece that can be what it says.
    pub fn applies_to(&self, outline: &Outline, piece: PieceId) -> bool {
        let content = &outline[piece].content;
        let is_address = matches!(content, Content::Address { .. } | Content::Name { .. });
        let is_data = matches!(content, Content::Listing(_) | Content::Json(_) | Content::Text(_));
        self.covers(outline, piece)
            && match self.is {
                ReadAs::Role(Role::Ignore) => true,
                ReadAs::Role(_) => is_data,
                ReadAs::Sent(_) => is_data || matches!(content, Content::Prose(_)),
                ReadAs::Purpose(_) => is_address || matches!(content, Content::Request(_)),
                ReadAs::Method(_) => is_address,
            }
    }

    fn covers(&self, outline: &Outline, piece: PieceId) -> bool {
        let place = &outline[piece].place;
        match &self.blocks {
            Blocks::At { file, line } => *place.file == **file && place.line == *line,
            Blocks::Under { title, folder } => {
                is_in(&place.file, folder) && outline.title_of(piece).lower == *title
            }
        }
    }
}
