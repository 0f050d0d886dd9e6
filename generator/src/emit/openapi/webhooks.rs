//! The requests that the API sends.

use serde_json::Value;

use super::{Object, Set, Writer, object, paths::with_examples};
use crate::{
    emit::payloads,
    model::{Encoding, Node, Webhook},
};

impl Writer<'_> {
    pub(super) fn webhooks(&self) -> Object {
        let item = |webhook| object([("post", self.webhook(webhook).into())]).into();
        self.model.webhooks.iter().map(|webhook| (webhook.name.clone(), item(webhook))).collect()
    }

    fn webhook(&self, webhook: &Webhook) -> Object {
        let mut entry = object([("summary", webhook.name.as_str().into())]);
        entry.set_filled("description", webhook.description.as_str());
        // The API's credentials are for calls to it.
        if !(self.model.auth.is_empty() && self.model.also_auth.is_empty()) {
            entry.set("security", Vec::<Object>::new());
        }
        if let Some((event, tag)) = payloads::tag(self.model, webhook).filter(|(event, _)| event.beside) {
            let mut header = object([("name", event.key.as_str().into()), ("in", "header".into())]);
            header.set("required", true);
            header.set("schema", self.only(&tag.to_string()));
            entry.set("parameters", vec![header]);
        }
        let examples = payloads::examples(self.model, webhook);
        let values = examples.into_iter().filter_map(|example| example.valid_body()).map(Node::to_value);
        let values: Vec<Value> =
            values.filter(|value| self.examples.fit.shape(value, &webhook.shape)).collect();
        let media = with_examples(self.shape(&webhook.shape), values);
        let content = object([(Encoding::Json.media_type(), media.into())]);
        entry.set("requestBody", object([("required", true.into()), ("content", content.into())]));
        let received = object([("description", "The event was received.".into())]);
        entry.set("responses", object([("2XX", received.into())]));
        entry
    }
}
