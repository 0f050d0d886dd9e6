//! A table after a sentence that names one row above it, in code or in bold, gives that row its fields or its
//! values.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Option<Host>>> {
    let lead = q.outline.lead_in(q.piece)?;
    // "**Note:** …" is a remark.
    let is_label = |at: usize, text: &str| at == 0 && text.ends_with(':') && text.len() < lead.plain.len();
    let marked = lead
        .spans()
        .filter(|(at, span)| (span.code || span.strong && !is_label(*at, &span.text)) && span.link.is_none());
    let mut names: Vec<_> = marked.map(|(_, span)| span.text.trim_end_matches("[]").to_owned()).collect();
    names.dedup();
    // "The `lid` object in `pot`:" names a path, while a sentence that names several rows is about something else.
    let unmarked = lead
        .spans()
        .filter(|(_, span)| !span.code && !span.strong)
        .flat_map(|(_, span)| words(&span.text))
        .count();
    let is_caption = unmarked <= names.len() * 2;
    let section = &q.outline[q.outline[q.piece].section];
    let may_detail = !q.is_first_here()
        || !section.title.is_part && !matches!(q.tables.listing(q.piece)?, Listing::Fields(_));
    let host = q.host(names.clone()).filter(|_| may_detail && (names.len() == 1 || is_caption))?;
    Some(Stated.vote(Some(host), &lead.prose.text.place, "the sentence above it names that row"))
}
