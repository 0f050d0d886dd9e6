//! Walks a page's blocks and hands each to the recognisers.

use std::{collections::HashMap, sync::Arc};

use super::{
    Content, Listed, Outline, Piece, Prose, Section, Title,
    route_lines::{self, Halves, RouteLine},
    tables,
};
use crate::{
    document::{Block, Code, Component, Heading, Item, Page, Span, Table, Text},
    extract::{
        lexicon::{Lexicon, Term, is_ideographic, lowercase},
        listing::{self, Context, Entry, Listing, TypeExpr},
        wire::{
            Message, Request, Route, Standing, leading_methods, leading_route, leading_target, read_messages,
        },
    },
    finding::Finding,
    model::Place,
};

/// A label is a few words; a longer line is a sentence.
const LABEL_LENGTH: usize = 60;

pub(in crate::extract) fn outline(
    page: &Page,
    lexicon: &Lexicon<'_>,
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
        findings,
        label: None,
        outer_label: None,
        listed: HashMap::new(),
        halves: Halves::default(),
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
    findings: &'a mut Vec<Finding>,
    label: Option<Arc<Title>>,
    /// The label of the list item whose content is being read.
    outer_label: Option<Arc<Title>>,
    /// The routes of the tables so far, by the title of their row.
    listed: HashMap<String, Vec<Route>>,
    halves: Halves,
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
                Block::Heading(Heading { text, .. }) if self.field_line(text, &mut rest) => {}
                Block::Heading(heading) => {
                    self.heading(heading);
                    self.definition(heading, rest.first());
                }
                Block::Paragraph(lines) => self.paragraph(lines, in_list),
                Block::List(items) => self.list(items),
                Block::Table(table) => self.table(table, rest.first()),
                Block::Code(code) => self.code(code),
                Block::Comment(code) => {
                    if let Ok(hint) = serde_json::from_str(&code.text) {
                        self.push(Content::Hint(hint), &code.place);
                    }
                }
                Block::Component(component) => self.component(component),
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
            Context { vocabulary: self.lexicon.vocabulary, heading, intro: &intro, footnotes: &[] },
            self.findings,
        )
    }

    /// Reads a heading that is a field, with the paragraph below it.
    fn field_line(&mut self, line: &Text, rest: &mut &[Block]) -> bool {
        let (below, after) = match rest {
            [Block::Paragraph(lines), after @ ..] => (lines.iter().collect(), after),
            _ => (Vec::new(), *rest),
        };
        let context =
            Context { heading: &self.section().title.text, ..Context::new(self.lexicon.vocabulary) };
        let Some(entry) = field_line(line, &below, context) else { return false };
        self.entry(entry);
        *rest = after;
        true
    }

    /// Adds a field that stands by itself to those right before it.
    fn entry(&mut self, entry: Entry) {
        let section = self.outline.sections.len() - 1;
        let label = self.label.as_ref().map(Arc::as_ptr);
        let mut same_list =
            self.outline.pieces.iter_mut().rev().take_while(|piece| {
                piece.section == section && piece.label.as_ref().map(Arc::as_ptr) == label
            });
        match same_list.find(|piece| piece.prose().is_none()).map(|piece| &mut piece.content) {
            Some(Content::Listing(Listed { listing: Listing::Fields(entries), column: None })) => {
                nest(entries, entry)
            }
            _ => {
                let place = entry.field.place.clone();
                self.push(
                    Content::Listing(Listed { listing: Listing::Fields(vec![entry]), column: None }),
                    &place,
                );
            }
        }
    }

    fn heading(&mut self, heading: &Heading) {
        let text = heading.text.plain();
        let (line, text) = match route_lines::read_heading(&text, &heading.text.place) {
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
            let routes = self.halves.add(line, &heading.text.place, Some(heading.level));
            self.routes(routes, Standing::Declared);
        }
    }

    fn open_section(&mut self, heading: &Heading, title: Title) {
        self.label = None;
        self.halves.enter(heading.level, title.is_part);
        let last = self.outline.sections.len() - 1;
        let start = self.outline.pieces.len();
        let (anchors, place) = (heading.anchors.clone(), heading.text.place.clone());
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

    fn announces_route(&self) -> bool {
        let title = self.label.as_deref().unwrap_or(&self.section().title);
        title.is_part && title.terms.any(&[Term::RouteLabel, Term::Request])
    }

    fn paragraph(&mut self, lines: &[Text], in_list: bool) {
        let mut sentence: Option<Text> = None;
        let mut mentioned = Vec::new();
        for (index, line) in lines.iter().enumerate() {
            let plain = line.plain();
            let route = route_lines::read_line(line, &plain, self.announces_route(), self.lexicon);
            let stands_apart = !matches!(route, None | Some(RouteLine::Whole(_, Standing::Mentioned, _)));
            let label = (!stands_apart).then(|| self.label_of(line, &plain, lines.len() == 1)).flatten();
            if stands_apart || label.is_some() || line.spans.first().is_some_and(|span| span.strong) {
                self.prose(sentence.take(), in_list);
            }
            if let Some(label) = label {
                // "Headers" inside the item "Response" are the response's.
                let nested = self
                    .outer_label
                    .as_ref()
                    .filter(|_| label.is_part)
                    .map(|outer| Title::new(&format!("{} {}", label.text, outer.text), self.lexicon));
                self.label = Some(Arc::new(nested.unwrap_or(label)));
            } else if index == 0 && !stands_apart && !in_list {
                let below: Vec<_> = lines[1..].iter().collect();
                let context =
                    Context { heading: &self.section().title.text, ..Context::new(self.lexicon.vocabulary) };
                if let Some(entry) = field_line(line, &below, context) {
                    return self.entry(entry);
                }
            }
            match route {
                Some(RouteLine::Whole(routes, Standing::Mentioned, _)) => mentioned.extend(routes),
                Some(RouteLine::Whole(routes, standing, length)) => {
                    self.routes(routes, standing);
                    sentence = Some(skip(line, length));
                    continue;
                }
                Some(half) => {
                    let routes = self.halves.add(half, &line.place, None);
                    self.routes(routes, Standing::Declared);
                    continue;
                }
                None => {}
            }
            match &mut sentence {
                Some(text) => {
                    text.spans.push(Span { text: " ".to_owned(), ..Span::default() });
                    text.spans.extend(line.spans.iter().cloned());
                }
                None => sentence = Some(line.clone()),
            }
        }
        self.prose(sentence, in_list);
        self.routes(mentioned, Standing::Mentioned);
    }

    fn label_of(&self, line: &Text, plain: &str, alone: bool) -> Option<Title> {
        let plain = plain.trim();
        if plain.len() > LABEL_LENGTH || plain.ends_with('.') {
            return None;
        }
        let stressed = line.spans.iter().all(|span| {
            !span.text.contains(char::is_alphanumeric)
                || ((span.strong || span.emphasis) && span.link.is_none())
        });
        let title = Title::new(plain, self.lexicon);
        let announces = plain.ends_with([':', '：']);
        let about_part = title.terms.any(&[Term::Request, Term::Response, Term::Parameters, Term::Example]);
        let is_label = (title.is_part && (alone || announces))
            || (stressed && (alone || title.is_part))
            || (announces && about_part);
        (is_label && title.text.contains(char::is_alphanumeric)).then_some(title)
    }

    fn prose(&mut self, text: Option<Text>, in_list: bool) {
        let Some(text) = text else { return };
        let lower = lowercase(&text.plain());
        if lower.contains(char::is_alphanumeric) {
            let place = text.place.clone();
            let is_label = self.label.as_ref().is_some_and(|label| label.lower == lower.trim());
            let prose =
                Prose { terms: self.lexicon.terms(&lower), text, lower, in_list: in_list || is_label };
            self.push(Content::Prose(prose), &place);
        }
    }

    fn list(&mut self, items: &[Item]) {
        let Some(first) = items.first() else { return };
        let place = &first.text.place;
        let is_navigation = |item: &Item| {
            item.text.spans.iter().all(|span| span.link.as_ref().is_some_and(|link| link.starts_with('#')))
        };
        let plain = first.text.plain();
        let is_route = route_lines::read_line(&first.text, &plain, self.announces_route(), self.lexicon)
            .is_some_and(|line| !matches!(line, RouteLine::Whole(_, Standing::Mentioned, _)));
        if !is_route && !first.text.spans.is_empty() && items.iter().all(is_navigation) {
            return;
        }
        let only_prose = |item: &Item| {
            item.children.iter().all(|block| {
                matches!(block, Block::Paragraph(_) | Block::List(_))
                    || (matches!(block, Block::Table(_)) && items.len() > 3)
            })
        };
        if items.iter().all(only_prose) && !is_route {
            let title = self.label.as_deref().unwrap_or(&self.section().title);
            let about_statuses = title.terms.any(&[Term::Status, Term::Response, Term::Error])
                || self
                    .outline
                    .pieces
                    .last()
                    .and_then(Piece::prose)
                    .is_some_and(|lead| lead.terms.any(&[Term::Status, Term::Returns]));
            if let Some(statuses) = tables::status_list(items).filter(|_| about_statuses) {
                return self.push(Content::Statuses { statuses, is_table: false }, place);
            }
            // Where no spaces stand between words, the start of a sentence looks like a name.
            let is_prose = plain.starts_with(is_ideographic)
                && first.text.spans.first().is_some_and(|span| !span.code && !span.strong);
            let is_general = self.outline.sections.len() > 1 && self.section().title.terms.has(Term::General);
            if let Some(listing) = self.read(|context, findings| {
                (!is_general && !is_prose).then(|| listing::read_list(items, context, findings))?
            }) {
                return self.push(Content::Listing(Listed { listing, column: None }), place);
            }
        }
        for item in items {
            self.paragraph(std::slice::from_ref(&item.text), true);
            let own = self
                .label
                .clone()
                .filter(|label| label.is_part && item.text.plain().starts_with(&label.text));
            let outer = self.outer_label.clone();
            self.outer_label = own.or(outer.clone());
            self.blocks(&item.children, true);
            self.outer_label = outer;
        }
    }

    /// Reads the paragraph under a heading as the definition of a scalar type, if it is one.
    fn definition(&mut self, heading: &Heading, below: Option<&Block>) {
        if let Some(Block::Paragraph(lines)) = below
            && let Some(listing) = lines
                .first()
                .and_then(|line| listing::read_definition(&heading.text, line, self.lexicon.vocabulary))
        {
            self.push(Content::Listing(Listed { listing, column: None }), &heading.text.place);
        }
    }

    fn table(&mut self, table: &Table, below: Option<&Block>) {
        let title = self.label.as_deref().unwrap_or(&self.section().title);
        let about_statuses = title.terms.any(&[Term::Status, Term::Error]);
        let card = tables::route_card(table, self.lexicon);
        if !card.is_empty() {
            self.push(Content::Index(Vec::new()), &table.place);
            self.routes(card, Standing::Declared);
        } else if let Some(statuses) = tables::status_table(table, about_statuses, self.lexicon) {
            self.push(Content::Statuses { statuses, is_table: true }, &table.place);
        } else if let Some(index) = tables::route_index(table, self.lexicon) {
            for row in &index {
                self.listed.entry(row.title.to_lowercase()).or_default().push(row.route.clone());
            }
            self.push(Content::Index(index), &table.place);
        } else {
            let is_link = |row: &crate::document::Row| {
                row.cells.first().is_some_and(|cell| cell.text.spans.iter().all(|span| span.link.is_some()))
            };
            let footnotes = &listing::footnotes(below);
            let listing = match self.read(|context, findings| {
                listing::read_table(table, Context { footnotes, ..context }, findings)
            }) {
                // A table of contents.
                Listing::Names(_) if table.rows.iter().all(is_link) => Listing::Decoy,
                listing => listing,
            };
            let column = Title::new(&table.header.first().map(Text::plain).unwrap_or_default(), self.lexicon);
            self.push(Content::Listing(Listed { listing, column: Some(column) }), &table.place);
        }
    }

    fn code(&mut self, code: &Code) {
        let outer = self.label.clone();
        self.relabel(&code.title);
        for message in read_messages(code, self.findings) {
            let (content, place) = match message {
                Message::Request(request) => {
                    let place = request.route.place.clone();
                    (Content::Request(request), place)
                }
                Message::Response(reply) => {
                    let place = reply.place.clone();
                    (Content::Response(reply), place)
                }
                Message::Json(payload) => {
                    let place = payload.place.clone();
                    (Content::Json(payload), place)
                }
                Message::Headers(headers) => (Content::Headers(headers), code.place.clone()),
                Message::Url(target) if self.announces_route() => {
                    let routes = self.halves.add(RouteLine::Path(target.clone()), &code.place, None);
                    self.routes(routes, Standing::Declared);
                    (Content::Url(target), code.place.clone())
                }
                Message::Url(target) => (Content::Url(target), code.place.clone()),
                Message::Remark(remark) => {
                    self.relabel(&remark);
                    continue;
                }
            };
            self.push(content, &place);
        }
        self.label = outer;
    }

    /// Takes a text as the label if it says which way what follows travels.
    fn relabel(&mut self, text: &str) {
        let title = Title::new(text, self.lexicon);
        if title.status.is_some() || title.terms.any(&[Term::Request, Term::Response, Term::Error]) {
            self.label = Some(Arc::new(title));
        }
    }

    fn component(&mut self, component: &Component) {
        let attribute =
            |keys: &[&str]| keys.iter().find_map(|key| component.attributes.get(*key)).map(String::as_str);
        let text = component.text.plain();
        let place = &component.text.place;
        let methods = attribute(&["method", "verb"]).and_then(leading_methods).map(|(methods, _)| methods);
        let path = attribute(&["path", "url", "endpoint", "route"]);
        if let Some((methods, (mut target, _))) = methods.zip(leading_target(path.unwrap_or(&text), true)) {
            if let Some((base, _)) =
                attribute(&["baseurl", "host"]).and_then(|base| leading_target(base, false))
            {
                target.origin = base.origin;
                target.path.insert_str(0, base.path.trim_end_matches('/'));
            }
            if let Some(summary) = attribute(&["summary", "title"]) {
                let heading = Heading { level: u8::MAX, text: component.text.clone(), anchors: Vec::new() };
                self.open_section(&heading, Title::new(summary, self.lexicon));
            }
            self.label = None;
            let route = |method| Route { method, target: target.clone(), place: place.clone() };
            self.routes(methods.into_iter().map(route).collect(), Standing::Declared);
            if path.is_none() {
                return;
            }
        } else if let Some(entry) =
            self.read(|context, findings| listing::read_component(component, context, findings))
        {
            self.relabel_once(&component.name);
            return self.entry(entry);
        } else {
            let status = attribute(&["status", "httpcode", "code"]).unwrap_or_default();
            self.relabel_once(&format!("{} {status}", component.name));
        }
        self.paragraph(std::slice::from_ref(&component.text), false);
    }

    /// Labels what follows by a component's name, such as `responsefield`, unless it has that label.
    fn relabel_once(&mut self, name: &str) {
        let spaced = name
            .replace("response", " response ")
            .replace("request", " request ")
            .replace("param", " request ");
        if self.label.as_ref().is_none_or(|label| label.text != spaced.trim()) {
            self.relabel(&spaced);
        }
    }
}

