//! A method and a path, in any of the ways that people write parameters.

use crate::model::{Method, Place};

#[derive(Clone, Debug, Default, PartialEq)]
pub(in crate::extract) struct Route {
    pub method: Method,
    pub target: Target,
    pub place: Place,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(in crate::extract) struct Target {
    pub origin: Option<String>,
    /// With a leading slash, no trailing one, and each parameter as `{name}`.
    pub path: String,
    pub query: Vec<(String, String)>,
}

/// A route at the start of a line, and the rest of the line.
pub(in crate::extract) fn leading_route<'t>(line: &'t str, place: &Place) -> Option<(Vec<Route>, &'t str)> {
    let (methods, rest) = leading_methods(line)?;
    let shouted = line.trim_start_matches(['[', '(']).starts_with(|c: char| c.is_ascii_uppercase())
        && !line[..line.len() - rest.len()].contains(|c: char| c.is_ascii_lowercase());
    let glued = line[..line.len() - rest.len()].ends_with(char::is_alphabetic);
    let (target, rest) = leading_target(rest, shouted).filter(|_| !glued)?;
    let route = |method| Route { method, target: target.clone(), place: place.clone() };
    Some((methods.into_iter().map(route).collect(), rest))
}

/// `GET`, `[GET]`, `GET:` or `PUT|PATCH`, and what follows.
pub(in crate::extract) fn leading_methods(line: &str) -> Option<(Vec<Method>, &str)> {
    let mut methods = Vec::new();
    let mut rest = line.trim_start().trim_start_matches(['[', '(']);
    let mut after = rest;
    loop {
        let end = rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len());
        let Some(method) = Method::parse(&rest[..end]) else { break };
        methods.push(method);
        after = &rest[end..];
        rest = after.trim_start_matches([' ', '|', ',', '/']);
        rest = rest.strip_prefix("or ").unwrap_or(rest);
    }
    (!methods.is_empty()).then(|| (methods, after.trim_start_matches([']', ')', ':', ' ', '\t', '-', '\n'])))
}

/// The first route in capitals anywhere in a line, with the text before and after it.
pub(in crate::extract) fn find_route<'t>(
    line: &'t str,
    place: &Place,
) -> Option<(&'t str, Vec<Route>, &'t str)> {
    if !line.contains('/') {
        return None;
    }
    line.match_indices(['G', 'P', 'D', 'H', 'O']).find_map(|(at, _)| {
        let (before, from) = line.split_at(at);
        let starts = Method::ALL.iter().any(|method| from.starts_with(method.as_str()))
            && !before.ends_with(|c: char| c.is_ascii_alphanumeric());
        let (routes, rest) = leading_route(starts.then_some(from)?, place)?;
        Some((before, routes, rest))
    })
}

/// A URL or a path at the start of a text, and the rest. `bare` allows `users/{id}`, with no leading slash.
pub(in crate::extract) fn leading_target(text: &str, bare: bool) -> Option<(Target, &str)> {
    let text = text.trim_start().trim_start_matches(['"', '\'', '`']);
    let (written, rest) = text.split_at(target_length(text));
    let (location, query) = match written.split_once('?') {
        // `/users{?page,per_page}` is a URI template, and `/users[?page=2]` has an optional part.
        Some((location, query)) if location.ends_with('{') => {
            (&location[..location.len() - 1], query.trim_end_matches('}').replace(',', "&"))
        }
        Some((location, query)) if location.ends_with(['[', '(']) => {
            (&location[..location.len() - 1], query.replace(['[', ']', '(', ')'], ""))
        }
        Some((location, query)) => (location, query.to_owned()),
        None => (written, String::new()),
    };
    let (origin, path) = split_origin(location.split('#').next()?, bare)?;
    Some((Target { origin, path: normalise_path(path)?, query: pairs(&query) }, rest))
}

/// The names and values of a query or a form.
pub(in crate::extract) fn pairs(text: &str) -> Vec<(String, String)> {
    let pairs = text.split('&').map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    let named = pairs.filter(|(name, _)| name.starts_with(|c: char| c.is_alphabetic() || "$_".contains(c)));
    named.map(|(name, value)| (name.replace("%5B", "[").replace("%5D", "]"), value.to_owned())).collect()
}

