//! Gathers a page's tables into the types that they define.

use std::collections::{HashMap, HashSet};

use super::{Condition, condition_of, subjects::Subjects, variants::removed_in, wording::tokens};
use crate::{
    extract::{
        expr::{awaits_fields, members, names_as_values, referred, take_prefix},
        gather::Tables,
        lexicon::{Lexicon, Term},
        listing::{Entry, Listing, TypeExpr},
        names::subject,
        page::{Outline, Piece, PieceId, Section, SectionId, Title},
    },
    inflect::{key, singular},
    model::{Enum, Field, Place, Shape},
};

/// A type as the pages define it, before its references are resolved.
#[derive(Debug, Default)]
pub(crate) struct Definition {
    /// The section that is about it.
    pub section: SectionId,
    /// The listings that it was made of.
    pub pieces: Vec<PieceId>,
    /// As the pages spell it.
    pub name: String,
    pub expr: TypeExpr,
    /// The rows of its table of links.
    pub links: Vec<Entry>,
    /// The fields of the type that it extends which it lacks.
    pub removed: Vec<String>,
    /// It has no rows, and is one of the forms that its section gives.
    pub is_union: bool,
    /// Its tables that apply under a condition. Their rows are also among its own, as optional ones.
    pub cases: Vec<Case>,
    /// For a named scalar, its description and limits.
    pub scalar: Option<Field>,
    /// The page is about it.
    pub is_main: bool,
    /// It is written as a piece of another type rather than in its own right.
    pub is_part: bool,
    pub place: Place,
}

/// A table that applies when a field has certain values.
#[derive(Debug)]
pub(crate) struct Case {
    pub key: String,
    pub tags: Vec<String>,
    /// The field that holds the rows, if they do not stand beside the tag.
    pub holder: Option<String>,
    pub rows: Vec<Entry>,
    pub piece: PieceId,
}

impl Definition {
    pub fn is_object(&self) -> bool {
        matches!(self.expr, TypeExpr::Object(_))
    }
}

/// The definitions that these pieces make, which are in the order of the pages.
pub(crate) fn definitions(
    outline: &Outline,
    tables: &Tables<'_>,
    free: &[PieceId],
    is_hal: bool,
    lexicon: &Lexicon<'_>,
) -> Vec<Definition> {
    let all = || outline.pieces().filter_map(|(_, piece)| piece.entries());
    let sketches = outline.pieces().filter_map(|(_, piece)| piece.payload()?.sketch.as_ref()).map(members);
    let linked = referred(all().chain(sketches));
    let row_names = all().flatten().map(|entry| key(&entry.field.name)).collect();
    let of_page = |free: &[PieceId]| {
        let root = outline[outline.page_of(free[0])].root;
        let names = outline
            .sections_under(root)
            .map(|at| (at, section_subject(&outline[at], &linked, &row_names, lexicon)));
        let mut definer = Definer {
            root,
            outline,
            tables,
            subjects: Subjects::new(
                outline,
                free.iter().filter_map(|piece| tables.entries(*piece)),
                names.collect(),
            ),
            linked: &linked,
            is_hal,
            lexicon,
            definitions: Vec::new(),
            by_subject: HashMap::new(),
        };
        free.iter().for_each(|piece| definer.add(*piece));
        definer.finish()
    };
    free.chunk_by(|a, b| outline.page_of(*a) == outline.page_of(*b)).flat_map(of_page).collect()
}

/// What a section's title names. "Pet Attributes" names the attributes, not the pet, if a row of that name links to it.
fn section_subject(
    section: &Section,
    linked: &HashSet<String>,
    row_names: &HashSet<String>,
    lexicon: &Lexicon<'_>,
) -> String {
    let subject = subject(&section.title, lexicon);
    let is_held = section.title.terms.has(Term::Members)
        && !section.title.terms.has(Term::TypeWord)
        && !subject.is_empty()
        && section.anchors.iter().any(|anchor| linked.contains(anchor))
        && row_names.contains(&key(&section.title.text));
    if is_held { section.title.text.clone() } else { subject }
}

