//! Compares tagged unions, tag by tag.

use heck::ToUpperCamelCase;

use super::{Breaks, Differ, Flow, code};
use crate::model::{Literal, Place, Tagged, Variant};

impl<'m> Differ<'m> {
    pub fn unions(&mut self, name: &str, old: &'m Tagged, new: &'m Tagged, place: &Place, flow: Flow) {
        if (&old.key, old.beside) != (&new.key, new.beside) {
            let side = if new.beside { "beside" } else { "inside" };
            let message = format!("the tag of {name} is now {}, {side} it", code(&new.key));
            self.report("tag-changed", place, Breaks { wire: true, rust: old.beside != new.beside }, message);
        }
        let find = |of: &'m Tagged, tag: &Literal| of.variants.iter().find(|it| it.tags.contains(tag));
        let in_rust = |variant: &Variant| variant.name.to_upper_camel_case();
        for (was, tag) in tags(old).filter(|(_, tag)| find(new, tag).is_none()) {
            let rust = !new.variants.iter().any(|is| in_rust(is) == in_rust(was));
            let message = format!("variant {} is removed from {name}", code(tag));
            self.report_removal("variant-removed", &was.place, Breaks { wire: flow.sent, rust }, message);
        }
        for (is, tag) in tags(new) {
            let subject = format!("variant {} of {name}", code(tag));
            let Some(was) = find(old, tag) else {
                // A client keeps a value whose tag it does not know.
                let message = format!("variant {} is added to {name}", code(tag));
                self.report("variant-added", &is.place, Breaks::NOTHING, message);
                continue;
            };
            if let Some(breaks) = self.shape_change(&was.shape, &is.shape, flow) {
                let message = format!("{subject} is {}, not {}", is.shape.describe(), was.shape.describe());
                self.report("variant-retyped", &is.place, breaks, message);
            }
            if in_rust(was) != in_rust(is) {
                let message =
                    format!("{subject} is {} in Rust, not {}", code(in_rust(is)), code(in_rust(was)));
                self.report("variant-renamed", &is.place, Breaks::RUST, message);
            }
        }
    }
}

fn tags(tagged: &Tagged) -> impl Iterator<Item = (&Variant, &Literal)> {
    tagged.variants.iter().flat_map(|variant| variant.tags.iter().map(move |tag| (variant, tag)))
}
