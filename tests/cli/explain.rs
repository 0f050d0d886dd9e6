//! `specmill explain`.

use std::path::Path;

use pulldown_cmark::Tag;

use crate::{
    common::{repository, specmill, succeed},
    project::Project,
    references::{blocks, pages_of, references_in},
};

fn is_route(text: &str) -> bool {
    let text = text.trim_start_matches(['#', '`', '*', ' ']);
    ["GET /", "POST /", "PUT /", "PATCH /", "DELETE /"].iter().any(|start| text.starts_with(start))
}

/// The tables, routes and examples of which `explain` says nothing, or for which it explains another block.
fn unexplained(reference: &Path) -> Vec<String> {
    let (mut faults, mut asked) = (Vec::new(), 0);
    for (name, page) in pages_of(reference).iter().filter(|(name, _)| name.ends_with(".md")) {
        let line_at = |byte: usize| page[..byte].matches('\n').count() + 1;
        for (tag, range) in blocks(page) {
            let text = page[range.clone()].trim_end();
            if !matches!(tag, Tag::Table(_) | Tag::CodeBlock(_)) && !is_route(text) {
                continue;
            }
            asked += 1;
            let (first, last) = (line_at(range.start), line_at(range.start + text.len()));
            let answer =
                succeed(specmill().current_dir(reference).args(["explain", ".", &format!("{name}:{first}")]));
            let head = answer.lines().next().unwrap();
            let (place, label) = head.split_once(": ").unwrap();
            let line: usize = place.rsplit_once(':').unwrap().1.parse().unwrap();
            let is_vague = ["prose", "a heading", "nothing"].iter().any(|word| label.starts_with(word));
            if is_vague || !(first..=last).contains(&line) {
                faults.push(format!("{}/{name}:{first} gives {head}", reference.display()));
            }
        }
    }
    assert!(asked > 0, "{} has no block to ask about", reference.display());
    faults
}

#[test]
fn every_table_route_and_example_is_explained() {
    let mut references = references_in("tests/fixtures/references");
    references.extend(["templates/starter", "spec/hypemarket"].map(|folder| repository().join(folder)));
    let faults: Vec<_> = references.iter().flat_map(|reference| unexplained(reference)).collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn any_line_of_a_block_gives_its_label() {
    let project = Project::new();
    for (lines, label) in [
        (11..=17, "the definition of `Book`"),
        (21..=23, "the route of `GET /books`"),
        (27..=29, "inputs of `GET /books`, in the query"),
        (35..=39, "an example of the 200 response of `GET /books`"),
        (80..=82, "an example request of `POST /books`"),
    ] {
        for line in lines {
            project.explain(&format!("books.md:{line}")).exits(0).says(label);
        }
    }
    assert_eq!(project.explain("spec/books.md:27").stdout, project.explain("./books.md:27").exits(0).stdout);
}

#[test]
fn a_block_shows_its_rules_its_runner_up_and_a_line_that_changes_it() {
    let project = Project::new();
    let ran =
        project.explain("books.md:81").says("stated, by role/part-title").says("runner-up: the response");
    project.write("spec/specmill.yaml", ran.stdout.lines().last().unwrap().trim());
    project.explain("books.md:81").says("response of `POST /books`").says("configured, by role/configured");
}

#[test]
fn an_operation_shows_where_each_part_came_from() {
    let project = Project::new();
    let text = project.explain("GET /books/{id}").exits(0).stdout;
    for (part, line) in
        [("URL: https://library.example.com/v1/books/{id}", 44), ("path `id`", 51), ("200: `Book`", 58)]
    {
        let place = format!("spec/books.md:{line}");
        assert!(text.lines().any(|it| it.contains(part) && it.ends_with(&place)), "{part}:\n{text}");
    }
    for spelling in ["get_book", "get /books/:book", "GET /v1/books/{id}/"] {
        assert_eq!(project.explain(spelling).stdout, text, "{spelling}");
    }
}

#[test]
fn a_wrong_subject_is_an_error_that_leads_to_the_right_one() {
    let project = Project::new().with("spec/specmill.yaml", "# empty\n");
    for (subject, error, help) in [
        ("book.md:3", "there is no page `book.md`", "did you mean `books.md`?"),
        ("spec/book.md:3", "there is no page `spec/book.md`", "did you mean `books.md`?"),
        ("specmill.yaml:1", "there is no page `specmill.yaml`", "`books.md`"),
        ("books.md:0", "has no line 0", "its lines are 1 to 93"),
        ("books.md:94", "has no line 94", "its lines are 1 to 93"),
        ("books.md", "names no line", "`books.md:12`"),
        ("books.md:top", "names no line", "`books.md:12`"),
        ("GET /book", "there is no operation `GET /book`", "did you mean `GET /books`?\n"),
        ("PUT /books", "there is no operation `PUT /books`", "that path has `GET /books`, `POST /books`"),
        ("/books/{id}", "there is no operation `/books/{id}`", "that path has `GET /books/{id}`"),
        ("add_bok", "there is no operation `add_bok`", "did you mean `add_book`?"),
    ] {
        assert_eq!(project.explain(subject).exits(2).says(error).says(help).stdout, "");
    }
}