fn target_length(text: &str) -> usize {
    let mut depth = 0_usize;
    let mut end = text.len();
    for (at, c) in text.char_indices() {
        match c {
            '{' | '<' | '[' | '(' => depth += 1,
            '}' | '>' | ']' | ')' if depth > 0 => depth -= 1,
            ' ' if depth > 0 && text[at..].contains(['}', '>', ']', ')']) => {}
            '\'' if depth > 0 => {}
            '}' | '>' | ']' | ')' | '"' | '\'' | '`' | '，' | '。' | '）' | '（' => end = at,
            c if c.is_whitespace() => end = at,
            _ => {}
        }
        if end == at {
            break;
        }
    }
    // Text copied out of a browser runs on with no space: `/users.jsonReturns the users`.
    let glued = [".json", ".xml"].iter().find_map(|extension| {
        let at = text[..end].find(extension)? + extension.len();
        text[at..].starts_with(|c: char| c.is_uppercase()).then_some(at)
    });
    glued.unwrap_or_else(|| text[..end].trim_end_matches(['.', ',', ';']).len())
}

fn split_origin(location: &str, bare: bool) -> Option<(Option<String>, &str)> {
    if let Some((scheme, rest)) = location.split_once("://") {
        let (host, path) = rest.split_at(rest.find('/').unwrap_or(rest.len()));
        let host = host.rsplit('@').next()?;
        let real = !host.is_empty() && host.chars().all(|c| c.is_ascii_alphanumeric() || ".-:".contains(c));
        let scheme = scheme.to_ascii_lowercase();
        return matches!(&*scheme, "http" | "https")
            .then(|| (real.then(|| format!("{scheme}://{}", host.to_ascii_lowercase())), path));
    }
    if location.starts_with('/') {
        return (!location.starts_with("//")).then_some((None, location));
    }
    let (first, path) = location.split_at(location.find('/')?);
    if first.starts_with(['{', '$', '<']) || first.starts_with("localhost") {
        return Some((None, path));
    }
    let word = first.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || "._-:".contains(c));
    match (bare && word, first.contains('.') && !first.starts_with('v')) {
        (true, true) => Some((Some(format!("https://{first}")), path)),
        (true, false) => Some((None, location)),
        (false, _) => None,
    }
}

fn normalise_path(path: &str) -> Option<String> {
    let path = path.replace("(.:format)", "").replace("{{", "{").replace("}}", "}").replace("${", "{");
    let mut normal = String::new();
    for segment in path.split('/').filter(|segment| !segment.is_empty()) {
        normal.push('/');
        normalise_segment(segment, &mut normal)?;
    }
    Some(if normal.is_empty() { "/".to_owned() } else { normal })
}

fn normalise_segment(segment: &str, normal: &mut String) -> Option<()> {
    let is_name = |c: char| c.is_alphanumeric() || c == '_';
    let shouted = |text: &str| {
        text.starts_with(|c: char| c.is_ascii_uppercase())
            && text.chars().all(|c| c.is_ascii_uppercase() || c == '_' || c == '-')
    };
    let whole = segment.strip_prefix('$').filter(|name| shouted(name)).or_else(|| {
        (shouted(segment) && (segment.contains('_') || segment.ends_with("ID"))).then_some(segment)
    });
    if let Some(name) = whole {
        push_parameter(&name.to_ascii_lowercase(), normal);
        return Some(());
    }
    let mut rest = segment;
    while let Some(c) = rest.chars().next() {
        let at_start = rest.len() == segment.len() || normal.ends_with(['.', '-', '@']);
        let close = match c {
            '{' => Some('}'),
            '<' => Some('>'),
            '[' if at_start => Some(']'),
            '(' if at_start && rest.ends_with(')') => Some(')'),
            '}' | '>' => return None,
            _ => None,
        };
        rest = &rest[c.len_utf8()..];
        if let Some(close) = close {
            let (inner, after) = rest.split_once(close)?;
            // `<int:id>` has its type in front, and `{id:[0-9]+}` its pattern behind.
            let mut parts = inner.split(':').filter(|part| !part.is_empty());
            push_parameter(if c == '<' { parts.next_back() } else { parts.next() }.unwrap_or("id"), normal);
            rest = after;
        } else if matches!(c, ':' | '*') && at_start && rest.starts_with(is_name) {
            let (name, after) = rest.split_at(rest.find(|c| !is_name(c)).unwrap_or(rest.len()));
            push_parameter(name, normal);
            rest = after;
        } else {
            normal.push(c);
        }
    }
    Some(())
}

fn push_parameter(name: &str, normal: &mut String) {
    let words: Vec<_> =
        name.split(|c: char| !c.is_alphanumeric() && c != '-').filter(|w| !w.is_empty()).collect();
    let name = if words.is_empty() { "id".to_owned() } else { words.join("_") };
    normal.extend(["{", &name, "}"]);
}

pub(in crate::extract) fn segments(path: &str) -> impl DoubleEndedIterator<Item = &str> + Clone {
    path.split('/').filter(|segment| !segment.is_empty())
}

