//! A query parameter such as `offset` or `skip` counts the items to pass over, if it says so or stands beside a
//! limit. One that counts pages, bytes or ids, or starts at 1, does not.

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
        let starts_at_one = field.constraints.minimum == Some(1) || field.default == Some(1.into());
        let is_number = matches!(field.shape, Shape::Integer | Shape::Unsigned | Shape::Number | Shape::Any);
        let is_named = q.is(Term::Offset, &field.name) && (has_size || skips)
            || matches!(&*field.name, "start" | "from") && skips;
        is_number && is_named && !counts_others && !starts_at_one
    };
    let field = q.query().find(is_offset)?;
    Some(Hinted.vote(Way::Offset(field.name.clone()), &field.place, "it takes a number of items to skip"))
}
