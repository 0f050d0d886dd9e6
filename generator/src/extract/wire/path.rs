//! The segments of a path: words, versions, ids and parameters.

use heck::ToSnakeCase;

use crate::inflect::singular;

pub(crate) fn segments(path: &str) -> impl DoubleEndedIterator<Item = &str> + Clone {
    path.split('/').filter(|segment| !segment.is_empty())
}

/// A segment and its file extension, with the dot.
pub(crate) fn split_extension(segment: &str) -> (&str, &str) {
    let is_extension = |at: &usize| matches!(&segment[*at..], ".json" | ".xml" | ".csv" | ".html");
    segment.split_at(segment.rfind('.').filter(is_extension).unwrap_or(segment.len()))
}

pub(crate) fn is_version(segment: &str) -> bool {
    let number = segment.strip_prefix(['v', 'V']).or(segment.contains('.').then_some(segment));
    number.is_some_and(|number| {
        let number = number.split(['a', 'b']).next().unwrap_or(number);
        !number.is_empty() && number.len() < 6 && number.chars().all(|c| c.is_ascii_digit() || c == '.')
    })
}

/// Whether a segment is a version, which may be a bare number at the start of a path or after `api`.
pub(crate) fn is_version_after(before: Option<&str>, segment: &str) -> bool {
    let is_number = segment.len() == 1 && segment.parse::<u8>().is_ok();
    is_version(segment) || is_number && matches!(before, None | Some("api" | "rest"))
}

/// Each segment, with whether it is one thing's id. Where a path marks its parameters, only a number after a plural is.
pub(crate) fn with_ids(path: &str) -> impl Iterator<Item = (&str, bool)> {
    let before = std::iter::once(None).chain(segments(path).map(Some));
    let marks = path.contains('{');
    segments(path).zip(before).map(move |(segment, before)| {
        let is_id = is_concrete_id(segment) && !is_version_after(before, segment);
        let is_plain = segment.bytes().filter(u8::is_ascii_digit).count() * 3 > segment.len();
        (segment, is_id && (!marks || is_plain && before.is_some_and(|noun| singular(noun) != noun)))
    })
}

pub(crate) fn has_concrete_id(path: &str) -> bool {
    with_ids(path).any(|(_, is_id)| is_id)
}

/// Whether a segment is one thing's id rather than a word of the route.
fn is_concrete_id(segment: &str) -> bool {
    let (segment, _) = split_extension(segment);
    let digits = segment.bytes().filter(u8::is_ascii_digit).count();
    let hex = segment.chars().all(|c| c.is_ascii_hexdigit() || c == '-');
    let address = segment.find('@').is_some_and(|at| at > 0)
        || [".com", ".org", ".net"].iter().any(|end| segment.ends_with(end));
    // `oauth2`, `s3_buckets` and `to-h264x` are words: each part has one short number at most, after a letter.
    let is_word = |part: &str| {
        let number = part.trim_matches(|c: char| c.is_ascii_alphabetic());
        part.starts_with(|c: char| c.is_ascii_lowercase())
            && number.len() <= 3
            && number.bytes().all(|b| b.is_ascii_digit())
    };
    let worded = segment.split(['_', '-', '.']).all(is_word);
    !segment.contains(['{', '('])
        && !is_version(segment)
        && (address || (digits > 0 && (digits == segment.len() || (segment.len() >= 5 && (hex || !worded)))))
}

/// Whether a path as an example has it calls the route with this template.
pub(crate) fn calls<'t, 'p>(
    template: impl Iterator<Item = &'t str> + Clone,
    path: impl Iterator<Item = &'p str> + Clone,
) -> bool {
    let fits = |(pattern, segment): (&str, &str)| match (pattern.split_once('{'), pattern.rsplit_once('}')) {
        (Some((before, _)), Some((_, after))) => segment.starts_with(before) && segment.ends_with(after),
        _ => pattern.eq_ignore_ascii_case(segment) || pattern == split_extension(segment).0,
    };
    template.clone().count() == path.clone().count() && template.zip(path).all(fits)
}

/// Whether a path calls a template only if the parameter of this name holds several segments.
pub(crate) fn calls_across(template: &str, name: &str, path: &str) -> bool {
    let Some(at) = segments(template).position(|segment| segment.contains(&format!("{{{name}}}"))) else {
        return false;
    };
    let steps: Vec<_> = segments(path).collect();
    let extra = steps.len().saturating_sub(segments(template).count());
    extra > 0 && {
        let held = steps[at..=at + extra].join("/");
        calls(
            segments(template),
            steps[..at].iter().copied().chain([&*held]).chain(steps[at + extra + 1..].iter().copied()),
        )
    }
}

/// The rest of a path that starts with these whole segments.
pub(crate) fn after_prefix<'p>(path: &'p str, prefix: &str) -> Option<&'p str> {
    path.strip_prefix(prefix).filter(|rest| !prefix.is_empty() && (rest.is_empty() || rest.starts_with('/')))
}

pub(crate) fn joined<'a>(segments: impl Iterator<Item = &'a str>) -> String {
    segments.flat_map(|segment| ["/", segment]).collect()
}

/// What a path has in front of the route that it calls: `/v1` where `/v1/pets/7` calls `/pets/{id}`.
pub(crate) fn surplus(template: &str, path: &str) -> Option<String> {
    let extra = segments(path).count().checked_sub(segments(template).count())?;
    calls(segments(template), segments(path).skip(extra)).then(|| joined(segments(path).take(extra)))
}

/// The segments of a path that are words, without extensions.
pub(crate) fn words_of(path: &str) -> impl DoubleEndedIterator<Item = &str> {
    segments(path)
        .filter(|segment| !segment.contains('{') && !is_version_after(None, segment) && *segment != "json")
        .map(|segment| split_extension(segment).0)
}

/// A name for the parameter after this segment: `pet_id` after `pets`.
pub(crate) fn id_after(segment: Option<&str>) -> String {
    let noun = segment.filter(|segment| !segment.contains('{')).map(|noun| singular(noun).to_snake_case());
    noun.filter(|noun| !noun.is_empty()).map_or("id".to_owned(), |noun| format!("{noun}_id"))
}

#[cfg(test)]
mod tests {
    use super::*;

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
            "to-h264x",
            "md5Sum",
        ] {
            assert!(!is_concrete_id(word), "{word}");
        }
    }
}
