//! An input that is described as "the id of the last item" of the page before, or is named `starting_after`, takes
//! that. A bare `after` or `since_id` does not, since the order of the items is not known.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Way>> {
    let members = q.keys.iter().find_map(|key| match &key.holds {
        Holds::List(members) if key.path == q.items => Some(members),
        _ => None,
    })?;
    let id = || members.iter().find(|member| member.eq_ignore_ascii_case("id"));
    let way = |input: &str, member: &String| {
        Way::Cursor(Cursor {
            parameter: input.to_owned(),
            source: CursorSource::LastItem(vec![member.clone()]),
        })
    };
    let said = q.remarks().into_iter().find_map(|(strength, remark)| {
        let is_of_page = remark.is_of_paging() || strength == Habit || remark.lower.contains("page");
        (remark.terms.has(Term::LastItem) && is_of_page && !remark.lower.contains("of the last page"))
            .then_some(())?;
        let mut inputs =
            q.takers().filter(|field| remark.names(&field.name) && !members.contains(&field.name));
        let input = inputs.next().filter(|_| inputs.next().is_none())?;
        let says_id =
            remark.lower.split(|c: char| !c.is_alphabetic()).any(|word| word == "id" || word == "identifier");
        let member = members.iter().find(|member| remark.names(member)).or(id().filter(|_| says_id))?;
        Some(strength.vote(way(&input.name, member), &remark.place, "the pages say so"))
    });
    said.or_else(|| {
        let input = q.takers().find(|field| q.is(Term::AfterItem, &field.name))?;
        Some(Hinted.vote(way(&input.name, id()?), &input.place, "it is named so"))
    })
}
