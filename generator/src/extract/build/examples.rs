//! Ties examples to their operations and types.

use std::collections::{HashMap, HashSet};

use super::{alternatives::shows_other_series, response::status_of, wrap::restored};
use crate::{
    extract::{
        decide::Reading,
        page::{Outline, PieceId},
        wire::Payload,
    },
    model::{Encoding, Example, JsonKind, Operation, Outcome, Place, Shape, Subject},
};

#[derive(Default)]
pub(super) struct Examples {
    pub all: Vec<Example>,
    pub used: HashSet<PieceId>,
}

impl Examples {
    pub fn add_all(&mut self, operation: &Operation, reading: &Reading<'_>, outline: &Outline) {
        let (dossier, mut seen) = (&reading.dossier, HashSet::new());
        for account in &dossier.accounts {
            let mut asked = HashMap::new();
            for call in account
                .calls
                .iter()
                .filter(|call| call.endpoint == dossier.id && !account.stretch.illustrates)
            {
                // A request is worth keeping if it can be sent as it stands.
                let is_whole = match call.body {
                    Some(_) => operation.body.is_some(),
                    None => {
                        call.target.is_some() && (operation.body.is_none() || !operation.method.has_body())
                    }
                };
                if is_whole && seen.insert(call.piece) {
                    let lines = operation.body.as_ref().filter(|body| body.encoding() == Encoding::Lines);
                    let is_one = call
                        .body
                        .and_then(Payload::example)
                        .is_some_and(|node| node.kind() != JsonKind::Array);
                    if let Some(Shape::Array(item)) = lines.map(|body| &body.shape).filter(|_| is_one) {
                        self.add(
                            Subject::Value { shape: Shape::clone(item) },
                            call.piece,
                            call.body,
                            &[],
                            outline,
                        );
                        continue;
                    }
                    let subject = Subject::Request {
                        operation: operation.id.clone(),
                        target: call.target.clone(),
                        anonymous: account.is_anonymous(outline),
                    };
                    asked.extend(
                        self.add(subject, call.piece, call.body, &[], outline)
                            .map(|place| (call.piece, place)),
                    );
                }
            }
            for answer in account.answers.iter().filter(|answer| answer.endpoint == dossier.id) {
                let status = status_of(answer, operation);
                if shows_other_series(answer, reading) {
                    let mut others = operation.responses.iter().flat_map(|response| &response.alternatives);
                    let other = others.find(|other| answer.media_type().as_ref() == Some(&other.media_type));
                    if let Some(other) = other.filter(|_| answer.body.is_some() && seen.insert(answer.piece))
                    {
                        self.add(
                            Subject::Value { shape: other.shape.clone() },
                            answer.piece,
                            answer.body,
                            &[],
                            outline,
                        );
                    }
                    continue;
                }
                let shape = operation.response(status).map(|response| response.shape.as_ref());
                if shape.is_none_or(|shape| shape.is_some() != answer.body.is_some())
                    || !seen.insert(answer.piece)
                {
                    continue;
                }
                let keys =
                    reading.wrapping.answer().filter(|_| !answer.is_error).map_or(&[][..], |keys| &keys.0);
                let is_object =
                    answer.body.and_then(Payload::example).is_some_and(|node| !node.members().is_empty());
                let request = answer.call.and_then(|call| asked.get(&call)).cloned();
                let subject = match shape.flatten() {
                    Some(Shape::Array(item)) if is_object => Subject::Value { shape: Shape::clone(item) },
                    _ => Subject::Response { operation: operation.id.clone(), status, request },
                };
                self.add(subject, answer.piece, answer.body, keys, outline);
            }
        }
    }

    /// Enters an example, unless it is a sketch, and gives its place. `keys` were cut away from around it.
    pub fn add(
        &mut self,
        subject: Subject,
        piece: PieceId,
        body: Option<&Payload>,
        keys: &[String],
        outline: &Outline,
    ) -> Option<Place> {
        if let Some(body) = body.filter(|body| body.is_sketch) {
            self.used.extend(body.sketch.as_ref().map(|_| piece));
            return None;
        }
        let place = body.map_or(&outline[piece].place, |body| &body.place);
        let node = body.and_then(|body| body.node.as_ref()).map(|node| {
            let lacking = keys.iter().position(|key| node.get(key).is_some()).unwrap_or(keys.len());
            restored(node, &keys[..lacking])
        });
        let mut example = Example::new(subject, node, place);
        match &mut example.body {
            Some(node) if outline.is_partial(piece) => node.mark_partial(),
            None if body.is_some() => example.outcome = Outcome::Unusable,
            _ => {}
        }
        self.all.push(example);
        self.used.insert(piece);
        Some(place.clone())
    }
}
