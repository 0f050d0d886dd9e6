//! The pages of a reference as sections and pieces. Nothing changes them once they are read.

use std::{
    collections::HashMap,
    ops::{Index, Range},
    sync::Arc,
};

use super::{Content, Cue, Piece, Prose, Sentence, Title};
use crate::{
    extract::lexicon::{Term, Terms},
    model::Place,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct PageId(pub(super) usize);

/// Ordered as the sections stand in the pages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct SectionId(pub(super) usize);

/// Ordered as the pieces stand in the pages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct PieceId(pub(super) usize);

#[derive(Debug, Default)]
pub(crate) struct Outline {
    pub(super) pages: Vec<Sheet>,
    pub(super) sections: Vec<Section>,
    pub(super) pieces: Vec<Piece>,
    /// By path, as [`links`](super::links) spells it.
    pub(super) by_path: HashMap<String, PageId>,
    pub(super) by_anchor: HashMap<(PageId, String), SectionId>,
}

/// One page.
#[derive(Debug, Default)]
pub(crate) struct Sheet {
    pub path: Arc<str>,
    /// The section that is the page itself.
    pub root: SectionId,
}

#[derive(Debug, Default)]
pub(crate) struct Section {
    pub page: PageId,
    pub level: u8,
    pub title: Title,
    pub anchors: Vec<String>,
    /// None for the page itself.
    pub parent: Option<SectionId>,
    /// Its own pieces, without those of its subsections.
    pub(super) pieces: Range<usize>,
    pub place: Place,
}

#[derive(PartialEq, Eq, Hash)]
pub(crate) struct Signature<'a> {
    pub title: &'a str,
    lead_in: &'a str,
    /// None for what is no listing.
    column: Option<&'a str>,
}

impl Index<PageId> for Outline {
    type Output = Sheet;

    fn index(&self, id: PageId) -> &Sheet {
        &self.pages[id.0]
    }
}

impl Index<SectionId> for Outline {
    type Output = Section;

    fn index(&self, id: SectionId) -> &Section {
        &self.sections[id.0]
    }
}

impl Index<PieceId> for Outline {
    type Output = Piece;

    fn index(&self, id: PieceId) -> &Piece {
        &self.pieces[id.0]
    }
}

impl Sheet {
    /// Whether it is the page that the reference opens with.
    pub fn is_front(&self) -> bool {
        !self.path.contains('/')
            && ["readme", "index", "_index"].iter().any(|name| self.stem().eq_ignore_ascii_case(name))
    }

    /// The file's name without its extension.
    pub fn stem(&self) -> &str {
        let name = self.path.rsplit('/').next().unwrap_or_default();
        name.rsplit_once('.').map_or(name, |(stem, _)| stem)
    }
}

impl Outline {
    /// One outline of those of single pages.
    pub fn join(pages: impl IntoIterator<Item = Self>) -> Self {
        let mut whole = Self::default();
        for mut part in pages {
            let (page, sections, pieces) =
                (PageId(whole.pages.len()), whole.sections.len(), whole.pieces.len());
            part.pages.iter_mut().for_each(|sheet| sheet.root.0 += sections);
            part.pieces.iter_mut().for_each(|piece| piece.section.0 += sections);
            for section in &mut part.sections {
                section.page = page;
                section.parent.iter_mut().for_each(|parent| parent.0 += sections);
                section.pieces = section.pieces.start + pieces..section.pieces.end + pieces;
            }
            whole.pages.append(&mut part.pages);
            whole.sections.append(&mut part.sections);
            whole.pieces.append(&mut part.pieces);
        }
        whole.index_links();
        whole
    }

    pub fn pages(&self) -> impl DoubleEndedIterator<Item = PageId> + Clone + use<> {
        (0..self.pages.len()).map(PageId)
    }

    pub fn sections(&self) -> impl Iterator<Item = SectionId> + use<> {
        (0..self.sections.len()).map(SectionId)
    }

    pub fn pieces(&self) -> impl Iterator<Item = (PieceId, &Piece)> + Clone {
        (0..).map(PieceId).zip(&self.pieces)
    }

    /// A section's own pieces.
    pub fn pieces_of(&self, section: SectionId) -> impl DoubleEndedIterator<Item = PieceId> + Clone + use<> {
        self[section].pieces.clone().map(PieceId)
    }

