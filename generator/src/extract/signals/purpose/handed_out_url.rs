//! A call to another host, whose path is unlike all others and holds a real id or nothing, goes to a URL that the
//! API hands out. It gives no operation.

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
    (origin.is_some() && is_opaque && q.declared.is_stray(&q.route.target)).then(|| {
        Shown.vote(
            Purpose::Illustration,
            &q.route.place,
            "no other route has its host or the start of its path",
        )
    })
}
