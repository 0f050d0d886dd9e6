//! A field written as a tag or a shortcode.

use super::{
    Context,
    columns::{self, Role},
    draft::Draft,
    marks,
    phrase::{Flat, plain_text},
};
use crate::document::Component;

/// Parts of the names of components that stand for a field.
const FIELD_TAGS: [&str; 6] = ["param", "field", "propert", "attribute", "argument", "prop"];

pub(super) fn read(component: &Component, context: Context<'_>) -> Option<Draft> {
    if !FIELD_TAGS.iter().any(|part| component.name.contains(part)) {
        return None;
    }
    let place = &component.text.place;
    let mut draft = Draft::new(place);
    let mut parts = Vec::new();
    for (key, value) in &component.attributes {
        let key = plain_text(key, place);
        let key = Flat::new(&key, context.vocabulary);
        let value = value.trim().trim_start_matches('{').trim_end_matches('}');
        let is_flag = matches!(value, "" | "true");
        let is_named = component.attributes.contains_key("name");
        // `query="limit"` gives the place and the name at once.
        let role = match (marks::location(key.phrase()), columns::label_role(key.phrase())) {
            (Some(sent_in), _) if is_flag => {
                draft.entry.sent_in = Some(sent_in);
                continue;
            }
            (_, Some(Role::Name)) if key.phrase().lower() != "name" && (is_named || is_flag) => continue,
            (Some(sent_in), _) if !is_named => {
                draft.entry.sent_in = Some(sent_in);
                Role::Name
            }
            (_, Some(Role::Value)) if key.phrase().lower() == "enum" => Role::Choices,
            (_, Some(role)) => role,
            _ if key.phrase().lower() == "defaultvalue" => Role::Default,
            _ => continue,
        };
        let is_switch = matches!(
            role,
            Role::Required
                | Role::Optional
                | Role::Nullable
                | Role::ReadOnly
                | Role::WriteOnly
                | Role::Deprecated
        );
        let value = if role == Role::Choices { value.trim_matches(['[', ']']) } else { value };
        parts.push((role, plain_text(if is_switch && value.is_empty() { "true" } else { value }, place)));
    }
    parts.sort_by_key(|(role, _)| *role);
    for (role, text) in &parts {
        draft.read(*role, Flat::new(text, context.vocabulary).phrase());
    }
    draft.describe(Flat::new(&component.text, context.vocabulary).phrase());
    (!draft.names.is_empty()).then_some(draft)
}
