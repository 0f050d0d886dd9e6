//! Every link, search result and fold of a site leads somewhere.

use std::{
    collections::{HashMap, HashSet},
    fs,
    path::Path,
};

use crate::{
    common::{CORPORA, corpus_pages, folder, repository},
    generate, pages,
};

/// The values of an attribute, in any tag.
fn values<'a>(html: &'a str, attribute: &str) -> Vec<&'a str> {
    let start = format!(" {attribute}=\"");
    let tags = html.split('<').filter_map(|rest| Some(rest.split_once('>')?.0));
    tags.filter_map(|tag| tag.split_once(&start)?.1.split('"').next()).collect()
}

/// One column of the rows that a data script lists.
fn listed(docs: &Path, script: &str, column: usize) -> Vec<String> {
    let text = fs::read_to_string(docs.join("assets").join(script)).unwrap();
    let rows = text.lines().filter_map(|line| line.strip_suffix(','));
    rows.map(|row| serde_json::from_str::<Vec<String>>(row).unwrap().swap_remove(column)).collect()
}

fn faults(docs: &Path) -> Vec<String> {
    let pages = pages(docs);
    let mut faults = Vec::new();
    let mut anchors: HashMap<&str, HashSet<&str>> = HashMap::new();
    for (name, html) in &pages {
        let ids = anchors.entry(name).or_default();
        faults.extend(
            values(html, "id").into_iter().filter(|id| !ids.insert(id)).map(|id| format!("{name}: two {id}")),
        );
        let lists = values(html, "data-list");
        let unfillable = values(html, "data-same").into_iter().filter(|list| !lists.contains(list));
        faults.extend(unfillable.map(|list| format!("{name}: no list {list}")));
    }

    let mut follow = |from: &str, href: &str| {
        let (file, anchor) = href.split_once('#').map_or((href, None), |(file, anchor)| (file, Some(anchor)));
        let file = if file.is_empty() { from } else { file };
        let exists = match anchors.get(file) {
            Some(ids) => anchor.is_none_or(|anchor| ids.contains(anchor)),
            None => docs.join(file).is_file(),
        };
        if !exists {
            faults.push(format!("{from}: broken {href}"));
        }
    };
    for (name, html) in &pages {
        let is_external =
            |href: &str| ["http://", "https://", "data:"].iter().any(|scheme| href.starts_with(scheme));
        let internal = values(html, "href").into_iter().filter(|href| !is_external(href));
        internal.chain(values(html, "src")).for_each(|href| follow(name, href));
    }
    for (script, column) in [("search.js", 4), ("pages.js", 0)] {
        listed(docs, script, column).iter().for_each(|href| follow(script, href));
    }
    faults
}

#[track_caller]
fn assert_whole(spec: &Path) {
    let out = generate(spec, "docs");
    let docs = out.path().join("docs");
    assert!(listed(&docs, "search.js", 0).iter().any(|kind| kind == "field"), "{} is empty", spec.display());
    assert_eq!(faults(&docs), [""; 0], "in the site of {}", spec.display());
}

#[test]
fn no_link_is_broken_in_our_own_sites() {
    for spec in
        ["spec/osdi", "spec/hypemarket", "spec/cam", "tests/site/hostile.md", "tests/fixtures/observatory"]
    {
        assert_whole(&repository().join(spec));
    }
}

#[test]
#[ignore = "needs the corpus"]
fn no_link_is_broken_in_the_site_of_any_corpus() {
    CORPORA.into_iter().for_each(|name| assert_whole(&corpus_pages(name)));
}

#[test]
fn each_kind_of_fault_is_noticed() {
    let site = folder(&[
        ("a.html", r##"<p id="x"><p id="x" data-same="y"><a href="#x"><a href="#z"><a href="b.html">"##),
        ("assets/search.js", "[\"\",\"\",\"\",\"\",\"a.html#w\"],\n"),
        ("assets/pages.js", "[\"a.html\"],\n"),
    ]);
    let expected = [
        "a.html: two x",
        "a.html: no list y",
        "a.html: broken #z",
        "a.html: broken b.html",
        "search.js: broken a.html#w",
    ];
    assert_eq!(faults(site.path()), expected);
}
