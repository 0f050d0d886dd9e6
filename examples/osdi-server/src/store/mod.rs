//! The SQLite database. All work on it is a closure that runs in a transaction, off the async threads.

mod functions;
mod migrations;
mod record;
mod select;
mod terms;
mod writer;

use std::{
    fs::OpenOptions,
    path::Path,
    sync::{Arc, Mutex, PoisonError},
};

use osdi::server::Error;
use rusqlite::Connection;
use tokio::sync::Semaphore;

use self::writer::Writer;
pub use self::{
    record::{Fields, Record, Reference},
    select::{Condition, Scope, Selection},
    terms::{Term, fold},
};

/// How many reads run at once.
const READERS: usize = 4;

pub struct Store {
    readers: Arc<Mutex<Vec<Connection>>>,
    /// A permit for each connection in `readers`.
    idle: Arc<Semaphore>,
    /// Dropped last, so that it is the one to fold the write-ahead log into the database.
    writer: Writer,
}

/// The database, within a transaction.
#[derive(Clone, Copy)]
pub struct Db<'a>(&'a Connection);

impl Store {
    pub fn open(path: &Path) -> anyhow::Result<Self> {
        // To SQLite, `:memory:` and `file:…` are not names of files.
        let path = &std::path::absolute(path)?;
        create_privately(path)?;
        let mut connection = connect(path)?;
        migrations::run(&mut connection)?;
        // Readers never wait for the writer, and a commit is on the disk before it returns.
        connection.execute_batch("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL")?;

        let reader = || {
            let reader = connect(path)?;
            reader.pragma_update(None, "query_only", true)?;
            Ok(reader)
        };
        let readers = (0..READERS).map(|_| reader()).collect::<rusqlite::Result<_>>()?;
        Ok(Self {
            readers: Arc::new(Mutex::new(readers)),
            idle: Arc::new(Semaphore::new(READERS)),
            writer: Writer::start(connection)?,
        })
    }

    /// Runs `work` on one snapshot of the database.
    pub async fn read<T: Send + 'static>(
        &self,
        work: impl FnOnce(Db) -> Result<T, Error> + Send + 'static,
    ) -> Result<T, Error> {
        let permit = Arc::clone(&self.idle).acquire_owned().await?;
        let readers = Arc::clone(&self.readers);
        let task = tokio::task::spawn_blocking(move || {
            let readers = || readers.lock().unwrap_or_else(PoisonError::into_inner);
            let mut connection = readers().pop().expect("a permit stands for an idle connection");
            let result = without_unwinding(|| work(Db(&*connection.transaction()?)));
            readers().push(connection);
            drop(permit);
            result
        });
        task.await?
    }

    /// Runs `work` with no other write under way. If it fails, it has changed nothing; if it succeeds, its
    /// changes are on the disk.
    pub async fn write<T: Send + 'static>(
        &self,
        work: impl FnOnce(Db) -> Result<T, Error> + Send + 'static,
    ) -> Result<T, Error> {
        self.writer.run(work).await
    }
}

/// The file holds personal data, so only its owner may read it. SQLite gives its side files the same mode.
fn create_privately(path: &Path) -> std::io::Result<()> {
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.append(true).create(true).open(path).map(drop)
}

fn connect(path: &Path) -> rusqlite::Result<Connection> {
    let connection = Connection::open(path)?;
    connection.pragma_update(None, "foreign_keys", true)?;
    connection.set_prepared_statement_cache_capacity(64);
    functions::register(&connection)?;
    Ok(connection)
}

/// A bug fails its own request, and does not take a connection with it.
fn without_unwinding<T>(work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(work))
        .unwrap_or_else(|_| Err(Error::internal("the work on the database panicked")))
}

#[cfg(test)]
fn connect_to_memory() -> Connection {
    let mut connection = connect(Path::new(":memory:")).unwrap();
    migrations::run(&mut connection).unwrap();
    connection
}

/// Runs `work` on a new database in memory.
#[cfg(test)]
pub fn in_memory<T>(work: impl FnOnce(Db) -> T) -> T {
    work(Db(&connect_to_memory()))
}
