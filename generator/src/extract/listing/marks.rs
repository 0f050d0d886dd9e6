//! Required, optional, nullable and the other marks, by themselves and in sentences.

use super::{
    Entry, SentIn, limits,
    phrase::{COLONS, COMMAS, DASHES, Phrase, is_closer, is_ideographic, is_opener},
};
use crate::{
    model::Location,
    vocabulary::{Words, fields as words},
};

/// The marks that are one word. "Not required" comes before "required".
pub(super) const PLAIN: &[&Words] = &[
    words::CONDITIONAL,
    words::OPTIONAL,
    words::REQUIRED,
    words::NULLABLE,
    words::READ_ONLY,
    words::WRITE_ONLY,
    words::DEPRECATED,
];

fn apply(mark: &Words, entry: &mut Entry) {
    match mark.id {
        id if id == words::REQUIRED.id => entry.state_required(true),
        id if id == words::NULLABLE.id => entry.field.nullable = true,
        id if id == words::READ_ONLY.id => entry.field.read_only = true,
        id if id == words::WRITE_ONLY.id => entry.field.write_only = true,
        id if id == words::DEPRECATED.id => entry.field.deprecated = true,
        _ => entry.state_required(false),
    }
}

/// Reads a phrase that is only plain marks: `Required`, `optional, read-only`. It adds nothing to a description.
pub(super) fn read_plain(phrase: Phrase<'_>, entry: &mut Entry) -> bool {
    let mut found = Vec::new();
    let mut rest = phrase.bare();
    while !rest.is_empty() {
        let Some((mark, after)) = PLAIN.iter().find_map(|mark| Some((mark, rest.strip_word(mark)?))) else {
            return false;
        };
        found.push(mark);
        rest = after.skip(&[words::AND], |c| !c.is_alphanumeric());
    }
    found.iter().for_each(|mark| apply(mark, entry));
    !found.is_empty()
}

/// Reads a clause that is one mark of any kind: `required if…`, `default: 5`, `max 100`, `in query`, `since v2`.
pub(super) fn read(clause: Phrase<'_>, entry: &mut Entry) -> bool {
    let word = clause.bare();
    if read_plain(clause, entry) || word.is(words::IDLE_MARK) || is_version(word) {
        return true;
    }
    if let Some(rest) = word.strip_word(words::REQUIRED).or_else(|| word.strip_word(words::OPTIONAL)) {
        let answer = rest.bare();
        if is_version(answer) {
            entry.state_required(word.starts_with(words::REQUIRED));
            return true;
        }
        if answer.is(words::YES) || answer.is(words::NO) {
            entry.state_required(answer.is(words::YES) == word.starts_with(words::REQUIRED));
            return true;
        }
        if answer.starts_with(words::CONDITION) {
            entry.state_required(false);
            return true;
        }
    }
    if word.strip_word(words::DEPRECATED).is_some_and(|rest| !super::types::is_plain_type(rest)) {
        entry.field.deprecated = true;
        return true;
    }
    if word.starts_with(words::DEFAULT) || clause.text().starts_with('=') {
        let default =
            clause.strip_prefix("=").map_or_else(|| limits::default_in(clause), limits::default_value);
        entry.field.default = entry.field.default.take().or(default);
        return true;
    }
    if !word.is_any(&[words::URL, words::ANY])
        && let Some(sent_in) = location(word)
    {
        entry.sent_in = Some(sent_in);
        return true;
    }
    limits::read_mark(clause, &mut entry.field.constraints)
}

/// Reads a phrase that is only marks in brackets: `[optional] [default to 3]`.
pub(super) fn read_bracketed(phrase: Phrase<'_>, entry: &mut Entry) -> bool {
    let mut found = Vec::new();
    let mut rest = phrase;
    while let Some((inside, after)) = rest.leading_bracket() {
        found.push(inside);
        rest = after;
    }
    rest.is_empty()
        && found.iter().all(|&mark| read(mark, &mut Entry::default()))
        && found.iter().all(|&mark| read(mark, entry))
}

fn is_version(phrase: Phrase<'_>) -> bool {
    let number =
        phrase.lower().strip_prefix('v').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
    (number && phrase.lower().contains('.'))
        || (phrase.starts_with(words::VERSION_NOTE) && phrase.text().contains(|c: char| c.is_ascii_digit()))
}

