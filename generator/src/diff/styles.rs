//! Compares how parameters and the fields of forms are spelled.

use super::code;
use crate::model::{Field, Location, Model, Operation, Parameter, Style, TypeKind};

/// The end of a sentence for each one that an old client spells in another way. `model` is the new one.
pub(super) fn changes<'a>(model: &Model, old: &'a Operation, new: &'a Operation) -> Vec<String> {
    let in_path = |of: &'a Operation| of.parameters.iter().filter(|it| it.location == Location::Path);
    let others = new.parameters.iter().filter(|is| is.location != Location::Path).filter_map(|is| {
        let is_same = |was: &&Parameter| (was.location, &was.field.name) == (is.location, &is.field.name);
        Some((old.parameters.iter().find(is_same)?, is))
    });
    let parameters = in_path(old).zip(in_path(new)).chain(others);
    let mut styles: Vec<_> =
        parameters.map(|(was, is)| (&is.field, [was.style, is.style], is.location)).collect();
    if let Some((was, is)) = old.body.as_ref().zip(new.body.as_ref())
        && was.can_be_form()
        && let Some(TypeKind::Object(fields)) = model.kind_of(model.underlying(&is.shape))
    {
        styles.extend(
            fields.iter().map(|it| (it, [was, is].map(|body| body.style_of(&it.name)), Location::Query)),
        );
    }
    let words = |(field, styles, location): (&Field, [Style; 2], Location)| {
        let [was, is] = styles.map(|style| plainest(model, field, style, location));
        let shown = |style| code(format!("{style:?}").to_lowercase());
        (was != is)
            .then(|| format!("takes {} in the style {}, not {}", code(&field.name), shown(is), shown(was)))
    };
    styles.into_iter().filter_map(words).collect()
}

/// The default, for a style that spells this field just as that does.
fn plainest(model: &Model, field: &Field, style: Style, location: Location) -> Style {
    let is_list = model.is_scalar_list(&field.shape);
    let is_default = match style {
        Style::Json | Style::Slashes => false,
        _ if model.is_scalar(&field.shape) => true,
        Style::Brackets => !is_list || field.name.ends_with("[]"),
        Style::Commas => location != Location::Query,
        Style::Dots => is_list,
        _ => false,
    };
    if is_default { Style::default() } else { style }
}
