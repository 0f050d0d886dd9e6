//! A method and a path, in any of the ways that people write parameters.

use crate::{
    extract::lexicon::is_ideographic,
    model::{Method, Place, placeholders},
};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Route {
    pub method: Method,
    pub target: Target,
    pub place: Place,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Target {
    pub origin: Option<String>,
    /// It starts with a host, or with a placeholder for one.
    pub has_host: bool,
    /// The path was written with a final slash.
    pub has_slash: bool,
    /// The other paths that its optional parts allow.
    pub shorter: Vec<String>,
    /// With a leading slash, no trailing one, and each parameter as `{name}`.
    pub path: String,
    /// The parameters that are written as holding slashes: `{*path}`.
    pub spanning: Vec<String>,
    pub query: Vec<(String, String)>,
}

/// A route at the start of a line, and the rest of the line.
pub(crate) fn leading_route<'t>(line: &'t str, place: &Place) -> Option<(Vec<Route>, &'t str)> {
    let (methods, rest) = leading_methods(line)?;
    let written = &line[..line.len() - rest.len()];
    let shouted = !written.contains(|c: char| c.is_ascii_lowercase());
    // "GET/pets" is a badge before a path, but "get/set" is prose, and "GET/POST" two methods.
    let is_badge = rest
        .strip_prefix('/')
        .is_some_and(|path| Method::ALL.iter().all(|method| !path.starts_with(method.as_str())));
    let glued = written.ends_with(char::is_alphabetic) && !(shouted && is_badge);
    // "a POST request to /pets"
    let sent = rest
        .trim_start_matches("request ")
        .split_once(' ')
        .filter(|(word, _)| matches!(*word, "to" | "on" | "at"));
    let rest = sent
        .map(|(_, rest)| rest)
        .filter(|rest| shouted && (rest.starts_with('/') || rest.starts_with("http")))
        .unwrap_or(rest);
    let (target, rest) = leading_target(rest, shouted).filter(|_| !glued)?;
    Some((Route::each(&methods, &target, place), rest))
}

impl Target {
    /// This path, on the host and after the path of `base`.
    pub fn under(mut self, base: &Self) -> Self {
        for path in self.shorter.iter_mut().chain([&mut self.path]) {
            path.insert_str(0, base.path.trim_end_matches('/'));
        }
        Self { origin: base.origin.clone(), has_host: base.has_host, ..self }
    }
}

impl Route {
    /// One for each method, and for each path that the target's optional parts allow.
    pub fn each(methods: &[Method], target: &Target, place: &Place) -> Vec<Self> {
        let paths = || std::iter::once(&target.path).chain(&target.shorter);
        let route = |method, path: &String| Self {
            method,
            target: Target { path: path.clone(), shorter: Vec::new(), ..target.clone() },
            place: place.clone(),
        };
        methods.iter().flat_map(|method| paths().map(move |path| route(*method, path))).collect()
    }
}

/// `GET`, `[GET]`, `GET:` or `PUT|PATCH`, and what follows.
pub(crate) fn leading_methods(line: &str) -> Option<(Vec<Method>, &str)> {
    let mut methods = Vec::new();
    let mut rest = line.trim_start().trim_start_matches(['[', '(']);
    let mut after = rest;
    loop {
        let end =
            rest.find(|c: char| !c.is_alphanumeric() && c != '_' || is_ideographic(c)).unwrap_or(rest.len());
        let Some(method) = Method::parse(&rest[..end]) else { break };
        methods.push(method);
        after = &rest[end..];
        rest = after.trim_start_matches([' ', '|', ',']);
        // A slash parts two methods in capitals. Otherwise it starts a path, which may spell a method.
        let second = rest.strip_prefix('/').map(str::trim_start);
        rest = second
            .filter(|second| Method::ALL.iter().any(|method| second.starts_with(method.as_str())))
            .unwrap_or(rest);
        rest = rest.strip_prefix("or ").unwrap_or(rest);
    }
    (!methods.is_empty()).then(|| (methods, after.trim_start_matches([']', ')', ':', ' ', '\t', '-', '\n'])))
}

