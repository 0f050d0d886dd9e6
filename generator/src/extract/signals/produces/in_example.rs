//! An example gives it: by its `Content-Type`, by its `data:` lines, or by a block marked `jsonl` or `ndjson`. So
//! does a table of statuses or of routes. Where one JSON value is shown too, or an input such as `stream` asks for
//! the series, that is an alternative.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Vec<Vote<Media>> {
    let successes = q.dossier.successes().filter(|answer| answer.status.is_none_or(|status| status < 300));
    let shown = successes.filter_map(|answer| Some((answer.media_type()?, answer.place)));
    let listed =
        q.dossier.endpoint.rows.iter().filter_map(|(_, row)| Some((row.produces.clone()?, &row.route.place)));
    // A table may call any JSON that.
    let listed = listed.filter(|(media, _)| media != Encoding::Json.media_type());
    let mut found: Vec<_> =
        shown.chain(listed).filter(|(media, _)| is_json(media) || Framing::of(media).is_some()).collect();
    found.sort_by_key(|(media, _)| !is_json(media));
    found.dedup_by_key(|(media, _)| Framing::of(media));
    let is_optional = found.iter().any(|(media, _)| is_json(media)) || q.has_switch();
    let vote = |(media, place): (String, &Place)| {
        let strength = if is_optional && !is_json(&media) { Usual } else { Shown };
        strength.vote(Media(media), place, "it is shown so")
    };
    found.into_iter().map(vote).collect()
}
