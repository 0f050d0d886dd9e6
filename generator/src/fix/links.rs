//! A link to a type, written as its page writes the others.

use super::{files::Pages, locate::Text};
use crate::{Checked, model::Place, source::rewrite::Splice};

/// See [`Repair::Relink`](crate::finding::Repair::Relink).
pub(super) struct Link<'a> {
    pub written: &'a str,
    pub page: &'a str,
    pub target: &'a str,
    pub lacks_page: bool,
}

impl Link<'_> {
    pub fn splice(&self, place: &Place, text: &Text<'_>, checked: &Checked, pages: &Pages) -> Option<Splice> {
        if self.may_work_on_the_site(checked, pages) {
            return None;
        }
        let (start, line) = text.at(place)?;
        // The definition of a reference link may serve others too, so it stays.
        let frames = [("](", ")"), ("](", " "), ("](<", ">"), ("href=\"", "\""), ("href='", "'")];
        let found = frames.iter().filter_map(|(open, close)| {
            line.find(&format!("{open}{}{close}", self.written)).map(|at| start + at + open.len())
        });
        let at = found.min()?;
        Some(Splice::new(at..at + self.written.len(), self.mended(text.all)))
    }

    /// The site may have more pages than the spec, and anchors that are no headings.
    fn may_work_on_the_site(&self, checked: &Checked, pages: &Pages) -> bool {
        let (path, anchor) = parts(self.written);
        let marks =
            ["id=", "name="].map(|key| ['"', '\''].map(|quote| format!("{key}{quote}{anchor}{quote}")));
        let has_anchor = |text: &String| marks.iter().flatten().any(|mark| text.contains(mark));
        let depth = self.page.matches('/').count();
        let is_elsewhere = path.starts_with('/')
            || path.split('/').filter(|step| *step == "..").count() > depth
            || !checked.read.spec.is_dir();
        let folder = self.page.rsplit_once('/').map_or(".", |(folder, _)| folder);
        let is_unread = || {
            let stem = without_extension(path);
            [path.to_owned(), format!("{stem}.md")].iter().any(|name| pages.has(&format!("{folder}/{name}")))
        };
        self.lacks_page && (is_elsewhere || is_unread())
            || !anchor.is_empty() && checked.read.texts.values().any(has_anchor)
    }

    fn mended(&self, text: &str) -> String {
        let ((path, anchor), (written, _)) = (parts(self.target), parts(self.written));
        let anchor = if anchor.is_empty() { String::new() } else { format!("#{anchor}") };
        if path.is_empty() {
            return anchor;
        }
        let stem = without_extension(path);
        if written.starts_with('/') && without_extension(written).trim_end_matches('/').ends_with(stem) {
            return format!("{written}{anchor}");
        }
        let links_to = |ending: &str| {
            [')', '#'].map(|end| text.matches(&format!("{ending}{end}")).count()).iter().sum::<usize>()
        };
        let own = &path[stem.len()..];
        let extension = match written {
            "" if links_to(".html") > links_to(own) => ".html",
            "" => own,
            _ if written.ends_with(".html") => ".html",
            _ if without_extension(written) == written => "",
            _ => own,
        };
        format!("{}{extension}{anchor}", relative(self.page, stem).replace(' ', "%20"))
    }
}

fn parts(link: &str) -> (&str, &str) {
    link.split_once('#').unwrap_or((link, ""))
}

fn without_extension(path: &str) -> &str {
    path.rsplit_once('.').filter(|(_, extension)| !extension.contains('/')).map_or(path, |(stem, _)| stem)
}

/// The way from one file to another, both from the same folder.
fn relative(from: &str, to: &str) -> String {
    let [from, to] = [from, to].map(|path| path.split('/').collect::<Vec<_>>());
    let folders = from[..from.len() - 1].iter().zip(&to[..to.len() - 1]);
    let shared = folders.take_while(|(from, to)| from == to).count();
    "../".repeat(from.len() - 1 - shared) + &to[shared..].join("/")
}
