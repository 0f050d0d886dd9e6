//! Builds the output for the traps and for random models: as crates, and included in both editions.

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::{Command, Output},
};

use super::{NAMES, SHOP, model, options, package, random, single_file};
use crate::{emit::Options, model::Model};

pub(super) struct Workspace(pub PathBuf);

impl Workspace {
    pub fn new(name: &str) -> Self {
        let workspace = Self(scratch().join("workspaces").join(name));
        if workspace.0.exists() {
            fs::remove_dir_all(&workspace.0).unwrap();
        }
        workspace.write("Cargo.toml", "[workspace]\nmembers = [\"*\"]\nresolver = \"3\"\n");
        fs::copy(Path::new(env!("CARGO_MANIFEST_DIR")).join("Cargo.lock"), workspace.0.join("Cargo.lock"))
            .unwrap();
        workspace
    }

    pub fn write(&self, path: &str, text: &str) {
        let path = self.0.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub fn add_crate(&self, model: &Model, mut options: Options) {
        options.package.workspace_member = true;
        for (path, text) in package(model, &options).unwrap() {
            self.write(&format!("{}/{path}", options.package.name), &text);
        }
    }

    /// A crate that has each model in a private module, where unused and private code meets more lints.
    fn add_includer(&self, edition: &str, models: &[Model]) {
        let mut options = options("unused");
        options.rust_paths.insert("Key".into(), "crate::types::Key".into());
        let mut library = String::from("mod types {\n    pub type Key = u8;\n}\n");
        for (number, model) in models.iter().enumerate() {
            self.write(
                &format!("included{edition}/src/{number}.rs"),
                &single_file(model, &options).unwrap().code,
            );
            library += &format!("mod api{number} {{\n    include!(\"{number}.rs\");\n}}\n");
        }
        self.write(&format!("included{edition}/src/lib.rs"), &library);
        let manifest = fs::read_to_string(self.0.join("shop/Cargo.toml")).unwrap();
        let manifest = manifest
            .replace("\"shop\"", &format!("\"included{edition}\""))
            .replace("2024\"\nrust", &format!("{edition}\"\nrust"));
        self.write(&format!("included{edition}/Cargo.toml"), &manifest);
    }

    fn cargo(&self, arguments: &str) -> Output {
        let target =
            env::var_os("SPECMILL_TEST_TARGET_DIR").map_or_else(|| scratch().join("target"), PathBuf::from);
        let mut cargo = Command::new(env!("CARGO"));
        cargo.current_dir(&self.0).args(arguments.split(' ')).env("CARGO_TARGET_DIR", target);
        cargo.envs([("CARGO_PROFILE_DEV_DEBUG", "false"), ("CARGO_INCREMENTAL", "0")]);
        cargo.env("RUSTDOCFLAGS", "-D warnings").output().unwrap()
    }

    #[track_caller]
    pub fn succeed(&self, arguments: &str) {
        let Output { status, stdout, stderr } = self.cargo(arguments);
        let (stdout, stderr) = (String::from_utf8_lossy(&stdout), String::from_utf8_lossy(&stderr));
        assert!(status.success(), "cargo {arguments}\n{stdout}\n{stderr}");
    }
}

/// The folder that integration tests have as `CARGO_TARGET_TMPDIR`, so that they share built dependencies.
fn scratch() -> PathBuf {
    env::current_exe().unwrap().ancestors().nth(3).unwrap().join("tmp")
}

#[test]
#[ignore = "compiles other crates"]
fn traps_compile_cleanly_and_behave() {
    let workspace = Workspace::new("traps");
    let mut shop = options("shop");
    shop.derives = vec!["Debug".into()];
    shop.type_derives.insert("Customer".into(), vec!["Eq".into(), "std::hash::Hash".into()]);
    shop.field_rust_paths.insert(("Customer".into(), "key".into()), "crate::own::Key".into());
    shop.package.modules.push("own".into());
    workspace.add_crate(&model(SHOP), shop);
    workspace.write("shop/src/own.rs", "pub type Key = u8;\n");
    workspace.write("shop/tests/behaviour.rs", include_str!("fixtures/behaviour.rs"));
    workspace.add_crate(&model(NAMES), options("names"));
    // Only a crate's root can allow letters that look like others.
    let traps = [model(SHOP), model(&NAMES.replace("рост", "имя"))];
    workspace.add_includer("2021", &traps);
    workspace.add_includer("2024", &[&traps[..], &random::models(12)].concat());

    workspace.succeed("clippy --all-targets --keep-going -- -D warnings");
    workspace.succeed("doc --no-deps --document-private-items --keep-going");
    workspace.succeed("test -p shop -p names");
    workspace.succeed("fmt --check -p shop -p names");

    // The example tests must notice a documented field that is no longer read, though it still round-trips.
    let orders = fs::read_to_string(workspace.0.join("shop/src/types/orders.rs")).unwrap();
    workspace.write("shop/src/types/orders.rs", &orders.replace("\"placedAt\"", "\"placed\""));
    let output = String::from_utf8(workspace.cargo("test -p shop -p names --test examples").stdout).unwrap();
    assert!(output.contains("among the unknown fields: \"placedAt\""), "{output}");
}
