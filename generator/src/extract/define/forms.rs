//! The forms that a section gives a value, and the sections that define a type as one of its forms.

use std::collections::HashSet;

use super::{Catalog, Condition, Definition, DefinitionId, menus::linked_type, wording};
use crate::{
    extract::{
        expr::item,
        lexicon::{Lexicon, Term},
        listing::{Reference, TypeExpr},
        names::subject,
        page::{Outline, PieceId, Prose, SectionId, Sentence},
    },
    inflect::key,
    model::Place,
    vocabulary::fields as words,
};

/// One alternative of a union.
#[derive(Clone, Debug, Default)]
pub(crate) struct Form {
    pub title: String,
    /// The tags that stand beside it in a list or a table.
    pub tags: Vec<String>,
    /// The sentence that its section opens with, as Markdown.
    pub opening: String,
    /// The type that its section defines. Otherwise `ty` says what it is.
    pub defined: Option<DefinitionId>,
    pub ty: TypeExpr,
    /// Where the names in `ty` are seen from.
    pub section: SectionId,
    /// The table, list or sketch that gives it.
    pub piece: Option<PieceId>,
    pub place: Place,
}

fn prose_of(outline: &Outline, section: SectionId) -> impl Iterator<Item = &Prose> {
    outline.pieces_of(section).filter_map(|at| outline[at].prose())
}

