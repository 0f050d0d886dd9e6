//! An operation that describes no answer has that of the same route in another version.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Like>> {
    let unversioned = |path: &str| skeleton(&joined(segments(path).filter(|segment| !is_version(segment))));
    let path = &q.dossier.endpoint.path;
    segments(path).any(is_version).then_some(())?;
    let mut twins =
        q.all.iter().filter(|other| other.id != q.dossier.id && other.method() == q.dossier.method());
    let twin = twins.find(|other| unversioned(&other.endpoint.path) == unversioned(path))?;
    match q.sentences().next() {
        Some(sentence) => Some(Stated.vote(
            q.like(twin.id),
            &sentence.prose.text.place,
            "a sentence likens it to another version",
        )),
        None => (q.side == Role::Output)
            .then(|| Hinted.vote(q.like(twin.id), twin.place, "it is another version of that route")),
    }
}
