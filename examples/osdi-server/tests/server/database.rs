//! Databases that users have stored, and files that are not ours to open.

use std::{fs, path::Path};

use rusqlite::Connection;
use serde_json::{Map, Value, json};
use tempfile::TempDir;

use crate::harness::*;

/// Whether `now` has all that `then` had. Later versions may add keys.
fn keeps(now: &Value, then: &Value) -> bool {
    match (now, then) {
        (Value::Object(_), Value::Object(then)) => then.iter().all(|(key, then)| keeps(&now[key], then)),
        (Value::Array(now), Value::Array(then)) => {
            now.len() == then.len() && now.iter().zip(then).all(|(now, then)| keeps(now, then))
        }
        _ => now == then,
    }
}

/// The fixtures are a database that version 1 wrote, and what version 1 answered from it. Never change them:
/// add a pair for each new version of the schema.
#[tokio::test]
async fn a_database_of_version_1_opens_whole() {
    let (folder, fixtures) =
        (TempDir::new().unwrap(), Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures"));
    fs::copy(fixtures.join("version-1.sqlite"), folder.path().join("osdi.db")).unwrap();
    let server = Server::run(&mut command(folder.path()));

    let answers = fs::read_to_string(fixtures.join("version-1.json")).unwrap();
    let answers: Map<_, _> =
        serde_json::from_str(&answers.replace("https://osdi.example.org", &server.origin)).unwrap();
    for (target, then) in &answers {
        let now = server.get(target).await;
        assert!(keeps(&now, then), "{target} was {then:#} and is {now:#}");
    }
    let ada =
        server.post(SIGNUP, json!({ "person": person("ADA@example.org"), "add_tags": ["friend"] })).await;
    assert_eq!(link(&ada), link(&answers["people"]["_embedded"]["osdi:people"][0]));
}

#[test]
fn other_files_are_refused_and_left_as_they_are() {
    let newer = |path: &Path| {
        drop(Server::run(&mut command(path.parent().unwrap())));
        Connection::open(path).unwrap().pragma_update(None, "user_version", 999).unwrap();
    };
    let foreign =
        |path: &Path| Connection::open(path).unwrap().execute_batch("CREATE TABLE recipes (name)").unwrap();
    let text = |path: &Path| fs::write(path, "Last,First\n".repeat(100)).unwrap();
    let cases: [(fn(&Path), _); 3] = [
        (newer, "run a newer osdi-server"),
        (foreign, "belongs to another program"),
        (text, "not a database"),
    ];
    for (prepare, reason) in cases {
        let folder = TempDir::new().unwrap();
        let path = folder.path().join("osdi.db");
        prepare(&path);
        let before = fs::read(&path).unwrap();
        let output = command(folder.path()).output().unwrap();
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(
            !output.status.success() && message.contains("osdi.db") && message.contains(reason),
            "{message}"
        );
        assert!(fs::read(&path).unwrap() == before);
    }
}
