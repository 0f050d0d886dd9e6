//! A member such as `next` or `next_page_url` that holds a URL leads to the next page, as HAL's `_links.next` does.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Way>> {
    q.is_get().then_some(())?;
    if q.items.first().is_some_and(|key| key == "_embedded") {
        let keys = vec!["_links".to_owned(), "next".to_owned()];
        return Some(Shown.vote(Way::Link(keys), q.dossier.place, "it is a HAL collection"));
    }
    let is_link = |key: &&Key| {
        key.holds == Holds::Url
            && (q.cx.lexicon.is(Term::NextLink, key.name()) || q.is(Term::NextLink, key.name()))
    };
    if let Some(key) = q.keys.iter().find(is_link) {
        return Some(Shown.vote(Way::Link(key.path.clone()), &key.place, "its answer has that URL"));
    }
    let (keys, place) = unset(q.dossier.answered()?, q.cx.lexicon, 0)?;
    Some(Hinted.vote(Way::Link(keys), place, "its answer has a member of that name"))
}

/// The keys that lead to a link which is null, as on a last page.
fn unset<'n>(node: &'n Node, lexicon: &Lexicon<'_>, depth: usize) -> Option<(Vec<String>, &'n Place)> {
    node.members().iter().find_map(|(key, value)| {
        if lexicon.is(Term::NextLink, key) && value.json == Json::Null && key != "next_page" {
            return Some((vec![key.clone()], &value.place));
        }
        let (mut path, place) = (depth < 2).then(|| unset(value, lexicon, depth + 1))??;
        path.insert(0, key.clone());
        Some((path, place))
    })
}