const LOCATIONS: [(&Words, SentIn); 7] = [
    (words::IN_QUERY, SentIn::Parameter(Location::Query)),
    (words::IN_HEADER, SentIn::Parameter(Location::Header)),
    (words::IN_FORM, SentIn::Form),
    (words::MULTIPART, SentIn::Form),
    (words::IN_BODY, SentIn::Body),
    (words::IN_PATH, SentIn::Parameter(Location::Path)),
    (words::URL, SentIn::Parameter(Location::Path)),
];

/// The place that a phrase names and no more: `query`, `in path`, `Header parameters`.
pub(super) fn location(phrase: Phrase<'_>) -> Option<SentIn> {
    let phrase = phrase.bare();
    let phrase = phrase.strip_word(words::LOCATION_COLUMN).map_or(phrase, Phrase::bare);
    let phrase = phrase.strip_prefix("request ").unwrap_or(phrase);
    LOCATIONS.iter().find_map(|&(names, sent_in)| {
        let rest = phrase.strip_word(names)?;
        // "JSON body" and "URL path" say it twice.
        let rest =
            rest.strip_word(if names.id == words::URL.id { words::IN_PATH } else { names }).unwrap_or(rest);
        // "URL parameters" are in the path on some sites and in the query on others.
        let is_vague = !rest.is_empty() && phrase.starts_with(words::URL) && !phrase.lower().contains("path");
        ((rest.is_empty() || rest.is_any(&[words::FIELD_COLUMN, words::NAME_COLUMN])) && !is_vague)
            .then_some(sent_in)
    })
}

/// The place that a sentence gives its own field: "This is sent as a query parameter", "Passed in the URL".
fn sent_in(sentence: Phrase<'_>) -> Option<SentIn> {
    let rest = sentence.skip(&[words::SELF], |_| false);
    let rest = rest.skip(&[words::MAYBE_VALUES], |_| false);
    let place = rest.strip_word(words::SENT).map(|rest| rest.skip(&[words::PLACE_FILLER], |_| false));
    let is_told = place.is_some();
    let place =
        place.or_else(|| rest.strip_prefix("in ").map(|rest| rest.skip(&[words::PLACE_FILLER], |_| false)));
    let Some(place) = place else {
        return location(rest).filter(|_| rest.strip_last_word(words::PARAMETERS).is_some());
    };
    let place =
        place.strip_word(words::URL).filter(|rest| rest.starts_with(words::IN_QUERY)).unwrap_or(place);
    let &(names, sent_in) = LOCATIONS.iter().find(|(names, _)| place.starts_with(names))?;
    let rest = place.strip_word(names)?;
    let is_end = !rest.text().starts_with(char::is_alphanumeric)
        || rest.strip_prefix("as ").is_some_and(|format| format.says(words::IN_BODY));
    // "In the URL" may be the path or the query, and "as JSON" is no place.
    let is_vague =
        place.starts_with(words::URL) && !rest.starts_with(words::IN_PATH) || place.starts_with(words::ANY);
    (!is_vague && (is_end || is_told && !rest.starts_with(words::OF))).then_some(sent_in)
}

/// The place that the words right after a name give it: "`size` in query", "`X-Key` header with the key".
pub(super) fn place_after(name: &str, rest: Phrase<'_>) -> Option<SentIn> {
    let sentence = *rest.sentences().first()?;
    let noun = sentence.skip(&[words::SELF], |_| false);
    let called = || Some(noun.before(noun.prose_hits(words::PARAMETERS).next()?.end));
    // "`title` header text" is no header, so the name must be spelt like one.
    let is_header = super::line::is_header_name(name)
        && sentence.skip(&[words::COPULA, words::PLACE_FILLER], |_| false).starts_with(words::IN_HEADER);
    if is_header {
        return Some(SentIn::Parameter(Location::Header));
    }
    // "Query parameters to forward" are what the field holds.
    sent_in(sentence).or_else(|| location(called().filter(|called| !called.lower().ends_with('s'))?))
}

/// The place that closes a sentence, after an aside or a list of values: "`a` or `b`, passed in the query".
fn closing_place(sentence: Phrase<'_>) -> Option<SentIn> {
    let verb = sentence.prose_hits(words::SENT).last()?;
    let before = sentence.before(verb.start);
    // In "the id given in the path", it is the place of something else.
    let is_own = before.text().ends_with(COMMAS)
        || [words::ONE_OF, words::VALUES].iter().any(|list| before.starts_with(list))
            && before.is_code_at(before.len().saturating_sub(1));
    sent_in(sentence.after(verb.start)).filter(|_| is_own)
}

