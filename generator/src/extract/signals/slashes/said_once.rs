//! "A repository name may contain slashes", said once, holds for each `name` whose row or path calls it a
//! repository's.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Slashes>> {
    let said = Scoped::on(&q.cx.habits.spellings.slashes, q.cx.outline[q.dossier.section].page);
    let mut said = said.peekable();
    said.peek()?;
    let (name, lower) = (key(&q.field.name), lowercase(&q.field.description));
    let before = q.dossier.endpoint.path.split(&format!("/{{{}}}", q.field.name)).next()?;
    let owners: Vec<_> =
        words(&lower).map(|word| key(&lower[word])).chain(segments(before).next_back().map(key)).collect();
    let (_, is_kept, place) = said.find(|(sentence, ..)| {
        let words: Vec<_> = words(sentence).map(|word| &sentence[word]).collect();
        words.windows(2).any(|pair| {
            let is_owner = pair[0].len() > 3 && (owners.is_empty() || owners.contains(&key(pair[0])));
            key(&pair.join("_")) == name || key(pair[1]) == name && is_owner
        })
    })?;
    Some(Habit.vote(kept(*is_kept), place, "the pages say so of all such values"))
}
