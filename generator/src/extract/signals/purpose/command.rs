//! A curl or HTTPie command is an example. In a section with no other route, it gives the operation.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Purpose>> {
    (q.standing == Standing::Command)
        .then(|| Stated.vote(Purpose::Example, &q.route.place, "it is a command"))
}