/// The place that a label over fields names: "Query parameters", "Request body as JSON".
pub(super) fn labelled_place(label: Phrase<'_>) -> Option<SentIn> {
    let label = label.trailing_bracket().map_or(label, |(before, ..)| before).bare();
    location(label).or_else(|| {
        let before = label.strip_last_word(words::IN_BODY)?;
        location(before.strip_last_word(words::PLACE_FILLER).unwrap_or(before))
    })
}

/// Yes or no, in a cell.
pub(super) fn answer(cell: Phrase<'_>) -> Option<bool> {
    let cell = cell.trim_end(|c| matches!(c, '\u{FE0F}' | '.'));
    let is_alone = |rest: Phrase<'_>| !rest.text().starts_with(char::is_alphanumeric);
    if cell.strip_word(words::YES).is_some_and(is_alone) || cell.lower() == "x" {
        Some(true)
    } else {
        cell.strip_word(words::NO).is_some_and(is_alone).then_some(false)
    }
}

/// What a cell of a Required column says. Anything with a condition is optional.
pub(super) fn is_required(cell: Phrase<'_>) -> bool {
    let cell = cell.trim_end(|c| c == '\u{FE0F}');
    if matches!(cell.lower(), "x" | "1" | "1..1" | "1..n" | "1..*") {
        return true;
    }
    let rest = cell.strip_word(words::REQUIRED).or_else(|| cell.strip_word(words::YES));
    rest.is_some_and(|rest| {
        // A star after it leads to a footnote with the condition.
        !rest.text().starts_with('*')
            && (!rest.has_words()
                || is_version(rest.bare())
                || rest.bare().is(words::SELF)
                || read_plain(rest, &mut Entry::default()))
    })
}

/// Reads the plain marks that open or close a description, and gives the rest.
pub(super) fn strip<'a>(description: Phrase<'a>, entry: &mut Entry) -> Phrase<'a> {
    let is_stop = |c| matches!(c, '.' | '。' | '\n' | '|') || COMMAS.contains(&c) || COLONS.contains(&c);
    let is_gap = |c| is_stop(c) || DASHES.contains(&c);
    let mut rest = description;
    loop {
        let styled = rest.spans().next().filter(|(_, span)| span.strong || span.emphasis || span.code);
        let word = PLAIN.iter().find_map(|mark| rest.strip_word(mark)).filter(|after| {
            let gap = rest.text()[..rest.range_of(*after).start].trim_end();
            after.is_empty() || after.text().starts_with(is_gap) || rest.text()[gap.len()..].starts_with('\n')
        });
        let (mark, after) = match (rest.leading_bracket(), word, styled) {
            (Some(bracket), ..) => bracket,
            (_, Some(after), _) => (rest.before(rest.range_of(after).start), after),
            (_, _, Some((range, _))) => (rest.before(range.end), rest.after(range.end)),
            _ => break,
        };
        let goes_on = after.trim_start(|c| COMMAS.contains(&c)).starts_with(words::CONDITION)
            && after.trim_start(|c| COMMAS.contains(&c)).text().starts_with(char::is_lowercase);
        // "Deprecated: use `b`" reads better whole.
        if goes_on
            || (mark.bare().is(words::DEPRECATED) && after.text().starts_with(|c| c != '.'))
            || !read_plain(mark, entry)
        {
            break;
        }
        rest = after.trim_start(is_gap);
    }
    for _ in 0..PLAIN.len() {
        let body = rest.trim_end(|c| matches!(c, '.' | '。'));
        let (kept, mark) = match body.trailing_bracket() {
            Some((kept, '(' | '（' | '[' | '【', mark)) => (kept, mark),
            _ => match body.text().rmatch_indices(['.', '。', '\n']).next() {
                Some((at, stop)) => (body.before(at + stop.len()), body.after(at + stop.len())),
                None => break,
            },
        };
        if mark.is_code_at(0) || !read_plain(mark, entry) {
            break;
        }
        rest = kept;
    }
    rest
}

