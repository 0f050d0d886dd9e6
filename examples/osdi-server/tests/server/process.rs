//! Being killed, and being asked to stop.
#![cfg(unix)]

use std::{
    io::{Read, Write},
    net::TcpStream,
    os::unix::fs::PermissionsExt,
    process::Command,
    thread,
    time::Duration,
};

use osdi::types::{Person, RecordSignatureHelper};
use serde_json::json;
use tempfile::TempDir;
use tokio::{sync::mpsc, task::JoinSet};

use crate::harness::*;

#[tokio::test]
async fn twenty_kills_during_writes_lose_nothing_that_was_acknowledged() {
    let folder = TempDir::new().unwrap();
    let start = || Server::run(&mut command(folder.path()));
    let mut server = start();
    let petition = id(&server.post("petitions", json!({})).await);
    let tag = id(&server.post("tags", json!({ "name": "friend" })).await);

    let mut acknowledged = Vec::new();
    for round in 0..20 {
        let (sender, mut receiver) = mpsc::unbounded_channel();
        let mut writers = JoinSet::new();
        for writer in 0..6 {
            let (client, petition, sender) = (server.client(), petition.clone(), sender.clone());
            writers.spawn(async move {
                for n in 0..1000 {
                    let identifier = format!("test:{round}-{writer}-{n}");
                    let person = Person::default().with_identifiers([identifier.clone()]);
                    let body = RecordSignatureHelper::default()
                        .with_person(person)
                        .with_add_tags(["friend".to_owned()]);
                    match client.record_signature_helper(&petition, &body).await {
                        Ok(_) => sender.send(identifier).unwrap(),
                        Err(error) => return error,
                    }
                }
                panic!("the server was not killed while this was writing");
            });
        }
        drop(sender);
        for _ in 0..5 + 3 * round {
            acknowledged.push(receiver.recv().await.unwrap());
        }
        // The writers' next requests are under way; the pause moves the kill about within them.
        tokio::time::sleep(Duration::from_millis(round % 4)).await;
        server.process.kill().unwrap();
        assert!(writers.join_all().await.iter().all(|error| error.status().is_none()));
        while let Some(identifier) = receiver.recv().await {
            acknowledged.push(identifier);
        }
        server = start();
    }

    let client = server.client();
    let people = client.list_people().per_page(100).stream().into_vec().await.unwrap();
    let stored: Vec<_> = people.iter().flat_map(|person| person.identifiers.iter().flatten()).collect();
    let lost: Vec<_> = acknowledged.iter().filter(|identifier| !stored.contains(identifier)).collect();
    assert!(lost.is_empty(), "lost {lost:?}");

    // A request that was cut off is there whole or not at all, and the kept counts are true.
    let signatures =
        client.list_petition_signatures(&petition).per_page(100).stream().into_vec().await.unwrap();
    let taggings = client.list_tag_taggings(&tag).per_page(100).stream().into_vec().await.unwrap();
    let counted = client.get_petition(&petition).await.unwrap().total_signatures.unwrap();
    assert_eq!([signatures.len(), taggings.len(), counted as usize], [people.len(); 3]);
}

#[test]
fn told_to_stop_it_finishes_the_request_under_way_and_leaves_one_private_file() {
    let folder = TempDir::new().unwrap();
    let mut server = Server::run(&mut command(folder.path()));
    let mut socket = TcpStream::connect(server.origin.strip_prefix("http://").unwrap()).unwrap();
    let headers =
        format!("Host: localhost\r\nOSDI-API-Token: {TOKEN}\r\nContent-Length: 2\r\nExpect: 100-continue");
    write!(socket, "POST /api/v1/people HTTP/1.1\r\n{headers}\r\n\r\n").unwrap();
    socket.read_exact(&mut [0; "HTTP/1.1 100 Continue\r\n\r\n".len()]).unwrap();

    assert!(
        Command::new("sh")
            .args(["-c", &format!("kill -TERM {}", server.process.id())])
            .status()
            .unwrap()
            .success()
    );
    while !server.log().contains("stopping") {
        assert!(server.process.try_wait().unwrap().is_none());
        thread::sleep(Duration::from_millis(10));
    }
    let mut answer = String::new();
    socket.write_all(b"{}").unwrap();
    socket.read_to_string(&mut answer).unwrap();
    assert!(answer.starts_with("HTTP/1.1 201"), "{answer}");

    assert!(server.process.wait().unwrap().success());
    assert!(!folder.path().join("osdi.db-wal").exists());
    assert_eq!(folder.path().join("osdi.db").metadata().unwrap().permissions().mode() & 0o777, 0o600);
}
