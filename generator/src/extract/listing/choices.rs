//! The values that a description lists: "One of `a`, `b` or `c`."

use super::{
    TypeExpr, literal,
    phrase::{COLONS, COMMAS, DASHES, Phrase, is_closer, is_ideographic, is_opener},
};
use crate::{
    model::{Enum, EnumValue, Literal, Openness, Shape},
    vocabulary::fields as words,
};

/// No description has more phrases that values might follow.
const MAX_TRIES: usize = 8;
/// Values are announced early in a description, however long it goes on.
const MAX_SENTENCES: usize = 32;

/// The values that the description of a field of this name and type gives it.
pub(super) fn read(description: Phrase<'_>, name: &str, ty: &TypeExpr) -> Option<Enum> {
    let is_enum = matches!(ty.core(), TypeExpr::Enum(_));
    let mut sentences = description.sentences();
    sentences.truncate(MAX_SENTENCES);
    let announced = sentences.iter().find_map(|&sentence| {
        let start = description.range_of(sentence).start;
        let triggers = [(words::VALUES, true), (words::MAYBE_VALUES, false), (words::SUCH_AS, false)];
        triggers[..if is_enum { 3 } else { 2 }].iter().find_map(|&(list, is_sure)| {
            sentence.prose_hits(list).take(MAX_TRIES).find_map(|hit| {
                if !speaks_of_itself(sentence.before(hit.start), name, is_enum) {
                    return None;
                }
                let is_gap =
                    |c| COLONS.contains(&c) || matches!(c, '=' | ',' | '[' | '(' | '{' | '（' | '•' | '*');
                let rest = description.after(start + hit.end).skip(&[words::VALUES_FILLER], is_gap);
                let rest = rest.strip_prefix("- ").unwrap_or(rest);
                let (values, after) =
                    marked_run(rest).or_else(|| bare_run(rest).filter(|_| is_sure || is_enum))?;
                let is_whole = is_sure
                    && sentence.slice(hit.clone()).lower() != "one of"
                    && !after.text().starts_with(char::is_alphanumeric);
                if (values.len() < 2 && !is_whole)
                    || after.starts_with(words::VERB)
                    || after.starts_with(words::CHARACTERS)
                {
                    return None;
                }
                let lead = description.slice(start + hit.start..description.range_of(rest).start);
                let is_open = list.id == words::SUCH_AS.id
                    || lead.says(words::OPEN_VALUES)
                    || sentence.lower().contains("flexible")
                    || leaves_open(after);
                literal::collect(values, if is_open { Openness::Open } else { Openness::Closed })
            })
        })
    });
    announced
        .or_else(|| numbered(description, ty))
        .or_else(|| lines(description, is_enum))
        .or_else(|| alone(*sentences.first()?, is_enum))
        .or_else(|| {
            let considered = if is_enum { sentences.len() } else { 2 };
            sentences
                .iter()
                .take(considered)
                .find_map(|&sentence| unannounced(sentence, description, name, is_enum))
        })
}

/// Whether a list that follows these words is of the field's own values, and not part of a condition or an example.
fn speaks_of_itself(before: Phrase<'_>, name: &str, is_enum: bool) -> bool {
    let comma =
        before.text().rmatch_indices(|c| COMMAS.contains(&c) || COLONS.contains(&c) || is_opener(c)).next();
    let clause = before.after(comma.map_or(0, |(at, c)| at + c.len()));
    let names_another = clause.spans().any(|(range, span)| span.code && clause.slice(range).text() != name);
    let is_condition = ["if ", "when ", "unless ", "requires "]
        .iter()
        .any(|word| clause.lower().starts_with(word) || clause.lower().contains(&format!(" {word}")));
    let counts_fields =
        ["at least", "exactly", "only", "at most"].iter().any(|word| clause.lower().ends_with(word));
    !names_another
        && !is_condition
        && !counts_fields
        && !clause.says(words::REQUIRED)
        && clause.strip_last_word(words::NEGATION).is_none()
        && (is_enum || !before.says(words::SUCH_AS))
}

/// Whether the words after a list admit other values.
fn leaves_open(after: Phrase<'_>) -> bool {
    let rest = after.trim_start(|c| COMMAS.contains(&c));
    rest.starts_with(words::OPEN_VALUES)
        || rest.bare().is(words::SUCH_AS)
        || rest.strip_word(words::OR).is_some_and(|other| !other.starts_with(words::NULL))
        || after.prose_hits(words::OPEN_VALUES).any(|hit| after.slice(hit).word_count() > 1)
}

