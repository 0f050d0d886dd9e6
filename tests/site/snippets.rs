//! The snippets, taken from the HTML as a reader would copy them, run against the mock.

use std::{
    collections::BTreeMap,
    fmt::Write,
    io::{BufRead, BufReader},
    process::{Child, Command, Stdio},
};

use crate::{
    common::{
        crates::{Workspace, target_dir},
        model, repository, succeed,
    },
    pages,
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

/// A program that makes the client as the overview says, and then each call.
fn rust_program(overview: &String, pages: &BTreeMap<String, String>) -> String {
    let mut body = snippets([overview].into_iter(), "Rust").remove(0);
    for snippet in snippets(pages.values(), "Rust") {
        write!(body, "\n{{\n{snippet}\nprintln!(\"called\");\n}}").unwrap();
    }
    format!(
        "#![allow(unused_variables)]\n#[tokio::main(flavor = \"current_thread\")]\n\
         async fn main() -> Result<(), Box<dyn std::error::Error>> {{\n{body}\nOk(())\n}}\n"
    )
}

struct Mock {
    process: Child,
    base_url: String,
}

impl Mock {
    fn start(mut command: Command) -> Self {
        let process = command.args(["--listen", "127.0.0.1:0"]).stdout(Stdio::piped()).spawn().unwrap();
        let mut mock = Self { process, base_url: String::new() };
        let mut line = String::new();
        BufReader::new(mock.process.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        mock.base_url = line.trim().trim_start_matches("listening on ").to_owned();
        assert!(mock.base_url.starts_with("http://127.0.0.1:"), "{line}");
        mock
    }

    #[track_caller]
    fn call(&self, command: &mut Command) -> String {
        succeed(command.env("BASE_URL", &self.base_url).env("API_TOKEN", "any").env("NO_PROXY", "127.0.0.1"))
    }
}

impl Drop for Mock {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}

#[test]
#[ignore = "compiles other crates, and needs curl"]
fn every_snippet_of_our_own_specs_succeeds_against_the_mock() {
    let workspace = Workspace::new("snippets");
    for name in ["osdi", "hypemarket", "cam"] {
        let spec = repository().join("spec").join(name);
        let operations = model(&spec)["operations"].as_array().unwrap().len();
        let folder = workspace.generate(name, &spec, &[]);
        let mut pages = pages(&folder.join("docs"));
        let overview = pages.remove("index.html").unwrap();

        // Other tests build examples called `mock` into the same folder.
        let examples = [format!("{name}_site_mock"), format!("{name}_site_calls")];
        let mock_source = std::fs::read_to_string(folder.join("examples/mock.rs")).unwrap();
        workspace.write(&format!("{name}/examples/{}.rs", examples[0]), &mock_source);
        workspace.write(&format!("{name}/examples/{}.rs", examples[1]), &rust_program(&overview, &pages));
        workspace.run(&format!("build -p {name} --all-features --example {}", examples.join(" --example ")));
        let [mock, mut calls] = examples.map(|it| Command::new(target_dir().join("debug/examples").join(it)));
        let mock = Mock::start(mock);

        assert_eq!(mock.call(&mut calls).lines().count(), operations);
        let commands = snippets(pages.values(), "curl");
        assert_eq!(commands.len(), operations);
        for command in commands {
            let script =
                format!("{command} --silent --max-time 10 --output /dev/null --write-out '%{{http_code}}'");
            let status = mock.call(Command::new("sh").args(["-c", &script]));
            assert!(status.starts_with('2'), "{status} from {command}");
        }
    }
}
