//! "Array parameters are comma-separated" or "Send arrays as `name[]=a`", said once, holds for each array.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Style>> {
    let mut said = Scoped::on(&q.cx.habits.spellings.said, q.cx.outline[q.dossier.section].page);
    let (style, place) = said.next().filter(|_| q.is_list)?;
    Some(Habit.vote(*style, place, "the pages say so of all arrays"))
}
