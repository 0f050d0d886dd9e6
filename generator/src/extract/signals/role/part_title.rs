//! A heading, a label or a fence's title such as "Parameters", "Request body", "Response" or "404" says what stands
//! under it. Once prose follows its first block, it counts for less.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Role>> {
    let titles = q.outline.titles_within(q.piece, q.stretch.section);
    let role = titles
        .into_iter()
        .find_map(|title| q.role_named(title.terms, title.status))
        .filter(|_| !q.has_own_title())?;
    let is_body = q.cue.sent_in == Some(SentIn::Body) || q.cue.terms.has(Term::Parameters);
    // The title of a table of parameters does not reach the JSON after it.
    let is_tables = q.cue.side.is_none()
        && q.outline
            .pieces_before(q.piece)
            .any(|id| q.outline[id].listed().is_some() || q.outline[id].request().is_some());
    let role = match role {
        Role::Input if !q.is_table() && is_tables && q.cue.sent_in != Some(SentIn::Body) => return None,
        // The only "body" of a read is its answer.
        Role::Input
            if !q.is_table()
                && !q.may_take_body()
                && q.cue.side.is_none()
                && q.cue.sent_in == Some(SentIn::Body)
                && !q.is_answered_later() =>
        {
            Role::Output
        }
        // JSON cannot be what a call with no body sends.
        Role::Input if !q.is_table() && !q.may_take_body() => is_body.then_some(Role::Ignore)?,
        // "HTTP request" is the title of a route, and JSON may follow that as its answer.
        Role::Input if !q.is_table() && !is_body && !q.takes_body() && q.outline[q.piece].label.is_none() => {
            return None;
        }
        role => role,
    };
    let strength = if q.outline.has_fresh_title(q.piece) { Stated } else { Hinted };
    Some(strength.vote(role, q.place(), "its title says so"))
}
