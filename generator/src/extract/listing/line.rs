//! A field on one line: `` `id` (integer, required) - text ``, `+ id: 1 (number) - text`, `id: String. Text`.

use super::{
    Entry,
    columns::{self, Role},
    draft::Draft,
    hints, literal, marks, name,
    phrase::{COLONS, COMMAS, DASHES, Phrase, is_ideographic, is_opener},
    types,
};
use crate::vocabulary::fields as words;

/// A line that starts with something like a name.
pub(super) struct Line {
    pub draft: Draft,
    /// The name is in code, or is spelt as only a key would be.
    pub is_key: bool,
    /// A type or a mark stands where one does for a field.
    pub is_marked: bool,
}

fn is_separator(c: char) -> bool {
    COLONS.contains(&c)
        || DASHES.contains(&c)
        || COMMAS.contains(&c)
        || matches!(c, '|' | '｜' | '·' | '•' | '→')
}

/// `Authorization` or `X-Request-Id`.
pub(super) fn is_header_name(name: &str) -> bool {
    name == "Authorization"
        || (name.contains('-')
            && name.split('-').all(|word| word.starts_with(|c: char| c.is_ascii_uppercase())))
}

/// `Content-Type: application/json`, which is a line of a message and no field.
pub(super) fn is_media_line(line: &str) -> bool {
    line.to_lowercase().split_once(':').is_some_and(|(name, value)| {
        matches!(name.trim(), "content-type" | "accept") && types::is_media_type(value.trim())
    })
}

pub(super) fn read(line: Phrase<'_>) -> Option<Line> {
    read_item(line, false)
}

/// Where fields are `expected`, a sentence about one defines it too: "**size** is the number of seats".
pub(super) fn read_item(line: Phrase<'_>, expected: bool) -> Option<Line> {
    let mut draft = Draft::new(line.place());
    // Bold with spaces inside its stars is not bold to Markdown.
    let line = line.strip_prefix("** ").map_or(line, |line| line.trim_end(|c| c == '*'));
    let line = read_prefix(line, &mut draft).unwrap_or(line);
    let (written, mut rest) = split_name(line)?;
    // An address, or fields in combination: "`a` + `b`".
    if rest.text().starts_with("://") || rest.strip_prefix("+").is_some_and(|other| other.is_code_at(0)) {
        return None;
    }
    draft.read(Role::Name, written);
    let first = draft.names.first().filter(|name| name::is_identifier(name))?;
    let is_code = written.is_code_at(0);
    let is_key = is_code
        || first.contains('_')
        || is_header_name(first)
        || (first.starts_with(|c: char| c.is_ascii_lowercase()) && written.links().is_empty());
    if !may_be_name(first, written, rest, is_key) {
        return None;
    }
    let mut is_marked = (draft.question_mark || draft.entry.has_facts()) && is_key && !rest.is_empty();

    // `id=[integer]` and `time=<timestamp>`.
    if let Some((placeholder, after)) = rest.strip_prefix("=").and_then(Phrase::leading_bracket) {
        if types::is_known(placeholder) {
            draft.read(Role::Type, placeholder);
            is_marked = true;
        } else if placeholder.word_count() == 1 && !placeholder.text().contains('|') {
            draft.guess = Some(
                hints::described_type(placeholder.text(), placeholder).unwrap_or(super::builtin::STRING),
            );
        } else if placeholder.has(words::STANDARD_TIME) {
            // `<rfc3339 | unix_time>` names ways to write a value, not values.
            draft.guess = Some(super::builtin::STRING);
        } else {
            draft.read(Role::Choices, placeholder);
        }
        rest = after;
    } else if let Some(after) = past_sample(rest) {
        rest = after;
    } else if let Some((sample, after)) =
        rest.strip_prefix("=").filter(|_| rest.is_code_at(0)).and_then(literal::marked)
    {
        draft.read(Role::Example, sample);
        rest = after;
    }
    if let Some(after) = rest.strip_prefix("* ").filter(|_| is_code) {
        (draft.stars, rest) = (1, after);
    }
    // A type of the pages' own, set off like the name: "**`tail`** **KiteTail**".
    let is_own_type = rest.word_count() == 1
        && rest.is_styled(|span| span.strong)
        && rest.text().starts_with(char::is_uppercase)
        && !marks::read(rest, &mut Entry::default());
    if is_code && is_own_type && !draft.is_typed() {
        draft.read(Role::Type, rest);
        (rest, is_marked) = (rest.after(rest.len()), true);
    }
    let start = rest;
    let mut is_set_off = is_code || is_marked || written.is_styled(|span| span.strong) || rest.is_empty();
    loop {
        let next = rest.trim_start(is_separator);
        is_set_off |= next.len() < rest.len();
        let Some(after) = read_attribute(next, &mut draft, next.len() == start.len(), is_key) else { break };
        (rest, is_set_off) = (after, true);
        is_marked |= draft.entry.has_facts() || (is_key && draft.entry.field.deprecated);
    }
    let place = marks::place_after(&draft.names[0], rest.trim_start(is_separator));
    if is_key && place.is_some() {
        draft.entry.sent_in = draft.entry.sent_in.or(place);
        is_marked |= expected;
        is_set_off |= expected;
    }
    if !is_set_off && rest.leading_bracket().is_none() && !line.text()[written.len()..].starts_with('\n') {
        return None;
    }
    // "`id` is the…" is a sentence about a field, not its definition.
    let defines = is_marked || (expected && is_key && rest.starts_with(words::COPULA));
    if !defines
        && rest.starts_with(words::VERB)
        && !rest.starts_with(words::REQUIRED)
        && rest.text().starts_with(char::is_lowercase)
    {
        return None;
    }
    let mut description = rest.trim_start(|c| is_separator(c) || c == '.');
    if description.len() == rest.len() && rest.text().starts_with("is ") {
        description = rest.after("is ".len());
    }
    if let Some((before, attributes)) =
        closing_attributes(description).filter(|_| is_key && !draft.is_typed())
    {
        draft.read(Role::Type, attributes);
        (description, is_marked) = (before, true);
    }
    let mut marked = Entry::default();
    let prose = marks::strip(description, &mut marked);
    is_marked |= is_key && (marked.has_facts() || hints::leading_type(prose).is_some());
    is_marked |= is_key && !is_code && hints::opening_type(prose).is_some();
    // "Authentication: required" is about the operation.
    if !is_key && !draft.is_typed() && description.is_empty() && start.leading_bracket().is_none() {
        is_marked = false;
    }
    draft.describe(description);
    Some(Line { draft, is_key, is_marked })
}

