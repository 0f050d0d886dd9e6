//! Pages of records, oldest first.

use rusqlite::{OptionalExtension as _, Result, params_from_iter, types::Value};

use super::{Db, Record};
use crate::kind::{Kind, Role};

/// An SQL expression over a row of `records`, and a value for each `?` in it.
#[derive(Debug, Default)]
pub struct Condition {
    pub sql: String,
    pub parameters: Vec<Value>,
}

/// The records of a collection.
#[derive(Clone, Copy)]
pub enum Scope {
    All,
    /// Those for which the record in this row has this role.
    Related(Role, i64),
}

pub struct Selection {
    pub kind: Kind,
    pub scope: Scope,
    pub filter: Option<Condition>,
}

impl Selection {
    fn condition(&self) -> Condition {
        // Without the hint, the planner takes the kind for the most selective thing that it knows.
        let mut sql = String::from("likelihood(kind = ?, 0.9)");
        let mut parameters = vec![self.kind.name().to_owned().into()];
        if let Scope::Related(role, id) = self.scope {
            sql += match role {
                Role::Parent => " AND parent = ?",
                Role::Subject => " AND subject = ?",
                Role::Creator => " AND creator = ?",
                Role::Sponsor => " AND sponsor = ?",
            };
            parameters.push(id.into());
        }
        if let Some(filter) = &self.filter {
            sql += &format!(" AND ({})", filter.sql);
            parameters.extend(filter.parameters.iter().cloned());
        }
        Condition { sql, parameters }
    }
}

impl Db<'_> {
    /// Up to `limit` records after the first `offset`, and how many there are in all.
    pub fn select(self, selection: &Selection, offset: i64, limit: i64) -> Result<(Vec<Record>, i64)> {
        let Condition { sql, mut parameters } = selection.condition();
        let (ids, total) = match self.kept_total(selection)? {
            Some(total) => {
                parameters.extend([limit.into(), offset.into()]);
                (self.ids(&format!("{sql} ORDER BY id LIMIT ? OFFSET ?"), parameters)?, total)
            }
            // Counting visits every match anyway, so one unordered pass finds both the total and the page.
            None => {
                let mut ids = self.ids(&sql, parameters)?;
                ids.sort_unstable();
                let total = ids.len() as i64;
                (ids.into_iter().skip(offset.min(total) as usize).take(limit as usize).collect(), total)
            }
        };
        Ok((ids.into_iter().map(|id| self.get(id)).collect::<Result<_>>()?, total))
    }

    fn ids(self, clauses: &str, parameters: Vec<Value>) -> Result<Vec<i64>> {
        let mut statement = self.0.prepare_cached(&format!("SELECT id FROM records WHERE {clauses}"))?;
        statement.query_map(params_from_iter(parameters), |row| row.get(0))?.collect()
    }

    fn kept_total(self, selection: &Selection) -> Result<Option<i64>> {
        let (sql, key): (_, &dyn rusqlite::ToSql) = match (&selection.scope, &selection.filter) {
            (Scope::All, None) => ("SELECT total FROM totals WHERE kind = ?", &selection.kind),
            (Scope::Related(Role::Parent, id), None) => ("SELECT children FROM records WHERE id = ?", id),
            _ => return Ok(None),
        };
        self.0.prepare_cached(sql)?.query_row([key], |row| row.get(0)).optional()
    }
}

#[cfg(test)]
mod tests {
    use std::sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
    };

    use serde_json::json;

    use super::*;
    use crate::{filter::Filter, store::connect_to_memory};

    /// Row 1 is a petition, and row 2 the first of the people who signed it.
    fn populate(db: Db, people: i32) {
        let mut petition = Record::new(Kind::Petition);
        db.insert(&mut petition).unwrap();
        for n in 0..people {
            let (mut person, mut signature) = (Record::new(Kind::Person), Record::new(Kind::Signature));
            let fields = json!({
                "identifiers": [format!("crm:{n}")],
                "email_addresses": [{ "address": format!("{n}@example.org") }],
                "postal_addresses": [{ "postal_code": format!("{n:05}") }],
            });
            person.fields = serde_json::from_value(fields).unwrap();
            db.insert(&mut person).unwrap();
            signature.references =
                [(Role::Parent, petition.reference()), (Role::Subject, person.reference())].into();
            db.insert(&mut signature).unwrap();
        }
    }

    /// How many instructions SQLite runs for the first page: a measure of work that load does not disturb.
    fn work(people: i32, selection: &Selection) -> usize {
        let mut connection = connect_to_memory();
        populate(Db(&connection), people);
        let steps = Arc::new(AtomicUsize::new(0));
        let counter = Arc::clone(&steps);
        let count = move || {
            counter.fetch_add(1, Ordering::Relaxed);
            false
        };
        connection.progress_handler(1, Some(count)).unwrap();
        Db(&connection).select(selection, 0, 5).unwrap();
        steps.load(Ordering::Relaxed)
    }

    #[test]
    fn indexed_lookups_take_no_more_work_in_a_larger_database() {
        let grows = |kind, scope, filter: Option<&str>| {
            let filter = filter.map(|text| Filter::parse(text, kind).unwrap().to_sql());
            let selection = Selection { kind, scope, filter };
            work(100, &selection) > work(10, &selection) + 20
        };
        assert!(grows(Kind::Person, Scope::All, Some("given_name eq 'Ada'")));

        assert!(!grows(Kind::Person, Scope::All, None));
        assert!(!grows(Kind::Signature, Scope::Related(Role::Parent, 1), None));
        assert!(!grows(Kind::Signature, Scope::Related(Role::Subject, 2), None));
        for filter in [
            "identifier eq 'crm:7'",
            "email_address eq '7@example.org'",
            "email_address eq '7@example.org' or email_address like '8@EXAMPLE.org'",
            "postal_code eq '00007' and given_name ne 'Ada'",
            "postal_code eq '00007' and created_date gt '2000-01-01'",
            "created_date lt '2000-01-01'",
            "modified_date gt '2999-01-01'",
        ] {
            assert!(!grows(Kind::Person, Scope::All, Some(filter)), "{filter}");
        }
    }
}
