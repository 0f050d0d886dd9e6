//! What a name in a filter stands for, and the type of its values.

use osdi::types;
use serde_json::{Value, json};

use super::Field;
use crate::{
    kind::{Kind, Resource},
    store::Term,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Text,
    Number,
    Boolean,
    Instant,
    /// An array or an object, which is only ever null or not.
    Compound,
    /// A vendor's field, which may hold anything.
    Any,
}

/// The names that the standard's own examples use.
const ALIASES: &[(&str, &str)] = &[
    ("created", "created_date"),
    ("modified", "modified_date"),
    ("first_name", "given_name"),
    ("last_name", "family_name"),
    ("address/postal_code", "postal_code"),
];

pub fn resolve(name: &str, kind: Kind) -> Result<(Field, Type), String> {
    let path = name.replace('.', "/");
    let path = ALIASES.iter().find(|(alias, _)| *alias == path).map_or(path.as_str(), |(_, meant)| meant);
    let keys: Vec<&str> = path.split('/').collect();

    let terms = Term::all(kind);
    let is_named = |term: &&Term| {
        path == term.name || keys.iter().copied().eq([term.field].into_iter().chain(term.member))
    };
    if let Some(term) = terms.iter().find(is_named) {
        return Ok((Field::Term(*term), Type::Text));
    }
    let unknown = || {
        let names: Vec<_> =
            terms.iter().filter(|term| term.name != term.field).map(|term| term.name).collect();
        let (plural, names) = (kind.plural(), names.join(", "));
        format!(
            "{plural} have no field `{name}` to filter by; the items of arrays go by these names: {names}"
        )
    };
    match keys[0] {
        "created_date" if keys.len() == 1 => Ok((Field::Created, Type::Instant)),
        "modified_date" if keys.len() == 1 => Ok((Field::Modified, Type::Instant)),
        "total_signatures" if keys.len() == 1 && kind == Kind::Petition => {
            Ok((Field::TotalSignatures, Type::Number))
        }
        "_links" | "_embedded" | "osdi:control" => Err(unknown()),
        _ if keys.contains(&"") => Err(unknown()),
        _ => {
            // Only a vendor's prefix tells its field from a misspelling, which must not just match nothing.
            let is_known = |ty: &Type| *ty != Type::Any || path.contains(':');
            let ty = type_at(kind, &keys).filter(is_known).ok_or_else(unknown)?;
            Ok((Field::Path(keys.into_iter().map(str::to_owned).collect()), ty))
        }
    }
}

/// Asks the generated type what it reads at a path, so that no list of fields is kept here.
fn type_at(kind: Kind, keys: &[&str]) -> Option<Type> {
    fn reads<R: Resource>(record: &Value) -> bool {
        R::deserialize(record).is_ok()
    }
    let reads = match kind {
        Kind::Person => reads::<types::Person>,
        Kind::Organization => reads::<types::Organization>,
        Kind::Petition => reads::<types::Petition>,
        Kind::Signature => reads::<types::Signature>,
        Kind::Tag => reads::<types::Tag>,
        Kind::Tagging => reads::<types::Tagging>,
    };
    let holds =
        |sample: Value| reads(&keys.iter().rfold(sample, |inner, key| Value::from_iter([(*key, inner)])));
    if holds(json!([[]])) && holds(json!("text")) {
        return Some(Type::Any);
    }
    let samples = [
        (json!("text"), Type::Text),
        (json!("2000-01-01T00:00:00Z"), Type::Instant),
        (json!(1), Type::Number),
        (json!(true), Type::Boolean),
        (json!([]), Type::Compound),
        (json!({}), Type::Compound),
    ];
    samples.into_iter().find_map(|(sample, ty)| holds(sample).then_some(ty))
}
