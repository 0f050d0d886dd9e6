//! One page, put together from its file and those that it includes or links.

use std::{
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

use super::{
    File, Traced, codes,
    folder::{Folder, Lookup, extension},
    front_matter,
    template::Expansion,
    values::Variables,
};
use crate::{Error, finding::Finding, model::Place};

/// One page with its includes in place.
#[derive(Debug, Default)]
pub(crate) struct Source {
    pub path: Arc<str>,
    pub format: Format,
    pub front_matter: BTreeMap<String, String>,
    /// The attributes of each parameter that its front matter lists.
    pub parameters: Vec<(BTreeMap<String, String>, Place)>,
    /// Markdown and HTML. Shortcodes have become components, such as `<Swagger method="get">`.
    pub content: Traced,
    /// The example files that it links, by the link's destination as written.
    pub examples: BTreeMap<String, Traced>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Format {
    #[default]
    Markdown,
    Html,
    Text,
}

pub(super) struct Reading {
    pub source: Source,
    pub included: BTreeSet<Arc<str>>,
    pub findings: Vec<Finding>,
}

pub(super) fn read(folder: &mut Folder, file: &Arc<File>, site: &Variables) -> Result<Reading, Error> {
    let matter = front_matter::read(&file.text);
    let mut variables = site.clone();
    variables.extend(variables_of("page", &matter.scalars, file));
    let mut expansion = Expansion {
        folder,
        variables,
        open: vec![file.name.to_string()],
        included: BTreeSet::new(),
        findings: Vec::new(),
        bytes: 0,
        steps: 0,
        depth: 0,
    };
    let no_arguments = Variables::new();
    let mut content = expansion.expand(file, matter.end..file.text.len(), &no_arguments)?;
    for (name, offset) in &matter.includes {
        if let Some(part) = expansion.include(name, &file.place(*offset), &no_arguments)? {
            content.push_filler("\n\n");
            content.push(&part);
        }
    }
    let Expansion { included, mut findings, .. } = expansion;
    if file.text.trim().is_empty() {
        findings.push(
            Finding::new(codes::EMPTY_PAGE, &file.place(0), "the page is empty")
                .with_help("if it should not be, export or download it again"),
        );
    }
    let format = match &*extension(&file.name) {
        "html" | "htm" | "xhtml" => Format::Html,
        "txt" | "text" => Format::Text,
        _ => Format::Markdown,
    };
    let examples = linked_examples(folder, &content)?;
    let parameters =
        matter.parameters.into_iter().map(|(attributes, at)| (attributes, file.place(at))).collect();
    let source = Source {
        path: file.name.clone(),
        format,
        front_matter: matter.scalars,
        parameters,
        content,
        examples,
    };
    Ok(Reading { source, included, findings })
}

/// The settings of a Jekyll site whose root is the spec's. Its own address is left out, so links stay local.
pub(super) fn site_variables(folder: &mut Folder) -> Result<Variables, Error> {
    let Lookup::Found(file) = folder.read("_config.yml")? else { return Ok(Variables::new()) };
    let mut settings = front_matter::entries_of(&file.text, 0).scalars;
    settings.retain(|name, _| !matches!(&**name, "url" | "baseurl"));
    Ok(variables_of("site", &settings, &file))
}

fn variables_of(root: &str, scalars: &BTreeMap<String, String>, file: &Arc<File>) -> Variables {
    let variable = |(name, value): (&String, &String)| {
        let mut text = Traced::default();
        text.push_for(value, file, 0);
        (format!("{root}.{name}"), text.into())
    };
    scalars.iter().map(variable).collect()
}

/// Keys near the start of a JSON file that describes data, and so is no example of it.
const DESCRIPTION_KEYS: &[&str] = &["\"$schema\"", "\"openapi\"", "\"swagger\"", "\"_postman_id\""];

fn linked_examples(folder: &mut Folder, content: &Traced) -> Result<BTreeMap<String, Traced>, Error> {
    const LONGEST_PATH: usize = 255;
    let text = content.text();
    let mut examples = BTreeMap::new();
    for (at, suffix) in text.match_indices(".json") {
        let before = &text[text.floor_char_boundary(at.saturating_sub(LONGEST_PATH))..at];
        let lead = before.trim_end_matches(|c: char| !c.is_whitespace() && !"(<\"'".contains(c));
        let destination = &text[at - (before.len() - lead.len())..at + suffix.len()];
        let is_link = ["](", "](<", "]: ", "href=\"", "href='"].iter().any(|start| lead.ends_with(start));
        if !is_link || destination.contains("//") || examples.contains_key(destination) {
            continue;
        }
        let from = content.place(at).file;
        let beside = if destination.starts_with('/') { "" } else { &from[..from.rfind('/').unwrap_or(0)] };
        if let Lookup::Found(file) = folder.read(&format!("{beside}/{}", destination.replace("%20", " ")))? {
            let head = &file.text[..file.text.floor_char_boundary(512)];
            if !DESCRIPTION_KEYS.iter().any(|key| head.contains(key)) {
                examples.insert(destination.to_owned(), Traced::of(&file, 0..file.text.len()));
            }
        }
    }
    Ok(examples)
}
