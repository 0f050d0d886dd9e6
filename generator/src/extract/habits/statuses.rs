//! The errors that any call may get, and the success that each method answers with.

use super::{General, Scoped};
use crate::extract::{
    lexicon::Term,
    page::Content,
    wire::{Status, statuses_in},
};

pub(super) fn read(general: &General<'_>) -> Vec<Scoped<Status>> {
    let mut found = Vec::new();
    for &piece in &general.pieces {
        if let Content::Statuses { statuses, .. } = &general.outline[piece].content {
            let kept = statuses.iter().filter(|status| status.code >= 400 || status.method.is_some());
            found.extend(kept.map(|status| general.scoped(piece, status.clone())));
        }
    }
    // "A successful POST answers 201."
    for (piece, sentence) in general
        .sentences()
        .filter(|(_, sentence)| sentence.terms.has(Term::Returns) && !sentence.plain.contains('/'))
    {
        if let ([method], [code @ ..300]) =
            (&sentence.methods()[..], &statuses_in(sentence.lower, general.lexicon)[..])
            && !sentence.terms.any(&[Term::Some, Term::Aside])
        {
            let status = Status {
                code: *code,
                method: Some(*method),
                place: general.outline[piece].place.clone(),
                ..Status::default()
            };
            found.push(general.scoped(piece, status));
        }
    }
    found
}
