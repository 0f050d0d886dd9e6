//! A route in a sentence or a comment is only mentioned. If no operation has it, that is a warning.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Purpose>> {
    q.is_in_sentence().then(|| Hinted.vote(Purpose::Mention, &q.route.place, "it stands in a sentence"))
}
