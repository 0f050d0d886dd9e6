//! Compares fields, parameters and headers.

use std::collections::HashMap;

use proc_macro2::Ident;

use super::{Breaks, Differ, Flow, code};
use crate::{
    emit::rust::shapes::Presence,
    model::{Constraints, Field},
};

/// A field, a parameter or a header, as the generated code has it.
pub(super) struct Member<'m> {
    /// What makes it the same one in both models.
    pub key: String,
    /// `field`, `link`, `parameter` or `header`.
    pub noun: &'static str,
    pub field: &'m Field,
    pub ident: Ident,
    pub presence: Presence,
    pub boxed: bool,
}

impl Member<'_> {
    /// Whether the constructor takes it.
    fn is_argument(&self) -> bool {
        self.presence == Presence::Required
    }

    fn flow(&self, owner: Flow) -> Flow {
        Flow { sent: owner.sent && !self.field.read_only, received: owner.received && !self.field.write_only }
    }
}

impl<'m> Differ<'m> {
    /// `owner` says in words what they are members of.
    pub fn members(&mut self, owner: &str, old: &[Member<'m>], new: &[Member<'m>], flow: Flow) {
        let by_key = |members: &[Member<'_>]| -> HashMap<String, usize> {
            members.iter().map(|member| member.key.clone()).zip(0..).collect()
        };
        let (in_old, in_new) = (by_key(old), by_key(new));
        for member in old.iter().filter(|member| !in_new.contains_key(&member.key)) {
            let message = format!("{} {} is removed from {owner}", member.noun, code(&member.field.name));
            self.report_removal(
                format!("{}-removed", member.noun),
                &member.field.place,
                Breaks::BOTH,
                message,
            );
        }
        let mut last_argument = None;
        for member in new {
            let Some(&before) = in_old.get(&member.key) else {
                let required = member.field.required;
                let breaks = Breaks { wire: required && member.flow(flow).sent, rust: member.is_argument() };
                let need = if required { "required" } else { "optional" };
                let message =
                    format!("{need} {} {} is added to {owner}", member.noun, code(&member.field.name));
                self.report(format!("{}-added", member.noun), &member.field.place, breaks, message);
                continue;
            };
            let mut aspects = self.aspects(&old[before], member, flow);
            if old[before].is_argument()
                && member.is_argument()
                && last_argument.replace(before) > Some(before)
            {
                aspects.push(("moved", Breaks::RUST, "has moved among the arguments of `new`".to_owned()));
            }
            for (aspect, breaks, words) in aspects {
                let message = format!("{} {} of {owner} {words}", member.noun, code(&member.field.name));
                self.report(format!("{}-{aspect}", member.noun), &member.field.place, breaks, message);
            }
        }
    }

    /// Each way in which a member differs: a word for the change's kind, what it breaks, and the end of a sentence.
    fn aspects(
        &mut self,
        was: &Member<'m>,
        is: &Member<'m>,
        owner: Flow,
    ) -> Vec<(&'static str, Breaks, String)> {
        let (old, new, flow) = (was.field, is.field, was.flow(owner));
        let mut aspects = Vec::new();
        if let Some(breaks) = self.shape_change(&old.shape, &new.shape, flow) {
            aspects.push((
                "retyped",
                breaks,
                format!("is {}, not {}", new.shape.describe(), old.shape.describe()),
            ));
        }
        if was.ident != is.ident {
            let words = format!("is {} in Rust, not {}", code(&is.ident), code(&was.ident));
            aspects.push(("renamed", Breaks::RUST, words));
        }
        let rust = was.presence != is.presence;
        let marks = [
            ("required", old.required, new.required, flow.minds(old.required), rust),
            ("nullable", old.nullable, new.nullable, flow.minds(new.nullable), rust),
            ("read-only", old.read_only, new.read_only, new.read_only && flow.sent, rust),
            ("write-only", old.write_only, new.write_only, new.write_only && flow.received, rust),
            ("tolerant", old.tolerant, new.tolerant, false, rust),
            ("deprecated", old.deprecated, new.deprecated, false, false),
        ];
        for (mark, _, now, wire, rust) in marks.into_iter().filter(|(_, before, now, ..)| before != now) {
            aspects.push((
                mark,
                Breaks { wire, rust },
                format!("is {} {mark}", if now { "now" } else { "no longer" }),
            ));
        }
        if old.blank != new.blank {
            // Whoever reads the field must know the blank that the other writes.
            let wire = (flow.received && new.blank.is_some()) || (flow.sent && old.blank.is_some());
            let words = match new.blank {
                Some(blank) => format!("is now {} when it has no value", code(blank.json())),
                None => "has no blank now".to_owned(),
            };
            aspects.push(("blank", Breaks { wire, rust }, words));
        }
        let (before, now) = (old.constraints.unix_time, new.constraints.unix_time);
        if before != now {
            let words = now.map_or("is no longer a Unix time".to_owned(), |it| {
                format!("is now a Unix time in {}", it.as_str())
            });
            // A field's accessor goes with its unit.
            let breaks =
                Breaks { wire: before.is_some() && now.is_some(), rust: now.is_none() && is.noun == "field" };
            aspects.push(("unit", breaks, words));
        }
        if (rust || was.boxed != is.boxed) && !aspects.iter().any(|(_, breaks, _)| breaks.rust) {
            aspects.push(("retyped", Breaks::RUST, "is held in another Rust type".to_owned()));
        }
        if old.default != new.default {
            let words = new
                .default
                .as_ref()
                .map_or("has no default now".to_owned(), |value| format!("now defaults to {}", code(value)));
            // A default that is newly written down, or no longer is, changes no behaviour.
            aspects.push((
                "default",
                Breaks::wire(flow.sent && old.default.is_some() && new.default.is_some()),
                words,
            ));
        }
        for (is_wider, words) in limit_changes(&old.constraints, &new.constraints) {
            aspects.push(("limit", Breaks::wire(flow.minds(is_wider)), words));
        }
        aspects
    }
}

/// For each limit that differs, whether it now allows more, and the end of a sentence.
fn limit_changes(old: &Constraints, new: &Constraints) -> Vec<(bool, String)> {
    let limits = |of: &Constraints| {
        [
            ("minimum", of.minimum.map(i128::from), -1),
            ("maximum", of.maximum.map(i128::from), 1),
            ("minimum length", of.min_length.map(i128::from), -1),
            ("maximum length", of.max_length.map(i128::from), 1),
        ]
    };
    let changes = limits(old).into_iter().zip(limits(new)).filter(|(old, new)| old != new);
    changes
        .map(|((name, old, outwards), (_, new, _))| match new {
            Some(new) => {
                (old.is_some_and(|old| (new - old) * outwards > 0), format!("now has a {name} of {new}"))
            }
            None => (true, format!("has no {name} now")),
        })
        .collect()
}
