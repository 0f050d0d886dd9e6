//! A table whose heading calls it an object, or that some row links to, is a type of its own.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Option<Host>>> {
    let section = &q.outline[q.outline[q.piece].section];
    let name = q.title().map(|title| key(&subject(title, q.lexicon)));
    let is_referred = section.anchors.iter().chain(&name).any(|name| q.referred.contains(name));
    (q.is_first_here() && (section.title.terms.has(Term::TypeWord) || is_referred))
        .then(|| Shown.vote(None, &section.place, "it is titled as a type, or linked to"))
}
