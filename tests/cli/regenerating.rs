//! What a second run does to an output folder.

use std::{
    fs::{self, File},
    thread,
    time::{Duration, SystemTime},
};

use crate::project::{BOOKS, MEMBERS, Project, Ran, books_with_isbn};

#[test]
fn unchanged_files_are_not_touched() {
    let project = Project::new();
    project.generate();
    let long_ago = SystemTime::UNIX_EPOCH + Duration::from_secs(1_000_000_000);
    let open = |path: &str| File::options().write(true).open(project.path("out").join(path)).unwrap();
    let before = project.tree("out");
    before.keys().for_each(|path| open(path).set_modified(long_ago).unwrap());

    project.generate().says("Fresh");
    project.write("spec/books.md", books_with_isbn());
    project.generate().says("Wrote");
    for (path, text) in project.tree("out") {
        let is_touched = open(&path).metadata().unwrap().modified().unwrap() != long_ago;
        assert_eq!(is_touched, before[&path] != text, "{path}");
    }
    assert_eq!(before[".specmill-files"], project.read("out/.specmill-files"));
}

#[test]
fn one_edited_row_changes_a_few_lines() {
    let project = Project::new();
    project.generate();
    let before = project.tree("out");
    project.write("spec/books.md", BOOKS.replace("When the library got the book", "When it came"));
    project.generate();
    let changed = project.tree("out").into_iter().map(|(path, text)| {
        assert_eq!(text.lines().count(), before[&path].lines().count(), "{path}");
        text.lines().zip(before[&path].lines()).filter(|(new, old)| new != old).count()
    });
    let changed: usize = changed.sum();
    assert!((1..=8).contains(&changed), "{changed} lines");
}

#[test]
fn files_that_are_no_longer_needed_go_and_the_users_stay() {
    let project = Project::new();
    project.generate();
    let mut expected = project.tree("out");
    project.write("spec/members.md", MEMBERS);
    project.generate();
    assert!(project.tree("out").len() > expected.len());

    for path in ["src/extras.rs", "docs/notes.html", "Cargo.lock"] {
        project.write(&format!("out/{path}"), "mine");
        expected.insert(path.to_owned(), "mine".to_owned());
    }
    fs::remove_file(project.path("spec/members.md")).unwrap();
    project.generate().says("Removed");
    assert_eq!(project.tree("out"), expected);
}

#[test]
fn a_file_in_the_way_stops_the_run_before_it_writes() {
    let project = Project::new().with("out/README.md", "mine").with("out/docs", "mine too");
    let before = project.tree("out");
    project.run("generate spec --out out").exits(2).says("README.md").says("docs (not a folder)");
    assert_eq!(project.tree("out"), before);
}

#[test]
fn check_writes_nothing_and_names_the_command() {
    let project = Project::new();
    project.run("generate spec --out out --check").exits(1).says("out/Cargo.toml is missing");
    assert!(!project.has("out"));
    project.generate();
    project.run("generate spec --out out --check").exits(0);

    let before = project.tree("out");
    project.write("spec/books.md", books_with_isbn());
    project
        .run("generate spec --check --out out")
        .exits(1)
        .says("out/openapi.json differs from line")
        .says("run: specmill generate spec --out out\n");
    assert_eq!(project.tree("out"), before);
}

#[test]
fn only_keeps_the_other_outputs_and_the_config_takes_them_away() {
    let project = Project::new();
    project.run("generate spec --out slim --only types").exits(0);
    assert!(!project.read("slim/Cargo.toml").contains("axum") && !project.has("slim/docs"));

    project.generate();
    let whole = project.tree("out");
    for only in ["docs", "openapi", "types", "client,docs"] {
        project.run(&format!("generate spec --out out --only {only}")).exits(0);
        assert!(project.tree("out") == whole, "{only}");
    }
    project.write("spec/books.md", books_with_isbn());
    project.run("generate spec --out out --only openapi").exits(0);
    let changed: Vec<_> =
        project.tree("out").into_iter().filter(|(path, text)| whole[path] != *text).collect();
    assert!(changed.iter().map(|(path, _)| path).eq(["openapi.json", "openapi.yaml"]));

    project.write("spec/books.md", BOOKS);
    project.write("spec/specmill.yaml", "outputs: [types]");
    project.generate();
    assert!(project.tree("out") == project.tree("slim") && !project.has("out/docs"));
}

