//! The sentence that leads in to a block says what it is, however long its paragraph: "The response has these
//! fields:", "with a body of:", "A cracked one fails with 409:".

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Role>> {
    let lead = q.outline.lead_in(q.piece).filter(|lead| lead.announces() || !q.is_table())?;
    // A label is the other rule's.
    (q.outline[q.piece]
        .label
        .as_ref()
        .is_none_or(|label| lead.lower.trim_end_matches([':', '：', ' ']) != label.lower)
        && !q.has_own_title())
    .then_some(())?;
    let first = |terms: &[Term]| {
        terms
            .iter()
            .filter(|term| lead.terms.has(**term))
            .filter_map(|term| q.lexicon.after(lead.lower, *term))
            .min()
    };
    let status = statuses_in(lead.lower, q.lexicon).pop();
    let is_returned = lead.lower.trim_end_matches([':', '.', ' ']).ends_with("returned");
    let (asks, answers) =
        (first(&[Term::Parameters, Term::InQuery]), first(&[Term::Response, Term::Returns]));
    // "The query result" is an answer.
    let is_compound = |asks: &usize| {
        q.lexicon.starts_with(&lead.lower[*asks..], Term::Response) && lead.lower[*asks..].starts_with(' ')
    };
    let asks = asks.filter(|asks| lead.terms.has(Term::Parameters) || !is_compound(asks));
    // "Returns the pets that match the following:" leads in to filters.
    let names_answer = !q.is_table()
        || status.is_some()
        || lead.terms.any(&[
            Term::Members,
            Term::TypeWord,
            Term::InBody,
            Term::InHeader,
            Term::Layout,
            Term::Parameters,
        ])
        || !lead.terms.has(Term::Returns)
        || is_returned;
    let role = match (asks, answers) {
        _ if status.is_some_and(|status| status >= 400) && asks.is_none() => Role::Failure,
        (Some(asks), Some(answers))
            if !is_returned && (asks < answers || asks > answers + " parameters".len()) =>
        {
            Role::Input
        }
        (_, Some(_)) if lead.terms.has(Term::Error) && status.is_none() && !lead.terms.has(Term::Success) => {
            Role::Failure
        }
        (_, Some(_)) if names_answer => Role::Output,
        (None, None) if status.is_some() => Role::Output,
        (Some(_), None) => Role::Input,
        (None, None) if lead.terms.any(&[Term::Request, Term::Sends]) && lead.announces() => Role::Input,
        // The only payload of a GET is its response.
        (None, None)
            if lead.terms.has(Term::InBody)
                && lead.announces()
                && (!lead.lower.contains("json") || lead.lower.contains("body")) =>
        {
            if q.may_take_body() {
                Role::Input
            } else {
                Role::Output
            }
        }
        _ => return None,
    };
    let is_possible = role != Role::Input || q.is_table() || q.may_take_body();
    let strength = if lead.announces() { Stated } else { Hinted };
    is_possible.then(|| strength.vote(role, &lead.prose.text.place, "the sentence above it says so"))
}
