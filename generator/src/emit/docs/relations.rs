//! The page of HAL link relations, which a server's curies can point to: `rels.html#{rel}`.

use std::collections::BTreeMap;

use askama::Template;

use super::{
    address,
    html::Html,
    layout::{Group, Page},
    site::Site,
};
use crate::model::{Field, Role, Shape, TypeId};

#[derive(Template)]
#[template(path = "docs/relations.html")]
struct Body<'a> {
    curie: Option<&'a str>,
    /// By anchor.
    relations: BTreeMap<String, Relation<'a>>,
}

struct Relation<'a> {
    name: &'a str,
    uses: Vec<Use<'a>>,
}

struct Use<'a> {
    owner: &'a TypeId,
    href: String,
    label: Html,
    description: Html,
}

/// None for an API without links.
pub(super) fn page(site: &Site) -> Option<Page> {
    let curie = site.model.curie.as_deref();
    let mut relations = BTreeMap::new();
    for chapter in &site.chapters {
        for (id, def) in &chapter.types {
            let is_relation = |field: &&Field| {
                matches!(def.role, Role::Links | Role::Embedded) || matches!(field.shape, Shape::Link(_))
            };
            for field in def.fields().iter().filter(is_relation) {
                let name = field.name.as_str();
                let short = curie.and_then(|curie| name.strip_prefix(curie)?.strip_prefix(':'));
                let relation = relations
                    .entry(address::word(short.unwrap_or(name)))
                    .or_insert(Relation { name, uses: Vec::new() });
                if short.is_some() {
                    relation.name = name;
                }
                relation.uses.push(Use {
                    owner: id,
                    href: format!("{}#{}", chapter.file, address::of_member(&address::of_type(id), name)),
                    label: site.label(&field.shape),
                    description: Html::prose(&field.description),
                });
            }
        }
    }
    (!relations.is_empty()).then(|| Page {
        file: address::RELATIONS.to_owned(),
        title: "Link relations".to_owned(),
        group: Group::Reference,
        contents: Vec::new(),
        body: Html::render(&Body { curie, relations }),
    })
}
