//! Compares the webhooks. What that does to the Rust API shows in their types.

use super::{Breaks, Differ, Flow, code};

impl Differ<'_> {
    pub fn webhooks(&mut self) {
        let (old, new) = (&self.old.model.webhooks, &self.new.model.webhooks);
        for was in old.iter().filter(|was| new.iter().all(|is| is.name != was.name)) {
            let message = format!("webhook {} is no longer sent", code(&was.name));
            self.report_removal("webhook-removed", &was.place, Breaks::wire(true), message);
        }
        for is in new {
            let name = code(&is.name);
            match old.iter().find(|was| was.name == is.name) {
                Some(was) => {
                    let subject = format!("the body of webhook {name}");
                    self.bodies(&subject, Some(&was.shape), Some(&is.shape), Flow::RECEIVED, &is.place);
                }
                None => self.report(
                    "webhook-added",
                    &is.place,
                    Breaks::NOTHING,
                    format!("webhook {name} is added"),
                ),
            }
        }
    }
}
