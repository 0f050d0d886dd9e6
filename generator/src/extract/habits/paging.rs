//! What every page of a collection has.

use std::collections::BTreeMap;

use super::{Common, General, Reach, Scoped, common::is_paging_name};
use crate::{
    extract::{lexicon::Term, listing::TypeExpr, page::PieceId},
    model::{Field, Origin, Shape},
};

#[derive(Debug, Default)]
pub(crate) struct Paging {
    pub fields: Vec<Field>,
    speaks_odata: bool,
}

impl Paging {
    pub(super) fn read(
        general: &General<'_>,
        common: &[Scoped<Common>],
        pieces: &mut BTreeMap<PieceId, &'static str>,
    ) -> Self {
        let mut paging = Self::default();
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

    fn add(&mut self, field: Field) {
        if self.fields.iter().all(|known| known.name != field.name) {
            self.fields.push(field);
        }
    }

    pub fn is_odata_filter(&self, name: &str) -> bool {
        name == "$filter" || (name == "filter" && self.speaks_odata)
    }
}
