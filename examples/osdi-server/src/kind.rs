//! The six kinds of record, and how they relate to each other.

use osdi::types;
use serde::{Serialize, de::DeserializeOwned};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Person,
    Organization,
    Petition,
    Signature,
    Tag,
    Tagging,
}

/// What one record is to another that refers to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// A signature's petition or a tagging's tag, under whose URL it lives.
    Parent,
    /// Who signed, or what is tagged.
    Subject,
    Creator,
    Sponsor,
}

/// A link from a record, under the relation `osdi:{name}`.
#[derive(Clone, Copy)]
pub enum Relation {
    /// To the record that this one refers to.
    One { name: &'static str, kind: Kind, role: Role },
    /// To the records that refer to this one.
    Many { kind: Kind, role: Role },
}

impl Kind {
    pub const ALL: [Self; 6] =
        [Self::Person, Self::Organization, Self::Petition, Self::Signature, Self::Tag, Self::Tagging];

    /// Its name in relations, in messages and in the database.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Person => "person",
            Self::Organization => "organization",
            Self::Petition => "petition",
            Self::Signature => "signature",
            Self::Tag => "tag",
            Self::Tagging => "tagging",
        }
    }

    /// The name of a collection, in relations and in URLs.
    pub const fn plural(self) -> &'static str {
        match self {
            Self::Person => "people",
            Self::Organization => "organizations",
            Self::Petition => "petitions",
            Self::Signature => "signatures",
            Self::Tag => "tags",
            Self::Tagging => "taggings",
        }
    }

    pub fn relations(self) -> &'static [Relation] {
        use Kind::*;
        use Relation::{Many, One};
        use Role::*;

        const TAGGINGS: Relation = Many { kind: Tagging, role: Subject };
        const CREATOR: Relation = One { name: "creator", kind: Person, role: Creator };
        match self {
            Person => &[Many { kind: Signature, role: Subject }, TAGGINGS],
            Organization => &[Many { kind: Petition, role: Sponsor }, TAGGINGS],
            Petition => &[
                Many { kind: Signature, role: Parent },
                TAGGINGS,
                CREATOR,
                One { name: "sponsor", kind: Organization, role: Sponsor },
            ],
            Signature => &[
                One { name: "petition", kind: Petition, role: Parent },
                One { name: "person", kind: Person, role: Subject },
            ],
            Tag => &[Many { kind: Tagging, role: Parent }, CREATOR],
            Tagging => &[
                One { name: "tag", kind: Tag, role: Parent },
                One { name: "person", kind: Person, role: Subject },
                One { name: "organization", kind: Organization, role: Subject },
                One { name: "petition", kind: Petition, role: Subject },
            ],
        }
    }
}

impl Relation {
    pub fn name(self) -> &'static str {
        match self {
            Self::One { name, .. } => name,
            Self::Many { kind, .. } => kind.plural(),
        }
    }
}

/// A relation's key in `_links` and `_embedded`.
pub fn curie(name: &str) -> String {
    format!("osdi:{name}")
}

/// The generated types of one kind.
pub trait Resource: Serialize + DeserializeOwned + Send + 'static {
    const KIND: Kind;
    type Page: DeserializeOwned + Send + 'static;
    type Update: Serialize + Sync;
}

macro_rules! resources {
    ($($kind:ident, $page:ident, $update:ident;)*) => {$(
        impl Resource for types::$kind {
            const KIND: Kind = Kind::$kind;
            type Page = types::$page;
            type Update = types::$update;
        }
    )*};
}

resources! {
    Person, PersonPage, PersonUpdate;
    Organization, OrganizationPage, OrganizationUpdate;
    Petition, PetitionPage, PetitionUpdate;
    Signature, SignaturePage, SignatureUpdate;
    Tag, TagPage, TagUpdate;
    Tagging, TaggingPage, TaggingUpdate;
}