/// The start of the next value in quotes or code outside brackets, before the sentence ends.
fn next_marked(phrase: Phrase<'_>) -> Option<usize> {
    let text = phrase.text();
    let mut previous = ' ';
    for (at, c) in phrase.outer_chars().take(400) {
        let starts = phrase.is_code_at(at) || !previous.is_alphanumeric() || is_ideographic(previous);
        if starts && !c.is_whitespace() && literal::marked(phrase.after(at)).is_some() {
            return Some(at);
        }
        let is_stop = c == '。' || (c == '.' && text[at + 1..].starts_with(' '));
        if is_closer(c) || (is_stop && literal::marked(phrase.after(at + c.len_utf8())).is_none()) {
            break;
        }
        previous = c;
    }
    None
}

/// The values in quotes or code that a phrase starts with, each perhaps with a gloss, and what follows the last.
fn marked_run(phrase: Phrase<'_>) -> Option<(Vec<EnumValue>, Phrase<'_>)> {
    let (mut written, mut rest) = literal::marked(phrase)?;
    let mut values = Vec::new();
    let mut is_last = false;
    loop {
        let next = next_marked(rest);
        let gap = rest.before(next.unwrap_or(0));
        let joiner = gap.strip_last_word(words::OR).or_else(|| gap.strip_last_word(words::AND));
        let is_separator = |c| COMMAS.contains(&c) || matches!(c, '|' | '/' | '｜' | '.' | '•' | '-');
        let gloss = joiner.unwrap_or(gap).trim_end(is_separator);
        let has_gloss =
            gloss.has_words() && gloss.leading_bracket().is_none_or(|(_, after)| after.has_words());
        let is_stop = gap.text().ends_with('.');
        let goes_on = next.is_some_and(|at| {
            let after = literal::marked(rest.after(at)).map(|(_, after)| after);
            let new_line =
                phrase.text()[phrase.range_of(written).end..phrase.range_of(rest).start + at].contains('\n');
            (gloss.len() < gap.len() || new_line || gap.is_empty())
                && (!is_last || (joiner.is_some() && !has_gloss))
                && !(has_gloss && gloss.says(words::DEFAULT) && !gloss.text().contains('('))
                && (!is_stop || new_line || after.is_some_and(|after| after.text().starts_with(',')))
        });
        let gloss = if goes_on { gloss } else { last_gloss(rest, &values) };
        if !(written.is(words::NULL) && written.lower() != "none") {
            values.extend(split_code(written, describe(gloss)));
        }
        match next.filter(|_| goes_on).and_then(|at| literal::marked(rest.after(at))) {
            Some(following) => (written, rest) = following,
            None => return Some((values, rest)),
        }
        is_last = joiner.is_some();
    }
}

/// One span of code may hold the whole list: `asc|desc`.
fn split_code(written: Phrase<'_>, description: String) -> Vec<EnumValue> {
    let inside = written.trim_matches(|c| is_opener(c) || is_closer(c));
    let parts = inside.split(&['|', ','], &[]);
    let is_list = parts.len() > 1 && literal::quoted(written).is_none_or(|(_, rest)| !rest.is_empty());
    match literal::enum_of(&parts).filter(|_| is_list) {
        Some(listed) => listed.values,
        None => vec![literal::value(written, description)],
    }
}

/// The last value has a gloss only if it is in brackets or the others have one too.
fn last_gloss<'a>(rest: Phrase<'a>, others: &[EnumValue]) -> Phrase<'a> {
    let glossed = others.last().is_some_and(|value| !value.description.is_empty());
    match rest.leading_bracket() {
        Some((inside, _)) if glossed => inside,
        _ if glossed && !rest.text().starts_with('.') => rest.sentences().first().copied().unwrap_or(rest),
        _ => rest.before(0),
    }
}

/// A value's description, without the brackets or the dash that set it off.
pub(super) fn describe(gloss: Phrase<'_>) -> String {
    let gloss = gloss.trim_start(|c| {
        COLONS.contains(&c) || DASHES.contains(&c) || COMMAS.contains(&c) || matches!(c, '=' | '→')
    });
    let inside =
        gloss.leading_bracket().filter(|(_, rest)| !rest.has_words()).map_or(gloss, |(inside, _)| inside);
    if inside.is(words::DEFAULT) { String::new() } else { inside.to_text().description() }
}

