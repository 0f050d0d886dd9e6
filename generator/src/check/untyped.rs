//! Inputs that travel as text, and whose type neither a table, an example nor the config gave.

use std::collections::{HashMap, HashSet};

use serde_json::Value;

use super::derive::{closure, mentions, outside_requests};
use crate::model::{Encoding, Field, Location, Model, Origin, Shape, Subject, TypeDef, TypeId};

/// A string can hold whatever a query or a form can, and tells a caller more than "anything" does.
pub(super) fn make_strings(model: &mut Model) {
    let parameters = model.operations.iter_mut().flat_map(|operation| &mut operation.parameters);
    parameters.filter(|is| is.location == Location::Query).for_each(|is| make_string(&mut is.field));
    for (id, not_text) in forms(model) {
        let fields = model.types.get_mut(&id).and_then(TypeDef::fields_mut).into_iter().flatten();
        fields.filter(|field| !not_text.contains(&field.name)).for_each(make_string);
    }
}

fn make_string(field: &mut Field) {
    if field.shape != Shape::Any || field.origin == Origin::Configured {
        return;
    }
    let is_list = field.name.ends_with("[]");
    field.shape = if is_list { Shape::array(Shape::String) } else { Shape::String };
    field.default = match field.default.take().filter(|_| !is_list) {
        Some(scalar @ (Value::Bool(_) | Value::Number(_))) => Some(scalar.to_string().into()),
        other => other.filter(Value::is_string),
    };
}

/// The types that are only ever sent as forms, each with the keys that an example gives something other than text.
fn forms(model: &Model) -> HashMap<TypeId, HashSet<String>> {
    let holds_file = |id: &TypeId| {
        let is_file = |field: &Field| [Shape::Binary, Shape::array(Shape::Binary)].contains(&field.shape);
        model.types.get(id).is_some_and(|def| def.fields().iter().any(is_file))
    };
    let (mut by_operation, mut elsewhere) = (HashMap::new(), outside_requests(model));
    for operation in &model.operations {
        let Some(body) = &operation.body else { continue };
        let has = |encoding| body.encodings.contains(&encoding);
        match &body.shape {
            // Until a multipart body is known to have its file, any untyped field may be that.
            Shape::Named(id) if !has(Encoding::Json) && (!has(Encoding::Multipart) || holds_file(id)) => {
                by_operation.insert(operation.id.as_str(), id);
            }
            shape => mentions(shape, &mut elsewhere),
        }
    }
    let elsewhere = closure(model, elsewhere);
    let own = by_operation.values().filter(|id| !elsewhere.contains(**id));
    let mut forms: HashMap<_, _> = own.map(|id| ((*id).clone(), HashSet::new())).collect();
    for example in &model.examples {
        if let (Subject::Request { operation, .. }, Some(body)) = (&example.subject, &example.body)
            && let Some(keys) = by_operation.get(operation.as_str()).and_then(|id| forms.get_mut(*id))
        {
            let others = body.members().iter().filter(|(_, value)| value.as_str().is_none());
            keys.extend(others.map(|(key, _)| key.clone()));
        }
    }
    forms
}
