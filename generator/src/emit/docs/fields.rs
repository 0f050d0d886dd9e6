//! Lists of fields and enum values, with the types inside them folded.
//!
//! A page holds each type's list at most once. A later fold only names it, and the script fills that fold when
//! it opens. So recursive types unfold without end, while the site stays linear in the size of the model.

use std::collections::HashSet;

use askama::Template;

use super::{
    address, example,
    html::Html,
    layout,
    site::{Chapter, Site, count, named_in},
};
use crate::model::{Enum, Field, Openness, Origin, Role, Shape, TypeDef, TypeId, TypeKind, Variant};

/// A part nested deeper gets a section of its own.
const DEEPEST_FOLD: usize = 5;
/// How many rows one field may bring in from other pages. A bigger type is only linked.
const MOST_BORROWED_ROWS: usize = 40;
/// So many values with no description are shown without a fold.
const MOST_BARE_VALUES: usize = 12;

/// Writes the lists of one page.
pub(super) struct Lists<'a> {
    pub site: &'a Site<'a>,
    chapter: &'a Chapter<'a>,
    shown: HashSet<&'a TypeId>,
    depth: usize,
    /// Inside a type from another page, how many more rows may come with it.
    borrowing: Option<usize>,
}

#[derive(Template)]
#[template(path = "docs/field.html")]
pub(super) struct Row<'a> {
    field: &'a Field,
    anchor: Option<String>,
    label: Html,
    marks: Vec<&'static str>,
    description: Html,
    pub facts: Vec<(&'static str, String)>,
    folds: Html,
    place: Html,
}

#[derive(Template)]
#[template(path = "docs/fold.html")]
struct Fold<'a> {
    id: &'a TypeId,
    anchor: String,
    label: Html,
    size: String,
    /// Empty where the list stands elsewhere on the page.
    list: Html,
    /// Its description and examples, where this is the type's own place.
    definition: Option<Definition>,
    is_flat: bool,
    is_open: bool,
}

/// What is said of a type beside its list.
pub(super) struct Definition {
    pub description: Html,
    pub is_inferred: bool,
    pub aliases: String,
    pub examples: Vec<Html>,
    pub place: Html,
}

#[derive(Template)]
#[template(path = "docs/values.html")]
struct Values<'a> {
    values: &'a Enum,
    anchor: String,
    is_bare: bool,
}

#[derive(Template)]
#[template(path = "docs/variants.html")]
struct Variants<'a> {
    anchor: String,
    /// Where the tag is.
    lead: &'static str,
    key: &'a str,
    forms: Vec<Form<'a>>,
}

struct Form<'a> {
    variant: &'a Variant,
    label: Html,
    folds: Html,
}

impl<'a> Lists<'a> {
    pub fn new(site: &'a Site<'a>, chapter: &'a Chapter<'a>) -> Self {
        Self { site, chapter, shown: HashSet::new(), depth: 0, borrowing: None }
    }

    pub fn is_shown(&self, id: &TypeId) -> bool {
        self.shown.contains(id)
    }

    pub fn definition(&self, id: &TypeId, def: &TypeDef) -> Definition {
        let examples = self.site.examples_of_type(id).iter().enumerate();
        Definition {
            description: Html::prose(&def.description),
            is_inferred: def.origin == Origin::Inferred,
            aliases: def.aliases.iter().map(|alias| alias.0.as_str()).collect::<Vec<_>>().join(", "),
            examples: examples.map(|(index, it)| example::panel(self.site, it, index == 0)).collect(),
            place: layout::place(&def.place),
        }
    }