impl Catalog<'_> {
    /// Whether a section says that something in it has several forms.
    pub fn announces_forms(&self, section: SectionId, lexicon: &Lexicon<'_>) -> bool {
        prose_of(self.outline, section).flat_map(Prose::sentences).any(|sentence| {
            let has = |list| lexicon.vocabulary.has(list, sentence.lower);
            has(words::FORMS)
                && !sentence.terms.any(&[Term::Members, Term::Parameters, Term::Scope, Term::See])
                || has(words::DEPENDS)
                    && wording::tokens(sentence.plain)
                        .iter()
                        .any(|token| wording::is_tag_name(&token.text, lexicon))
        })
    }

    /// The forms that a section lists, or names in a sentence.
    pub fn listed_forms(&self, section: SectionId, lexicon: &Lexicon<'_>) -> Vec<Form> {
        let listed = self.menus.of(section).iter().find_map(|menu| {
            let forms = menu.rows.iter().map(|row| {
                let form = self.form_of(&row.ty, section, &row.place)?;
                Some(Form { tags: row.tags.clone(), piece: menu.piece, ..form })
            });
            forms.collect::<Option<Vec<_>>>()
        });
        let sentences = prose_of(self.outline, section).flat_map(Prose::sentences);
        let mut named = sentences.filter(|sentence| lexicon.vocabulary.has(words::FORMS, sentence.lower));
        listed
            .or_else(|| named.find_map(|sentence| self.alternatives(sentence, section, lexicon)))
            .unwrap_or_default()
    }

    /// The objects that a sentence links to, if there are several and only "or" and commas stand between them.
    pub fn alternatives(
        &self,
        sentence: Sentence<'_>,
        from: SectionId,
        lexicon: &Lexicon<'_>,
    ) -> Option<Vec<Form>> {
        let links: Vec<_> = sentence.spans().filter(|(_, span)| span.link.is_some()).collect();
        let gaps: Vec<_> = links
            .windows(2)
            .map(|pair| sentence.lower.get(pair[0].0 + pair[0].1.text.len()..pair[1].0))
            .collect::<Option<_>>()?;
        let joins = |gap: &&str| lexicon.only(gap, &[Term::Joiner, Term::Filler, Term::TypeWord]);
        (gaps.iter().all(joins) && lexicon.vocabulary.has(words::OR, gaps.last()?)).then_some(())?;
        let form = |(_, span): &(usize, &crate::document::Span)| {
            let reference = Reference { name: span.text.clone(), link: span.link.clone() };
            self.form_of(&TypeExpr::Named { reference, fallback: None }, from, &sentence.prose.text.place)
        };
        links.iter().map(form).collect()
    }

    /// None unless the type is an object of the pages, or a list of one.
    pub fn form_of(&self, ty: &TypeExpr, section: SectionId, place: &Place) -> Option<Form> {
        let TypeExpr::Named { reference, .. } = item(ty) else { return None };
        let id = self.find(section, reference).filter(|id| self[*id].is_object())?;
        let defined = matches!(ty, TypeExpr::Named { .. }).then_some(id);
        Some(Form {
            title: self[id].name.clone(),
            defined,
            ty: ty.clone(),
            section,
            place: place.clone(),
            ..Form::default()
        })
    }

    /// A form for each subsection that gives a shape.
    pub fn forms_below(&self, section: SectionId, lexicon: &Lexicon<'_>) -> Vec<Form> {
        let outline = self.outline;
        let below = outline.sections_under(section).filter(|at| outline[*at].parent == Some(section));
        below
            .filter(|at| !outline[*at].title.terms.has(Term::Example))
            .filter_map(|at| self.form_at(at, lexicon))
            .collect()
    }

    /// The shape that a section gives in a table, a sketch or its first sentence.
    pub fn form_at(&self, section: SectionId, lexicon: &Lexicon<'_>) -> Option<Form> {
        let outline = self.outline;
        let mut pieces = outline.pieces_of(section);
        (!pieces.clone().any(|at| outline[at].request().is_some() && !outline[at].is_in_text()))
            .then_some(())?;
        let opening = prose_of(outline, section).next();
        let markdown = opening.map(|prose| prose.text.description()).unwrap_or_default();
        let form = Form {
            title: subject(&outline[section].title, lexicon),
            opening: markdown.split(". ").next().unwrap_or_default().to_owned(),
            section,
            place: outline[section].place.clone(),
            ..Form::default()
        };
        if let Some(id) = self.at(section).filter(|id| self[*id].is_object() && self[*id].section == section)
        {
            return Some(Form { defined: Some(id), ..form });
        }
        let drawn = pieces.find_map(|at| {
            let rows = outline[at].entries().map(|rows| TypeExpr::Object(rows.to_vec()));
            Some((at, rows.or_else(|| outline[at].payload()?.sketch.clone())?))
        });
        if let Some((piece, ty)) = drawn {
            return Some(Form { ty, piece: Some(piece), ..form });
        }
        let linked = self.form_of(&linked_type(&opening?.text, lexicon)?, section, &form.place)?;
        Some(Form { defined: linked.defined, ty: linked.ty, ..form })
    }

    /// Those that a section lists, or else those under it.
    pub fn forms(&self, section: SectionId, lexicon: &Lexicon<'_>) -> Vec<Form> {
        let listed = self.listed_forms(section, lexicon);
        if listed.is_empty() { self.forms_below(section, lexicon) } else { listed }
    }

    /// A definition for each section that has no fields of its own, but forms. `taken` are those of operations.
    pub(super) fn unions(&self, taken: &HashSet<SectionId>, lexicon: &Lexicon<'_>) -> Vec<Definition> {
        let outline = self.outline;
        let mut depended_on = HashSet::new();
        for (id, rows) in outline.pieces().filter_map(|(id, piece)| Some((id, piece.entries()?))) {
            for row in
                rows.iter().filter(|row| wording::says(&row.field.description, words::DEPENDS, lexicon))
            {
                if let TypeExpr::Named { reference: Reference { link: Some(link), .. }, .. } = &row.ty {
                    depended_on.extend(outline.linked(outline.page_of(id), link));
                }
            }
        }
        let described: HashSet<_> =
            self.all().filter(|(_, known)| known.is_object()).map(|(_, known)| known.section).collect();
        let union = |section: SectionId| {
            let title = &outline[section].title;
            let is_meant = depended_on.contains(&section)
                || !taken.contains(&section) && self.announces_forms(section, lexicon);
            (is_meant
                && !described.contains(&section)
                && !title.is_part
                && !title.terms.any(&[Term::General, Term::Verb, Term::Webhook]))
            .then_some(())?;
            let name = Some(subject(title, lexicon))
                .filter(|name| (1..=4).contains(&name.split_whitespace().count()))?;
            let forms = self.forms(section, lexicon);
            let is_own = |form: &Form| form.defined.is_some_and(|id| key(&self[id].name) == key(&name));
            (forms.len() > 1 && !forms.iter().any(is_own) && !lexicon.only(&title.lower, &[Term::Grouping]))
                .then(|| Definition {
                    section,
                    name,
                    expr: TypeExpr::Object(Vec::new()),
                    is_union: true,
                    is_main: outline.is_root(section),
                    place: outline[section].place.clone(),
                    ..Definition::default()
                })
        };
        outline.sections().filter_map(union).collect()
    }
}

/// The case that the title or the lead-in of a table limits it to.
pub(crate) fn condition_of(outline: &Outline, piece: PieceId, lexicon: &Lexicon<'_>) -> Option<Condition> {
    let is_first = !outline.pieces_before(piece).any(|at| outline[at].listed().is_some());
    let lead = outline.lead(piece).map(|lead| lead.text.description());
    let lead = lead.as_deref().and_then(|lead| lead.rsplit(". ").next());
    let heading = Some(&*outline[outline[piece].section].title.text).filter(|_| is_first);
    lead.into_iter().chain(heading).find_map(|text| Condition::read(text, lexicon))
}
