//! Is a table with no example that of the whole body, or of each item in a list?

mod holds_the_list;
mod list_in_sentence;
mod titled_as_a_list;

use super::Context;
use crate::{
    extract::{
        expr::holder_row,
        gather::{Dossier, Table},
        label::{Count, Role},
        lexicon::Term,
        listing::{Entry, TypeExpr},
        page::Sentence,
        vote::{Strength::*, Vote},
    },
    model::Method,
};

rules!(Count: holds_the_list, list_in_sentence, titled_as_a_list);

pub(crate) struct Question<'a> {
    pub cx: Context<'a>,
    pub dossier: &'a Dossier<'a>,
    pub table: &'a Table<'a>,
}