/// The first route in capitals anywhere in a line, with the text before and after it.
pub(crate) fn find_route<'t>(line: &'t str, place: &Place) -> Option<(&'t str, Vec<Route>, &'t str)> {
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
pub(crate) fn leading_target(text: &str, bare: bool) -> Option<(Target, &str)> {
    let text = text.trim_start().trim_start_matches(['"', '\'', '`']);
    let (written, rest) = text.split_at(target_length(text));
    // The mark in `<id?>` starts no query.
    let mut marks = written.match_indices('?').map(|(at, _)| at);
    let split = marks
        .find(|at| !written[at + 1..].starts_with(['>', '}', ']', '/']) && !is_optional_mark(written, *at));
    let (location, query) = match split.map(|at| (&written[..at], &written[at + 1..])) {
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
    let location = plain_placeholders(location);
    let location = location.split('#').next()?;
    let (origin, path) = split_origin(location, bare)?;
    let has_slash = path.len() > 1 && path.ends_with('/');
    let has_host = path.len() < location.len();
    let spellings = spellings(path);
    let spanning = spanning(spellings.first()?);
    let mut paths = spellings.into_iter().map(|path| normalise_path(&path));
    let (path, shorter) = (paths.next()??, paths.flatten().collect());
    Some((Target { origin, has_host, has_slash, shorter, path, spanning, query: pairs(&query) }, rest))
}

/// A location with `{id#anchor}` as `{id}`, and a URI template's `{/page}` as the optional `[/{page}]`.
fn plain_placeholders(location: &str) -> String {
    let mut plain = String::new();
    let mut rest = location;
    while let Some((before, after)) = rest.split_once('{')
        && let Some((inside, after)) = after.split_once('}')
    {
        plain.push_str(before);
        let inside = inside.split('#').next().unwrap_or_default();
        match inside.strip_prefix('/') {
            Some(names) => {
                plain.extend(names.split(',').flat_map(|name| ["[/{", name.trim_start_matches(':'), "}]"]))
            }
            None => match inside.split_once('=') {
                // `{name=shelves/*}` has the pattern of its value.
                Some((name, pattern)) if pattern.contains('/') || pattern == "**" => {
                    plain.extend(["{*", name, "}"])
                }
                _ => plain.extend(["{", inside, "}"]),
            },
        }
        rest = after;
    }
    plain + rest
}

/// The names of the parameters that are written as catch-alls.
fn spanning(path: &str) -> Vec<String> {
    let is_catch_all = |segment: &&str| {
        let inside = segment.trim_matches(['{', '}', '[', ']', '<', '>', ':']);
        let is_stressed = segment.len() > 2 && segment.starts_with('*') && segment.ends_with('*');
        let is_marked =
            inside.starts_with(['*', '+']) || inside.starts_with("...") || segment.starts_with("<path:");
        let has_pattern = inside.split_once([':', '(']).map(|(_, pattern)| {
            matches!(pattern.trim_matches([' ', ')']), ".*" | ".+" | "path") && !segment.starts_with('<')
        });
        match *segment {
            "*" => path.ends_with("/*"),
            _ if is_stressed => false,
            _ => is_marked || has_pattern.unwrap_or(inside.ends_with(['*', '+']) || inside.ends_with("...")),
        }
    };
    let normal = path.split('/').filter(is_catch_all).filter_map(normalise_path);
    normal.filter_map(|segment| placeholders(&segment).next().map(str::to_owned)).collect()
}

/// The names and values of a query or a form.
pub(crate) fn pairs(text: &str) -> Vec<(String, String)> {
    let pairs = text.split('&').map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    let named = pairs.filter(|(name, _)| name.starts_with(|c: char| c.is_alphabetic() || "$_".contains(c)));
    named.map(|(name, value)| (name.replace("%5B", "[").replace("%5D", "]"), value.to_owned())).collect()
}

/// Whether the `?` at this offset ends a path such as `/pets/:id?`.
fn is_optional_mark(written: &str, at: usize) -> bool {
    at + 1 == written.len() && written.rsplit('/').next().is_some_and(|last| last.starts_with(':'))
}

/// A path with all its optional parts (`[/{page}]`, `(/:page)`, `<page?>`), then with one fewer each time.
fn spellings(path: &str) -> Vec<String> {
    const MOST: usize = 4;
    let marked = |segment: &str| match segment.contains('?') {
        true => format!("[/{}]", segment.replace('?', "")),
        false => format!("/{segment}"),
    };
    let mut path: String = path.split('/').map(marked).collect();
    path = path.replace("(/", "[/");
    let mut spellings = Vec::new();
    while let Some(open) = path.rfind("[/").filter(|_| spellings.len() < MOST) {
        let Some(close) = closing(&path, open) else { break };
        spellings.push(path.clone());
        path.replace_range(open..=close, "");
    }
    spellings.push(path);
    for spelling in &mut spellings {
        while let Some((open, close)) =
            spelling.rfind("[/").and_then(|open| Some((open, closing(spelling, open)?)))
        {
            spelling.remove(close);
            spelling.remove(open);
        }
    }
    spellings
}

/// The bracket, of any kind, that closes the one at `open`.
fn closing(text: &str, open: usize) -> Option<usize> {
    let mut depth = 0;
    let mut characters = text[open..].char_indices();
    let closes = |(_, c): &(usize, char)| {
        depth += i32::from("[({".contains(*c)) - i32::from("])}".contains(*c));
        depth == 0
    };
    characters.find(closes).map(|(at, _)| open + at)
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
            '|' if depth == 0 && !text[..at].contains('=') => end = at,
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
    let written = text[..end].trim_end_matches(['.', ',', ';']);
    // A colon at the end leads on to a description, unless it closes a pair as in `root:/{path}:`.
    let written = written
        .strip_suffix(':')
        .filter(|rest| rest.matches(":/").count() == rest.matches("://").count())
        .unwrap_or(written);
    glued.unwrap_or(written.len())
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
    if bare && location.starts_with('v') && super::is_version(location) {
        return Some((None, location));
    }
    let (first, path) =
        location.split_at(location.find('/').filter(|_| !location.eq_ignore_ascii_case("n/a"))?);
    let is_shouted = first.len() > 3 && first.chars().all(|c| c.is_ascii_uppercase() || c == '_');
    let is_bracketed = first.starts_with('[') && first.ends_with(']');
    let has_port =
        first.rsplit_once(':').is_some_and(|(_, port)| port == "port" || port.parse::<u16>().is_ok());
    if first.starts_with(['{', '$', '<'])
        || first.starts_with("localhost")
        || is_bracketed
        || bare && has_port
        || is_shouted && (bare || first.contains('_'))
    {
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
    let whole = segment
        .strip_prefix('$')
        .filter(|name| shouted(name) || name.ends_with("id") || name.ends_with("Id"))
        .or_else(|| {
            (shouted(segment) && (segment.contains('_') || segment.ends_with("ID"))).then_some(segment)
        });
    if let Some(name) = whole {
        push_parameter(&name.to_ascii_lowercase(), normal);
        return Some(());
    }
    let stressed = segment.strip_prefix("**").and_then(|rest| rest.strip_suffix("**"));
    if let Some(name) = stressed.or((segment == "*" || segment == "**").then_some("path")) {
        push_parameter(name, normal);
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
            // In HTML, `&gt` may lack its semicolon.
            let (inner, after) =
                rest.split_once(close).or_else(|| rest.split_once("&gt").filter(|_| c == '<'))?;
            // `<int:id>` has its type in front, and `{id:[0-9]+}` its pattern behind.
            let mut parts = inner.split(':').filter(|part| !part.is_empty());
            push_parameter(if c == '<' { parts.next_back() } else { parts.next() }.unwrap_or("id"), normal);
            rest = after;
        } else if matches!(c, ':' | '*') && at_start && rest.starts_with(is_name) {
            let (name, after) = rest.split_at(rest.find(|c| !is_name(c)).unwrap_or(rest.len()));
            push_parameter(name, normal);
            let is_repeated = c == ':' && matches!(after, "*" | "+" | "(.*)" | "(.+)");
            rest = if is_repeated { "" } else { after };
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
        for path in [
            ":id",
            "{id}",
            "<id>",
            "<int:id>",
            "[id]",
            "{{id}}",
            "${id}",
            "$ID",
            "ID",
            "{id:[0-9]+}",
            "(id)",
            "{id#PETS/pet}",
        ] {
            assert_eq!(read(&format!("GET /pets/{path}/")).unwrap(), "GET /pets/{id}", "{path}");
        }
        assert_eq!(read("GET /pets/{pet.id}/@me").unwrap(), "GET /pets/{pet_id}/@me");
        assert_eq!(read("GET /root:/{item-path}:/kids").unwrap(), "GET /root:/{item-path}:/kids");
        assert_eq!(read("POST /pets/{id}:adopt").unwrap(), "POST /pets/{id}:adopt");
    }

    #[test]
    fn tells_a_catch_all_from_a_parameter() {
        let spanning = |path: &str| {
            let (target, _) = leading_target(&format!("/files/{path}"), false).unwrap();
            assert_eq!(target.path, "/files/{path}", "{path}");
            target.spanning == ["path"]
        };
        let all = "{*path} {**path} *path * ** :path* :path+ :path(.*) {+path} {path+} {path*} {path...} [...path] \
                   {path=**} {path=a/*} {path:.*} {path:path} <path:path>";
        all.split_whitespace().for_each(|path| assert!(spanning(path), "{path}"));
        for path in ["{path}", ":path", "**path**", "{path:[a-z]+}", "<string:path>"] {
            assert!(!spanning(path), "{path}");
        }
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
        assert_eq!(read("GET/POST /options/:key").unwrap(), "GET /options/{key}, POST /options/{key}");
        assert_eq!(read("GET/pets: all of them").unwrap(), "GET /pets");
        assert_eq!(read("POST n/a"), None);
    }

    #[test]
    fn a_placeholder_for_the_host_is_no_part_of_the_path() {
        for host in ["[Host]", "API_ROOT", "$HOST", "<server>", "host:8080", "https://{shop}.test"] {
            assert_eq!(read(&format!("GET {host}/pets")).unwrap(), "GET /pets", "{host}");
        }
    }

    #[test]
    fn an_optional_part_gives_two_routes() {
        for tail in ["[/<id>]", "(/:id)", "/<id?>", "/:id?", "/{id?}", "{/id}"] {
            assert_eq!(read(&format!("GET /pets{tail}")).unwrap(), "GET /pets/{id}, GET /pets", "{tail}");
        }
        assert_eq!(read("GET /a[/v/{v}]/b").unwrap(), "GET /a/v/{v}/b, GET /a/b");
    }
}
