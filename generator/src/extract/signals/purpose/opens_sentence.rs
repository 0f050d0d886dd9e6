//! A sentence or a bullet that starts with a route declares it ("`GET /pets` lists the pets"), unless the route is
//! declared elsewhere.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Purpose>> {
    let has_other = q.neighbours().any(|(_, request)| {
        matches!(request.standing, Standing::Apart | Standing::Listed)
            && request.route.method == q.route.method
            && surplus(&q.route.target.path, &request.route.target.path).is_some()
    });
    (q.standing == Standing::Opening && !has_other && !q.is_declared_elsewhere())
        .then(|| Stated.vote(Purpose::Route, &q.route.place, "a sentence about it starts with it"))
}
