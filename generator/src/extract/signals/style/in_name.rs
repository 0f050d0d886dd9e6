//! A row named `tags[]` is sent with those brackets.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Style>> {
    q.written.ends_with("[]").then(|| Shown.vote(Style::Brackets, &q.field.place, "its row is named so"))
}
