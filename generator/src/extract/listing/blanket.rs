//! What holds for a whole table or list: its heading, the remarks above it, and its habits of marking.

use super::{
    Context, Entry, Legend, SentIn, Sign, Star, alternatives,
    draft::Draft,
    marks,
    phrase::{Flat, Phrase, plain_text},
    remarks,
};
use crate::{
    document::Text,
    model::{Location, Place},
    vocabulary::fields as words,
};

/// Runs a test on the heading.
pub(super) fn heading<T>(context: Context<'_>, read: impl FnOnce(Phrase<'_>) -> T) -> T {
    read(Flat::new(&plain_text(context.heading, &Place::default()), context.vocabulary).phrase())
}

/// Runs a test on the last sentence before the table or list, or on the heading where there is none.
pub(super) fn lead_in<T>(context: Context<'_>, read: impl FnOnce(Phrase<'_>) -> T) -> T {
    let Some(line) = context.intro.last() else { return heading(context, read) };
    let flat = Flat::new(line, context.vocabulary);
    read(flat.phrase().sentences().pop().unwrap_or(flat.phrase()))
}

/// Whether a heading is over something else than data: "Changelog", "Required scopes".
pub(super) fn is_aside(heading: Phrase<'_>) -> bool {
    let heading = heading.bare();
    let granted = heading.strip_word(words::ALLOWED).or_else(|| heading.strip_word(words::REQUIRED));
    heading.is(words::DECOY_HEADING) || granted.is_some_and(|rest| rest.is_any(&[words::ROLE, words::SCOPE]))
}

/// Whether the heading or the lead-in says that these are query parameters or headers, whose names do not nest.
pub(super) fn is_flat(context: Context<'_>) -> bool {
    let says_flat = |label: Phrase<'_>| {
        let is_query = label.says(words::IN_QUERY)
            && (label.says(words::FIELD_COLUMN) || label.bare().is(words::IN_QUERY));
        (is_query && !label.says(words::IN_BODY))
            || marks::location(label) == Some(SentIn::Parameter(Location::Header))
    };
    lead_in(context, says_flat)
        || (heading(context, says_flat) && !lead_in(context, |label| label.says(words::IN_BODY)))
}

/// The marks of a label such as "Optional parameters", for all that stands under it.
pub(super) fn label_marks(label: Phrase<'_>) -> Option<Entry> {
    let label = label.bare();
    let mut marked = Entry::default();
    let is_label = label.word_count() <= 4
        && (label.says(words::FIELD_COLUMN) || marks::read_plain(label, &mut Entry::default()));
    let hits: Vec<_> = marks::PLAIN.iter().filter_map(|mark| label.prose_hits(mark).next()).collect();
    // "Required and optional fields" marks none of them.
    let is_one = hits.iter().all(|hit| hit.end == hits[0].end);
    let is_sentence = label.says(words::VERB) && !label.says(words::REQUIRED)
        || label.says(words::NEGATION) && !label.says(words::OPTIONAL);
    (is_label && is_one && !is_sentence && marks::read_plain(label.slice(hits.first()?.clone()), &mut marked))
        .then_some(marked)
}

pub(super) fn inherit(entry: &mut Entry, marked: &Entry) {
    if marked.states_requirement {
        entry.state_required(marked.field.required);
    }
    entry.sent_in = entry.sent_in.or(marked.sent_in);
    entry.field.nullable |= marked.field.nullable;
    entry.field.read_only |= marked.field.read_only;
    entry.field.write_only |= marked.field.write_only;
    entry.field.deprecated |= marked.field.deprecated;
}

