//! Compares tagged unions, tag by tag.

use proc_macro2::Ident;

use super::{Breaks, Differ, Flow, code};
use crate::{
    emit::rust::names,
    model::{Literal, Place, Tagged, Variant},
};

impl<'m> Differ<'m> {
    pub fn unions(&mut self, name: &str, old: &'m Tagged, new: &'m Tagged, place: &Place, flow: Flow) {
        if (&old.key, old.beside) != (&new.key, new.beside) {
            let side = if new.beside { "beside" } else { "inside" };
            let message = format!("the tag of {name} is now {}, {side} it", code(&new.key));
            self.report("tag-changed", place, Breaks { wire: true, rust: old.beside != new.beside }, message);
        }
        let (before, after) = (tags(old), tags(new));
        for (tag, was, ident) in before.iter().filter(|(tag, ..)| after.iter().all(|(own, ..)| own != tag)) {
            let rust = after.iter().all(|(.., own)| own != ident);
            let message = format!("variant {} is removed from {name}", code(tag));
            self.report_removal("variant-removed", &was.place, Breaks { wire: flow.sent, rust }, message);
        }
        for (tag, is, ident) in &after {
            let subject = format!("variant {} of {name}", code(tag));
            let Some((_, was, earlier)) = before.iter().find(|(own, ..)| own == tag) else {
                // A client keeps a value whose tag it does not know.
                let message = format!("variant {} is added to {name}", code(tag));
                self.report("variant-added", &is.place, Breaks::NOTHING, message);
                continue;
            };
            if let Some(breaks) = self.shape_change(&was.shape, &is.shape, flow) {
                let message = format!("{subject} is {}, not {}", is.shape.describe(), was.shape.describe());
                self.report("variant-retyped", &is.place, breaks, message);
            }
            if earlier != ident {
                let message = format!("{subject} is {} in Rust, not {}", code(ident), code(earlier));
                self.report("variant-renamed", &is.place, Breaks::RUST, message);
            }
        }
    }
}

/// Each tag, with its variant and the name that this has in Rust.
fn tags(tagged: &Tagged) -> Vec<(&Literal, &Variant, Ident)> {
    let named = tagged.variants.iter().zip(names::tagged_variants(tagged));
    named
        .flat_map(|(variant, ident)| variant.tags.iter().map(move |tag| (tag, variant, ident.clone())))
        .collect()
}
