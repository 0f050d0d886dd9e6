//! A vendor's `Accept` that all calls must send, or that nearly all examples do, is the media type of each answer.
//! Clients send it as it is written.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Media>> {
    let (value, place) =
        Scoped::on(&q.cx.habits.requests.accept, q.cx.outline[q.dossier.section].page).next()?;
    let lower = value.to_lowercase();
    let media = media_types(&lower).next().filter(|media| is_json(media))?;
    Some(Habit.vote(Media(media.to_owned()), place, "every call asks for it"))
}
