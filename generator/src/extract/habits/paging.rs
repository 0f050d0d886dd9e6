//! What every page of a collection has.

use std::collections::BTreeMap;

use super::{Common, General, Key, Reach, Scoped, common::is_paging_name};
use crate::{
    extract::{
        lexicon::{Lexicon, Term, Terms, lowercase},
        listing::TypeExpr,
        page::{Content, PieceId, Sentence},
        wire::{Headers, header},
    },
    model::{Field, Origin, Place, Shape},
};

#[derive(Debug, Default)]
pub(crate) struct Paging {
    pub fields: Vec<Field>,
    /// What the sentences and rows on paging say.
    pub remarks: Vec<Scoped<Remark>>,
    /// What the examples there have.
    pub keys: Vec<Key>,
    /// Where the `Link` header is said or shown to lead to the next page.
    pub link_header: Vec<Scoped<Place>>,
    speaks_odata: bool,
}

/// A sentence or a description that may tell how to get the next page.
#[derive(Clone, Debug)]
pub(crate) struct Remark {
    /// The names in it. A row's own comes first.
    pub names: Vec<String>,
    pub lower: String,
    pub terms: Terms,
    pub place: Place,
}

impl Remark {
    pub fn of_sentence(sentence: Sentence<'_>) -> Self {
        let names = names_in(sentence.code(), sentence.plain);
        Self {
            names,
            lower: sentence.lower.to_owned(),
            terms: sentence.terms,
            place: sentence.prose.text.place.clone(),
        }
    }

    pub fn of_row(name: &str, description: &str, place: &Place, lexicon: &Lexicon<'_>) -> Self {
        let text = description.replace('\\', "");
        let mut names = names_in(text.split('`').skip(1).step_by(2), &text);
        names.insert(0, name.to_owned());
        let lower = lowercase(&text).replace('`', "");
        Self { names, terms: lexicon.terms(&lower), lower, place: place.clone() }
    }

    pub fn names(&self, name: &str) -> bool {
        self.names.iter().any(|known| known == name)
    }

    pub fn is_of_paging(&self) -> bool {
        self.terms.any(&[Term::NextPage, Term::Paged])
    }

    pub fn is_of_link_header(&self) -> bool {
        let names_header = self.names("Link")
            || ["link header", "link http header", "link response header"]
                .iter()
                .any(|words| self.lower.contains(words));
        names_header && (self.is_of_paging() || self.lower.contains("next"))
    }
}

/// The words in code, and those of the text that can only be names.
fn names_in<'t>(code: impl Iterator<Item = &'t str>, text: &'t str) -> Vec<String> {
    let words = |text: &'t str| text.split(|c: char| !c.is_alphanumeric() && !"_-[]$".contains(c));
    let is_name = |word: &&str| word.contains('_') || word.chars().skip(1).any(char::is_uppercase);
    code.flat_map(words)
        .chain(words(text).filter(is_name))
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

/// Whether a `Link` among the headers leads to a next page.
pub(crate) fn has_next_link(headers: &Headers) -> bool {
    header(headers, "link")
        .is_some_and(|value| value.to_lowercase().replace(['"', '\'', ' '], "").contains("rel=next"))
}

impl Paging {
    pub(super) fn read(
        general: &General<'_>,
        common: &[Scoped<Common>],
        pieces: &mut BTreeMap<PieceId, &'static str>,
    ) -> Self {
        let mut paging = Self::default();
        general.pieces.iter().for_each(|piece| paging.read_way(general, *piece));
        for &piece in
            general.pieces.iter().filter(|piece| general.is_about(**piece, &[Term::Paged, Term::Collections]))
        {
            paging.speaks_odata |=
                general.outline[piece].prose().is_some_and(|prose| prose.lower.contains("odata"));
            // A table that rows refer to is a type, whatever it is about.
            let is_type = general.outline.title_of(piece).terms.has(Term::TypeWord)
                && !general.is_on_general_page(piece);
            let Some(entries) =
                general.tables.entries(piece).filter(|_| !pieces.contains_key(&piece) && !is_type)
            else {
                continue;
            };
            let names = || entries.iter().map(|entry| entry.field.name.as_str());
            if names().any(|name| is_paging_name(general, name)) {
                pieces.insert(piece, "the fields of every page of a collection");
                for entry in entries {
                    let shape = match &entry.ty {
                        TypeExpr::Scalar(shape) => shape.clone(),
                        _ if is_paging_name(general, &entry.field.name) => Shape::Integer,
                        _ => Shape::String,
                    };
                    paging.add(Field { shape, required: false, ..entry.field.clone() });
                }
            } else if names().any(|name| general.lexicon.is(Term::NextLink, name)) {
                pieces.insert(piece, "the links between the pages of a collection");
            }
        }
        // A page commonly repeats the parameters that chose it.
        let examples = || general.outline.pieces().filter_map(|(_, piece)| piece.payload()?.node.as_ref());
        for Common { entry, .. } in
            common.iter().map(|common| &**common).filter(|common| common.reach == Reach::Collections)
        {
            if matches!(entry.ty, TypeExpr::Scalar(Shape::Integer))
                && examples().any(|node| node.get(&entry.field.name).is_some())
            {
                paging.add(Field {
                    origin: Origin::Implied,
                    default: None,
                    shape: Shape::Integer,
                    ..entry.field.clone()
                });
            }
        }
        paging
    }

    /// Keeps what a piece tells of the way to the next page.
    fn read_way(&mut self, general: &General<'_>, id: PieceId) {
        let (piece, is_on_paging) = (&general.outline[id], general.is_about(id, &[Term::Paged]));
        let sentences = piece
            .prose()
            .into_iter()
            .filter(|prose| is_on_paging || prose.terms.any(&[Term::Paged, Term::NextPage]));
        let rows = general.tables.entries(id).filter(|_| is_on_paging).unwrap_or_default().iter();
        let rows = rows.map(|row| {
            Remark::of_row(&row.field.name, &row.field.description, &row.field.place, general.lexicon)
        });
        for remark in sentences.flat_map(|prose| prose.sentences()).map(Remark::of_sentence).chain(rows) {
            self.link_header
                .extend(remark.is_of_link_header().then(|| general.scoped(id, remark.place.clone())));
            self.remarks.push(general.scoped(id, remark));
        }
        let headers = match &piece.content {
            Content::Response(reply) => Some(&reply.headers),
            Content::Headers(headers) => Some(headers),
            _ => None,
        };
        self.link_header
            .extend(headers.is_some_and(has_next_link).then(|| general.scoped(id, piece.place.clone())));
        let node = piece.payload().and_then(|payload| payload.node.as_ref());
        if let Some(node) = node.filter(|_| is_on_paging && piece.request().is_none()) {
            Key::add_shown(node, &[], &mut self.keys);
        }
    }

    fn add(&mut self, field: Field) {
        if self.fields.iter().all(|known| known.name != field.name) {
            self.fields.push(field);
        }
    }

    pub fn is_odata_filter(&self, name: &str) -> bool {
        name == "$filter" || (name == "filter" && self.speaks_odata)
    }
}
