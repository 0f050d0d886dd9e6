//! How does a list give its next page?

mod cursor_by_name;
mod cursor_said;
mod cursor_shown;
mod last_item;
mod link_header;
mod next_link;
mod offset;
mod page_number;

use super::Context;
use crate::{
    extract::{
        gather::Dossier,
        habits::{Holds, Key, Remark, Scoped, has_next_link},
        label::Way,
        lexicon::{Lexicon, Term},
        names::snake,
        vote::{Strength, Strength::*, Vote},
    },
    model::{Cursor, CursorSource, Field, Json, Location, Method, Node, Operation, Place, Shape},
};

rules!(Way: next_link, cursor_shown, page_number, link_header, cursor_said, cursor_by_name, last_item, offset);

pub(crate) struct Question<'a> {
    pub cx: Context<'a>,
    pub dossier: &'a Dossier<'a>,
    pub operation: &'a Operation,
    /// Its parameters outside the path, and the top fields of its body.
    pub inputs: &'a [&'a Field],
    /// The members and headers of its answer.
    pub keys: &'a [Key],
    /// The keys that lead to the items.
    pub items: &'a [String],
}

impl Question<'_> {
    /// Only a GET can be asked again at another URL.
    fn is_get(&self) -> bool {
        self.operation.method == Method::Get
    }

    fn query(&self) -> impl Iterator<Item = &Field> {
        let query =
            self.operation.parameters.iter().filter(|is| is.location == Location::Query && self.is_get());
        query.map(|parameter| &parameter.field)
    }

    fn is(&self, term: Term, name: &str) -> bool {
        self.cx.lexicon.is(term, &snake(name))
    }

    fn leads_back(&self, name: &str) -> bool {
        self.cx.lexicon.terms(&snake(name)).has(Term::Backward)
    }

    /// The inputs that could take a cursor.
    fn takers(&self) -> impl Iterator<Item = &Field> {
        self.inputs.iter().copied().filter(|field| {
            let is_plain = matches!(
                field.shape,
                Shape::String
                    | Shape::Any
                    | Shape::Integer
                    | Shape::Unsigned
                    | Shape::Number
                    | Shape::Named(_)
            );
            let is_size = self.is(Term::PageSize, &field.name) && !self.is(Term::Offset, &field.name);
            is_plain && !is_size && !self.leads_back(&field.name)
        })
    }

    /// The members that could hold one. The section on paging may show one that the operation's own example lacks.
    fn givers(&self) -> impl Iterator<Item = &Key> {
        let is_own = |key: &Key| self.keys.iter().any(|own| own.path == key.path);
        let has_own = self.keys.iter().any(|key| self.is_cursor(key));
        let general = self.cx.habits.paging.keys.iter();
        let general = general.filter(move |key| !self.items.is_empty() && !has_own && !is_own(key));
        self.keys.iter().chain(general).filter(|key| {
            (matches!(key.holds, Holds::Text | Holds::Number | Holds::Unknown)
                || key.holds == Holds::Header && self.is_cursor(key))
                && !self.leads_back(key.name())
                && !key.words().starts_with("start_")
        })
    }

    /// Whether a member is named as a cursor is.
    fn is_cursor(&self, key: &Key) -> bool {
        let words = key.words();
        let has = |word: &str| words.split('_').any(|own| own == word);
        let is_made_of_them = words.split('_').all(|word| self.cx.lexicon.is(Term::CursorWord, word));
        let is_number = has("page") && key.holds != Holds::Text && !has("token") && !has("cursor");
        self.is(Term::CursorName, &words) || is_made_of_them && (has("next") || has("cursor")) && !is_number
    }

    /// Its own sentences and rows, and then what the pages say of paging once.
    fn remarks(&self) -> Vec<(Strength, Remark)> {
        let of_row = |name: &str, text: &str, place| Remark::of_row(name, text, place, self.cx.lexicon);
        let inputs = self.takers().map(|field| of_row(&field.name, &field.description, &field.place));
        let keys = self.keys.iter().filter(|key| !key.description.is_empty());
        let keys = keys.map(|key| of_row(key.name(), &key.description, &key.place));
        let sentences = self.dossier.sentences().map(|(_, sentence)| Remark::of_sentence(sentence));
        let general = Scoped::on(&self.cx.habits.paging.remarks, self.cx.outline[self.dossier.section].page);
        let own = inputs.chain(keys).chain(sentences).map(|remark| (Stated, remark));
        own.chain(general.map(|remark| (Habit, remark.clone()))).collect()
    }
}

/// Whether a member is named as the next value of an input: `next_from` of `from`.
fn is_next_of(key: &Key, input: &str) -> bool {
    let words = key.words();
    words.strip_prefix("next_").or(words.strip_suffix("_next")) == Some(&snake(input))
}

fn cursor(input: &str, key: &Key) -> Way {
    let source = match key.holds {
        Holds::Header => CursorSource::Header(key.name().to_owned()),
        _ => CursorSource::Body(key.path.clone()),
    };
    Way::Cursor(Cursor { parameter: input.to_owned(), source })
}
