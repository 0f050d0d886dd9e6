//! Walks a page's blocks and hands each to the recognisers.

mod code;
mod fields;
mod listings;
mod prose;

use std::{collections::HashMap, sync::Arc};

use super::{
    Content, Outline, Piece, Section, Title,
    route_lines::{self, Halves, RouteLine},
};
use crate::{
    document::{Block, Heading, Page},
    extract::{
        lexicon::{Lexicon, Term, lowercase},
        listing::{Context, Legend},
        wire::{Request, Route, Standing, Status, leading_route},
    },
    finding::Finding,
    model::Place,
};

pub(in crate::extract) fn outline(
    page: &Page,
    lexicon: &Lexicon<'_>,
    legend: &Legend,
    findings: &mut Vec<Finding>,
) -> Outline {
    let mut outline = Outline { path: page.path.clone(), ..Outline::default() };
    let title = page.front_matter.get("title").map_or(outline.stem(), String::as_str);
    let place = Place { file: page.path.clone(), line: 1, column: 1 };
    outline.sections.push(Section { title: Title::new(title, lexicon), place, ..Section::default() });
    let names_something = |heading: &Heading| {
        !lexicon.only(&lowercase(&heading.text.plain()), &[Term::Grouping, Term::Members, Term::Example])
    };
    let is_top = |block: &&Block| matches!(block, Block::Heading(heading) if heading.level == 1 && names_something(heading));
    let mut scanner = Scanner {
        outline,
        lexicon,
        legend,
        findings,
        label: None,
        outer_label: None,
        listed: HashMap::new(),
        halves: Halves::default(),
        open_fields: Vec::new(),
        titled_by_first_heading: page.blocks.iter().filter(is_top).count() <= 1
            || !page.front_matter.contains_key("title"),
    };
    // Some generators take a page's route from its front matter.
    for value in ["api", "openapi", "endpoint"].iter().filter_map(|key| page.front_matter.get(*key)) {
        if let Some((routes, _)) = leading_route(value, &scanner.outline.sections[0].place) {
            scanner.routes(routes, Standing::Declared);
        }
    }
    scanner.blocks(&page.blocks, false);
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
}

impl Scanner<'_> {
    fn section(&self) -> &Section {
        &self.outline.sections[self.outline.sections.len() - 1]
    }

    fn push(&mut self, content: Content, place: &Place) {
        let section = self.outline.sections.len() - 1;
        self.outline.pieces.push(Piece { section, label: self.label.clone(), content, place: place.clone() });
        self.outline.sections[section].pieces.end = self.outline.pieces.len();
    }

    fn blocks(&mut self, blocks: &[Block], in_list: bool) {
        let mut rest = blocks;
        while let [block, after @ ..] = rest {
            rest = after;
            match block {
                Block::Heading(heading) if self.field_heading(&heading.text, &mut rest) => {}
                Block::Heading(heading) => {
                    self.heading(heading);
                    self.bare_status(rest.first());
                    self.definition(heading, rest);
                }
                Block::Paragraph(lines) => self.paragraph(lines, in_list),
                Block::List(items) => self.list(items),
                Block::Table(table) => self.table(table, &mut rest),
                Block::Break => {}
                Block::Code(code) => self.code(code),
                Block::Comment(code) => {
                    if let Ok(hint) = serde_json::from_str(&code.text) {
                        self.push(Content::Hint(hint), &code.place);
                    }
                }
                Block::Component(component) => self.component(component, &mut rest),
            }
        }
    }

    /// Calls a reader of listings with what stands around the next piece.
    fn read<T>(&mut self, read: impl FnOnce(Context<'_>, &mut Vec<Finding>) -> T) -> T {
        let section = &self.outline.sections[self.outline.sections.len() - 1];
        let before = self.outline.pieces[section.pieces.clone()].iter().rev();
        let mut intro: Vec<_> = before.map_while(Piece::prose).map(|prose| &prose.text).take(12).collect();
        intro.reverse();
        // A note on all the parameters of an operation may stand above their heading.
        if section.title.is_part {
            let above = self.outline.pieces[..section.pieces.start].iter().rev().map_while(Piece::prose);
            intro.splice(..0, above.take(8).map(|prose| &prose.text));
        }
        let heading = self.label.as_ref().map_or(&section.title.text, |label| &label.text);
        read(
            Context {
                vocabulary: self.lexicon.vocabulary,
                legend: self.legend,
                heading,
                intro: &intro,
                footnotes: &[],
            },
            self.findings,
        )
    }

    fn heading(&mut self, heading: &Heading) {
        let text = heading.text.plain();
        let (line, text) = match route_lines::read_heading(&text, &heading.text.place, self.lexicon) {
            // A badge with the method, then the path in a heading's style.
            Some((path @ RouteLine::Path(_), name)) if name.is_empty() && self.halves.awaits_path() => {
                let routes = self.halves.add(path, &heading.text.place, None);
                return self.routes(routes, Standing::Declared);
            }
            Some((line, name)) => (Some(line), name),
            None => (None, text),
        };
        self.open_section(
            heading,
            Title::new(
                text.strip_prefix("Group ").filter(|_| heading.level == 1).unwrap_or(&text),
                self.lexicon,
            ),
        );
        if let Some(routes) = self.listed.remove(&text.to_lowercase()) {
            self.routes(routes, Standing::Listed);
        }
        if let Some(line) = line {
            let standing = match line {
                RouteLine::Whole(_, standing, _) => standing,
                _ => Standing::Declared,
            };
            let routes = self.halves.add(line, &heading.text.place, Some(heading.level));
            self.routes(routes, standing);
        }
    }

    /// Keeps the status of a heading such as "404 Not Found" that has nothing under it.
    fn bare_status(&mut self, below: Option<&Block>) {
        let Section { title, place, .. } = self.section();
        if let Some(code) = title.status.filter(|_| matches!(below, None | Some(Block::Heading(_)))) {
            let place = place.clone();
            let statuses = vec![Status { code, place: place.clone(), ..Status::default() }];
            self.push(Content::Statuses { statuses, is_table: false }, &place);
        }
    }

    fn open_section(&mut self, heading: &Heading, title: Title) {
        self.label = None;
        self.halves.enter(heading.level, title.is_part);
        let last = self.outline.sections.len() - 1;
        let start = self.outline.pieces.len();
        let (anchors, place) = (with_short_anchors(&heading.anchors), heading.text.place.clone());
        if last == 0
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
            .find(|at| self.outline.sections[*at].level < heading.level)
            .or(Some(0));
        self.outline.sections.push(Section {
            level: heading.level,
            title,
            anchors,
            parent,
            pieces: start..start,
            place,
        });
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