/// Reads the marks or the type that stand before a name, and gives the rest: `(optional) size`, `{Number} size`.
fn read_prefix<'a>(line: Phrase<'a>, draft: &mut Draft) -> Option<Phrase<'a>> {
    if let Some((inside, rest)) =
        line.leading_bracket().filter(|(_, rest)| rest.has_words() && !line.is_code_at(0))
    {
        let is_type = line.text().starts_with('{') && hints::is_sure_type(inside);
        if is_type {
            draft.read(Role::Type, inside);
        }
        if is_type || marks::read_plain(inside, &mut draft.entry) {
            return Some(rest);
        }
        // A mark with a proviso demands nothing: "(required for kites)".
        let is_hedged = [words::OPTIONAL, words::REQUIRED, words::CONDITIONAL]
            .iter()
            .any(|mark| inside.starts_with(mark));
        return is_hedged.then(|| {
            draft.entry.state_required(false);
            rest
        });
    }
    let (range, _) = line.spans().next().filter(|(_, span)| (span.code || span.emphasis) && !span.strong)?;
    let (ty, rest) = (line.before(range.end), line.after(range.end));
    let (range, _) = rest.spans().next().filter(|(_, span)| span.strong)?;
    let name = rest.before(range.end);
    let is_name = name::is_identifier(name.text())
        && !types::is_known(name)
        && !marks::read(name, &mut Entry::default());
    (is_name && hints::is_sure_type(ty)).then(|| {
        draft.read(Role::Type, ty);
        rest
    })
}

/// Whether the start of a line may be a field's name, rather than a file, a tag, a label or a sentence's first word.
fn may_be_name(name: &str, written: Phrase<'_>, rest: Phrase<'_>, is_key: bool) -> bool {
    const FILE_ENDINGS: [&str; 8] = ["json", "md", "yml", "yaml", "xml", "csv", "html", "txt"];
    let is_file = name.rsplit_once('.').is_some_and(|(_, ending)| FILE_ENDINGS.contains(&ending));
    let is_label = written.is_any(&[words::PART_LABEL, words::IN_BODY])
        || (written.is(words::FIELD_COLUMN) && name.ends_with('s'));
    let runs_on = !rest.is_empty()
        && !rest.text().starts_with(|c| is_opener(c) || is_separator(c))
        && !written.is_styled(|span| span.strong);
    let is_prose = name.contains(is_ideographic) || (rest.is_empty() && written.is(words::NOTHING));
    !(is_file
        || name.starts_with('<')
        || (!is_key && (is_label || runs_on))
        || (!written.is_code_at(0) && is_prose))
}