/// Reads the marks that a sentence puts on its own field: "This field is read-only", but not "whether it is read-only".
pub(super) fn read_sentence(sentence: Phrase<'_>, entry: &mut Entry) {
    for &mark in PLAIN {
        for hit in sentence.prose_hits(mark).take(4) {
            let (before, after) = (sentence.before(hit.start), sentence.after(hit.end));
            let opening =
                before.text().rmatch_indices(|c| is_opener(c) || matches!(c, ';' | '；' | '，')).next();
            let lead = before.after(opening.map_or(0, |(at, c)| at + c.len()));
            let is_subject =
                lead.skip(&[&[words::SELF], PLAIN].concat(), |c| !c.is_alphanumeric()).is_empty();
            let is_end = after.text().chars().next().is_none_or(|c| {
                is_closer(c) || COMMAS.contains(&c) || COLONS.contains(&c) || DASHES.contains(&c)
            }) || after.is(words::SELF)
                || after.starts_with(words::AND);
            let is_conditional =
                after.trim_start(|c| COMMAS.contains(&c) || is_opener(c)).starts_with(words::CONDITION)
                    || (before.text().contains(is_ideographic) && before.says(words::CONDITION));
            let holds = match mark.id {
                id if id == words::NULLABLE.id => true,
                _ if !is_subject => false,
                id if id == words::REQUIRED.id && is_conditional => {
                    entry.state_required(false);
                    false
                }
                id if id == words::REQUIRED.id => is_end,
                id if id == words::CONDITIONAL.id => is_end || sentence.slice(hit).word_count() > 1,
                id if id == words::OPTIONAL.id => !after.text().starts_with(is_ideographic),
                id if id == words::DEPRECATED.id => true,
                _ => !is_conditional && (is_end || after.says(words::FIELD_COLUMN)),
            };
            if holds && before.trim_end(|c| c == '-').strip_last_word(words::NEGATION).is_none() {
                apply(mark, entry);
            }
        }
    }
    entry.sent_in = entry.sent_in.or_else(|| sent_in(sentence)).or_else(|| closing_place(sentence));
    // `null` is usually in code, where words do not count.
    entry.field.nullable |= sentence.lower().ends_with(", null")
        || sentence.strip_word(words::NULL).is_some_and(|rest| {
            sentence.lower().starts_with("null")
                && rest.skip(&[words::NULL, words::OR], |c| c == '/').starts_with(words::CONDITION)
        })
        || sentence.hits(words::NULLABLE).any(|hit| {
            sentence.slice(hit.clone()).word_count() > 1
                && sentence.before(hit.start).strip_last_word(words::NEGATION).is_none()
        });
}

/// Whether a sentence demands its own field: "At least one `tag` must be given."
pub(super) fn demands(sentence: Phrase<'_>, name: &str) -> bool {
    let Some(subject) = sentence.strip_last_word(words::DEMAND) else { return false };
    let subject = subject
        .strip_word(words::MINIMUM)
        .and_then(|rest| rest.strip_word(words::COUNT_ONE))
        .unwrap_or(subject);
    let subject = subject.skip(&[words::SELF], |_| false);
    let rest = subject.text().strip_prefix(name).map_or(subject, |_| subject.after(name.len()));
    rest.skip(&[words::SELF], |_| false).is_empty()
}

/// Whether a sentence says that its own field is needed only sometimes: "Not needed if `tag` is given."
pub(super) fn excuses(sentence: Phrase<'_>) -> bool {
    sentence.skip(&[words::SELF], |_| false).starts_with(words::EXCUSE)
}

/// How many values a field has.
pub(super) struct Count {
    pub is_required: Option<bool>,
    pub is_many: bool,
}

/// A cell of a column of cardinalities: `1`, `?`, `+`, `*`, `0..n`, `repeated`.
pub(super) fn count(cell: Phrase<'_>) -> Option<Count> {
    let (is_required, is_many) = match (cell.lower(), cell.lower().split_once("..")) {
        (_, Some((least, most))) => (Some(least.trim().parse::<u32>().ok()? > 0), most.trim() != "1"),
        ("1", _) => (Some(true), false),
        ("?", _) => (Some(false), false),
        ("+", _) => (Some(true), true),
        ("*", _) => (Some(false), true),
        _ if cell.is_any(&[words::COUNT_ONE, words::COUNT_MANY]) => (None, cell.is(words::COUNT_MANY)),
        _ if cell.is_any(&[words::REQUIRED, words::OPTIONAL]) => (Some(cell.is(words::REQUIRED)), false),
        _ => return None,
    };
    Some(Count { is_required, is_many })
}
