//! A request with real ids in its path, or with a host and a body and no parameter, is an example.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Purpose>> {
    let target = &q.route.target;
    let has_body = q.outline[q.piece].payload().is_some();
    let is_concrete =
        has_concrete_id(&target.path) || has_body && target.origin.is_some() && !target.path.contains('{');
    (q.standing == Standing::Apart && is_concrete)
        .then(|| Stated.vote(Purpose::Example, &q.route.place, "it can be sent as it stands"))
}
