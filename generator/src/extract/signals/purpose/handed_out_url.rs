//! A call to another host, whose path is unlike all others, goes to a URL that the API hands out if the path holds a
//! real id or nothing, or if an example answers with that URL. It gives no operation.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Purpose>> {
    let Target { origin, path, .. } = &q.route.target;
    let is_opaque = !path.contains('{')
        && (segments(path).count() <= 1
            && q.standing == Standing::Apart
            && q.outline[q.piece]
                .request()
                .is_some_and(|request| request.route.method != Method::Post || path == "/")
            || has_concrete_id(path));
    let is_answered = || {
        let url = format!("{}{path}", origin.as_deref().unwrap_or_default());
        let mut answers = q.own_pieces().filter_map(|id| q.outline[id].payload()?.node.as_ref());
        answers.any(|node| node.members().iter().any(|(_, value)| value.as_str() == Some(&url)))
    };
    (origin.is_some() && (is_opaque || is_answered()) && q.declared.is_stray(&q.route.target)).then(|| {
        Shown.vote(
            Purpose::Illustration,
            &q.route.place,
            "no other route has its host or the start of its path",
        )
    })
}