/// A description that closes with its field's type, and that bracket: "How big (integer, required)".
fn closing_attributes(description: Phrase<'_>) -> Option<(Phrase<'_>, Phrase<'_>)> {
    let (before, opener, inside) = description.trim_end(|c| c == '.').trailing_bracket()?;
    let is_typed = inside.clauses().first().is_some_and(|&first| hints::is_sure_type(first));
    (opener == '(' && before.has_words() && is_typed).then_some((before, inside))
}

/// The name or names that a line starts with, with their signs, and the rest.
fn split_name(line: Phrase<'_>) -> Option<(Phrase<'_>, Phrase<'_>)> {
    let text = line.text();
    let (first, style) = line.spans().next()?;
    let word_end = |from: usize| {
        let end = text[from..].char_indices().find(|&(at, c)| {
            !(name::is_name_character(c) || c == '?')
                || (c == ':' && !text[from + at + 1..].starts_with(char::is_alphabetic) && at > 0)
        });
        end.map_or(text.len(), |(at, _)| from + at)
    };
    let mut end = word_end(0);
    if style.code || style.strong || style.emphasis {
        end = end.min(first.end);
        // Prose in bold, or a route in code.
        if end < first.end
            && !text[end..].trim_start().starts_with(|c| is_opener(c) || is_separator(c) || c == '=')
            && !types::is_known(line.slice(end..first.end))
        {
            return None;
        }
        end += text[end..].len() - text[end..].trim_start_matches(['?', '*']).len();
    }
    end += text[end..].len() - text[end..].trim_start_matches('†').len();
    while line.is_code_at(end.saturating_sub(1)) {
        let rest = line.after(end);
        let next =
            rest.strip_prefix(",").or_else(|| rest.strip_prefix("/")).or_else(|| rest.strip_word(words::OR));
        match next.filter(|next| {
            next.is_code_at(0)
                && !types::is_known(next.before(next.spans().next().map_or(0, |(range, _)| range.end)))
        }) {
            Some(next) if !next.is_empty() => {
                end = word_end(line.range_of(next).start).max(line.range_of(next).start)
            }
            _ => break,
        }
    }
    (end > 0).then(|| (line.before(end), line.after(end)))
}

/// What follows the sample value of `id: 1 (number)` and `id = 1 (number)`.
fn past_sample(rest: Phrase<'_>) -> Option<Phrase<'_>> {
    let sample = rest.strip_prefix(":").or_else(|| rest.strip_prefix("="))?;
    let (at, _) = sample.outer_chars().find(|&(at, c)| c == '(' && !sample.is_code_at(at))?;
    let (value, after) = (sample.before(at), sample.after(at));
    let (inside, description) = after.leading_bracket()?;
    let is_attributes = inside
        .clauses()
        .iter()
        .all(|&clause| types::is_known(clause) || marks::read_plain(clause, &mut Entry::default()));
    let is_sample = value.is_styled(|span| span.code) || (value.word_count() <= 4 && !types::is_known(value));
    (is_attributes
        && is_sample
        && (description.is_empty() || description.text().starts_with(['-', '.']))
        && !(types::is_plain_type(value)))
    .then_some(after)
}

/// Reads one type or group of marks after a name, and gives what follows it.
fn read_attribute<'a>(
    rest: Phrase<'a>,
    draft: &mut Draft,
    is_first: bool,
    is_key: bool,
) -> Option<Phrase<'a>> {
    match rest.leading_bracket() {
        Some((inside, after)) => read_bracket(inside, draft, is_first && is_key).then_some(after),
        None => read_unbracketed(rest, draft, is_first, is_key),
    }
}

/// Reads a bracket of a type or of marks. Right after a key, one capitalised word `may_name` a type.
fn read_bracket(inside: Phrase<'_>, draft: &mut Draft, may_name: bool) -> bool {
    let labelled = inside.split_once(COLONS).filter(|(label, _)| label.is(words::TYPE_COLUMN));
    let inside = labelled.map_or(inside, |(_, ty)| ty);
    let clauses = inside.clauses();
    let has_mark = clauses.iter().any(|&clause| marks::read(clause, &mut Entry::default()));
    let is_name = may_name
        && clauses.len() == 1
        && inside.word_count() == 1
        && inside.text().starts_with(char::is_uppercase);
    let has_type = clauses.iter().any(|&clause| {
        types::is_known(clause) && !clause.is(words::BOOLEAN)
            || types::is_plain_type(clause) && !matches!(clause.lower(), "true" | "false")
    });
    let adds_type = if has_type { !draft.is_typed() } else { is_name };
    if !has_mark && !adds_type {
        return false;
    }
    let known = std::mem::take(&mut draft.entry.ty);
    let is_marks = marks::read_plain(inside, &mut draft.entry)
        || (clauses.len() == 1 && marks::read(inside, &mut draft.entry));
    if !is_marks {
        draft.read(Role::Type, inside);
    }
    if known.is_understood() {
        draft.entry.ty = known;
    }
    true
}

