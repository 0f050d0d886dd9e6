//! The absolute URLs that links hold.

use std::{net::SocketAddr, str::FromStr};

use axum::http::Uri;
use osdi::{Link, server::BASE_PATH};

use crate::{
    kind::{Kind, Role},
    store::{Record, Reference},
};

/// Where clients reach the server. It is never taken from a request, whose `Host` anyone can choose.
#[derive(Clone, Debug)]
pub struct Urls {
    base: String,
}

impl Urls {
    pub const DOCS_PATH: &str = "/docs/";

    pub fn local(address: SocketAddr) -> Self {
        if address.ip().is_unspecified() {
            tracing::warn!("links will name localhost; give --base-url for clients on other machines");
            return Self { base: format!("http://localhost:{}", address.port()) };
        }
        Self { base: format!("http://{address}") }
    }

    pub fn entry_point(&self) -> String {
        format!("{}{BASE_PATH}/", self.base)
    }

    pub fn docs(&self) -> String {
        format!("{}{}", self.base, Self::DOCS_PATH)
    }

    pub fn curies(&self) -> Vec<Link> {
        vec![Link::new(self.docs() + "rels.html#{rel}").with_name("osdi").with_templated(true)]
    }

    pub fn collection(&self, kind: Kind) -> String {
        self.entry_point() + kind.plural()
    }

    pub fn person_signup_helper(&self) -> String {
        self.collection(Kind::Person) + "/person_signup_helper"
    }

    pub fn record(&self, record: &Record) -> String {
        let collection = match record.references.get(&Role::Parent) {
            Some(parent) => nested(&self.reference(parent), record.kind),
            None => self.collection(record.kind),
        };
        format!("{collection}/{}", record.uuid)
    }

    /// Only records without a parent are ever referred to.
    pub fn reference(&self, reference: &Reference) -> String {
        format!("{}/{}", self.collection(reference.kind), reference.uuid)
    }

    /// The id in a link to a record of this kind. Links are never fetched and ids are unique everywhere, so
    /// the host is not compared: clients may know the server by another name.
    pub fn uuid_in(href: &str, kind: Kind) -> Option<&str> {
        let mut segments = href.split(['?', '#']).next()?.trim_end_matches('/').rsplit('/');
        segments.next().filter(|_| segments.next() == Some(kind.plural()))
    }
}

pub fn nested(owner: &str, kind: Kind) -> String {
    format!("{owner}/{}", kind.plural())
}

pub fn record_signature_helper(petition: &str) -> String {
    format!("{petition}/record_signature_helper")
}

impl FromStr for Urls {
    type Err = &'static str;

    /// Takes the site's URL, or the entry point's.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let is_http = text.parse::<Uri>().is_ok_and(|uri| matches!(uri.scheme_str(), Some("http" | "https")));
        if !is_http || text.contains(['?', '#', '{', '}']) {
            return Err("expected an http or https URL with no query, such as https://osdi.example.org");
        }
        Ok(Self { base: text.trim_end_matches('/').trim_end_matches(BASE_PATH).to_owned() })
    }
}
