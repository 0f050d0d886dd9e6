//! With nothing else to go by, an address with parameters or an example is a GET, or what the verb of its heading
//! suggests. It gets an `unsure` warning.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Methods>> {
    let is_operation =
        q.heads_section() && q.describes_data() && (q.is_announced || q.target.origin.is_none());
    let method = q.method_of_verb().unwrap_or(Method::Get);
    is_operation.then(|| Usual.vote(Methods(vec![method]), q.place(), "nothing names its method"))
}