/// A segment and its file extension, with the dot.
pub(in crate::extract) fn split_extension(segment: &str) -> (&str, &str) {
    let is_extension = |at: &usize| matches!(&segment[*at..], ".json" | ".xml" | ".csv" | ".html");
    segment.split_at(segment.rfind('.').filter(is_extension).unwrap_or(segment.len()))
}

pub(in crate::extract) fn is_version(segment: &str) -> bool {
    let number = segment.strip_prefix(['v', 'V']).or(segment.contains('.').then_some(segment));
    number.is_some_and(|number| {
        let number = number.split(['a', 'b']).next().unwrap_or(number);
        !number.is_empty() && number.len() < 6 && number.chars().all(|c| c.is_ascii_digit() || c == '.')
    })
}

/// Whether a segment is one thing's id rather than a word of the route.
pub(in crate::extract) fn is_concrete_id(segment: &str) -> bool {
    let (segment, _) = split_extension(segment);
    let digits = segment.bytes().filter(u8::is_ascii_digit).count();
    let hex = segment.chars().all(|c| c.is_ascii_hexdigit() || c == '-');
    let address = segment.find('@').is_some_and(|at| at > 0)
        || [".com", ".org", ".net"].iter().any(|end| segment.ends_with(end));
    // `oauth2` and `s3_buckets` are words: each part has at most a few digits, at its end.
    let is_word = |part: &str| {
        let letters = part.trim_end_matches(|c: char| c.is_ascii_digit());
        !letters.is_empty()
            && part.len() - letters.len() <= 3
            && letters.chars().all(|c| c.is_ascii_lowercase())
    };
    let worded = segment.split(['_', '-']).all(is_word);
    !segment.contains(['{', '('])
        && !is_version(segment)
        && (address || (digits > 0 && (digits == segment.len() || (segment.len() >= 5 && (hex || !worded)))))
}

/// Whether a path as an example has it calls the route with this template.
pub(in crate::extract) fn calls<'t>(
    template: impl Iterator<Item = &'t str> + Clone,
    path: impl Iterator<Item = &'t str> + Clone,
) -> bool {
    let fits = |(pattern, segment): (&str, &str)| match (pattern.split_once('{'), pattern.rsplit_once('}')) {
        (Some((before, _)), Some((_, after))) => segment.starts_with(before) && segment.ends_with(after),
        _ => pattern.eq_ignore_ascii_case(segment) || pattern == split_extension(segment).0,
    };
    template.clone().count() == path.clone().count() && template.zip(path).all(fits)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(line: &str) -> Option<String> {
        let (routes, _) = leading_route(line, &Place::default())?;
        let shown = routes.iter().map(|route| format!("{} {}", route.method.as_str(), route.target.path));
        Some(shown.collect::<Vec<_>>().join(", "))
    }

    #[test]
    fn reads_each_parameter_syntax() {
        for path in
            [":id", "{id}", "<id>", "<int:id>", "[id]", "{{id}}", "${id}", "$ID", "ID", "{id:[0-9]+}", "(id)"]
        {
            assert_eq!(read(&format!("GET /pets/{path}/")).unwrap(), "GET /pets/{id}", "{path}");
        }
        assert_eq!(read("GET /pets/{pet.id}/@me").unwrap(), "GET /pets/{pet_id}/@me");
        assert_eq!(read("GET /root:/{item-path}:/kids").unwrap(), "GET /root:/{item-path}:/kids");
        assert_eq!(read("POST /pets/{id}:adopt").unwrap(), "POST /pets/{id}:adopt");
    }

    #[test]
    fn reads_each_way_to_write_a_route() {
        assert_eq!(read("[GET] /pets").unwrap(), "GET /pets");
        assert_eq!(read("PUT|PATCH {{host}}/pets HTTP/1.1").unwrap(), "PUT /pets, PATCH /pets");
        assert_eq!(read("GET pets/:id").unwrap(), "GET /pets/{id}");
        assert_eq!(read("GET /pets/:id.jsonReturns a pet.").unwrap(), "GET /pets/{id}.json");
        assert_eq!(read("GET /pets{?page,size}").unwrap(), "GET /pets");
        assert_eq!(read("Delete and/or keep it"), None);
        assert_eq!(read("GET requests are safe"), None);
    }

    #[test]
    fn tells_ids_from_words() {
        for id in ["42", "ae0e-4cd3", "cus_9fK2a", "kim@example.org", "example.org", "42.json"] {
            assert!(is_concrete_id(id), "{id}");
        }
        for word in [
            "v1",
            "v1.0",
            "v1beta1",
            "oauth2",
            "sha256",
            "2fa",
            "@me",
            "s3",
            "feed",
            "ipv4_addresses",
            "s3-buckets",
        ] {
            assert!(!is_concrete_id(word), "{word}");
        }
    }
}
