//! Edits that mean nothing change no operation and no name.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::Range,
    path::Path,
    sync::LazyLock,
};

use proptest::{
    prelude::*,
    strategy::ValueTree,
    test_runner::{Config, RngSeed, TestRunner},
};
use pulldown_cmark::Tag;
use serde_json::Value;
use specmill::Builder;

use crate::{
    common::{folder, repository},
    references::{Pages, blocks, pages_of, references_in},
};

const CLAUSE: &str = ", as has been the case ever since the early days when our small team still worked in a \
    cramped attic above a bakery and spent long winter evenings arguing about how everything ought to behave";
const SENTENCE: &str = "Our small team spent many long winter evenings in a cramped attic above a bakery arguing \
    about how this ought to behave, and we hope that you will enjoy the outcome as much as we enjoyed the arguing.";
const NOTE: &str = "> **Note:** We are grateful to everyone who helped us to improve this text.\n\n";
const UNRELATED: &str = "# Our story\n\nWe began in an attic.\n\n## Milestones\n\n| Year | What happened |\n|---|---|\n\
    | 2019 | We met. |\n| 2021 | We moved. |\n\n## Thanks\n\n- Our families\n- The bakery downstairs\n";

/// The bits of a number choose where an edit is made.
#[derive(Clone, Copy, Debug)]
enum Edit {
    LongerSentences(u32),
    LongerParagraphs(u32),
    NotesBeforeHeadings(u32),
    NotesAfterHeadings(u32),
    DeeperHeadings,
    UnrelatedPage(&'static str),
    PagesReversed,
}

/// Each kind of edit, once.
fn edits() -> impl Strategy<Value = [Edit; 7]> {
    let names = proptest::sample::select(&["about.md", "who-we-are.md"][..]);
    (any::<[u32; 4]>(), names).prop_map(|([a, b, c, d], name)| {
        [
            Edit::LongerSentences(a),
            Edit::LongerParagraphs(b),
            Edit::NotesBeforeHeadings(c),
            Edit::NotesAfterHeadings(d),
            Edit::DeeperHeadings,
            Edit::PagesReversed,
            Edit::UnrelatedPage(name),
        ]
    })
}

impl Edit {
    fn apply(self, mut pages: Pages) -> Pages {
        match self {
            Self::UnrelatedPage(name) => _ = pages.insert(name.to_owned(), UNRELATED.to_owned()),
            Self::PagesReversed if pages.len() > 1 => return reversed(pages),
            Self::PagesReversed => {}
            _ => {
                for (_, page) in pages.iter_mut().filter(|(name, _)| name.ends_with(".md")) {
                    for (at, text) in self.insertions(page).into_iter().rev() {
                        page.insert_str(at, &text);
                    }
                }
            }
        }
        pages
    }

