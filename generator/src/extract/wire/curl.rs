//! A curl command as a request.

use super::{
    Reading, Request, Route, Standing, header, header_line, leading_target, pairs, shell, starts_json,
};
use crate::{
    document::Code,
    model::{Encoding, Method},
};

/// Options whose value says nothing about the API.
#[rustfmt::skip]
const WITH_VALUE: &[&str] = &[
    "-A", "--user-agent", "-c", "--cookie-jar", "-e", "--referer", "-w",
    "--write-out", "-x", "--proxy", "--cacert", "--cert", "--key", "-m", "--max-time", "-D", "--dump-header",
    "--unix-socket",
];

/// The command whose words these are, after `curl`.
pub(super) fn read(
    code: &Code,
    start: usize,
    words: &[shell::Word],
    reading: &mut Reading<'_>,
) -> Option<Request> {
    let mut request = Request { standing: Standing::Command, ..Request::default() };
    let (mut method, mut implied, mut target, mut data_in_query) = (None, Method::Get, None, false);
    let (mut data, mut file) = (Vec::new(), None);
    let mut words = words.iter();
    while let Some((at, word)) = words.next() {
        let (option, attached) = match word.split_once('=') {
            Some((option, value)) if word.starts_with("--") => (option, Some(value)),
            _ if word.len() > 2 && ["-X", "-d", "-H", "-F"].iter().any(|short| word.starts_with(short)) => {
                (&word[..2], Some(&word[2..]))
            }
            // Short options may be run together: `-sX`.
            _ if !word.starts_with("--") && word.starts_with('-') && word.ends_with('X') => ("-X", None),
            _ => (word.as_str(), None),
        };
        let mut value = || {
            attached
                .map(|value| (*at, value.to_owned()))
                .or_else(|| words.next().cloned())
                .unwrap_or_default()
        };
        match option {
            "-X" | "--request" => method = Method::parse(&value().1),
            "-H" | "--header" => request.headers.extend(header_line(&value().1)),
            "-u" | "--user" => {
                request.headers.push(("Authorization".to_owned(), format!("Basic {}", value().1)))
            }
            "-b" | "--cookie" => request.headers.push(("Cookie".to_owned(), value().1)),
            "-o" | "--output" | ">" => request.saves_as = Some(value().1),
            "--remote-name" => request.saves_as = Some(String::new()),
            _ if is_flags(option) && option.contains('O') => request.saves_as = Some(String::new()),
            _ if is_flags(option) && option.ends_with('o') => request.saves_as = Some(value().1),
            "-G" | "--get" => data_in_query = true,
            "-I" | "--head" => implied = Method::Head,
            "-T" | "--upload-file" => (implied, file) = (Method::Put, Some(value().1)),
            "-F" | "--form" | "--form-string" => {
                let part = pairs(&value().1).into_iter().take(1);
                request.form.get_or_insert((Encoding::Multipart, Vec::new())).1.extend(part);
                implied = Method::Post;
            }
            _ if option == "-d" || option == "--json" || option.starts_with("--data") => {
                let argument = value();
                implied = Method::Post;
                match argument.1.trim_start() {
                    text if starts_json(text) => {
                        request.body = Some(shell::json_argument(code, &argument, reading))
                    }
                    text if text.starts_with('@') || !text.contains('=') => file = Some(text.to_owned()),
                    text => data.extend(pairs(text)),
                }
            }
            _ if WITH_VALUE.contains(&option) => drop(value()),
            _ if option.starts_with('-') && option != "--url" => {}
            _ if target.is_none() => {
                let url = if option == "--url" { value().1 } else { word.clone() };
                target = leading_target(&url.replace(' ', "%20"), true).map(|(target, _)| target);
            }
            _ => {}
        }
    }
    // A handshake leaves HTTP for another protocol, so it is no call.
    let mut target = target.filter(|_| header(&request.headers, "upgrade").is_none())?;
    // `$query` with no value is a variable of the shell.
    target.query.retain(|(name, value)| !name.starts_with('$') || !value.is_empty());
    if data_in_query || method == Some(Method::Get) {
        implied = Method::Get;
        target.query.extend(data);
    } else if !data.is_empty() {
        request.form = Some((Encoding::Form, data));
    } else if let Some(file) = file {
        let media = header(&request.headers, "content-type");
        let is_json =
            media.map_or(file.ends_with(".json") || !file.contains('.'), |media| media.contains("json"));
        request.form = Some((if is_json { Encoding::Json } else { Encoding::Raw }, Vec::new()));
    }
    request.route = Route { method: method.unwrap_or(implied), target, place: code.place_at(start) };
    Some(request)
}

/// Short options that are run together: `-sLO`.
fn is_flags(word: &str) -> bool {
    word.strip_prefix('-').is_some_and(|flags| flags.chars().all(|c| "fgJkLOoSsv".contains(c)))
}
