//! Answers that `verify --record` saved, as further examples of the model.

use std::{
    borrow::Cow,
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
    sync::Arc,
};

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::{
    Error,
    config::{self, Placed},
    model::{Example, Json, Model, Node, Operation, Place, Response, Shape, Subject, skeleton},
    paths, source,
};

pub(crate) const FORMAT_VERSION: u64 = 1;

/// One file: the bodies that an operation answered with one status. Every key is permanent.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Recording {
    pub format_version: u64,
    /// Its route, since a config may change its name.
    pub operation: String,
    pub status: u16,
    pub bodies: Vec<Value>,
}

/// All that the config's folder holds.
#[derive(Debug, Default)]
pub(crate) struct Recorded {
    pub folder: Option<PathBuf>,
    /// Each body with its route and status.
    answers: Vec<(String, u16, Node)>,
    /// The path of each file, by its name in places.
    pub paths: BTreeMap<Arc<str>, PathBuf>,
}

impl Recorded {
    /// Reads each `.json` file in a folder and below it. `key` names it from the config's own folder, `beside`.
    pub fn read(key: &Placed, beside: &Path, texts: &mut BTreeMap<Arc<str>, String>) -> Result<Self, Error> {
        let folder = &beside.join(&**key);
        if !folder.is_dir() {
            let help =
                format!("`specmill verify SPEC --base-url URL --record {}` makes it", paths::shown(folder));
            return Err(key.error(format!("there is no folder `{key}`")).help(help));
        }
        // Only the folder's own name gets into the output, which must be the same on any machine.
        let stem = Path::new(Path::new(&**key).file_name().unwrap_or("recorded".as_ref()));
        let mut recorded = Self { folder: Some(folder.clone()), ..Self::default() };
        for path in json_files(folder)? {
            let name: Arc<str> = paths::shown(&stem.join(path.strip_prefix(folder).unwrap_or(&path))).into();
            let shown: Arc<str> = paths::shown(&path).into();
            let bytes = fs::read(&path).map_err(|cause| Error::io("read", &path, &cause))?;
            let text = source::decode(&bytes, &shown, &mut Vec::new())?;
            let (Recording { operation, status, .. }, whole) = parse(&text, &shown)?;
            let mut whole = Node::from(whole);
            locate(&mut whole, &text, &name, 1);
            let bodies = whole.get("bodies").map_or(&[][..], Node::items);
            recorded.answers.extend(bodies.iter().map(|body| (operation.clone(), status, body.clone())));
            texts.insert(name.clone(), text);
            recorded.paths.insert(name, path);
        }
        Ok(recorded)
    }

    /// Makes each body an example. Checking then reports those whose operation the pages no longer have.
    pub fn add_to(&mut self, model: &mut Model) {
        for (route, status, body) in self.answers.drain(..) {
            let wanted = config::route(&route).map(|(method, path)| (method, skeleton(&path)));
            let found =
                model.operations.iter_mut().find(|it| Some((it.method, skeleton(&it.path))) == wanted);
            let operation = found.map_or(route, |operation| {
                add_success(operation, status, &body.place);
                operation.id.clone()
            });
            let place = body.place.clone();
            model.examples.push(Example::new(
                Subject::Response { operation, status, request: None },
                Some(body),
                &place,
            ));
        }
    }

    /// The model for outputs that are published. Real answers may hold personal data, so it has none of them.
    pub fn left_out_of<'m>(&self, model: &'m Model) -> Cow<'m, Model> {
        let mut model = Cow::Borrowed(model);
        if !self.paths.is_empty() {
            model.to_mut().examples.retain(|example| !self.paths.contains_key(&example.place.file));
        }
        model
    }
}

/// A success that the pages do not have is like the one that they do.
fn add_success(operation: &mut Operation, status: u16, place: &Place) {
    if status >= 300 || operation.response(status).is_some() {
        return;
    }
    let like = operation.responses.iter().find(|it| it.status < 300 && it.shape.is_some()).cloned();
    let unknown = || Response { shape: Some(Shape::Any), place: place.clone(), ..Response::default() };
    operation.responses.push(Response { status, description: String::new(), ..like.unwrap_or_else(unknown) });
    operation.responses.sort_by_key(|response| response.status);
}

fn parse(text: &str, shown: &Arc<str>) -> Result<(Recording, Value), Error> {
    let fault = |cause: serde_json::Error| {
        let place =
            Place { file: shown.clone(), line: cause.line() as u32, column: cause.column().max(1) as u32 };
        Error::new(format!("this is not a recording: {cause}"))
            .at(place)
            .help("record it again, or move it out of the folder that `recorded` names")
    };
    let whole: Value = serde_json::from_str(text).map_err(fault)?;
    if let Some(version) = whole["format_version"].as_u64().filter(|version| *version != FORMAT_VERSION) {
        let message = format!(
            "`{shown}` has format version {version}, and this specmill reads version {FORMAT_VERSION}"
        );
        return Err(Error::new(message).help("upgrade specmill"));
    }
    Ok((serde_json::from_str(text).map_err(fault)?, whole))
}

fn json_files(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let cannot_read = |cause| Error::io("read", folder, &cause);
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).map_err(cannot_read)? {
        let entry = entry.map_err(cannot_read)?;
        let path = entry.path();
        if entry.file_type().map_err(cannot_read)?.is_dir() {
            files.extend(json_files(&path)?);
        } else if path.extension().is_some_and(|extension| extension == "json") {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}

/// Gives each part of a value its place in `text`, which is its valid JSON and starts on `first_line`.
///
/// The reader of examples would do that too, but it takes a real `"..."` or `"<id>"` for something left out.
pub(crate) fn locate(node: &mut Node, text: &str, file: &Arc<str>, first_line: u32) {
    fn assign(node: &mut Node, places: &mut impl Iterator<Item = Place>, has_key: bool) {
        node.place = places.next().unwrap_or_default();
        if has_key {
            places.next();
        }
        match &mut node.json {
            Json::Array(items) => items.iter_mut().for_each(|item| assign(item, places, false)),
            Json::Object(members) => members.iter_mut().for_each(|(_, value)| assign(value, places, true)),
            _ => {}
        }
    }
    let (mut line, mut column) = (first_line, 0);
    let (mut in_string, mut escaped, mut expected) = (false, false, true);
    let mut starts = text.chars().filter_map(|c| {
        (line, column) = if c == '\n' { (line + 1, 0) } else { (line, column + 1) };
        if in_string {
            (in_string, escaped) = (escaped || c != '"', !escaped && c == '\\');
            return None;
        }
        let starts = expected && !c.is_whitespace() && !"]}".contains(c);
        expected = "[{,:".contains(c) || (expected && c.is_whitespace());
        in_string = c == '"';
        starts.then(|| Place { file: file.clone(), line, column })
    });
    assign(node, &mut starts, false);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_value_gets_the_place_of_its_key() {
        let text = "{\"a\\\"[,\": [], \"é\": [1, {}],\n  \"z\": {\"y\": \"\\\\\", \"x\": null}}";
        let mut node = Node::from(serde_json::from_str::<Value>(text).unwrap());
        locate(&mut node, text, &"f".into(), 3);
        assert_eq!(node.get("é").unwrap().items()[1].place.to_string(), "f:3:24");
        assert_eq!(node.get("z").unwrap().get("x").unwrap().place.to_string(), "f:4:20");
    }
}
