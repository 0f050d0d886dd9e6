//! Walks a page's blocks and hands each to the recognisers.

mod code;
mod fields;
mod front_matter;
mod headings;
mod labels;
mod listings;
mod prose;

use std::{collections::HashMap, sync::Arc};

use super::{Content, Outline, Piece, Section, SectionId, Sheet, Title, route_lines::Halves};
use crate::{
    document::{Block, Heading, Page},
    extract::{
        lexicon::{Lexicon, Term, lowercase},
        listing::{Context, Legend},
        wire::{Request, Route, Standing},
    },
    finding::Finding,
    model::Place,
};

/// The outline of one page.
pub(crate) fn read(
    page: &Page,
    legend: &Legend,
    lexicon: &Lexicon<'_>,
    findings: &mut Vec<Finding>,
) -> Outline {
    let sheet = Sheet { path: page.path.clone(), root: SectionId(0) };
    let place = Place { file: page.path.clone(), line: 1, column: 1 };
    let root = Section { title: Title::new(sheet.stem(), lexicon), place, ..Section::default() };
    let names_something = |heading: &Heading| {
        !lexicon.only(&lowercase(&heading.text.plain()), &[Term::Grouping, Term::Members, Term::Example])
    };
    let is_top = |block: &&Block| matches!(block, Block::Heading(heading) if heading.level == 1 && names_something(heading));
    let mut scanner = Scanner {
        outline: Outline { pages: vec![sheet], sections: vec![root], ..Outline::default() },
        lexicon,
        legend,
        findings,
        label: None,
        outer_label: None,
        listed: HashMap::new(),
        halves: Halves::default(),
        lift: headings::lift(&page.blocks, lexicon),
        open_fields: Vec::new(),
        titled_by_first_heading: page.blocks.iter().filter(is_top).count() <= 1
            || !page.front_matter.contains_key("title"),
    };
    scanner.front_matter(&page.front_matter);
    scanner.blocks(&page.blocks, false);
    headings::adopt_parts(&mut scanner.outline);
    scanner.outline
}

struct Scanner<'a> {
    outline: Outline,
    lexicon: &'a Lexicon<'a>,
    legend: &'a Legend,
    findings: &'a mut Vec<Finding>,
    label: Option<Arc<Title>>,
    /// The label of the list item whose content is being read.
    outer_label: Option<Arc<Title>>,
    /// The routes of the tables so far, by the title of their row.
    listed: HashMap<String, Vec<Route>>,
    halves: Halves,
    /// The indentation of the last field that stood by itself, and of the fields that it is nested in.
    open_fields: Vec<fields::Indent>,
    titled_by_first_heading: bool,
    /// How many levels too deep the page has its title.
    lift: u8,
}

impl Scanner<'_> {
    fn section_id(&self) -> SectionId {
        SectionId(self.outline.sections.len() - 1)
    }

    fn level_of(&self, heading: &Heading) -> u8 {
        heading.level.saturating_sub(self.lift).max(1)
    }

    fn section(&self) -> &Section {
        &self.outline[self.section_id()]
    }

    fn push(&mut self, content: Content, place: &Place) {
        let section = self.section_id();
        self.outline.pieces.push(Piece { section, label: self.label.clone(), content, place: place.clone() });
        self.outline.sections[section.0].pieces.end = self.outline.pieces.len();
    }

    fn blocks(&mut self, blocks: &[Block], in_list: bool) {
        let mut rest = blocks;
        while let [block, after @ ..] = rest {
            rest = after;
            match block {
                Block::Heading(heading)
                    if self.field_heading(&heading.text, self.level_of(heading), &mut rest) => {}
                Block::Heading(heading) => {
                    let heading = &Heading { level: self.level_of(heading), ..heading.clone() };
                    self.heading(heading);
                    self.bare_status(rest.first());
                    self.definition(heading, rest);
                }
                Block::Paragraph(lines) => self.paragraph(lines, in_list),
                Block::List(items) => self.list(items),
                Block::Table(table) => self.table(table, &mut rest),
                Block::Code(code) => self.code(code),
                Block::Comment(code) => self.comment(code),
                Block::Component(component) => self.component(component, &mut rest),
                Block::Break => self.label = None,
            }
        }
    }

    /// Calls a reader of listings with what stands around the next piece.
    fn read<T>(&mut self, read: impl FnOnce(Context<'_>, &mut Vec<Finding>) -> T) -> T {
        let section = &self.outline[self.section_id()];
        let before =
            self.outline.pieces[section.pieces.clone()].iter().rev().filter(|piece| !piece.is_in_text());
        let mut intro: Vec<_> = before.map_while(Piece::prose).map(|prose| &prose.text).take(12).collect();
        intro.reverse();
        // A note on all the parameters of an operation may stand above their heading.
        if section.title.is_part {
            let above = self.outline.pieces[..section.pieces.start].iter().rev().map_while(Piece::prose);
            intro.splice(..0, above.take(8).map(|prose| &prose.text));
        }
        let heading = self.label.as_ref().map_or(&section.title.text, |label| &label.text);
        read(
            Context { heading, intro: &intro, legend: self.legend, ..Context::new(self.lexicon.vocabulary) },
            self.findings,
        )
    }

    fn routes(&mut self, routes: Vec<Route>, standing: Standing) {
        for route in routes {
            let place = route.place.clone();
            self.push(Content::Request(Request { route, standing, ..Request::default() }), &place);
        }
    }

    /// The label, or else the heading, that the next piece stands under.
    fn title(&self) -> &Title {
        self.label.as_deref().unwrap_or(&self.section().title)
    }

    fn announces_route(&self) -> bool {
        let title = self.title();
        title.is_part && title.terms.any(&[Term::RouteLabel, Term::Request])
    }
}
