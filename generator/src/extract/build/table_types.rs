//! The type of a body that an operation's own tables describe.

use super::{
    Types, example_types,
    lower::{self, Site},
    operation::Draft,
    wrap,
};
use crate::{
    extract::{
        expr::{awaits_fields, holder_row, item_mut},
        gather::Table,
        listing::{Entry, TypeExpr},
        names::camel,
        page::SectionId,
    },
    inflect::key,
    model::{Field, JsonKind, Method, Node, Origin, Place, Role, Shape, TypeDef, TypeId, TypeKind},
    unify::{Likeness, Overlap},
};

/// The rows of an answer's tables. A later table is the inside of a row if the example says so, and else adds to the first.
pub(super) fn joined(tables: &[&Table<'_>], example: Option<&Node>) -> Vec<Entry> {
    let mut entries = tables.first().map_or(Vec::new(), |first| first.entries.to_vec());
    for table in tables.iter().skip(1) {
        let has = |key: &str| table.entries.iter().any(|entry| entry.field.name == key);
        let path = example
            .and_then(|node| deepest_fit(node, &has, table.entries.len(), 0))
            .map(|(path, _)| path)
            .unwrap_or_default();
        match path.last().and_then(|key| open_row(&mut entries, key)) {
            Some(open) => *open = TypeExpr::Object(table.entries.to_vec()),
            None => entries.extend(table.entries.iter().cloned().map(|mut entry| {
                (entry.field.required, entry.states_requirement) = (false, false);
                entry
            })),
        }
    }
    entries
}

fn open_row<'e>(entries: &'e mut [Entry], name: &str) -> Option<&'e mut TypeExpr> {
    entries.iter_mut().find_map(|entry| {
        let is_it = entry.field.name == name && awaits_fields(&entry.ty);
        match item_mut(&mut entry.ty) {
            open if is_it => Some(open),
            TypeExpr::Object(inner) => open_row(inner, name),
            _ => None,
        }
    })
}

/// The keys that lead to the object, anywhere in an example, that has most of a table's rows.
fn deepest_fit<'n>(
    node: &'n Node,
    has: &dyn Fn(&str) -> bool,
    size: usize,
    depth: usize,
) -> Option<(Vec<&'n str>, usize)> {
    const DEPTH: usize = 3;
    let object = node.first_object()?;
    let overlap = Overlap::of(object.keys(), has, size);
    let here = (overlap.shared > 0 && overlap.likeness() > Likeness::Unrelated)
        .then(|| (Vec::new(), overlap.shared));
    let inner = object.members().iter().filter(|_| depth < DEPTH).filter_map(|(key, value)| {
        let (mut path, shared) = deepest_fit(value, has, size, depth + 1)?;
        path.insert(0, key.as_str());
        Some((path, shared))
    });
    here.into_iter().chain(inner).reduce(|best, next| if next.1 > best.1 { next } else { best })
}

/// The shape of an example of a table's type. Where the two have little in common, each is a part of the whole.
pub(super) fn fitted(
    draft: &Draft<'_>,
    node: &Node,
    id: &TypeId,
    suffix: &str,
    types: &mut Types<'_>,
) -> Shape {
    let size = types.keys.size(id);
    let located =
        types.locate(node, id).or_else(|| deepest_fit(node, &|key| types.keys.has(id, key), size, 0));
    let path = match located {
        Some((path, _)) => path,
        None if node.first_object().is_none() => return Shape::Named(id.clone()),
        None => {
            types.edit(id, |def| {
                def.origin = Origin::Inferred;
                def.fields_mut().into_iter().flatten().for_each(|field| field.required = false);
            });
            Vec::new()
        }
    };
    // An example that starts with the type itself may still have the envelope's other members.
    if path.is_empty() && node.kind() == JsonKind::Object {
        example_types::add_envelope(draft, node, id, suffix, types);
    }
    wrap::along(types, node, &path, id, draft.wrapper(suffix))
}

/// The shape that a sketch gives a body with no rows at its top: a list of strings, a named type.
pub(super) fn sketched(draft: &Draft<'_>, sketch: &TypeExpr, name: &str, types: &mut Types<'_>) -> Shape {
    let entry = Entry {
        field: Field::new(name, Shape::Any, draft.dossier.place),
        ty: sketch.clone(),
        ..Entry::default()
    };
    lower::field(types, &entry, draft.site(draft.dossier.section)).shape
}

/// The type for the rows of an answer, which stand in this section and place.
pub(super) fn response_type(
    draft: &Draft<'_>,
    entries: &[Entry],
    at: (SectionId, &Place),
    is_error: bool,
    types: &mut Types<'_>,
) -> TypeId {
    let dossier = draft.dossier;
    let names_noun =
        dossier.method() == Method::Get && !is_error && types.named(at.0, dossier.noun()).is_none();
    let lists = entries.iter().filter(|entry| matches!(entry.ty, TypeExpr::Array(_))).count();
    let only_lists = lists * 2 >= entries.len() && entries.iter().all(|entry| entry.field.name != "id");
    if names_noun && !only_lists && holder_row(entries, dossier.noun(), types.cx.lexicon).is_none() {
        let id =
            table_type(draft, &example_types::noun_name(draft, types), Role::Standalone, entries, at, types);
        types.nouns.entry(key(dossier.noun())).or_insert(id.clone());
        return id;
    }
    // An included row stands under many operations, so it is named after none of them.
    let about = match entries {
        [only] if only.field.place.file != dossier.place.file => &camel(&only.field.name),
        _ => &draft.owner,
    };
    table_type(
        draft,
        &format!("{about}{}", if is_error { "Error" } else { "Response" }),
        Role::Body,
        entries,
        at,
        types,
    )
}

/// The type for an operation's rows: a known one that they repeat, or a new one.
pub(super) fn table_type(
    draft: &Draft<'_>,
    name: &str,
    role: Role,
    entries: &[Entry],
    (section, place): (SectionId, &Place),
    types: &mut Types<'_>,
) -> TypeId {
    let rows: Vec<_> = entries.iter().map(|entry| entry.field.place.clone()).collect();
    if let Some(id) = types.bodies.get(&rows) {
        return id.clone();
    }
    // A table that leaves much of a type out says that this call has no more.
    let repeats = |id: &TypeId, overlap: Overlap| {
        let def = &types.model.types[id];
        let agrees = |entry: &Entry| {
            def.fields()
                .iter()
                .all(|field| field.name != entry.field.name || field.required == entry.field.required)
        };
        let is_union = |(defined, own): (&_, &TypeId)| own == id && types.cx.catalog[*defined].is_union;
        def.role == Role::Standalone
            && def.origin == Origin::Documented
            && overlap.is_repetition()
            && entries.iter().all(agrees)
            && !types.ids.iter().any(is_union)
    };
    let repeated =
        types.keys.most_like(entries.iter().map(|entry| entry.field.name.as_str()), repeats).cloned();
    let id = repeated.unwrap_or_else(|| {
        types.add(
            name,
            TypeDef {
                resource: Some(draft.resource.clone()),
                role,
                place: place.clone(),
                ..TypeDef::default()
            },
        )
    });
    let owner = id.0.strip_suffix("Request").filter(|owner| !owner.is_empty()).unwrap_or(&id.0);
    let known = types.model.types[&id].fields().to_vec();
    let fields = lower::more_fields(
        types,
        known,
        entries,
        Site { owner, owner_file: &place.file, ..draft.site(section) },
    );
    types.edit(&id, |def| def.kind = TypeKind::Object(fields));
    types.learn_keys(&id);
    types.bodies.insert(rows, id.clone());
    id
}