    /// A section and those inside it.
    pub fn sections_under(&self, section: SectionId) -> impl Iterator<Item = SectionId> + Clone + '_ {
        (section.0..self.sections.len()).map(SectionId).take_while(move |at| self.is_within(*at, section))
    }

    /// The pieces of a section and of those inside it.
    pub fn pieces_under(&self, section: SectionId) -> impl Iterator<Item = PieceId> + Clone + '_ {
        self.sections_under(section).flat_map(|at| self.pieces_of(at))
    }

    /// The sections above this one on its page, the nearest first.
    pub fn sections_before(&self, section: SectionId) -> impl Iterator<Item = SectionId> + use<> {
        (self[self[section].page].root.0..section.0).rev().map(SectionId)
    }

    /// The pieces above this one in its section, the nearest first.
    pub fn pieces_before(&self, piece: PieceId) -> impl Iterator<Item = PieceId> + Clone + use<> {
        (self[self[piece].section].pieces.start..piece.0).rev().map(PieceId)
    }

    pub fn page_of(&self, piece: PieceId) -> PageId {
        self[self[piece].section].page
    }

    /// Whether a section is a whole page.
    pub fn is_root(&self, section: SectionId) -> bool {
        self[section].parent.is_none()
    }

    /// A section, then each section around it.
    pub fn ancestry(&self, section: SectionId) -> impl Iterator<Item = SectionId> + Clone + '_ {
        std::iter::successors(Some(section), |section| self[*section].parent)
    }

    pub fn is_within(&self, section: SectionId, outer: SectionId) -> bool {
        self.ancestry(section).any(|at| at == outer)
    }

    /// The nearest section whose title is more than the name of a part.
    pub fn named_section(&self, section: SectionId) -> SectionId {
        self.ancestry(section).find(|at| !self[*at].title.is_part).unwrap_or(self[self[section].page].root)
    }

    /// The terms in the titles of a section and those around it.
    pub fn terms_around(&self, section: SectionId) -> Terms {
        self.ancestry(section).fold(Terms::default(), |all, at| all.with(self[at].title.terms))
    }

    /// A piece's label, or else its heading.
    pub fn title_of(&self, piece: PieceId) -> &Title {
        self[piece].label.as_deref().unwrap_or(&self[self[piece].section].title)
    }

    /// The label and the headings between a piece and a section around it, the nearest first.
    pub fn titles_within(&self, piece: PieceId, outer: SectionId) -> impl Iterator<Item = &Title> {
        let headings = self.ancestry(self[piece].section).take_while(move |at| *at > outer);
        self[piece].label.as_deref().into_iter().chain(headings.map(|at| &self[at].title))
    }

    /// What those titles say of the piece.
    pub fn cue(&self, piece: PieceId, outer: SectionId) -> Cue {
        self.titles_within(piece, outer)
            .fold(Cue::default(), |cue, title| cue.with(title.terms, title.status))
    }

    /// What blocks have in common that a reference lays out alike.
    pub fn signature(&self, piece: PieceId, outer: SectionId) -> Signature<'_> {
        Signature {
            title: self.titles_within(piece, outer).next().map_or("", |title| &title.lower),
            lead_in: self.lead_in(piece).filter(|lead| lead.announces()).map_or("", |lead| lead.lower),
            column: self[piece]
                .listed()
                .map(|listed| listed.column.as_ref().map_or("", |title| &title.lower)),
        }
    }

    /// Whether a piece's title still speaks of it: no block has stood under that title with prose after it.
    pub fn has_fresh_title(&self, piece: PieceId) -> bool {
        let label = |at: PieceId| self[at].label.as_ref().map(Arc::as_ptr);
        let mut before =
            self.pieces_before(piece).take_while(|at| label(*at) == label(piece)).map(|at| &self[at]);
        !(before.any(|piece| piece.prose().is_some())
            && before.any(|piece| piece.payload().is_some() || piece.entries().is_some()))
    }

    /// The prose right before a piece, in its section.
    pub fn lead(&self, piece: PieceId) -> Option<&Prose> {
        self.pieces_before(piece)
            .map(|at| &self[at])
            .find(|piece| !matches!(piece.content, Content::Hint(_)))?
            .prose()
    }

    /// The sentence of that prose which leads in to the piece, or else its last.
    pub fn lead_in(&self, piece: PieceId) -> Option<Sentence<'_>> {
        let lead = self.lead(piece)?;
        lead.sentences().rfind(|sentence| sentence.announces()).or_else(|| lead.sentences().next_back())
    }

    /// Whether a piece's title, or a comment right before it, says that it leaves things out.
    pub fn is_partial(&self, piece: PieceId) -> bool {
        self.title_of(piece).terms.has(Term::Partial)
            || self.hint(piece).and_then(|hint| hint.get("truncated")).is_some_and(|value| value != false)
    }

    /// The last word of a type that a comment right before a piece gives: `pet` in `Collection(shop.pet)`.
    pub fn hinted_type(&self, piece: PieceId) -> Option<&str> {
        let (_, name) =
            self.hint(piece)?.iter().find(|(key, _)| key.rsplit(['.', '@']).next() == Some("type"))?;
        name.as_str()?.rsplit(|c: char| !c.is_alphanumeric()).find(|word| !word.is_empty())
    }

    fn hint(&self, piece: PieceId) -> Option<&serde_json::Map<String, serde_json::Value>> {
        match &self[self.pieces_before(piece).next()?].content {
            Content::Hint(hint) => Some(hint),
            _ => None,
        }
    }

    /// The first paragraphs of a section that say something of their own.
    pub fn description(&self, section: SectionId) -> String {
        let pieces = self.pieces_of(section).map(|at| &self[at]).filter(|piece| !piece.is_in_text());
        let paragraphs = pieces.map_while(Piece::prose).filter(|prose| prose.describes()).take(2);
        paragraphs.map(|prose| prose.text.description()).collect::<Vec<_>>().join("\n\n")
    }
}