    fn insertions(self, page: &str) -> Vec<(usize, String)> {
        let insertion = |(index, (tag, range)): (usize, (Tag<'_>, Range<usize>))| {
            let text = page[range.clone()].trim_end();
            let (end, is_chosen) = (range.start + text.len(), |bits: u32| bits >> (index % 32) & 1 == 1);
            let is_heading = matches!(tag, Tag::Heading { .. }) && text.starts_with('#');
            let is_prose = tag == Tag::Paragraph && is_prose(text);
            Some(match self {
                Self::LongerSentences(bits) if is_prose && is_chosen(bits) => (end - 1, CLAUSE.to_owned()),
                // A colon leads in to what follows, so it stays last.
                Self::LongerParagraphs(bits) if is_prose && is_chosen(bits) => match text.ends_with(':') {
                    true => (range.start, format!("{SENTENCE} ")),
                    false => (end, format!(" {SENTENCE}")),
                },
                Self::NotesBeforeHeadings(bits) if is_heading && index > 0 && is_chosen(bits) => {
                    (range.start, format!("\n{NOTE}"))
                }
                Self::NotesAfterHeadings(bits) if is_heading && is_chosen(bits) => {
                    (end, format!("\n\n{NOTE}"))
                }
                Self::DeeperHeadings if is_heading && !page.contains("######") => {
                    (range.start, "#".to_owned())
                }
                _ => return None,
            })
        };
        blocks(page).into_iter().enumerate().filter_map(insertion).collect()
    }
}

/// Whole sentences, and no label such as "Query parameters:".
fn is_prose(text: &str) -> bool {
    text.starts_with(char::is_uppercase)
        && text.ends_with(['.', ':'])
        && text.split_whitespace().count() > 3
        && !text.contains(['|', '{'])
}

/// Numbers the pages from the last to the first, and their links with them. A front page is known by its name.
fn reversed(mut pages: Pages) -> Pages {
    let stems = pages.keys().filter_map(|name| name.strip_suffix(".md"));
    let stems = stems.filter(|stem| !stem.contains('/') && !["index", "_index", "README"].contains(stem));
    for (number, stem) in stems.rev().map(str::to_owned).collect::<Vec<_>>().into_iter().enumerate() {
        let (new, page) = (format!("{number:02}-{stem}"), pages.remove(&format!("{stem}.md")).unwrap());
        pages.insert(format!("{new}.md"), page);
        for page in pages.values_mut() {
            for (before, after) in ["](", "/"].into_iter().flat_map(|it| [(it, ".md"), (it, ".html")]) {
                *page = page.replace(&format!("{before}{stem}{after}"), &format!("{before}{new}{after}"));
            }
        }
    }
    pages
}

/// All that the model says of calls and names, a fact to a line, without places and prose.
fn facts(pages: &Pages) -> BTreeSet<String> {
    fn add(path: &str, value: &Value, facts: &mut BTreeSet<String>) {
        match value {
            Value::Object(members) if !members.is_empty() => members
                .iter()
                .filter(|(key, _)| !["place", "description", "summary"].contains(&key.as_str()))
                .for_each(|(key, member)| add(&format!("{path}.{key}"), member, facts)),
            Value::Array(items) => {
                for item in items {
                    let keys = ["/method", "/path", "/status", "/location", "/field/name", "/name", "/value"];
                    let name: Vec<_> =
                        keys.iter().filter_map(|key| Some(item.pointer(key)?.to_string())).collect();
                    add(&format!("{path}[{}]", name.join(" ").replace('"', "")), item, facts);
                }
            }
            _ => _ = facts.insert(format!("{path} = {value}")),
        }
    }
    let spec = folder(&pages.iter().map(|(name, text)| (&**name, &**text)).collect::<Vec<_>>());
    let checked = Builder::new(spec.path()).load().unwrap().check().unwrap();
    let (model, mut facts) =
        (serde_json::from_str::<Value>(&checked.model().to_json()).unwrap(), BTreeSet::new());
    for key in ["origin", "base_path", "auth", "operations", "types"] {
        add(key, &model[key], &mut facts);
    }
    facts
}

/// The facts that edits take from a reference's reading or add to it, by the reference and the edits.
type Changes = BTreeMap<String, Vec<String>>;

fn changes(reference: &Path, rounds: usize) -> Changes {
    let (pages, name) = (pages_of(reference), reference.strip_prefix(repository()).unwrap().display());
    let before = facts(&pages);
    assert!(before.len() > 5, "nothing was read from {name}");
    let changed_by = |edits: &[Edit]| {
        let after = facts(&edits.iter().fold(pages.clone(), |pages, edit| edit.apply(pages)));
        let signed = |fact: &String| format!("{} {fact}", if before.contains(fact) { '-' } else { '+' });
        let facts: Vec<_> = before.symmetric_difference(&after).map(signed).collect();
        (!facts.is_empty()).then(|| (format!("{name} with {edits:?}"), facts))
    };
    let mut runner = TestRunner::new(Config { rng_seed: RngSeed::Fixed(7), ..Config::default() });
    let mut changes = Changes::new();
    for _ in 0..rounds {
        let edits = edits().new_tree(&mut runner).unwrap().current();
        let Some((all, together)) = changed_by(&edits) else { continue };
        // Single edits say more of the cause.
        let alone: Changes = edits.chunks(1).filter_map(changed_by).collect();
        let rest = together.into_iter().filter(|fact| !alone.values().any(|facts| facts.contains(fact)));
        changes.insert(all, rest.collect());
        changes.extend(alone);
    }
    changes
}

static CHANGES: LazyLock<Changes> = LazyLock::new(|| {
    let small = references_in("tests/fixtures/references").into_iter().map(|reference| (reference, 3));
    let whole = references_in("spec").into_iter().map(|reference| (reference, 1));
    small.chain(whole).flat_map(|(reference, rounds)| changes(&reference, rounds)).collect()
});

#[track_caller]
fn assert_unchanged(is_watched: impl Fn(&str, &str) -> bool) {
    let mut report = String::new();
    for (cause, facts) in &*CHANGES {
        let watched: Vec<_> =
            facts.iter().map(String::as_str).filter(|fact| is_watched(cause, fact)).take(4).collect();
        if !watched.is_empty() {
            report += &format!("{cause}\n  {}\n", watched.join("\n  "));
        }
    }
    assert!(report.is_empty(), "{report}");
}

#[test]
fn no_call_and_no_name_changes() {
    assert_unchanged(|_, fact| !fact.contains(".resource = "));
}

#[test]
fn nothing_moves_to_another_module() {
    // Each of a page's top headings is a module, so there the depth does mean something.
    assert_unchanged(|cause, fact| fact.contains(".resource = ") && !cause.contains("DeeperHeadings"));
}

#[test]
fn each_edit_changes_the_text() {
    let page = "# Pots\n\nEach pot has a [lid](lids.md).\n\n## More\n";
    let pages = Pages::from(["pots.md", "lids.md"].map(|name| (name.to_owned(), page.to_owned())));
    let sited =
        [Edit::LongerSentences, Edit::LongerParagraphs, Edit::NotesBeforeHeadings, Edit::NotesAfterHeadings];
    for edit in sited.map(|edit| edit(u32::MAX)).into_iter().chain([Edit::DeeperHeadings]) {
        assert_ne!(edit.apply(pages.clone()), pages, "{edit:?}");
    }
    assert!(reversed(pages)["00-pots.md"].contains("(01-lids.md)"));
}
