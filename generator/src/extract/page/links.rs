//! Where the links between pages lead.

use super::{Outline, PageId, SectionId};

#[derive(Debug, PartialEq)]
pub(crate) enum Destination {
    Elsewhere,
    MissingPage,
    MissingHeading,
    Section(SectionId),
}

impl Outline {
    pub(super) fn index_links(&mut self) {
        for page in self.pages() {
            self.by_path.insert(page_key(&self[page].path), page);
        }
        for id in self.sections() {
            let section = &self.sections[id.0];
            for anchor in &section.anchors {
                self.by_anchor.entry((section.page, anchor.clone())).or_insert(id);
            }
        }
    }

    pub fn follow(&self, from: PageId, link: &str) -> Destination {
        if link.contains("://") || link.starts_with("mailto:") {
            return Destination::Elsewhere;
        }
        let (path, anchor) = link.split_once('#').unwrap_or((link, ""));
        let section = |page| match anchor {
            "" => Some(self[page as PageId].root),
            _ => self.by_anchor.get(&(page, anchor.to_lowercase())).copied(),
        };
        let page = match path {
            "" if anchor.is_empty() => return Destination::MissingHeading,
            "" => Some(from),
            _ => self.page(from, path.split('?').next().unwrap_or(path)),
        };
        // The folder that a site serves the pages from is their front page.
        let is_folder = !anchor.is_empty() && !path.rsplit('/').next().unwrap_or(path).contains('.');
        let front = || self.by_path.get("").filter(|_| is_folder).and_then(|front| section(*front));
        match page {
            Some(page) => section(page).map_or(Destination::MissingHeading, Destination::Section),
            None => front().map_or(Destination::MissingPage, Destination::Section),
        }
    }

    /// The section at the end of a link.
    pub fn linked(&self, from: PageId, link: &str) -> Option<SectionId> {
        match self.follow(from, link) {
            Destination::Section(section) => Some(section),
            _ => None,
        }
    }

    /// A site may serve each page as a folder of its own, so that its links start one level down.
    fn page(&self, from: PageId, path: &str) -> Option<PageId> {
        let own = self[from].path.to_lowercase();
        let folder = own.rsplit_once('/').map_or("", |(folder, _)| folder);
        [folder, &page_key(&own)].into_iter().find_map(|start| {
            let mut steps: Vec<_> =
                start.split('/').filter(|step| !step.is_empty() && !path.starts_with('/')).collect();
            for step in path.split('/') {
                match step {
                    "" | "." => {}
                    ".." => drop(steps.pop()),
                    _ => steps.push(step),
                }
            }
            // It may also serve them under any prefix, so the longest ending that is a page counts.
            (0..=steps.len().saturating_sub(1))
                .find_map(|skip| self.by_path.get(&page_key(&steps[skip..].join("/"))).copied())
        })
    }
}

/// A page's path in lower case, without its extension, and without its name if it is a folder's front page.
fn page_key(path: &str) -> String {
    let path = path.to_lowercase().replace("%20", " ");
    let stem = [".md", ".mdx", ".markdown", ".html", ".htm", ".txt"]
        .iter()
        .find_map(|extension| path.strip_suffix(extension));
    let stem = stem.unwrap_or(&path);
    let folder = ["readme", "index", "_index"]
        .iter()
        .find_map(|name| stem.strip_suffix(name).filter(|rest| rest.is_empty() || rest.ends_with('/')));
    folder.unwrap_or(stem).trim_end_matches('/').to_owned()
}
