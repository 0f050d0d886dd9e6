//! Turns entries into fields and type expressions into shapes, resolving their names.

use std::collections::{HashMap, HashSet};

use super::{awaits_fields, awaits_values, catalog::Destination, definition::Definition};
use crate::{
    extract::{
        assembly::Assembly,
        codes,
        lexicon::Term,
        listing::{Entry, Reference, TypeExpr},
        names::{camel, key, local, qualified},
    },
    finding::Finding,
    inflect::{last_word, singular},
    model::{Field, Role, Shape, TypeDef, TypeId, TypeKind},
};

/// Where entries stand.
#[derive(Clone, Copy)]
pub(in crate::extract) struct Site<'a> {
    pub page: usize,
    /// What the types nested in them are named after.
    pub owner: &'a str,
    pub resource: Option<&'a str>,
    /// The file that the owner is written in. A row from another file is included, and shared with other owners.
    pub owner_file: &'a str,
}

/// How many names that stand for other names are followed.
const ALIAS_DEPTH: usize = 8;

impl<'a> Assembly<'a> {
    pub(in crate::extract) fn lower_definitions(&mut self) {
        let catalog = self.catalog;
        let mut done = HashSet::new();
        for (index, definition) in catalog.definitions.iter().enumerate() {
            definition.pieces.iter().for_each(|piece| self.claim(definition.page, *piece));
            let Some(id) = self.ids[index].clone().filter(|id| done.insert(id.clone())) else { continue };
            let kind = match &definition.expr {
                TypeExpr::Enum(values) => TypeKind::Enum(values.clone()),
                TypeExpr::Object(entries) => {
                    let def = &self.model.types[&id];
                    let (resource, file) = (def.resource.clone(), def.place.file.clone());
                    let site = Site {
                        page: definition.page,
                        owner: &id.0,
                        resource: resource.as_deref(),
                        owner_file: &file,
                    };
                    TypeKind::Object(self.fields(entries, site))
                }
                _ => continue,
            };
            if let Some(def) = self.model.types.get_mut(&id) {
                def.kind = kind;
            }
        }
        let bases: Vec<_> = catalog.definitions.iter().map(|definition| self.base_of(definition)).collect();
        for index in 0..bases.len() {
            let ancestors = std::iter::successors(bases[index], |base| bases[*base]).take(ALIAS_DEPTH);
            ancestors.for_each(|base| self.inherit(index, base));
        }
    }

    /// The type that prose says this one extends.
    fn base_of(&self, definition: &Definition) -> Option<usize> {
        let outline = &self.outlines[definition.page];
        let first = *definition.pieces.first()?;
        let above = outline.pieces.get(outline.sections[definition.section].pieces.start..first)?;
        above
            .iter()
            .filter_map(|piece| piece.prose())
            .filter(|prose| prose.terms.has(Term::Inherits))
            .find_map(|prose| {
                let after = self.lexicon.after(&prose.lower, Term::Inherits)?;
                let (_, span) = prose
                    .spans()
                    .find(|(at, span)| *at >= after && span.link.is_some())
                    .filter(|(at, _)| at - after < 20)?;
                self.catalog
                    .linked(definition.page, span.link.as_ref()?)
                    .filter(|base| self.catalog.is_object(*base))
            })
    }

    fn inherit(&mut self, index: usize, base: usize) {
        let (Some(id), Some(base)) = (&self.ids[index], &self.ids[base]) else { return };
        let inherited = self.model.types[base].fields().to_vec();
        if let Some(fields) = self.model.types.get_mut(id).and_then(TypeDef::fields_mut) {
            let own: HashSet<_> = fields.iter().map(|field| field.name.clone()).collect();
            fields.extend(inherited.into_iter().filter(|field| !own.contains(&field.name)));
        }
    }

