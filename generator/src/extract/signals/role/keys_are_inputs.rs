//! Untitled JSON whose keys are all rows of the parameters, or those of the request before it, is the request.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Role>> {
    let object = q.outline[q.piece]
        .payload()?
        .node
        .as_ref()?
        .first_object()
        .filter(|_| q.takes_body() && q.cue.side.is_none() && !q.has_earlier(Role::Output))?;
    let inputs = q
        .stretch
        .pieces
        .iter()
        .filter(|id| matches!(q.outline.cue(**id, q.stretch.section).side, None | Some(Side::Request)));
    let rows = inputs.filter_map(|id| q.tables.entries(*id)).flatten().map(|entry| entry.field.name.as_str());
    let in_path: Vec<_> =
        q.stretch.routes.iter().flat_map(|written| placeholders(&written.route.target.path)).collect();
    let names: HashSet<_> = rows.filter(|name| !in_path.contains(name)).collect();
    let sent = q
        .earlier
        .iter()
        .rfind(|(_, role)| *role == Role::Input)
        .and_then(|(id, _)| q.outline[*id].payload()?.node.as_ref());
    let fits = match sent {
        Some(sent) => sent.keys().collect::<HashSet<_>>() == object.keys().collect(),
        None => !q.has_whole_request() && !names.is_empty() && object.keys().all(|key| names.contains(key)),
    };
    fits.then(|| Habit.vote(Role::Input, q.place(), "its keys are those of the request"))
}
