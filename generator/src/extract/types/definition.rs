//! Gathers a page's tables into the types that they define.

use std::collections::{HashMap, HashSet};

use super::{names_as_values, take_prefix, uses};
use crate::{
    extract::{
        lexicon::{Lexicon, Term},
        listing::{Entry, Listing, TypeExpr},
        names::{key, subject},
        page::{Content, Outline, Title},
    },
    inflect::singular,
    model::{Field, Place, Shape},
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
    (0..outlines.len())
        .flat_map(|page| page_definitions(page, &outlines[page], &free[page], &linked, is_hal, lexicon))
        .collect()
}

/// `linked` holds every anchor and key that some row refers to.
fn page_definitions(
    page: usize,
    outline: &Outline,
    free: &[usize],
    linked: &HashSet<String>,
    is_hal: bool,
    lexicon: &Lexicon<'_>,
) -> Vec<Definition> {
    let subjects = outline
        .sections
        .iter()
        .map(|section| {
            // A row that links to "Pet Attributes" holds the attributes, not the pet.
            let subject = subject(&section.title, lexicon);
            let is_held = section.anchors.iter().any(|anchor| linked.contains(anchor))
                && ["attributes", "properties"].iter().any(|word| section.title.lower.ends_with(word))
                && (linked.contains(&key(&section.title.text)) || !linked.contains(&key(&subject)));
            if is_held && !subject.is_empty() { section.title.text.clone() } else { subject }
        })
        .collect();
    let gatherer = Gatherer::new(outline, free, subjects);
    let mut definitions: Vec<Definition> = Vec::new();
    let mut by_subject: HashMap<(usize, String), usize> = HashMap::new();
    for &index in free {
        let piece = &outline.pieces[index];
        let Content::Listing(listed) = &piece.content else { continue };
        let own = &outline.sections[piece.section];
        let base = Definition {
            page,
            section: piece.section,
            pieces: vec![index],
            place: piece.place.clone(),
            ..Definition::default()
        };
        let label = piece.label.as_deref().filter(|label| !label.is_part && is_name(label));
        let label_name = label.map(|label| subject(label, lexicon)).unwrap_or_default();
        let is_links = is_hal && lexicon.only(&own.title.lower, &[Term::Links]);
        let about_members = own.title.terms.any(&[Term::Members, Term::TypeWord])
            || listed.column.as_ref().is_some_and(|column| column.terms.has(Term::Members));
        let values = match &listed.listing {
            Listing::Scalars(entries) => {
                definitions.extend(entries.iter().map(|entry| Definition {
                    page,
                    section: piece.section,
                    pieces: vec![index],
                    name: entry.field.name.clone(),
                    expr: entry.ty.clone(),
                    scalar: Some(entry.field.clone()),
                    place: entry.field.place.clone(),
                    ..Definition::default()
                }));
                continue;
            }
            Listing::Values(values) => values.clone(),
            Listing::Names(entries) if !about_members && !is_links => {
                if !own.anchors.iter().any(|anchor| linked.contains(anchor)) {
                    continue;
                }
                names_as_values(entries)
            }
            Listing::Fields(entries) | Listing::Names(entries) => {
                let section = if is_links {
                    gatherer.named_around(own.parent.unwrap_or(0))
                } else {
                    gatherer.subject_of(piece.section)
                };
                let is_part = gatherer.in_parts(piece.section) || entries.iter().all(|entry| entry.implied);
                // "The Pet object" under "Pets" is the better name of the two.
                let nearest = &gatherer.subjects[gatherer.named_around(piece.section)];
                let titled = if key(nearest) == key(&gatherer.subjects[section]) && section != 0 {
                    nearest
                } else {
                    &gatherer.subjects[section]
                };
                let mut name = if label_name.is_empty() { titled.clone() } else { label_name };
                if let ([only], true) = (entries.as_slice(), own.title.terms.has(Term::Parts)) {
                    name.clone_from(&only.field.name);
                }
                let entries = match held_under(outline, index).filter(|_| section != piece.section) {
                    Some(holder) => vec![Entry {
                        field: holder,
                        ty: TypeExpr::Object(entries.clone()),
                        ..Entry::default()
                    }],
                    None => entries.clone(),
                };
                let slot = (section, key(&name));
                let known = by_subject
                    .get(&slot)
                    .map(|at| &mut definitions[*at])
                    .filter(|known| is_links || extends(known, &entries));
                let definition = match known {
                    Some(known) => {
                        known.pieces.push(index);
                        known
                    }
                    None => {
                        by_subject.insert(slot, definitions.len());
                        let is_main = section == 0 && key(&name) == key(&gatherer.subjects[0]);
                        definitions.push_mut(Definition {
                            section,
                            name,
                            is_main,
                            is_part,
                            expr: TypeExpr::Object(Vec::new()),
                            ..base
                        })
                    }
                };
                match &mut definition.expr {
                    _ if is_links => definition.links.extend(entries),
                    TypeExpr::Object(known) => known.extend(entries),
                    _ => {}
                }
                continue;
            }
            Listing::Decoy | Listing::Unknown => continue,
        };
        let section = gatherer.named_around(piece.section);
        let name = if label_name.is_empty() { &gatherer.subjects[section] } else { &label_name };
        definitions.push(Definition { name: singular(name), expr: TypeExpr::Enum(values), ..base });
    }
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
    choose_main(&mut definitions, outline, &gatherer.subjects[0]);
    definitions.retain(|definition| is_announced(definition, outline, linked, lexicon));
    definitions
}

