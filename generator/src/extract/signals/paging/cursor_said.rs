//! A row or a sentence ties a member or a header of the answer to an input: "the `next_from` of the page before",
//! "Pass it as `cursor`". Said once under "Pagination", it holds for each list that has the member.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Way>> {
    let (takers, givers): (Vec<_>, Vec<_>) = (q.takers().collect(), q.givers().collect());
    let lacks_input = q.is_get() && takers.iter().all(|field| !q.is(Term::CursorName, &field.name));
    q.remarks().iter().find_map(|(strength, remark)| {
        let is_of_paging = remark.is_of_paging() || *strength == Habit;
        let mut inputs: Vec<_> =
            takers.iter().map(|field| field.name.as_str()).filter(|name| remark.names(name)).collect();
        let is_unlisted = *strength == Habit && lacks_input;
        if is_unlisted && inputs.is_empty() {
            let is_input = |name: &&String| {
                q.is(Term::CursorName, name) && givers.iter().copied().all(|key| key.name() != *name)
            };
            inputs.extend(remark.names.iter().filter(is_input).map(String::as_str));
        }
        let keys = givers.iter().copied().filter(|key| remark.names(key.name()));
        let pairs = keys.flat_map(|key| inputs.iter().map(move |input| (*input, key)));
        let is_own = |key: &Key| q.keys.iter().any(|own| own.path == key.path);
        let pairs = pairs.filter(|(_, key)| {
            !is_unlisted || is_own(key) || takers.iter().any(|field| remark.names(&field.name))
        });
        let ranked = pairs.filter_map(|(input, key)| Some((rank(q, input, key, is_of_paging)?, input, key)));
        let mut ranked: Vec<_> = ranked.collect();
        ranked.sort_by_key(|(rank, ..)| *rank);
        let (best, input, key) = *ranked.first()?;
        let is_clear = best < Rank::Unnamed || ranked.len() == 1;
        is_clear.then(|| strength.vote(cursor(input, key), &remark.place, "the pages tie the two together"))
    })
}

/// How well the names of an input and a member bear out that the one takes the other, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Paired,
    Named,
    Same,
    Unnamed,
}

fn rank(q: &Question<'_>, input: &str, key: &Key, is_of_paging: bool) -> Option<Rank> {
    let takes = q.is(Term::CursorName, input);
    if key.name() == input {
        // It may only repeat what was asked.
        let has_other =
            q.givers().any(|other| other.name() != input && (q.is_cursor(other) || is_next_of(other, input)));
        let is_token = takes || q.is(Term::Offset, input) && key.holds == Holds::Text;
        return (is_of_paging && is_token && !has_other).then_some(Rank::Same);
    }
    let is_count =
        key.words().split('_').any(|word| q.is(Term::AboutAnswer, word) || q.is(Term::PageSize, word));
    let is_echo = q.inputs.iter().any(|field| field.name == key.name());
    match () {
        () if is_next_of(key, input) => Some(Rank::Paired),
        () if takes && q.is_cursor(key) => Some(Rank::Named),
        () => (is_of_paging && !is_echo && (q.is_cursor(key) || !is_count)).then_some(Rank::Unnamed),
    }
}
