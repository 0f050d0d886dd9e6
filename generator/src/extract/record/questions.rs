//! Each question's ruling: when it is doubtful, and how a config settles it.

use super::{Record, Ruling, ruling::quoted};
use crate::{
    extract::{
        decide::{Addressed, Reading},
        gather::{Input, Written},
        label::{Count, Media, Methods, Purpose, Role, Sent, Served, Wrapping},
        lexicon::Term,
        page::{Content, PieceId, Side},
        settings::Settled,
        signals::{Subject, contents::Contents},
        vote::{Decision, Strength},
        wire::encoding_of,
    },
    model::{Encoding, Method, Operation, Shape, skeleton},
};

/// Whether an entry of the config settles some part of an operation.
type Aspect = fn(&Settled) -> bool;

impl Record<'_> {
    /// The config line that says what one block is.
    fn block_is(&self, piece: PieceId, word: &str) -> String {
        let place = &self.cx.outline[piece].place;
        format!("reading: {{ blocks: {{ {}: {word} }} }}", quoted(&format!("{}:{}", place.file, place.line)))
    }

    pub(super) fn address_ruling(&self, address: &Addressed) -> Ruling {
        let others = [Methods(vec![Method::Get]), Methods(vec![Method::Post]), Methods::default()];
        let about = ("method", "its method".to_owned(), &self.cx.outline[address.piece].place);
        let config = |methods: &Methods| {
            Some(self.block_is(address.piece, methods.0.first().map_or("ignore", |method| method.as_str())))
        };
        Ruling {
            is_doubtful: address.decision.is_guess(),
            fallback: "unknown, so that it gives no operation",
            ..Ruling::new(about, &address.decision, &others, config)
        }
    }

    pub(super) fn route_ruling(&self, written: &Written) -> Ruling {
        let word = |purpose: &Purpose| match purpose {
            Purpose::Route => Some("route"),
            Purpose::Example => Some("example"),
            Purpose::Illustration => None,
            Purpose::Mention => Some("ignore"),
        };
        let about = (
            "purpose",
            format!("`{} {}`", written.route.method.as_str(), written.route.target.path),
            &written.route.place,
        );
        Ruling::new(about, &written.decision, &[Purpose::Route, Purpose::Mention], |purpose| {
            Some(self.block_is(written.piece, word(purpose)?))
        })
    }

    pub(super) fn role_ruling(&self, piece: PieceId, decision: &Decision<Role>) -> Ruling {
        let word = |role: &Role| match role {
            Role::Input => "request",
            Role::Output => "response",
            Role::Failure => "error",
            Role::Defines => "type",
            Role::Ignore => "ignore",
        };
        let place = &self.cx.outline[piece].place;
        let noun = match &self.cx.outline[piece].content {
            Content::Listing(listed) if listed.column.is_some() => "table",
            Content::Listing(_) => "list",
            _ => "example",
        };
        let about = ("role", format!("the {noun} at line {}", place.line), place);
        Ruling {
            is_doubtful: self.is_role_doubtful(piece, decision),
            ..Ruling::new(about, decision, &[Role::Input, Role::Output], |role| {
                Some(self.block_is(piece, word(role)))
            })
        }
    }

    fn is_role_doubtful(&self, piece: PieceId, decision: &Decision<Role>) -> bool {
        let crosses = |role: &Role| matches!(role, Role::Input | Role::Output);
        let is_close = decision.answer().is_some_and(crosses)
            && decision.close_rival().is_some_and(|rival| crosses(&rival.answer));
        is_close
            || decision.is_guess() && decision.is(&Role::Input) && self.cx.outline[piece].payload().is_some()
    }

    pub(super) fn place_ruling(&self, input: &Input<'_>, decision: &Decision<Sent>) -> Ruling {
        let word = |sent: &Sent| match sent {
            Sent::Path => None,
            Sent::Query => Some("query"),
            Sent::Header => Some("header"),
            Sent::Body => Some("body"),
        };
        let about = ("place", format!("`{}`", input.entry.field.name), &input.entry.field.place);
        let config =
            |sent: &Sent| Some(self.block_is(input.piece, word(sent).filter(|_| !decision.is(&Sent::Path))?));
        Ruling {
            is_doubtful: is_place_doubtful(decision),
            ..Ruling::new(about, decision, &[Sent::Query, Sent::Body], config)
        }
    }

    /// What was decided about an operation: all of it, or only what is in doubt.
    pub(super) fn rulings(&self, reading: &Reading<'_>, operation: &Operation, all: bool) -> Vec<Ruling> {
        let settled = self.cx.settings.settled.iter().filter(|entry| is_about(entry, operation));
        let is_open = |aspect: Aspect| !settled.clone().any(|entry| entry.all || aspect(entry));
        let mut rulings = Vec::new();
        for (id, account) in reading.dossier.own().map(|account| (reading.dossier.id, account)) {
            let stating =
                account.routes.iter().filter(|(known, _)| *known == id).map(|(_, written)| *written);
            for written in stating {
                let address = self.addresses.iter().filter(|address| address.piece == written.piece);
                rulings.extend(
                    address
                        .map(|address| self.address_ruling(address))
                        .chain(all.then(|| self.route_ruling(written))),
                );
            }
            let roles = self.roles_of(account);
            let decided = account.stretch.pieces.iter().filter_map(|piece| Some((*piece, roles.get(piece)?)));
            rulings.extend(
                decided
                    .filter(|(piece, decision)| all || self.is_role_doubtful(*piece, decision))
                    .map(|(piece, decision)| self.role_ruling(piece, decision)),
            );
        }
        // One doubt stands for the rows of its table.
        let mut placed: Vec<_> =
            reading.inputs.iter().filter(|(_, decision)| all || is_place_doubtful(decision)).collect();
        placed.dedup_by(|(a, _), (b, _)| !all && a.piece == b.piece);
        rulings.extend(placed.into_iter().map(|(input, decision)| self.place_ruling(input, decision)));
        let edit = Edit { record: self, reading, operation };
        let aspects: [(Vec<Ruling>, Aspect); 4] = [
            (edit.server(), |entry| entry.base_url),
            (edit.request(), |entry| entry.body),
            (edit.response(), |entry| entry.responses),
            (self.wire_rulings(reading, operation, all), |entry| entry.styles || entry.body),
        ];
        for (own, aspect) in aspects {
            rulings.extend(
                own.into_iter()
                    .map(|ruling| Ruling { is_doubtful: ruling.is_doubtful && is_open(aspect), ..ruling }),
            );
        }
        rulings.retain(|ruling| all || ruling.is_doubtful && is_open(|_| false));
        rulings
    }
}

