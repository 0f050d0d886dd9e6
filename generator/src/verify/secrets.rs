//! Credentials: where they come from, how they are sent, and keeping them out of all that is shown or saved.

use base64::{Engine, engine::general_purpose::STANDARD};
use heck::{ToShoutySnakeCase, ToSnakeCase};
use serde_json::Value;
use ureq::http::{HeaderName, HeaderValue};

use super::address::{self, Url};
use crate::{
    Error,
    model::{AuthScheme, Model},
};

pub(crate) const TOKEN_VARIABLE: &str = "SPECMILL_TOKEN";
const MASK: &str = "REDACTED";
/// Shorter text is in most answers by chance, unless it is known to be a credential.
const SHORTEST_GUESS: usize = 8;

/// The last words of the names that credentials go by.
const SECRET_NAMES: &[&str] = &[
    "token",
    "secret",
    "password",
    "passwd",
    "passphrase",
    "apikey",
    "api_key",
    "private_key",
    "secret_key",
    "access_key",
    "authorization",
    "cookie",
    "session",
    "session_id",
    "jwt",
    "auth",
    "credential",
];
/// Words of the headers that say how to answer, and not who asks.
const PLAIN_HEADERS: &[&str] = &["accept", "content", "agent", "host", "prefer", "version", "origin"];

fn is_secret_name(name: &str) -> bool {
    let name = format!("_{}", name.to_snake_case());
    SECRET_NAMES.iter().any(|word| name.strip_suffix(word).is_some_and(|rest| rest.ends_with('_')))
}

/// What goes with every request.
#[derive(Default)]
pub(super) struct Credentials {
    pub headers: Vec<(String, String)>,
    pub query: Vec<(String, String)>,
    pub secrets: Secrets,
    /// What the user should know about them.
    pub remarks: Vec<String>,
}

impl Credentials {
    /// `headers` are as `--header` takes them. No error repeats a value.
    pub fn new(
        model: &Model,
        headers: &[String],
        variable: impl Fn(&str) -> Option<String>,
    ) -> Result<Self, Error> {
        let mut all = Self { secrets: Secrets::of(model), ..Self::default() };
        for header in headers {
            let (name, value) = header
                .split_once(':')
                .filter(|(name, _)| name.trim().parse::<HeaderName>().is_ok())
                .ok_or_else(|| {
                    Error::new("a `--header` does not start with a name and a colon")
                        .help("write it as --header 'Name: value'")
                })?;
            let (name, value) = (name.trim(), all.expand(value.trim(), &variable)?);
            let is_plain = name.to_snake_case().split('_').any(|word| PLAIN_HEADERS.contains(&word));
            if !all.secrets.add_if_named(name, &value) && !is_plain && value.len() >= SHORTEST_GUESS {
                all.secrets.add_header(&value);
            }
            all.headers.push((name.to_owned(), value));
        }
        match (variable(TOKEN_VARIABLE), model.auth.first()) {
            (Some(token), Some(scheme)) => all.send(scheme, &token),
            (Some(token), None) => {
                all.secrets.add(&token);
                all.remarks.push(format!(
                    "{TOKEN_VARIABLE} is not sent, since the pages do not say how; add --header 'Authorization: Bearer ${{{TOKEN_VARIABLE}}}'"
                ));
            }
            (None, _) => {}
        }
        for (scheme, name) in model.also_auth.iter().filter_map(|scheme| Some((scheme, name_of(scheme)?))) {
            let own = format!("{TOKEN_VARIABLE}_{}", name.to_shouty_snake_case());
            match variable(&own) {
                Some(token) => all.send(scheme, &token),
                None if all.has(name) => {}
                None => all.remarks.push(format!("the pages also ask for `{name}`; set {own}")),
            }
        }
        match all.headers.iter().find(|(_, value)| HeaderValue::from_str(value).is_err()) {
            Some((name, _)) => {
                Err(Error::new(format!("the value for `{name}` has characters that no header can hold")))
            }
            None => Ok(all),
        }
    }

    fn has(&self, header: &str) -> bool {
        self.headers.iter().any(|(name, _)| name.eq_ignore_ascii_case(header))
    }

