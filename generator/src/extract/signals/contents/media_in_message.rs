//! A `Content-Type` that is not JSON, in an example or in a table of routes, makes the body text or bytes. So does
//! a file that a command uploads.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Contents>> {
    let (media, place) = match q.side {
        // An example uploads one file, where a sentence allows any.
        Role::Input
            if q.sentences().any(|sentence| raw_media(sentence).is_some() || names_series(sentence)) =>
        {
            None
        }
        Role::Input => q.dossier.requests().find_map(|request| {
            let uploaded = matches!(request.form, Some((Encoding::Raw, _)))
                .then(|| Encoding::Raw.media_type().to_owned());
            Some((
                content_type(&request.headers)
                    .or(uploaded)
                    .filter(|_| request.body.is_none() && q.rows.is_none())?,
                &request.route.place,
            ))
        }),
        _ => {
            let bare = q.dossier.successes().filter(|answer| {
                answer.body.is_none() && answer.status.is_none_or(|status| status < 300 && status != 204)
            });
            let listed = q
                .dossier
                .endpoint
                .rows
                .iter()
                .filter_map(|(_, row)| Some((row.produces.clone()?, &row.route.place)));
            bare.filter_map(|answer| Some((content_type(answer.headers?)?, answer.place)))
                .chain(listed.filter(|_| q.dossier.answered().is_none()))
                .next()
        }
    }?;
    // Lines that nothing describes are the caller's to write, and events may be shown to hold text.
    let shows_text = || q.dossier.successes().any(|answer| answer.plain.is_some() && answer.text.is_none());
    (is_opaque(&media) || Framing::of(&media).is_some() && (q.side == Role::Input || shows_text()))
        .then(|| Shown.vote(q.raw(media), place, "its media type is not JSON"))
}
