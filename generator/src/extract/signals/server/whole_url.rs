//! A route whose whole URL lacks the base path is outside it. One whose example has the base path is under it.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Served>> {
    let calls = q
        .dossier
        .calls
        .iter()
        .filter_map(|call| Some(&call.written?.route))
        .filter(|_| q.lacks_base() && own_host::vote(q).is_none());
    let (under, outside): (Vec<_>, Vec<_>) =
        calls.partition(|route| q.base().after(&route.target.path).is_some());
    if let Some(route) = under.first() {
        return Some(Shown.vote(Served::UnderBase, &route.place, "its example has the base path"));
    }
    let route = outside
        .into_iter()
        .find(|route| route.target.origin.is_some() && calls_path(&q.dossier.endpoint.path, route))?;
    // An example may leave the base path out by mistake.
    let strength = if q.written()?.target.origin.is_some() { Shown } else { Hinted };
    Some(strength.vote(Served::OutsideBase, &route.place, "its whole URL lacks the base path"))
}

fn calls_path(path: &str, route: &Route) -> bool {
    calls(segments(path), segments(&route.target.path))
}
