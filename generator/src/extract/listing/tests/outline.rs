//! Listings as short strings that tests can compare.

use crate::{
    extract::listing::{Entry, Listing, SentIn, TypeExpr},
    model::{Enum, Literal, Openness},
};

pub(super) fn listing(listing: &Listing) -> String {
    match listing {
        Listing::Fields(fields) => entries(fields),
        Listing::Names(names) => format!("names {}", entries(names)),
        Listing::Scalars(scalars) => format!("scalars {}", entries(scalars)),
        Listing::Whole(whole) => format!("whole{}", entry(whole)),
        Listing::Values(listed) => values(listed),
        Listing::Decoy => "decoy".to_owned(),
        Listing::Unknown => "unknown".to_owned(),
    }
}

pub(super) fn entries(entries: &[Entry]) -> String {
    entries.iter().map(entry).collect::<Vec<_>>().join(", ")
}

/// `name!` is required and `name?` is said to be optional.
pub(super) fn entry(entry: &Entry) -> String {
    let (field, limits) = (&entry.field, &entry.field.constraints);
    let sign = match (entry.states_requirement, field.required) {
        (false, _) => "",
        (true, true) => "!",
        (true, false) => "?",
    };
    let mut parts = vec![format!("{}{sign}", field.name), ty(&entry.ty)];
    let flags = [
        (field.nullable, "nullable"),
        (field.read_only, "read-only"),
        (field.write_only, "write-only"),
        (field.deprecated, "deprecated"),
        (entry.implied, "implied"),
    ];
    parts.extend(flags.iter().filter(|(is_set, _)| *is_set).map(|(_, word)| (*word).to_owned()));
    parts.extend(field.default.iter().map(|default| format!("={default}")));
    parts.extend(range("", limits.minimum, limits.maximum));
    parts.extend(range("len ", limits.min_length, limits.max_length));
    let is_mark = |format: &&String| {
        [crate::values::marks::ANY_JSON, crate::values::marks::MOMENT].contains(&format.as_str())
    };
    parts.extend(limits.format.iter().filter(|format| !is_mark(format)).map(|format| format!("%{format}")));
    parts.extend(entry.sent_in.map(|sent_in| match sent_in {
        SentIn::Parameter(location) => format!("@{location:?}").to_lowercase(),
        other => format!("@{other:?}").to_lowercase(),
    }));
    parts.retain(|part| part != "_");
    parts.join(" ")
}

fn range<T: ToString>(label: &str, low: Option<T>, high: Option<T>) -> Option<String> {
    let [low, high] = [low, high].map(|limit| limit.map(|limit| limit.to_string()).unwrap_or_default());
    (!low.is_empty() || !high.is_empty()).then(|| format!("{label}{low}..{high}"))
}

/// A name is `<Name>`, with `→link` and `~fallback` if it has them.
pub(super) fn ty(expression: &TypeExpr) -> String {
    match expression {
        TypeExpr::Unstated => "_".to_owned(),
        TypeExpr::Scalar(shape) => format!("{shape:?}").to_lowercase(),
        TypeExpr::Array(item) => format!("[{}]", ty(item)),
        TypeExpr::Map(value) => format!("map({})", ty(value)),
        TypeExpr::Union(alternatives) => alternatives.iter().map(ty).collect::<Vec<_>>().join(" or "),
        TypeExpr::Tuple(positions) => {
            format!("({})", positions.iter().map(ty).collect::<Vec<_>>().join(", "))
        }
        TypeExpr::Applied { generic, argument } => format!("<{}> of {}", generic.name, ty(argument)),
        TypeExpr::Object(fields) => format!("{{{}}}", entries(fields)),
        TypeExpr::Enum(listed) => values(listed),
        TypeExpr::Named { reference, fallback } => {
            let link = reference.link.as_ref().map(|link| format!("→{link}")).unwrap_or_default();
            let fallback = fallback.as_ref().map(|fallback| format!("~{}", ty(fallback))).unwrap_or_default();
            format!("<{}{link}{fallback}>", reference.name)
        }
    }
}

fn values(listed: &Enum) -> String {
    let values = listed.values.iter().map(|value| {
        let name = value.name.as_ref().map(|name| format!("{name}=")).unwrap_or_default();
        match &value.value {
            Literal::Integer(number) => format!("{name}#{number}"),
            Literal::String(text) => format!("{name}{text}"),
        }
    });
    let kind = match listed.openness {
        Openness::Closed => "enum",
        Openness::Open => "open",
        Openness::Flags => "flags",
    };
    format!("{kind}({})", values.collect::<Vec<_>>().join("|"))
}
