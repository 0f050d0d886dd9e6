//! Turns entries into fields and type expressions into shapes, resolving their names.

use std::collections::{HashMap, HashSet};

use super::{Types, generics, unions::Dependent};
use crate::{
    extract::{
        codes,
        define::{DefinitionId, wording::says},
        expr::{awaits_fields, awaits_values},
        lexicon::Term,
        listing::{Entry, Reference, TypeExpr},
        names::{camel, local, qualified},
        page::{Destination, SectionId},
        signals::Context,
    },
    finding::{Finding, Repair},
    inflect::{key, last_word, singular},
    model::{Constraints, Field, Role, Shape, TypeDef, TypeId, TypeKind},
    values::marks,
    vocabulary::fields::DEPENDS,
};

/// Where entries stand.
#[derive(Clone, Copy)]
pub(super) struct Site<'a> {
    pub section: SectionId,
    /// What the types nested in them are named after.
    pub owner: &'a str,
    pub resource: Option<&'a str>,
    /// The file that the owner is written in. A row from another file is included, and shared with other owners.
    pub owner_file: &'a str,
}

/// How many names that stand for other names are followed.
const ALIAS_DEPTH: usize = 8;

pub(super) fn definitions(types: &mut Types<'_>) {
    let Context { catalog, outline, lexicon, .. } = types.cx;
    let mut done = HashSet::new();
    for (defined, definition) in catalog.all() {
        let Some(id) = types.id(defined).filter(|id| done.insert(id.clone())) else { continue };
        let kind = match &definition.expr {
            TypeExpr::Enum(values) => TypeKind::Enum(values.clone()),
            TypeExpr::Object(entries) => {
                let def = &types.model.types[&id];
                let (resource, file) = (def.resource.clone(), def.place.file.clone());
                let site = Site {
                    section: definition.section,
                    owner: &id.0,
                    resource: resource.as_deref(),
                    owner_file: &file,
                };
                TypeKind::Object(more_fields(types, Vec::new(), entries, site))
            }
            _ => continue,
        };
        types.edit(&id, |def| def.kind = kind);
    }
    let bases: HashMap<_, _> =
        catalog.all().filter_map(|(id, _)| Some((id, catalog.base_of(id, outline, lexicon)?))).collect();
    for (defined, definition) in catalog.all() {
        let ancestors = std::iter::successors(bases.get(&defined), |base| bases.get(base)).take(ALIAS_DEPTH);
        let inherited: Vec<_> = ancestors
            .filter_map(|base| types.id(*base))
            .flat_map(|base| types.model.types[&base].fields().to_vec())
            .collect();
        let Some(id) = types.id(defined).filter(|_| !inherited.is_empty()) else { continue };
        types.edit(&id, |def| {
            let Some(fields) = def.fields_mut() else { return };
            let mut own: HashSet<_> = fields
                .iter()
                .map(|field| field.name.clone())
                .chain(definition.removed.iter().cloned())
                .collect();
            fields.extend(inherited.into_iter().filter(|field| own.insert(field.name.clone())));
        });
    }
}

/// `fields` with those of these entries that it lacks.
pub(super) fn more_fields<'e>(
    types: &mut Types<'_>,
    mut fields: Vec<Field>,
    entries: impl IntoIterator<Item = &'e Entry>,
    site: Site<'_>,
) -> Vec<Field> {
    let mut seen: HashMap<_, _> = fields.iter().map(|field| field.name.clone()).zip(0..).collect();
    for entry in entries {
        match seen.get(entry.field.name.as_str()) {
            Some(first) => compare(types, &mut fields[*first], entry),
            None => {
                seen.insert(entry.field.name.clone(), fields.len());
                fields.push(field(types, entry, site));
            }
        }
    }
    fields
}

/// Reconciles a field with another row for it.
pub(super) fn compare(types: &mut Types<'_>, first: &mut Field, again: &Entry) {
    first.required &= again.field.required || !again.states_requirement;
    first.nullable |= again.field.nullable;
    let is_scalar =
        |shape: &Shape| matches!(shape, Shape::Boolean | Shape::Integer | Shape::Number | Shape::String);
    match &again.ty {
        TypeExpr::Scalar(shape) if first.shape == Shape::Any => first.shape = shape.clone(),
        TypeExpr::Scalar(shape) if is_scalar(shape) && is_scalar(&first.shape) && *shape != first.shape => {
            let message = format!("`{}` has another type here than in an earlier table", first.name);
            let finding = Finding::new(codes::CONFLICTING_TABLES, &again.field.place, message);
            types.findings.push(
                finding
                    .with_related(&first.place, "this type was taken")
                    .with_help("give both rows the same type"),
            );
        }
        _ => {}
    }
}

