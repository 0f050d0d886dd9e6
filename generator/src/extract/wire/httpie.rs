//! An HTTPie command as a request.

use serde_json::Value;

use super::{Payload, Request, Route, Standing, leading_target, shell};
use crate::{
    document::Code,
    model::{Encoding, Json, Method, Node},
};

/// Options whose value says nothing about the API.
const WITH_VALUE: &[&str] = &["--session", "-A", "--auth-type", "-p", "--print", "--verify"];
/// Between an item's name and its value. Of two at one place, the first counts.
const SEPARATORS: &[&str] = &[":=", "==", "=", "@", ":"];

/// The command whose words these are, after `http`.
pub(super) fn read(code: &Code, start: usize, words: &[shell::Word]) -> Option<Request> {
    let mut request = Request { standing: Standing::Command, ..Request::default() };
    let (mut method, mut target, mut encoding) = (None, None, Encoding::Json);
    let (mut members, mut query) = (Vec::new(), Vec::new());
    let mut words = words.iter();
    while let Some((at, word)) = words.next() {
        match word.as_str() {
            "-f" | "--form" => encoding = Encoding::Form,
            "--multipart" => encoding = Encoding::Multipart,
            "-a" | "--auth" => {
                request.headers.push(("Authorization".to_owned(), format!("Basic {}", words.next()?.1)))
            }
            "-o" | "--output" | ">" => request.saves_as = words.next().map(|(_, file)| file.clone()),
            "-d" | "--download" => drop(request.saves_as.get_or_insert_default()),
            "<" => request.form = words.next().map(|_| (Encoding::Json, Vec::new())),
            option if WITH_VALUE.contains(&option) => drop(words.next()),
            option if option.starts_with('-') => {}
            word if target.is_none() => match Method::parse(word) {
                Some(named) => method = Some(named),
                // `:3000/pets` is short for localhost.
                None if word.starts_with(':') => {
                    target = Some(leading_target(&format!("localhost{word}"), true)?.0)
                }
                None => target = Some(leading_target(word, true)?.0),
            },
            item => {
                let found =
                    SEPARATORS.iter().filter_map(|separator| Some((item.find(separator)?, *separator)));
                let Some((split, separator)) = found.min_by_key(|(split, _)| *split) else { continue };
                let (name, value) = (item[..split].to_owned(), &item[split + separator.len()..]);
                let value = match separator {
                    ":" | "==" => {
                        let pairs = if separator == ":" { &mut request.headers } else { &mut query };
                        pairs.push((name, value.trim().to_owned()));
                        continue;
                    }
                    ":=" => serde_json::from_str(value).unwrap_or_default(),
                    "@" => {
                        encoding = Encoding::Multipart;
                        Value::from(format!("@{value}"))
                    }
                    _ => Value::from(value),
                };
                members.push((name, placed(value, &code.place_at(*at))));
            }
        }
    }
    let place = code.place_at(start);
    let implied = if members.is_empty() && request.form.is_none() { Method::Get } else { Method::Post };
    if encoding != Encoding::Json {
        let pairs =
            members.into_iter().map(|(name, node)| (name, node.as_str().unwrap_or_default().to_owned()));
        request.form = Some((encoding, pairs.collect()));
    } else if !members.is_empty() {
        let mut seen = std::collections::HashSet::new();
        members.retain(|(name, _)| seen.insert(name.clone()));
        let node = Node { json: Json::Object(members), place: place.clone(), partial: false };
        request.body = Some(Payload { node: Some(node), place: place.clone(), ..Payload::default() });
    }
    let mut target = target?;
    target.query.extend(query);
    request.route = Route { method: method.unwrap_or(implied), target, place };
    Some(request)
}

fn placed(value: Value, place: &crate::model::Place) -> Node {
    let json = match value {
        Value::Array(items) => Json::Array(items.into_iter().map(|item| placed(item, place)).collect()),
        Value::Object(members) => {
            Json::Object(members.into_iter().map(|(key, value)| (key, placed(value, place))).collect())
        }
        scalar => Node::from(scalar).json,
    };
    Node { json, place: place.clone(), partial: false }
}
