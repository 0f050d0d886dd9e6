//! What media type is a request's body sent as?

mod configured;
mod holds_a_file;
mod in_example;
mod in_headers;
mod in_sentence;
mod in_title;
mod said_once;
mod usually_json;

use super::{CONFIGURED, Context};
use crate::{
    extract::{
        expr::item,
        gather::{Call, Dossier, Input},
        habits::{Scoped, accept_said, media_said},
        label::{Media, Role},
        lexicon::Term,
        listing::{Entry, SentIn, TypeExpr},
        page::Side,
        vote::{Decision, Strength, Strength::*, Vote},
        wire::{content_type, encoding_of, media_types},
    },
    model::{Encoding, Place, Shape},
};

rules!(Media: configured, in_example, in_headers, in_title, holds_a_file, in_sentence, said_once, usually_json);

pub(crate) struct Question<'a> {
    pub cx: Context<'a>,
    pub dossier: &'a Dossier<'a>,
    /// The inputs that are sent in the body.
    pub body: &'a [&'a Input<'a>],
}

impl Question<'_> {
    /// The winner, then each other way that the pages give for this very call.
    pub fn encodings(&self, decision: &Decision<Media>) -> Vec<Encoding> {
        let mut own = in_example::vote(self);
        own.extend(
            [in_headers::vote, in_title::vote, holds_a_file::vote, in_sentence::vote]
                .into_iter()
                .filter_map(|vote| vote(self)),
        );
        let is_own = |vote: &&Vote<Media>| own.iter().any(|other| other.answer == vote.answer);
        let mut encodings = Vec::new();
        for vote in decision.winner().into_iter().chain(decision.votes().iter().filter(is_own)) {
            let encoding = encoding_of(&vote.answer.0);
            encodings.extend((!encodings.contains(&encoding)).then_some(encoding));
        }
        encodings
    }

    fn vote(
        &self,
        strength: Strength,
        encoding: Encoding,
        place: &Place,
        reason: &'static str,
    ) -> Vote<Media> {
        strength.vote(Media(encoding.media_type().to_owned()), place, reason)
    }

    /// The row of a file.
    fn file(&self) -> Option<&Place> {
        fn find(entry: &Entry) -> Option<&Place> {
            match item(&entry.ty) {
                TypeExpr::Scalar(Shape::Binary) => Some(&entry.field.place),
                TypeExpr::Named { fallback: Some(fallback), .. }
                    if matches!(**fallback, TypeExpr::Scalar(Shape::Binary)) =>
                {
                    Some(&entry.field.place)
                }
                TypeExpr::Object(inner) => inner.iter().find_map(find),
                _ => None,
            }
        }
        self.body.iter().find_map(|input| find(&input.entry))
    }
}