/// Values with no quotes, up to the end of the sentence.
fn bare_run(phrase: Phrase<'_>) -> Option<(Vec<EnumValue>, Phrase<'_>)> {
    let sentence = *phrase.sentences().first()?;
    let end = sentence.outer_chars().find(|&(_, c)| is_closer(c) || matches!(c, ';' | '；'));
    let mut parts = literal::split(sentence.before(end.map_or(sentence.len(), |(at, _)| at)));
    let is_tail = |part: &Phrase<'_>| {
        part.starts_with(words::OPEN_VALUES)
            || part.starts_with(words::DEFAULT) && part.word_count() > 1
            || part.lower().starts_with("another ")
    };
    parts.truncate(parts.iter().position(is_tail).unwrap_or(parts.len()));
    let after = phrase.after(phrase.range_of(*parts.last()?).end);
    parts.retain(|part| part.lower() != "null");
    let is_range = |part: &Phrase<'_>| {
        part.text().starts_with(|c: char| c.is_ascii_digit()) && part.text().contains(['-', ':'])
    };
    if parts.len() < 2
        || parts.iter().any(|part| {
            is_range(part) || part.text().contains(is_ideographic) && part.trailing_bracket().is_none()
        })
    {
        return None;
    }
    Some((literal::enum_of(&parts)?.values, after))
}

/// `0: off, 1: on` and `1 = low; 2 = high`.
fn numbered(description: Phrase<'_>, ty: &TypeExpr) -> Option<Enum> {
    let text = description.text();
    let mut starts = Vec::new();
    let mut previous = ' ';
    for (at, c) in text.char_indices() {
        if c.is_ascii_digit()
            && (!(previous.is_alphanumeric() || "-_./<".contains(previous)) || is_ideographic(previous))
        {
            let from = description.after(at);
            let digits = from.text().bytes().take_while(u8::is_ascii_digit).count();
            let rest = from.after(digits);
            let gloss =
                rest.trim_start(|c| COLONS.contains(&c) || DASHES.contains(&c) || matches!(c, '=' | '→'));
            let gloss = ["表示", "为", "代表", "for ", "means "]
                .iter()
                .find_map(|word| rest.strip_prefix(word))
                .unwrap_or(gloss);
            if gloss.len() < rest.len() && gloss.text().starts_with(char::is_alphabetic) {
                starts.push((at, from.before(digits), description.range_of(gloss).start));
            }
        }
        previous = c;
    }
    let is_typed = matches!(
        ty.core(),
        TypeExpr::Scalar(Shape::Integer | Shape::Unsigned | Shape::Number) | TypeExpr::Enum(_)
    );
    // "0 for no limit, 1 for one a day" explains some numbers and allows all.
    let only_explains =
        |&(at, _, gloss): &(usize, _, usize)| text[at..gloss].contains(|c: char| c.is_ascii_alphabetic());
    let skips_some = starts
        .windows(2)
        .any(|pair| ["..", "…"].iter().any(|dots| text[pair[0].0..pair[1].0].contains(dots)));
    if starts.len() < 2 || skips_some || (!is_typed && starts.iter().any(only_explains)) {
        return None;
    }
    // "1 = Monday, 7 = Sunday" gives the ends of a range.
    if let [(_, low, _), (_, high, _)] = starts[..]
        && literal::integer(low.text())
            .zip(literal::integer(high.text()))
            .is_some_and(|(low, high)| low.abs_diff(high) > 1)
        && !matches!(ty.core(), TypeExpr::Enum(_))
    {
        return None;
    }
    let values = starts.iter().enumerate().map(|(index, &(_, number, gloss))| {
        let gloss =
            description.slice(gloss..starts.get(index + 1).map_or(text.len(), |next| next.0.max(gloss)));
        let end = gloss
            .outer_chars()
            .find(|&(_, c)| is_closer(c) || COMMAS.contains(&c) || matches!(c, '。' | '.' | '\n'));
        literal::value(number, describe(gloss.before(end.map_or(gloss.len(), |(at, _)| at))))
    });
    let is_open = starts.iter().any(only_explains)
        || description.says(words::OPEN_VALUES)
        || description.says(words::SUCH_AS);
    literal::collect(values.collect(), if is_open { Openness::Open } else { Openness::Closed })
}

