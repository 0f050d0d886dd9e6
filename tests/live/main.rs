//! The thirty ordinary calls of `../shared/live`, by clients that are generated from the untouched pages.
//!
//! The calls are in `calls/`. Each server runs on loopback, in a network namespace of its own.

#[path = "../common/mod.rs"]
mod common;

use std::{fs, process::Command};

use common::{
    corpus_pages,
    crates::{Workspace, target_dir},
    repository, succeed,
};

const SERVERS: [&str; 3] = ["prometheus", "registry", "node-red"];

#[test]
#[ignore = "needs the corpus and three servers, and compiles other crates"]
fn generated_clients_get_typed_data_from_real_servers() {
    let (workspace, here) = (Workspace::new("live"), repository().join("tests/live"));
    let config = here.join("registry.yaml");
    assert!(fs::read_to_string(&config).unwrap().lines().count() <= 15);

    let mut manifest = format!(
        "[package]\nname = 'live-calls'\nedition = '2024'\n[[bin]]\nname = 'live-calls'\npath = {:?}\n\
         [dependencies]\ntokio = {{ version = '1', features = ['macros', 'net', 'rt'] }}\n",
        here.join("calls/main.rs")
    );
    let plain = SERVERS.map(|name| (name, name, Vec::new()));
    let configured = ("configured", "registry", vec!["--config", config.to_str().unwrap()]);
    for (name, set, flags) in plain.into_iter().chain([configured]) {
        workspace.generate(name, &corpus_pages(set), &[&["--only", "types,client"], &*flags].concat());
        manifest +=
            &format!("{name}-api = {{ package = '{name}', path = '../{name}', features = ['client'] }}\n");
    }
    workspace.write("live-calls/Cargo.toml", &manifest);
    workspace.run("build --package live-calls");

    for name in SERVERS {
        let calls = target_dir().join("debug/live-calls");
        let passed = succeed(Command::new(here.join("serve.sh")).arg(name).arg(calls).arg(name));
        assert_eq!(passed.lines().collect::<Vec<_>>().join(" "), "1 2 3 4 5 6 7 8 9 10", "{name}");
    }
}
