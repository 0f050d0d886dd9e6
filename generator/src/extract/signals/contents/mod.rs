//! What is the body of a request, or of a success?

mod download;
mod file_in_sentence;
mod media_in_message;
mod named_by_path;
mod nothing_sent;
mod own_description;
mod plain_example;
mod saved_to_file;
mod says_nothing;
mod see_link;
mod type_in_cell;
mod type_in_sentence;
mod type_under_title;

use super::{Context, Named, Subject};
use crate::{
    extract::{
        gather::{Dossier, Said},
        habits::accept_said,
        label::Role,
        lexicon::Term,
        listing::SentIn,
        names::snake,
        page::{Sentence, Side, methods_in},
        vote::{Answer, Strength::*, Vote},
        wire::{Request, Standing, content_type, is_opaque, is_text, language_type, media_types},
    },
    inflect::singular,
    model::{Encoding, Framing, Location, Method, Place},
    vocabulary::{examples::FILE_EXTENSIONS, fields::NOTHING},
};

rules!(Contents: own_description, media_in_message, file_in_sentence, type_in_cell, type_in_sentence, says_nothing, type_under_title, see_link, plain_example, download, saved_to_file, nothing_sent, named_by_path);

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Contents {
    /// By the operation's own tables and examples.
    Described,
    Named(Named),
    /// With its media type.
    Text(String),
    Bytes(String),
    Nothing,
}

impl Answer for Contents {
    fn describe(&self) -> String {
        match self {
            Self::Described => "what its own tables and examples say".to_owned(),
            Self::Named(Named { name, many: true, .. }) => format!("a list of `{name}`"),
            Self::Named(Named { name, .. }) => format!("one `{name}`"),
            Self::Text(media) => format!("text, as `{media}`"),
            Self::Bytes(media) => format!("bytes, as `{media}`"),
            Self::Nothing => "empty".to_owned(),
        }
    }
}

pub(crate) struct Question<'a> {
    pub cx: Context<'a>,
    pub dossier: &'a Dossier<'a>,
    /// [`Role::Input`] or [`Role::Output`].
    pub side: Role,
    /// The first row that is sent in the body.
    pub rows: Option<&'a Place>,
}

impl Question<'_> {
    fn raw(&self, media: String) -> Contents {
        if is_text(&media) && self.side == Role::Output {
            Contents::Text(media)
        } else {
            Contents::Bytes(media)
        }
    }

    fn is_described(&self) -> bool {
        own_description::vote(self).is_some()
    }

    /// Whether prose stands under the title of this side's body.
    fn is_under_title(&self, said: &Said<'_>) -> bool {
        match self.side {
            Role::Input => {
                matches!(said.cue.side, None | Some(Side::Request))
                    && (said.cue.sent_in == Some(SentIn::Body)
                        || said.cue.side.is_some() && self.cx.outline[said.piece].label.is_some())
                    && self.dossier.method().has_body()
            }
            _ => {
                said.cue.side == Some(Side::Response)
                    && said.cue.sent_in != Some(SentIn::Parameter(Location::Header))
            }
        }
    }

    /// Where the label ends, in a sentence such as "Payload: a Pet" that is about this side.
    fn after_label(&self, sentence: Sentence<'_>) -> Option<usize> {
        let (label, _) =
            sentence.lower.split_once([':', '：']).filter(|(label, _)| label.split(' ').count() <= 3)?;
        let terms = self.cx.lexicon.terms(label);
        let is_sent = terms.has(Term::Request)
            || (self.dossier.method().has_body() && !terms.any(&[Term::Response, Term::Holder])
                || label == "payload" && self.dossier.method().has_body());
        (terms.any(&[Term::InBody, Term::Response]) && is_sent == (self.side == Role::Input))
            .then_some(label.len())
    }

    /// The sentences about this side's body.
    fn sentences(&self) -> impl Iterator<Item = Sentence<'_>> {
        let about_it = self.dossier.sentences().filter(|(said, sentence)| {
            let answers = sentence.terms.any(&[Term::Response, Term::Returns]);
            let says = match self.side {
                Role::Input => {
                    !answers
                        && (sentence.terms.has(Term::InBody)
                            && sentence.terms.any(&[Term::Request, Term::Sends])
                            || sentence.lower.contains("content-type")
                                && said.cue.side != Some(Side::Response))
                        && self.dossier.method().has_body()
                }
                _ => {
                    answers
                        && matches!(said.cue.side, None | Some(Side::Response))
                        && !sentence.terms.has(Term::Error)
                }
            };
            says || self.is_under_title(said) || self.after_label(*sentence).is_some()
        });
        about_it.map(|(_, sentence)| sentence)
    }
}

/// The media type of a body that a sentence says is not JSON.
fn raw_media(sentence: Sentence<'_>) -> Option<String> {
    // What `Accept` may ask for is an alternative.
    let is_choice = sentence.lower.contains("json") || sentence.terms.any(&[Term::Aside, Term::Either]);
    if is_choice && !accept_said(sentence).is_empty() {
        return None;
    }
    let spelt = media_types(sentence.lower).next();
    let named = || match () {
        () if sentence.lower.contains("json")
            || names_series(sentence)
            || sentence.terms.any(&[Term::Multipart, Term::InForm, Term::RouteLabel]) =>
        {
            None
        }
        () if sentence.terms.has(Term::Csv) => Some("text/csv"),
        () if sentence.terms.has(Term::PlainText) => Some("text/plain"),
        () => sentence.terms.has(Term::File).then(|| Encoding::Raw.media_type()),
    };
    spelt.or_else(named).filter(|media| is_opaque(media)).map(str::to_owned)
}

/// Whether a sentence says that a body is a series of values.
fn names_series(sentence: Sentence<'_>) -> bool {
    sentence.terms.any(&[Term::JsonLines, Term::EventStream])
        || media_types(sentence.lower).any(|media| Framing::of(media).is_some())
}