pub(super) fn field(types: &mut Types<'_>, entry: &Entry, site: Site<'_>) -> Field {
    let mut field = entry.field.clone();
    if says(&field.description, DEPENDS, types.cx.lexicon) {
        types.dependents.push(Dependent { entry: entry.clone(), section: site.section });
    }
    field.shape = shape(types, &entry.ty, entry, &mut field, site, Nesting::default());
    field
}

fn shape(
    types: &mut Types<'_>,
    expr: &TypeExpr,
    entry: &Entry,
    field: &mut Field,
    site: Site<'_>,
    nesting: Nesting,
) -> Shape {
    if !matches!(expr, TypeExpr::Array(_))
        && let Some(id) = detailed_elsewhere(types, expr, entry, site.section)
    {
        return Shape::Named(id);
    }
    let as_item = Nesting { is_item: true, ..nesting };
    match expr {
        TypeExpr::Unstated => Shape::Any,
        TypeExpr::Scalar(shape) => shape.clone(),
        TypeExpr::Array(item) => match map_values(types, item, site.section) {
            Some(value) if nesting.depth < ALIAS_DEPTH => Shape::map(shape(
                types,
                value,
                entry,
                field,
                site,
                Nesting { depth: nesting.depth + 1, ..as_item },
            )),
            _ => Shape::array(shape(types, item, entry, field, site, as_item)),
        },
        TypeExpr::Map(value) => Shape::map(shape(types, value, entry, field, site, as_item)),
        TypeExpr::Union(options) => {
            union(options.iter().map(|option| shape(types, option, entry, field, site, nesting)).collect())
        }
        TypeExpr::Tuple(positions) => Shape::Tuple(
            positions.iter().map(|position| shape(types, position, entry, field, site, as_item)).collect(),
        ),
        TypeExpr::Applied { generic, argument } => {
            let argument = shape(types, argument, entry, field, site, nesting);
            match resolve(types, generic, None, entry, site.section, None) {
                Some(generic) => generics::instance(types, generic, argument),
                None => Shape::Any,
            }
        }
        TypeExpr::Named { reference, fallback: None }
            if generics::is_parameter(types, reference, site.section) =>
        {
            types.argument.clone().unwrap_or_default()
        }
        TypeExpr::Object(entries) if entries.is_empty() => Shape::map(Shape::Any),
        TypeExpr::Enum(values) if values.values.is_empty() => Shape::String,
        TypeExpr::Object(_) | TypeExpr::Enum(_) => {
            Shape::Named(nested(types, expr, entry, site, nesting.is_item))
        }
        TypeExpr::Named { reference, fallback } => {
            let catalog = types.cx.catalog;
            let found = resolve(types, reference, fallback.as_deref(), entry, site.section, nesting.within);
            match (found.filter(|_| nesting.depth < ALIAS_DEPTH), fallback) {
                (Some(defined), _) => types.id(defined).map_or_else(
                    || {
                        let definition = &catalog[defined];
                        if let Some(scalar) = definition.scalar.as_ref().filter(|_| has_no_limits(field)) {
                            field.constraints = scalar.constraints.clone();
                        }
                        let inner = Nesting { depth: nesting.depth + 1, within: Some(defined), ..nesting };
                        shape(
                            types,
                            &definition.expr,
                            entry,
                            field,
                            Site { section: definition.section, ..site },
                            inner,
                        )
                    },
                    Shape::Named,
                ),
                (None, Some(fallback)) => shape(types, fallback, entry, field, site, nesting),
                (None, None) => Shape::Any,
            }
        }
    }
}

/// Whether its row says nothing of its values, or only that they are moments.
fn has_no_limits(field: &Field) -> bool {
    let moment = Constraints { format: Some(marks::MOMENT.to_owned()), ..Constraints::default() };
    [Constraints::default(), moment].contains(&field.constraints)
}

