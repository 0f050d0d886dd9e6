//! Headings: the sections that they open, and the routes that they hold.

use super::Scanner;
use crate::{
    document::{Block, Heading},
    extract::{
        lexicon::{Lexicon, Term},
        page::{
            Content, Outline, Section, SectionId, Title,
            route_lines::{self, RouteLine},
        },
        wire::{Standing, Status},
    },
};

impl Scanner<'_> {
    pub(super) fn heading(&mut self, heading: &Heading) {
        let (text, place) = (heading.text.plain(), &heading.text.place);
        let (line, text) = match route_lines::read_heading(&text, place, self.lexicon) {
            // A badge with the method, then the path in a heading's style.
            Some((path @ RouteLine::Path(_), name)) if name.is_empty() && self.halves.awaits_path() => {
                return self.route_line(path, place, None);
            }
            Some((line, name)) => (Some(line), name),
            None => (None, text),
        };
        let title = text.strip_prefix("Group ").filter(|_| heading.level == 1).unwrap_or(&text);
        let title = Title::new(title, self.lexicon);
        // A method may follow its path on the same level.
        self.halves.enter(
            heading.level,
            title.is_part
                || matches!(line, Some(RouteLine::Methods(_))) && self.section().level <= heading.level,
        );
        self.open_section(heading, title);
        if let Some(routes) = self.listed.remove(&text.to_lowercase()) {
            self.routes(routes, Standing::Listed);
        }
        match line {
            Some(line) => self.route_line(line, place, Some(heading.level)),
            None => {
                let word = route_lines::identifier(&text).filter(|_| !self.section().title.is_part);
                word.into_iter()
                    .for_each(|word| self.push(Content::Name { word, is_announced: false }, place));
            }
        }
    }

    /// Keeps the status of a heading such as "404 Not Found" that has nothing under it.
    pub(super) fn bare_status(&mut self, below: Option<&Block>) {
        let Section { title, place, .. } = self.section();
        if let Some(code) = title.status.filter(|_| matches!(below, None | Some(Block::Heading(_)))) {
            let place = place.clone();
            let statuses = vec![Status { code, place: place.clone(), ..Status::default() }];
            self.push(Content::Statuses { statuses, is_table: false }, &place);
        }
    }

    pub(super) fn open_section(&mut self, heading: &Heading, title: Title) {
        self.label = None;
        let (last, start) = (self.section_id(), self.outline.pieces.len());
        let (anchors, place) = (with_short_anchors(&heading.anchors), heading.text.place.clone());
        if last.0 == 0
            && heading.level == 1
            && std::mem::take(&mut self.titled_by_first_heading)
            && !title.text.is_empty()
        {
            self.outline.sections[0] =
                Section { title, anchors, pieces: 0..start, place, ..Section::default() };
            return;
        }
        let parent = self
            .outline
            .ancestry(last)
            .find(|at| self.outline[*at].level < heading.level)
            .or(Some(SectionId(0)));
        let section = Section {
            level: heading.level,
            title,
            anchors,
            parent,
            pieces: start..start,
            place,
            ..Section::default()
        };
        self.outline.sections.push(section);
    }
}

/// Puts the parts of an operation under its heading where they were written on its level.
pub(super) fn adopt_parts(outline: &mut Outline) {
    let (mut named, mut has_route, mut adopted) = (SectionId(0), false, false);
    for id in outline.sections().skip(1) {
        let section = &outline[id];
        let own_route = outline.pieces_of(id).any(|at| {
            matches!(outline[at].content, Content::Request(_) | Content::Address { is_announced: true, .. })
        });
        if !section.title.is_part {
            (named, has_route, adopted) = (id, own_route, false);
            continue;
        }
        // A lone "Errors" after the last operation is about them all.
        let general = !adopted
            && section.title.terms.any(&[Term::Error, Term::Status, Term::Example])
            && !section.title.terms.any(&[Term::Request, Term::Response]);
        // "HTTP request" on the level of the title that it follows.
        has_route |= own_route
            && section.level == outline[named].level
            && section.title.terms.any(&[Term::Request, Term::RouteLabel]);
        if has_route && named.0 != 0 && section.level == outline[named].level && !general {
            outline.sections[id.0].parent = Some(named);
            adopted = true;
        } else if section.level <= outline[named].level {
            has_route = false;
        } else {
            has_route |= own_route;
        }
    }
}

/// The anchors, and each with its runs of dashes as one, for site generators differ on "Pet - Toys".
fn with_short_anchors(anchors: &[String]) -> Vec<String> {
    let shorten =
        |anchor: &String| anchor.split('-').filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-");
    anchors
        .iter()
        .cloned()
        .chain(anchors.iter().filter(|anchor| anchor.contains("--")).map(shorten))
        .collect()
}

/// How far a page's title is below the top level. It has one if its first heading is over all others, and these are
/// more than the parts of one operation.
pub(super) fn lift(blocks: &[Block], lexicon: &Lexicon<'_>) -> u8 {
    let mut headings = blocks
        .iter()
        .filter_map(|block| if let Block::Heading(heading) = block { Some(heading) } else { None });
    let title = |heading: &Heading| Title::new(&heading.text.plain(), lexicon);
    let Some(first) = headings.next().filter(|first| first.level > 1 && !title(first).is_part) else {
        return 0;
    };
    let is_title = headings.clone().all(|other| other.level > first.level)
        && headings.any(|other| !title(other).is_part);
    if is_title { first.level - 1 } else { 0 }
}
