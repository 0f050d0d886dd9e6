//! Fills the outlines `tests/forms/*.md.in` from the rules' comments and the fixtures.

use super::{
    UPDATE,
    catalog::{FIXTURES, Form, SIGNALS, fixtures, folders, opening_comment, questions, rules, text},
};

pub const PAGES: [&str; 2] = ["routes.md", "forms.md"];

/// In an `about.md`, this line stands for the page.
const PAGE: &str = "{{page}}";

fn outline(page: &str) -> String {
    text(&format!("{FIXTURES}/{page}.in"))
}

/// What to do about each question or folder that no outline has a place for.
pub fn unplaced_groups() -> Vec<String> {
    let outlines = PAGES.map(outline).concat();
    let mut groups = [questions(), folders(FIXTURES)].concat();
    groups.sort();
    groups.dedup();
    let lines = groups.iter().map(|group| format!("{{{{{group}}}}}"));
    lines
        .filter(|line| !outlines.lines().any(|known| known == line))
        .map(|line| format!("add the line `{line}` to routes.md.in or forms.md.in in {FIXTURES}"))
        .collect()
}

pub fn make(page: &str) -> String {
    let mut made =
        format!("<!-- Made from {FIXTURES}/{page}.in, the rules and their fixtures by `{UPDATE}` -->\n");
    for line in outline(page).lines() {
        made += &match line.strip_prefix("{{").and_then(|rest| rest.strip_suffix("}}")) {
            None => line.to_owned(),
            Some("vocabulary") => vocabulary(),
            Some(group) if questions().iter().any(|known| known == group) => question(group),
            Some(group) => forms(group),
        };
        made.push('\n');
    }
    made
}

fn row(name: &str, text: &str) -> String {
    format!("\n| {name} | {} |", text.replace('|', "\\|"))
}

fn question(group: &str) -> String {
    let title = opening_comment(&format!("{SIGNALS}/{group}/mod.rs"));
    let rows = rules().into_iter().filter(|rule| rule.group == group).map(|rule| {
        let entry = quote_links(&opening_comment(&rule.source()));
        row(&format!("[`{}`](../{})", rule.rule_name(), rule.folder()), &entry)
    });
    format!("### {title}\n\n| Rule | Reads |\n|---|---|{}", rows.collect::<String>())
}

/// A link to an anchor in a rule's comment is a sample of a page, and leads nowhere in the manual.
fn quote_links(comment: &str) -> String {
    comment.replace("](#", "\\](#")
}

fn forms(group: &str) -> String {
    let entries: Vec<_> = fixtures().iter().filter(|form| form.group == group).filter_map(entry).collect();
    assert!(!entries.is_empty(), "an outline names `{group}`, and {FIXTURES}/{group} has no forms");
    entries.join("\n\n")
}

fn entry(form: &Form) -> Option<String> {
    let ((title, about), folder) = (form.about()?, form.folder());
    let page = format!("````markdown\n{}````", text(&format!("{folder}/page.md")));
    let links = format!("[Page](../{folder}/page.md), [reading](../{folder}/reading.txt).");
    Some(format!("### {title}\n\n{}\n\n{links}", about.replace(PAGE, &page)))
}

/// The keys of the lists of words: a row for each that has a doc comment, and then the others.
fn vocabulary() -> String {
    let (mut rows, mut others) = (String::new(), Vec::new());
    for file in ["fields", "operations"] {
        let mut comment = Vec::new();
        for line in text(&format!("generator/src/vocabulary/{file}.rs")).lines().map(str::trim) {
            if let Some(words) = line.strip_prefix("/// ") {
                comment.push(words);
                continue;
            }
            match line.split_once("\" =").and_then(|(head, _)| head.split_once(" \"")) {
                Some((_, key)) if comment.is_empty() => others.push(format!("`{key}`")),
                Some((_, key)) => rows += &row(&format!("`{key}`"), &unlinked(&comment.join(" "))),
                None => {}
            }
            comment.clear();
        }
    }
    let others = others.join(", ");
    format!("| Key | Words |\n|---|---|{rows}\n\nThese hold the words for what their keys name: {others}.")
}

/// A doc comment without rustdoc's links.
fn unlinked(comment: &str) -> String {
    comment.replace("[`", "`").replace("`]", "`")
}
