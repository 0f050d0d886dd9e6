//! A catch-all keeps them: `{*path}`, `*path`, `:path*`, `{+path}`, `{path+}`, `{path...}`, `[...path]`,
//! `{path=**}`, `{path:.*}` or `<path:name>`. So does the same parameter under another method,
//! and a path that a colon sets off: `root:/{path}:/kids`.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Slashes>> {
    let (own, endpoints) = (q.dossier.endpoint, q.cx.endpoints);
    if let Some(route) = own.catch_all(&q.field.name) {
        return Some(Shown.vote(Slashes::Kept, &route.place, "it is written as a catch-all"));
    }
    if own.path.contains(&format!(":/{{{}}}", q.field.name)) && q.field.name.to_lowercase().contains("path") {
        return Some(Hinted.vote(Slashes::Kept, &own.place, "it is a path that a colon sets off"));
    }
    let mut others = endpoints.spanning().filter(|other| other.path == own.path);
    let route = others.find_map(|other| other.catch_all(&q.field.name))?;
    Some(Habit.vote(Slashes::Kept, &route.place, "another route has it as a catch-all"))
}
