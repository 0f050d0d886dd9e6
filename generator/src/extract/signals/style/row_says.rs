//! A row says how it is spelt: "comma-separated", "repeat it", "pipe-delimited", "JSON-encoded", or "such as
//! `ids=1,2`". A row whose type is a string stays a string.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Style>> {
    let description = &q.field.description;
    let shown = description.split('`').skip(1).step_by(2).find_map(|code| q.shown_in(code));
    let style = shown.or_else(|| style_said(&lowercase(description), q.cx.lexicon))?;
    Some(Stated.vote(style, &q.field.place, "its row says so"))
}
