//! A user's project in a temporary folder, with its pages in `spec/`.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use tempfile::TempDir;

use crate::{
    common::{folder, specmill},
    references::pages_of,
};

/// A clean page, with a type and three operations.
pub const BOOKS: &str = include_str!("../../templates/starter/books.md");

/// Its example has a key that the table lacks, and an object that no table describes.
pub const MEMBERS: &str = r#"# Members

## Member

| Field | Type    | Required | Description      |
|-------|---------|----------|------------------|
| id    | integer | yes      | The card number. |
| name  | string  | no       | The full name.   |

```json
{
  "id": 31,
  "name": "Noor Haddad",
  "branch": { "code": "east", "floors": 2 }
}
```
"#;

/// Its example lacks a comma on line 10.
pub const BROKEN: &str = r#"## Loan

| Field | Type    | Description |
|-------|---------|-------------|
| book  | integer | The book.   |
| days  | integer | How long.   |

```json
{
  "book": 7
  "days": 21
}
```
"#;

pub struct Project(TempDir);

/// How a command ended.
#[derive(Debug)]
pub struct Ran {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Ran {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { code: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "{}{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        let (stdout, stderr) = (&self.stdout, &self.stderr);
        assert!(stdout.contains(text) || stderr.contains(text), "no {text:?} in:\n{stdout}{stderr}");
        self
    }
}

impl Project {
    /// With [`BOOKS`] as its only page.
    pub fn new() -> Self {
        Self(folder(&[("spec/books.md", BOOKS)]))
    }

    /// With these pages only.
    pub fn of(pages: &[(&str, &str)]) -> Self {
        pages
            .iter()
            .fold(Self(folder(&[])), |project, (name, text)| project.with(&format!("spec/{name}"), text))
    }

    pub fn with(self, path: &str, contents: impl AsRef<[u8]>) -> Self {
        self.write(path, contents);
        self
    }

    pub fn path(&self, path: &str) -> PathBuf {
        self.0.path().join(path)
    }

    pub fn write(&self, path: &str, contents: impl AsRef<[u8]>) {
        write(&self.path(path), contents);
    }

    #[track_caller]
    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
    }

    pub fn has(&self, path: &str) -> bool {
        self.path(path).exists()
    }

    /// The arguments have no spaces in them.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = specmill();
        command.current_dir(self.0.path()).args(arguments.split_whitespace());
        command.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
        command
    }

    pub fn run(&self, arguments: &str) -> Ran {
        Ran::of(&mut self.command(arguments))
    }

    /// What `explain` says of a block or an operation.
    pub fn explain(&self, subject: &str) -> Ran {
        Ran::of(self.command("explain spec").arg(subject))
    }

    /// An operation's URL, inputs, body and answers, as `explain` lists them, without their places.
    #[track_caller]
    pub fn call(&self, route: &str) -> String {
        let text = self.explain(route).exits(0).stdout;
        let parts = text.lines().skip(1).take_while(|line| !line.is_empty());
        parts.map(|line| line.rsplit_once("  ").unwrap().0.trim()).collect::<Vec<_>>().join("; ")
    }

    #[track_caller]
    pub fn generate(&self) -> Ran {
        self.run("generate spec --out out").exits(0)
    }

    /// The text of every file under a folder, by its path from there.
    pub fn tree(&self, folder: &str) -> BTreeMap<String, String> {
        pages_of(&self.path(folder))
    }
}

/// Writes a file, and the folders that lead to it.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) {
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, contents).unwrap();
}

/// The first page with one more row in its `Book` table.
pub fn books_with_isbn() -> String {
    BOOKS.replacen("| status ", "| isbn | string | no | The standard number. |\n| status ", 1)
}
