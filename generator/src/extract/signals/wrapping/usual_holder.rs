//! An answer with no example stands under the key that the examples of other lists, or of other single things,
//! have.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Wrapping>> {
    let holders = &q.cx.habits.holders;
    let usual = match q.contents {
        _ if q.envelope().is_some() || q.dossier.successes().any(|answer| answer.body.is_some()) => {
            return None;
        }
        Some(Contents::Named(named)) if named.under.is_some() || named.within.is_some() => return None,
        Some(Contents::Named(named)) if named.many => &holders.of_lists,
        Some(Contents::Named(_)) => &holders.of_items,
        Some(Contents::Described) if q.dossier.ends_in_parameter() => &holders.of_items,
        _ => return None,
    };
    let (usual, place) = usual.as_ref()?;
    let key = match usual {
        UsualKey::Fixed(key) => key.clone(),
        UsualKey::Noun if q.dossier.is_collection() => q.dossier.noun().to_owned(),
        UsualKey::Noun => singular(q.dossier.noun()),
    };
    Some(Habit.vote(q.lacking(&[key]), place, "the examples of other operations are wrapped so"))
}
