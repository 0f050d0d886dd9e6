//! `reading.media_type` gives every body its media type, except that of an upload.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Media>> {
    let (media, place) =
        q.cx.settings
            .of(&q.dossier.place.file, |folder| &folder.media_type)
            .filter(|_| q.file().is_none())?;
    Some(Configured.vote(Media(media.clone()), place, CONFIGURED))
}
