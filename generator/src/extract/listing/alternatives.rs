//! Fields that stand in for each other, so that none is required: "Send either `a` or `b`."

use super::{
    Context, TypeExpr,
    builtin::STRING,
    draft::Draft,
    phrase::{Flat, Phrase, plain_text},
};
use crate::{model::Literal, vocabulary::fields as words};

/// In a longer table, sentences are not held against every name.
const MAX_ROWS: usize = 300;

pub(super) fn apply(drafts: &mut [Draft], context: Context<'_>) {
    if drafts.len() > MAX_ROWS {
        return;
    }
    let mut freed: Vec<_> = (0..drafts.len()).filter(|&index| drafts[index].is_alternative).collect();
    for line in context.intro.iter().copied().chain(context.footnotes.iter().map(|note| note.text)) {
        freed.extend(named(Flat::new(line, context.vocabulary).phrase(), None, drafts));
    }
    for (index, draft) in drafts.iter().enumerate() {
        let field = &draft.entry.field;
        let text = plain_text(&field.description.replace(['`', '\\'], ""), &field.place);
        freed.extend(named(Flat::new(&text, context.vocabulary).phrase(), Some(index), drafts));
    }
    let names: Vec<String> = freed.iter().flat_map(|&index| drafts[index].names.clone()).collect();
    for index in freed {
        let entry = &mut drafts[index].entry;
        (entry.states_requirement, entry.field.required) = (true, false);
        // The names of the alternatives are not its values.
        if let TypeExpr::Enum(listed) = &entry.ty
            && !listed.values.is_empty()
            && listed
                .values
                .iter()
                .all(|value| matches!(&value.value, Literal::String(text) if names.contains(text)))
        {
            entry.ty = drafts[index].plain_type.clone().unwrap_or(STRING);
        }
    }
}

/// The rows that prose gives as alternatives. `own` is the row that it describes.
fn named(prose: Phrase<'_>, own: Option<usize>, drafts: &[Draft]) -> Vec<usize> {
    if !prose.has(words::ONE_OF) && !prose.has(words::EXCLUSIVE) {
        return Vec::new();
    }
    let in_sentence = |sentence: Phrase<'_>| {
        let is_exclusive = sentence.says(words::EXCLUSIVE);
        // What stands before "either" is the subject: "`sort` is either `name` or `size`."
        let listed = match sentence.prose_hits(words::ONE_OF).next() {
            _ if is_exclusive => sentence,
            Some(hit) => sentence.after(hit.end),
            None => return Vec::new(),
        };
        let tokens: Vec<_> =
            listed.text().split(|c: char| !c.is_ascii_alphanumeric() && !"_-".contains(c)).collect();
        let is_named = |index: &usize| {
            drafts[*index].names.iter().any(|name| tokens.contains(&name.trim_end_matches("[]")))
                || own == Some(*index) && (is_exclusive || tokens.first() == Some(&"this"))
        };
        let rows: Vec<_> = (0..drafts.len()).filter(is_named).collect();
        if rows.len() > 1 && own.is_none_or(|own| rows.contains(&own)) { rows } else { Vec::new() }
    };
    prose.sentences().into_iter().take(16).flat_map(in_sentence).collect()
}
