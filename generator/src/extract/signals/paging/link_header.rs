//! A `Link` header with `rel="next"` leads to the next page: as its example shows, as its sentences or rows say, or
//! as the pages say once for all lists.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Way>> {
    q.is_get().then_some(())?;
    if let Some(answer) = q.dossier.successes().find(|answer| answer.headers.is_some_and(has_next_link)) {
        return Some(Shown.vote(Way::LinkHeader, answer.place, "its example has that header"));
    }
    let mut remarks = q.remarks().into_iter();
    if let Some((_, remark)) =
        remarks.find(|(strength, remark)| *strength == Stated && remark.is_of_link_header())
    {
        return Some(Stated.vote(Way::LinkHeader, &remark.place, "the pages say so of it"));
    }
    // A list with a cursor of its own is an exception, and would end after one page.
    let has_own_way = q.keys.iter().any(|key| q.is_cursor(key) || q.is(Term::HasMore, key.name()));
    let mut said = Scoped::on(&q.cx.habits.paging.link_header, q.cx.outline[q.dossier.section].page);
    let place = said.next().filter(|_| !has_own_way)?;
    Some(Habit.vote(Way::LinkHeader, place, "the pages say so of all lists"))
}
