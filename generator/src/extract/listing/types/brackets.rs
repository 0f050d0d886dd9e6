//! Types with brackets: arrays, maps, generics and remarks.

use super::{Parser, is_known, is_plain_type, peek};
use crate::{
    extract::listing::{
        Entry, TypeExpr,
        builtin::{self, OBJECT, named},
        limits, literal, marks,
        phrase::{COLONS, COMMAS, Phrase},
    },
    model::Shape,
    vocabulary::fields as words,
};

impl Parser<'_> {
    /// `T[]`, `[]T`, `[T]`, `{K: V}`, `List<T>`, `map[K]V`, `string (remark)`.
    pub(super) fn bracketed(&mut self, phrase: Phrase<'_>) -> Option<TypeExpr> {
        if let Some(rest) = phrase.strip_prefix("[]") {
            return Some(self.item(rest).in_array());
        }
        if let Some((_, value)) = phrase.strip_word(words::MAP).and_then(Phrase::leading_bracket)
            && value.has_words()
            && value.leading_bracket().is_none_or(|(inside, _)| inside.is_empty())
        {
            return Some(self.item(value).in_map());
        }
        let guillemets = || {
            let (head, inside) = phrase.strip_suffix("»")?.split_once(&['«'])?;
            Some((head, '<', inside))
        };
        let (head, opener, inside) = phrase.trailing_bracket().or_else(guillemets)?;
        if (head.is_empty() && opener == '[' || head.lower() == "tuple")
            && let Some(tuple) = self.tuple(inside)
        {
            return Some(tuple);
        }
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
            Some(match ty {
                TypeExpr::Named { reference, fallback: None }
                    if opener != '(' && !is_spaced && is_argument(inside) =>
                {
                    TypeExpr::Applied { generic: reference, argument: Box::new(self.item(inside)) }
                }
                ty => self.remarks(ty, inside),
            })
        })
    }

    /// `number, string`. Types that are all the same make a list.
    fn tuple(&mut self, inside: Phrase<'_>) -> Option<TypeExpr> {
        let parts = inside.split(&[','], &[]);
        // `time: number` names its position.
        let parts: Vec<_> =
            parts.iter().map(|part| part.split_once(COLONS).map_or(*part, |(_, ty)| ty)).collect();
        let is_position = |part: &Phrase<'_>| !part.text().contains(['[', '<', '(', '{']) && is_known(*part);
        (parts.len() > 1 && parts.iter().all(is_position)).then_some(())?;
        TypeExpr::tuple(parts.into_iter().map(peek).collect())
    }

    fn braced(&mut self, inside: Phrase<'_>) -> TypeExpr {
        let members = inside.split(COMMAS, &[]);
        match members.iter().map(|member| member.split(COLONS, &[])).collect::<Vec<_>>().as_slice() {
            [member] if member.len() == 2 => self.item(member[1]).in_map(),
            [member] if member.len() == 1 && is_plain_type(member[0]) => self.parse(member[0]),
            members if members.iter().all(|member| member.len() == 2) => {
                let entries = members.iter().map(|member| {
                    let mut entry = Entry::named(member[0].bare().text(), inside.place());
                    if member[0].text().ends_with('?') {
                        entry.state_required(false);
                    }
                    entry.ty = self.item(member[1]);
                    entry
                });
                TypeExpr::Object(entries.collect())
            }
            _ => {
                self.guessed = true;
                OBJECT
            }
        }
    }

    fn generic(&mut self, head: Phrase<'_>, inside: Phrase<'_>) -> Option<TypeExpr> {
        // A link may cover the whole of `Dict[str, Pot]`.
        let mut arguments = match inside.split_once(COMMAS) {
            Some((key, value)) if head.is(words::MAP) && is_plain_type(key) => vec![key, value],
            _ => inside.split(COMMAS, &[]),
        };
        for argument in &mut arguments {
            if let Some((label, ty)) = argument.split_once(COLONS)
                && matches!(label.lower(), "key" | "keys" | "value" | "values")
            {
                *argument = ty;
            }
        }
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
    pub(super) fn remarks(&mut self, ty: TypeExpr, inside: Phrase<'_>) -> TypeExpr {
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
    pub(super) fn remark(&mut self, ty: TypeExpr, remark: Phrase<'_>) -> TypeExpr {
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
            TypeExpr::Named { reference, fallback: None } if is_plain_type(remark) => {
                TypeExpr::Named { reference, fallback: Some(Box::new(self.parse(remark))) }
            }
            _ => {
                self.mention_links(remark);
                with_format(ty, remark, self.entry)
            }
        }
    }
}

/// Whether what stands in brackets after a name is one type, rather than a size or a remark.
fn is_argument(inside: Phrase<'_>) -> bool {
    let is_name = inside.text().starts_with(char::is_uppercase) || !inside.links().is_empty();
    is_plain_type(inside)
        || is_name && inside.split(COMMAS, &[]).len() == 1 && !marks::read(inside, &mut Entry::default())
}

/// A type with what a format says of it: `date-time`, `uuid`, `enum`.
pub(in super::super) fn with_format(ty: TypeExpr, format: Phrase<'_>, entry: &mut Entry) -> TypeExpr {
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
            Some(exact @ TypeExpr::Scalar(Shape::Integer | Shape::Unsigned | Shape::Decimal)),
        )
        | (TypeExpr::Scalar(Shape::Integer), Some(exact @ TypeExpr::Scalar(Shape::Unsigned)))
        | (TypeExpr::Scalar(Shape::Any | Shape::Date | Shape::DateTime), Some(exact @ TypeExpr::Scalar(_)))
        | (TypeExpr::Unstated, Some(exact)) => exact,
        (TypeExpr::Scalar(Shape::Decimal), Some(TypeExpr::Scalar(Shape::String))) => {
            TypeExpr::Scalar(Shape::DecimalString)
        }
        _ => ty,
    }
}