fn is_about(entry: &Settled, operation: &Operation) -> bool {
    let bare = |path: &str| skeleton(path.trim_end_matches('/'));
    entry.route.as_ref().map_or(entry.name == operation.id, |(method, path)| {
        *method == operation.method && bare(path) == bare(&operation.path)
    })
}

fn is_place_doubtful(decision: &Decision<Sent>) -> bool {
    let is_either = |sent: &Sent| matches!(sent, Sent::Query | Sent::Body);
    decision.answer().is_some_and(is_either)
        && decision.close_rival().is_some_and(|rival| is_either(&rival.answer))
}

/// The questions that a config settles under `operations`.
struct Edit<'a> {
    record: &'a Record<'a>,
    reading: &'a Reading<'a>,
    operation: &'a Operation,
}

impl Edit<'_> {
    fn line(&self, entry: &str) -> String {
        format!("operations: {{ {}: {{ {entry} }} }}", quoted(&self.operation.route()))
    }

    fn about(&self, question: &'static str, subject: &str) -> (&'static str, String, &crate::model::Place) {
        (question, subject.to_owned(), &self.operation.place)
    }

    fn server(&self) -> Vec<Ruling> {
        let (served, base) = (&self.reading.served, &self.record.cx.habits.base);
        let origin = base.origin.as_deref().unwrap_or_default();
        let config = |served: &Served| match served {
            Served::UnderBase => {
                Some(self.line(&format!("base_url: {}", quoted(&format!("{origin}{}", base.path)))))
            }
            Served::OutsideBase => Some(self.line(&format!("base_url: {}", quoted(&format!("{origin}/"))))),
            Served::OnItsOwnHost => None,
        };
        let is_doubtful = served.close_rival().is_some()
            || served.winner().is_some_and(|vote| {
                vote.strength <= if served.runner_up().is_some() { Strength::Habit } else { Strength::Hinted }
            });
        let ruling = || Ruling {
            is_doubtful,
            ..Ruling::new(
                self.about("server", "its route"),
                served,
                &[Served::UnderBase, Served::OutsideBase],
                config,
            )
        };
        Vec::from_iter(served.winner().map(|_| ruling()))
    }

    /// The type expression that a config gives a body of these contents.
    fn type_of(&self, contents: &Contents, now: Option<&Shape>) -> Option<String> {
        Some(match contents {
            Contents::Text(_) => "string".to_owned(),
            Contents::Bytes(_) => "file".to_owned(),
            Contents::Nothing => "none".to_owned(),
            Contents::Described | Contents::Named(_) => spelling(now?)?,
        })
    }

    fn request(&self) -> Vec<Ruling> {
        let (Reading { sends, media, .. }, body) = (self.reading, self.operation.body.as_ref());
        if body.is_none() && !self.operation.method.has_body() {
            return Vec::new();
        }
        let config =
            |contents: &Contents| match (contents, body) {
                (Contents::Nothing, _) => Some(self.line("body: none")),
                _ => Some(self.line(&format!(
                    "body: {}",
                    quoted(&self.type_of(contents, body.map(|body| &body.shape))?)
                ))),
            };
        let mut ruling = Ruling::new(self.about("contents", "its body"), sends, &[Contents::Nothing], config);
        (ruling.is_doubtful, ruling.fallback) = (sends.is_guess(), "empty");
        if body.is_none() && sends.is_guess() {
            ruling.votes.clear();
        }
        ruling.choices.push(("any JSON".to_owned(), self.line("body: any")));
        let mut rulings = self.likes(Role::Input, "its inputs");
        rulings.push(ruling);
        if body.is_some_and(|body| body.encodings != [Encoding::Raw]) {
            let word = |media: &Media| match encoding_of(&media.0) {
                Encoding::Json => "json",
                Encoding::Form => "form",
                Encoding::Multipart => "multipart",
                Encoding::Raw => "raw",
                Encoding::Lines => "lines",
            };
            let config =
                |media: &Media| Some(self.line(&format!("body: {{ encodings: [{}] }}", word(media))));
            // What is said of all requests has overruled what this one suggests.
            let is_doubtful = media.winner().zip(media.runner_up()).is_some_and(|(winner, rival)| {
                winner.strength == Strength::Habit
                    && rival.strength == Strength::Hinted
                    && word(&winner.answer) != word(&rival.answer)
            });
            rulings.push(Ruling {
                is_doubtful,
                ..Ruling::new(self.about("media", "its body's media type"), media, &[], config)
            });
            rulings
                .extend(self.counts(Role::Input, body.map(|body| &body.shape), &|ty| format!("body: {ty}")));
        }
        rulings
    }

    fn response(&self) -> Vec<Ruling> {
        let Reading { gives, wrapping, dossier, .. } = self.reading;
        let Some(success) = self
            .operation
            .responses
            .iter()
            .find(|response| response.shape.is_some() && response.status < 400)
            .or(self.operation.responses.first())
        else {
            return Vec::new();
        };
        let (status, shape) = (success.status, success.shape.as_ref());
        let entry = |ty: &str| format!("responses: {{ {status}: {ty} }}");
        let config = |contents: &Contents| Some(self.line(&entry(&quoted(&self.type_of(contents, shape)?))));
        let mut ruling = Ruling::new(self.about("contents", "its answer"), gives, &[], config);
        let is_unknown = shape == Some(&Shape::Any) && dossier.answered().is_none();
        let is_by_path =
            matches!(gives.answer(), Some(Contents::Named(named)) if named.ty == Subject::OfPath);
        // Any JSON cannot fail. But where a reference describes its answers, this one may have been missed.
        let speaks_of_it = dossier.sentences().any(|(said, sentence)| {
            said.cue.side == Some(Side::Response)
                && sentence.terms.any(&[Term::InBody, Term::Members, Term::TypeWord, Term::Many])
                || sentence.terms.has(Term::Returns)
                    && sentence.terms.has(Term::InBody)
                    && !sentence.terms.has(Term::Error)
        });
        ruling.is_doubtful = match is_unknown {
            true => speaks_of_it || self.operation.method == Method::Get && self.record.describes_answers,
            false => {
                shape.is_some()
                    && (is_by_path
                        || gives.close_rival().is_some_and(|rival| {
                            rival.answer != Contents::Described && !gives.is(&Contents::Described)
                        }))
            }
        };
        if is_unknown {
            ruling.votes.clear();
        }
        ruling.fallback = "any JSON";
        let open = [("any JSON", "any"), ("bytes", "file")]
            .map(|(answer, ty)| (answer.to_owned(), self.line(&entry(&quoted(ty)))));
        ruling.choices.retain(|(_, line)| open.iter().all(|(_, other)| other != line));
        ruling.choices.extend(open);
        let mut rulings = self.likes(Role::Output, "its answer");
        rulings.push(ruling);
        rulings.extend(self.counts(Role::Output, shape, &entry));
        if wrapping.winner().is_some() && shape.is_some() {
            let config = |keys: &Wrapping| {
                Some(format!(
                    "reading: {{ envelope: {} }}",
                    if keys.0.is_empty() { "none".to_owned() } else { quoted(&keys.0.join(".")) }
                ))
            };
            rulings.push(Ruling {
                is_doubtful: wrapping.close_rival().is_some(),
                ..Ruling::new(self.about("wrapping", "its answer"), wrapping, &[], config)
            });
        }
        rulings
    }

    fn likes(&self, side: Role, subject: &str) -> Vec<Ruling> {
        let likes = self.reading.likes.iter().filter(|(known, _)| *known == side);
        likes
            .map(|(_, decision)| Ruling::new(self.about("likeness", subject), decision, &[], |_| None))
            .collect()
    }

    fn counts(&self, role: Role, shape: Option<&Shape>, entry: &dyn Fn(&str) -> String) -> Option<Ruling> {
        let (table, decision) = self
            .reading
            .counts
            .iter()
            .find(|(table, decision)| table.role == role && decision.winner().is_some())?;
        let config = |count: &Count| {
            let one = spelling(shape?)?.trim_end_matches("[]").to_owned();
            Some(self.line(&entry(&quoted(&if *count == Count::Many { one + "[]" } else { one }))))
        };
        let about = ("count", format!("the table at line {}", table.place.line), table.place);
        Some(Ruling {
            is_doubtful: decision.is_guess(),
            ..Ruling::new(about, decision, &[Count::One, Count::Many], config)
        })
    }
}

/// A shape as a config writes it, if it is a type or a list of one.
fn spelling(shape: &Shape) -> Option<String> {
    match shape {
        Shape::Named(id) => Some(id.0.clone()),
        Shape::Array(item) => Some(spelling(item)? + "[]"),
        _ => None,
    }
}
