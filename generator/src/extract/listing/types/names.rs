//! Types that are links or words of the pages' own.

use super::{Parser, is_plain_type};
use crate::{
    extract::listing::{
        Reference, TypeExpr,
        builtin::{self, OBJECT, STRING, named},
        limits, literal, marks,
        phrase::{COLONS, Flat, Phrase, plain_text},
    },
    vocabulary::fields as words,
};

impl Parser<'_> {
    pub(super) fn linked(&mut self, phrase: Phrase<'_>) -> Option<TypeExpr> {
        let &(text, link) = phrase.links().first()?;
        let around = phrase.range_of(text);
        let (before, after) = (phrase.before(around.start), phrase.after(around.end).bare());
        let is_filler = |words: Phrase<'_>| {
            words.skip(&[words::TYPE_FILLER, words::OBJECT, words::STRING], |_| false).len()
                <= "objects".len()
                && words.word_count() <= 2
        };
        self.guessed |= !is_filler(before) || !is_filler(after);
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
        let fallback = stated.or(own).or_else(|| strip_object(text).map(|_| OBJECT));
        Some(named(name.text(), Some(link), fallback.map(TypeExpr::into_meaning)))
    }

    /// Words that the pages may define.
    pub(super) fn prose(&mut self, phrase: Phrase<'_>) -> TypeExpr {
        if let Some(shape) = builtin::moment(phrase) {
            self.guessed |= phrase.word_count() > 4;
            return TypeExpr::Scalar(shape);
        }
        if !phrase.has_words() || literal::integer(phrase.text()).is_some() {
            return TypeExpr::Unstated;
        }
        if let Some(ty) = self.respelt(phrase) {
            return ty;
        }
        if let Some((ty, remark)) = phrase
            .split_once(COLONS)
            .filter(|(ty, _)| is_plain_type(ty.split_once(&['<']).map_or(*ty, |(head, _)| head)))
        {
            let ty = self.parse(ty);
            // `int: 3` and `string: <required>`.
            let default = limits::default_value(remark)
                .filter(|_| remark.word_count() == 1 && !marks::read_plain(remark, self.entry));
            self.entry.field.default = self.entry.field.default.take().or(default);
            self.guessed |= remark.word_count() > 3;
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
        // The item of `Array<Pet>` is a name for certain.
        self.guessed |= self.containers == 0 || name.word_count() > 1;
        let fallback = if is_object { Some(OBJECT) } else { builtin::within(name, limits) };
        let last = name.after(name.text().rfind(' ').unwrap_or(0));
        let fallback = fallback.or_else(|| builtin::plural(last, limits).map(TypeExpr::into_meaning));
        named(name.text(), None, fallback)
    }

    fn respelt(&mut self, phrase: Phrase<'_>) -> Option<TypeExpr> {
        let word = phrase.lower().split(' ').next()?;
        let meant =
            builtin::near_miss(word).filter(|meant| word.len() == phrase.len() || *meant == "iso8601")?;
        self.guessed = true;
        self.misspelt = Some((phrase.text()[..word.len()].to_owned(), meant));
        let text = plain_text(&format!("{meant}{}", &phrase.text()[word.len()..]), phrase.place());
        Some(self.parse(Flat::new(&text, phrase.vocabulary()).phrase()))
    }
}

/// The links in a phrase.
pub(in super::super) fn references(phrase: Phrase<'_>) -> impl Iterator<Item = Reference> {
    phrase.links().into_iter().map(|(text, link)| Reference {
        name: strip_fillers(text.trim_matches(|c| matches!(c, '*' | '[' | ']'))).text().to_owned(),
        link: Some(link.to_owned()),
    })
}

fn is_plain_plural(phrase: Phrase<'_>) -> bool {
    matches!(phrase.lower(), "strings" | "integers" | "numbers" | "booleans")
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
