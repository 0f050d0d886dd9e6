//! The grammar of type expressions.

mod brackets;
mod names;

pub(super) use self::{brackets::with_format, names::references};
use super::{
    Entry, TypeExpr,
    builtin::{self, STRING, named},
    limits, literal, marks,
    phrase::{COLONS, COMMAS, Phrase},
};
use crate::{model::Shape, vocabulary::fields as words};

/// Deeper expressions are no types that anyone wrote.
const MAX_DEPTH: usize = 24;
/// Longer text is prose, whatever it starts with.
const MAX_KNOWN_LENGTH: usize = 200;

/// Reads one type. What it says besides the type goes to the entry.
pub(super) struct Parser<'e> {
    entry: &'e mut Entry,
    depth: usize,
    /// How many arrays and maps are around the part being read.
    containers: usize,
    /// Some words were passed over or taken on trust.
    guessed: bool,
    /// A word as written, and the type name that it was read as.
    pub misspelt: Option<(String, &'static str)>,
}

/// The type that a phrase would be, with nothing else kept.
pub(super) fn peek(phrase: Phrase<'_>) -> TypeExpr {
    Parser::new(&mut Entry::default()).parse(phrase)
}

/// Whether a phrase is a type for certain: short, and built from well-known names.
pub(super) fn is_known(phrase: Phrase<'_>) -> bool {
    let mut entry = Entry::default();
    let mut parser = Parser::new(&mut entry);
    phrase.len() <= MAX_KNOWN_LENGTH && parser.parse(phrase).is_understood() && !parser.guessed
}

impl<'e> Parser<'e> {
    pub fn new(entry: &'e mut Entry) -> Self {
        Self { entry, depth: 0, containers: 0, guessed: false, misspelt: None }
    }

    pub fn parse(&mut self, phrase: Phrase<'_>) -> TypeExpr {
        let phrase = self.strip_signs(phrase);
        if phrase.is_empty() || phrase.is(words::NOTHING) || self.depth > MAX_DEPTH {
            return TypeExpr::Unstated;
        }
        self.depth += 1;
        let ty = self
            .word(phrase)
            .or_else(|| {
                phrase.lower().starts_with("yyyy").then(|| builtin::moment(phrase).map(TypeExpr::Scalar))?
            })
            .or_else(|| phrase.text().starts_with("< ").then(|| self.container_after(phrase))?)
            .or_else(|| self.clauses(phrase))
            .or_else(|| self.defaulted(phrase))
            .or_else(|| self.union(phrase))
            .or_else(|| self.marked(phrase))
            .or_else(|| self.container_of(phrase))
            .or_else(|| self.bracketed(phrase))
            .or_else(|| self.container_after(phrase))
            .or_else(|| self.linked(phrase))
            .unwrap_or_else(|| self.prose(phrase));
        self.depth -= 1;
        ty
    }

    fn item(&mut self, phrase: Phrase<'_>) -> TypeExpr {
        self.containers += 1;
        let ty = self.parse(phrase);
        self.containers -= 1;
        ty
    }

    fn set_nullable(&mut self) {
        self.entry.field.nullable |= self.containers == 0;
    }