/// Makes the definitions of one page.
struct Definer<'a> {
    root: SectionId,
    outline: &'a Outline,
    tables: &'a Tables<'a>,
    subjects: Subjects<'a>,
    /// Every anchor and key that some row refers to.
    linked: &'a HashSet<String>,
    is_hal: bool,
    lexicon: &'a Lexicon<'a>,
    definitions: Vec<Definition>,
    /// The objects so far, by their section and the key of their name.
    by_subject: HashMap<(SectionId, String), usize>,
}

impl Definer<'_> {
    fn add(&mut self, id: PieceId) {
        let piece = &self.outline[id];
        if let Some(removed) = removed_in(self.outline, piece.section) {
            let at = self.add_rows(id, &[], false);
            self.definitions[at].removed = removed;
            return;
        }
        if let Some(entries) = piece.payload().and_then(|payload| payload.sketch.as_ref()).map(members) {
            // A sketch restates a table beside it, and otherwise stands for one where the heading names a type.
            let section = self.subjects.named_around(piece.section);
            let title = &self.outline[section].title;
            let is_named =
                title.terms.any(&[Term::TypeWord, Term::Error]) || self.linked.contains(&key(&title.text));
            let has_table = self.outline.pieces_under(section).any(|at| self.outline[at].entries().is_some());
            if is_named
                && !has_table
                && !entries.is_empty()
                && self.definitions.iter().all(|known| known.section != section)
            {
                self.add_rows(id, entries, false);
            }
            return;
        }
        let (Some(listed), Some(listing)) = (piece.listed(), self.tables.listing(id)) else { return };
        let own = &self.outline[piece.section];
        let is_links = self.is_hal && self.lexicon.only(&own.title.lower, &[Term::Links]);
        let about_members = own.title.terms.any(&[Term::Members, Term::TypeWord])
            || listed.column.as_ref().is_some_and(|column| column.terms.has(Term::Members));
        match listing {
            Listing::Scalars(entries) => {
                for entry in entries {
                    self.definitions.push(Definition {
                        name: entry.field.name.clone(),
                        expr: entry.ty.clone(),
                        scalar: Some(entry.field.clone()),
                        place: entry.field.place.clone(),
                        ..self.blank(id)
                    });
                }
            }
            Listing::Values(values) => self.add_values(id, values.clone()),
            // Bare names are values if a row refers to them.
            Listing::Names(entries) if !about_members && !is_links => {
                let label = self.label_name(id).map(|name| key(&name));
                let are_parameters =
                    piece.label.as_ref().is_some_and(|label| label.terms.has(Term::Parameters));
                if !are_parameters && own.anchors.iter().chain(&label).any(|name| self.linked.contains(name))
                {
                    self.add_values(id, names_as_values(entries));
                }
            }
            Listing::Fields(entries) if self.add_case(id, entries).is_some() => {}
            Listing::Fields(entries) | Listing::Names(entries) => _ = self.add_rows(id, entries, is_links),
            _ => {}
        }
    }

    fn blank(&self, id: PieceId) -> Definition {
        let Piece { section, place, .. } = &self.outline[id];
        Definition { section: *section, pieces: vec![id], place: place.clone(), ..Definition::default() }
    }

    fn label_name(&self, id: PieceId) -> Option<String> {
        let label = self.outline[id].label.as_deref().filter(|label| !label.is_part && is_name(label))?;
        Some(subject(label, self.lexicon)).filter(|name| !name.is_empty())
    }

    fn add_values(&mut self, id: PieceId, values: Enum) {
        let section = self.subjects.named_around(self.outline[id].section);
        let name = self.label_name(id).unwrap_or_else(|| self.subjects.name(section).to_owned());
        self.definitions.push(Definition {
            name: singular(&name),
            expr: TypeExpr::Enum(values),
            ..self.blank(id)
        });
    }

    /// The name of the object that a table describes, if `section` is about that object.
    fn object_name(&self, id: PieceId, section: SectionId, entries: &[Entry]) -> String {
        let own = self.outline[id].section;
        if let ([only], true) = (entries, self.outline[own].title.terms.has(Term::Parts)) {
            return only.field.name.clone();
        }
        // "The Pet object" under "Pets" is the better name of the two.
        let (nearest, outer) =
            (self.subjects.name(self.subjects.named_around(own)), self.subjects.name(section));
        let titled = if key(nearest) == key(outer) && section != self.root { nearest } else { outer };
        self.label_name(id).unwrap_or_else(|| titled.to_owned())
    }

    /// Adds a table to the object above it whose field its condition is about.
    fn add_case(&mut self, id: PieceId, entries: &[Entry]) -> Option<()> {
        let (outline, own) = (self.outline, self.outline[id].section);
        let Condition { key, values: tags } = condition_of(outline, id, self.lexicon)?;
        // A heading that names a type keeps its table, and is a form of the object by itself.
        let is_titled = Condition::read(&outline[own].title.text, self.lexicon).is_some();
        let is_tag = |row: &&Entry| match (&key, &row.ty) {
            (Some(key), _) => row.field.name.eq_ignore_ascii_case(key),
            (None, TypeExpr::Enum(listed)) => {
                listed.values.iter().any(|value| value.value.to_string() == tags[0])
            }
            (None, _) => false,
        };
        let owner = self.definitions.iter_mut().rfind(|known| {
            let is_here = known.pieces.iter().any(|piece| outline[*piece].section == own);
            (is_here || is_titled && outline.is_within(own, known.section))
                && members(&known.expr).iter().any(|row| is_tag(&row))
        })?;
        let TypeExpr::Object(rows) = &mut owner.expr else { return None };
        let key = rows.iter().find(is_tag)?.field.name.clone();
        let said = outline.lead(id).map(|lead| tokens(&lead.text.description())).unwrap_or_default();
        let is_named =
            |row: &&Entry| said.iter().any(|token| token.is_marked && token.text == row.field.name);
        let holder = rows.iter().filter(|row| row.field.name != key && awaits_fields(&row.ty)).find(is_named);
        let holder = holder.map(|row| row.field.name.clone());
        for entry in entries.iter().filter(|_| holder.is_none()) {
            if rows.iter().all(|row| row.field.name != entry.field.name) {
                let field = Field { required: false, ..entry.field.clone() };
                rows.push(Entry { field, ..entry.clone() });
            }
        }
        owner.pieces.push(id);
        owner.cases.push(Case { key, tags, holder, rows: entries.to_vec(), piece: id });
        Some(())
    }

    /// Adds a table of fields, or of links, to the object that it describes.
    fn add_rows(&mut self, id: PieceId, entries: &[Entry], is_links: bool) -> usize {
        let own = self.outline[id].section;
        let section = match is_links {
            true => self.subjects.named_around(self.outline[own].parent.unwrap_or(self.root)),
            false => self.subjects.subject_of(own),
        };
        let is_part = self.subjects.in_parts(own) || entries.iter().all(|entry| entry.implied);
        let name = self.object_name(id, section, entries);
        let entries = match held_under(self.outline, id).filter(|_| section != own) {
            Some(field) => vec![Entry { field, ty: TypeExpr::Object(entries.to_vec()), ..Entry::default() }],
            None => entries.to_vec(),
        };
        let slot = (section, key(&name));
        let known = self.by_subject.get(&slot).copied();
        let known = known.filter(|at| is_links || extends(&self.definitions[*at], &entries));
        let at = known.unwrap_or(self.definitions.len());
        if known.is_none() {
            let is_main = section == self.root && slot.1 == key(self.subjects.name(self.root));
            let (expr, pieces) = (TypeExpr::Object(Vec::new()), Vec::new());
            self.definitions.push(Definition {
                section,
                name,
                is_main,
                is_part,
                expr,
                pieces,
                ..self.blank(id)
            });
            self.by_subject.insert(slot, at);
        }
        let definition = &mut self.definitions[at];
        definition.pieces.push(id);
        match &mut definition.expr {
            _ if is_links => definition.links.extend(entries),
            TypeExpr::Object(known) => known.extend(entries),
            _ => {}
        }
        at
    }

    fn finish(self) -> Vec<Definition> {
        let Self { outline, mut definitions, root, .. } = self;
        let stem = outline[outline[root].page].stem();
        for definition in &mut definitions {
            unwrap_rows(definition, &outline[definition.section].title.text);
            // "Working with pets" in `pet.md`.
            let words: Vec<_> = definition.name.split(' ').map(key).collect();
            if definition.name.is_empty()
                || (definition.is_main && words.len() > 3 && words.contains(&key(stem)))
            {
                definition.name = stem.to_owned();
            }
        }
        choose_main(&mut definitions, [self.subjects.name(root), stem]);
        definitions.retain(|definition| is_announced(definition, outline, self.linked, self.lexicon));
        definitions
    }
}

