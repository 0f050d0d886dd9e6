//! An example request that calls the address gives its method.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Methods>> {
    let calls = q.requests().filter(|request| surplus(&q.target.path, &request.route.target.path).is_some());
    let call = calls
        .min_by_key(|request| request.route.target.path.len())
        .filter(|_| q.is_first() && !q.is_concrete())?;
    Some(Shown.vote(
        Methods(vec![call.route.method]),
        &call.route.place,
        "an example calls it with this method",
    ))
}
