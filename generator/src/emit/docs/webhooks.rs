//! The page of the requests that the API sends.

use askama::Template;

use super::{
    address, example,
    fields::Lists,
    html::Html,
    layout::{self, Entry, Group, Page},
    site::{Chapter, Site},
};
use crate::{
    emit::payloads,
    model::{Shape, Webhook},
};

pub(super) const TITLE: &str = "Webhook events";

#[derive(Template)]
#[template(path = "docs/webhooks.html")]
struct Body<'a> {
    /// The type that reads any of them.
    event: Option<Html>,
    sections: Vec<Section<'a>>,
}

struct Section<'a> {
    webhook: &'a Webhook,
    anchor: String,
    /// Where its tag is, the key and the value.
    tag: Option<(&'static str, &'a str, String)>,
    label: Html,
    fields: Html,
    examples: Vec<Html>,
}

/// None for an API without webhooks.
pub(super) fn page(site: &Site) -> Option<Page> {
    let model = site.model;
    // Each type has its own place on another page, so this one only borrows.
    let chapter = Chapter::default();
    let mut sections = Vec::new();
    for webhook in &model.webhooks {
        let tag = payloads::tag(model, webhook).map(|(event, tag)| {
            (if event.beside { "Header" } else { "Field" }, &*event.key, tag.to_string())
        });
        let examples = payloads::examples(model, webhook).into_iter().enumerate();
        sections.push(Section {
            webhook,
            anchor: address::of_webhook(webhook),
            tag,
            label: site.label(&webhook.shape),
            fields: Lists::new(site, &chapter).borrowed(&webhook.shape),
            examples: examples.map(|(index, it)| example::panel(site, it, index == 0)).collect(),
        });
    }
    let event = model.webhook_event.clone().map(|id| site.label(&Shape::Named(id)));
    (!sections.is_empty()).then(|| Page {
        file: site.webhooks_file.clone(),
        title: TITLE.to_owned(),
        group: Group::Reference,
        contents: sections.iter().map(|it| Entry::new(&it.anchor, &it.webhook.name)).collect(),
        body: Html::render(&Body { event, sections }),
    })
}
