//! A static site.

mod address;
mod example;
mod fields;
mod findings;
mod graph;
mod highlight;
mod html;
mod layout;
mod operation;
mod overview;
mod relations;
mod resource;
mod search;
mod site;
mod snippets;
#[cfg(test)]
mod tests;
mod webhooks;
mod wire;

use self::{site::Site, snippets::Snippets};
use super::{Files, Options};
use crate::{Error, finding::Finding, model::Model};

const STYLE: &str = include_str!("../../../../templates/docs/site.css");
const SCRIPT: &str = include_str!("../../../../templates/docs/site.js");

/// Everything under `docs/`.
pub(crate) fn files(model: &Model, findings: &[Finding], options: &Options) -> Result<Files, Error> {
    let site = Site::new(model, findings, options);
    let snippets = Snippets::new(&site)?;
    let mut pages = vec![overview::page(&site, &snippets)];
    pages.extend(site.chapters.iter().map(|chapter| resource::page(&site, &snippets, chapter)));
    pages.extend(webhooks::page(&site));
    pages.extend(relations::page(&site));
    pages.push(findings::page(&site));

    let assets = [
        ("site.css", STYLE.to_owned()),
        ("site.js", SCRIPT.to_owned()),
        ("pages.js", layout::page_list(&pages)),
        ("search.js", search::index(&site)),
    ];
    let assets = assets.into_iter().map(|(name, text)| (format!("docs/assets/{name}"), text));
    let pages = pages.iter().map(|page| (format!("docs/{}", page.file), layout::document(&site, page)));
    Ok(pages.chain(assets).collect())
}