/// Reads a type or marks that reach up to a separator, or to the end of a style.
fn read_unbracketed<'a>(
    rest: Phrase<'a>,
    draft: &mut Draft,
    is_first: bool,
    is_key: bool,
) -> Option<Phrase<'a>> {
    let text = rest.text();
    let stop = rest.outer_chars().take(120).find(|&(at, c)| {
        c == '\n'
            || (is_separator(c)
                && c != '|'
                && (!c.is_ascii() || text[at + 1..].chars().next().is_none_or(char::is_whitespace)))
    });
    let styled = rest
        .spans()
        .next()
        .filter(|(_, span)| span.code || span.emphasis || span.strong)
        .map(|(range, _)| range.end);
    let word = text.find(' ').filter(|_| is_first || draft.is_typed());
    [Some(stop.map_or(rest.len(), |(at, _)| at)), styled, word].into_iter().flatten().find_map(|end| {
        let (part, after) = (rest.before(end), rest.after(end));
        let is_apart = Some(end) != word
            || Some(end) == styled
            || after.is_code_at(0) && part.is_any(&[words::REQUIRED, words::OPTIONAL])
            || after.text().starts_with(|c: char| c.is_uppercase() || is_opener(c));
        if part.is_empty() || !is_apart {
            return None;
        }
        let is_label = columns::label_role(part).is_some()
            && after.text().starts_with(COLONS)
            && marks::answer(after.trim_start(is_separator)).is_some();
        if !is_label && !part.bare().is(words::DEPRECATED) && marks::read_plain(part, &mut draft.entry) {
            return Some(after);
        }
        let is_styled = part.is_styled(|span| span.code || span.emphasis || span.link.is_some());
        let is_lower = part.text().starts_with(char::is_lowercase)
            && types::is_plain_type(part.split_once(&[' ', '[', '<', '|']).map_or(part, |(word, _)| word));
        let is_link = !part.links().is_empty();
        let goes_on = after.text().starts_with(char::is_lowercase)
            && !part.is_styled(|span| span.code || span.emphasis);
        let is_placed = (is_first && !goes_on && (is_key || !is_link))
            || (is_styled
                && (!is_link
                    || is_key
                        && after.text().starts_with(',')
                        && marks::read_plain(after, &mut Entry::default())))
            || (is_lower && !goes_on);
        let is_type = !draft.is_typed()
            && is_placed
            && !matches!(part.lower(), "true" | "false")
            && types::is_known(part)
            && (is_styled || is_lower || hints::is_sure_type(part));
        is_type.then(|| {
            draft.read(Role::Type, part);
            after
        })
    })
}

/// Reads a line under a field: `Type: string`, `Default: 5`, or more of its description. Says if it was labelled.
pub(super) fn read_below(line: Phrase<'_>, draft: &mut Draft) -> bool {
    let labelled = labelled(line);
    match labelled {
        Some((Role::Example, _)) | None => draft.describe(line),
        Some((role, value)) => draft.read(role, value),
    }
    labelled.is_some()
}

/// The role and the value of `Label: value`.
pub(super) fn labelled(line: Phrase<'_>) -> Option<(Role, Phrase<'_>)> {
    let (label, value) = line.split_once(COLONS)?;
    // `type: String. The kind` is a field called "type".
    if label.is_code_at(0)
        || label.text().starts_with(char::is_lowercase)
            && value.word_count() > 1
            && (hints::leading_type(value).is_some() || hints::opening_type(value).is_some())
    {
        return None;
    }
    let role = columns::label_role(label).filter(|role| !matches!(role, Role::Name | Role::Value))?;
    let fits = match role {
        Role::Type => value.split_once(&['(', ',']).map_or(value, |(ty, _)| ty).word_count() <= 8,
        Role::Required
        | Role::Optional
        | Role::Nullable
        | Role::ReadOnly
        | Role::WriteOnly
        | Role::Deprecated => marks::answer(value).is_some() || value.starts_with(words::CONDITIONAL),
        Role::Location => marks::location(value).is_some(),
        Role::Description => label.lower().starts_with("desc") || !label.text().is_ascii(),
        _ => !label.text().starts_with(char::is_lowercase) || value.word_count() == 1,
    };
    fits.then_some((role, value))
}
