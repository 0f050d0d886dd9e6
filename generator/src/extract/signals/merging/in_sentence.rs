//! Its title or a sentence says so: "Changes only the fields that are sent", "Omitted fields stay as they are",
//! "Replace a pet".

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Update>> {
    let own = q.dossier.sentences().filter(|(said, _)| matches!(said.cue.side, None | Some(Side::Request)));
    let said = own
        .filter_map(|(said, sentence)| Some((update_said(sentence, q.cx.lexicon)?, &said.prose.text.place)));
    let title = q.cx.outline[q.dossier.section].title.terms;
    let titles = [(Term::Merges, Update::Merges), (Term::Replaces, Update::Replaces)];
    let titled =
        titles.into_iter().filter(|(term, _)| title.has(*term)).map(|(_, update)| (update, q.dossier.place));
    // An update that merges may still replace each array or value that it sends.
    let (update, place) = said.chain(titled).min_by_key(|(update, _)| *update == Update::Replaces)?;
    Some(Stated.vote(update, place, "the pages say so of it"))
}
