//! What a JSON value can be read as, and which shapes take it.

pub(crate) mod keys;
pub(crate) mod marks;
pub(crate) mod moments;
pub(crate) mod scalars;
pub(crate) mod shapes;

use crate::model::{Field, Model, TypeDef};

/// The fields of every type, and then every parameter and header.
pub(crate) fn fields_mut(model: &mut Model) -> impl Iterator<Item = &mut Field> {
    let of_operations = model.operations.iter_mut().flat_map(|operation| {
        let headers = operation.responses.iter_mut().flat_map(|response| &mut response.headers);
        operation.parameters.iter_mut().map(|parameter| &mut parameter.field).chain(headers)
    });
    model.types.values_mut().filter_map(TypeDef::fields_mut).flatten().chain(of_operations)
}
