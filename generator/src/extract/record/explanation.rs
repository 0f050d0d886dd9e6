//! What each block was read as, and where each part of each operation came from.

use std::collections::HashMap;

use super::{Record, Ruling};
use crate::{
    extract::{
        gather::{Account, Roles},
        label::{Purpose, Role, Sent},
        listing::Listing,
        page::{Content, Piece, PieceId},
        vote::Answer,
    },
    model::{Operation, Place, Subject},
};

#[derive(Clone, Debug, Default)]
#[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command explains"))]
pub(crate) struct Explanation {
    /// In the order of the pages.
    pub blocks: Vec<Explained>,
    /// By the operation's route.
    pub operations: Vec<(String, Vec<Ruling>)>,
}

/// A heading, a paragraph, a table, a list, a route or an example.
#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command explains"))]
pub(crate) struct Explained {
    pub place: Place,
    /// Its label, in words.
    pub label: String,
    pub is_prose: bool,
    pub rulings: Vec<Ruling>,
}

impl Record<'_> {
    pub(super) fn roles_of(&self, account: &Account<'_>) -> &Roles {
        let first = |account: &Account<'_>| (account.stretch.section, account.stretch.routes[0].piece);
        self.accounts[self.accounts.partition_point(|(other, _)| first(other) < first(account))].1
    }

    pub fn explanation(&self) -> Explanation {
        let (outline, owners) = (self.cx.outline, self.owners());
        let mut rulings: HashMap<PieceId, Vec<Ruling>> = HashMap::new();
        let mut add = |piece: PieceId, ruling: Ruling| rulings.entry(piece).or_default().push(ruling);
        self.addresses.iter().for_each(|address| add(address.piece, self.address_ruling(address)));
        self.written.iter().for_each(|written| add(written.piece, self.route_ruling(written)));
        for (piece, decision) in self.details.iter().filter(|(_, decision)| {
            matches!(decision.answer(), Some(Some(_))) || decision.runner_up().is_some()
        }) {
            add(
                *piece,
                Ruling::new(("detail", "it".to_owned(), &outline[*piece].place), decision, &[], |_| None),
            );
        }
        for (piece, decision) in self.accounts.iter().flat_map(|(_, roles)| *roles) {
            add(*piece, self.role_ruling(*piece, decision));
        }
        for (reading, operation) in self.operations() {
            for (input, decision) in reading
                .inputs
                .iter()
                .filter(|(input, _)| owners.get(&input.piece).is_some_and(|owner| owner.id == operation.id))
            {
                add(input.piece, self.place_ruling(input, decision));
            }
        }
        let explain = |(id, piece): (PieceId, &Piece)| Explained {
            place: piece.place.clone(),
            label: self.label(id, owners.get(&id).copied()),
            is_prose: matches!(piece.content, Content::Prose(_) | Content::Name { .. } | Content::Hint(_)),
            rulings: rulings.remove(&id).unwrap_or_default(),
        };
        let mut blocks: Vec<_> = outline.pieces().map(explain).collect();
        blocks.extend(outline.sections().map(|id| {
            let about = self
                .operations()
                .find(|(reading, _)| reading.dossier.section == id && !reading.dossier.accounts.is_empty());
            let label = about.map_or("a heading".to_owned(), |(_, operation)| {
                format!("the heading of `{}`", operation.route())
            });
            Explained { place: outline[id].place.clone(), label, is_prose: true, rulings: Vec::new() }
        }));
        blocks.sort_by(|a, b| (&a.place.file, a.place.line).cmp(&(&b.place.file, b.place.line)));
        let operations = self
            .operations()
            .map(|(reading, operation)| (operation.route(), self.rulings(reading, operation, true)));
        Explanation { blocks, operations: operations.collect() }
    }

    /// `owner` is the operation that it stands under.
    fn label(&self, id: PieceId, owner: Option<&Operation>) -> String {
        let piece = &self.cx.outline[id];
        let of = owner.map_or(String::new(), |operation| format!(" of `{}`", operation.route()));
        let defined = self.cx.catalog.all().find(|(_, definition)| definition.pieces.contains(&id));
        let written = self.written.iter().find(|written| written.piece == id);
        if let Some(what) = self.cx.habits.pieces.get(&id) {
            return format!("a habit: {what}");
        } else if self.cx.habits.base.place.as_ref() == Some(&piece.place) {
            return "a habit: the base URL".to_owned();
        } else if let Some((defined, definition)) = defined {
            return format!(
                "the definition of `{}`",
                self.built.ids.get(&defined).map_or(&definition.name, |id| &id.0)
            );
        } else if let Some(Some(host)) = self.details.get(&id).and_then(|decision| decision.answer()) {
            return format!(
                "{}, at line {}",
                Some(host.clone()).describe(),
                self.cx.outline[host.table].place.line
            );
        } else if let Some(written) = written {
            let states = self.cx.endpoints.stated_by(written).first().copied();
            return match (
                states,
                states.or_else(|| self.cx.endpoints.called_by(&written.route)),
                written.purpose(),
            ) {
                (Some(endpoint), ..) => format!("the route of `{}`", self.cx.endpoints[endpoint].route()),
                (_, Some(endpoint), Purpose::Mention) => {
                    format!("a mention of `{}`", self.cx.endpoints[endpoint].route())
                }
                (_, Some(endpoint), _) => {
                    format!("an example request of `{}`", self.cx.endpoints[endpoint].route())
                }
                (.., purpose) => format!("{}, of no operation", purpose.describe()),
            };
        }
        match &piece.content {
            Content::Listing(listed) => match self
                .accounts
                .iter()
                .flat_map(|(account, _)| &account.tables)
                .find(|table| table.piece == id)
            {
                Some(table) if table.role == Role::Input => format!("inputs{of}{}", self.places(id)),
                Some(table) if table.is_headers() => format!("headers of the response{of}"),
                Some(table) => format!("{}{of}", table.role.describe()),
                None if matches!(listed.listing, Listing::Decoy) => {
                    "ignored: it is about something else than data".to_owned()
                }
                None if matches!(listed.listing, Listing::Unknown) => {
                    "ignored: its columns are not understood".to_owned()
                }
                None => "ignored: it belongs to no type and no operation".to_owned(),
            },
            Content::Json(_) | Content::Response(_) => self.example_label(id, &of),
            Content::Statuses { .. } if owner.is_none() => {
                "a habit: statuses that operations share".to_owned()
            }
            Content::Statuses { .. } => format!("statuses{of}"),
            Content::Index { .. } => "a table of routes".to_owned(),
            Content::Headers(_) => format!("headers{of}"),
            Content::Address { .. } => "an address, which gives no operation of its own".to_owned(),
            Content::Text(_) => format!("text that is not JSON{}", of.replacen(" of", ", under", 1)),
            _ => format!("prose{of}"),
        }
    }

    fn places(&self, table: PieceId) -> String {
        let decisions = || {
            self.readings.iter().flat_map(|reading| &reading.inputs).filter(|(input, _)| input.piece == table)
        };
        let used = [Sent::Path, Sent::Query, Sent::Header, Sent::Body]
            .into_iter()
            .filter(|sent| decisions().any(|(_, decision)| decision.is(sent)));
        used.map(|sent| format!(", {}", sent.describe())).collect()
    }

    fn example_label(&self, id: PieceId, of: &str) -> String {
        let (piece, model) = (&self.cx.outline[id], &self.built.model);
        let place = piece.payload().map_or(&piece.place, |payload| &payload.place);
        let route = |id: &str| model.operation(id).map(Operation::route).unwrap_or_default();
        match model.examples.iter().find(|example| example.place == *place).map(|example| &example.subject) {
            Some(Subject::Value { shape }) => format!("an example of {}", shape.describe()),
            Some(Subject::Request { operation, .. }) => {
                format!("an example request of `{}`", route(operation))
            }
            Some(Subject::Response { operation, status, .. }) => {
                format!("an example of the {status} response of `{}`", route(operation))
            }
            None if self.built.used.contains(&id) => format!("a sketch of a body{of}"),
            None if piece.payload().is_none() => format!("a status line{of}"),
            None => "ignored: it is an example of no type and no operation".to_owned(),
        }
    }
}
