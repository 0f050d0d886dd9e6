//! Gathers a page's tables into the types that they define.

use std::collections::{HashMap, HashSet};

use super::{names_as_values, subjects::Subjects, take_prefix};
use crate::{
    extract::{
        lexicon::{Lexicon, Term},
        listing::{Entry, Listing, TypeExpr},
        names::{key, subject},
        page::{Content, Listed, Outline, Piece, Section, Title},
    },
    inflect::singular,
    model::{Enum, Field, Place, Shape},
};

/// A type as the pages define it, before its references are resolved.
#[derive(Debug, Default)]
pub(in crate::extract) struct Definition {
    pub page: usize,
    /// The section that is about it.
    pub section: usize,
    /// The listings that it was made of.
    pub pieces: Vec<usize>,
    /// As the pages spell it.
    pub name: String,
    pub expr: TypeExpr,
    /// The rows of its table of links.
    pub links: Vec<Entry>,
    /// For a named scalar, its description and limits.
    pub scalar: Option<Field>,
    /// The page is about it.
    pub is_main: bool,
    /// It is written as a piece of another type rather than in its own right.
    pub is_part: bool,
    pub place: Place,
}

/// The definitions that each page's listings in `free` make.
pub(in crate::extract) fn definitions(
    outlines: &[Outline],
    free: &[Vec<usize>],
    is_hal: bool,
    lexicon: &Lexicon<'_>,
) -> Vec<Definition> {
    let linked = super::referred(outlines);
    let entries = outlines.iter().flat_map(|outline| &outline.pieces).filter_map(Piece::entries).flatten();
    let row_names = entries.map(|entry| key(&entry.field.name)).collect();
    let of_page = |(page, outline): (usize, &Outline)| {
        let titles =
            outline.sections.iter().map(|section| section_subject(section, &linked, &row_names, lexicon));
        let mut definer = Definer {
            page,
            outline,
            subjects: Subjects::new(outline, &free[page], titles.collect()),
            linked: &linked,
            is_hal,
            lexicon,
            definitions: Vec::new(),
            by_subject: HashMap::new(),
        };
        free[page].iter().for_each(|index| definer.add(*index));
        definer.finish()
    };
    outlines.iter().enumerate().flat_map(of_page).collect()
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
    page: usize,
    outline: &'a Outline,
    subjects: Subjects<'a>,
    /// Every anchor and key that some row refers to.
    linked: &'a HashSet<String>,
    is_hal: bool,
    lexicon: &'a Lexicon<'a>,
    definitions: Vec<Definition>,
    /// The objects so far, by their section and the key of their name.
    by_subject: HashMap<(usize, String), usize>,
}