/// The values of a map that is written as a list of `SomethingEntry` with a `key` and a `value`.
fn map_values<'a>(types: &Types<'a>, item: &TypeExpr, from: SectionId) -> Option<&'a TypeExpr> {
    let TypeExpr::Named { reference, .. } = item else { return None };
    let is_entry = reference.name.contains('.') && reference.name.ends_with("Entry");
    let defined = is_entry.then(|| types.cx.catalog.find(from, reference))??;
    let catalog = types.cx.catalog;
    match &catalog[defined].expr {
        TypeExpr::Object(pair) if pair.iter().map(|entry| &entry.field.name).eq(["key", "value"]) => {
            Some(&pair[1].ty)
        }
        _ => None,
    }
}

/// The type for an object or an enum that is written inside a row.
fn nested(types: &mut Types<'_>, expr: &TypeExpr, entry: &Entry, site: Site<'_>, is_item: bool) -> TypeId {
    let place = &entry.field.place;
    let included = *place.file != *site.owner_file
        && *place.file != *types.cx.outline[types.cx.outline[site.section].page].path;
    let slot = (place.clone(), entry.field.name.clone(), matches!(expr, TypeExpr::Enum(_)));
    if let Some(id) = types.nested.get(&slot) {
        return id.clone();
    }
    let name = local(&entry.field.name);
    let name = if is_item { singular(name) } else { name.to_owned() };
    let name = if name.contains(char::is_alphanumeric) { &name } else { "value" };
    let name = match camel(name) {
        name if included => name,
        // `pet[name]` in the body of `CreatePet`.
        name if site.owner.ends_with(&name)
            && matches!(expr, TypeExpr::Object(_))
            && !types.model.types.contains_key(site.owner) =>
        {
            format!("{}Fields", site.owner)
        }
        name => qualified(site.owner, &name),
    };

    let resource = site.resource.filter(|_| !included);
    let def = TypeDef {
        resource: resource.map(str::to_owned),
        description: entry.field.description.clone(),
        role: Role::Part,
        place: place.clone(),
        ..TypeDef::default()
    };
    let id = types.add(&name, def);
    types.nested.insert(slot, id.clone());
    let kind = match expr {
        TypeExpr::Object(entries) => TypeKind::Object(more_fields(
            types,
            Vec::new(),
            entries,
            Site { owner: &id.0, resource, owner_file: &place.file, ..site },
        )),
        TypeExpr::Enum(values) => TypeKind::Enum(values.clone()),
        _ => TypeKind::default(),
    };
    types.edit(&id, |def| def.kind = kind);
    id
}

/// The type of a row that says only "object" or "integer", where its description or its name leads to one.
fn detailed_elsewhere(types: &Types<'_>, expr: &TypeExpr, entry: &Entry, from: SectionId) -> Option<TypeId> {
    let Context { catalog, outline, lexicon, .. } = types.cx;
    let name = key(last_word(&entry.field.name));
    let suits = |id: &DefinitionId| match &catalog[*id].expr {
        TypeExpr::Enum(values) => awaits_values(expr, values),
        TypeExpr::Object(_) => awaits_fields(expr) && !matches!(entry.ty, TypeExpr::Unstated),
        _ => false,
    };
    // A description links to many things. The field's type shares a word with its name, or a sentence opens with it.
    let is_its = |(id, mention): &(DefinitionId, &Reference)| {
        let title = catalog[*id].name.to_lowercase();
        let opens = || {
            let description = entry.field.description.to_lowercase();
            let before = description
                .find(&mention.name.to_lowercase())
                .map(|at| description[..at].rsplit(['.', ':', ';']).next().unwrap_or_default());
            let lead =
                [Term::Filler, Term::Many, Term::See, Term::TitleFiller, Term::Affected, Term::TypeWord];
            before.is_some_and(|before| {
                lexicon.scan(before).filter(|(_, terms)| !terms.any(&lead)).count() <= 1
            })
        };
        matches!(expr, TypeExpr::Enum(_))
            || title.contains(&name)
            || name != "id" && entry.field.name.split('_').any(|word| word.len() > 3 && title.contains(word))
            || catalog[*id].is_object() && opens()
    };
    let links = entry
        .mentions
        .iter()
        .filter_map(|mention| Some((catalog.linked(from, mention.link.as_ref()?)?, mention)));
    let by_link = links.filter(|(id, _)| suits(id)).find(is_its).map(|(id, _)| id);
    let by_name = || {
        let found = matches!(expr, TypeExpr::Enum(_) | TypeExpr::Object(_))
            .then(|| catalog.named(from, &entry.field.name, None))?;
        found.filter(|id| suits(id) && catalog.page(*id) == outline[from].page && !catalog[*id].is_main)
    };
    types.id(by_link.or_else(by_name)?)
}

