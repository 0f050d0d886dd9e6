//! The mocks against their OpenAPI, judged by schemathesis.

use std::{fs, path::Path, process::Command};

use serde_json::Value;

use crate::{
    built::{APIS, Mock},
    common::{folder, repository, succeed},
};

#[test]
#[ignore = "needs the corpus and schemathesis, and compiles other crates"]
fn each_mock_answers_as_its_openapi_says() {
    for name in APIS {
        let mock = Mock::start(name);
        schemathesis(&repository().join("generated").join(name).join("openapi.json"), &mock.base_url);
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
