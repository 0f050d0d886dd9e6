//! An operation's request body, and the encodings that it may be sent in.

use std::collections::HashMap;

use super::{Material, placement::Input};
use crate::{
    extract::{
        assembly::Assembly,
        lexicon::Term,
        listing::{Entry, SentIn, TypeExpr},
        names::camel,
        page::Side,
        types,
        wire::{Request, header},
    },
    model::{Encoding, Field, Node, Origin, Role, Shape},
};

impl Assembly<'_> {
    pub(super) fn body_shape(
        &mut self,
        material: &Material<'_>,
        rows: &[Input<'_>],
        nodes: &[&Node],
    ) -> Option<Shape> {
        let stated = self.stated(material, Side::Request).filter(|_| material.method().has_body());
        // One row called "body", or after its type, is the whole body.
        if let [only] = rows
            && let TypeExpr::Named { reference, .. } = types::item(&only.entry.ty)
            && (self.lexicon.is(Term::InBody, &only.entry.field.name)
                || only.entry.field.name == reference.name)
        {
            return Some(self.input_field(material, only).shape);
        }
        if let Some(first) = rows.first() {
            let loosened = settle_required(rows);
            let name = format!("{}Request", camel(&material.id));
            let id = self.table_type(
                &name,
                Role::Body,
                &loosened.iter().collect::<Vec<_>>(),
                first.page,
                material,
                first.table,
            );
            let is_list = stated.is_some_and(|stated| stated.many);
            let around = nodes.first().and_then(|node| self.shape_around(node, &id, "Envelope"));
            return around.or(Some(if is_list { Shape::array(Shape::Named(id)) } else { Shape::Named(id) }));
        }
        let Some(node) = nodes.first() else {
            return stated.map(|stated| stated.shape());
        };
        let by_noun = self.noun_type(material);
        let candidates: Vec<_> = stated
            .map(|stated| stated.id)
            .into_iter()
            .chain(by_noun)
            .chain(self.main_type(material.page))
            .collect();
        Some(self.shape_of_example(material, node, &candidates, "Request"))
    }

    /// The body of an operation that only an example form or upload shows.
    pub(super) fn form_shape(&mut self, material: &Material<'_>, requests: &[&Request]) -> Option<Shape> {
        let request = requests
            .iter()
            .find(|request| request.form.is_some() || is_raw(request))
            .filter(|_| material.method().has_body())?;
        let entry = |(name, value): &(String, String)| Entry {
            field: Field { origin: Origin::Inferred, ..Field::new(name, Shape::Any, &request.route.place) },
            // To curl, `@` means the bytes of a file.
            ty: TypeExpr::Scalar(if value.starts_with('@') { Shape::Binary } else { Shape::String }),
            ..Entry::default()
        };
        let entries: Vec<_> = request.form.iter().flat_map(|(_, pairs)| pairs).map(entry).collect();
        if entries.is_empty() {
            return Some(Shape::Binary);
        }
        let name = format!("{}Request", camel(&material.id));
        Some(Shape::Named(self.table_type(
            &name,
            Role::Body,
            &entries.iter().collect::<Vec<_>>(),
            material.page,
            material,
            &request.route.place,
        )))
    }

    pub(super) fn encodings(
        &self,
        material: &Material<'_>,
        shape: &Shape,
        rows: &[Input<'_>],
        requests: &[&Request],
        has_json: bool,
    ) -> Vec<Encoding> {
        if *shape == Shape::Binary {
            return vec![Encoding::Raw];
        }
        let says = |words: &str| {
            material.own().flat_map(|facts| &facts.prose).any(|said| said.prose.lower.contains(words))
                || requests.iter().any(|request| {
                    header(&request.headers, "content-type").is_some_and(|value| value.contains(words))
                })
        };
        let shows = |encoding| {
            requests.iter().any(|request| request.form.as_ref().is_some_and(|(shown, _)| *shown == encoding))
        };
        let is_object = matches!(shape, Shape::Named(_));
        let multipart = is_object
            && ((!rows.is_empty() || !has_json) && self.holds_file(shape, 0)
                || shows(Encoding::Multipart)
                || says("multipart")
                || material
                    .own()
                    .flat_map(|facts| &facts.tables)
                    .any(|rows| rows.cue.terms.has(Term::Multipart)));
        let is_shown_form = shows(Encoding::Form) || shows(Encoding::Multipart);
        let only_form = (!rows.is_empty() || is_shown_form)
            && rows.iter().all(|row| row.sent_in == Some(SentIn::Form))
            && !has_json;
        let form = is_object && (shows(Encoding::Form) || says("urlencoded") || (only_form && !multipart));
        [(Encoding::Json, !only_form || !is_object), (Encoding::Form, form), (Encoding::Multipart, multipart)]
            .into_iter()
            .filter(|(_, used)| *used)
            .map(|(encoding, _)| encoding)
            .collect()
    }

    fn holds_file(&self, shape: &Shape, depth: usize) -> bool {
        match shape {
            Shape::Binary => true,
            Shape::Array(inner) | Shape::Map(inner) => self.holds_file(inner, depth),
            Shape::Named(id) if depth < 2 => {
                self.model.types[id].fields().iter().any(|field| self.holds_file(&field.shape, depth + 1))
            }
            _ => false,
        }
    }
}

/// Whether a request says that its body is bytes of some kind.
fn is_raw(request: &Request) -> bool {
    header(&request.headers, "content-type")
        .is_some_and(|media| !["json", "form"].iter().any(|word| media.contains(word)))
}

/// The entries of a body. Where several tables are its alternatives, no row of one alone is required.
fn settle_required(rows: &[Input<'_>]) -> Vec<Entry> {
    let demanding: HashMap<_, _> =
        rows.iter().filter(|row| row.entry.field.required).map(|row| (row.table, row.sent_in)).collect();
    let settle = |row: &Input<'_>| {
        let mut entry = row.entry.clone();
        let elsewhere =
            demanding.iter().any(|(table, sent_in)| *table != row.table && *sent_in == row.sent_in);
        // The wrapper of `pet[name]` is as required as what it holds.
        let holds_required =
            matches!(&entry.ty, TypeExpr::Object(inner) if inner.iter().any(|inner| inner.field.required));
        let is_wrapper = entry.implied && holds_required && rows.len() == 1;
        entry.field.required = (entry.field.required || is_wrapper) && !elsewhere;
        entry
    };
    rows.iter().map(settle).collect()
}
