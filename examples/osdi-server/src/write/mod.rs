//! The rules of writing: which record a request means, what it changes, and what must stay true.

mod changes;
mod helpers;
mod merge;

use std::collections::HashSet;

use osdi::server::Error;
use serde_json::{Value, json};

pub use self::{changes::Changes, helpers::Signup};
use self::{
    changes::References,
    merge::{Arrays, merge},
};
use crate::{
    kind::{Kind, Role, curie},
    store::{Db, Fields, Record, Reference, Term},
};

/// Changes records within one transaction.
#[derive(Clone, Copy)]
pub struct Editor<'a> {
    pub db: Db<'a>,
    pub namespace: &'a str,
}

pub struct Saved {
    pub record: Record,
    pub is_new: bool,
}

impl Editor<'_> {
    /// Merges the changes into the record that they match, or else adds one.
    pub fn post(self, kind: Kind, parent: Option<Reference>, changes: Changes) -> Result<Saved, Error> {
        let mut references = changes.references(self.db, kind)?;
        references.insert(Role::Parent, parent);
        self.save(kind, changes.fields, references)
    }

    pub fn put(self, record: Record, changes: Changes) -> Result<Record, Error> {
        let references = changes.references(self.db, record.kind)?;
        self.change(record, changes.fields, references, Arrays::Replace)
    }

    fn save(self, kind: Kind, fields: Fields, references: References) -> Result<Saved, Error> {
        Ok(match self.matching(kind, &fields, &references)? {
            Some(id) => Saved {
                record: self.change(self.db.get(id)?, fields, references, Arrays::Merge)?,
                is_new: false,
            },
            None => Saved { record: self.add(kind, fields, references)?, is_new: true },
        })
    }

    /// The row of the stored record that a post is about.
    fn matching(self, kind: Kind, fields: &Fields, references: &References) -> Result<Option<i64>, Error> {
        let id_of = |role| references.get(&role).and_then(Option::as_ref).map(|reference| reference.id);
        let parent = id_of(Role::Parent);
        if let (Some(parent), Some(subject)) = (parent, id_of(Role::Subject)) {
            return Ok(self.db.joining(parent, subject)?);
        }
        let terms: &[Term] = match kind {
            Kind::Person => &[Term::IDENTIFIER, Term::EMAIL_ADDRESS],
            _ => unique_terms(kind),
        };
        let mut values = terms.iter().flat_map(|&term| term.values(fields).map(move |value| (term, value)));
        Ok(values
            .find_map(|(term, value)| self.db.find(kind, parent, term, value).transpose())
            .transpose()?)
    }

    fn add(self, kind: Kind, fields: Fields, references: References) -> Result<Record, Error> {
        let mut record = Record::new(kind);
        record.fields.insert("identifiers".into(), json!([format!("{}:{}", self.namespace, record.uuid)]));
        apply(&mut record, fields, references, Arrays::Merge)?;
        self.check_unique(&record)?;
        self.db.insert(&mut record)?;
        Ok(record)
    }

    fn change(
        self,
        old: Record,
        fields: Fields,
        references: References,
        arrays: Arrays,
    ) -> Result<Record, Error> {
        let mut record = old.clone();
        apply(&mut record, fields, references, arrays)?;
        // A sync that sends what is already stored must not make every record look modified.
        if record != old {
            self.check_unique(&record)?;
            self.db.update(&mut record)?;
        }
        Ok(record)
    }

    fn check_unique(self, record: &Record) -> Result<(), Error> {
        let (name, parent) = (record.kind.name(), record.id_of(Role::Parent));
        let is_other = |id: i64| id != record.id;
        for &term in unique_terms(record.kind) {
            for value in term.values(&record.fields) {
                if self.db.find(record.kind, parent, term, value)?.is_some_and(is_other) {
                    let message = format!("another {name} has the {} {value:?}", term.name);
                    return Err(Error::conflict(message).with_field(term.field));
                }
            }
        }
        if let (Some(parent), Some(subject)) = (parent, record.id_of(Role::Subject))
            && self.db.joining(parent, subject)?.is_some_and(is_other)
        {
            return Err(
                Error::conflict(format!("another {name} already joins these two")).with_field("_links")
            );
        }
        Ok(())
    }
}

/// What no two records of a kind, under one parent, have in common. A household may share an email address.
fn unique_terms(kind: Kind) -> &'static [Term] {
    if kind == Kind::Tag { &[Term::IDENTIFIER, Term::TAG_NAME] } else { &[Term::IDENTIFIER] }
}

fn apply(record: &mut Record, fields: Fields, references: References, arrays: Arrays) -> Result<(), Error> {
    // The server's own identifier is the first, and stays whatever is sent.
    let own = Term::IDENTIFIER.values(&record.fields).next().map(str::to_owned);
    merge(&mut record.fields, fields, arrays);
    let mut seen = HashSet::new();
    let identifiers = own.as_deref().into_iter().chain(Term::IDENTIFIER.values(&record.fields));
    let identifiers: Value = identifiers.filter(|identifier| seen.insert(*identifier)).collect();
    record.fields.insert("identifiers".into(), identifiers);
    if record.kind == Kind::Person {
        // Clients read it without looking whether it is there.
        record.fields.entry("custom_fields").or_insert_with(|| json!({}));
    }

    for (role, reference) in references {
        match reference {
            Some(reference) => record.references.insert(role, reference),
            None => record.references.remove(&role),
        };
    }
    let missing = |problem| Err(Error::invalid("_links", problem).with_code("missing_field"));
    match (record.kind, record.references.get(&Role::Subject)) {
        (Kind::Signature, None) => return missing("must have `osdi:person`"),
        (Kind::Tagging, None) => {
            return missing("must have `osdi:person`, `osdi:organization` or `osdi:petition`");
        }
        (Kind::Tagging, Some(item)) => {
            drop(record.fields.insert("item_type".into(), curie(item.kind.name()).into()))
        }
        _ => {}
    }
    Ok(())
}