/// "All parameters are optional, except for `name`."
fn read_remark(sentence: Phrase<'_>, drafts: &mut [Draft]) {
    let Some(every) = sentence.prose_hits(words::EVERY).next() else { return };
    let subject = sentence.after(every.end);
    let is_about_fields = subject
        .prose_hits(words::FIELD_COLUMN)
        .next()
        .is_some_and(|hit| subject.before(hit.start).word_count() <= 3);
    let verb = subject.prose_hits(words::VERB).next().map_or(0, |hit| hit.start);
    if !is_about_fields
        || (verb == 0 && subject.text().is_ascii() && subject.word_count() > 6)
        || sentence.before(every.start).says(words::NEGATION)
        || sentence.lower().contains("one of")
    {
        return;
    }
    let predicate = subject.after(verb);
    let mut marked = Entry::default();
    for mark in marks::PLAIN {
        if let Some(hit) = predicate.prose_hits(mark).next() {
            let is_conditional = predicate.after(hit.end).starts_with(words::CONDITION)
                && !predicate.after(hit.end).starts_with(words::EXCEPT)
                && !predicate.lower().contains("unless");
            let is_binding = mark.id == words::REQUIRED.id
                || mark.id == words::NULLABLE.id && predicate.slice(hit.clone()).word_count() == 2;
            if !(is_binding && (is_conditional || mark.id == words::NULLABLE.id)) {
                marks::read_plain(predicate.slice(hit), &mut marked);
            }
        }
    }
    let exceptions = sentence.prose_hits(words::EXCEPT).next().map(|hit| sentence.after(hit.end));
    let exceptions: Vec<&str> = exceptions
        .iter()
        .flat_map(|rest| rest.text().split(|c: char| !c.is_alphanumeric() && c != '_'))
        .collect();
    for draft in drafts {
        if !draft.names.iter().any(|name| exceptions.contains(&name.as_str())) {
            inherit(&mut draft.entry, &marked);
        } else if marked.states_requirement && !marked.field.nullable {
            draft.entry.state_required(!marked.field.required);
        }
    }
}

/// "`a` and `b` are required", above or below the rows.
fn read_named_remarks(drafts: &mut [Draft], context: Context<'_>) {
    for line in context.intro.iter().copied().chain(context.footnotes.iter().map(|note| note.text)) {
        let flat = Flat::new(line, context.vocabulary);
        if !flat.phrase().has(words::REQUIRED) {
            continue;
        }
        let is_field = |name: &str| drafts.iter().any(|draft| draft.names == [name]);
        // A condition may stand anywhere in the sentence.
        let sentences = flat.phrase().sentences().into_iter().filter(|sentence| {
            sentence
                .prose_hits(words::CONDITION)
                .all(|hit| hit.start == 0 && sentence.lower().starts_with("only"))
        });
        let remarks: Vec<_> = sentences.flat_map(|sentence| remarks::read(sentence, &is_field)).collect();
        for remark in remarks.iter().filter(|remark| remark.states_requirement) {
            let named = drafts.iter_mut().find(|draft| draft.names == [remark.field.name.as_str()]);
            named.into_iter().for_each(|draft| draft.entry.state_required(remark.field.required));
        }
    }
}

/// Applies what a note beside the rows, or else the legend, says of bold names and of daggers.
fn read_signs(drafts: &mut [Draft], context: Context<'_>) {
    for sign in Sign::ALL {
        let mut notes = context.intro.iter().copied().chain(context.footnotes.iter().map(|note| note.text));
        if !drafts.iter().any(|draft| draft.signs.contains(&sign)) {
            continue;
        }
        let required =
            match notes.rfind(|note| Flat::new(note, context.vocabulary).phrase().has(sign.words())) {
                Some(note) => Legend::in_text(note, context.vocabulary).meaning_of(sign),
                None => context.legend.meaning_of(sign),
            };
        let Some(required) = required else { continue };
        for draft in drafts.iter_mut().filter(|draft| draft.signs.contains(&sign)) {
            draft.entry.state_required(required);
        }
    }
}

/// "* Required", but not "* One of these is required".
fn is_star_legend(note: Phrase<'_>) -> bool {
    note.says(words::REQUIRED)
        && note.word_count() <= 10
        && !note.says(words::OPTIONAL)
        && !note.says(words::VALUES)
        && !note.says(words::OR)
        && note.prose_hits(words::CONDITION).all(|hit| note.slice(hit).lower() == "with")
}

