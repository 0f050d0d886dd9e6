//! An example request gives the media type: by its `Content-Type`, by its JSON, or by how the command sends its
//! data.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Vec<Vote<Media>> {
    let shown = |call: &&Call<'_>| {
        let said = call.request.and_then(|request| content_type(&request.headers));
        let encoding = call
            .body
            .map(|body| if body.framing.is_some() { Encoding::Lines } else { Encoding::Json })
            .or(call.request.and_then(|request| Some(request.form.as_ref()?.0)))?;
        let is_lines =
            encoding == Encoding::Json && said.as_deref().map(encoding_of) == Some(Encoding::Lines);
        let encoding = if is_lines { Encoding::Lines } else { encoding };
        // A header that does not fit the body was pasted from another call.
        let media = said
            .filter(|media| encoding_of(media) == encoding)
            .unwrap_or_else(|| encoding.media_type().to_owned());
        // JSON by itself may only be the way that the pages write any body down.
        let strength = if call.request.is_some() { Shown } else { Hinted };
        (encoding != Encoding::Raw)
            .then(|| strength.vote(Media(media), &q.cx.outline[call.piece].place, "an example is sent so"))
    };
    let mut votes: Vec<_> = q.dossier.calls.iter().filter_map(shown).collect();
    votes.sort_by_key(|vote| encoding_of(&vote.answer.0));
    votes.dedup_by_key(|vote| encoding_of(&vote.answer.0));
    votes
}