    /// A type's fields or values, or what it is another name for.
    pub fn list(&mut self, id: &'a TypeId, def: &'a TypeDef) -> Html {
        self.shown.insert(id);
        let anchor = address::of_type(id);
        let mut html = Html::default();
        match &def.kind {
            TypeKind::Enum(values) => return Html::render(&Values { values, anchor, is_bare: is_bare(def) }),
            TypeKind::Alias(shape) => {
                html.markup("<p class=\"alias\">Another name for <span class=\"type\">");
                html.append(&self.site.label(shape)).markup("</span>.</p>").append(&self.folds(shape, false));
            }
            TypeKind::Object(fields) if fields.is_empty() => {
                html.markup("<p class=\"quiet\">An object whose fields are not described.</p>");
            }
            TypeKind::Object(fields) => {
                html.markup("<ul class=\"fields\" data-list=\"").text(&anchor).markup("\">\n");
                for field in fields {
                    let anchor = self.borrowing.is_none().then(|| address::of_member(&anchor, &field.name));
                    let mut row = self.row(field, anchor);
                    // Said once of the whole type is enough.
                    row.marks.retain(|mark| match *mark {
                        "inferred" => def.origin != Origin::Inferred,
                        "nullable" => field.required || !matches!(def.role, Role::Update(_)),
                        _ => true,
                    });
                    html.append(&Html::render(&row)).markup("\n");
                }
                html.markup("</ul>");
            }
            TypeKind::Tagged(tagged) => {
                let mut variant = |variant: &'a Variant| Form {
                    variant,
                    label: self.site.label(&variant.shape),
                    folds: self.folds(&variant.shape, false),
                };
                let forms = tagged.variants.iter().map(&mut variant).collect();
                let lead = match tagged.beside {
                    true if self.site.model.webhook_event.as_ref() == Some(id) => "the header",
                    true => "the neighbouring field",
                    false => "its field",
                };
                return Html::render(&Variants { anchor, lead, key: &tagged.key, forms });
            }
        }
        html
    }

    pub fn row(&mut self, field: &'a Field, anchor: Option<String>) -> Row<'a> {
        let marks = [
            ("required", field.required),
            ("nullable", field.nullable),
            ("read-only", field.read_only),
            ("write-only", field.write_only),
            ("deprecated", field.deprecated),
            ("inferred", field.origin == Origin::Inferred),
        ];
        Row {
            field,
            anchor,
            label: self.site.label(&field.shape),
            marks: marks.into_iter().filter_map(|(mark, applies)| applies.then_some(mark)).collect(),
            description: Html::prose(&field.description),
            facts: facts(field),
            folds: self.folds(&field.shape, false),
            place: layout::place(&field.place),
        }
    }

    /// A fold for each type in a shape. `opens` unfolds those that are described nowhere else.
    pub fn folds(&mut self, shape: &'a Shape, opens: bool) -> Html {
        let mut html = Html::default();
        for id in named_in(shape) {
            if let Some(fold) = self.fold(id, opens) {
                html.append(&Html::render(&fold));
            }
        }
        html
    }

    /// The list of a type whose own place is on another page.
    pub fn borrowed(&mut self, shape: &'a Shape) -> Html {
        let Shape::Named(id) = shape else { return self.folds(shape, false) };
        self.borrowing = Some(MOST_BORROWED_ROWS);
        self.site.model.types.get(id).map(|def| self.list(id, def)).unwrap_or_default()
    }

    fn fold(&mut self, id: &'a TypeId, opens: bool) -> Option<Fold<'a>> {
        let def = self.site.model.types.get(id)?;
        let (rows, noun) = match &def.kind {
            TypeKind::Object(fields) if !fields.is_empty() => (fields.len(), "field"),
            TypeKind::Enum(values) => (values.values.len(), "value"),
            TypeKind::Tagged(tagged) => (tagged.variants.len(), "variant"),
            _ => return None,
        };
        let home = self.site.home(id)?;
        let is_main = home.resource.is_some_and(|resource| resource.main_type.as_ref() == Some(id));
        let is_home = std::ptr::eq(home, self.chapter);
        let can_nest = !self.is_shown(id) && self.depth < DEEPEST_FOLD;

        let mut definition = None;
        let list = if is_home && can_nest && self.borrowing.is_none() && def.role != Role::Standalone {
            definition = Some(self.definition(id, def));
            self.nested_list(id, def)
        } else if is_bare(def) {
            let TypeKind::Enum(values) = &def.kind else { return None };
            Html::render(&Values { values, anchor: address::of_type(id), is_bare: true })
        } else if is_home || self.is_shown(id) {
            Html::default()
        } else if can_nest && !is_main {
            let outer = self.borrowing;
            self.borrowing = Some(outer.unwrap_or(MOST_BORROWED_ROWS).checked_sub(rows)?);
            let list = self.nested_list(id, def);
            self.borrowing = outer.and(self.borrowing);
            list
        } else {
            return None;
        };
        Some(Fold {
            id,
            anchor: address::of_type(id),
            label: self.site.label(&Shape::Named(id.clone())),
            size: count(rows, noun),
            is_flat: is_bare(def),
            is_open: opens && definition.is_some() && def.role == Role::Body,
            list,
            definition,
        })
    }

    fn nested_list(&mut self, id: &'a TypeId, def: &'a TypeDef) -> Html {
        self.depth += 1;
        let list = self.list(id, def);
        self.depth -= 1;
        list
    }
}

fn is_bare(def: &TypeDef) -> bool {
    matches!(&def.kind, TypeKind::Enum(Enum { values, .. }) if values.len() <= MOST_BARE_VALUES
        && values.iter().all(|value| value.name.is_none() && value.description.is_empty()))
}

fn facts(field: &Field) -> Vec<(&'static str, String)> {
    let limits = &field.constraints;
    let also_reads: Vec<_> = field.also_reads.iter().map(|kind| format!("{kind:?}").to_lowercase()).collect();
    let facts = [
        ("Default", field.default.as_ref().map(ToString::to_string)),
        ("When there is none", field.blank.map(|blank| blank.json().to_string())),
        ("Unix time in", limits.unix_time.map(|unit| unit.as_str().to_owned())),
        ("Format", limits.format.clone()),
        ("Minimum", limits.minimum.map(|number| number.to_string())),
        ("Maximum", limits.maximum.map(|number| number.to_string())),
        ("Minimum length", limits.min_length.map(|number| number.to_string())),
        ("Maximum length", limits.max_length.map(|number| number.to_string())),
        ("Also read from", (!also_reads.is_empty()).then(|| also_reads.join(", "))),
    ];
    facts.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
}

impl Values<'_> {
    fn lead(&self) -> &'static str {
        match self.values.openness {
            Openness::Closed => "One of",
            Openness::Open => "Known values (others are allowed)",
            Openness::Flags => "Flags, combined with bitwise or",
        }
    }
}
