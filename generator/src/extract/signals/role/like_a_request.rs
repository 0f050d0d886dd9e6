//! Under a POST, PUT or PATCH, the first untitled JSON is the request if more JSON follows, or if it only holds one
//! object that is named after the path.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Role>> {
    let node = q.outline[q.piece].payload()?.node.as_ref().filter(|node| node.get("id").is_none())?;
    let is_first = q.takes_body()
        && q.cue.side.is_none()
        && !q.has_whole_request()
        && q.earlier.iter().all(|(id, _)| q.outline[*id].listed().is_some());
    let is_answered = q.stretch.pieces.iter().any(|id| {
        *id > q.piece
            && matches!(q.outline[*id].content, Content::Json(_) | Content::Response(_))
            && q.outline.cue(*id, q.stretch.section).side.is_none_or(|side| side == Side::Response)
    });
    let mut nouns =
        q.stretch.routes.iter().filter_map(|written| words_of(&written.route.target.path).next_back());
    let is_wrapper = matches!(node.members(), [(only, held)] if held.get("id").is_none() && nouns.any(|noun| key(noun) == key(only)));
    (is_first && (is_answered || is_wrapper) && !q.has_earlier(Role::Output))
        .then(|| Hinted.vote(Role::Input, q.place(), "it comes first, and has no id"))
}
