//! How does a query or a form spell an array or an object?

mod configured;
mod in_example;
mod in_name;
mod in_sentence;
mod like_the_others;
mod row_says;
mod said_once;
mod usually_repeated;

use super::{CONFIGURED, Context};
use crate::{
    extract::{
        gather::Dossier,
        habits::Scoped,
        lexicon::lowercase,
        page::Side,
        vote::{Strength::*, Vote},
        wire::{pairs, root_of, style_said, style_shown},
    },
    model::{Field, Style},
};

rules!(Style: configured, in_name, in_example, row_says, in_sentence, said_once, like_the_others, usually_repeated);

pub(crate) struct Question<'a> {
    pub cx: Context<'a>,
    pub dossier: &'a Dossier<'a>,
    pub field: &'a Field,
    /// Its name as its row has it.
    pub written: &'a str,
    pub in_form: bool,
    /// It is an array of plain values, which is all that habits speak of.
    pub is_list: bool,
}

impl Question<'_> {
    fn name(&self) -> &str {
        self.field.name.trim_end_matches("[]")
    }

    /// The style of a piece of code such as `?ids=1,2`.
    fn shown_in(&self, code: &str) -> Option<Style> {
        style_shown(self.name(), &pairs(code.rsplit('?').next()?.trim_start_matches('&')))
    }
}