/// A value and its gloss on each line: `a: first<br>b: second`.
fn lines(description: Phrase<'_>, is_enum: bool) -> Option<Enum> {
    if !description.text().contains('\n') {
        return None;
    }
    let is_announced = is_enum || description.says(words::VALUES);
    let read = |line: Phrase<'_>, is_mid_sentence: bool| {
        let item = line.trim_start(|c| matches!(c, '-' | '*' | '•' | '·' | '・'));
        let (value, gloss) = super::values::split_item(item)?;
        let is_label = super::columns::label_role(value).is_some() || value.is(words::VALUES);
        let is_sure = literal::marked(value).is_some() || (is_announced && gloss.has_words());
        // Wrapped prose starts a line with code by chance.
        let is_wrapped = is_mid_sentence
            && item.len() == line.len()
            && gloss.text().starts_with(|c: char| c.is_lowercase() || matches!(c, '.' | ','));
        (is_sure && !is_label && !is_wrapped).then(|| literal::value(value, describe(gloss)))
    };
    let (mut values, mut is_mid_sentence) = (Vec::new(), false);
    for line in description.split(&['\n'], &[]) {
        let value = read(line, is_mid_sentence);
        let are_samples = line.bare().strip_last_word(words::SUCH_AS).is_some();
        if value.is_none() && values.is_empty() && are_samples && !is_announced {
            return None;
        }
        is_mid_sentence = value.is_none()
            && line.text().ends_with(|c: char| c.is_alphanumeric() || c == ',')
            && line.strip_last_word(words::VALUES).is_none();
        values.extend(value);
    }
    literal::collect(values, Openness::Closed).filter(|listed| listed.values.len() > 1)
}

/// A sentence that is only values: `BUY, SELL`. Words in lower case count only on an enum.
fn alone(sentence: Phrase<'_>, is_enum: bool) -> Option<Enum> {
    let parts = literal::split(sentence);
    let is_value = |part: &Phrase<'_>| {
        part.word_count() == 1
            && part.text().is_ascii()
            && (is_enum || part.text().chars().all(|c| c.is_ascii_uppercase() || c == '_'))
    };
    (parts.len() > 1 && parts.iter().all(is_value) && (is_enum || !sentence.text().contains('/')))
        .then(|| literal::enum_of(&parts))?
}

/// Values with nothing to announce them: "Sort in `asc` or `desc` order".
fn unannounced(sentence: Phrase<'_>, description: Phrase<'_>, name: &str, is_enum: bool) -> Option<Enum> {
    let mut previous = ' ';
    let (at, _) = sentence.text().char_indices().find(|&(at, c)| {
        let starts = !previous.is_ascii_alphanumeric();
        previous = c;
        starts && !c.is_whitespace() && literal::marked(sentence.after(at)).is_some()
    })?;
    let (before, listed) = (sentence.before(at), sentence.after(at));
    let (values, after) = marked_run(listed)?;
    let is_word = |value: &EnumValue| match &value.value {
        Literal::String(text) => text.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '-')),
        Literal::Integer(_) => false,
    };
    if values.len() < 2
        || !speaks_of_itself(before, name, is_enum)
        || (after.starts_with(words::VERB) && !is_enum)
        || !(is_enum || values.iter().all(is_word))
    {
        return None;
    }
    let default = super::limits::default_in(description);
    let has_default = values.iter().any(
        |value| matches!((&value.value, &default), (Literal::String(text), Some(default)) if default == text),
    );
    let is_set_off = before.text().chars().next_back().is_none_or(|c| !c.is_alphanumeric());
    let is_choice = listed.before(listed.range_of(after).start).says(words::OR);
    let is_sure = is_enum
        || has_default
        || after.starts_with(words::VALUES_AFTER)
        || (is_set_off && (!after.has_words() || after.starts_with(words::OPEN_VALUES) || is_choice));
    let is_likely = (values.len() > 2 && !after.has_words() && before.lower().ends_with(" to"))
        || is_choice
            && (["by", "in", "only", "are"]
                .iter()
                .any(|word| before.lower().rsplit(' ').next() == Some(word))
                || before.lower().ends_with(name));
    // "A currency (`USD`, `EUR`)" may be a sample.
    let is_aside = before.text().ends_with(is_opener) && !is_choice && !is_enum && !has_default;
    let openness =
        if is_sure && !is_aside && !leaves_open(after) { Openness::Closed } else { Openness::Open };
    literal::collect(values, openness).filter(|_| is_sure || is_likely)
}