/// What the stars of a table or a list mean: by its own notes, else by the legend, else by how they are used.
fn star_meaning(drafts: &[Draft], own: &Legend, context: Context<'_>) -> Star {
    let has = |test: fn(&Draft) -> bool| drafts.iter().any(test);
    let is_legend = |line: &&Text| is_star_legend(Flat::new(line, context.vocabulary).phrase());
    let is_optional = |note: &Text| Flat::new(note, context.vocabulary).phrase().bare().is(words::OPTIONAL);
    if let Some(stated) = &own.star {
        stated.meaning
    } else if context.starred_notes().any(|note| is_legend(&note))
        || context.intro.iter().filter(|line| line.plain().contains('*')).any(is_legend)
    {
        Star::Required
    } else if context.starred_notes().any(is_optional) {
        Star::Optional
    } else if context.starred_notes().next().is_some() || !has(|draft| draft.stars == 1) {
        Star::Nothing
    } else if let Some(stated) = &context.legend.star {
        stated.meaning
    } else if has(|draft| draft.stars > 1 || draft.question_mark || draft.entry.field.required) {
        // Where stars come in ones and twos, or beside other marks, they lead to footnotes.
        Star::Nothing
    } else {
        Star::Required
    }
}

/// Settles which fields are required, where their own rows do not say. `title` is that of their column.
pub(super) fn apply(drafts: &mut [Draft], title: Option<Phrase<'_>>, context: Context<'_>) {
    let mut own = Legend::default();
    for line in context.intro.iter().copied().chain(context.starred_notes()) {
        let stated = Legend::in_text(line, context.vocabulary);
        own = Legend {
            star: stated.star.or(own.star),
            unmarked_required: stated.unmarked_required.or(own.unmarked_required),
            ..own
        };
    }
    let star = star_meaning(drafts, &own, context);
    read_signs(drafts, context);
    read_named_remarks(drafts, context);
    let count = |test: fn(&Draft) -> bool| drafts.iter().filter(|draft| test(draft)).count();
    let marks_required = count(|draft| draft.entry.field.required) > 0;
    // Only a notation shows what its absence means. One mark, or a word in a description, is none.
    let marks_optional = count(|draft| draft.question_mark || draft.has_optional_cell) > 0
        || (!marks_required && count(|draft| draft.is_marked_optional) > 1 && count(Draft::is_typed) > 0);
    // Names with no types may be values, which no legend is about.
    let is_covered = title.is_some_and(|title| title.says(words::PARAMETERS))
        || heading(context, |heading| heading.says(words::PARAMETERS))
        || (!context.legend.only_parameters && count(Draft::is_typed) > 0);
    let unmarked =
        own.unmarked_required.as_ref().or(context.legend.unmarked_required.as_ref().filter(|_| is_covered));

    for line in context.intro {
        let flat = Flat::new(line, context.vocabulary);
        if flat.phrase().has(words::EVERY) && own == *Legend::NONE {
            flat.phrase().sentences().into_iter().for_each(|sentence| read_remark(sentence, drafts));
        }
    }
    if let Some(marked) = lead_in(context, label_marks).or_else(|| heading(context, label_marks)) {
        drafts.iter_mut().for_each(|draft| inherit(&mut draft.entry, &marked));
    }
    for draft in drafts.iter_mut() {
        let required = match (star, unmarked) {
            (Star::Required, _) => draft.stars == 1,
            _ if draft.seems_optional || marks_required => false,
            // A footnote usually gives a condition.
            (_, Some(stated)) => stated.meaning && draft.stars == 0,
            _ if marks_optional || star == Star::Optional => draft.stars == 0,
            _ => continue,
        };
        draft.entry.state_required(required);
    }
    alternatives::apply(drafts, context);
}

/// The same for a field that stands by itself.
pub(super) fn apply_to_one(draft: &mut Draft, legend: &Legend) {
    if let Some(required) = draft.signs.iter().find_map(|&sign| legend.meaning_of(sign)) {
        draft.entry.state_required(required);
    } else if draft.stars == 1 {
        draft.entry.state_required(legend.star.as_ref().is_none_or(|star| star.meaning == Star::Required));
    } else if draft.seems_optional {
        draft.entry.state_required(false);
    } else if let Some(stated) = legend.unmarked_required.as_ref().filter(|_| !legend.only_parameters) {
        draft.entry.state_required(stated.meaning);
    }
}