/// Whether the pages mean a type here. Tables in an overview, and a bullet or two in prose, mostly illustrate.
fn is_announced(
    definition: &Definition,
    outline: &Outline,
    linked: &HashSet<String>,
    lexicon: &Lexicon<'_>,
) -> bool {
    let section = &outline[definition.section];
    let is_list = match definition.pieces[..] {
        [only] => outline[only].listed().is_some_and(|listed| listed.column.is_none()),
        _ => false,
    };
    let is_slight = match &definition.expr {
        TypeExpr::Object(entries) => {
            is_list && entries.iter().filter(|entry| !matches!(entry.ty, TypeExpr::Unstated)).count() < 2
        }
        TypeExpr::Enum(values) => values.values.len() < 2,
        _ => false,
    };
    let is_sentence =
        definition.name.split(' ').count() > if section.title.terms.has(Term::TypeWord) { 6 } else { 3 };
    let is_sample =
        definition.name.split_once(' ').is_some_and(|(first, _)| lexicon.is(Term::Example, first));
    let is_general = is_sample
        || !outline.is_root(definition.section)
            && (section.title.terms.any(&[Term::General, Term::Example, Term::Paged]) || is_sentence);
    let referred = section.anchors.iter().chain([&key(&definition.name)]).any(|name| linked.contains(name));
    let titled = section.title.terms.any(&[Term::TypeWord, Term::Members]) && !is_general;
    definition.scalar.is_some()
        || !definition.removed.is_empty()
        || referred
        || titled
        || !(is_slight || is_general)
}

