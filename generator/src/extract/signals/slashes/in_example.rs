//! An example with several segments in its place keeps them, if the parameter is named or described as a path. One
//! with `%2F` there escapes them.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Slashes>> {
    let (template, name) = (&q.dossier.endpoint.path, &q.field.name);
    let at = segments(template).position(|segment| segment.contains(&format!("{{{name}}}")))?;
    q.dossier.calls.iter().find_map(|call| {
        let path = call.target.as_ref()?.split('?').next()?;
        let is_escaped = segments(path).nth(at)?.to_lowercase().contains("%2f");
        (is_escaped || calls_across(template, name, path))
            .then(|| Shown.vote(kept(!is_escaped), &q.cx.outline[call.piece].place, "an example has it so"))
    })
}
