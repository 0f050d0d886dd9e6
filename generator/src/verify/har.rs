//! Recorded traffic, in the HTTP Archive format that browsers and proxies export.

use std::{collections::BTreeMap, fs, path::Path};

use base64::{Engine, engine::general_purpose::STANDARD};
use serde::Deserialize;

use super::{
    address::{self, Routes, Url},
    http::Answer,
    judge::{Judge, Trust},
};
use crate::{
    Error,
    model::{Method, Place},
    paths, source,
};

const MOST_STRANGERS: usize = 5;

#[derive(Deserialize)]
struct Archive {
    log: Log,
}

#[derive(Deserialize)]
struct Log {
    entries: Vec<Entry>,
}

#[derive(Deserialize)]
struct Entry {
    request: Message,
    response: Option<Message>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Message {
    method: String,
    url: String,
    /// Zero or less where there was no answer.
    status: i32,
    headers: Vec<Pair>,
    cookies: Vec<Pair>,
    content: Content,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Pair {
    name: String,
    value: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Content {
    size: Option<i64>,
    mime_type: Option<String>,
    text: Option<String>,
    encoding: Option<String>,
}

/// Judges the entries of one origin: the given one, or else the one that has the most operations.
pub(super) fn judge(
    path: &Path,
    origin: Option<&str>,
    routes: &Routes<'_>,
    judge: &mut Judge<'_>,
) -> Result<(), Error> {
    let mut answers = Vec::new();
    for Entry { request, response } in read(path)? {
        let (Some(url), Some(response)) = (Url::parse(&request.url), response) else { continue };
        for (name, value) in address::query_pairs(&url.query) {
            // A cursor may be called a token, and be `1`.
            _ = (value.len() >= 8 || judge.secrets.is_scheme(&name))
                && judge.secrets.add_if_named(&name, &value);
        }
        for Pair { name, value } in request.headers.iter().chain(&response.headers) {
            let value = if name.eq_ignore_ascii_case("set-cookie") {
                value.split(';').next()
            } else {
                Some(&**value)
            };
            judge.secrets.add_if_named(name, value.unwrap_or_default());
        }
        for Pair { name, value } in request.cookies.iter().chain(&response.cookies) {
            judge.secrets.add_if_named("cookie", &format!("{name}={value}"));
        }
        answers.extend(Method::parse(&request.method).and_then(|method| answer(method, url, response)));
    }
    let find = |answer: &Answer| Some(routes.find(Some(answer.method), &answer.url.path)?.0);
    let mut counts: BTreeMap<String, usize> = BTreeMap::new();
    for answer in answers.iter().filter(|answer| find(answer).is_some()) {
        *counts.entry(answer.url.origin.clone()).or_default() += 1;
    }
    let origin = origin.or_else(|| Some(counts.iter().max_by_key(|(_, count)| **count)?.0));
    let mut strangers = Vec::new();
    for answer in answers {
        match find(&answer).filter(|_| origin == Some(&answer.url.origin)) {
            Some(operation) if answer.body.is_empty() && !answer.is_whole => {
                judge.skip(operation, "the HAR file was saved without its body");
            }
            Some(operation) => {
                judge.report.requests += 1;
                if answer.status >= 400 {
                    judge.skip(operation, "the HAR file has only its failures");
                }
                judge.hold(operation, answer, Trust::Guessed);
            }
            None => {
                strangers.push(format!("{} {}{}", answer.method.as_str(), answer.url.origin, answer.url.path))
            }
        }
    }
    if !strangers.is_empty() {
        let (count, some) = (strangers.len(), strangers[..strangers.len().min(MOST_STRANGERS)].join(", "));
        judge.remark(&format!("{count} of the entries are no operation of the pages, such as {some}"));
    }
    routes.all.iter().for_each(|(operation, _)| judge.skip(operation, "the HAR file has no call of it"));
    Ok(())
}

fn read(path: &Path) -> Result<Vec<Entry>, Error> {
    let bytes = fs::read(path).map_err(|cause| Error::io("read", path, &cause))?;
    let file = paths::shown(path).into();
    let archive: Archive =
        serde_json::from_str(&source::decode(&bytes, &file, &mut Vec::new())?).map_err(|cause| {
            // The cause may quote the file, which holds credentials.
            let fault = if cause.is_data() {
                "it lacks `log.entries`, or an entry has another form"
            } else {
                "it is not valid JSON"
            };
            Error::new(format!("this is not a HAR file: {fault}"))
                .at(Place { file, line: cause.line() as u32, column: cause.column().max(1) as u32 })
                .help("export one from the network panel of a browser, or from a proxy")
        })?;
    Ok(archive.log.entries)
}

fn answer(method: Method, url: Url, response: Message) -> Option<Answer> {
    let status = u16::try_from(response.status).ok().filter(|status| *status >= 200)?;
    let Content { size, mime_type, text, encoding } = response.content;
    let is_whole = text.as_ref().is_some_and(|text| !text.is_empty())
        || size.is_none_or(|size| size <= 0)
        || method == Method::Head;
    let text = text.unwrap_or_default();
    let body =
        if encoding.as_deref() == Some("base64") { STANDARD.decode(text).ok()? } else { text.into_bytes() };
    let mut headers: Vec<_> =
        response.headers.into_iter().map(|Pair { name, value }| (name, value)).collect();
    headers.extend(mime_type.map(|media_type| ("content-type".to_owned(), media_type)));
    Some(Answer { method, url, status, headers, body, is_whole })
}
