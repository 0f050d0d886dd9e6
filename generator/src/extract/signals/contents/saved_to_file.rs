//! A command that writes the answer to a file which is not JSON, as `curl -o charts.zip` and `curl -O` do, makes it
//! bytes.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Contents>> {
    let is_file = |name: &String| {
        let extension = name.rsplit_once('.').map(|(_, extension)| extension);
        extension.map_or(name.is_empty() && !q.dossier.endpoint.path.ends_with(".json"), |extension| {
            !extension.contains("json")
        })
    };
    let request = q.dossier.requests().find(|request| request.saves_as.as_ref().is_some_and(is_file))?;
    let media = Encoding::Raw.media_type().to_owned();
    (q.side == Role::Output && download::vote(q).is_none() && plain_example::vote(q).is_none())
        .then(|| Hinted.vote(Contents::Bytes(media), &request.route.place, "its example saves it as a file"))
}
