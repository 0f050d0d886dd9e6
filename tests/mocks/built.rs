//! The one workspace that all these tests use, since building it is most of their time.

use std::{
    env::consts::EXE_SUFFIX,
    fs,
    io::{BufRead, BufReader},
    process::{Child, Command, Stdio},
    sync::LazyLock,
};

use crate::{
    common::{
        corpus_pages,
        crates::{Workspace, target_dir, unpack_package},
        repository,
    },
    snippets,
};

pub const APIS: [&str; 3] = ["osdi", "hypemarket", "cam"];

pub static BUILT: LazyLock<Workspace> = LazyLock::new(|| {
    let workspace = Workspace::new("mocks");
    for name in APIS {
        let folder = workspace.root.join(name);
        fs::rename(unpack_package(&repository().join("generated").join(name), &workspace.root), &folder)
            .unwrap();
        // Examples of one name would be built to one path.
        let manifest = fs::read_to_string(folder.join("Cargo.toml")).unwrap();
        let manifest = manifest.replace("name = \"mock\"", &format!("name = \"{name}_mock\""));
        let calls = format!("\n[[example]]\nname = \"{name}_calls\"\npath = \"examples/calls.rs\"\n");
        let signers =
            if name == "osdi" { "\n[[test]]\nname = \"signers\"\npath = \"tests/signers.rs\"\n" } else { "" };
        workspace.write(&format!("{name}/Cargo.toml"), &(manifest + &calls + signers));
        workspace.write(&format!("{name}/examples/calls.rs"), &snippets::rust_program(name));

        let real = workspace.generate(
            &format!("real-{name}"),
            &corpus_pages(name),
            &["--only", "types,server,client"],
        );
        // The test of all corpus crates runs these.
        fs::remove_dir_all(real.join("tests/examples")).unwrap();
    }
    workspace.write("osdi/tests/signers.rs", include_str!("../fixtures/signers.rs"));
    workspace.run("build --all-features --test * --example *_mock --example *_calls");
    workspace
});

/// One of an API's two examples: `mock` or `calls`.
pub fn example(api: &str, name: &str) -> Command {
    LazyLock::force(&BUILT);
    Command::new(target_dir().join(format!("debug/examples/{api}_{name}{EXE_SUFFIX}")))
}

/// A running mock, which ends with the test.
pub struct Mock {
    process: Child,
    pub base_url: String,
}

impl Mock {
    pub fn start(api: &str) -> Self {
        let process = example(api, "mock").args(["--listen", "127.0.0.1:0"]).stdout(Stdio::piped()).spawn();
        let (mut mock, mut line) =
            (Self { process: process.unwrap(), base_url: String::new() }, String::new());
        BufReader::new(mock.process.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        mock.base_url = line.trim().trim_start_matches("listening on ").to_owned();
        assert!(mock.base_url.starts_with("http://127.0.0.1:"), "{line}");
        mock
    }
}

impl Drop for Mock {
    fn drop(&mut self) {
        _ = self.process.kill().and_then(|()| self.process.wait());
    }
}
