//! A media type that the pages give all requests holds for each. So does a form that nearly all examples send.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Media>> {
    let requests = &q.cx.habits.requests;
    let mut said = Scoped::on(&requests.media, q.cx.outline[q.dossier.section].page);
    // Only an upload needs multipart, so another type that is said too is the rule.
    let first = said.find(|(media, _)| Encoding::of(media) != Encoding::Multipart);
    let said = first
        .map(|(media, place)| Habit.vote(Media(media.clone()), place, "the pages say so of all requests"));
    said.or_else(|| {
        requests
            .shown_form
            .as_ref()
            .map(|(encoding, place)| q.vote(Habit, *encoding, place, "nearly all examples are sent so"))
    })
}
