//! What a sketch says of a member or an item besides its value: how it is written, and its comments.

use super::Reader;
use crate::model::Place;

#[derive(Debug, Default)]
pub(crate) struct Note {
    /// That of its node.
    pub place: Place,
    /// A value that is no container, as written.
    pub written: String,
    /// Its key has a `?`.
    pub is_optional: bool,
    /// The comments after it on its line, on the lines before it, or alone inside it.
    pub comments: Vec<String>,
}

#[derive(Default)]
pub(super) struct Notes {
    pub all: Vec<Note>,
    /// The entry that began or ended last.
    current: usize,
    /// Comments on lines of their own, which wait for the next entry.
    pending: Vec<String>,
}

impl Reader<'_> {
    /// Reads one member or item, with a note for it.
    pub(super) fn noted<T>(&mut self, place: &Place, read: impl FnOnce(&mut Self) -> T) -> T {
        let Some(notes) = &mut self.notes else { return read(self) };
        let index = notes.all.len();
        let comments = std::mem::take(&mut notes.pending);
        notes.all.push(Note { place: place.clone(), comments, ..Note::default() });
        notes.current = index;
        let value = read(self);
        if let Some(notes) = &mut self.notes {
            notes.all[index].comments.append(&mut notes.pending);
            notes.current = index;
        }
        value
    }

    pub(super) fn note(&mut self) -> Option<&mut Note> {
        self.notes.as_mut().and_then(|notes| notes.all.get_mut(notes.current))
    }

    pub(super) fn note_comment(&mut self, comment: &str, stands_alone: bool) {
        let Some(notes) = &mut self.notes else { return };
        let text = comment.trim_start_matches(['/', '*', '#', '<', '!', '-', '←']).trim_end_matches("-->");
        let text = text.trim_end_matches("*/").trim().trim_end_matches(',').to_owned();
        match notes.all.get_mut(notes.current) {
            Some(note) if !stands_alone => note.comments.push(text),
            _ => notes.pending.push(text),
        }
    }
}
