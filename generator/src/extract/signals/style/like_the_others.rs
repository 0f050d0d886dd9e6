//! An array is spelt as nearly all the others are. Where the only one that is shown has brackets, or forms name
//! nested fields in brackets, it has them too.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Style>> {
    let spellings = &q.cx.habits.spellings;
    q.is_list.then_some(())?;
    if let Some((style, place)) = spellings.usual(q.in_form) {
        return Some(Habit.vote(*style, place, "nearly all other arrays are spelt so"));
    }
    let mut seen = spellings.seen(q.in_form);
    let place = match (seen.next(), seen.next()) {
        (Some((Style::Brackets, place)), None) => place,
        (None, _) => spellings.nested.as_ref().filter(|_| q.in_form)?,
        _ => return None,
    };
    Some(Hinted.vote(Style::Brackets, place, "another name has brackets"))
}