/// Whether a table adds to a type, rather than describing another thing under the same heading.
fn extends(known: &Definition, entries: &[Entry]) -> bool {
    let TypeExpr::Object(known) = &known.expr else { return false };
    let known: HashSet<_> = known.iter().map(|entry| &entry.field.name).collect();
    entries.iter().filter(|entry| known.contains(&entry.field.name)).count() * 2 <= entries.len()
}

/// The key that a table's fields stand under, from a lead-in such as: A "meta" object may hold these.
fn held_under(outline: &Outline, id: PieceId) -> Option<Field> {
    let lead = outline.lead(id)?;
    let text = lead.text.description();
    let mut parts = text.splitn(3, ['"', '`', '“', '”']);
    let (before, name, after) = (parts.next()?, parts.next()?, parts.next()?);
    let names_object = after.split_whitespace().take(2).any(|word| word == "object");
    (names_object
        && before.split_whitespace().count() <= 1
        && name.starts_with(char::is_lowercase)
        && !name.contains(' '))
    .then(|| {
        let description = text.split_inclusive(". ").next().unwrap_or_default().trim().to_owned();
        Field { description, ..Field::new(name, Shape::Any, &lead.text.place) }
    })
}

/// A sub-table may repeat its name before each row, or have one row that is the thing itself.
fn unwrap_rows(definition: &mut Definition, title: &str) {
    let TypeExpr::Object(entries) = &mut definition.expr else { return };
    let Some(first) = entries.first().filter(|_| !definition.is_main) else { return };
    let (row, name) = (key(&first.field.name), key(&definition.name));
    if entries.len() == 1 && definition.is_part && (row == name || row == key(title)) && !first.implied {
        definition.expr = first.ty.clone();
    } else if entries.len() == 1 || name.ends_with(&row) {
        take_prefix(entries);
    }
}

/// `names` are the page's title and its file's name.
fn choose_main(definitions: &mut [Definition], names: [&str; 2]) {
    if definitions.iter().any(|definition| definition.is_main) {
        return;
    }
    let keys = names.map(key);
    let mut objects =
        definitions.iter_mut().filter(|definition| matches!(definition.expr, TypeExpr::Object(_)));
    if let Some(main) = objects.find(|definition| keys.contains(&key(&definition.name))) {
        main.is_main = true;
    }
}

/// Whether a label is short enough to name a type. A longer one is a sentence, unless it says what it names.
fn is_name(label: &Title) -> bool {
    label.text.split(' ').count() <= if label.terms.any(&[Term::TypeWord, Term::Members]) { 6 } else { 3 }
}
