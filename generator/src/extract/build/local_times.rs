//! What a reference says once of all its date-times: that they have no offset.

use crate::{
    extract::{define::wording::says, listing, page::PieceId, signals::Context},
    model::Model,
    values::moments,
    vocabulary::fields::TIMES,
};

/// `free` are the pieces that belong to no operation.
pub(super) fn apply(cx: Context<'_>, free: &[PieceId], model: &mut Model) {
    let mut paragraphs = free.iter().filter_map(|piece| cx.outline[*piece].prose());
    let said = paragraphs.find_map(|prose| {
        let opening = |lower: &str| lower.split_whitespace().take(3).collect::<Vec<_>>().join(" ");
        let mut sentences = prose.sentences();
        let sentence = sentences.find(|sentence| says(&opening(sentence.lower), TIMES, cx.lexicon))?;
        listing::read_local_time(sentence.plain, cx.lexicon.vocabulary)
    });
    if let Some(shape) = said {
        moments::respell(model, &shape);
    }
}
