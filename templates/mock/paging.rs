
/// How a collection is walked. Each place in a page is a JSON pointer.
struct Paging {
    items: &'static str,
    next_link: Option<Member>,
    /// The query parameters that count pages and items, each with the number that it starts at.
    page_parameter: Option<(&'static str, i64)>,
    offset_parameter: Option<(&'static str, i64)>,
    /// With the value that asks for the first page.
    cursor_parameter: Option<(&'static str, &'static str)>,
    cursor: Option<Cursor>,
    has_more: Option<&'static str>,
    total: Option<&'static str>,
}

const PAGING: Paging = Paging {
    items: "",
    next_link: None,
    page_parameter: None,
    offset_parameter: None,
    cursor_parameter: None,
    cursor: None,
    has_more: None,
    total: None,
};

/// A place, and the JSON that stands there on the last page if it cannot be left out.
type Member = (&'static str, Option<&'static str>);

#[derive(Clone, Copy)]
enum Cursor {
    Body(Member),
    LastItem(&'static str),
    Header(&'static str),
}

impl Paging {
    /// What comes after an example's page is a page that is empty and last, so that every walk ends.
    fn turn(&self, answer: &mut Answer, call: &Call<'_>) {
        let Some(page) = &mut answer.body else { return };
        let asked = pairs(call.request.uri.query().unwrap_or_default());
        let in_query = |name: &str| asked.iter().find(|(own, _)| own == name).map(|(_, value)| value.clone());
        let later = |counter: Option<(&'static str, i64)>| {
            let (name, first) = counter?;
            in_query(name)?.parse::<i64>().ok().filter(|number| *number > first).map(|number| (name, number, first))
        };
        let (number, offset) = (later(self.page_parameter), later(self.offset_parameter));
        let shows_query = answer.is_documented && answer.example.target.is_some();
        let shows_body = answer.is_documented && !answer.example.requests.is_empty();
        let cursor = self.cursor_parameter.and_then(|(name, first)| {
            let in_header = || Some((call.request.headers.get(name)?.to_str().ok()?.to_owned(), false));
            let in_body = || Some((plain(call.body?.get(name)?), shows_body));
            let sent = in_query(name).map(|cursor| (cursor, shows_query)).or_else(in_header).or_else(in_body);
            sent.filter(|(cursor, _)| !cursor.is_empty() && cursor != first)
        });
        let follows_cursor = cursor.is_some_and(|(sent, is_shown)| !is_shown || self.cursor_of(page) == Some(sent));

        let href = self.next_link.and_then(|(pointer, _)| {
            let link = page.pointer_mut(pointer)?;
            if link.is_object() { link.get_mut("href") } else { Some(link) }
        });
        let next = href.as_ref().and_then(|href| Some(href.as_str()?.split_once('?')?.1.to_owned()));
        let is_next = next.as_ref().is_some_and(|next| pairs(next).is_subset(&asked));
        let is_past = follows_cursor || (!shows_query && (is_next || number.or(offset).is_some()));
        match (href, next) {
            (Some(href), Some(next)) if !is_next && !is_past => {
                *href = format!("{}{}?{next}", own_origin(call.request), call.request.uri.path()).into();
            }
            _ => _ = self.next_link.and_then(|link| end(page, link)),
        }
        if !is_past {
            return;
        }
        match self.cursor {
            Some(Cursor::Body(member)) => _ = end(page, member),
            Some(Cursor::Header(name)) => answer.headers.retain(|(own, _)| !own.eq_ignore_ascii_case(name)),
            Some(Cursor::LastItem(_)) | None => {}
        }
        replace(page, Some(self.items), Value::Array(Vec::new()));
        replace(page, self.has_more, false.into());
        for (name, number, _) in number.into_iter().chain(offset) {
            replace(page, Some(&format!("/{name}")), number.into());
        }
        if let Some((_, offset, first)) = offset {
            replace(page, self.total, offset.saturating_sub(first).into());
        }
    }

    /// The cursor that a page hands out in its body.
    fn cursor_of(&self, page: &Value) -> Option<String> {
        match self.cursor? {
            Cursor::Body((pointer, _)) => page.pointer(pointer).map(plain),
            Cursor::LastItem(pointer) => page.pointer(self.items)?.as_array()?.last()?.pointer(pointer).map(plain),
            Cursor::Header(_) => None,
        }
    }
}

fn plain(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        _ => value.to_string(),
    }
}

/// Replaces a value, if the page has one of the same kind there.
fn replace(page: &mut Value, pointer: Option<&str>, value: Value) {
    let shown = pointer.and_then(|pointer| page.pointer_mut(pointer));
    if let Some(shown) = shown.filter(|shown| std::mem::discriminant(*shown) == std::mem::discriminant(&value)) {
        *shown = value;
    }
}

/// Makes a member what it is on the last page.
fn end(page: &mut Value, (pointer, instead): Member) -> Option<()> {
    let (parent, key) = pointer.rsplit_once('/')?;
    let (parent, key) = (page.pointer_mut(parent)?.as_object_mut()?, key.replace("~1", "/").replace("~0", "~"));
    match instead {
        Some(json) => parent.insert(key, serde_json::from_str(json).ok()?),
        None => parent.remove(&key),
    };
    Some(())
}
