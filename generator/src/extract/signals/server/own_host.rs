//! A route that is declared with a host of its own is called there.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Served>> {
    let route = q.written().filter(|_| !q.dossier.endpoint.by_example)?;
    let (own, usual) = (host(route.target.origin.as_ref()?), host(q.base().origin.as_ref()?));
    let is_local =
        |host: &str| host.starts_with("localhost") || host.starts_with(|c: char| c.is_ascii_digit());
    (own != usual && !is_local(own) && !is_local(usual))
        .then(|| Shown.vote(Served::OnItsOwnHost, &route.place, "its URL has another host"))
}

fn host(origin: &str) -> &str {
    origin.split_once("://").map_or(origin, |(_, host)| host).trim_start_matches("www.")
}