/// The definition that a row's type means. A broken link is reported, and the name decides.
pub(super) fn resolve(
    types: &mut Types<'_>,
    reference: &Reference,
    fallback: Option<&TypeExpr>,
    entry: &Entry,
    from: SectionId,
    within: Option<DefinitionId>,
) -> Option<DefinitionId> {
    let Context { catalog, outline, .. } = types.cx;
    let is_builtin = matches!(fallback, Some(TypeExpr::Scalar(_)));
    let by_name = catalog.named(from, &reference.name, within).filter(|defined| {
        !is_builtin
            || !catalog[*defined].is_object()
            || catalog[*defined].scalar.is_some()
            || catalog.page(*defined) == outline[from].page
    });
    let place = &entry.field.place;
    let destination = reference.link.as_ref().map(|link| (link, outline.follow(outline[from].page, link)));
    let (link, fault) = match destination {
        Some((link, Destination::Section(section))) => {
            match catalog.at(section).filter(|defined| Some(*defined) != within) {
                // The row's name and the link's text agree with each other against the link.
                Some(linked)
                    if by_name.is_some_and(|named| {
                        named != linked && catalog[named].is_main && catalog[linked].is_main
                    }) && key(local(&entry.field.name)) == key(&reference.name) =>
                {
                    (link, "leads to another type")
                }
                Some(linked)
                    if !is_builtin
                        || !catalog[linked].is_object()
                        || key(&catalog[linked].name) == key(&reference.name) =>
                {
                    return Some(catalog.closest(linked, &reference.name));
                }
                _ => return by_name,
            }
        }
        Some((link, Destination::MissingPage)) => (link, "leads to a page that is not there"),
        Some((link, Destination::MissingHeading)) => (link, "leads to no heading"),
        Some((_, Destination::Elsewhere)) => return by_name,
        None => {
            if by_name.is_none() && fallback.is_none() {
                let message = format!("the type `{}` is not defined", reference.name);
                let help = match catalog.similar_name(from, &reference.name) {
                    Some(similar) => format!("did you mean `{similar}`?"),
                    None => "describe it in a table under a heading of that name; until then, examples give its shape".to_owned(),
                };
                types.findings.push(Finding::new(codes::UNKNOWN_TYPE, place, message).with_help(help));
            }
            return by_name;
        }
    };
    let help = match by_name {
        Some(defined) => {
            format!("link to `{}`, which was taken", catalog.link_to(defined, from))
        }
        None => "add the page or correct the link; until then, examples give its shape".to_owned(),
    };
    let message = format!("the link `{link}` for the type `{}` {fault}", reference.name);
    let page = outline[from].page;
    let repair =
        by_name.filter(|defined| catalog.has_no_namesake(*defined, from)).map(|defined| Repair::Relink {
            written: link.to_string(),
            page: outline[page].path.to_string(),
            target: catalog.link_to(defined, from),
            lacks_page: outline.follow(page, link) == Destination::MissingPage,
        });
    types
        .findings
        .push(Finding::new(codes::BROKEN_TYPE_LINK, place, message).with_help(help).with_repair(repair));
    by_name
}

/// How an expression was reached.
#[derive(Clone, Copy, Default)]
struct Nesting {
    is_item: bool,
    depth: usize,
    /// The definition that it is the expression of.
    within: Option<DefinitionId>,
}

fn union(options: Vec<Shape>) -> Shape {
    let mut distinct = Vec::new();
    for option in options {
        let inner = if let Shape::Union(inner) = option { inner } else { vec![option] };
        for shape in inner {
            if !distinct.contains(&shape) {
                distinct.push(shape);
            }
        }
    }
    match distinct.len() {
        _ if distinct.contains(&Shape::Any) => Shape::Any,
        0 | 1 => distinct.pop().unwrap_or_default(),
        _ => Shape::Union(distinct),
    }
}
