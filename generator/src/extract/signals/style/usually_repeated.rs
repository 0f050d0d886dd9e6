//! With nothing else to go by, an array repeats its name. That gets an `unsure` warning if most arrays that show
//! their spelling have another.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Style>> {
    q.is_list.then(|| Usual.vote(Style::Repeated, &q.field.place, "nothing says how it is spelt"))
}