impl Definer<'_> {
    fn add(&mut self, index: usize) {
        let piece = &self.outline.pieces[index];
        let Content::Listing(listed) = &piece.content else { return };
        let own = &self.outline.sections[piece.section];
        let is_links = self.is_hal && self.lexicon.only(&own.title.lower, &[Term::Links]);
        let about_members = own.title.terms.any(&[Term::Members, Term::TypeWord])
            || listed.column.as_ref().is_some_and(|column| column.terms.has(Term::Members));
        match &listed.listing {
            Listing::Scalars(entries) => {
                for entry in entries {
                    self.definitions.push(Definition {
                        name: entry.field.name.clone(),
                        expr: entry.ty.clone(),
                        scalar: Some(entry.field.clone()),
                        place: entry.field.place.clone(),
                        ..self.blank(index)
                    });
                }
            }
            Listing::Values(values) => self.add_values(index, values.clone()),
            // Bare names are values if a row refers to them.
            Listing::Names(entries) if !about_members && !is_links => {
                let label = self.label_name(index).map(|name| key(&name));
                let are_parameters =
                    piece.label.as_ref().is_some_and(|label| label.terms.has(Term::Parameters));
                if !are_parameters && own.anchors.iter().chain(&label).any(|name| self.linked.contains(name))
                {
                    self.add_values(index, names_as_values(entries));
                }
            }
            Listing::Fields(entries) | Listing::Names(entries) => self.add_rows(index, entries, is_links),
            Listing::Whole(_) | Listing::Decoy | Listing::Unknown => {}
        }
    }

    fn blank(&self, index: usize) -> Definition {
        let Piece { section, place, .. } = &self.outline.pieces[index];
        Definition {
            page: self.page,
            section: *section,
            pieces: vec![index],
            place: place.clone(),
            ..Definition::default()
        }
    }

    fn label_name(&self, index: usize) -> Option<String> {
        let label =
            self.outline.pieces[index].label.as_deref().filter(|label| !label.is_part && is_name(label))?;
        Some(subject(label, self.lexicon)).filter(|name| !name.is_empty())
    }

    fn add_values(&mut self, index: usize, values: Enum) {
        let section = self.subjects.named_around(self.outline.pieces[index].section);
        let name = self.label_name(index).unwrap_or_else(|| self.subjects.names[section].clone());
        self.definitions.push(Definition {
            name: singular(&name),
            expr: TypeExpr::Enum(values),
            ..self.blank(index)
        });
    }

    /// The name of the object that a table describes, if `section` is about that object.
    fn object_name(&self, index: usize, section: usize, entries: &[Entry]) -> String {
        let own = self.outline.pieces[index].section;
        if let ([only], true) = (entries, self.outline.sections[own].title.terms.has(Term::Parts)) {
            return only.field.name.clone();
        }
        // "The Pet object" under "Pets" is the better name of the two.
        let (nearest, outer) =
            (&self.subjects.names[self.subjects.named_around(own)], &self.subjects.names[section]);
        let titled = if key(nearest) == key(outer) && section != 0 { nearest } else { outer };
        self.label_name(index).unwrap_or_else(|| titled.clone())
    }

    /// Adds a table of fields, or of links, to the object that it describes.
    fn add_rows(&mut self, index: usize, entries: &[Entry], is_links: bool) {
        let own = self.outline.pieces[index].section;
        let section = match is_links {
            true => self.subjects.named_around(self.outline.sections[own].parent.unwrap_or(0)),
            false => self.subjects.subject_of(own),
        };
        let is_part = self.subjects.in_parts(own) || entries.iter().all(|entry| entry.implied);
        let name = self.object_name(index, section, entries);
        let entries = match held_under(self.outline, index).filter(|_| section != own) {
            Some(field) => vec![Entry { field, ty: TypeExpr::Object(entries.to_vec()), ..Entry::default() }],
            None => entries.to_vec(),
        };
        let slot = (section, key(&name));
        let known = self.by_subject.get(&slot).copied();
        let known = known.filter(|at| is_links || extends(&self.definitions[*at], &entries));
        let at = known.unwrap_or(self.definitions.len());
        if known.is_none() {
            let is_main = section == 0 && slot.1 == key(&self.subjects.names[0]);
            let (expr, pieces) = (TypeExpr::Object(Vec::new()), Vec::new());
            self.definitions.push(Definition {
                section,
                name,
                is_main,
                is_part,
                expr,
                pieces,
                ..self.blank(index)
            });
            self.by_subject.insert(slot, at);
        }
        let definition = &mut self.definitions[at];
        definition.pieces.push(index);
        match &mut definition.expr {
            _ if is_links => definition.links.extend(entries),
            TypeExpr::Object(known) => known.extend(entries),
            _ => {}
        }
    }

    fn finish(self) -> Vec<Definition> {
        let Self { outline, mut definitions, .. } = self;
        for definition in &mut definitions {
            unwrap_rows(definition, &outline.sections[definition.section].title.text);
            // "Working with pets" in `pet.md`.
            let words: Vec<_> = definition.name.split(' ').map(key).collect();
            if definition.name.is_empty()
                || (definition.is_main && words.len() > 3 && words.contains(&key(outline.stem())))
            {
                definition.name = outline.stem().to_owned();
            }
        }
        choose_main(&mut definitions, outline, &self.subjects.names[0]);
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
    let section = &outline.sections[definition.section];
    let is_list = match definition.pieces[..] {
        [only] => matches!(&outline.pieces[only].content, Content::Listing(Listed { column: None, .. })),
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
        || definition.section != 0
            && (section.title.terms.any(&[Term::General, Term::Example, Term::Paged]) || is_sentence);
    let referred = section.anchors.iter().chain([&key(&definition.name)]).any(|name| linked.contains(name));
    let titled = section.title.terms.any(&[Term::TypeWord, Term::Members]) && !is_general;
    definition.scalar.is_some() || referred || titled || !(is_slight || is_general)
}

/// Whether a table adds to a type, rather than describing another thing under the same heading.
fn extends(known: &Definition, entries: &[Entry]) -> bool {
    let TypeExpr::Object(known) = &known.expr else { return false };
    let known: HashSet<_> = known.iter().map(|entry| &entry.field.name).collect();
    entries.iter().filter(|entry| known.contains(&entry.field.name)).count() * 2 <= entries.len()
}

/// The key that a table's fields stand under, from a lead-in such as: A "meta" object may hold these.
fn held_under(outline: &Outline, index: usize) -> Option<Field> {
    let lead = outline.lead(index)?;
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

fn choose_main(definitions: &mut [Definition], outline: &Outline, title: &str) {
    if definitions.iter().any(|definition| definition.is_main) {
        return;
    }
    let keys = [key(title), key(outline.stem())];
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
