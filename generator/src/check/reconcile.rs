//! Settles each type against its pool of evidence.

use std::{
    collections::{BTreeMap, HashMap, HashSet},
    mem, ptr,
};

use super::{
    about, codes,
    evidence::{Context, Evidence, Pool, Sighting},
    fit::Site,
    moments::{self, Clock},
    naming::Names,
    reuse::Known,
};
use crate::{
    finding::{Finding, Severity, near_miss},
    model::{Field, Model, Node, Origin, Outcome, Role, Shape, Tagged, TypeDef, TypeId, TypeKind},
    values::{marks, shapes},
};

/// Each suggestion compares a name with every field, so a type with more strangers than this gets no more.
pub(super) const MOST_SUGGESTIONS: usize = 64;

/// A finding, with the example that caused it.
pub(super) type Remark = (Finding, usize);

pub(super) struct Reconciler<'m, 'e> {
    /// Its types stay as the pages have them until all evidence is in; new ones are added without their fields.
    pub model: &'m mut Model,
    pub evidence: Evidence<'e>,
    pub names: Names,
    pub known: Known,
    pub clock: Clock,
    /// About the type or the body being settled.
    pub remarks: Vec<Remark>,
}

pub(super) fn reconcile(model: &mut Model, findings: &mut Vec<Finding>) {
    let mut examples = mem::take(&mut model.examples);
    let (names, known, clock) = (Names::of(model), Known::of(model), Clock::of(&examples));
    let mut reconciler =
        Reconciler { model, evidence: Evidence::default(), names, known, clock, remarks: Vec::new() };
    let verdicts = reconciler.settle_bodies(&examples);
    let mut remarks = mem::take(&mut reconciler.remarks);

    // Settling a type can find more sightings of another, which is then settled afresh.
    let mut settled = BTreeMap::new();
    while !reconciler.evidence.grown.is_empty() {
        for id in reconciler.evidence.grown.clone() {
            reconciler.evidence.grown.remove(&id);
            let kind = reconciler.settle(&id);
            settled.insert(id, (kind, mem::take(&mut reconciler.remarks)));
        }
    }
    let Reconciler { names, clock, .. } = reconciler;
    for (id, (kind, mut of_type)) in settled {
        remarks.append(&mut of_type);
        model.types.entry(id).and_modify(|def| def.kind = kind);
    }
    let operations: HashMap<_, _> = model.operations.iter().map(|of| (of.id.as_str(), of)).collect();
    for (finding, example) in remarks {
        if finding.code.severity > Severity::Note && examples[example].outcome == Outcome::Agrees {
            examples[example].outcome = Outcome::Reconciled;
        }
        let operation = examples[example].subject.operation().and_then(|id| operations.get(id).copied());
        findings.push(about(finding, operation));
    }
    verdicts.apply(&mut examples);
    model.examples = examples;
    clock.spread(model);
    names.rename_shared(model);
    remove_unused_blanks(model);
}

/// Removes the empty types that were to be filled from examples, where the examples called for another shape.
fn remove_unused_blanks(model: &mut Model) {
    let mut used: HashSet<TypeId> = model.resources.values().filter_map(|of| of.main_type.clone()).collect();
    used.extend(model.webhook_event.clone());
    model.visit_shapes_mut(&mut |shape| {
        if let Shape::Named(id) | Shape::Link(Some(id)) = shape {
            used.insert(id.clone());
        }
    });
    used.extend(model.types.values().filter_map(|def| match &def.role {
        Role::Page(id) | Role::Update(id) => Some(id.clone()),
        _ => None,
    }));
    model.types.retain(|id, def| used.contains(id) || !is_blank(def));
}

/// Whether all that will be known of the type comes from examples.
pub(super) fn is_blank(def: &TypeDef) -> bool {
    def.origin == Origin::Inferred && matches!(&def.kind, TypeKind::Object(fields) if fields.is_empty())
}

