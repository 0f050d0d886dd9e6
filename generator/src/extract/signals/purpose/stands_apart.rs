//! A route declares an operation where it stands by itself: in a heading, a title, front matter, a line, a bullet,
//! a block of code, a component or a table, or as a path and a method under their labels.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Purpose>> {
    matches!(q.standing, Standing::Apart | Standing::Listed)
        .then(|| Hinted.vote(Purpose::Route, &q.route.place, "it stands by itself"))
}
