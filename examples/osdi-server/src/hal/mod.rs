//! Records as HAL documents: with the server's own fields, links and embedded records.

mod page;
mod urls;

use osdi::server::Error;
use serde_json::{Map, Value, json};

pub use self::{
    page::{MAX_PAGE_SIZE, Query},
    urls::Urls,
};
use crate::{
    kind::{Kind, Relation, Resource, curie},
    store::{Db, Record, Scope, Selection},
};

/// Presents the records of one transaction.
#[derive(Clone, Copy)]
pub struct Hal<'a> {
    pub db: Db<'a>,
    pub urls: &'a Urls,
}

impl Hal<'_> {
    /// A record as its generated type, with the relations that `expand` lists embedded.
    pub fn resource<R: Resource>(self, record: Record, expand: Option<&str>) -> Result<R, Error> {
        Ok(serde_json::from_value(self.document(record, expand)?)?)
    }

    fn document(self, record: Record, expand: Option<&str>) -> Result<Value, Error> {
        let own = self.urls.record(&record);
        let (mut links, mut embedded) = (Map::from_iter([("self".into(), link(&own))]), Map::new());
        for &relation in record.kind.relations() {
            let (key, is_wanted) = (curie(relation.name()), expand.is_some_and(|list| names(list, relation)));
            match relation {
                Relation::One { kind, role, .. } => {
                    let Some(other) = record.references.get(&role).filter(|other| other.kind == kind) else {
                        continue;
                    };
                    links.insert(key.clone(), link(&self.urls.reference(other)));
                    if is_wanted {
                        embedded.insert(key, self.document(self.db.get(other.id)?, None)?);
                    }
                }
                Relation::Many { kind, role } => {
                    links.insert(key.clone(), link(&urls::nested(&own, kind)));
                    if is_wanted {
                        let selection =
                            Selection { kind, scope: Scope::Related(role, record.id), filter: None };
                        let (others, _) = self.db.select(&selection, 0, MAX_PAGE_SIZE)?;
                        embedded.insert(key, self.documents(others, None)?.into());
                    }
                }
            }
        }

        let mut document = Value::Object(record.fields);
        document["created_date"] = json!(record.created);
        document["modified_date"] = json!(record.modified);
        if record.kind == Kind::Petition {
            document["total_signatures"] = record.children.into();
            links.insert(curie("record_signature_helper"), link(&urls::record_signature_helper(&own)));
        }
        document["_links"] = links.into();
        if !embedded.is_empty() {
            document["_embedded"] = embedded.into();
        }
        Ok(document)
    }

    fn documents(self, records: Vec<Record>, expand: Option<&str>) -> Result<Vec<Value>, Error> {
        records.into_iter().map(|record| self.document(record, expand)).collect()
    }
}

/// Whether the value of `$expand` names a relation. Embedding is optional in HAL, so other names are no error.
fn names(list: &str, relation: Relation) -> bool {
    list.split(',').any(|name| name.trim().trim_start_matches("osdi:") == relation.name())
}

fn link(href: &str) -> Value {
    json!({ "href": href })
}
