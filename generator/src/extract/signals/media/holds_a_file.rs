//! A body with a file among its fields is multipart.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Media>> {
    Some(q.vote(Stated, Encoding::Multipart, q.file()?, "one of its fields is a file"))
}
