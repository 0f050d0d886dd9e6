//! A POST in a section on webhooks shows what the API sends, if its path is the user's (`/your-endpoint`) or its
//! section is about an event. It gives no operation.

use super::*;
use crate::extract::define::webhooks;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Purpose>> {
    webhooks::is_delivery(q.outline, q.piece, q.route, q.lexicon)
        .then(|| Shown.vote(Purpose::Illustration, &q.route.place, "the API sends it to its user"))
}
