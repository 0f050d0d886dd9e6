//! The `unsure` warning: each line of its help works when pasted.

use std::fs;

use serde_json::Value;

use crate::{
    common::{findings, repository},
    project::Project,
};

fn project(page: &str) -> Project {
    let path = repository().join(format!("tests/fixtures/unsure/{page}.md"));
    Project::of(&[("api.md", &fs::read_to_string(path).unwrap())])
}

fn doubts(project: &Project) -> Vec<Value> {
    findings(&project.path("spec")).into_iter().filter(|finding| finding["code"] == "unsure").collect()
}

/// The page has one doubt, whose message has `subject`. `choices` has, for each line of its help, a route and what
/// that call then has; with no route, there is then no operation.
#[track_caller]
fn settles(page: &str, subject: &str, choices: &[(&str, &str)]) {
    let project = project(page);
    let [doubt] = &doubts(&project)[..] else { panic!("{:#?}", doubts(&project)) };
    let is_it = |doubt: &Value| doubt["message"].as_str().unwrap().contains(subject);
    assert!(is_it(doubt), "{doubt}");
    let lines: Vec<_> = doubt["help"].as_str().unwrap().lines().skip(1).collect();
    assert_eq!(lines.len(), choices.len(), "{lines:#?}");
    for (line, (route, part)) in lines.iter().zip(choices) {
        project.write("spec/specmill.yaml", line);
        assert!(!doubts(&project).iter().any(is_it), "{line} leaves the warning");
        if route.is_empty() {
            project.run("check spec").says("and 0 operations");
        } else {
            let call = project.call(route);
            assert!(call.contains(part), "{line} gives {call}");
        }
    }
}

#[test]
fn a_guessed_method() {
    let choices = [("GET /search", "query `glaze`"), ("POST /search", "body: "), ("", "")];
    settles("guessed-method", "its method", &choices);
}

#[test]
fn an_address_with_no_method() {
    settles("no-method", "its method", &[("GET /firing", "/firing"), ("POST /firing", "/firing"), ("", "")]);
}

#[test]
fn a_request_or_a_response() {
    let choices = [("POST /firings", "example request"), ("POST /firings", "example of 200")];
    settles("role", "the example at line 8", &choices);
}

#[test]
fn the_place_of_an_input() {
    let choices = [("POST /firings", "/firings; body: "), ("POST /firings", "query `cone`")];
    settles("place", "`cone`", &choices);
}

#[test]
fn a_route_without_the_base_path() {
    let choices = [("DELETE /session", "kiln.test/session"), ("DELETE /session", "kiln.test/v1/session")];
    settles("server", "its route", &choices);
}

#[test]
fn a_post_with_no_body() {
    settles(
        "no-body",
        "its body",
        &[("POST /firings", "/firings; 200"), ("POST /firings", "body: any JSON")],
    );
}

#[test]
fn a_body_known_only_by_the_path() {
    let parts = ["body: `Pot`", "/pots; 200", "body: any JSON"];
    settles("body-by-path", "its body", &parts.map(|part| ("POST /pots", part)));
}

#[test]
fn a_media_type() {
    let parts = ["as application/x-www-form-urlencoded", "as application/json"];
    settles("media", "media type", &parts.map(|part| ("POST /firings", part)));
}

#[test]
fn an_answer_known_only_by_the_path() {
    let parts = ["200: `Pot`", "200: any JSON", "200: a file"];
    settles("answer-by-path", "its answer", &parts.map(|part| ("GET /pots/{id}", part)));
}

#[test]
fn an_answer_that_was_not_understood() {
    settles("unknown-answer", "its answer", &[("GET /heat", "200: any JSON"), ("GET /heat", "200: a file")]);
}

#[test]
fn one_or_a_list() {
    let choices = [("GET /pots", "200: `Pot`"), ("GET /pots", "200: an array of `Pot`")];
    settles("count", "the table at line 9", &choices);
}

#[test]
fn an_envelope() {
    let choices = [("GET /pots/{id}", "200: `PotResponse`"), ("GET /pots/{id}", "200: `Pot`")];
    settles("envelope", "its answer", &choices);
}

#[test]
fn the_warning_names_its_operation() {
    assert_eq!(doubts(&project("no-body"))[0]["operation"], "POST /firings");
    assert_eq!(doubts(&project("no-method"))[0]["operation"], Value::Null);
}

#[test]
fn the_summary_counts_the_operations_in_doubt() {
    project("server").generate().says("Unsure 1 of 4 operations may be called wrongly\n");
    project("no-method").run("check spec").says("Unsure 1 path with no method gave no operation\n");

    let twice = project("answer-by-path");
    twice.write("spec/api.md", twice.read("spec/api.md").replace("GET", "PUT").replace("Get", "Change"));
    assert_eq!(doubts(&twice).len(), 2);
    twice.run("check spec").says("Unsure 1 of 1 operation ");

    assert!(!Project::new().run("check spec").exits(0).stdout.contains("Unsure"));
}

#[test]
fn an_array_among_others_that_are_spelt_in_several_ways() {
    let project = project("style");
    let [doubt] = &doubts(&project)[..] else { panic!("{:#?}", doubts(&project)) };
    assert!(doubt["message"].as_str().unwrap().contains("`shelves`"), "{doubt}");
    let lines: Vec<_> = doubt["help"].as_str().unwrap().lines().skip(1).collect();
    let styles = [Value::Null, "pipes".into(), "commas".into()];
    assert_eq!(lines.len(), styles.len(), "{lines:#?}");
    for (line, style) in lines.iter().zip(styles) {
        project.write("spec/specmill.yaml", line);
        assert!(doubts(&project).is_empty(), "{line} leaves the warning");
        let model: Value = serde_json::from_str(&project.run("model spec").exits(0).stdout).unwrap();
        assert_eq!(model["operations"][0]["parameters"][2]["style"], style, "{line}");
    }
}
