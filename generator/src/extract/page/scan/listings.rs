//! Lists and tables: of routes, statuses, fields or values.

use std::{borrow::Cow, sync::Arc};

use super::Scanner;
use crate::{
    document::{Block, Item, Row, Table, Text},
    extract::{
        expr::join_implied,
        lexicon::{Term, is_ideographic},
        listing::{self, Context, Entry, Listing, TypeExpr},
        page::{
            Content, IndexRow, Listed, Piece, Title,
            route_lines::{self, RouteLine},
            tables,
        },
        wire::{Payload, Reply, Standing, Status, leading_target},
    },
    model::Place,
};

/// A table of more routes than this is an overview, not the routes of one operation.
const ALTERNATIVE_ROUTES: usize = 4;

impl Scanner<'_> {
    pub(super) fn list(&mut self, items: &[Item]) {
        let Some(first) = items.first() else { return };
        let is_navigation = |item: &Item| {
            item.text.spans.iter().all(|span| span.link.as_ref().is_some_and(|link| link.starts_with('#')))
        };
        let is_route =
            route_lines::read_line(&first.text, &first.text.plain(), self.announces_route(), self.lexicon)
                .is_some_and(|line| !matches!(line, RouteLine::Whole(_, Standing::Mentioned, _)))
                || leading_target(first.text.plain().trim(), false).is_some_and(|(_, rest)| rest.is_empty());
        if let Some(rows) = tables::route_links(items) {
            return self.push(Content::Index { rows, is_table: false }, &first.text.place);
        }
        if !is_route && !first.text.spans.is_empty() && items.iter().all(is_navigation) {
            // A label such as "Appears in:" was about these links alone.
            self.label.take_if(|label| !label.is_part);
            return;
        }
        let are_parts = is_route || items.iter().any(|item| self.gives_part(&item.text));
        match (!are_parts).then(|| self.whole_list(items)).flatten() {
            Some(Content::Statuses { statuses, .. }) => self.statuses(statuses, false, &first.text.place),
            Some(content) => self.push(content, &first.text.place),
            None => self.items(items),
        }
    }

    /// Reads each item as a part of the page.
    fn items(&mut self, items: &[Item]) {
        for (index, item) in items.iter().enumerate() {
            let (before, outer) = (self.label.clone(), self.outer_label.clone());
            if let Some(label) = self.item_label(item).filter(|label| !label.is_part) {
                self.set_label(label);
            }
            self.paragraph(std::slice::from_ref(&item.text), true);
            let own = self
                .label
                .clone()
                .filter(|label| label.is_part && item.text.plain().starts_with(&label.text));
            self.outer_label = own.or(outer.clone());
            self.blocks(&item.children, true);
            self.outer_label = outer;
            // A label ends with its item. After a bare item or the last, its blocks may only lack their indentation.
            if !item.children.is_empty() && index + 1 < items.len() {
                self.label = before;
            }
        }
    }

    /// Enters statuses, and the answers that their rows show.
    fn statuses(&mut self, statuses: Vec<Status>, is_table: bool, place: &Place) {
        let reply = |status: &Status| {
            let json = status.json.as_ref();
            let body = json.and_then(|json| Payload::in_line(json, &status.place, self.lexicon.vocabulary));
            let headers: Vec<_> =
                status.media.iter().map(|media| ("Content-Type".to_owned(), media.clone())).collect();
            (body.is_some() || !headers.is_empty() && status.code < 300).then(|| Reply {
                status: status.code,
                headers,
                body,
                text: None,
                place: status.place.clone(),
            })
        };
        let replies: Vec<_> =
            statuses.iter().filter(|status| status.method.is_none()).filter_map(reply).collect();
        self.push(Content::Statuses { statuses, is_table }, place);
        for reply in replies {
            let place = reply.place.clone();
            self.push(Content::Response(reply), &place);
        }
    }

    /// The statuses, fields or values of a list whose items are its rows, rather than parts of a page.
    fn whole_list(&mut self, items: &[Item]) -> Option<Content> {
        let holds_only = |is_detail: &dyn Fn(&Block) -> bool| {
            let mut children = items.iter().flat_map(|item| &item.children);
            children.all(|block| matches!(block, Block::Paragraph(_) | Block::List(_)) || is_detail(block))
        };
        let is_plain = holds_only(&|block| matches!(block, Block::Table(_)) && items.len() > 3);
        // Under a name in code, a table or a snippet details that field.
        let are_named = items.iter().all(|item| item.text.spans.first().is_some_and(|span| span.code));
        if !(is_plain || are_named && holds_only(&|block| !matches!(block, Block::Heading(_)))) {
            return None;
        }
        let lead = self.outline.pieces.last().and_then(Piece::prose);
        let about_statuses = self.title().terms.any(&[Term::Status, Term::Response, Term::Error])
            || lead.is_some_and(|lead| lead.terms.any(&[Term::Status, Term::Returns]));
        if let Some(statuses) = tables::status_list(items).filter(|_| about_statuses && is_plain) {
            return Some(Content::Statuses { statuses, is_table: false });
        }
        // Where no spaces stand between words, the start of a sentence looks like a name.
        let opening = items.first()?.text.spans.first();
        let is_prose =
            opening.is_some_and(|span| !span.code && !span.strong && span.text.starts_with(is_ideographic));
        let is_general = self.outline.sections.len() > 1 && self.section().title.terms.has(Term::General);
        if is_prose || is_general {
            return None;
        }
        let listing = self.read(|context, findings| listing::read_list(items, context, findings))?;
        (is_plain || matches!(listing, Listing::Fields(_)))
            .then_some(Content::Listing(Listed { listing, column: None }))
    }

    /// Reads a table, and takes from `rest` the tables that stand in its cells.
    pub(super) fn table(&mut self, table: &Table, rest: &mut &[Block]) {
        let card = tables::route_card(table, self.lexicon);
        if !card.is_empty() {
            self.push(Content::Index { rows: Vec::new(), is_table: true }, &table.place);
            self.routes(card, Standing::Apart);
            for row in &table.rows {
                let [label, cell] = &row.cells[..] else { continue };
                let entries =
                    listing::read_cell(&label.text, &cell.text, Context::new(self.lexicon.vocabulary));
                entries.into_iter().for_each(|entry| self.entry(entry, 0));
            }
            return;
        }
        if let Some(servers) = tables::servers(table, self.lexicon) {
            self.push(Content::Index { rows: Vec::new(), is_table: true }, &table.place);
            let outer = self.label.replace(Arc::new(Title::new("Base URL", self.lexicon)));
            for (target, place) in servers {
                self.push(Content::Address { target, is_announced: false }, place);
            }
            self.label = outer;
            return;
        }
        let about_statuses = self.title().terms.any(&[Term::Status, Term::Error]);
        let index = tables::route_index(table, self.lexicon);
        // A table of statuses may name a route in each row, but one of routes has its own column of paths.
        let statuses = tables::status_table(table, about_statuses, self.lexicon)
            .filter(|_| index.is_none() || !tables::has_path_column(table, self.lexicon))
            .or_else(|| tables::method_statuses(table, self.lexicon).filter(|_| index.is_none()));
        if let Some(statuses) = statuses {
            self.statuses(statuses, true, &table.place);
        } else if let Some(index) = index {
            self.index(index, table);
        } else if let Some(entry) =
            listing::read_card(table, None, &[], Context::new(self.lexicon.vocabulary))
        {
            self.entry(entry, 0);
        } else {
            self.listing(table, rest);
        }
    }

    fn index(&mut self, index: Vec<IndexRow>, table: &Table) {
        let is_untitled = |row: &IndexRow| row.title.is_empty() || row.title.contains('/');
        let is_own = index.len() <= ALTERNATIVE_ROUTES
            && (table.rows.len() == 1 || index.iter().all(is_untitled))
            && !self.lexicon.only(&self.section().title.lower, &[Term::Grouping]);
        if is_own {
            self.routes(index.iter().map(|row| row.route.clone()).collect(), Standing::Listed);
        } else {
            for row in &index {
                self.listed.entry(row.title.to_lowercase()).or_default().push(row.route.clone());
            }
        }
        self.push(Content::Index { rows: index, is_table: true }, &table.place);
    }

    fn listing(&mut self, table: &Table, rest: &mut &[Block]) {
        let mut after = *rest;
        let whole = with_inner_tables(table, &mut after);
        let footnotes = &listing::footnotes(after.first());
        let is_link = |row: &Row| {
            row.cells.first().is_some_and(|cell| cell.text.spans.iter().all(|span| span.link.is_some()))
        };
        let is_error_name = |entry: &Entry| {
            matches!(entry.ty, TypeExpr::Unstated) && entry.field.name.starts_with(char::is_uppercase)
        };
        let listing = self.read(|context, findings| {
            listing::read_table(&whole, Context { footnotes, ..context }, findings)
        });
        let mut listing = match listing {
            // A table of contents.
            Listing::Names(_) if table.rows.iter().all(is_link) => Listing::Decoy,
            // The errors that may occur, not the fields of one.
            Listing::Fields(entries)
                if self.title().terms.has(Term::Error) && entries.iter().all(is_error_name) =>
            {
                Listing::Decoy
            }
            listing => listing,
        };
        // The tables inside one that only lays out a page are read by themselves.
        if let Listing::Fields(entries) | Listing::Names(entries) = &mut listing {
            join_implied(entries);
            *rest = after;
        }
        let column = Title::new(&table.header.first().map(Text::plain).unwrap_or_default(), self.lexicon);
        self.push(Content::Listing(Listed { listing, column: Some(column) }), &table.place);
    }
}

/// A table with each table that follows it in `rest`, but was written inside it, as an item of its row.
fn with_inner_tables<'t>(table: &'t Table, rest: &mut &[Block]) -> Cow<'t, Table> {
    let mut whole = Cow::Borrowed(table);
    while let [Block::Table(inner), after @ ..] = *rest
        && inner.depth > table.depth
    {
        *rest = after;
        let mut inner = with_inner_tables(inner, rest).into_owned();
        if inner.header.is_empty() && inner.rows.iter().all(|row| row.cells.len() == table.header.len()) {
            inner.header.clone_from(&table.header);
        }
        let row = table.rows.partition_point(|row| row.place <= inner.place).saturating_sub(1);
        if let Some(cell) = whole.to_mut().rows.get_mut(row).and_then(|row| row.cells.last_mut()) {
            cell.items.push(Item { children: vec![Block::Table(inner)], ..Item::default() });
        }
    }
    whole
}