#[test]
fn a_damaged_folder_is_mended() {
    let project = Project::new();
    project.generate();
    let whole = project.tree("out");
    project.write("out/.specmill-partial", "half a fi");
    project.write("out/src/lib.rs", "");
    fs::remove_dir_all(project.path("out/docs")).unwrap();
    project.generate();
    assert!(project.tree("out") == whole);

    fs::remove_file(project.path("out/.specmill-files")).unwrap();
    project.run("generate spec --out out --check").exits(1);
    project.generate();
    assert!(project.tree("out") == whole);
}

#[test]
fn a_run_that_is_killed_while_it_writes_is_mended_by_the_next() {
    let project = Project::new().with("spec/members.md", MEMBERS);
    project.run("generate spec --out large").exits(0);
    project.run("generate spec/books.md --out small").exits(0);
    let (large, small) = (project.tree("large"), project.tree("small"));
    for (round, trigger) in
        [".specmill-files", "Cargo.toml", "docs", "openapi.json", "src"].iter().enumerate()
    {
        let out = format!("out{round}");
        let mut command = project.command(&format!("generate spec --out {out}"));
        let mut child = command.stdout(std::process::Stdio::null()).spawn().unwrap();
        while !project.has(&format!("{out}/{trigger}")) && child.try_wait().unwrap().is_none() {
            thread::yield_now();
        }
        child.kill().unwrap();
        child.wait().unwrap();
        for (path, text) in
            project.tree(&out).iter().filter(|(path, _)| !path.starts_with(".specmill-partial"))
        {
            assert_eq!(*text, large[path], "{path} is half written");
        }
        project.run(&format!("generate spec/books.md --out {out}")).exits(0);
        assert!(project.tree(&out) == small, "killed at {trigger}");
    }
}

#[test]
fn a_manifest_cannot_reach_outside_its_folder() {
    let project =
        Project::new().with("precious.txt", "mine").with("out/.specmill-files", "../precious.txt\n");
    project.run("generate spec --out out").exits(2).says("out/.specmill-files:1");
    assert_eq!(project.read("precious.txt"), "mine");
}

#[cfg(unix)]
#[test]
fn symbolic_links_inside_the_folder_are_never_followed() {
    use std::os::unix::fs::symlink;

    let project = Project::new().with("elsewhere/index.html", "mine").with("real/.keep", "");
    symlink("real", project.path("out")).unwrap();
    project.generate();
    fs::remove_dir_all(project.path("out/docs")).unwrap();
    symlink("../elsewhere", project.path("out/docs")).unwrap();
    project.run("generate spec --out out").exits(2).says("docs (a symbolic link)");
    project.write("spec/specmill.yaml", "outputs: [types]");
    project.generate();
    assert_eq!(project.tree("elsewhere"), [("index.html".to_owned(), "mine".to_owned())].into());
}

#[test]
fn output_inside_the_spec_is_not_read_as_pages() {
    let project = Project::new();
    let model = project.run("model spec").stdout;
    project.run("generate spec --out spec/api").exits(0);
    project.run("generate spec --out spec/api --check").exits(0).says("in 1 page of");
    assert_eq!(project.run("model spec").stdout, model);
}

#[test]
fn the_output_is_the_same_from_any_folder() {
    let config = "types: { Book: { fields: { isbn: { add: true, type: string } } } }";
    let untitled = MEMBERS.replace("# Members\n", "");
    for (name, page) in [("books.md", BOOKS), ("members.md", untitled.as_str())] {
        let config = if name == "books.md" { config } else { "" };
        let project = Project::new()
            .with(&format!("one/{name}"), page)
            .with("one/specmill.yaml", config)
            .with(&format!("deep/er/two/{name}"), page)
            .with("deep/specmill.yaml", config);
        project.run("generate one --out a").exits(0);
        let mut inside = project.command("generate . --config ../../specmill.yaml --out");
        Ran::of(inside.arg(project.path("b/c")).current_dir(project.path("deep/er/two"))).exits(0);
        assert!(project.tree("a") == project.tree("b/c"), "{name}");
    }
}

#[test]
fn a_module_of_the_users_is_declared_and_never_written() {
    let project = Project::new().with("spec/specmill.yaml", "crate: { modules: [extras] }");
    project.generate().says("out/src/extras.rs, which is yours to write");
    assert!(project.read("out/src/lib.rs").contains("mod extras;") && !project.has("out/src/extras.rs"));
}