    /// Takes off stars, footnotes, `?` and `!`.
    fn strip_signs<'a>(&mut self, phrase: Phrase<'a>) -> Phrase<'a> {
        let is_noise =
            |c| matches!(c, '*' | '†' | '‡' | '.' | '。' | ':' | '`' | '\\') || COMMAS.contains(&c);
        let mut phrase = phrase.trim_matches(is_noise);
        if let Some(rest) = phrase.strip_prefix("?") {
            self.set_nullable();
            phrase = rest;
        }
        if let Some(rest) = phrase.strip_suffix("?") {
            self.set_nullable();
            if self.containers == 0 {
                self.entry.state_required(false);
            }
            phrase = rest;
        } else if let Some(rest) = phrase.strip_suffix("!") {
            if self.containers == 0 {
                self.entry.state_required(true);
            }
            phrase = rest;
        }
        phrase
    }

    /// One well-known name, its plural, or a literal.
    fn word(&mut self, phrase: Phrase<'_>) -> Option<TypeExpr> {
        if !phrase.links().is_empty() {
            return None;
        }
        if phrase.is(words::NULL) {
            self.set_nullable();
            return Some(TypeExpr::Unstated);
        }
        if literal::quoted(phrase).is_some_and(|(_, rest)| rest.is_empty()) {
            self.guessed = true;
            return literal::enum_of(&[phrase]).map(TypeExpr::Enum);
        }
        let limits = &mut self.entry.field.constraints;
        // "enum oneOf" says it twice.
        let phrase =
            phrase.strip_last_word(words::EITHER).filter(|kind| kind.is(words::ENUM)).unwrap_or(phrase);
        builtin::exact(phrase, limits).or_else(|| {
            let ty = builtin::plural(phrase, limits)?;
            let is_list = self.containers == 0 && !matches!(ty, TypeExpr::Named { .. });
            match ty {
                _ if is_list => Some(ty.in_array()),
                _ if self.containers == 0 => Some(named(phrase.text(), None, Some(ty.in_array()))),
                _ => Some(ty),
            }
        })
    }

    /// `string, optional`, `integer, string`, `"a", "b"`.
    fn clauses(&mut self, phrase: Phrase<'_>) -> Option<TypeExpr> {
        let mut parts = phrase.clauses();
        if parts.len() < 2 {
            return None;
        }
        if let Some(listed) = self.labelled_values(phrase) {
            return Some(listed);
        }
        // The default in `"a", "b" (default: "a")` is that of all.
        if let Some((listed, '(', default)) = phrase.trailing_bracket()
            && default.starts_with(words::DEFAULT)
            && marks::read(default, self.entry)
        {
            return Some(self.parse(listed));
        }
        let names = phrase.split(COMMAS, &[words::AND, words::OR]);
        if names.len() > 1
            && names[1..].iter().all(|name| name.is_styled(|span| span.link.is_some()))
            && !names[0].links().is_empty()
        {
            return if phrase.starts_with(words::ARRAY) { None } else { Some(self.alternatives(&names)) };
        }
        parts.retain(|&part| {
            part.is(words::ANY) || literal::quoted(part).is_some() || !marks::read(part, self.entry)
        });
        let Some((&first, rest)) = parts.split_first() else { return Some(TypeExpr::Unstated) };
        let rest: Vec<_> = rest.iter().map(|part| part.strip_word(words::OR).unwrap_or(*part)).collect();
        let first_is_known =
            first.len() < 40 && !first.text().contains(['(', '[', '<', '{']) && is_known(first);
        let is_alternative = |part: &Phrase<'_>| {
            part.is(words::NULL) || (is_plain_type(*part) && !first.has(words::OF) && is_plain_type(first))
        };
        if !rest.is_empty()
            && (rest.iter().all(is_alternative)
                || !first_is_known
                    && first.word_count() == 1
                    && !first.text().contains(['(', '[', '<', '{'])
                    && rest.iter().all(|p| p.word_count() == 1))
        {
            let all: Vec<_> = [first].into_iter().chain(rest).collect();
            return Some(self.alternatives(&all));
        }
        let ty = self.parse(first);
        self.guessed |= rest.iter().any(|remark| remark.word_count() > 1);
        Some(rest.into_iter().fold(ty, |ty, remark| self.remark(ty, remark)))
    }

    /// `boolean = false`.
    fn defaulted(&mut self, phrase: Phrase<'_>) -> Option<TypeExpr> {
        let (at, _) =
            phrase.outer_chars().find(|&(at, c)| c == '=' && !phrase.text()[at + 1..].starts_with('>'))?;
        let ty = phrase.before(at);
        if ty.text().ends_with(['<', '>']) && !ty.text()[..ty.len() - 1].contains('<')
            || ty.starts_with(words::DEFAULT)
        {
            return None;
        }
        self.entry.field.default = limits::default_value(phrase.after(at + 1));
        Some(self.parse(ty))
    }

    /// `enum: a, b`, `one of a, b`.
    fn labelled_values(&mut self, phrase: Phrase<'_>) -> Option<TypeExpr> {
        let rest = phrase.strip_word(words::VALUES).or_else(|| phrase.strip_word(words::ENUM))?;
        if rest.text().starts_with(|c| COMMAS.contains(&c) || c == '\n') || rest.leading_bracket().is_some() {
            return None;
        }
        let parts = literal::split(rest.skip(&[words::OF], |c| COLONS.contains(&c)));
        let guessed = self.guessed;
        let ty = (parts.len() > 1).then(|| self.alternatives(&parts));
        self.guessed = guessed;
        ty
    }

    fn union(&mut self, phrase: Phrase<'_>) -> Option<TypeExpr> {
        if is_media_type(phrase.lower()) {
            return Some(STRING);
        }
        let parts = phrase.split(&['|', '/', '｜', '¦'], &[words::OR]);
        let (&last, _) = parts.split_last().filter(|(_, others)| !others.is_empty())?;
        // "Array of strings or integers" is one array.
        if phrase.strip_word(words::ARRAY).is_some_and(|rest| rest.starts_with(words::OF))
            && !last.has(words::ARRAY)
            && (last.lower().ends_with('s') || !last.links().is_empty())
        {
            return None;
        }
        self.labelled_values(phrase).or_else(|| Some(self.alternatives(&parts)))
    }

    fn alternatives(&mut self, parts: &[Phrase<'_>]) -> TypeExpr {
        let (nulls, parts): (Vec<_>, Vec<_>) =
            parts.iter().copied().partition(|part| part.is(words::NULL) && part.text() != "none");
        let parts: Vec<_> = parts.into_iter().filter(|part| !part.bare().is(words::OPEN_VALUES)).collect();
        if !nulls.is_empty() {
            self.set_nullable();
        }
        let is_value = |part: &Phrase<'_>| {
            literal::quoted(*part).is_some()
                || literal::integer(part.text()).is_some()
                || (is_unknown_word(*part)
                    && !(part.text().starts_with(char::is_uppercase)
                        && part.text().contains(char::is_lowercase)))
        };
        let values = parts.iter().filter(|part| is_value(part)).count();
        if parts.len() > 1
            && values * 2 >= parts.len()
            && !parts
                .iter()
                .any(|part| is_plain_type(*part) && part.lower() != "text" || part.has(words::OBJECT))
            && let Some(listed) = literal::enum_of(&parts)
        {
            self.guessed |= !parts.iter().all(|part| literal::quoted(*part).is_some());
            return TypeExpr::Enum(listed);
        }
        TypeExpr::union(parts.iter().map(|&part| self.parse(part)).collect())
    }

    /// `optional string`, `string required`, `non-negative integer`.
    fn marked(&mut self, phrase: Phrase<'_>) -> Option<TypeExpr> {
        if let Some(rest) = phrase.strip_word(words::NOT_NEGATIVE).filter(|rest| is_plain_type(*rest)) {
            let ty = self.parse(rest);
            let is_counted =
                matches!(ty, TypeExpr::Scalar(Shape::Integer)) && phrase.lower().starts_with("positive");
            self.entry.field.constraints.minimum = Some(i64::from(is_counted));
            return Some(ty);
        }
        if let Some((ty, limit)) = phrase.split_once(&[' '])
            && is_plain_type(ty)
            && limits::read_mark(limit, &mut self.entry.field.constraints)
        {
            return Some(self.parse(ty));
        }
        if phrase.is_styled(|span| span.link.is_some()) {
            return None;
        }
        marks::PLAIN.iter().find_map(|list| {
            let (mark, rest) = if let Some(rest) = phrase.strip_word(list) {
                (phrase.before(phrase.range_of(rest).start), rest)
            } else {
                let rest = phrase.strip_last_word(list)?;
                (phrase.after(rest.len()), rest)
            };
            let is_generic = mark.is(words::MAYBE) && rest.text().starts_with(['[', '<']);
            (!is_generic && marks::read(mark, self.entry)).then(|| self.parse(rest))
        })
    }

    /// `array of strings`, `map of string to integer`, `comma-separated list of IDs`.
    fn container_of(&mut self, phrase: Phrase<'_>) -> Option<TypeExpr> {
        let phrase = phrase.strip_prefix("a ").or_else(|| phrase.strip_prefix("an ")).unwrap_or(phrase);
        if phrase.starts_with(words::JOINED) {
            return Some(STRING);
        }
        let plural = phrase.strip_prefix("arrays").or_else(|| phrase.strip_prefix("lists"));
        if let Some(rest) = phrase.strip_word(words::ARRAY).or(plural) {
            let is_adjacent = rest.has_words()
                && rest.leading_bracket().is_none()
                && !rest.text().starts_with('«')
                && phrase.links().first().is_none_or(|(link, _)| link.len() < phrase.len())
                && (!phrase.text().is_ascii()
                    || phrase.lower().starts_with("repeated")
                    || is_plain_type(rest));
            let rest = rest.strip_word(words::OF).or(is_adjacent.then_some(rest))?;
            let rest = rest.skip(&[words::MAXIMUM, words::MINIMUM], |_| false);
            let count = rest.text().split(' ').next().filter(|count| literal::integer(count).is_some());
            return Some(self.item(rest.after(count.map_or(0, str::len))).in_array());
        }
        let rest = phrase.strip_word(words::MAP).or_else(|| phrase.strip_word(words::OBJECT))?;
        if rest.lower().starts_with("with key") {
            return Some(TypeExpr::Scalar(Shape::Any).in_map());
        }
        let rest = rest.strip_word(words::OF).or_else(|| rest.strip_prefix("from "))?;
        let arrow = [" to ", "->", "=>", "→"].iter().find_map(|to| Some(rest.lower().find(to)? + to.len()));
        if arrow.is_none() && phrase.starts_with(words::OBJECT) && !rest.lower().ends_with('s') {
            return Some(self.parse(rest));
        }
        Some(self.item(rest.after(arrow.unwrap_or(0))).in_map())
    }

    fn mention_links(&mut self, phrase: Phrase<'_>) {
        self.entry.mentions.extend(references(phrase));
    }

    /// `string array`, `Item collection`, `对象数组`.
    fn container_after(&mut self, phrase: Phrase<'_>) -> Option<TypeExpr> {
        if let Some(pair) = phrase.strip_last_word(words::MAP)
            && let Some(at) = pair.lower().find(" to ")
        {
            return Some(self.item(pair.after(at + " to ".len())).in_map());
        }
        // `< string, integer > map` and `string-string map`.
        if let Some(pair) = phrase.strip_last_word(words::MAP)
            && let Some((key, value)) = without_angles(pair).split_once(&[',', '-'])
            && is_plain_type(key)
        {
            return Some(self.item(value).in_map());
        }
        let item = phrase.strip_last_word(words::ARRAY).filter(|item| !item.is_empty())?;
        let word = phrase.after(item.len());
        let item = without_angles(item.trim_end(|c| c == '-'));
        // "Mailing List" is a name.
        let is_name = word.is_styled(|span| span.link.is_some())
            || (matches!(word.text(), "List" | "Set") && item.links().is_empty() && !is_plain_type(item));
        (!is_name).then(|| self.item(item).in_array())
    }
}

/// One of JSON's own types, which no enum would have as a value.
pub(super) fn is_plain_type(phrase: Phrase<'_>) -> bool {
    phrase.is_any(&[
        words::STRING,
        words::INTEGER,
        words::NUMBER,
        words::BOOLEAN,
        words::OBJECT,
        words::ARRAY,
    ])
}

pub(super) fn is_media_type(lower: &str) -> bool {
    ["application/", "multipart/", "text/plain", "text/html", "text/csv", "image/"]
        .iter()
        .any(|start| lower.starts_with(start))
}

fn is_unknown_word(phrase: Phrase<'_>) -> bool {
    let limits = &mut Default::default();
    literal::is_bare_value(phrase)
        && phrase.links().is_empty()
        && builtin::exact(phrase, limits).or_else(|| builtin::plural(phrase, limits)).is_none()
}

fn without_angles(phrase: Phrase<'_>) -> Phrase<'_> {
    phrase.strip_prefix("<").and_then(|inside| inside.strip_suffix(">")).unwrap_or(phrase)
}
