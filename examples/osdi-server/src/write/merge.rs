//! How what a client sends is merged into what is stored.

use serde_json::Value;

use crate::store::{Fields, fold};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrays {
    /// For posts and helpers.
    Merge,
    /// For updates.
    Replace,
}

/// Absent leaves a field alone, null clears it, and objects are merged at every depth.
pub fn merge(stored: &mut Fields, sent: Fields, arrays: Arrays) {
    for (name, value) in sent {
        match (stored.get_mut(&name), value) {
            (_, Value::Null) => drop(stored.remove(&name)),
            (Some(Value::Object(old)), Value::Object(new)) => merge(old, new, arrays),
            // The lines of an address are one value.
            (Some(Value::Array(old)), Value::Array(new))
                if arrays == Arrays::Merge && name != "address_lines" =>
            {
                merge_items(&name, old, new);
            }
            (_, Value::Array(new)) => {
                let mut items = Vec::new();
                merge_items(&name, &mut items, new);
                stored.insert(name, items.into());
            }
            (_, value) => drop(stored.insert(name, without_nulls(value))),
        }
    }
}

/// Merges each item that is sent into the stored item that it stands for, or else appends it.
fn merge_items(array: &str, stored: &mut Vec<Value>, sent: Vec<Value>) {
    let keys = identifying_keys(array);
    let identities: Vec<_> = stored.iter().map(|item| Identity::of(item, keys)).collect();
    let mut primary = None;
    for item in sent {
        let (identity, is_primary) = (Identity::of(&item, keys), item["primary"] == true);
        let same = identities
            .iter()
            .zip(&*stored)
            .position(|(other, old)| identity.agrees_with(other) || *old == item);
        match (same.map(|index| &mut stored[index]), item) {
            (Some(Value::Object(old)), Value::Object(new)) => merge(old, new, Arrays::Merge),
            (Some(_), _) => {}
            (None, item) => stored.push(without_nulls(item)),
        }
        if is_primary && !keys.is_empty() {
            primary.get_or_insert(same.unwrap_or(stored.len() - 1));
        }
    }
    if let Some(primary) = primary {
        let others = stored
            .iter_mut()
            .enumerate()
            .filter(|(index, item)| *index != primary && item["primary"] == true);
        others.for_each(|(_, item)| item["primary"] = false.into());
    }
}

/// The keys that say which thing an item is. In other arrays, only equal items are the same.
fn identifying_keys(array: &str) -> &'static [&'static str] {
    match array {
        "email_addresses" => &["address"],
        "phone_numbers" => &["number", "extension"],
        "postal_addresses" => &["address_lines", "locality", "region", "postal_code", "country"],
        "profiles" => &["provider", "id", "handle", "url"],
        "parties" => &["identification"],
        "division_info" | "divisions" => &["id", "name"],
        "target" => &["name"],
        _ => &[],
    }
}

/// An item's value, if it has one, for each identifying key.
struct Identity(Vec<Option<String>>);

impl Identity {
    fn of(item: &Value, keys: &[&str]) -> Self {
        let text = |value: &Value| value.as_str().map_or_else(|| fold(&value.to_string()), fold);
        Self(keys.iter().map(|key| item.get(key).filter(|value| !value.is_null()).map(text)).collect())
    }

    /// Whether one says all that the other says, as a full address does for its ZIP code alone.
    fn agrees_with(&self, other: &Self) -> bool {
        let within = |part: &Self, whole: &Self| {
            part.0.iter().any(Option::is_some)
                && part.0.iter().zip(&whole.0).all(|(a, b)| a.is_none() || a == b)
        };
        within(self, other) || within(other, self)
    }
}

/// A new value has nothing for its nulls to clear.
fn without_nulls(value: Value) -> Value {
    match value {
        Value::Object(members) => {
            let mut kept = Fields::new();
            merge(&mut kept, members, Arrays::Replace);
            kept.into()
        }
        other => other,
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{from_value, json};

    use super::*;

    fn merged(stored: Value, sent: Value, arrays: Arrays) -> Value {
        let mut stored = from_value(stored).unwrap();
        merge(&mut stored, from_value(sent).unwrap(), arrays);
        stored.into()
    }

    #[test]
    fn absent_leaves_and_null_clears_at_every_depth() {
        for arrays in [Arrays::Merge, Arrays::Replace] {
            let stored = json!({ "a": 1, "b": [2], "c": { "d": 3, "e": 4 } });
            let sent =
                json!({ "b": null, "c": { "d": null, "f": 5 }, "g": { "h": null }, "i": [{ "j": null }] });
            let expected = json!({ "a": 1, "c": { "e": 4, "f": 5 }, "g": {}, "i": [{}] });
            assert_eq!(merged(stored, sent, arrays), expected);
        }
    }

    #[test]
    fn arrays_are_merged_or_replaced() {
        let (stored, sent) = (json!({ "a": ["en", "es"] }), json!({ "a": ["fr", "en"] }));
        assert_eq!(merged(stored.clone(), sent.clone(), Arrays::Merge), json!({ "a": ["en", "es", "fr"] }));
        assert_eq!(merged(stored, sent.clone(), Arrays::Replace), sent);
    }

    #[test]
    fn a_vendors_new_array_is_kept_as_it_is() {
        let sent = json!({ "acme:rolls": [6, 6, null, { "primary": true }, { "primary": true }] });
        assert_eq!(merged(json!({}), sent.clone(), Arrays::Merge), sent);
    }

    #[test]
    fn an_item_is_merged_into_the_one_that_it_stands_for() {
        let stored =
            json!({ "email_addresses": [{ "address": "ada@example.org", "status": "unsubscribed" }] });
        let sent = json!({ "email_addresses": [{ "address": "Ada@example.org", "address_type": "work" }] });
        let expected =
            json!({ "address": "Ada@example.org", "status": "unsubscribed", "address_type": "work" });
        assert_eq!(merged(stored, sent, Arrays::Merge), json!({ "email_addresses": [expected] }));
    }

    #[test]
    fn addresses_are_the_same_only_if_one_says_all_that_the_other_does() {
        let home = json!({ "address_lines": ["12 Example Lane"], "postal_code": "97201", "country": "US" });
        let count = |sent: Value| {
            let (stored, sent) =
                (json!({ "postal_addresses": [home] }), json!({ "postal_addresses": [sent] }));
            let merged = merged(stored, sent, Arrays::Merge);
            assert_eq!(merged["postal_addresses"][0]["address_lines"].as_array().unwrap().len(), 1);
            merged["postal_addresses"].as_array().unwrap().len()
        };
        assert_eq!(count(json!({ "postal_code": "97201" })), 1);
        assert_eq!(count(json!({ "address_lines": ["12 EXAMPLE LANE"] })), 1);
        assert_eq!(count(json!({ "address_lines": ["9 Other Road"], "postal_code": "97201" })), 2);
        assert_eq!(count(json!({ "locality": "Elsewhere", "country": "US" })), 2);
    }

    #[test]
    fn the_first_primary_that_is_sent_is_the_only_one() {
        let phone = |number: &str, primary: bool| json!({ "number": number, "primary": primary });
        let stored = json!({ "phone_numbers": [phone("1", true)] });
        let sent = json!({ "phone_numbers": [phone("2", true), phone("3", true)] });
        let expected = json!({ "phone_numbers": [phone("1", false), phone("2", true), phone("3", false)] });
        assert_eq!(merged(stored, sent, Arrays::Merge), expected);
    }
}
