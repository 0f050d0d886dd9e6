//! A query parameter such as `offset` or `skip` counts the items to pass over, if it says so or stands beside a
//! limit. One that counts pages, bytes or ids, or starts at 1, does not.
//! Nor does one that all lists are said to take, where the answer is an object that counts nothing.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Way>> {
    let has_size = q.query().any(|field| {
        !q.is(Term::Offset, &field.name)
            && (q.is(Term::PageSize, &field.name) || matches!(&*field.name, "count" | "size"))
    });
    let is_offset = |field: &&Field| {
        let lower = field.description.to_lowercase();
        let skips = q.cx.lexicon.terms(&lower).has(Term::Skips);
        let mut words = lower.split(|c: char| !c.is_alphabetic());
        let counts_others = words.any(|word| {
            matches!(
                word,
                "pages"
                    | "byte"
                    | "bytes"
                    | "id"
                    | "identifier"
                    | "token"
                    | "cursor"
                    | "timezone"
                    | "utc"
                    | "seconds"
            )
        }) || lower.contains("page number");
        let starts_at_one = field.constraints.minimum == Some(1) && !lower.contains("skip")
            || field.default == Some(1.into());
        let is_number = matches!(field.shape, Shape::Integer | Shape::Unsigned | Shape::Number | Shape::Any);
        let is_named = q.is(Term::Offset, &field.name) && (has_size || skips)
            || matches!(&*field.name, "start" | "from") && skips;
        is_number && is_named && !counts_others && !starts_at_one
    };
    let field = q.query().find(is_offset)?;
    // A list that ignores what all are said to take would never end.
    let mut common = Scoped::on(&q.cx.habits.common, q.cx.outline[q.dossier.section].page);
    let is_own = common.all(|common| common.entry.field.place != field.place)
        || q.dossier.query().any(|(name, _)| *name == field.name);
    let counts =
        |key: &Key| [Term::Total, Term::Offset, Term::HasMore].into_iter().any(|term| q.is(term, key.name()));
    (is_own || q.items.is_empty() || q.keys.iter().any(counts)).then_some(())?;
    Some(Hinted.vote(Way::Offset(field.name.clone()), &field.place, "it takes a number of items to skip"))
}
