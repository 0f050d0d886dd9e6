//! What a reference says or shows once, for all its operations.

mod addressing;
mod base;
mod common;
mod credentials;
mod envelope;
mod general;
mod hal;
mod headers;
mod joint_credentials;
mod page_keys;
mod paging;
mod requests;
mod spellings;
mod statuses;
mod updates;

use std::collections::BTreeMap;

use self::general::General;
pub(super) use self::{
    addressing::Addressing,
    base::Base,
    common::{Common, Reach},
    envelope::{Envelope, Holders, UsualKey},
    general::Scoped,
    hal::Hal,
    headers::{HeaderUse, is_placeholder},
    page_keys::{Holds, Key},
    paging::{Paging, Remark, has_next_link},
    requests::{Requests, accept_said, media_said},
    spellings::Spellings,
    updates::update_said,
};
use super::{
    gather::{Stretch, Tables},
    label::Update,
    lexicon::Lexicon,
    page::{Outline, PieceId},
    settings::Settings,
    vote::is_habit,
    wire::Status,
};
use crate::model::{AuthScheme, Place};

pub(super) struct Habits {
    pub base: Base,
    /// The commonest first.
    pub auth: Vec<AuthScheme>,
    /// Those that a call needs together with one of them.
    pub also_auth: Vec<AuthScheme>,
    /// Those of both kinds that are no operation's parameters.
    secrets: Vec<AuthScheme>,
    pub hal: Option<Hal>,
    pub spellings: Spellings,
    /// What every PUT does.
    pub updates: Vec<Scoped<(Update, Place)>>,
    pub headers: HeaderUse,
    pub requests: Requests,
    pub common: Vec<Scoped<Common>>,
    pub envelopes: Vec<Scoped<Envelope>>,
    pub holders: Holders,
    pub paging: Paging,
    /// The errors of any call, and the successes of each method.
    pub statuses: Vec<Scoped<Status>>,
    /// The tables and examples that state a habit, and so are no type, each with what it states.
    pub pieces: BTreeMap<PieceId, &'static str>,
}

impl Habits {
    pub fn read(
        outline: &Outline,
        stretches: &[Stretch<'_>],
        tables: &Tables<'_>,
        settings: &Settings,
        lexicon: &Lexicon<'_>,
    ) -> Self {
        let general = General::new(outline, stretches, tables, lexicon);
        let secrets = credentials::schemes(outline, lexicon);
        let (auth, also_auth) = joint_credentials::split(&secrets, outline, lexicon);
        let mut pieces = BTreeMap::new();
        let mut common = common::read(&general, &mut pieces);
        common.retain(|common| !is_credential(&common.entry.field.name, &secrets));
        Self {
            base: Base::find(&general, settings),
            hal: Hal::detect(outline),
            headers: HeaderUse::new(&general),
            requests: Requests::read(&general),
            paging: Paging::read(&general, &common, &mut pieces),
            envelopes: envelope::read(&general, &mut pieces),
            holders: Holders::count(&general),
            statuses: statuses::read(&general),
            spellings: Spellings::read(&general),
            updates: updates::read(&general),
            auth,
            also_auth,
            secrets,
            common,
            pieces,
        }
    }

    /// Whether a header or a query parameter carries the API's credential.
    pub fn is_credential(&self, name: &str) -> bool {
        is_credential(name, &self.secrets)
    }
}

fn is_credential(name: &str, schemes: &[AuthScheme]) -> bool {
    schemes.iter().any(|scheme| match scheme {
        AuthScheme::Header(known) | AuthScheme::Query(known) => known.eq_ignore_ascii_case(name),
        _ => false,
    })
}
