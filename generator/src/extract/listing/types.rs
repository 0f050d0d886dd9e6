//! The grammar of type expressions.

use super::{
    Entry, Reference, TypeExpr,
    builtin::{self, OBJECT, STRING, named},
    limits, literal, marks,
    phrase::{COLONS, COMMAS, Flat, Phrase, plain_text},
};
use crate::{
    model::{Enum, Shape},
    vocabulary::fields as words,
};

/// Deeper expressions are no types that anyone wrote.
const MAX_DEPTH: usize = 24;

/// Reads one type. What it says besides the type goes to the entry.
pub(super) struct Parser<'e> {
    entry: &'e mut Entry,
    depth: usize,
    /// How many arrays and maps are around the part being read.
    containers: usize,
    /// A word as written, and the type name that it was read as.
    pub misspelt: Option<(String, &'static str)>,
}

/// The type that a phrase would be, with nothing else kept.
pub(super) fn peek(phrase: Phrase<'_>) -> TypeExpr {
    Parser::new(&mut Entry::default()).parse(phrase)
}

/// Whether a phrase is a type for certain: short, and built from well-known names.
pub(super) fn is_known(phrase: Phrase<'_>) -> bool {
    let head = phrase.clauses().first().copied().unwrap_or(phrase);
    let head = head.trailing_bracket().map_or(head, |(before, ..)| before);
    let most_words =
        if head.has(words::ARRAY) || head.has(words::OR) || head.text().contains('|') { 7 } else { 3 };
    head.word_count() <= most_words
        && match peek(phrase) {
            TypeExpr::Named { reference, .. } if reference.link.is_none() => {
                let name = plain_text(&reference.name, phrase.place());
                let name = Flat::new(&name, phrase.vocabulary());
                builtin::exact(name.phrase(), &mut Default::default()).is_some()
            }
            TypeExpr::Enum(listed) => listed.values.is_empty() || head.has(words::ENUM),
            ty => ty.is_understood(),
        }
}

impl<'e> Parser<'e> {
    pub fn new(entry: &'e mut Entry) -> Self {
        Self { entry, depth: 0, containers: 0, misspelt: None }
    }