/// Whether the pages mean a type here. Tables in an overview, and a bullet or two in prose, mostly illustrate.
fn is_announced(
    definition: &Definition,
    outline: &Outline,
    linked: &HashSet<String>,
    lexicon: &Lexicon<'_>,
) -> bool {
    let section = &outline.sections[definition.section];
    let is_list = matches!(definition.pieces[..], [only] if matches!(&outline.pieces[only].content, Content::Listing(listed) if listed.column.is_none()));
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

struct Gatherer<'a> {
    outline: &'a Outline,
    /// What each section's title names.
    subjects: Vec<String>,
    /// The anchors and keys that the page's rows refer to.
    referred: HashSet<String>,
    /// For each section, the keys of its subsections that are titled "Something Fields".
    titled_members: Vec<Vec<String>>,
}

impl<'a> Gatherer<'a> {
    fn new(outline: &'a Outline, free: &[usize], subjects: Vec<String>) -> Self {
        let mut referred = HashSet::new();
        for index in free {
            for found in uses(outline.pieces[*index].entries().unwrap_or_default()) {
                referred.extend(
                    found
                        .reference
                        .link
                        .as_ref()
                        .and_then(|link| link.strip_prefix('#'))
                        .map(str::to_lowercase),
                );
                referred.extend(
                    (!found.mentioned && found.reference.link.is_none()).then(|| key(&found.reference.name)),
                );
            }
        }
        let mut titled_members = vec![Vec::new(); subjects.len()];
        for (section, subject) in outline.sections.iter().zip(&subjects) {
            if let Some(parent) =
                section.parent.filter(|_| section.title.terms.has(Term::Members) && !subject.is_empty())
            {
                titled_members[parent].push(key(subject));
            }
        }
        Self { outline, subjects, referred, titled_members }
    }

    fn named_around(&self, section: usize) -> usize {
        self.outline.ancestry(section).find(|at| !self.subjects[*at].is_empty()).unwrap_or(0)
    }

    fn in_parts(&self, section: usize) -> bool {
        self.outline.ancestry(section).any(|at| self.outline.sections[at].title.terms.has(Term::Parts))
    }

    /// The section whose subject a table under this heading describes.
    fn subject_of(&self, section: usize) -> usize {
        let named = self.named_around(section);
        let own = &self.outline.sections[named];
        let Some(parent) = own.parent else { return named };
        let outer = self.named_around(parent);
        let name = key(&self.subjects[named]);
        if name == key(&self.subjects[outer]) {
            return self.subject_of(outer);
        }
        // The headings under "Fields" divide one type, unless rows refer to them or several name a type each.
        let container = &self.outline.sections[parent].title;
        let divides = container.terms.has(Term::Members)
            && self.subjects[parent].is_empty()
            && (self.titled_members[parent].len() <= 1
                || self.titled_members[parent].contains(&key(&self.subjects[outer])));
        let referred = own.anchors.iter().chain([&name]).any(|name| self.referred.contains(name));
        // "Default settings for pets" under "Pet object" is about pets.
        let remarks = container.terms.has(Term::TypeWord)
            && own.title.lower.split(' ').count() > 3
            && own.title.lower.ends_with(&self.subjects[outer].to_lowercase());
        if (divides || remarks) && !referred && !own.title.terms.has(Term::TypeWord) {
            self.subject_of(outer)
        } else {
            named
        }
    }
}

/// Whether a label is short enough to name a type. A longer one is a sentence, unless it says what it names.
fn is_name(label: &Title) -> bool {
    label.text.split(' ').count() <= if label.terms.any(&[Term::TypeWord, Term::Members]) { 6 } else { 3 }
}
