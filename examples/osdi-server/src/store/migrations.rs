//! Brings a database up to the current schema.

use anyhow::ensure;
use rusqlite::{Connection, TransactionBehavior};

/// A database of version N has had the first N of these. Add to the list; never edit a released one.
const MIGRATIONS: &[&str] = &[include_str!("migrations/1.sql")];

/// Marks the file as ours.
const APPLICATION_ID: i32 = i32::from_be_bytes(*b"OSDI");

pub fn run(connection: &mut Connection) -> anyhow::Result<()> {
    apply(connection, MIGRATIONS)
}

fn apply(connection: &mut Connection, migrations: &[&str]) -> anyhow::Result<()> {
    let transaction = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
    let number = |sql| transaction.query_row(sql, [], |row| row.get::<_, i32>(0));
    let is_empty = number("SELECT count(*) FROM sqlite_schema")? == 0;
    ensure!(
        is_empty || number("PRAGMA application_id")? == APPLICATION_ID,
        "it belongs to another program; name a new file with --database"
    );

    let (version, latest) = (usize::try_from(number("PRAGMA user_version")?)?, migrations.len());
    ensure!(
        version <= latest,
        "its schema is version {version}, and this server knows only up to {latest}; run a newer osdi-server"
    );
    if version < latest {
        migrations[version..].iter().try_for_each(|sql| transaction.execute_batch(sql))?;
        transaction.pragma_update(None, "application_id", APPLICATION_ID)?;
        transaction.pragma_update(None, "user_version", i32::try_from(latest)?)?;
    }
    Ok(transaction.commit()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    const FIRST: &str = "CREATE TABLE notes (text); INSERT INTO notes VALUES ('first')";
    const SECOND: &str = "INSERT INTO notes VALUES ('second')";

    fn notes(connection: &Connection) -> String {
        connection.query_row("SELECT group_concat(text) FROM notes", [], |row| row.get(0)).unwrap()
    }

    #[test]
    fn each_migration_runs_once() {
        let mut connection = Connection::open_in_memory().unwrap();
        for migrations in [&[FIRST][..], &[FIRST, SECOND], &[FIRST, SECOND]] {
            apply(&mut connection, migrations).unwrap();
        }
        assert_eq!(notes(&connection), "first,second");
    }

    #[test]
    fn a_failed_upgrade_changes_nothing() {
        let mut connection = Connection::open_in_memory().unwrap();
        apply(&mut connection, &[FIRST]).unwrap();
        apply(&mut connection, &[FIRST, SECOND, "not SQL"]).unwrap_err();
        apply(&mut connection, &[FIRST]).unwrap();
        assert_eq!(notes(&connection), "first");
    }
}
