//! How an operation's inputs are spelt.

use super::{Types, operation::Draft};
use crate::{
    extract::{decide, label::Slashes},
    model::{Location, Operation, Shape, Style},
    values::shapes,
};

pub(super) fn add(operation: &mut Operation, draft: &Draft<'_>, types: &Types<'_>) {
    let decided = decide::styles(draft.reading, operation, &types.model, types.cx);
    let styles: Vec<_> = decided
        .into_iter()
        .filter_map(|(field, in_form, decision)| {
            let style = *decision.answer()?;
            // An object has brackets anyway, and so has a name that ends in them.
            let has_them = field.name.ends_with("[]")
                || matches!(field.shape, Shape::Map(_))
                || shapes::object(&types.model, &field.shape).is_some();
            let is_default = style == Style::Repeated || style == Style::Brackets && has_them;
            (!is_default).then(|| (field.name.clone(), in_form, style))
        })
        .collect();
    for (name, in_form, style) in styles {
        match operation.body.as_mut().filter(|_| in_form) {
            Some(body) => drop(body.styles.insert(name, style)),
            None => {
                let own = operation
                    .parameters
                    .iter_mut()
                    .filter(|is| is.location == Location::Query && is.field.name == name);
                own.for_each(|parameter| parameter.style = style);
            }
        }
    }
    for parameter in operation
        .parameters
        .iter_mut()
        .filter(|is| is.location == Location::Path && is.field.shape == Shape::String)
    {
        if decide::slashes(draft.reading, &parameter.field, types.cx).is(&Slashes::Kept) {
            parameter.style = Style::Slashes;
        }
    }
}
