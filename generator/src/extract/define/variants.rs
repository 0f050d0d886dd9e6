//! Types that are given by how they differ from another.

use super::{Catalog, DefinitionId};
use crate::extract::{
    lexicon::{Lexicon, Term},
    page::{Outline, SectionId},
};

/// The names under a heading such as "Removed attributes". None for any other section.
pub(super) fn removed_in(outline: &Outline, section: SectionId) -> Option<Vec<String>> {
    let terms = outline[section].title.terms;
    (terms.has(Term::Removed) && terms.has(Term::Members)).then_some(())?;
    let mut names = Vec::new();
    for piece in outline.pieces_of(section).map(|id| &outline[id]) {
        names.extend(piece.entries().into_iter().flatten().map(|entry| entry.field.name.clone()));
        let spans = piece.prose().into_iter().flat_map(|prose| &prose.text.spans);
        names.extend(spans.filter(|span| span.code).map(|span| span.text.clone()));
    }
    Some(names)
}

impl Catalog<'_> {
    /// The type that this one extends: by a sentence, or by listing only what it adds to or removes from the type above.
    pub fn base_of(
        &self,
        id: DefinitionId,
        outline: &Outline,
        lexicon: &Lexicon<'_>,
    ) -> Option<DefinitionId> {
        let definition = &self[id];
        let above = outline
            .pieces_of(definition.section)
            .take_while(|at| definition.pieces.first().is_none_or(|first| at < first));
        let stated = above
            .filter_map(|at| outline[at].prose())
            .filter(|prose| prose.terms.has(Term::Inherits))
            .find_map(|prose| {
                let after = lexicon.after(&prose.lower, Term::Inherits)?;
                let (_, span) = prose
                    .spans()
                    .find(|(at, span)| *at >= after && span.link.is_some())
                    .filter(|(at, _)| at - after < 20)?;
                self.linked(definition.section, span.link.as_ref()?)
            });
        let lists_changes = || {
            let titles = definition.pieces.iter().map(|piece| outline.title_of(*piece).terms);
            titles.into_iter().all(|terms| terms.any(&[Term::Added, Term::Removed]))
        };
        let outer = || self.at(outline[definition.section].parent?).filter(|_| lists_changes());
        stated.or_else(outer).filter(|base| *base != id && self[*base].is_object())
    }
}
