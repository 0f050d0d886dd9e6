//! A GET answers with bytes if it is titled as a download, if its path ends in the extension of a file, or if it
//! opens with words such as "Get a zip file" or "Export it as a PDF".

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Contents>> {
    let path = &q.dossier.endpoint.path;
    let is_file = path
        .rsplit_once('.')
        .is_some_and(|(_, extension)| extension != "json" && FILE_EXTENSIONS.contains(&extension));
    let is_titled = q.cx.lexicon.starts_with(&q.cx.outline[q.dossier.section].title.lower, Term::Download)
        || q.cx.lexicon.is(Term::Download, q.dossier.noun());
    let opening = q.dossier.sentences().take(1).map(|(_, sentence)| sentence.lower);
    let is_said =
        opening.chain([&*q.cx.outline[q.dossier.section].title.lower]).any(|lower| gets_file(lower, q));
    let media = if path.ends_with(".csv") { "text/csv" } else { Encoding::Raw.media_type() };
    (q.side == Role::Output && q.dossier.method() == Method::Get && (is_file || is_titled || is_said))
        .then(|| Hinted.vote(q.raw(media.to_owned()), q.dossier.place, "it is a download"))
}

/// Whether a text in lower case names a kind of file right after its verb, or after "as".
fn gets_file(lower: &str, q: &Question<'_>) -> bool {
    let names_file = |text: &str| {
        let mut words = q.cx.lexicon.scan(text).skip_while(|(_, terms)| terms.has(Term::TitleFiller));
        let is_kind = words.next().is_some_and(|(_, terms)| terms.has(Term::FileKind));
        // "the PDF settings" and "a zip code" are no files.
        is_kind
            && words.next().is_none_or(|(word, _)| {
                matches!(&text[word], "file" | "archive" | "image" | "document" | "of" | "with")
            })
    };
    let Some((verb, rest)) = lower.trim_start().split_once(' ') else { return false };
    let verb = verb.strip_suffix('s').unwrap_or(verb);
    let gets = q.cx.lexicon.is(Term::Reads, verb) || matches!(verb, "export" | "return" | "render");
    gets && (names_file(rest) || rest.split_once(" as ").is_some_and(|(_, format)| names_file(format)))
}
