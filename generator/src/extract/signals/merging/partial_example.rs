//! A PUT whose example does without a required field merges.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Update>> {
    let mut shown = q
        .dossier
        .sent()
        .filter_map(|payload| payload.example())
        .filter(|node| !node.partial && !node.members().is_empty());
    let needed = || q.fields.iter().filter(|field| field.required && !field.read_only);
    // The path may give what the body lacks.
    let is_in_path = |field: &Field| {
        field.name == "id" || q.dossier.endpoint.path.contains(&format!("{{{}}}", field.name))
    };
    let node =
        shown.find(|node| needed().any(|field| node.get(&field.name).is_none() && !is_in_path(field)))?;
    Some(Hinted.vote(Update::Merges, &node.place, "its example lacks a required field"))
}
