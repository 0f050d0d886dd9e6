//! Builds scratch crates, with one target folder so that their dependencies are compiled once.

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::Command,
};

use super::{repository, specmill, succeed};

/// Where scratch crates are built: `SPECMILL_TEST_TARGET_DIR`, or a folder in our own target folder.
pub fn target_dir() -> PathBuf {
    env::var_os("SPECMILL_TEST_TARGET_DIR")
        .map_or_else(|| Path::new(env!("CARGO_TARGET_TMPDIR")).join("target"), PathBuf::from)
}

/// `cargo`, run in a folder and building into [`target_dir`].
pub fn cargo(folder: &Path) -> Command {
    let mut command = Command::new(env!("CARGO"));
    command.current_dir(folder).env("CARGO_TARGET_DIR", target_dir());
    command.env("CARGO_PROFILE_DEV_DEBUG", "false").env("CARGO_INCREMENTAL", "0");
    command
}

/// Packages the crate in `folder`, and unpacks that into `parent`. The caller builds it, so cargo need not.
pub fn unpack_package(folder: &Path, parent: &Path) -> PathBuf {
    let manifest: serde_json::Value =
        serde_json::from_str(&succeed(cargo(folder).arg("read-manifest"))).unwrap();
    let [name, version] = ["name", "version"].map(|key| manifest[key].as_str().unwrap());
    succeed(cargo(folder).args(["package", "--allow-dirty", "--no-verify", "--package", name]));
    let archive = target_dir().join(format!("package/{name}-{version}.crate"));
    // Cargo dates every file in an archive alike, and would take an older build of it for fresh.
    succeed(Command::new("tar").arg("-xmzf").arg(archive).current_dir(parent));
    parent.join(format!("{name}-{version}"))
}

/// A workspace whose members are its folders. It stays after the test, to be looked at.
pub struct Workspace {
    pub root: PathBuf,
}

impl Workspace {
    /// An empty workspace with our own versions of dependencies. Each test gives a name of its own.
    pub fn new(name: &str) -> Self {
        let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("workspaces").join(name);
        if root.exists() {
            fs::remove_dir_all(&root).unwrap();
        }
        let workspace = Self { root };
        workspace.write("Cargo.toml", "[workspace]\nmembers = [\"*\"]\nresolver = \"3\"\n");
        fs::copy(repository().join("Cargo.lock"), workspace.root.join("Cargo.lock")).unwrap();
        workspace
    }

    /// Writes a file, by its path from the root.
    pub fn write(&self, path: &str, text: &str) {
        let path = self.root.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// Generates a member from a spec. Its folder and its package are both called `name`.
    #[track_caller]
    pub fn generate(&self, name: &str, spec: &Path, arguments: &[&str]) -> PathBuf {
        let folder = self.root.join(name);
        succeed(specmill().arg("generate").arg(spec).arg("--out").arg(&folder).args(arguments));
        let manifest = fs::read_to_string(folder.join("Cargo.toml")).unwrap();
        let own_name = manifest.lines().find_map(|line| line.strip_prefix("name = ")).unwrap();
        let library = format!("[lib]\nname = {}", own_name.replace('-', "_"));
        let manifest = manifest.replacen(own_name, &format!("{name:?}"), 1);
        let manifest =
            if own_name.trim_matches('"') == name { manifest } else { format!("{manifest}\n{library}\n") };
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        folder
    }

    /// `cargo`, run at the root.
    pub fn cargo(&self) -> Command {
        cargo(&self.root)
    }

    /// Runs cargo with arguments that have no spaces in them. It must succeed; gives its standard output.
    #[track_caller]
    pub fn run(&self, arguments: &str) -> String {
        succeed(self.cargo().args(arguments.split_whitespace()).env("RUSTDOCFLAGS", "-D warnings"))
    }
}
