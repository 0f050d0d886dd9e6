//! The frame around every page.

use askama::Template;
use serde_json::json;

use super::{html::Html, site::Site};
use crate::model::{Method, Place};

const PLACE: &str = "<span class=place>";

pub(super) struct Page {
    pub file: String,
    pub title: String,
    pub group: Group,
    pub contents: Vec<Entry>,
    pub body: Html,
}

/// The heading under which the navigation lists a page.
#[derive(Clone, Copy)]
pub(super) enum Group {
    Start,
    Resources,
    Reference,
}

/// A line in a page's table of contents.
pub(super) struct Entry {
    pub anchor: String,
    pub label: String,
    pub method: Option<Method>,
}

impl Entry {
    pub fn new(anchor: impl Into<String>, label: impl Into<String>) -> Self {
        Self { anchor: anchor.into(), label: label.into(), method: None }
    }
}

#[derive(Template)]
#[template(path = "docs/layout.html")]
struct Layout<'a> {
    site: &'a Site<'a>,
    page: &'a Page,
}

pub(super) fn document(site: &Site, page: &Page) -> String {
    gather_places(&Html::render(&Layout { site, page }).into_string())
}

/// The script builds the navigation from this list: repeated in each page, it would grow with their square.
pub(super) fn page_list(pages: &[Page]) -> String {
    let line = |page: &Page| {
        let group = match page.group {
            Group::Start => "",
            Group::Resources => "Resources",
            Group::Reference => "Reference",
        };
        format!("{},\n", json!([page.file, page.title, group]))
    };
    format!("window.sitePages = [\n{}];\n", pages.iter().map(line).collect::<String>())
}

/// An item's file and line.
pub(super) fn place(place: &Place) -> Html {
    let mut html = Html::default();
    if place.line > 0 {
        html.markup(PLACE).text(&format!("{}:{}", place.file, place.line)).markup("</span>");
    }
    html
}

/// Moves the text of every [`place`] to one line at the end, from where the script puts it back. A row inserted
/// in the pages renumbers all that follows, and would otherwise change most lines of a committed site.
fn gather_places(document: &str) -> String {
    let mut parts = document.split(PLACE);
    let mut out = String::with_capacity(document.len());
    out.push_str(parts.next().unwrap_or_default());
    let mut places = String::from("<ol id=\"site-places\" hidden>");
    for part in parts {
        let (text, rest) = part.split_at(part.find('<').unwrap_or_default());
        places.extend(["<li>", text]);
        out.extend([PLACE, rest]);
    }
    places.push_str("</ol>\n");
    out.insert_str(out.rfind("</body>").unwrap_or(out.len()), &places);
    out.push('\n');
    out
}
