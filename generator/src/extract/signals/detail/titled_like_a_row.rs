//! A table under a heading or a label that names a row above it ("Address fields") gives that row its fields or its
//! values.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Option<Host>>> {
    let title = q.title().filter(|title| {
        !title.is_part || !title.terms.any(&[Term::Parameters, Term::Request, Term::Response, Term::InBody])
    });
    let qualifies = |title: &&Title| {
        !title.is_part && title.text.contains(' ') && title.terms.any(&[Term::Members, Term::Parameters])
    };
    let column = q.outline[q.piece].listed()?.column.iter();
    let first_words = column
        .chain(title)
        .filter(qualifies)
        .map(|title| title.text.split([' ', '[']).next().unwrap_or_default().to_owned());
    let host = q.host(title.map(|title| subject(title, q.lexicon)).into_iter().chain(first_words))?;
    Some(Stated.vote(Some(host), q.place(), "its title names that row"))
}
