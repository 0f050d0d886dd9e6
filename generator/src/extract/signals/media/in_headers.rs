//! A `Content-Type` among the headers of the request gives the media type.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Media>> {
    let rows =
        q.dossier.tables.iter().filter(|table| table.role == Role::Input).flat_map(|table| table.entries);
    let listed = rows.filter(|row| row.field.name.eq_ignore_ascii_case("content-type")).map(|row| {
        (
            format!(
                "{} {}",
                row.field.default.as_ref().map(ToString::to_string).unwrap_or_default(),
                row.field.description
            ),
            &row.field.place,
        )
    });
    let apart = q.dossier.own().flat_map(|account| account.headers.iter().copied());
    let shown = q
        .dossier
        .requests()
        .filter(|request| request.body.is_none() && request.form.is_none())
        .flat_map(|request| &request.headers)
        .chain(apart);
    let shown = shown
        .filter(|(name, _)| name.eq_ignore_ascii_case("content-type"))
        .map(|(_, value)| (value.clone(), q.dossier.place));
    listed.chain(shown).find_map(|(value, place)| {
        let media =
            media_types(&value.to_lowercase()).find(|media| encoding_of(media) != Encoding::Raw)?.to_owned();
        Some(Stated.vote(Media(media), place, "its headers say so"))
    })
}
