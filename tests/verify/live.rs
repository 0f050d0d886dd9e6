//! `verify --writes` on each server: what it covers, and the drift that is known to be there.

use std::process::Command;

use crate::common::{corpus_pages, repository};

/// Runs after a line of shell. Gives the number of operations covered, and the report.
fn verify(name: &str, first: &str) -> (usize, String) {
    let script =
        format!("{first}\n\"$0\" verify \"$1\" --base-url \"$BASE_URL\" --writes --timeout 60 \"${{@:2}}\"");
    let mut command = Command::new(repository().join("tests/live/serve.sh"));
    command.args([name, "bash", "-c", &script, env!("CARGO_BIN_EXE_specmill")]).arg(corpus_pages(name));
    let output = command.env_remove("SPECMILL_TOKEN").output().unwrap();
    let report = String::from_utf8_lossy(&[output.stderr, output.stdout].concat()).into_owned();
    assert_eq!(output.status.code(), Some(report.contains("error[").into()), "{report}");
    let covered = report.rsplit("Verified ").next().unwrap().split(' ').next().unwrap().parse().unwrap();
    (covered, report)
}

#[test]
#[ignore = "needs the corpus and its server"]
fn prometheus_is_read_and_its_admin_operations_are_never_sent() {
    let (covered, report) = verify("prometheus", "");
    assert!(covered >= 19, "{report}");
    assert!(!report.contains("/api/v1/admin"), "{report}");
}

#[test]
#[ignore = "needs the corpus and its server"]
fn the_registry_is_read_with_a_given_name() {
    let (covered, report) = verify("registry", "set -- \"$1\" --param name=app");
    assert!(covered >= 4 && report.contains("202 POST /v2/app/blobs/uploads/"), "{report}");
    assert!(!report.contains("DELETE /v2/app/manifests"), "{report}");
}

#[test]
#[ignore = "needs the corpus and its server"]
fn node_red_has_drifted_and_only_the_new_flow_is_deleted() {
    let login = "client_id=node-red-admin&grant_type=password&scope=*&username=tester&password=test-only";
    let first =
        format!("export SPECMILL_TOKEN=$(curl -s -d '{login}' \"$BASE_URL/auth/token\" | cut -d'\"' -f4)");
    let (covered, report) = verify("node-red", &first);
    assert!(covered >= 11 && report.contains("error[wrong-type]: `debugMaxLength`"), "{report}");
    let created = report.split_once("Created ").unwrap().1.lines().next().unwrap();
    let deleted: Vec<_> = report.lines().filter_map(|line| Some(line.split_once("204 DELETE ")?.1)).collect();
    assert_eq!(deleted, [created]);
}
