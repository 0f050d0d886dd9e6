//! The index of values inside records: what matching and the virtual fields of filters look up.

use rusqlite::{Result, params};
use serde_json::Value;

use super::{Db, Fields, Record};
use crate::{geo::Point, kind::Kind};

/// An indexed value. A new one needs a migration that fills it in for the records already stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term {
    /// Its name in filters and in the database.
    pub name: &'static str,
    /// The field that holds it, or an array of it.
    pub field: &'static str,
    /// Its key in each item of that array, where those are objects.
    pub member: Option<&'static str>,
}

impl Term {
    pub const IDENTIFIER: Self = Self { name: "identifier", field: "identifiers", member: None };
    pub const TAG_NAME: Self = Self { name: "name", field: "name", member: None };
    pub const EMAIL_ADDRESS: Self = Self::of_items("email_address", "email_addresses", "address");
    const PHONE_NUMBER: Self = Self::of_items("phone_number", "phone_numbers", "number");
    const POSTAL_CODE: Self = Self::of_items("postal_code", "postal_addresses", "postal_code");
    const REGION: Self = Self::of_items("region", "postal_addresses", "region");
    const TARGET_NAME: Self = Self::of_items("target_name", "target", "name");

    const fn of_items(name: &'static str, field: &'static str, member: &'static str) -> Self {
        Self { name, field, member: Some(member) }
    }

    pub fn all(kind: Kind) -> &'static [Self] {
        match kind {
            Kind::Person | Kind::Organization => {
                &[Self::IDENTIFIER, Self::EMAIL_ADDRESS, Self::PHONE_NUMBER, Self::POSTAL_CODE, Self::REGION]
            }
            Kind::Petition => &[Self::IDENTIFIER, Self::TARGET_NAME],
            Kind::Tag => &[Self::IDENTIFIER, Self::TAG_NAME],
            Kind::Signature | Kind::Tagging => &[Self::IDENTIFIER],
        }
    }

    /// Whether values that differ only in letter case are equal.
    pub fn ignores_case(self) -> bool {
        self == Self::EMAIL_ADDRESS
    }

    /// Its values in a record. Blank ones are left out: people with an empty address are not one person.
    pub fn values(self, fields: &Fields) -> impl Iterator<Item = &str> {
        let values =
            items(fields, self.field).iter().map(move |item| self.member.map_or(item, |key| &item[key]));
        values.filter_map(Value::as_str).filter(|value| !value.trim().is_empty())
    }
}

/// The form in which text is compared when letter case and surrounding space do not matter.
pub fn fold(text: &str) -> String {
    text.trim().to_lowercase()
}

fn items<'a>(fields: &'a Fields, name: &str) -> &'a [Value] {
    match fields.get(name) {
        Some(Value::Array(items)) => items,
        other => other.map(std::slice::from_ref).unwrap_or_default(),
    }
}

impl Db<'_> {
    /// The oldest record of a kind, under this parent if it has one, that has this value.
    pub fn find(self, kind: Kind, parent: Option<i64>, term: Term, value: &str) -> Result<Option<i64>> {
        // A cross join keeps the order of its tables, so the search starts from the term.
        let mut statement = self.0.prepare_cached(
            "SELECT min(id) FROM terms CROSS JOIN records ON id = record
             WHERE term = ? AND folded = ? AND (? OR value = ?) AND kind = ? AND parent IS ?",
        )?;
        statement
            .query_row(params![term.name, fold(value), term.ignores_case(), value, kind, parent], |row| {
                row.get(0)
            })
    }

    pub(super) fn index(self, record: &Record) -> Result<()> {
        let mut insert = self.0.prepare_cached("INSERT OR IGNORE INTO terms VALUES (?, ?, ?, ?)")?;
        for term in Term::all(record.kind) {
            for value in term.values(&record.fields) {
                insert.execute(params![term.name, fold(value), value, record.id])?;
            }
        }
        let mut insert = self.0.prepare_cached("INSERT OR IGNORE INTO places VALUES (?, ?, ?)")?;
        for point in items(&record.fields, "postal_addresses").iter().filter_map(Point::of_address) {
            insert.execute(params![record.id, point.latitude, point.longitude])?;
        }
        Ok(())
    }

    pub(super) fn unindex(self, record: &Record) -> Result<()> {
        self.0.prepare_cached("DELETE FROM terms WHERE record = ?")?.execute([record.id])?;
        self.0.prepare_cached("DELETE FROM places WHERE record = ?")?.execute([record.id])?;
        Ok(())
    }
}
