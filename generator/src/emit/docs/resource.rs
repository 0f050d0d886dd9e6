//! The page of a resource: its main type, its operations, and its other types.

use askama::Template;

use super::{
    address, example,
    fields::{Definition, Lists},
    html::Html,
    layout::{self, Entry, Group, Page},
    operation,
    site::{Chapter, Site},
    snippets::Snippets,
};
use crate::model::{Example, Method, Role, Shape, Subject, TypeDef, TypeId, TypeKind};

#[derive(Template)]
#[template(path = "docs/resource.html")]
struct Body<'a> {
    chapter: &'a Chapter<'a>,
    description: Html,
    place: Html,
    neighbours: [(&'static str, Vec<&'a Chapter<'a>>); 2],
    main_type: Option<Html>,
    operations: Vec<Html>,
    other_types: Vec<Html>,
}

#[derive(Template)]
#[template(path = "docs/type.html")]
struct TypeSection<'a> {
    id: &'a TypeId,
    anchor: String,
    kind: &'static str,
    /// Of its heading.
    level: u8,
    definition: Definition,
    list: Html,
}

pub(super) fn page<'a>(site: &'a Site<'a>, snippets: &Snippets, chapter: &'a Chapter<'a>) -> Page {
    let mut lists = Lists::new(site, chapter);
    let mut contents = Vec::new();
    let description = chapter.description;

    let main_id = chapter.resource.and_then(|resource| resource.main_type.as_ref());
    let main_type = chapter.types.iter().find(|(id, _)| Some(*id) == main_id).map(|(id, def)| {
        let mut section = TypeSection { level: 2, ..type_section(&mut lists, &mut contents, id, def) };
        if def.description == description {
            section.definition.description = Html::default();
        }
        if section.definition.examples.is_empty() {
            section
                .definition
                .examples
                .extend(answer_of(site, chapter, id).map(|it| example::panel(site, it, true)));
        }
        Html::render(&section)
    });

    let mut operations = Vec::new();
    for operation in &chapter.operations {
        let entry = Entry::new(address::of_operation(operation), operation::title(operation));
        contents.push(Entry { method: Some(operation.method), ..entry });
        operations.push(operation::section(&mut lists, snippets, operation));
    }

    // Parts go last, because the types before them fold most of them in.
    let mut types = chapter.types.clone();
    types.sort_by_key(|(_, def)| def.role != Role::Standalone);
    let mut other_types = Vec::new();
    for (id, def) in types {
        if !lists.is_shown(id) {
            other_types.push(Html::render(&type_section(&mut lists, &mut contents, id, def)));
        }
    }

    let neighbours = [("Links to", &chapter.leads_to), ("Linked from", &chapter.reached_from)];
    let body = Body {
        chapter,
        description: Html::prose(description),
        place: chapter.resource.map(|resource| layout::place(&resource.place)).unwrap_or_default(),
        neighbours: neighbours
            .map(|(title, indexes)| (title, indexes.iter().map(|it| &site.chapters[*it]).collect())),
        main_type,
        operations,
        other_types,
    };
    Page {
        file: chapter.file.clone(),
        title: chapter.title.to_owned(),
        group: if chapter.resource.is_some() { Group::Resources } else { Group::Reference },
        contents,
        body: Html::render(&body),
    }
}

/// A response that shows the type, for pages that have no example of it by itself. A GET's is the fullest.
fn answer_of<'a>(site: &Site<'a>, chapter: &Chapter, id: &TypeId) -> Option<&'a Example> {
    let shape = Shape::Named(id.clone());
    let mut operations = chapter.operations.clone();
    operations.sort_by_key(|operation| operation.method != Method::Get);
    operations.into_iter().find_map(|operation| {
        site.examples_of_operation(operation).iter().copied().find(|example| {
            let Subject::Response { status, .. } = example.subject else { return false };
            example.valid_body().is_some()
                && operation.response(status).and_then(|it| it.shape.as_ref()) == Some(&shape)
        })
    })
}

fn type_section<'a>(
    lists: &mut Lists<'a>,
    contents: &mut Vec<Entry>,
    id: &'a TypeId,
    def: &'a TypeDef,
) -> TypeSection<'a> {
    contents.push(Entry::new(address::of_type(id), &id.0));
    TypeSection {
        id,
        anchor: address::of_type(id),
        kind: match def.kind {
            TypeKind::Object(_) => "object",
            TypeKind::Enum(_) => "enum",
            TypeKind::Alias(_) => "alias",
            TypeKind::Tagged(_) => "tagged union",
        },
        level: 3,
        definition: lists.definition(id, def),
        list: lists.list(id, def),
    }
}
