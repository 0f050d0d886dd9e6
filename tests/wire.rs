//! Generated clients against their mocks, and the mocks against their OpenAPI.

mod common;

use std::{
    env::consts::EXE_SUFFIX,
    fs,
    io::{BufRead, BufReader},
    path::Path,
    process::{Child, Command, Stdio},
};

use common::{
    corpus_pages,
    crates::{Workspace, target_dir},
    folder, model, repository, succeed,
};
use serde_json::Value;

const APIS: [&str; 3] = ["osdi", "hypemarket", "cam"];

#[test]
#[ignore = "needs the corpus and schemathesis, and compiles other crates"]
fn clients_mocks_and_openapi_agree() {
    let workspace = Workspace::new("mocks");
    for name in APIS {
        for (kind, spec) in [("own", repository().join("spec").join(name)), ("real", corpus_pages(name))] {
            let arguments =
                ["--only", if kind == "own" { "types,server,client,openapi" } else { "types,server,client" }];
            let folder = workspace.generate(&format!("{kind}-{name}"), &spec, &arguments);
            let test = fs::read_to_string(folder.join("tests/wire.rs")).unwrap();
            assert_eq!(
                test.matches("assert_status(&answer").count(),
                model(&spec)["operations"].as_array().unwrap().len()
            );
            assert!(test.contains("replay(REQUESTS)"), "{kind}-{name} has no documented request");
        }
    }
    workspace.write("own-osdi/tests/signers.rs", include_str!("fixtures/signers.rs"));
    let report = workspace.run("test --all-features --test wire --test signers --no-fail-fast");
    assert_eq!(report.matches("test result: ok.").count(), 2 * APIS.len() + 1, "{report}");

    for name in APIS {
        let package = format!("own-{name}");
        workspace.run(&format!("build --all-features --example mock -p {package}"));
        let (_mock, base_url) = Mock::start(&target_dir().join(format!("debug/examples/mock{EXE_SUFFIX}")));
        schemathesis(&workspace.root.join(package).join("openapi.json"), &base_url);
    }
}

fn schemathesis(openapi: &Path, base_url: &str) {
    let checks = "not_a_server_error,status_code_conformance,content_type_conformance,\
                  response_headers_conformance,response_schema_conformance";
    let scratch = folder(&[("openapi.json", &without_default_responses(openapi))]);
    let mut command = Command::new("schemathesis");
    command
        .current_dir(scratch.path())
        .args(["run", "openapi.json"])
        .args(["--url", base_url, "--checks", checks]);
    // Each API takes its token from one of these.
    command.args(["--header", "Authorization: Bearer any", "--header", "OSDI-API-Token: any"]);
    command.args([
        "--phases",
        "examples,fuzzing",
        "--max-examples",
        "5",
        "--seed",
        "1",
        "--max-redirects",
        "0",
    ]);
    command.args([
        "--generation-database",
        "none",
        "--suppress-health-check",
        "all",
        "--no-shrink",
        "--no-color",
    ]);
    println!("{}", succeed(&mut command));
}

/// A `default` response would make every status a documented one, so it is narrowed to those of bad input.
fn without_default_responses(openapi: &Path) -> String {
    let mut document: Value = serde_json::from_str(&fs::read_to_string(openapi).unwrap()).unwrap();
    let paths = document["paths"].as_object_mut().unwrap().values_mut();
    for operation in paths.flat_map(|path| path.as_object_mut().unwrap().values_mut()) {
        let responses = operation["responses"].as_object_mut().unwrap();
        let default = responses.remove("default").unwrap();
        for status in ["400", "404"] {
            responses.entry(status).or_insert(default.clone());
        }
    }
    document.to_string()
}

/// A running mock, which ends with the test.
struct Mock(Child);

impl Mock {
    fn start(program: &Path) -> (Self, String) {
        let child = Command::new(program).args(["--listen", "127.0.0.1:0"]).stdout(Stdio::piped()).spawn();
        let (mut mock, mut line) = (Self(child.unwrap()), String::new());
        BufReader::new(mock.0.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        let base_url = line.trim().strip_prefix("listening on ").unwrap().to_owned();
        (mock, base_url)
    }
}

impl Drop for Mock {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}
