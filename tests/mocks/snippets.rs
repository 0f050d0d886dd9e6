//! The snippets, taken from the HTML as a reader would copy them, run against the mock.

use std::{collections::BTreeMap, fmt::Write, process::Command};

use crate::{
    built::{APIS, Mock, example},
    common::{model, repository, site_pages, succeed},
};

/// The text of each snippet in a language.
fn snippets<'a>(pages: impl Iterator<Item = &'a String>, language: &str) -> Vec<String> {
    let start = format!("data-language=\"{language}\">");
    let blocks = pages.flat_map(|page| page.split(&start).skip(1).collect::<Vec<_>>());
    let text = |block: &str| {
        let text: String = block.split_once("</pre>").unwrap().0.split(['<', '>']).step_by(2).collect();
        text.replace("&quot;", "\"").replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
    };
    blocks.map(text).collect()
}

/// The overview of an API's site, and its other pages.
fn site(api: &str) -> (String, BTreeMap<String, String>) {
    let mut pages = site_pages(&repository().join("generated").join(api).join("docs"));
    (pages.remove("index.html").unwrap(), pages)
}

/// A program that makes the client as the overview says, and then each call.
pub fn rust_program(api: &str) -> String {
    let (overview, pages) = site(api);
    let mut body = snippets([&overview].into_iter(), "Rust").remove(0);
    for snippet in snippets(pages.values(), "Rust") {
        write!(body, "\n{{\n{snippet}\nprintln!(\"called\");\n}}").unwrap();
    }
    format!(
        "#![allow(unused_variables)]\n#[tokio::main(flavor = \"current_thread\")]\n\
         async fn main() -> Result<(), Box<dyn std::error::Error>> {{\n{body}\nOk(())\n}}\n"
    )
}

#[test]
#[ignore = "needs the corpus and curl, and compiles other crates"]
fn every_snippet_of_our_own_specs_succeeds_against_the_mock() {
    for name in APIS {
        let operations = model(&repository().join("spec").join(name))["operations"].as_array().unwrap().len();
        let mock = Mock::start(name);
        let call = |command: &mut Command| {
            succeed(
                command.env("BASE_URL", &mock.base_url).env("API_TOKEN", "any").env("NO_PROXY", "127.0.0.1"),
            )
        };
        assert_eq!(call(&mut example(name, "calls")).lines().count(), operations);
        let commands = snippets(site(name).1.values(), "curl");
        assert_eq!(commands.len(), operations);
        for command in commands {
            let script =
                format!("{command} --silent --max-time 10 --output /dev/null --write-out '%{{http_code}}'");
            let status = call(Command::new("sh").args(["-c", &script]));
            assert!(status.starts_with('2'), "{status} from {command}");
        }
    }
}
