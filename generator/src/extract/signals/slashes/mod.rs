//! Does a path parameter keep its slashes?

mod catch_all;
mod in_example;
mod row_says;
mod said_once;

use super::Context;
use crate::{
    extract::{
        gather::Dossier,
        habits::Scoped,
        label::Slashes,
        lexicon::{lowercase, words},
        vote::{Strength::*, Vote},
        wire::{calls_across, keeps_slashes, segments},
    },
    inflect::key,
    model::Field,
};

rules!(Slashes: catch_all, in_example, row_says, said_once);

pub(crate) struct Question<'a> {
    pub cx: Context<'a>,
    pub dossier: &'a Dossier<'a>,
    pub field: &'a Field,
}

fn kept(is_kept: bool) -> Slashes {
    if is_kept { Slashes::Kept } else { Slashes::Escaped }
}
