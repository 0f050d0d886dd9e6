//! Does a PUT replace the whole, or change the fields that it sends?

mod all_optional;
mod beside_patch;
mod configured;
mod in_sentence;
mod partial_example;
mod said_once;
mod usually_replaces;

use super::{CONFIGURED, Context};
use crate::{
    extract::{
        gather::{Dossier, Input},
        habits::{Scoped, update_said},
        label::Update,
        lexicon::Term,
        page::Side,
        vote::{Strength::*, Vote},
    },
    model::{Field, Method},
};

rules!(Update: configured, in_sentence, beside_patch, said_once, partial_example, all_optional, usually_replaces);

pub(crate) struct Question<'a> {
    pub cx: Context<'a>,
    pub dossier: &'a Dossier<'a>,
    /// The inputs that are sent in the body.
    pub body: &'a [&'a Input<'a>],
    /// The fields of the body's type.
    pub fields: &'a [Field],
}
