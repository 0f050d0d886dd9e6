//! Empty values that stand for none: `""` for a number, `[]` for an object, `false` for a cursor.

use heck::ToSnakeCase;

use super::{codes, evidence::Sighting, fit::Site, reconcile::Reconciler};
use crate::{
    finding::Finding,
    model::{Blank, Field, JsonKind, Model, Node, Shape, TypeKind},
    values::{fields_mut, shapes},
    vocabulary::examples::CURSOR_NAMES,
};

impl<'e> Reconciler<'_, 'e> {
    /// Takes the field's blanks out of its values. It has one if its row says so, or if only that misfits.
    pub fn take_blanks(&mut self, field: &mut Field, values: &mut Vec<Sighting<'e>>, site: &Site) {
        let is_said = field.blank.is_some();
        field.blank = field.blank.or_else(|| shown(self.model, field, values));
        let is_blank = |seen: &Sighting<'_>| field.blank.is_some() && Blank::of(seen.node) == field.blank;
        if field.shape == Shape::Any && values.iter().all(is_blank) {
            return;
        }
        for seen in values.extract_if(.., |seen| is_blank(seen)).collect::<Vec<_>>() {
            if let Some(row) = site.row.as_ref().filter(|_| !is_said) {
                let (label, value) = (&site.label, seen.node.to_value());
                let message = format!("{label} is `{value}` in an example, so that stands for no value");
                let finding = Finding::new(codes::INFERRED_NULL, &seen.node.place, message);
                self.remark(seen, finding.with_related(row, "this does not mention it"));
            }
        }
    }
}

/// Where no example has a real value, the row may as well be wrong about the type. A cursor's hardly is.
fn shown(model: &Model, field: &Field, values: &[Sighting<'_>]) -> Option<Blank> {
    let is_cursor =
        field.name.to_snake_case().rsplit('_').next().is_some_and(|last| CURSOR_NAMES.contains(&last));
    let fits = |seen: &&Sighting<'_>| match &field.shape {
        Shape::Any if is_cursor => seen.node.kind() != JsonKind::Boolean,
        shape => shapes::suits(model, shape, seen.node) || shapes::converts(model, shape, seen.node),
    };
    let (real, misfits): (Vec<Sighting<'_>>, Vec<_>) = values.iter().partition(fits);
    let blank = Blank::of(misfits.first()?.node)?;
    let is_confirmed = !real.is_empty() || is_cursor && blank == Blank::False && field.shape != Shape::Any;
    (is_confirmed && misfits.iter().all(|seen| Blank::of(seen.node) == Some(blank))).then_some(blank)
}

/// Takes the blank from each field whose type reads that value as it is, and from what is sent as text.
pub(super) fn drop_needless(model: &mut Model) {
    let is_read = |field: &Field, blank: Blank| match model.kind_of(&field.shape) {
        Some(TypeKind::Object(fields)) if fields.iter().any(|field| field.required) => false,
        _ => shapes::suits(model, &field.shape, &Node::from(blank.json())),
    };
    let of_types = model.types.values().flat_map(|def| def.fields());
    let kept: Vec<_> = of_types.map(|field| field.blank.filter(|blank| !is_read(field, *blank))).collect();
    let mut kept = kept.into_iter();
    fields_mut(model).for_each(|field| field.blank = kept.next().flatten());
}