    /// Puts the environment's value in place of each `${NAME}`.
    fn expand(&mut self, mut text: &str, variable: impl Fn(&str) -> Option<String>) -> Result<String, Error> {
        let mut expanded = String::new();
        while let Some((before, (name, after))) =
            text.split_once("${").and_then(|(it, rest)| Some((it, rest.split_once('}')?)))
        {
            let value = variable(name).ok_or_else(|| {
                Error::new(format!("a `--header` needs the variable `{name}`, which is not set"))
            })?;
            self.secrets.add(&value);
            expanded.extend([before, &value]);
            text = after;
        }
        Ok(expanded + text)
    }

    /// A header from the command line comes before the model's way.
    fn send(&mut self, scheme: &AuthScheme, token: &str) {
        self.secrets.add(token);
        let (name, value) = match scheme {
            AuthScheme::Bearer => ("Authorization", format!("Bearer {token}")),
            AuthScheme::Prefixed(word) => ("Authorization", format!("{word} {token}")),
            AuthScheme::Basic => {
                let pair = if token.contains(':') { token.to_owned() } else { format!("{token}:") };
                ("Authorization", format!("Basic {}", STANDARD.encode(pair)))
            }
            AuthScheme::Header(name) => (&**name, token.to_owned()),
            AuthScheme::Query(name) => return self.query.push((name.clone(), token.to_owned())),
            AuthScheme::Cookie(name) => {
                match self.headers.iter_mut().find(|(name, _)| name.eq_ignore_ascii_case("cookie")) {
                    Some((_, cookies)) => return *cookies += &format!("; {name}={token}"),
                    None => ("Cookie", format!("{name}={token}")),
                }
            }
        };
        self.secrets.add_header(&value);
        if !self.has(name) {
            self.headers.push((name.to_owned(), value));
        }
    }
}

fn name_of(scheme: &AuthScheme) -> Option<&str> {
    match scheme {
        AuthScheme::Header(name) | AuthScheme::Query(name) | AuthScheme::Cookie(name) => Some(name),
        _ => None,
    }
}

#[derive(Clone, Default)]
pub(super) struct Secrets {
    /// Each in the forms that a server may echo it in; the longest first.
    texts: Vec<String>,
    /// The headers and parameters that the pages send credentials in.
    names: Vec<String>,
}

impl Secrets {
    fn of(model: &Model) -> Self {
        let names = model.auth.iter().chain(&model.also_auth).filter_map(name_of);
        Self { texts: Vec::new(), names: names.map(str::to_owned).collect() }
    }

    /// Whether the pages send a credential under this name.
    pub fn is_scheme(&self, name: &str) -> bool {
        self.names.iter().any(|own| own.eq_ignore_ascii_case(name))
    }

    fn is_name(&self, name: &str) -> bool {
        self.is_scheme(name) || is_secret_name(name)
    }

    fn add(&mut self, secret: &str) {
        if secret.is_empty() || self.texts.iter().any(|known| known == secret) {
            return;
        }
        let quoted = Value::from(secret).to_string();
        let encoded = STANDARD.encode(secret).trim_end_matches('=').to_owned();
        let escaped = [quoted[1..quoted.len() - 1].to_owned(), secret.replace('/', "\\/")];
        self.texts.extend([secret.to_owned(), address::encode(secret), encoded].into_iter().chain(escaped));
        self.texts.sort_by(|a, b| b.len().cmp(&a.len()).then(a.cmp(b)));
        self.texts.dedup();
    }

    /// The value, and the parts of it that may come back alone: a token after its word, a cookie, a password.
    fn add_header(&mut self, value: &str) {
        let (word, token) =
            value.split_once(' ').filter(|(word, _)| !word.contains('=')).unwrap_or(("", value));
        self.add(token);
        let parts =
            token.split([';', ',']).filter_map(|part| Some(part.split_once('=')?.1.trim_matches('"')));
        parts.filter(|part| part.len() >= SHORTEST_GUESS).for_each(|part| self.add(part));
        let pair = STANDARD.decode(token).ok().filter(|_| word.eq_ignore_ascii_case("basic"));
        if let Some(pair) = pair.and_then(|bytes| String::from_utf8(bytes).ok()) {
            self.add(&pair);
            let (user, password) = pair.split_once(':').unwrap_or((&pair, ""));
            // An API key is often sent as the user, with a password that is a filler.
            self.add(if password.len() > 1 { password } else { user });
        }
    }

