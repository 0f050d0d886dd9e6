//! Compares the path and query of each example request with the operation's parameters.

use std::collections::{BTreeMap, HashMap};

use super::codes;
use crate::{
    finding::Finding,
    model::{
        Field, Json, Location, Model, Node, Openness, Operation, Origin, Outcome, Shape, Subject, TypeKind,
    },
    values::{
        scalars::{self, Limit},
        shapes::{self, Options},
    },
};

pub(super) fn reconcile(model: &mut Model, findings: &mut Vec<Finding>) {
    let by_id: HashMap<&str, usize> =
        model.operations.iter().map(|operation| operation.id.as_str()).zip(0..).collect();
    // By operation and parameter: each text, with its example.
    let mut seen: BTreeMap<(usize, usize), Vec<(String, usize)>> = BTreeMap::new();
    for (index, example) in model.examples.iter().enumerate() {
        let Subject::Request { operation, target: Some(target), .. } = &example.subject else { continue };
        let Some(&at) = by_id.get(operation.as_str()) else { continue };
        let operation = &model.operations[at];
        for (location, name, text) in arguments(operation, target).filter(|(.., text)| !is_placeholder(text))
        {
            let mut parameters = operation.parameters.iter();
            if let Some(position) =
                parameters.position(|is| is.location == location && is.field.name == decode(name))
            {
                seen.entry((at, position)).or_default().push((decode(text), index));
            }
        }
    }
    for ((at, position), texts) in seen {
        let operation = &model.operations[at];
        let parameter = &operation.parameters[position];
        let mut field = parameter.field.clone();
        let label = format!("parameter `{}` of `{}`", field.name, operation.id);
        if field.origin == Origin::Configured {
            continue;
        }
        // An id that is a number in one example may be a name in the next, so only a query is narrowed.
        if field.shape == Shape::Any && parameter.location == Location::Query {
            let reads_all = |shape: &Shape| texts.iter().all(|(text, _)| read(model, shape, text).is_some());
            let shown = [Shape::Boolean, Shape::Integer].into_iter().find(reads_all);
            let is_repeated = texts.windows(2).any(|pair| pair[0].1 == pair[1].1);
            field.shape = match is_repeated || field.name.ends_with("[]") {
                true => Shape::array(shown.unwrap_or(Shape::String)),
                false => shown.unwrap_or_default(),
            };
        }
        let documented = field.clone();
        for (text, index) in texts {
            let Some(finding) = reconcile_one(model, &documented, &mut field, &label, &text, index) else {
                continue;
            };
            findings.push(finding.with_operation(operation.route()));
            let outcome = &mut model.examples[index].outcome;
            if *outcome == Outcome::Agrees {
                *outcome = Outcome::Reconciled;
            }
        }
        model.operations[at].parameters[position].field = field;
    }
}

/// Widens `field` where the text contradicts the documented one.
fn reconcile_one(
    model: &Model,
    documented: &Field,
    field: &mut Field,
    label: &str,
    text: &str,
    example: usize,
) -> Option<Finding> {
    let (code, message, outcome) = match read(model, &documented.shape, text) {
        Some(value) => {
            let limit = Limit::broken_by(&documented.constraints, &value).next()?;
            limit.lift(&mut field.constraints);
            (codes::OUT_OF_RANGE, format!("{label} is {}", limit.complaint()), "the limit is not enforced")
        }
        None => {
            field.shape = Shape::String;
            field.default.take_if(|default| !default.is_string());
            let message =
                format!("{label} is documented as {}, but here it is `{text}`", documented.shape.describe());
            (codes::WRONG_TYPE, message, "it is a string")
        }
    };
    let finding = Finding::new(code, &model.examples[example].place, message);
    let help = format!("correct the example or the row; for now {outcome}");
    Some(finding.with_related(&documented.place, "the parameter is described here").with_help(help))
}

/// The text as a value of the shape. Lists and objects have too many spellings to judge, and pass.
fn read(model: &Model, shape: &Shape, text: &str) -> Option<Node> {
    let node = Node { json: Json::String(text.to_owned()), ..Node::default() };
    Options::of(model, shape).shapes.into_iter().find_map(|option| {
        let value = match shapes::scalar(model, option) {
            scalar @ (Shape::Boolean | Shape::Integer | Shape::Unsigned | Shape::Number | Shape::Decimal) => {
                scalars::convert(scalar, &node)?
            }
            scalar @ (Shape::String
            | Shape::DecimalString
            | Shape::Date
            | Shape::DateTime
            | Shape::LocalDateTime) => scalars::is(scalar, &node).then(|| node.clone())?,
            _ => return Some(Node::default()),
        };
        match model.kind_of(option) {
            Some(TypeKind::Enum(values)) if values.openness == Openness::Closed => {
                let literal = scalars::literal(&value)?;
                values.values.iter().any(|listed| listed.value == literal).then_some(value)
            }
            _ => Some(value),
        }
    })
}

/// Each parameter that the target gives a value, with that value as written.
fn arguments<'a>(
    operation: &'a Operation,
    target: &'a str,
) -> impl Iterator<Item = (Location, &'a str, &'a str)> {
    let (path, query) = target.split_once('?').unwrap_or((target, ""));
    let segments = |path: &'a str| path.split('/').filter(|segment| !segment.is_empty());
    let aligned = segments(path).count() == segments(&operation.path).count();
    let in_path = segments(&operation.path).zip(segments(path)).filter(move |_| aligned).filter_map(
        |(pattern, text)| {
            let (before, rest) = pattern.split_once('{')?;
            let (name, after) = rest.split_once('}')?;
            Some((Location::Path, name, text.strip_prefix(before)?.strip_suffix(after)?))
        },
    );
    let in_query = query.split('&').filter_map(|pair| pair.split_once('='));
    in_path.chain(in_query.map(|(name, text)| (Location::Query, name, text)))
}

/// `:id`, `{id}`, `<id>`, `$ID`, `PROJECT_ID`, `...` or nothing.
fn is_placeholder(text: &str) -> bool {
    text.starts_with([':', '{', '<', '[', '$', '.', '…'])
        || text.bytes().all(|byte| byte.is_ascii_uppercase() || byte == b'_')
}

/// Undoes percent-encoding.
fn decode(text: &str) -> String {
    let mut pieces = text.split('%');
    let mut bytes = pieces.next().unwrap_or_default().as_bytes().to_vec();
    for piece in pieces {
        match piece
            .split_at_checked(2)
            .and_then(|(hex, rest)| Some((u8::from_str_radix(hex, 16).ok()?, rest)))
        {
            Some((byte, rest)) => bytes.extend([byte].into_iter().chain(rest.bytes())),
            None => bytes.extend([b'%'].into_iter().chain(piece.bytes())),
        }
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
