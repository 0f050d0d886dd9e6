//! `generate --watch`.

use std::{
    fs,
    io::{BufRead, BufReader},
    process::{Child, Stdio},
    sync::mpsc::{self, Receiver},
    thread,
    time::Duration,
};

use crate::project::{BOOKS, BROKEN, MEMBERS, Project, books_with_isbn};

/// Only so that a failing test ends.
const PATIENCE: Duration = Duration::from_secs(60);

struct Watching {
    child: Child,
    lines: Receiver<String>,
}

impl Watching {
    fn start(project: &Project, arguments: &str) -> Self {
        let mut child = project.command(arguments).stdout(Stdio::piped()).spawn().unwrap();
        let stdout = BufReader::new(child.stdout.take().unwrap());
        let (sender, lines) = mpsc::channel();
        thread::spawn(move || stdout.lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));
        Self { child, lines }
    }

    /// Waits for a round that says `text`, and for its end.
    #[track_caller]
    fn expect(&self, text: &str) {
        for wanted in [text, "Watching"] {
            while !self.lines.recv_timeout(PATIENCE).expect(wanted).contains(wanted) {}
        }
    }
}

impl Drop for Watching {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

#[test]
fn it_follows_saves_and_survives_broken_pages_and_configs() {
    let project = Project::new();
    let watching = Watching::start(&project, "generate spec --out out --watch");
    watching.expect("Wrote");

    project.write("spec/loans.md", BROKEN);
    watching.expect("--> spec/loans.md");
    project.write("spec/specmill.yaml", "tyeps: {}");
    watching.expect("did you mean `types`?");
    fs::remove_file(project.path("spec/specmill.yaml")).unwrap();
    watching.expect("Found");

    // Editors save by renaming.
    project.write("saved.tmp", books_with_isbn());
    fs::rename(project.path("saved.tmp"), project.path("spec/books.md")).unwrap();
    watching.expect("Wrote");
    assert!(project.read("out/openapi.json").contains("isbn"));
}

#[test]
fn it_follows_a_folder_that_is_replaced() {
    let project = Project::new().with("next/books.md", BOOKS);
    let watching = Watching::start(&project, "generate spec --out out --watch");
    watching.expect("Wrote");
    fs::remove_dir_all(project.path("spec")).unwrap();
    watching.expect("error");
    fs::rename(project.path("next"), project.path("spec")).unwrap();
    watching.expect("in 1 page of");
    project.write("spec/more/members.md", MEMBERS);
    watching.expect("in 2 pages of");
}