/// Adds a field to a list, inside the object before it if it is indented further.
fn nest(entries: &mut Vec<Entry>, entry: Entry) {
    let last = entries
        .last_mut()
        .filter(|last| last.field.place.column < entry.field.place.column)
        .map(|last| &mut last.ty);
    let holder = last.map(|ty| if let TypeExpr::Array(item) = ty { &mut **item } else { ty });
    match holder {
        Some(TypeExpr::Object(inner)) => nest(inner, entry),
        _ => entries.push(entry),
    }
}

/// A line as a field. "Version Number" could be one too, so plain words and links do not count.
fn field_line(line: &Text, below: &[&Text], context: Context<'_>) -> Option<Entry> {
    let first = line.spans.first().filter(|span| span.link.is_none() || span.code)?;
    let name = first.text.split([' ', '(', ':']).next()?;
    let is_key = first.code
        || (first.strong && !first.text.trim().contains(' ') && line.spans.len() > 1)
        || !name.starts_with(char::is_uppercase);
    (is_key && name.is_ascii()).then(|| listing::read_line(line, below, context))?
}

/// A text without its first `length` bytes.
fn skip(text: &Text, mut length: usize) -> Text {
    let mut spans = text.spans.clone();
    spans.retain_mut(|span| {
        let cut = span.text.floor_char_boundary(length);
        length -= cut;
        span.text.drain(..cut);
        !span.text.is_empty()
    });
    if let Some(first) = spans.first_mut() {
        first.text = first.text.trim_start_matches([' ', '-', '–', '—', ':']).to_owned();
    }
    Text { spans, place: text.place.clone() }
}
