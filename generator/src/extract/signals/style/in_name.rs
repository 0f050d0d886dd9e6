//! A row named `tags[]` is sent with those brackets, and one named `files[n]` with an index.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Style>> {
    let style = match q.written.strip_prefix(q.name())? {
        "[]" => Style::Brackets,
        "[n]" | "[N]" | "[i]" | "[0]" | "[index]" => Style::Indexed,
        _ => return None,
    };
    Some(Shown.vote(style, &q.field.place, "its row is named so"))
}
