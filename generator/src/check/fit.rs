//! Widens a documented shape until it allows every value seen in its place.

use std::collections::BTreeSet;

use super::{codes, evidence::Sighting, reconcile::Reconciler};
use crate::{
    finding::Finding,
    model::{
        Constraints, Field, Json, JsonKind, Node, Origin, Place, Role, Shape, TypeDef, TypeId, TypeKind,
    },
    values::{
        keys,
        scalars::{self, Limit},
        shapes::{self, Options},
    },
};

/// Where some values stand: a field or a whole body, perhaps some arrays and maps down.
#[derive(Clone, Debug, Default)]
pub(super) struct Site {
    /// The type that has the field; none for a body.
    pub owner: Option<TypeId>,
    pub owner_role: Role,
    /// The field's name, or the name for a body's type.
    pub name: String,
    pub description: String,
    pub resource: Option<String>,
    /// How messages speak of it.
    pub label: String,
    /// The row that describes it. Where there is none, nothing can be contradicted.
    pub row: Option<Place>,
    /// The shape of a documented field that this one is probably a misspelling of.
    pub like: Option<Shape>,
    /// How many arrays and maps down.
    pub depth: usize,
    /// Whether values of another kind may be converted. In a union, the kind chooses the alternative.
    pub converts: bool,
    /// As documented.
    pub limits: Constraints,
    /// The limits that no example has broken.
    pub constraints: Constraints,
    pub also_reads: BTreeSet<JsonKind>,
    /// Whether examples narrowed something that the row leaves open.
    pub filled: bool,
}

impl Site {
    pub fn field(id: &TypeId, def: &TypeDef, field: &Field) -> Self {
        Self {
            owner: Some(id.clone()),
            owner_role: def.role.clone(),
            name: field.name.clone(),
            description: field.description.clone(),
            resource: def.resource.clone(),
            label: format!("`{}` of `{id}`", field.name),
            row: (field.origin != Origin::Inferred).then(|| field.place.clone()),
            converts: true,
            limits: field.constraints.clone(),
            constraints: field.constraints.clone(),
            ..Self::default()
        }
    }

    fn subject(&self) -> String {
        if self.depth == 0 { self.label.clone() } else { format!("an item of {}", self.label) }
    }
}

