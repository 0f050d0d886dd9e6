//! The one thread that writes.
//!
//! Waiting for the disk is most of the cost of a write, so the writes that queue up meanwhile share the next
//! commit. Each runs in its own savepoint, and none is answered before that commit has returned.

use std::{
    iter,
    thread::{self, JoinHandle},
};

use osdi::server::Error;
use rusqlite::{Connection, Transaction, TransactionBehavior};
use tokio::sync::{mpsc, oneshot};

use super::{Db, without_unwinding};

/// The most writes in one commit, and the most that wait for it.
const BATCH: usize = 128;

type Job = Box<dyn FnOnce(&mut Transaction) -> Answer + Send>;
/// Hands a job's result to its caller. If it is dropped instead, the caller gets an error.
type Answer = Box<dyn FnOnce()>;

pub struct Writer {
    jobs: mpsc::Sender<Job>,
    /// Dropped after `jobs`, whose closing ends the thread.
    _thread: JoinOnDrop,
}

impl Writer {
    pub fn start(mut connection: Connection) -> std::io::Result<Self> {
        let (jobs, mut queue) = mpsc::channel(BATCH);
        let thread = thread::Builder::new().name("writer".into()).spawn(move || {
            while let Some(first) = queue.blocking_recv() {
                let batch = iter::once(first).chain(iter::from_fn(|| queue.try_recv().ok())).take(BATCH);
                match commit(&mut connection, batch) {
                    Ok(answers) => answers.into_iter().for_each(|answer| answer()),
                    Err(error) => tracing::error!(%error, "cannot commit"),
                }
            }
        })?;
        Ok(Self { jobs, _thread: JoinOnDrop(Some(thread)) })
    }

    pub async fn run<T: Send + 'static>(
        &self,
        work: impl FnOnce(Db) -> Result<T, Error> + Send + 'static,
    ) -> Result<T, Error> {
        let (sender, receiver) = oneshot::channel();
        let job: Job = Box::new(move |transaction| {
            let result = without_unwinding(|| {
                let savepoint = transaction.savepoint()?;
                let value = work(Db(&savepoint))?;
                savepoint.commit()?;
                Ok(value)
            });
            Box::new(move || drop(sender.send(result)))
        });
        self.jobs.send(job).await.map_err(|_| Error::internal("the writer has stopped"))?;
        receiver.await.map_err(|_| Error::internal("the write was not committed"))?
    }
}

fn commit(connection: &mut Connection, batch: impl Iterator<Item = Job>) -> anyhow::Result<Vec<Answer>> {
    let mut transaction = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
    let mut answers = Vec::new();
    for job in batch {
        answers.push(job(&mut transaction));
        // On a full or failing disk SQLite may roll back all of it, the earlier jobs included.
        anyhow::ensure!(!transaction.is_autocommit(), "SQLite gave up the transaction; is the disk full?");
    }
    transaction.commit()?;
    Ok(answers)
}

struct JoinOnDrop(Option<JoinHandle<()>>);

impl Drop for JoinOnDrop {
    fn drop(&mut self) {
        if let Some(thread) = self.0.take() {
            thread.join().ok();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn writer() -> Writer {
        let connection = Connection::open_in_memory().unwrap();
        let schema =
            "CREATE TABLE notes (id PRIMARY KEY, reply_to REFERENCES notes DEFERRABLE INITIALLY DEFERRED)";
        connection.execute_batch(&format!("PRAGMA foreign_keys = ON; {schema}")).unwrap();
        Writer::start(connection).unwrap()
    }

    async fn ids(writer: &Writer) -> Option<String> {
        let read = |db: Db| Ok(db.0.query_row("SELECT group_concat(id) FROM notes", [], |row| row.get(0))?);
        writer.run(read).await.unwrap()
    }

    #[tokio::test]
    async fn a_write_that_fails_or_panics_leaves_the_others_whole() {
        let writer = writer();
        let insert = |id: i32, then: fn() -> Result<(), Error>| {
            writer.run(move |db| {
                db.0.execute("INSERT INTO notes (id) VALUES (?)", [id])?;
                then()
            })
        };
        let results = tokio::join!(
            insert(1, || Ok(())),
            insert(2, || Err(Error::bad_input("refused"))),
            insert(3, || panic!("a bug")),
            insert(4, || Ok(())),
        );
        assert!(matches!(results, (Ok(()), Err(_), Err(_), Ok(()))));
        assert_eq!(ids(&writer).await.as_deref(), Some("1,4"));
    }

    #[tokio::test]
    async fn a_write_whose_commit_fails_is_not_acknowledged() {
        let writer = writer();
        let dangling = writer.run(|db| Ok(db.0.execute("INSERT INTO notes VALUES (1, 99)", [])?));
        assert!(dangling.await.is_err());
        assert_eq!(ids(&writer).await, None);
    }
}