    /// Takes in a header or a parameter if its name is that of a credential.
    pub fn add_if_named(&mut self, name: &str, value: &str) -> bool {
        let is_secret = self.is_name(name);
        if is_secret {
            self.add_header(value);
        }
        is_secret
    }

    pub fn mask(&self, text: &str) -> String {
        let masked = self.texts.iter().fold(text.to_owned(), |text, secret| text.replace(secret, MASK));
        // There are too many ways to escape a URL to list them.
        let hides_one = |word: &str| {
            let decoded = [address::decode(word), address::decode(&word.replace('+', " "))];
            word.contains(['%', '+'])
                && self.texts.iter().any(|it| decoded.iter().any(|text| text.contains(it)))
        };
        masked.split(' ').map(|word| if hides_one(word) { MASK } else { word }).collect::<Vec<_>>().join(" ")
    }

    pub fn mask_target(&self, url: &Url) -> String {
        let pair = |pair: &str| match pair.split_once('=') {
            Some((name, _)) if self.is_name(&address::decode(name)) => format!("{name}={MASK}"),
            _ => pair.to_owned(),
        };
        let query = url.query.split('&').map(pair).collect::<Vec<_>>().join("&");
        self.mask(&Url { query, ..url.clone() }.target())
    }

    /// Also masks what the server itself hands out, under a key such as `access_token`. Each value keeps its kind.
    pub fn mask_value(&self, value: &Value) -> Value {
        match value {
            Value::String(text) => self.mask(text).into(),
            Value::Number(number) if self.texts.contains(&number.to_string()) => 0.into(),
            Value::Array(items) => items.iter().map(|item| self.mask_value(item)).collect(),
            Value::Object(members) => {
                let member = |(key, value): (&String, &Value)| match value.as_str() {
                    Some(text) if text.len() >= SHORTEST_GUESS && self.is_name(key) => {
                        (self.mask(key), MASK.into())
                    }
                    _ => (self.mask(key), self.mask_value(value)),
                };
                Value::Object(members.iter().map(member).collect())
            }
            _ => value.clone(),
        }
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn sent(scheme: AuthScheme, token: &str) -> Credentials {
        let model = Model { auth: vec![scheme], ..Model::default() };
        Credentials::new(&model, &[], |name| (name == TOKEN_VARIABLE).then(|| token.to_owned())).unwrap()
    }

    #[test]
    fn the_token_is_sent_as_the_model_says() {
        for (scheme, wanted) in [
            (AuthScheme::Bearer, "Authorization: Bearer me:pw"),
            (AuthScheme::Basic, "Authorization: Basic bWU6cHc="),
            (AuthScheme::Prefixed("Bot".into()), "Authorization: Bot me:pw"),
            (AuthScheme::Header("X-Key".into()), "X-Key: me:pw"),
            (AuthScheme::Cookie("sid".into()), "Cookie: sid=me:pw"),
        ] {
            let headers = sent(scheme, "me:pw").headers;
            assert_eq!(
                Vec::from_iter(headers.iter().map(|(name, value)| format!("{name}: {value}"))),
                [wanted]
            );
        }
        assert_eq!(sent(AuthScheme::Query("key".into()), "t").query, [("key".to_owned(), "t".to_owned())]);
    }

    #[test]
    fn an_echo_is_masked_in_any_spelling() {
        let secrets = sent(AuthScheme::Basic, "ada:p/w+d 9").secrets;
        let echo = json!({"a": "Basic YWRhOnAvdytkIDk=", "b": ["is p/w+d 9"], "c": "/x?p=p%2fw%2bd+9", "user": "ada", "refreshToken": "handed-out"});
        let masked = json!({"a": "Basic REDACTED", "b": ["is REDACTED"], "c": "REDACTED", "user": "ada", "refreshToken": "REDACTED"});
        assert_eq!(secrets.mask_value(&echo), masked);
    }
}
