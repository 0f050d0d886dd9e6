//! The parts of the pages that are about no one operation.

use std::{collections::HashSet, ops::Deref};

use crate::extract::{
    gather::{Stretch, Tables},
    lexicon::{Lexicon, Term},
    page::{Outline, PageId, PieceId, SectionId, Sentence},
};

pub(super) struct General<'a> {
    pub outline: &'a Outline,
    pub stretches: &'a [Stretch<'a>],
    pub tables: &'a Tables<'a>,
    pub lexicon: &'a Lexicon<'a>,
    pub pieces: Vec<PieceId>,
    with_operations: HashSet<PageId>,
}

/// A habit, and the one page that it holds for if it is not the whole API's.
#[derive(Clone, Debug)]
pub(crate) struct Scoped<T> {
    habit: T,
    page: Option<PageId>,
}

impl<T> Deref for Scoped<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.habit
    }
}

impl<T> Scoped<T> {
    pub(super) fn everywhere(habit: T) -> Self {
        Self { habit, page: None }
    }

    /// The habits that hold on a page, its own first.
    pub fn on(all: &[Self], page: PageId) -> impl Iterator<Item = &T> {
        let scoped = move |scope| all.iter().filter(move |habit| habit.page == scope);
        scoped(Some(page)).chain(scoped(None)).map(|scoped| &scoped.habit)
    }
}

impl<'a> General<'a> {
    pub fn new(
        outline: &'a Outline,
        stretches: &'a [Stretch<'a>],
        tables: &'a Tables<'a>,
        lexicon: &'a Lexicon<'a>,
    ) -> Self {
        let operations = || stretches.iter().filter(|stretch| !stretch.illustrates);
        let taken: HashSet<_> = operations().flat_map(|stretch| &stretch.pieces).collect();
        let pieces = outline.pieces().map(|(id, _)| id).filter(|id| !taken.contains(id)).collect();
        let with_operations = operations().map(|stretch| outline[stretch.section].page).collect();
        Self { outline, stretches, tables, lexicon, pieces, with_operations }
    }

    pub fn operations(&self) -> impl Iterator<Item = &'a Stretch<'a>> + Clone {
        self.stretches.iter().filter(|stretch| !stretch.illustrates)
    }

    pub fn sentences(&self) -> impl Iterator<Item = (PieceId, Sentence<'a>)> {
        let paragraphs = self.pieces.iter().filter_map(|id| Some((*id, self.outline[*id].prose()?)));
        paragraphs.flat_map(|(id, prose)| prose.sentences().map(move |sentence| (id, sentence)))
    }

    /// The sentences of a section's own paragraphs.
    pub fn sentences_of(&self, section: SectionId) -> impl Iterator<Item = Sentence<'a>> {
        self.outline
            .pieces_of(section)
            .filter_map(|id| self.outline[id].prose())
            .flat_map(|prose| prose.sentences())
    }

    /// Whether a piece stands on a page about the API as a whole.
    pub fn is_on_general_page(&self, piece: PieceId) -> bool {
        let page = self.outline.page_of(piece);
        let title = &self.outline[self.outline[page].root].title;
        !self.with_operations.contains(&page)
            || self.outline[page].is_front()
            || title.terms.any(&[Term::Error, Term::General])
            || self.lexicon.only(&title.lower, &[Term::Grouping])
            || self.with_operations.len() == 1
    }

    /// What a page of operations says holds for those.
    pub fn scoped<T>(&self, piece: PieceId, habit: T) -> Scoped<T> {
        Scoped { habit, page: (!self.is_on_general_page(piece)).then(|| self.outline.page_of(piece)) }
    }

    pub fn is_about(&self, piece: PieceId, terms: &[Term]) -> bool {
        self.outline.terms_around(self.outline[piece].section).any(terms)
    }
}
