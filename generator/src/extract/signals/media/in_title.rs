//! A title such as "Form parameters" or "Body (multipart/form-data)", or a row sent as a form, gives the media
//! type.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Media>> {
    q.body.iter().find_map(|input| {
        let terms = input.table.map(|table| table.cue.terms).unwrap_or_default();
        let title = q.cx.outline.title_of(input.piece);
        let encoding = match () {
            () if terms.has(Term::Multipart) => Encoding::Multipart,
            () if title.lower.contains("json") && input.table.is_some() => Encoding::Json,
            () if input.entry.sent_in == Some(SentIn::Form) || terms.has(Term::InForm) => {
                if q.file().is_some() { Encoding::Multipart } else { Encoding::Form }
            }
            () => return None,
        };
        Some(q.vote(Stated, encoding, &q.cx.outline[input.piece].place, "the title of its fields says so"))
    })
}
