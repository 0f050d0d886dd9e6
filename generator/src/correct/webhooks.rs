//! The `webhooks` section, and the type that reads any of them.

use super::{
    Corrector, set_text,
    unions::{form, one_for_each_tag},
};
use crate::{
    config::{Placed, WebhookEdit},
    model::{Literal, Role, Shape, TypeKind, Webhook},
    values::shapes::unite,
};

impl Corrector<'_> {
    pub(super) fn edit_webhook(&mut self, name: &Placed, edit: &WebhookEdit) {
        let found = self.model.webhooks.iter().position(|known| known.name == **name);
        let old = found.map(|index| self.model.webhooks[index].clone());
        if old.is_none() && (edit.drop || !edit.add) {
            let known: Vec<_> = self.model.webhooks.iter().map(|known| known.name.clone()).collect();
            return self.fail_to_find(name, "there is no webhook", &known);
        }
        let new = || Webhook { name: name.to_string(), place: name.place.clone(), ..Webhook::default() };
        let mut webhook = old.clone().unwrap_or_else(new);
        let type_name = format!("{name} event");
        if let Some(text) = &edit.shape {
            let Some(shape) = self.shape(text, &type_name, None) else { return };
            webhook.shape = shape;
        } else if self.is_shapeless(&webhook.shape) && (old.is_none() || !edit.fields.is_empty()) {
            webhook.shape =
                Shape::Named(self.make_type(name, &type_name, None, Role::Body, TypeKind::default()));
        }
        set_text(&mut webhook.description, &edit.description);
        let shape = (!edit.drop).then(|| webhook.shape.clone());
        match found {
            Some(index) if edit.drop => {
                self.model.webhooks.remove(index);
                self.state.spent.insert(name.place.clone());
            }
            Some(index) => self.model.webhooks[index] = webhook,
            None => self.model.webhooks.push(webhook),
        }
        shape.iter().for_each(|shape| self.edit_fields_of(shape, &edit.fields));
        let old = old.map(|webhook| webhook.shape);
        if old != shape {
            self.follow_webhook(name, old.as_ref(), shape);
        }
    }

    /// Makes the type of all events read what one webhook now sends, in place of what it sent.
    fn follow_webhook(&mut self, name: &Placed, old: Option<&Shape>, new: Option<Shape>) {
        if self.model.webhooks.is_empty() {
            self.model.webhook_event = None;
            return;
        }
        let event = self
            .model
            .webhook_event
            .clone()
            .and_then(|id| Some((self.model.types.get(&id)?.kind.clone(), id)));
        let any = TypeKind::Alias(unite(self.model.webhooks.iter().map(|webhook| webhook.shape.clone())));
        let is_payload =
            |id: &_| self.model.webhooks.iter().any(|it| matches!(&it.shape, Shape::Named(own) if own == id));
        match event {
            Some((_, id))
                if is_payload(&id) && new.as_ref().is_none_or(|it| *it == Shape::Named(id.clone())) => {}
            Some((TypeKind::Tagged(tagged), id)) if !is_payload(&id) => {
                let mut forms = one_for_each_tag(&tagged);
                let is_shared = self.model.webhooks.iter().any(|other| Some(&other.shape) == old);
                let own = (forms.iter().position(|it| it.tags[0].to_string() == **name))
                    .or_else(|| forms.iter().position(|it| !is_shared && Some(&it.shape) == old));
                match (own, new) {
                    (Some(index), Some(shape)) => forms[index].shape = shape,
                    (Some(index), None) => drop(forms.remove(index)),
                    (None, Some(shape)) => {
                        let integers = forms.iter().any(|it| matches!(it.tags[0], Literal::Integer(_)));
                        forms.extend(self.literal(name, integers).map(|tag| form(tag, shape, name)));
                    }
                    (None, None) => {}
                }
                if forms.is_empty() {
                    self.redefine(&id, any)
                } else {
                    self.define_union(&id, name, tagged, forms, &[])
                }
            }
            Some((TypeKind::Alias(_), id)) if !is_payload(&id) => self.redefine(&id, any),
            _ => {
                let id = self.model.free_type_id("WebhookEvent");
                self.add_type(&name.with_text(&id.0));
                self.redefine(&id, any);
                self.model.webhook_event = Some(id);
            }
        }
    }
}
