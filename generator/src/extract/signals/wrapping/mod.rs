//! Does an answer come in an envelope?

mod configured;
mod example_without_it;
mod stated_envelope;
mod usual_holder;

use super::{CONFIGURED, Context, contents::Contents};
use crate::{
    extract::{
        gather::Dossier,
        habits::{Envelope, Scoped, UsualKey},
        label::Wrapping,
        vote::{Strength::*, Vote},
    },
    inflect::singular,
};

rules!(Wrapping: configured, stated_envelope, example_without_it, usual_holder);

pub(crate) struct Question<'a> {
    pub cx: Context<'a>,
    pub dossier: &'a Dossier<'a>,
    pub contents: Option<&'a Contents>,
    /// The outermost keys of the answer as it is described.
    pub keys: &'a [&'a str],
}

impl Question<'_> {
    fn envelope(&self) -> Option<&Envelope> {
        Scoped::on(&self.cx.habits.envelopes, self.cx.outline[self.dossier.section].page)
            .find(|envelope| !envelope.path.is_empty())
    }

    /// The keys of a path that stand outside those which the answer has.
    fn lacking(&self, path: &[String]) -> Wrapping {
        Wrapping(path.iter().take_while(|key| !self.keys.contains(&key.as_str())).cloned().collect())
    }
}
