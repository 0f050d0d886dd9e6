//! Signals: for each question, one named rule a file. A rule looks at a piece or an operation, and votes or abstains.
//!
//! A rule's opening comment is its entry in the manual, and `tests/forms/<question>/<rule>` is its example.

/// Lists a question's rules, in the order that breaks ties, and gives the question its `decide`.
macro_rules! rules {
    ($answer:ty: $($rule:ident),* $(,)?) => {
        impl Question<'_> {
            pub fn decide(&self) -> $crate::extract::vote::Decision<$answer> {
                let mut votes = Vec::new();
                $(votes.extend($rule::vote(self).into_iter().map(|vote| Vote { rule: stringify!($rule), ..vote }));)*
                $crate::extract::vote::Decision::new(votes)
            }
        }
    };
}

pub(super) mod contents;
pub(super) mod count;
pub(super) mod detail;
pub(super) mod likeness;
pub(super) mod media;
pub(super) mod merging;
pub(super) mod method;
mod named;
pub(super) mod paging;
pub(super) mod place;
pub(super) mod produces;
pub(super) mod purpose;
pub(super) mod role;
pub(super) mod server;
pub(super) mod slashes;
pub(super) mod style;
pub(super) mod wrapping;

pub(super) use self::named::{Named, Subject};
use super::{
    define::Catalog, gather::Endpoints, habits::Habits, lexicon::Lexicon, page::Outline, settings::Settings,
};

/// What the rules about whole operations may consult.
#[derive(Clone, Copy)]
pub(super) struct Context<'a> {
    pub outline: &'a Outline,
    pub lexicon: &'a Lexicon<'a>,
    pub settings: &'a Settings,
    pub habits: &'a Habits,
    pub catalog: &'a Catalog<'a>,
    pub endpoints: &'a Endpoints<'a>,
}

/// The reason of every vote that the config casts.
const CONFIGURED: &str = "the config says so";