    /// The fields of these entries, each name once.
    pub(in crate::extract) fn fields<'e>(
        &mut self,
        entries: impl IntoIterator<Item = &'e Entry>,
        site: Site<'_>,
    ) -> Vec<Field> {
        self.more_fields(Vec::new(), entries, site)
    }

    /// `fields` with those of these entries that it lacks.
    pub(in crate::extract) fn more_fields<'e>(
        &mut self,
        mut fields: Vec<Field>,
        entries: impl IntoIterator<Item = &'e Entry>,
        site: Site<'_>,
    ) -> Vec<Field> {
        let mut seen: HashMap<_, _> = fields.iter().map(|field| field.name.clone()).zip(0..).collect();
        for entry in entries {
            match seen.get(entry.field.name.as_str()) {
                Some(first) => self.compare(&mut fields[*first], entry),
                None => {
                    seen.insert(entry.field.name.clone(), fields.len());
                    fields.push(self.field(entry, site));
                }
            }
        }
        fields
    }

    /// Reconciles a field with another row for it.
    pub(in crate::extract) fn compare(&mut self, first: &mut Field, again: &Entry) {
        first.required &= again.field.required || !again.states_requirement;
        first.nullable |= again.field.nullable;
        let is_scalar =
            |shape: &Shape| matches!(shape, Shape::Boolean | Shape::Integer | Shape::Number | Shape::String);
        match &again.ty {
            TypeExpr::Scalar(shape) if first.shape == Shape::Any => first.shape = shape.clone(),
            TypeExpr::Scalar(shape)
                if is_scalar(shape) && is_scalar(&first.shape) && *shape != first.shape =>
            {
                let message = format!("`{}` has another type here than in an earlier table", first.name);
                let finding = Finding::new(codes::CONFLICTING_TABLES, &again.field.place, message);
                self.findings.push(
                    finding
                        .with_related(&first.place, "this type was taken")
                        .with_help("give both rows the same type"),
                );
            }
            _ => {}
        }
    }

    pub(in crate::extract) fn field(&mut self, entry: &Entry, site: Site<'_>) -> Field {
        let mut field = entry.field.clone();
        field.shape = self.shape(&entry.ty, entry, &mut field, site, Nesting::default());
        field
    }

    fn shape(
        &mut self,
        expr: &TypeExpr,
        entry: &Entry,
        field: &mut Field,
        site: Site<'_>,
        nesting: Nesting,
    ) -> Shape {
        if !matches!(expr, TypeExpr::Array(_))
            && let Some(id) = self.detailed_elsewhere(expr, entry, site.page)
        {
            return Shape::Named(id);
        }
        let as_item = Nesting { is_item: true, ..nesting };
        match expr {
            TypeExpr::Unstated => Shape::Any,
            TypeExpr::Scalar(shape) => shape.clone(),
            TypeExpr::Array(item) => match self.map_values(item, site.page) {
                Some(value) if nesting.depth < ALIAS_DEPTH => Shape::map(self.shape(
                    value,
                    entry,
                    field,
                    site,
                    Nesting { depth: nesting.depth + 1, ..as_item },
                )),
                _ => Shape::array(self.shape(item, entry, field, site, as_item)),
            },
            TypeExpr::Map(value) => Shape::map(self.shape(value, entry, field, site, as_item)),
            TypeExpr::Union(options) => {
                union(options.iter().map(|option| self.shape(option, entry, field, site, nesting)).collect())
            }
            TypeExpr::Object(entries) if entries.is_empty() => Shape::map(Shape::Any),
            TypeExpr::Enum(values) if values.values.is_empty() => Shape::String,
            TypeExpr::Object(_) | TypeExpr::Enum(_) => {
                Shape::Named(self.nested(expr, entry, site, nesting.is_item))
            }
            TypeExpr::Named { reference, fallback } => {
                let catalog = self.catalog;
                let found = self.resolve(reference, fallback.as_deref(), entry, site.page, nesting.within);
                match (found.filter(|_| nesting.depth < ALIAS_DEPTH), fallback) {
                    (Some(index), _) => self.ids[index].clone().map_or_else(
                        || {
                            let definition = &catalog.definitions[index];
                            if let Some(scalar) =
                                definition.scalar.as_ref().filter(|_| field.constraints == Default::default())
                            {
                                field.constraints = scalar.constraints.clone();
                            }
                            let inner = Nesting { depth: nesting.depth + 1, within: Some(index), ..nesting };
                            self.shape(
                                &definition.expr,
                                entry,
                                field,
                                Site { page: definition.page, ..site },
                                inner,
                            )
                        },
                        Shape::Named,
                    ),
                    (None, Some(fallback)) => self.shape(fallback, entry, field, site, nesting),
                    (None, None) => Shape::Any,
                }
            }
        }
    }

    /// The values of a map that is written as a list of `SomethingEntry` with a `key` and a `value`.
    fn map_values(&self, item: &TypeExpr, page: usize) -> Option<&'a TypeExpr> {
        let TypeExpr::Named { reference, .. } = item else { return None };
        let is_entry = reference.name.contains('.') && reference.name.ends_with("Entry");
        let index = is_entry.then(|| self.catalog.find(page, reference))??;
        match &self.catalog.definitions[index].expr {
            TypeExpr::Object(pair) if pair.iter().map(|entry| &entry.field.name).eq(["key", "value"]) => {
                Some(&pair[1].ty)
            }
            _ => None,
        }
    }

    /// The type for an object or an enum that is written inside a row.
    fn nested(&mut self, expr: &TypeExpr, entry: &Entry, site: Site<'_>, is_item: bool) -> TypeId {
        let place = &entry.field.place;
        let included = *place.file != *site.owner_file && *place.file != *self.outlines[site.page].path;
        let slot = (place.clone(), entry.field.name.clone(), matches!(expr, TypeExpr::Enum(_)));
        if let Some(id) = self.made.nested.get(&slot) {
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
                && !self.model.types.contains_key(site.owner) =>
            {
                format!("{}Fields", site.owner)
            }
            name => qualified(site.owner, &name),
        };
        let id = self.model.free_type_id(&name);
        let resource = site.resource.filter(|_| !included);
        let def = TypeDef {
            resource: resource.map(str::to_owned),
            description: entry.field.description.clone(),
            role: Role::Part,
            place: place.clone(),
            ..TypeDef::default()
        };
        self.model.types.insert(id.clone(), def);
        self.made.nested.insert(slot, id.clone());
        let kind = match expr {
            TypeExpr::Object(entries) => TypeKind::Object(
                self.fields(entries, Site { owner: &id.0, resource, owner_file: &place.file, ..site }),
            ),
            TypeExpr::Enum(values) => TypeKind::Enum(values.clone()),
            _ => TypeKind::default(),
        };
        if let Some(def) = self.model.types.get_mut(&id) {
            def.kind = kind;
        }
        id
    }

    /// The type of a row that says only "object" or "integer", where its description or its name leads to one.
    fn detailed_elsewhere(&self, expr: &TypeExpr, entry: &Entry, page: usize) -> Option<TypeId> {
        let catalog = self.catalog;
        let name = key(last_word(&entry.field.name));
        let suits = |index: &usize| match &catalog.definitions[*index].expr {
            TypeExpr::Enum(values) => awaits_values(expr, values),
            TypeExpr::Object(_) => awaits_fields(expr) && !matches!(entry.ty, TypeExpr::Unstated),
            _ => false,
        };
        // A description links to many things; the field's type is the one that shares a word with its name.
        let related = |index: &usize| {
            let title = catalog.definitions[*index].name.to_lowercase();
            matches!(expr, TypeExpr::Enum(_) | TypeExpr::Object(_))
                || title.contains(&name)
                || entry.field.name.split('_').any(|word| word.len() > 3 && title.contains(word))
                    && name != "id"
        };
        let links = entry.mentions.iter().filter_map(|mention| catalog.linked(page, mention.link.as_ref()?));
        let by_link = links.filter(suits).find(related);
        let by_name = || {
            let is_open = matches!(expr, TypeExpr::Enum(_) | TypeExpr::Object(_));
            let found = is_open.then(|| catalog.named(page, &entry.field.name, None)).flatten();
            found.filter(|index| {
                suits(index)
                    && catalog.definitions[*index].page == page
                    && !catalog.definitions[*index].is_main
            })
        };
        self.ids[by_link.or_else(by_name)?].clone()
    }

    /// The definition that a row's type means. A broken link is reported, and the name decides.
    pub(super) fn resolve(
        &mut self,
        reference: &Reference,
        fallback: Option<&TypeExpr>,
        entry: &Entry,
        page: usize,
        within: Option<usize>,
    ) -> Option<usize> {
        let catalog = self.catalog;
        let is_builtin = matches!(fallback, Some(TypeExpr::Scalar(_)));
        let by_name = catalog.named(page, &reference.name, within).filter(|index| {
            !is_builtin
                || !catalog.is_object(*index)
                || catalog.definitions[*index].scalar.is_some()
                || catalog.definitions[*index].page == page
        });
        let place = &entry.field.place;
        let destination = reference.link.as_ref().map(|link| (link, catalog.follow(page, link)));
        let (link, fault) = match destination {
            Some((link, Destination::Section(to, section))) => {
                match catalog.at(to, section).filter(|index| Some(*index) != within) {
                    // The row's name and the link's text agree with each other against the link.
                    Some(linked)
                        if by_name.is_some_and(|named| {
                            named != linked
                                && catalog.definitions[named].is_main
                                && catalog.definitions[linked].is_main
                        }) && key(local(&entry.field.name)) == key(&reference.name) =>
                    {
                        (link, "leads to another type")
                    }
                    Some(linked)
                        if !is_builtin
                            || !catalog.is_object(linked)
                            || key(&catalog.definitions[linked].name) == key(&reference.name) =>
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
                    let help = match catalog.similar_name(page, &reference.name) {
                        Some(similar) => format!("did you mean `{similar}`?"),
                        None => "describe it in a table under a heading of that name; until then, examples give its shape".to_owned(),
                    };
                    self.findings.push(Finding::new(codes::UNKNOWN_TYPE, place, message).with_help(help));
                }
                return by_name;
            }
        };
        let help = match by_name {
            Some(index) => {
                format!("link to `{}`, which was taken", catalog.link_to(index, page, self.outlines))
            }
            None => "add the page or correct the link; until then, examples give its shape".to_owned(),
        };
        let message = format!("the link `{link}` for the type `{}` {fault}", reference.name);
        self.findings.push(Finding::new(codes::BROKEN_TYPE_LINK, place, message).with_help(help));
        by_name
    }
}

/// How an expression was reached.
#[derive(Clone, Copy, Default)]
struct Nesting {
    is_item: bool,
    depth: usize,
    /// The definition that it is the expression of.
    within: Option<usize>,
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
