//! A table that rows elsewhere give as their type is a type, though its heading speaks of a request or an error.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Role>> {
    let section = q.outline[q.piece].section;
    let title = &q.outline[section].title;
    let may_be_type = section != q.stretch.section
        && q.outline[q.piece].label.is_none()
        && (!title.is_part || title.terms.has(Term::Error));
    (q.is_table() && may_be_type && !title.terms.has(Term::Parameters) && q.linked.contains(&section))
        .then(|| Shown.vote(Role::Defines, &q.outline[section].place, "rows link to it as their type"))
}
