//! Makes the request for an operation: its path values, its required inputs, and its body on the wire.

use heck::ToSnakeCase;
use serde_json::Value;

use super::{
    address::{self, Url},
    http::Request,
    judge::Trust,
    records::{item_slot, slots},
    run::Run,
};
use crate::{
    emit::{
        sample::{self, Purpose},
        spelling,
    },
    inflect,
    model::{
        Body, Encoding, Framing, Location, Method, Operation, Parameter, Shape, Subject, TypeKind,
        placeholders,
    },
};

const BOUNDARY: &str = "specmill-verify-boundary";
pub(super) const FILE: &str = "specmill verify\n";

/// The kind of record that a name such as `author_id` or `tagIds` refers to; empty for a bare `id`.
pub(super) fn referent(name: &str) -> Option<String> {
    let name = name.to_snake_case();
    let (noun, last) = name.rsplit_once('_').unwrap_or(("", &name));
    ["id", "ids", "uuid", "uuids"].contains(&last).then(|| inflect::singular(noun))
}

impl<'m> Run<'m> {
    pub fn given(&self, name: &str) -> Option<&'m str> {
        self.options.parameters.iter().find(|(own, _)| own == name).map(|(_, value)| &**value)
    }

    /// The id of a top-level record of this kind.
    pub fn id_for(&self, noun: &str, must_be_own: bool) -> Option<String> {
        let slot =
            &self.collections.iter().find(|it| it.noun == noun && it.slot.matches("{}").count() == 1)?.slot;
        let own = self.records.own_in(slot).next();
        own.or_else(|| Some(self.records.all_in(slot).next().filter(|_| !must_be_own)?.0))?.last().cloned()
    }

    /// A value that holds on any server: the only one, the default, or the first that is listed.
    fn stated(&self, parameter: &Parameter) -> Option<Value> {
        let listed = match self.model.kind_of(self.model.underlying(&parameter.field.shape)) {
            Some(TypeKind::Enum(listed)) => listed.values.first().map(|first| Value::from(&first.value)),
            _ => None,
        };
        parameter.fixed.clone().map(Value::from).or_else(|| parameter.field.default.clone()).or(listed)
    }

    /// Values for the path of a GET, the best first; or the parameter that has none.
    pub fn path_values(
        &self,
        operation: &Operation,
        guesses: bool,
        most: usize,
    ) -> Result<Vec<(Vec<String>, Trust<'static>)>, String> {
        let template = self.routes.template(operation);
        let (names, slots): (Vec<_>, _) = (placeholders(template).collect(), slots(template));
        let shown = self.exchanges.path_values(operation);
        let fill = |name: &&str| {
            let parameter = operation
                .parameters
                .iter()
                .find(|it| it.location == Location::Path && it.field.name == *name);
            let stated = || parameter.and_then(|it| Some(spelling::text(&self.stated(it)?, it.style)));
            let shown =
                || shown.iter().find(|(own, _)| guesses && own == name).map(|(_, value)| (*value).to_owned());
            self.given(name)
                .map(str::to_owned)
                .or_else(stated)
                .or_else(shown)
                .ok_or_else(|| (*name).to_owned())
        };
        let agrees = |values: &[String]| {
            names.iter().zip(values).all(|(name, it)| self.given(name).is_none_or(|given| given == it))
        };
        for (index, slot) in slots.iter().enumerate().rev() {
            let known: Vec<_> =
                self.records.all_in(slot).filter(|(values, _)| agrees(values)).take(most).collect();
            if !known.is_empty() {
                let rest: Vec<_> = names[index + 1..].iter().map(fill).collect::<Result<_, _>>()?;
                let trust = |is_sure| match is_sure && rest.is_empty() {
                    true if item_slot(template).is_some() => Trust::Listed,
                    true => Trust::Documented,
                    false => Trust::Guessed,
                };
                return Ok(known
                    .into_iter()
                    .map(|(values, is_sure)| ([&values[..], &rest].concat(), trust(is_sure)))
                    .collect());
            }
        }
        let trust = if names.is_empty() { Trust::Documented } else { Trust::Guessed };
        Ok(vec![(names.iter().map(fill).collect::<Result<_, _>>()?, trust)])
    }

    /// The query of the pages' own request, without its credential.
    pub fn shown_query(&self, operation: &Operation) -> Vec<(String, String)> {
        let usual = self.exchanges.usual_request(operation);
        let examples =
            usual.into_iter().chain(self.exchanges.requests(operation).iter().map(|it| it.example));
        let mut queries = examples.filter_map(|example| match &example.subject {
            Subject::Request { target, .. } => Some(target.as_ref()?.split_once('?')?.1),
            _ => None,
        });
        let mut pairs = address::query_pairs(queries.next().unwrap_or_default());
        pairs.retain(|(name, _)| !self.judge.secrets.is_scheme(name));
        pairs
    }

    /// A request with its required inputs and no body, and whether any of them is a guess; or why there is none.
    pub fn request(&self, operation: &Operation, values: &[String]) -> Result<(Request, bool), String> {
        let path =
            self.routes.path(operation, values).ok_or("an id that the server gave cannot stand in a path")?;
        let (shown, writes) =
            (self.shown_query(operation), !matches!(operation.method, Method::Get | Method::Head));
        let (mut query, mut headers, mut is_guess) = (Vec::new(), Vec::new(), false);
        for parameter in operation.parameters.iter().filter(|it| it.location != Location::Path) {
            let Parameter { field, style, .. } = parameter;
            let given = self.given(&field.name).map(Value::from);
            if given.is_none() && !field.required && parameter.fixed.is_none() {
                continue;
            }
            let noun = referent(&field.name);
            let known = noun.as_ref().and_then(|noun| self.id_for(noun, writes)).map(Value::from);
            let value = given.or(known).or_else(|| self.stated(parameter));
            if value.is_none() && writes && noun.is_some() && parameter.location == Location::Query {
                return Err(format!("`{}` would name a record that this run did not create", field.name));
            }
            is_guess |= value.is_none();
            let stem = field.name.trim_end_matches("[]");
            let mut own = shown.iter().filter(|(name, _)| name.split('[').next() == Some(stem)).peekable();
            if value.is_none() && parameter.location == Location::Query && own.peek().is_some() {
                query.extend(own.cloned());
                continue;
            }
            let value = value.unwrap_or_else(|| sample::field(self.model, field, Purpose::Request));
            match parameter.location {
                Location::Header => headers.push((field.name.clone(), spelling::text(&value, *style))),
                _ => query.extend(spelling::pairs(&field.name, &value, *style)),
            }
        }
        headers.retain(|(name, value)| {
            name.parse::<ureq::http::HeaderName>().is_ok() && !value.contains(char::is_control)
        });
        let url = Url { query: address::query_text(&query), ..Url::at(&self.origin, &path) };
        Ok((Self::request_of(operation, url, headers), is_guess))
    }

    pub fn request_of(operation: &Operation, url: Url, mut headers: Vec<(String, String)>) -> Request {
        let success = operation.responses.iter().find(|it| it.status < 400 && it.shape.is_some());
        let accepted = success.filter(|it| it.shape != Some(Shape::Binary)).map_or("*/*", |it| it.sent_as());
        if !headers.iter().any(|(name, _)| name.eq_ignore_ascii_case("accept")) {
            headers.push(("Accept".to_owned(), accepted.to_owned()));
        }
        Request {
            method: operation.method,
            url,
            headers,
            body: None,
            streams: Framing::of(accepted).is_some(),
        }
    }

    pub fn attach(&self, request: &mut Request, body: &Body, value: &Value) {
        let is_file = |name: &str| match self.model.kind_of(self.model.underlying(&body.shape)) {
            Some(TypeKind::Object(fields)) => fields.iter().any(|field| {
                field.name == name && [Shape::Binary, Shape::array(Shape::Binary)].contains(&field.shape)
            }),
            _ => false,
        };
        let members = || value.as_object().into_iter().flatten();
        let pairs = |name: &str, value| {
            spelling::pairs(name, value, body.styles.get(name).copied().unwrap_or_default())
        };
        let encoding =
            if members().any(|(name, _)| is_file(name)) { Encoding::Multipart } else { body.encoding() };
        let mut media_type = body.media_type_in(encoding).to_owned();
        let text = match encoding {
            Encoding::Json => value.to_string(),
            Encoding::Raw => value.as_str().unwrap_or(FILE).to_owned(),
            Encoding::Lines => {
                value.as_array().into_iter().flatten().map(|item| format!("{item}\n")).collect()
            }
            Encoding::Form => {
                address::query_text(&Vec::from_iter(members().flat_map(|(name, value)| pairs(name, value))))
            }
            Encoding::Multipart => {
                media_type += &format!("; boundary={BOUNDARY}");
                let part = |name: &str, file: &str, text: &str| {
                    let name = name.replace(['"', '\r', '\n'], "");
                    format!(
                        "--{BOUNDARY}\r\nContent-Disposition: form-data; name=\"{name}\"{file}\r\n\r\n{text}\r\n"
                    )
                };
                let parts = members().map(|(name, value)| match is_file(name) {
                    true => part(name, "; filename=\"verify.txt\"\r\nContent-Type: text/plain", FILE),
                    false => pairs(name, value).iter().map(|(name, text)| part(name, "", text)).collect(),
                });
                parts.chain([format!("--{BOUNDARY}--\r\n")]).collect()
            }
        };
        request.headers.retain(|(name, _)| !name.eq_ignore_ascii_case("content-type"));
        request.headers.push(("Content-Type".to_owned(), media_type));
        request.body = Some(text.into_bytes());
    }
}
