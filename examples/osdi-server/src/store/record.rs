//! One record: reading it, saving it and deleting it.

use std::collections::BTreeMap;

use chrono::{DateTime, SubsecRound as _, Utc};
use rusqlite::{
    OptionalExtension as _, Result, Row, ToSql, params,
    types::{Assign, FromSql, FromSqlError, FromSqlResult, ValueRef},
};
use serde_json::{Map, Value};
use uuid::Uuid;

use super::Db;
use crate::kind::{Kind, Role};

pub type Fields = Map<String, Value>;

#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    /// The row, once it is inserted. It is never shown to clients.
    pub id: i64,
    /// The last segment of its URL.
    pub uuid: String,
    pub kind: Kind,
    pub created: DateTime<Utc>,
    pub modified: DateTime<Utc>,
    /// A petition's count of signatures, or a tag's of taggings.
    pub children: i64,
    pub references: BTreeMap<Role, Reference>,
    pub fields: Fields,
}

/// Enough of a record to link to it.
#[derive(Clone, Debug, PartialEq)]
pub struct Reference {
    pub id: i64,
    pub uuid: String,
    pub kind: Kind,
}

impl Record {
    pub fn new(kind: Kind) -> Self {
        let (uuid, now) = (Uuid::now_v7().to_string(), now());
        let (references, fields) = Default::default();
        Self { id: 0, uuid, kind, created: now, modified: now, children: 0, references, fields }
    }

    pub fn reference(&self) -> Reference {
        Reference { id: self.id, uuid: self.uuid.clone(), kind: self.kind }
    }

    /// The row of the record that has this role.
    pub fn id_of(&self, role: Role) -> Option<i64> {
        self.references.get(&role).map(|reference| reference.id)
    }

    fn fields_json(&self) -> Result<String> {
        serde_json::to_string(&self.fields)
            .map_err(|error| rusqlite::Error::ToSqlConversionFailure(error.into()))
    }
}

/// Many clients keep only milliseconds, and a date that they read must equal the stored one in a filter.
fn now() -> DateTime<Utc> {
    Utc::now().trunc_subsecs(3)
}

impl Db<'_> {
    pub fn get(self, id: i64) -> Result<Record> {
        let mut statement = self.0.prepare_cached(
            "SELECT uuid, kind, created, modified, children, fields, parent, subject, creator, sponsor
             FROM records WHERE id = ?",
        )?;
        statement.query_row([id], |row| {
            Ok(Record {
                id,
                uuid: row.get(0)?,
                kind: row.get(1)?,
                created: instant(row, 2)?,
                modified: instant(row, 3)?,
                children: row.get(4)?,
                fields: serde_json::from_str(row.get_ref(5)?.as_str()?).map_err(FromSqlError::other)?,
                references: self.references(row)?,
            })
        })
    }

    fn references(self, row: &Row) -> Result<BTreeMap<Role, Reference>> {
        let mut references = BTreeMap::new();
        for (role, column) in [Role::Parent, Role::Subject, Role::Creator, Role::Sponsor].into_iter().zip(6..)
        {
            if let Some(id) = row.get::<usize, _>(column)? {
                let mut statement = self.0.prepare_cached("SELECT uuid, kind FROM records WHERE id = ?")?;
                let read = |row: &Row| Ok(Reference { id, uuid: row.get(0)?, kind: row.get(1)? });
                references.insert(role, statement.query_row([id], read)?);
            }
        }
        Ok(references)
    }

    pub fn by_uuid(self, kind: Kind, uuid: &str) -> Result<Option<Reference>> {
        let mut statement = self.0.prepare_cached("SELECT id FROM records WHERE uuid = ? AND kind = ?")?;
        let id = statement.query_row(params![uuid, kind], |row| row.get(0)).optional()?;
        Ok(id.map(|id| Reference { id, uuid: uuid.to_owned(), kind }))
    }

    /// The signature or tagging that joins two records.
    pub fn joining(self, parent: i64, subject: i64) -> Result<Option<i64>> {
        let mut statement =
            self.0.prepare_cached("SELECT id FROM records WHERE parent = ? AND subject = ?")?;
        statement.query_row([parent, subject], |row| row.get(0)).optional()
    }

    pub fn insert(self, record: &mut Record) -> Result<()> {
        let mut statement = self.0.prepare_cached(
            "INSERT INTO records (uuid, kind, created, modified, parent, subject, creator, sponsor, fields)
             VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        )?;
        record.id = statement.insert(params![
            record.uuid,
            record.kind,
            record.created.timestamp_micros(),
            record.modified.timestamp_micros(),
            record.id_of(Role::Parent),
            record.id_of(Role::Subject),
            record.id_of(Role::Creator),
            record.id_of(Role::Sponsor),
            record.fields_json()?,
        ])?;
        self.index(record)
    }

    /// Saves a record as modified now. Its parent cannot change.
    pub fn update(self, record: &mut Record) -> Result<()> {
        record.modified = now();
        let mut statement = self.0.prepare_cached(
            "UPDATE records SET modified = ?, subject = ?, creator = ?, sponsor = ?, fields = ? WHERE id = ?",
        )?;
        statement.execute(params![
            record.modified.timestamp_micros(),
            record.id_of(Role::Subject),
            record.id_of(Role::Creator),
            record.id_of(Role::Sponsor),
            record.fields_json()?,
            record.id,
        ])?;
        self.unindex(record)?;
        self.index(record)
    }

    /// Deletes a record with its signatures and taggings. Records that only link to it lose the link.
    pub fn delete(self, id: i64) -> Result<()> {
        let mut touch =
            self.0.prepare_cached("UPDATE records SET modified = ?1 WHERE creator = ?2 OR sponsor = ?2")?;
        touch.execute([now().timestamp_micros(), id])?;
        self.0.prepare_cached("DELETE FROM records WHERE id = ?")?.execute([id]).map(drop)
    }
}

fn instant(row: &Row, column: usize) -> Result<DateTime<Utc>> {
    let micros = row.get(column)?;
    DateTime::from_timestamp_micros(micros).ok_or(rusqlite::Error::IntegralValueOutOfRange(column, micros))
}

impl ToSql for Kind {
    fn to_sql(&self, assign: Assign) -> Result<()> {
        self.name().to_sql(assign)
    }
}

impl FromSql for Kind {
    fn column_result(value: ValueRef<'_>) -> FromSqlResult<Self> {
        let name = value.as_str()?;
        Self::ALL.into_iter().find(|kind| kind.name() == name).ok_or(FromSqlError::InvalidType)
    }
}