impl<'e> Reconciler<'_, 'e> {
    /// The shape that allows the values, none of which is null.
    pub fn fit(&mut self, shape: &Shape, values: &[Sighting<'e>], site: &mut Site) -> Shape {
        if values.is_empty() {
            return shape.clone();
        }
        let respelt = self.respelt(shape, values, site).filter(|respelt| respelt != shape);
        site.filled |= respelt.is_some();
        let shape = respelt.as_ref().unwrap_or(shape);
        let options = Options::of(self.model, shape);
        let mut taken = vec![Vec::new(); options.shapes.len()];
        let mut misfits = Vec::new();
        for seen in values {
            options.choose(self.model, seen.node).map_or(&mut misfits, |index| &mut taken[index]).push(*seen);
        }
        let allows_null = options.null && !options.shapes.contains(&&Shape::Any);
        let documented: Vec<Shape> = options.shapes.into_iter().cloned().collect();
        // A string that stands in for a value or a file proves nothing, and its example is not tested. But a
        // server that the pages show sending any text for a date may well do so.
        let is_date = documented
            .iter()
            .any(|option| matches!(option, Shape::Date | Shape::DateTime | Shape::LocalDateTime));
        let is_file = documented.contains(&Shape::Binary);
        let stands_in = |seen: &Sighting<'_>| {
            (is_file && seen.node.as_str().is_some()) || (!is_date && scalars::is_placeholder(seen.node))
        };
        misfits.retain(|seen| !stands_in(seen));
        let is_contradicted = taken.iter().all(Vec::is_empty);
        if let ([only], true) = (documented.as_slice(), site.converts) {
            self.convert_all(only, &mut misfits, site);
        }
        // What the config says that a name stands for is final.
        if let (Shape::Named(id), Some(TypeKind::Alias(_))) = (shape, self.model.kind_of(shape))
            && self.model.types[id].origin == Origin::Configured
        {
            return shape.clone();
        }

        let converts = site.converts;
        site.converts &= documented.len() == 1 && misfits.is_empty();
        let mut fitted: Vec<Shape> = documented
            .iter()
            .zip(&taken)
            .map(|(option, values)| self.fit_option(option, values, site))
            .collect();
        let united = if misfits.is_empty() {
            if fitted == documented { None } else { Some(shapes::unite(fitted)) }
        } else {
            let shown = self.fit_misfits(&documented, &misfits, site);
            let is_signed = documented == [Shape::Unsigned]
                && values.iter().all(|seen| scalars::is(&Shape::Integer, seen.node));
            if is_signed || is_contradicted && documented.len() == 1 && !matches!(shown, Shape::Union(_)) {
                fitted.clear();
            }
            let united = shapes::unite(fitted.into_iter().chain([shown]));
            self.report_misfits(shape, &united, &misfits, site);
            Some(united)
        };
        site.converts = converts;
        match united {
            Some(united) if allows_null => nullable(united),
            Some(united) => united,
            None => shape.clone(),
        }
    }

    /// The form of the documented type that all the values have, where its name leaves that open.
    fn respelt(&mut self, shape: &Shape, values: &[Sighting<'e>], site: &Site) -> Option<Shape> {
        let all = |shape: Shape| values.iter().all(|seen| scalars::is(&shape, seen.node)).then_some(shape);
        match shape {
            Shape::Integer => all(Shape::Integer).or_else(|| all(Shape::Unsigned)),
            Shape::Decimal => all(Shape::DecimalString),
            Shape::DateTime | Shape::LocalDateTime => self.local_time(shape, values, site),
            _ => None,
        }
    }

    /// The shape for the items of arrays or the values of maps.
    pub fn fit_contents(&mut self, shape: &Shape, containers: &[Sighting<'e>], site: &mut Site) -> Shape {
        self.fit_items(shape, containers.iter().flat_map(|seen| seen.contents()), site)
    }

    pub fn fit_items(
        &mut self,
        shape: &Shape,
        items: impl Iterator<Item = Sighting<'e>>,
        site: &mut Site,
    ) -> Shape {
        let (nulls, values): (Vec<_>, Vec<_>) = items.partition(|seen| seen.is_null());
        site.depth += 1;
        let mut fitted = self.fit(shape, &values, site);
        if !nulls.is_empty() && !Options::of(self.model, &fitted).null {
            if *shape != Shape::Any {
                self.report_nulls(&nulls, false, site);
            }
            fitted = nullable(fitted);
        }
        site.depth -= 1;
        fitted
    }

    /// Narrows one option by the values that it takes.
    fn fit_option(&mut self, option: &Shape, values: &[Sighting<'e>], site: &mut Site) -> Shape {
        match option {
            _ if values.is_empty() => option.clone(),
            Shape::Array(item) => Shape::array(self.fit_contents(item, values, site)),
            Shape::Tuple(positions) => self.fit_tuple(positions, values, site),
            Shape::Map(value) if **value != Shape::Any => Shape::map(self.fit_contents(value, values, site)),
            Shape::Any | Shape::Map(_) => {
                let inferred = self.infer(values, site);
                site.filled |= inferred != *option;
                inferred
            }
            Shape::Named(id) => {
                for seen in values {
                    self.evidence.pool(self.model, id, *seen);
                    self.lift_limits(*seen, seen.node, site);
                }
                option.clone()
            }
            _ => {
                values.iter().for_each(|seen| self.lift_limits(*seen, seen.node, site));
                option.clone()
            }
        }
    }

    /// If every misfit converts to the option without loss, reads them all that way.
    fn convert_all(&mut self, option: &Shape, misfits: &mut Vec<Sighting<'e>>, site: &mut Site) {
        let scalar = shapes::scalar(self.model, option);
        let converted: Option<Vec<_>> =
            misfits.iter().map(|seen| scalars::convert(scalar, seen.node)).collect();
        let Some(converted) = converted else { return };
        for (seen, converted) in misfits.drain(..).zip(converted) {
            site.also_reads.insert(seen.node.kind());
            if let Shape::Named(id) = option {
                self.evidence.pool(self.model, id, seen);
            }
            self.lift_limits(seen, &converted, site);
            let written = converted.to_value();
            let help =
                format!("write `{written}`; for now both are read, and {} is written", scalar.describe());
            self.report_wrong_type(option, seen, help, site);
        }
    }

    /// The shape of values that no option takes. One for a list, or a list or a map for one, keeps its type.
    fn fit_misfits(&mut self, documented: &[Shape], misfits: &[Sighting<'e>], site: &mut Site) -> Shape {
        let mut rest = misfits.to_vec();
        let mut shown = Vec::new();
        for option in documented {
            let model = &*self.model;
            let is_match = |seen: &mut Sighting<'_>| match (option, &seen.node.json) {
                (Shape::Array(item), _) => **item != Shape::Any && shapes::suits(model, item, seen.node),
                (_, Json::Array(items)) => {
                    items.iter().all(|item| item.json == Json::Null || shapes::takes(model, option, item))
                }
                _ => false,
            };
            let mut matching: Vec<_> = rest.extract_if(.., is_match).collect();
            match option {
                _ if matching.is_empty() => {}
                Shape::Array(item) => shown.push(self.fit(item, &matching, site)),
                _ => {
                    matching.extend(rest.extract_if(.., |seen| seen.node.kind() == JsonKind::Array));
                    shown.push(Shape::array(self.fit_contents(option, &matching, site)));
                }
            }
        }
        if let [option @ Shape::Named(_)] = documented {
            let model = &*self.model;
            let holds_some = |seen: &Sighting<'_>| {
                keys::are_data([seen.node].into_iter())
                    && seen.contents().all(|value| shapes::takes(model, option, value.node))
            };
            let is_object = |seen: &&Sighting<'_>| seen.node.kind() == JsonKind::Object;
            if rest.iter().any(holds_some) && rest.iter().filter(is_object).all(holds_some) {
                let maps: Vec<_> = rest.extract_if(.., |seen| is_object(&&*seen)).collect();
                shown.push(Shape::map(self.fit_contents(option, &maps, site)));
            }
        }
        if !rest.is_empty() {
            let filled = site.filled;
            shown.push(self.infer(&rest, site));
            site.filled = filled;
        }
        shapes::unite(shown)
    }

    fn report_misfits(&mut self, documented: &Shape, united: &Shape, misfits: &[Sighting<'e>], site: &Site) {
        let advice = match documented {
            Shape::DateTime => "write a date-time such as `2030-01-31T09:30:00Z`",
            Shape::LocalDateTime => "write a date-time such as `2030-01-31T09:30:00`",
            Shape::DecimalString => "write a decimal such as `\"2.50\"`",
            Shape::Date => "write a date such as `2030-01-31`",
            Shape::Link(_) => "write a link as `{ \"href\": … }`",
            _ => "correct the example or the row",
        };
        for seen in misfits {
            self.report_wrong_type(
                documented,
                *seen,
                format!("{advice}; for now it is {}", united.describe()),
                site,
            );
        }
    }

    fn report_wrong_type(&mut self, documented: &Shape, seen: Sighting<'e>, help: String, site: &Site) {
        let Some(row) = &site.row else { return };
        let found = match (documented, scalars::shape_of(seen.node)) {
            (Shape::DateTime, Some(Shape::String)) => "not an RFC 3339 date-time".to_owned(),
            (Shape::Date, Some(Shape::String)) => "not a `YYYY-MM-DD` date".to_owned(),
            (Shape::LocalDateTime | Shape::DecimalString, Some(Shape::String)) => "other text".to_owned(),
            (Shape::LocalDateTime, Some(Shape::DateTime)) => "one with an offset".to_owned(),
            (Shape::Date | Shape::DateTime | Shape::LocalDateTime, Some(shape)) => shape.describe(),
            (Shape::Unsigned, Some(Shape::Integer)) => "negative".to_owned(),
            (Shape::Integer, Some(Shape::Unsigned)) => "too large for a signed one".to_owned(),
            (Shape::Tuple(_), _) if seen.node.kind() == JsonKind::Array => {
                format!("an array of {}", seen.node.items().len())
            }
            (Shape::Link(_), _) if seen.node.kind() == JsonKind::Object => {
                "an object with no `href`".to_owned()
            }
            (Shape::Named(_), _) if keys::are_data([seen.node].into_iter()) => "a map".to_owned(),
            _ => scalars::describe_kind(seen.node.kind()).to_owned(),
        };
        let documented = documented.describe();
        let message = format!("{} is documented as {documented}, but here it is {found}", site.subject());
        let finding = Finding::new(codes::WRONG_TYPE, &seen.node.place, message);
        self.remark(seen, finding.with_related(row, format!("documented as {documented}")).with_help(help));
    }

    pub fn report_nulls(&mut self, nulls: &[Sighting<'e>], required: bool, site: &Site) {
        let Some(row) = &site.row else { return };
        let (code, message) = if required {
            (codes::UNEXPECTED_NULL, format!("{} is required, but here it is null", site.subject()))
        } else {
            (codes::INFERRED_NULL, format!("{} is null in an example, so it is nullable", site.subject()))
        };
        for seen in nulls {
            let finding = Finding::new(code, &seen.node.place, &message)
                .with_related(row, "this does not mention null")
                .with_help("if it can be null, say `nullable` in the row");
            self.remark(*seen, finding);
        }
    }

    /// Drops each limit that the value breaks. `value` is what was seen, after any conversion.
    pub fn lift_limits(&mut self, seen: Sighting<'e>, value: &Node, site: &mut Site) {
        let Some(row) = &site.row else { return };
        for limit in Limit::broken_by(&site.limits, value) {
            limit.lift(&mut site.constraints);
            let message = format!("{} is {}", site.subject(), limit.complaint());
            let finding = Finding::new(codes::OUT_OF_RANGE, &seen.node.place, message)
                .with_related(row, "the limit is stated here")
                .with_help("correct the example or the limit; for now the limit is not enforced");
            self.remark(seen, finding);
        }
    }
}

fn nullable(shape: Shape) -> Shape {
    match shape {
        Shape::Any | Shape::Nullable(_) => shape,
        _ => Shape::Nullable(Box::new(shape)),
    }
}
