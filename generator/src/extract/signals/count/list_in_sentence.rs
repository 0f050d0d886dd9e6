//! "An array of objects with these fields:" makes a table that of each item in a list.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Count>> {
    let title = q.cx.outline.title_of(q.table.piece);
    let lead = q.cx.outline.lead(q.table.piece).into_iter().flat_map(|lead| lead.sentences());
    let of_answer = q.dossier.sentences().filter(|(_, sentence)| {
        // The list that an operation returns may be a row of this table.
        let names_row = |entry: &Entry| {
            matches!(entry.ty, TypeExpr::Array(_))
                && sentence.lower.contains(&entry.field.name.to_lowercase())
        };
        q.table.role == Role::Output
            && sentence.terms.has(Term::Returns)
            && !q.table.entries.iter().any(names_row)
    });
    let is_list = |lower: &str| {
        let list =
            q.cx.lexicon
                .scan(lower)
                .find(|(word, terms)| terms.has(Term::Many) && &lower[word.clone()] != "all");
        // "An object with a list of pets" is no list.
        list.is_some_and(|(word, _)| {
            !q.cx.lexicon.terms(&lower[..word.start]).any(&[Term::Containing, Term::Following])
        })
    };
    let is_of_body = |sentence: &Sentence<'_>| {
        sentence.terms.any(&[Term::InBody, Term::Response, Term::Returns, Term::TypeWord])
            && !sentence.terms.has(Term::Parameters)
    };
    let sentence = lead
        .filter(|sentence| sentence.announces() || q.table.role == Role::Output)
        .filter(is_of_body)
        .chain(of_answer.map(|(_, sentence)| sentence))
        .find(|sentence| is_list(sentence.lower));
    let titled = (title.terms.has(Term::Response) && title.lower.contains("array")).then_some(q.table.place);
    Some(Stated.vote(
        Count::Many,
        sentence.map(|sentence| &sentence.prose.text.place).or(titled)?,
        "it is called a list",
    ))
}
