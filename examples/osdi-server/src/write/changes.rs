//! What a request asks to change in one record.

use std::collections::BTreeMap;

use osdi::server::Error;
use serde::Serialize;
use serde_json::Value;

use crate::{
    hal::Urls,
    kind::{Kind, Relation, Role, curie},
    store::{Db, Fields, Reference},
};

/// Keys of a body that are never stored as fields.
const NOT_STORED: &[&str] = &["created_date", "modified_date", "osdi:control", "_embedded"];

/// JSON readers give up at some depth, so one deep record would make every page that holds it unreadable.
const MAX_DEPTH: usize = 24;

pub struct Changes {
    /// A null clears its field.
    pub fields: Fields,
    links: Value,
}

/// The record that is to have each role; `None` takes the link away.
pub type References = BTreeMap<Role, Option<Reference>>;

impl Changes {
    /// Takes values from the typed body, which has normalised them, and nulls from the JSON that it was read
    /// from, because the types of posted bodies do not tell null from absent.
    pub fn new(kind: Kind, typed: &impl Serialize, json: Option<&Value>) -> Result<Self, Error> {
        let mut body = serde_json::to_value(typed)?;
        json.inspect(|json| restore_nulls(&mut body, json));
        check_storable(&body, 0)?;
        let Value::Object(mut fields) = body else {
            return Err(Error::bad_input("the body must be an object"));
        };
        fields.retain(|key, _| !NOT_STORED.contains(&key.as_str()));
        if kind == Kind::Petition {
            fields.remove("total_signatures");
        }
        Ok(Self { links: fields.remove("_links").unwrap_or_default(), fields })
    }

    /// Looks up the records that the links name. Links that are the server's to make are ignored.
    pub fn references(&self, db: Db, kind: Kind) -> Result<References, Error> {
        let mut references = References::new();
        for &relation in kind.relations() {
            let Relation::One { name, kind, role: role @ (Role::Subject | Role::Creator | Role::Sponsor) } =
                relation
            else {
                continue;
            };
            let Some(link) = self.links.get(curie(name)) else { continue };
            let wanted = references.entry(role).or_default();
            let Some(href) = link["href"].as_str() else { continue };

            let field = format!("_links.{}", curie(name));
            let found = follow(db, href, kind)?.ok_or_else(|| {
                Error::invalid(&field, format_args!("leads to no {} on this server", kind.name()))
                    .with_code("dead_link")
            })?;
            if wanted.replace(found).is_some() {
                return Err(Error::invalid(field, "is a second record to tag, and a tagging has one"));
            }
        }
        Ok(references)
    }
}

/// The record that a link leads to.
pub fn follow(db: Db, href: &str, kind: Kind) -> rusqlite::Result<Option<Reference>> {
    Urls::uuid_in(href, kind).map_or(Ok(None), |uuid| db.by_uuid(kind, uuid))
}

/// Refuses what could be stored but not read back.
fn check_storable(value: &Value, depth: usize) -> Result<(), Error> {
    match value {
        Value::Array(_) | Value::Object(_) if depth == MAX_DEPTH => {
            Err(Error::bad_input(format!("a record may nest at most {MAX_DEPTH} deep")))
        }
        Value::Array(items) => items.iter().try_for_each(|item| check_storable(item, depth + 1)),
        // serde_json gives keys of its own a meaning when it reads them.
        Value::Object(members) if members.keys().any(|key| key.starts_with("$serde_json::")) => {
            Err(Error::bad_input("keys that start with `$serde_json::` are reserved"))
        }
        Value::Object(members) => members.values().try_for_each(|member| check_storable(member, depth + 1)),
        _ => Ok(()),
    }
}

fn restore_nulls(typed: &mut Value, json: &Value) {
    match (typed, json) {
        (Value::Object(typed), Value::Object(members)) => {
            for (key, member) in members {
                match typed.get_mut(key) {
                    Some(value) => restore_nulls(value, member),
                    None if member.is_null() => drop(typed.insert(key.clone(), Value::Null)),
                    None => {}
                }
            }
        }
        (Value::Array(typed), Value::Array(items)) => {
            typed.iter_mut().zip(items).for_each(|(value, item)| restore_nulls(value, item));
        }
        _ => {}
    }
}
