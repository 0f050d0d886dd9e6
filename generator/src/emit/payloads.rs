//! What tells a webhook from the others, and which examples are its own.

use crate::model::{Example, Literal, Model, Shape, Subject, Tagged, TypeKind, Webhook};

/// The union of all payloads, and the tag that this webhook has in it.
pub(super) fn tag<'a>(model: &'a Model, webhook: &Webhook) -> Option<(&'a Tagged, &'a Literal)> {
    let TypeKind::Tagged(event) = &model.types.get(model.webhook_event.as_ref()?)?.kind else { return None };
    let variants = || event.variants.iter().filter(|variant| variant.shape == webhook.shape);
    let mut tags = variants().flat_map(|variant| &variant.tags);
    let named = tags.clone().find(|tag| tag.to_string() == webhook.name);
    Some((event, named.or_else(|| tags.next().filter(|_| tags.next().is_none()))?))
}

/// Webhooks may share a type, so an example that has another one's tag is left to that.
pub(super) fn examples<'a>(model: &'a Model, webhook: &Webhook) -> Vec<&'a Example> {
    let tag = tag(model, webhook).filter(|(event, _)| !event.beside);
    let is_own = |example: &&Example| {
        let Subject::Value { shape } = &example.subject else { return false };
        let is_any_event = matches!(shape, Shape::Named(id) if model.webhook_event.as_ref() == Some(id));
        let has_tag = tag.and_then(|(event, tag)| Some(tag.is(example.body.as_ref()?.get(&event.key)?)));
        (*shape == webhook.shape && has_tag != Some(false)) || (is_any_event && has_tag == Some(true))
    };
    model.examples.iter().filter(is_own).collect()
}
