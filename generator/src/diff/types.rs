//! Compares the named types.

use std::collections::{BTreeSet, HashMap};

use super::{Breaks, Differ, Flow, code, fields::Member, side::Side};
use crate::{
    emit::rust::{names, shapes::Presence},
    model::{Enum, EnumValue, Literal, Openness, Place, Role, TypeId, TypeKind},
};

impl<'m> Differ<'m> {
    pub fn types(&mut self) {
        let (old, new) = (self.old.model, self.new.model);
        let mut pairs = BTreeSet::new();
        for (name, was) in self.old.names.clone() {
            let Some(is) = self.new.names.get(name).copied() else {
                // Whatever held it is reported too, and says whether the wire minds.
                let message = format!("type {} is removed", code(name));
                self.report_removal("type-removed", &old.types[was].place, Breaks::RUST, message);
                continue;
            };
            if self.new.names.get(was).is_some_and(|survivor| *survivor != is) {
                let message = format!("{} and {} are no longer one type", code(name), code(was));
                self.report("type-split", &new.types[is].place, Breaks::RUST, message);
            }
            if self.old.rust.ty(name) != self.new.rust.ty(name) {
                let message = format!("type {} is {} in Rust now", code(name), code(self.new.rust.ty(name)));
                self.report("type-renamed", &new.types[is].place, Breaks::RUST, message);
            }
            pairs.insert((is, was));
        }
        for (is, was) in &pairs {
            self.compare_types(was, is, self.old.flow(was));
        }
        let kept: BTreeSet<_> = pairs.into_iter().map(|(is, _)| is).collect();
        for (id, def) in new.types.iter().filter(|(id, _)| !kept.contains(id)) {
            self.report("type-added", &def.place, Breaks::NOTHING, format!("type {} is added", code(id)));
        }
    }

    pub fn compare_types(&mut self, was: &'m TypeId, is: &'m TypeId, flow: Flow) {
        let (Some(old), Some(new)) = (self.old.model.types.get(was), self.new.model.types.get(is)) else {
            return;
        };
        let name = code(is);
        match (&old.kind, &new.kind) {
            (TypeKind::Object(_), TypeKind::Object(_)) => {
                self.members(&name, &members(&self.old, was), &members(&self.new, is), flow);
            }
            (TypeKind::Enum(was), TypeKind::Enum(is)) => self.enums(&name, was, is, &new.place, flow),
            (TypeKind::Tagged(was), TypeKind::Tagged(is)) => self.unions(&name, was, is, &new.place, flow),
            (TypeKind::Alias(was), TypeKind::Alias(is)) => {
                if let Some(breaks) = self.shape_change(was, is, flow) {
                    let message = format!("type {name} is {}, not {}", is.describe(), was.describe());
                    self.report("type-changed", &new.place, breaks, message);
                }
            }
            (was, is) => {
                let message = format!("type {name} is {}, not {}", describe(is), describe(was));
                self.report("type-changed", &new.place, Breaks::BOTH, message);
            }
        }
    }

    fn enums(&mut self, name: &str, old: &Enum, new: &Enum, place: &Place, flow: Flow) {
        let is_closed = new.openness == Openness::Closed;
        if old.openness != new.openness {
            let breaks =
                Breaks { wire: is_closed && flow.sent, rust: names::is_flags(old) != names::is_flags(new) };
            let now = match new.openness {
                Openness::Closed => "closed",
                Openness::Open => "open to other values",
                Openness::Flags => "a set of flags",
            };
            self.report("enum-changed", place, breaks, format!("enum {name} is now {now}"));
        }
        let variants = |of: &Enum| -> HashMap<Literal, _> {
            of.values.iter().map(|listed| listed.value.clone()).zip(names::variants(of)).collect()
        };
        let (before, after) = (variants(old), variants(new));
        for listed in old.values.iter().filter(|listed| !after.contains_key(&listed.value)) {
            let message = format!("value {} is removed from {name}", shown(listed));
            let breaks = Breaks { wire: is_closed && flow.sent, rust: true };
            self.report_removal("value-removed", &listed.place, breaks, message);
        }
        for listed in &new.values {
            let variant = &after[&listed.value];
            match before.get(&listed.value) {
                Some(earlier) if earlier == variant => {}
                Some(earlier) => {
                    let message = format!(
                        "value {} of {name} is {} in Rust, not {}",
                        shown(listed),
                        code(variant),
                        code(earlier)
                    );
                    self.report("value-renamed", &listed.place, Breaks::RUST, message);
                }
                // Generated enums keep a value that they do not know, so a client reads the new one.
                None => {
                    let message = format!("value {} is added to {name}", shown(listed));
                    self.report("value-added", &listed.place, Breaks::NOTHING, message);
                }
            }
        }
    }
}

fn members<'m>(side: &Side<'m>, id: &TypeId) -> Vec<Member<'m>> {
    let def = &side.model.types[id];
    let noun = if def.role == Role::Links { "link" } else { "field" };
    let members = def.fields().iter().map(|field| Member {
        key: field.name.clone(),
        noun,
        field,
        ident: side.rust.field(id, &field.name),
        presence: Presence::of(def, field),
        boxed: side.boxed.contains(&(id, field.name.as_str())),
    });
    members.collect()
}

fn shown(listed: &EnumValue) -> String {
    match &listed.value {
        Literal::Integer(number) => code(number),
        Literal::String(word) => code(word),
    }
}

fn describe(kind: &TypeKind) -> String {
    match kind {
        TypeKind::Object(_) => "an object".to_owned(),
        TypeKind::Enum(_) => "an enum".to_owned(),
        TypeKind::Alias(shape) => shape.describe(),
        TypeKind::Tagged(_) => "a tagged union".to_owned(),
    }
}
