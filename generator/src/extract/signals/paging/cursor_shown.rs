//! An example request takes a cursor from the answer: `?next={nextCursor}`, or the very value that the example
//! answer has.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Way>> {
    q.dossier.query().find_map(|(name, value)| {
        let field = q.takers().find(|field| field.name == *name)?;
        let is_it = |key: &&Key| {
            let shown =
                || key.path.iter().try_fold(q.dossier.answered()?, |node, step| node.get(step))?.as_str();
            let stands_for = value.starts_with(['{', '<', '$']) && snake(value) == key.words();
            q.is_cursor(key)
                && key.name() != name
                && (stands_for || !value.is_empty() && shown() == Some(value))
        };
        let key = q.givers().find(is_it)?;
        Some(Shown.vote(cursor(&field.name, key), q.dossier.place, "an example sends it back"))
    })
}