impl<'e> Reconciler<'_, 'e> {
    pub fn remark(&mut self, seen: Sighting<'_>, finding: Finding) {
        self.remarks.push((finding, seen.example));
    }

    fn settle(&mut self, id: &TypeId) -> TypeKind {
        let def = self.model.types[id].clone();
        match &def.kind {
            TypeKind::Object(_) => TypeKind::Object(self.settle_object(id, &def)),
            TypeKind::Enum(values) => TypeKind::Enum(self.settle_enum(id, &def, values.clone())),
            TypeKind::Tagged(tagged) if tagged.beside && def.origin != Origin::Configured => {
                TypeKind::Tagged(self.settle_variants(id, &def, tagged))
            }
            TypeKind::Tagged(_) | TypeKind::Alias(_) => def.kind,
        }
    }

    /// Fits each variant to the values whose tag picks it.
    fn settle_variants(&mut self, id: &TypeId, def: &TypeDef, tagged: &Tagged) -> Tagged {
        let mut settled = tagged.clone();
        for variant in &mut settled.variants {
            let is_its =
                |seen: &Sighting<'_>| seen.variant(tagged).is_some_and(|own| own.name == variant.name);
            let values: Vec<_> = self.evidence.pools[id].sightings.iter().copied().filter(is_its).collect();
            let mut site = Site {
                owner: Some(id.clone()),
                name: variant.name.clone(),
                resource: def.resource.clone(),
                label: format!("the form `{}` of `{id}`", variant.name),
                row: Some(variant.place.clone()),
                ..Site::default()
            };
            variant.shape = self.fit(&variant.shape, &values, &mut site);
        }
        settled
    }

    fn settle_object(&mut self, id: &TypeId, def: &TypeDef) -> Vec<Field> {
        let pool = &self.evidence.pools[id];
        let first = pool.sightings[0];
        let mut fields = def.fields().to_vec();
        let absences = absences(id, def, pool, &mut fields);
        let members: Vec<_> =
            pool.members.iter().map(|(key, values)| (*key, pool.position(key), values.clone())).collect();
        self.remarks.extend(absences);

        let marks_null = fields.iter().any(|field| field.nullable);
        let mut typed = Vec::new();
        for (key, position, values) in members {
            let sightings: Vec<_> = values.iter().map(|(seen, _)| *seen).collect();
            let Some(position) = position else {
                let suggests = fields.len() - def.fields().len() < MOST_SUGGESTIONS;
                let meant = suggests.then(|| meant_field(def, key)).flatten().filter(|meant| {
                    sightings
                        .iter()
                        .any(|seen| seen.is_null() || shapes::suits(self.model, &meant.shape, seen.node))
                });
                self.report_unknown_key(id, def, key, meant, &values);
                fields.push(self.infer_field(id, def, key, meant, &sightings));
                continue;
            };
            let field = &mut fields[position];
            let is_any =
                field.shape == Shape::Any && field.constraints.format.as_deref() == Some(marks::ANY_JSON);
            if field.origin != Origin::Configured && !is_any {
                // Null clears a field in an update, unless this body's own table says which fields allow it.
                let clears = def.role != Role::Body || !(marks_null || field.required);
                if self.settle_field(id, def, field, &sightings, clears) {
                    typed.push(format!("`{key}`"));
                }
            }
        }

        let note = if is_blank(def) {
            (!self.known.is_nested(id))
                .then(|| format!("`{id}` has no table, so its fields come from examples"))
        } else {
            (!typed.is_empty()).then(|| format!("in `{id}`, examples give the type of {}", typed.join(", ")))
        };
        if let Some(message) = note {
            self.remark(first, Finding::new(codes::INFERRED_TYPE, &def.place, message));
        }
        fields
    }

    /// Returns whether the examples filled in a type that the row leaves open.
    fn settle_field(
        &mut self,
        id: &TypeId,
        def: &TypeDef,
        field: &mut Field,
        sightings: &[Sighting<'e>],
        null_clears: bool,
    ) -> bool {
        let (nulls, mut values): (Vec<_>, Vec<_>) = sightings.iter().partition(|seen| seen.is_null());
        let mut site = Site::field(id, def, field);
        self.take_blanks(field, &mut values, &site);
        let shape = self.fit(&field.shape, &values, &mut site);
        let nulls: Vec<_> =
            nulls.into_iter().filter(|seen| !(null_clears && seen.context == Context::Update)).collect();
        if !nulls.is_empty() && !field.nullable && !shapes::Options::of(self.model, &shape).null {
            field.nullable = true;
            if !shapes::Options::of(self.model, &field.shape).null {
                self.report_nulls(&nulls, field.required, &site);
            }
        }
        if let Some(default) = field.default.clone().filter(|_| shape != field.shape) {
            field.default.take_if(|_| !shapes::suits(self.model, &shape, &Node::from(default)));
        }
        field.shape = shape;
        field.constraints = site.constraints;
        field.also_reads.extend(site.also_reads);
        field.also_reads.sort();
        field.also_reads.dedup();
        if field.shape == Shape::Unsigned {
            field.constraints.minimum.take_if(|minimum| *minimum <= 0);
        }
        moments::settle_unit(field, &values) || site.filled
    }

    fn infer_field(
        &mut self,
        id: &TypeId,
        def: &TypeDef,
        key: &str,
        meant: Option<&Field>,
        sightings: &[Sighting<'e>],
    ) -> Field {
        let place = sightings.iter().map(|seen| &seen.node.place).min().unwrap_or(&def.place);
        let mut field = Field { origin: Origin::Inferred, ..Field::new(key, Shape::Any, place) };
        let mut values: Vec<_> = sightings.iter().copied().filter(|seen| !seen.is_null()).collect();
        let has_null = values.len() < sightings.len();
        let mut site = Site::field(id, def, &field);
        self.take_blanks(&mut field, &mut values, &site);
        site.like = meant.map(|meant| meant.shape.clone());
        field.shape = self.infer(&values, &mut site);
        field.nullable = has_null && field.shape != Shape::Any;
        field
    }

    fn report_unknown_key(
        &mut self,
        id: &TypeId,
        def: &TypeDef,
        key: &str,
        meant: Option<&Field>,
        values: &[(Sighting<'e>, &Node)],
    ) {
        let is_hal = matches!(def.role, Role::Links | Role::Embedded);
        if def.origin == Origin::Inferred || (is_hal && key == "curies") {
            return;
        }
        let (code, noun) =
            if is_hal { (codes::UNKNOWN_LINK, "relation") } else { (codes::UNKNOWN_KEY, "field") };
        let last_row = def.fields().iter().rfind(|field| field.origin == Origin::Documented);
        for (seen, holder) in values {
            let finding = Finding::new(code, &seen.node.place, format!("`{key}` is not a {noun} of `{id}`"));
            let finding = match meant.filter(|meant| holder.get(&meant.name).is_none()) {
                Some(meant) => finding
                    .with_related(&meant.place, format!("the table has `{}`", meant.name))
                    .with_help(format!("did you mean `{}`?", meant.name)),
                None => finding
                    .with_related(
                        last_row.map_or(&def.place, |row| &row.place),
                        format!("the table of `{id}` has no row for it"),
                    )
                    .with_help(
                        "add a row for it, or take it out; for now it is optional and marked as inferred",
                    ),
            };
            self.remark(*seen, finding);
        }
    }
}

/// Makes optional each required field that a complete example lacks.
fn absences(id: &TypeId, def: &TypeDef, pool: &Pool<'_>, fields: &mut [Field]) -> Vec<Remark> {
    let mut remarks = Vec::new();
    for field in fields.iter_mut().filter(|field| field.required && field.origin != Origin::Configured) {
        let values = pool.members.get(field.name.as_str()).into_iter().flatten();
        let holders: HashSet<_> = values.map(|(_, holder)| ptr::from_ref(*holder)).collect();
        for seen in &pool.sightings {
            if holders.contains(&ptr::from_ref(seen.node)) || !seen.proves_optional(def, field) {
                continue;
            }
            field.required = false;
            let keys = seen.members().map(|(key, _)| key).take_while(|_| remarks.len() < MOST_SUGGESTIONS);
            let strangers = keys.filter(|key| pool.position(key).is_none());
            let help = match near_miss(&field.name, strangers) {
                Some(key) => format!("is `{key}` meant to be `{}`?", field.name),
                None => {
                    "add it, or write `...` where the example is cut short; for now it is optional".into()
                }
            };
            let message = format!("`{}` is required in `{id}`, but the example lacks it", field.name);
            let finding = Finding::new(codes::MISSING_FIELD, &seen.node.place, message);
            remarks.push((
                finding.with_related(&field.place, "it is required here").with_help(help),
                seen.example,
            ));
        }
    }
    remarks
}

/// The documented field that an unknown key is most likely a misspelling of.
fn meant_field<'d>(def: &'d TypeDef, key: &str) -> Option<&'d Field> {
    // A shared curie would make any two short relations look alike.
    let (prefix, local) = key.split_at(key.find(':').map_or(0, |at| at + 1));
    let fields = def.fields();
    let locals = fields.iter().filter_map(|field| field.name.strip_prefix(prefix));
    let unprefixed = |name: &'d str| name.split_once(':').map_or(name, |(_, local)| local);
    match near_miss(local, locals) {
        Some(meant) => fields.iter().find(|field| field.name.strip_prefix(prefix) == Some(meant)),
        None => fields.iter().find(|field| unprefixed(&field.name) == local),
    }
}
