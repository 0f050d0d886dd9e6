//! Our own OSDI server does all that its pages say.

use std::{
    io::{BufRead, BufReader},
    path::Path,
    process::{Command, Stdio},
};

use crate::{
    common::{folder, repository, specmill},
    shop::Outcome,
};

#[test]
#[ignore = "needs the osdi-server that `cargo test --workspace` builds"]
fn every_operation_of_the_osdi_server_is_covered_and_agrees() {
    let (data, token) = (folder(&[]), "token-for-tests");
    let mut server = Command::new(Path::new(env!("CARGO_BIN_EXE_specmill")).with_file_name("osdi-server"))
        .args(["serve", "--listen", "127.0.0.1:0"])
        .env("OSDI_API_TOKEN", token)
        .current_dir(&data)
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let mut lines = BufReader::new(server.stdout.take().unwrap()).lines().map(Result::unwrap);
    let address =
        lines.find_map(|line| Some(line.split_once("Listening on ")?.1.split(';').next()?.to_owned()));
    let verify = |arguments: &[&str]| {
        let mut command = specmill();
        command.arg("verify").arg(repository().join("spec/osdi")).args(arguments);
        command.arg(format!("--base-url=http://{}", address.as_deref().unwrap_or_default()));
        Outcome::of(command.env("SPECMILL_TOKEN", token))
    };
    let (writing, after) = (verify(&["--writes", "--deny", "warning"]), verify(&[]));
    server.kill().unwrap();
    server.wait().unwrap();

    writing.expect(0, &["Verified 38 of 38 operations"]);
    assert!(!writing.stdout.contains("Left"), "{}", writing.stdout);
    // With no record left, only the entry point and the four lists can be read.
    after.expect(0, &["Verified 5 of 38 operations"]);
}
