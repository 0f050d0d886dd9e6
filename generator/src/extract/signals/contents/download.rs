//! A GET that is titled as a download, or whose path ends in the extension of a file, answers with bytes.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Contents>> {
    let path = &q.dossier.endpoint.path;
    let is_file = path
        .rsplit_once('.')
        .is_some_and(|(_, extension)| extension != "json" && FILE_EXTENSIONS.contains(&extension));
    let is_titled = q.cx.lexicon.starts_with(&q.cx.outline[q.dossier.section].title.lower, Term::Download)
        || q.cx.lexicon.is(Term::Download, q.dossier.noun());
    let media = if path.ends_with(".csv") { "text/csv" } else { Encoding::Raw.media_type() };
    (q.side == Role::Output && q.dossier.method() == Method::Get && (is_file || is_titled))
        .then(|| Hinted.vote(q.raw(media.to_owned()), q.dossier.place, "it is a download"))
}