    pub fn parse(&mut self, phrase: Phrase<'_>) -> TypeExpr {
        let phrase = self.strip_signs(phrase);
        if phrase.is_empty() || phrase.is(words::NOTHING) || self.depth > MAX_DEPTH {
            return TypeExpr::Unstated;
        }
        self.depth += 1;
        let ty = self
            .word(phrase)
            .or_else(|| self.clauses(phrase))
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
            return literal::enum_of(&[phrase]).map(TypeExpr::Enum);
        }
        let limits = &mut self.entry.field.constraints;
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
        parts.retain(|&part| part.is(words::ANY) || !marks::read(part, self.entry));
        let Some((&first, rest)) = parts.split_first() else { return Some(TypeExpr::Unstated) };
        let rest: Vec<_> = rest.iter().map(|part| part.strip_word(words::OR).unwrap_or(*part)).collect();
        let is_alternative = |part: &Phrase<'_>| {
            part.is(words::NULL) || (is_plain_type(*part) && !first.has(words::OF) && is_plain_type(first))
        };
        if !rest.is_empty()
            && (rest.iter().all(is_alternative)
                || !is_known(first) && rest.iter().all(|p| p.word_count() == 1))
        {
            let all: Vec<_> = [first].into_iter().chain(rest).collect();
            return Some(self.alternatives(&all));
        }
        let ty = self.parse(first);
        Some(rest.into_iter().fold(ty, |ty, remark| self.remark(ty, remark)))
    }

    /// `enum: a, b`, `one of a, b`.
    fn labelled_values(&mut self, phrase: Phrase<'_>) -> Option<TypeExpr> {
        let rest = phrase.strip_word(words::VALUES).or_else(|| phrase.strip_word(words::ENUM))?;
        if rest.text().starts_with(|c| COMMAS.contains(&c) || c == '\n') || rest.leading_bracket().is_some() {
            return None;
        }
        let parts = literal::split(rest.skip(&[words::OF], |c| COLONS.contains(&c)));
        (parts.len() > 1).then(|| self.alternatives(&parts))
    }

    fn union(&mut self, phrase: Phrase<'_>) -> Option<TypeExpr> {
        if is_media_type(phrase.lower()) {
            return Some(STRING);
        }
        let parts = phrase.split(&['|', '/', '｜'], &[words::OR]);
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
        if !nulls.is_empty() {
            self.set_nullable();
        }
        let is_value = |part: &Phrase<'_>| {
            literal::quoted(*part).is_some()
                || literal::integer(part.text()).is_some()
                || (part.links().is_empty() && !part.text().contains(char::is_uppercase) && !is_known(*part))
                || (part.len() > 1 && !part.text().contains(char::is_lowercase) && !is_known(*part))
        };
        let values = parts.iter().filter(|part| is_value(part)).count();
        if parts.len() > 1
            && values > 0
            && !parts
                .iter()
                .any(|part| is_plain_type(*part) && part.lower() != "text" || part.has(words::OBJECT))
            && let Some(listed) = literal::enum_of(&parts)
        {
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
        let phrase = phrase.skip(&[words::TYPE_FILLER], |_| false);
        if phrase.starts_with(words::JOINED) {
            return Some(STRING);
        }
        let plural = phrase.strip_prefix("arrays").or_else(|| phrase.strip_prefix("lists"));
        if let Some(rest) = phrase.strip_word(words::ARRAY).or(plural) {
            let is_adjacent = rest.has_words()
                && rest.leading_bracket().is_none()
                && phrase.links().first().is_none_or(|(link, _)| link.len() < phrase.len())
                && (!phrase.text().is_ascii() || phrase.lower().starts_with("repeated") || is_known(rest));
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

    /// `T[]`, `[]T`, `[T]`, `{K: V}`, `List<T>`, `map[K]V`, `string (remark)`.
    fn bracketed(&mut self, phrase: Phrase<'_>) -> Option<TypeExpr> {
        if let Some(rest) = phrase.strip_prefix("[]") {
            return Some(self.item(rest).in_array());
        }
        if let Some((_, value)) = phrase.strip_word(words::MAP).and_then(Phrase::leading_bracket)
            && value.has_words()
            && value.leading_bracket().is_none_or(|(inside, _)| inside.is_empty())
        {
            return Some(self.item(value).in_map());
        }
        let (head, opener, inside) = phrase.trailing_bracket()?;
        if head.is_empty() {
            return Some(match opener {
                '[' => self.item(inside).in_array(),
                '{' => self.braced(inside),
                _ => self.parse(inside),
            });
        }
        if opener == '[' && inside.is_empty() {
            return Some(if head.is(words::ARRAY) && head.links().is_empty() {
                TypeExpr::Unstated.in_array()
            } else {
                self.item(head).in_array()
            });
        }
        let is_spaced = phrase.text()[head.len()..].starts_with(' ');
        if opener == '[' && is_spaced && literal::integer(inside.text()).is_some() {
            return Some(self.parse(head));
        }
        self.generic(head, inside).or_else(|| {
            let ty = self.parse(head);
            Some(self.remarks(ty, inside))
        })
    }

    fn braced(&mut self, inside: Phrase<'_>) -> TypeExpr {
        let members = inside.split(COMMAS, &[]);
        match members.iter().map(|member| member.split(COLONS, &[])).collect::<Vec<_>>().as_slice() {
            [member] if member.len() == 2 => self.item(member[1]).in_map(),
            [member] if member.len() == 1 && is_known(member[0]) => self.parse(member[0]),
            members if members.iter().all(|member| member.len() == 2) => {
                let entries = members.iter().map(|member| {
                    let mut entry = Entry::named(member[0].bare().text(), inside.place());
                    entry.ty = self.item(member[1]);
                    entry
                });
                TypeExpr::Object(entries.collect())
            }
            _ => OBJECT,
        }
    }

    fn generic(&mut self, head: Phrase<'_>, inside: Phrase<'_>) -> Option<TypeExpr> {
        let mut arguments = inside.split(COMMAS, &[]);
        if head.is(words::MAYBE) {
            self.set_nullable();
            if self.containers == 0 && !head.is(words::NULLABLE) {
                self.entry.state_required(false);
            }
            return Some(self.parse(inside));
        }
        if head.is(words::EITHER) {
            return Some(self.alternatives(&arguments));
        }
        let is_array = head.is(words::ARRAY);
        if !(is_array
            || head.is(words::MAP)
            || (head.is(words::OBJECT) && arguments.len() == 2 && is_plain_type(arguments[0])))
        {
            return None;
        }
        arguments.retain(|&argument| !marks::read(argument, self.entry));
        match arguments.as_slice() {
            [] => Some(self.parse(head)),
            [item] if is_array => Some(self.item(item.strip_word(words::OF).unwrap_or(*item)).in_array()),
            _ if is_array => {
                self.containers += 1;
                let item = self.alternatives(&arguments);
                self.containers -= 1;
                Some(item.in_array())
            }
            [.., value] => Some(self.item(*value).in_map()),
        }
    }

    /// Applies what stands in brackets after a type.
    fn remarks(&mut self, ty: TypeExpr, inside: Phrase<'_>) -> TypeExpr {
        if limits::read_size(inside, &ty, &mut self.entry.field.constraints) {
            return ty;
        }
        let mut parts = inside.clauses();
        parts.retain(|&part| !marks::read(part, self.entry));
        let (Some(&first), Some(&last)) = (parts.first(), parts.last()) else { return ty };
        let rest = inside.slice(inside.range_of(first).start..inside.range_of(last).end);
        if let Some(listed @ TypeExpr::Enum(_)) = self.labelled_values(rest) {
            return listed;
        }
        let values = literal::split(rest);
        let is_enum = matches!(ty, TypeExpr::Enum(_));
        let is_marked = |value: &Phrase<'_>| literal::quoted(*value).is_some() || value.is_styled(|s| s.code);
        if values.len() > 1
            && (is_enum || (ty.takes_values() && (rest.text().contains('|') || values.iter().all(is_marked))))
            && let Some(listed) = literal::enum_of(&values)
        {
            return ty.with_values(listed);
        }
        parts.into_iter().fold(ty, |ty, part| self.remark(ty, part))
    }

    /// A format or a name that makes a type more exact: `string (date-time)`, `object (Address)`.
    fn remark(&mut self, ty: TypeExpr, remark: Phrase<'_>) -> TypeExpr {
        let remark = remark.trim_start(|c| c == '$');
        let remark = remark.strip_word(words::FORMAT_COLUMN).map_or(remark, Phrase::bare);
        self.entry.field.nullable |= self.containers == 0 && remark.has(words::NULLABLE);
        let is_name = remark.word_count() == 1 && remark.text().starts_with(char::is_uppercase);
        let link = remark.links().first().copied();
        match ty {
            TypeExpr::Object(_) | TypeExpr::Enum(_)
                if (link.is_some() || is_name) && !is_plain_type(remark) =>
            {
                let (name, link) = link.map_or((remark, None), |(name, link)| (name, Some(link)));
                named(name.text(), link, Some(ty))
            }
            _ => {
                self.mention_links(remark);
                with_format(ty, remark, self.entry)
            }
        }
    }

    fn mention_links(&mut self, phrase: Phrase<'_>) {
        self.entry.mentions.extend(references(phrase));
    }

    /// `string array`, `Item collection`, `对象数组`.
    fn container_after(&mut self, phrase: Phrase<'_>) -> Option<TypeExpr> {
        let item = phrase.strip_last_word(words::ARRAY).filter(|item| !item.is_empty())?;
        let word = phrase.after(item.len());
        let item = item.trim_end(|c| c == '-');
        // "Mailing List" is a name.
        let is_name = word.is_styled(|span| span.link.is_some())
            || (matches!(word.text(), "List" | "Set") && item.links().is_empty() && !is_known(item));
        (!is_name).then(|| self.item(item).in_array())
    }

    fn linked(&mut self, phrase: Phrase<'_>) -> Option<TypeExpr> {
        let &(text, link) = phrase.links().first()?;
        let around = phrase.range_of(text);
        let (before, after) = (phrase.before(around.start), phrase.after(around.end).bare());
        if let Some(shape) =
            builtin::moment(phrase).filter(|_| text.has(words::STANDARD_TIME) || text.has(words::UNIX_TIME))
        {
            return Some(TypeExpr::Scalar(shape));
        }
        if after.lower().ends_with("ids") || after.lower() == "id" {
            return Some(named("ID", None, Some(STRING)));
        }
        let text = text.trim_matches(|c| c == '*');
        if let Some(item) = text.strip_suffix("[]") {
            return Some(self.item(item).in_array());
        }
        let limits = &mut self.entry.field.constraints;
        let own = builtin::exact(text, limits)
            .or_else(|| builtin::plural(text, limits).filter(|_| is_plain_plural(text)));
        if let Some(scalar @ TypeExpr::Scalar(_)) = &own
            && (link.contains("://")
                || text.text().starts_with(char::is_lowercase)
                || text.is(words::BOOLEAN))
            && !matches!(text.lower(), "text" | "character" | "variant")
        {
            self.mention_links(phrase);
            return Some(scalar.clone());
        }
        let name = strip_fillers(text);
        let stated = [after, before.bare()].into_iter().find_map(|word| {
            let word = word.after(word.text().rfind(' ').unwrap_or(0));
            builtin::exact(word, limits).or_else(|| builtin::plural(word, limits))
        });
        let fallback = stated.or(own).or_else(|| text.has(words::OBJECT).then_some(OBJECT));
        Some(named(name.text(), Some(link), fallback.map(TypeExpr::into_meaning)))
    }

    /// Words that the pages may define.
    fn prose(&mut self, phrase: Phrase<'_>) -> TypeExpr {
        if let Some(shape) = builtin::moment(phrase) {
            return TypeExpr::Scalar(shape);
        }
        if !phrase.has_words() || literal::integer(phrase.text()).is_some() {
            return TypeExpr::Unstated;
        }
        if let Some(ty) = self.respelt(phrase) {
            return ty;
        }
        if let Some((ty, remark)) = phrase.split_once(COLONS).filter(|(ty, _)| is_plain_type(*ty)) {
            let ty = self.parse(ty);
            return self.remarks(ty, remark);
        }
        let name = strip_fillers(phrase);
        let limits = &mut self.entry.field.constraints;
        let is_object = name.len() < phrase.len() && strip_object(phrase).is_some();
        if name.len() < phrase.len()
            && !is_object
            && let Some(ty) = builtin::exact(name, limits).or_else(|| builtin::plural(name, limits))
        {
            return ty;
        }
        let fallback = if is_object { Some(OBJECT) } else { builtin::within(name, limits) };
        let last = name.after(name.text().rfind(' ').unwrap_or(0));
        let fallback = fallback.or_else(|| builtin::plural(last, limits).map(TypeExpr::into_meaning));
        named(name.text(), None, fallback)
    }

    fn respelt(&mut self, phrase: Phrase<'_>) -> Option<TypeExpr> {
        let word = phrase.lower().split(' ').next()?;
        let meant =
            builtin::near_miss(word).filter(|meant| word.len() == phrase.len() || *meant == "iso8601")?;
        self.misspelt = Some((phrase.text()[..word.len()].to_owned(), meant));
        let text = plain_text(&format!("{meant}{}", &phrase.text()[word.len()..]), phrase.place());
        Some(self.parse(Flat::new(&text, phrase.vocabulary()).phrase()))
    }
}

/// A type with what a format says of it: `date-time`, `uuid`, `enum`.
pub(super) fn with_format(ty: TypeExpr, format: Phrase<'_>, entry: &mut Entry) -> TypeExpr {
    let stated = || builtin::moment(format).map(TypeExpr::Scalar);
    let exact =
        builtin::exact(format, &mut entry.field.constraints).or_else(stated).map(TypeExpr::into_meaning);
    match (ty.meaning(), exact) {
        (
            TypeExpr::Scalar(Shape::String),
            Some(
                exact @ (TypeExpr::Scalar(Shape::DateTime | Shape::Date | Shape::Binary) | TypeExpr::Enum(_)),
            ),
        )
        | (
            TypeExpr::Scalar(Shape::Number),
            Some(exact @ TypeExpr::Scalar(Shape::Integer | Shape::Decimal)),
        )
        | (TypeExpr::Scalar(Shape::Any | Shape::Date | Shape::DateTime), Some(exact @ TypeExpr::Scalar(_)))
        | (TypeExpr::Unstated, Some(exact)) => exact,
        _ => ty,
    }
}

/// The links in a phrase.
pub(super) fn references(phrase: Phrase<'_>) -> impl Iterator<Item = Reference> {
    phrase.links().into_iter().map(|(text, link)| Reference {
        name: strip_fillers(text.trim_matches(|c| matches!(c, '*' | '[' | ']'))).text().to_owned(),
        link: Some(link.to_owned()),
    })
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

fn is_plain_plural(phrase: Phrase<'_>) -> bool {
    matches!(phrase.lower(), "strings" | "integers" | "numbers" | "booleans")
}

pub(super) fn is_media_type(lower: &str) -> bool {
    ["application/", "multipart/", "text/plain", "text/html", "text/csv", "image/"]
        .iter()
        .any(|start| lower.starts_with(start))
}

fn strip_object(phrase: Phrase<'_>) -> Option<Phrase<'_>> {
    phrase.strip_last_word(words::OBJECT).or_else(|| phrase.strip_suffix(" objects"))
}

/// A name without the articles before it and "object" after it.
fn strip_fillers(phrase: Phrase<'_>) -> Phrase<'_> {
    let is_word = |name: Phrase<'_>, rest: Phrase<'_>| {
        let word = name.text().replacen(rest.text(), "", 1);
        // A capital makes it part of the name: "Vehicle Type", "Resource Status".
        rest.has_words()
            && (!word.contains(char::is_uppercase) || matches!(word.trim(), "A" | "An" | "The" | "Partial"))
    };
    let mut name = strip_object(phrase)
        .filter(|rest| rest.has_words() && !phrase.lower().ends_with("record"))
        .unwrap_or(phrase);
    for _ in 0..3 {
        name = name
            .strip_word(words::TYPE_FILLER)
            .filter(|&rest| is_word(name, rest) && rest.text().starts_with(char::is_alphanumeric))
            .unwrap_or(name);
        name = name
            .strip_last_word(words::TYPE_FILLER)
            .filter(|&rest| is_word(name, rest) && (!name.lower().ends_with("type") || is_plain_type(rest)))
            .unwrap_or(name);
    }
    name
}

impl TypeExpr {
    /// The alternatives as one type, each once.
    fn union(alternatives: Vec<Self>) -> Self {
        let mut kept: Vec<Self> = Vec::new();
        let mut shapes = Vec::new();
        for alternative in alternatives {
            match alternative {
                Self::Unstated => {}
                Self::Scalar(shape) if shapes.contains(&shape) => {}
                Self::Scalar(shape) => {
                    shapes.push(shape.clone());
                    kept.push(Self::Scalar(shape));
                }
                Self::Union(inner) => kept.extend(inner),
                Self::Enum(Enum { values, .. }) if matches!(kept.last(), Some(Self::Enum(_))) => {
                    if let Some(Self::Enum(listed)) = kept.last_mut() {
                        listed.values.extend(values);
                    }
                }
                other => kept.push(other),
            }
        }
        if kept.len() > 1 { Self::Union(kept) } else { kept.pop().unwrap_or_default() }
    }
}
