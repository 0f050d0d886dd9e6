//! The `Link` header (RFC 8288).

/// The target of the link to the next page. None of this text is trusted to be well formed.
pub(crate) fn next(header: &str) -> Result<Option<&str>, Unreadable> {
    let mut rest = header;
    loop {
        rest = rest.trim_start_matches([' ', '\t', ',']);
        if rest.is_empty() {
            return Ok(None);
        }
        let (target, after) =
            rest.strip_prefix('<').and_then(|rest| rest.split_once('>')).ok_or(Unreadable)?;
        rest = after.trim_start();
        let (mut relations, mut has_anchor) = (None, false);
        while let Some(parameter) = rest.strip_prefix(';') {
            let (name, after) = split_before(parameter, &['=', ';', ',']);
            let (value, after) = after.strip_prefix('=').map_or(Ok((String::new(), after)), value)?;
            match &*name.trim().to_ascii_lowercase() {
                "rel" => _ = relations.get_or_insert(value),
                "anchor" => has_anchor = !value.is_empty(),
                _ => {}
            }
            rest = after.trim_start();
        }
        if !rest.is_empty() && !rest.starts_with(',') {
            return Err(Unreadable);
        }
        let is_next = |relation: &str| relation.trim_matches('\'').eq_ignore_ascii_case("next");
        // With an anchor, it is the next of something else.
        if !has_anchor && relations.is_some_and(|relations| relations.split([' ', '\t', ',']).any(is_next)) {
            return Ok(Some(target.trim()));
        }
    }
}

pub(crate) struct Unreadable;

/// A token or a quoted string, and what follows it.
fn value(text: &str) -> Result<(String, &str), Unreadable> {
    let Some(quoted) = text.trim_start().strip_prefix('"') else {
        let (token, rest) = split_before(text, &[';', ',', '<']);
        return Ok((token.trim().to_owned(), rest));
    };
    let (mut value, mut characters) = (String::new(), quoted.chars());
    loop {
        match characters.next().ok_or(Unreadable)? {
            '"' => return Ok((value, characters.as_str())),
            '\\' => value.extend(characters.next()),
            character => value.push(character),
        }
    }
}

fn split_before<'a>(text: &'a str, marks: &[char]) -> (&'a str, &'a str) {
    text.split_at(text.find(marks).unwrap_or(text.len()))
}
