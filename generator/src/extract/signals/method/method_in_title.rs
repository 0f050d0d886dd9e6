//! A heading that names a method in capitals gives it to the address below.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Methods>> {
    let section = &q.outline[q.section()];
    let methods = methods_in(&section.title.text);
    (!methods.is_empty() && q.is_first() && q.written_route().is_none())
        .then(|| Stated.vote(Methods(methods), &section.place, "its heading names the method"))
}
