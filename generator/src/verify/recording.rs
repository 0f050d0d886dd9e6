//! Chooses the answers that are worth saving, and saves them.

use std::{
    collections::{BTreeMap, HashSet},
    fs,
    path::Path,
};

use crate::{
    Error,
    model::{Json, Node, Operation},
    recorded::{FORMAT_VERSION, Recording},
    values::{scalars, shapes::LONGEST_TUPLE},
};

const MOST_BODIES: usize = 20;
const MOST_ITEMS: usize = 100;

/// By file name: a recording, and the forms of value that it shows.
#[derive(Default)]
pub(crate) struct Recorder(BTreeMap<String, (Recording, HashSet<String>)>);

impl Recorder {
    /// Keeps a body if it shows something new. `flawed` has the lines of the values that the model refused.
    pub(super) fn add(&mut self, operation: &Operation, status: u16, mut body: Node, flawed: &HashSet<u32>) {
        let stem = operation.id.replace(|c: char| !c.is_alphanumeric(), "_");
        let (recording, shown) = self.0.entry(format!("{stem}.{status}.json")).or_insert_with(|| {
            let (format_version, operation) = (FORMAT_VERSION, operation.route());
            (Recording { format_version, operation, status, bodies: Vec::new() }, HashSet::new())
        });
        if recording.bodies.len() < MOST_BODIES && shorten(&mut body, "", shown, flawed) {
            recording.bodies.push(body.to_value());
        }
    }

    /// Replaces the files of the operations that answered, and leaves all others. Gives their number.
    pub fn write(&self, folder: &Path) -> Result<usize, Error> {
        for (name, (recording, _)) in &self.0 {
            let (path, draft) = (folder.join(name), folder.join(format!(".{name}.tmp")));
            let text = format!("{:#}\n", serde_json::json!(recording));
            let written = fs::write(&draft, text).and_then(|()| fs::rename(&draft, &path));
            written.map_err(|cause| Error::io("write", &path, &cause))?;
        }
        Ok(self.0.len())
    }
}

/// Cuts long arrays down to the items that teach something. Returns whether the value does.
fn shorten(node: &mut Node, path: &str, shown: &mut HashSet<String>, flawed: &HashSet<u32>) -> bool {
    let form = match scalars::shape_of(node) {
        Some(_) if flawed.contains(&node.place.line) => node.to_value().to_string(),
        Some(shape) => format!("{shape:?}"),
        None => format!("{:?} {:?} {}", node.kind(), Vec::from_iter(node.keys()), node.items().is_empty()),
    };
    let mut is_new = shown.insert(format!("{path} {form}"));
    match &mut node.json {
        Json::Array(items) => {
            let (path, mut kept) = (format!("{path}[]"), 0);
            items.retain_mut(|item| {
                let teaches = kept < MOST_ITEMS && shorten(item, &path, shown, flawed);
                // The positions of a tuple must all stay.
                let stays = teaches || kept < LONGEST_TUPLE;
                (is_new, kept) = (is_new || teaches, kept + usize::from(stays));
                stays
            });
        }
        Json::Object(members) => {
            for (key, value) in members {
                is_new |= shorten(value, &format!("{path}.{key}"), shown, flawed);
            }
        }
        _ => {}
    }
    is_new
}
