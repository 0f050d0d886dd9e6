//! Objects and arrays, and the commas and brackets that people get wrong in them.

use std::collections::HashMap;

use super::{
    Broken, Reader,
    blanks::{comment, ellipsis, is_only_dots},
    strings::{QUOTES, starts_with_key},
};
use crate::{
    document::codes,
    finding::Finding,
    model::{Json, Node},
    source::limits,
};

const COMMAS: &[char] = &[',', '，'];

/// How many more brackets `text` opens than it closes.
pub(super) fn imbalance(mut text: &str) -> isize {
    let (mut open, mut in_string) = (0, false);
    while let Some(c) = text.chars().next() {
        let mut length = c.len_utf8();
        match c {
            '\\' if text[1..].starts_with(['"', '\\']) => length = 2,
            '"' | '“' | '”' => in_string = !in_string,
            '\n' => in_string = false,
            _ if in_string => {}
            '{' | '[' => open += 1,
            '}' | ']' => open -= 1,
            _ => length = comment(text).unwrap_or(length),
        }
        text = &text[length..];
    }
    open
}

/// An object or array that is being read.
struct Open {
    /// None for members with no braces around them.
    closer: Option<char>,
    start: usize,
    /// Where its latest value ends, or its opener.
    last_end: usize,
    /// Where its first value starts.
    first: Option<usize>,
    needs_comma: bool,
    /// The fault of its second opener, where that has a closer too.
    closed_twice: Option<usize>,
    partial: bool,
}

impl Reader<'_> {
    pub(super) fn document(&mut self) -> Result<Node, Broken> {
        let elided = self.skip_blanks() | self.skip_ellipsis();
        self.skip_blanks();
        let place = self.place(self.at);
        let mut node = if starts_with_key(self.rest()) {
            self.object(None)?
        } else if self.rest().is_empty() {
            return Err(Broken);
        } else {
            self.value()?.ok_or(Broken)?
        };
        node.place = place;
        node.partial |= elided;
        loop {
            let rest = self.rest().trim_start();
            let at = self.text.len() - rest.len();
            if rest.starts_with(['}', ']']) && !node.partial {
                self.suspects_brackets = true;
                self.surplus(at)?;
            } else if starts_with_key(rest.trim_start_matches(COMMAS).trim_start()) {
                self.suspects_brackets = true;
                let help = "remove the bracket that ends it too early, or put braces around the whole";
                return self.give_up(self.at, "members follow the end of the JSON", help);
            } else {
                return Ok(node);
            }
        }
    }

    /// None where it is elided.
    fn value(&mut self) -> Result<Option<Node>, Broken> {
        if self.skip_ellipsis() {
            return Ok(None);
        }
        let is_container = self.rest().starts_with(['{', '[']) && !self.at_placeholder();
        if !is_container {
            let (text, start) = (self.text, self.at);
            let json = self.scalar()?;
            let written = text.get(start..self.at).unwrap_or_default();
            self.note().into_iter().for_each(|note| written.trim().clone_into(&mut note.written));
            return Ok(Some(Node { json, ..Node::default() }));
        }
        if self.depth == limits::NESTING {
            let message = format!("the JSON is nested deeper than the limit of {}", limits::NESTING);
            let finding = Finding::new(codes::OVER_LIMIT, &self.place(self.at), message);
            self.findings.push(finding.with_help("shorten the example"));
            return Err(Broken);
        }
        self.depth += 1;
        let node = if self.rest().starts_with('{') { self.object(Some('}'))? } else { self.array()? };
        self.depth -= 1;
        self.skip_alternatives();
        Ok(Some(node))
    }

    fn open(&mut self, closer: Option<char>) -> Open {
        let start = self.at;
        self.at += usize::from(closer.is_some());
        Open {
            closer,
            start,
            last_end: self.at,
            first: None,
            needs_comma: false,
            closed_twice: None,
            partial: closer.is_none(),
        }
    }

    fn array(&mut self) -> Result<Node, Broken> {
        let mut open = self.open(Some(']'));
        let mut items = Vec::new();
        while self.next_entry(&mut open)? {
            if starts_with_key(self.rest()) {
                self.suspects_brackets = true;
                let help = "put `{` and `}` around the members, or close the array with `]` before this";
                return self.give_up(self.at, "a key stands directly in an array", help);
            }
            let place = self.place(self.at);
            // `[{"a": 1}, {...}]` has one item and more like it, not an empty one.
            let is_elided = |item: &Node| {
                item.as_str().is_some_and(is_only_dots)
                    || !items.is_empty()
                        && item.partial
                        && item.members().is_empty()
                        && item.items().is_empty()
            };
            match self.noted(&place, Self::value)?.filter(|item| !is_elided(item)) {
                Some(item) => items.push(Node { place, ..item }),
                None => open.partial = true,
            }
            (open.last_end, open.needs_comma) = (self.at, true);
        }
        Ok(Node { json: Json::Array(items), partial: open.partial, ..Node::default() })
    }

    fn object(&mut self, closer: Option<char>) -> Result<Node, Broken> {
        const FEW: usize = 32;
        let mut open = self.open(closer);
        let mut members: Vec<(String, Node)> = Vec::new();
        let mut index = HashMap::new();
        while self.next_entry(&mut open)? {
            let place = self.place(self.at);
            let member = self.noted(&place, Self::member)?;
            (open.last_end, open.needs_comma) = (self.at, member.is_some());
            let Some((key, node)) = member else {
                open.partial = true;
                continue;
            };
            let earlier = if members.len() < FEW {
                members.iter().position(|(name, _)| *name == key)
            } else {
                index.extend(
                    members.iter().enumerate().skip(index.len()).map(|(at, (name, _))| (name.clone(), at)),
                );
                index.get(&key).copied()
            };
            let node = Node { place, ..node };
            match earlier {
                Some(earlier) => {
                    let message = format!("the key `{key}` stands twice in one object");
                    let finding = Finding::new(codes::DUPLICATE_KEY, &node.place, message)
                        .with_related(&members[earlier].1.place, "it first stands here")
                        .with_help("remove or rename one of them; the last is used");
                    self.findings.push(finding);
                    members[earlier].1 = node;
                }
                None => members.push((key, node)),
            }
        }
        Ok(Node { json: Json::Object(members), partial: open.partial, ..Node::default() })
    }

    /// None where its key or its value is elided.
    fn member(&mut self) -> Result<Option<(String, Node)>, Broken> {
        let mut key = self.key()?;
        let key_end = self.at;
        self.skip_blanks();
        // `"name"?: string` marks an optional member in a sketch.
        if self.eat(&['?']) {
            self.has_placeholders = true;
            self.note().into_iter().for_each(|note| note.is_optional = true);
        }
        let sign = self.at;
        if self.eat(&['：', '=']) {
            self.eat(&['>']);
            self.fault(key_end, "a key is not followed by `:`", "write `:` between the key and its value")?;
            self.mend(sign..self.at, ":");
        } else if !self.eat(&[':']) {
            if is_only_dots(&key) {
                return Ok(None);
            } else if !self.rest().starts_with(['"', '{', '['])
                && !self.rest().starts_with(char::is_alphanumeric)
                || starts_with_key(self.rest())
            {
                return self.give_up(
                    key_end,
                    "a key has no value",
                    "add `:` and a value, or write a list with `[` and `]`",
                );
            }
            if let Some(name) = key.trim_end().strip_suffix(':') {
                key.truncate(name.len());
                self.fault(
                    key_end,
                    "a key has its `:` inside its quotes",
                    "write `:` after the closing quote",
                )?;
                if self.text[..key_end].ends_with(":\"") {
                    self.mend(key_end - 2..key_end, "\":");
                }
            } else {
                self.fault(
                    key_end,
                    "a key is not followed by `:`",
                    "write `:` between the key and its value",
                )?;
                self.mend(key_end..key_end, ":");
            }
        }
        let colon_end = self.at;
        let elides = self.skip_blanks();
        let is_next_member = self.text[colon_end..self.at].contains('\n') && starts_with_key(self.rest());
        if is_next_member || matches!(self.peek(), None | Some(',' | '}' | ']')) {
            if !elides && self.text[colon_end..self.at].trim().is_empty() {
                self.fault(colon_end, "a key has no value", "add a value, or `null`")?;
            }
            return Ok(None);
        }
        if !matches!(&*key, "type" | "kind" | "format") && !key.ends_with("ype") {
            self.count_type_name();
        }
        Ok(self.value()?.filter(|_| !is_only_dots(&key)).map(|node| (key, node)))
    }

    /// Moves to the container's next entry. False where it has ended.
    fn next_entry(&mut self, open: &mut Open) -> Result<bool, Broken> {
        let mut after_ellipsis = false;
        loop {
            after_ellipsis |= self.skip_blanks();
            open.partial |= after_ellipsis;
            let at = self.at;
            let rest = self.rest();
            let is_bracketed_ellipsis = open.closer != Some(']')
                && ["[...]", "[…]", "{...}"].iter().any(|mark| rest.starts_with(mark));
            if is_bracketed_ellipsis || ellipsis(rest).is_some() {
                if !self.skip_ellipsis() {
                    self.at += "[...]".len();
                }
                (open.partial, open.needs_comma, after_ellipsis) = (true, false, true);
                continue;
            }
            match (self.peek(), open.closer) {
                (Some(c @ (',' | '，' | ';')), _) => {
                    if c != ',' {
                        self.fault(at, &format!("`{c}` stands where a comma should"), "write `,`")?;
                        let is_last = rest[c.len_utf8()..].trim_start().starts_with(['}', ']']);
                        self.mend(at..at + c.len_utf8(), if is_last { "" } else { "," });
                    } else if !open.needs_comma && !open.partial {
                        self.fault(at, "a comma has no value before it", "remove it")?;
                        self.mend(at..at + 1, "");
                    }
                    self.at += c.len_utf8();
                    open.needs_comma = false;
                }
                (_, None) if !starts_with_key(rest) => {
                    self.at = open.last_end;
                    return Ok(false);
                }
                (None, Some(_)) if after_ellipsis => return Ok(false),
                (None, Some(closer)) => {
                    self.suspects_brackets = true;
                    self.missing(open, closer)?;
                    // On one line, nothing shows where the bracket belongs.
                    let inside = &self.text[open.start + 1..];
                    let is_unsure =
                        !inside.contains('\n') && inside.trim_end().ends_with(closer) && inside.contains(',');
                    open.partial = true;
                    return if is_unsure { Err(Broken) } else { Ok(false) };
                }
                (Some(found @ ('}' | ']')), Some(closer)) => {
                    if self.closes(open, found, closer)? {
                        let Some(fault) = open.closed_twice.take() else { return Ok(false) };
                        self.mend_fault(fault, at..at + 1, "");
                    }
                }
                (Some('{'), Some('}')) if open.first.is_none() && starts_with_key(rest[1..].trim_start()) => {
                    self.fault(at, "an object is opened twice", "remove one `{`")?;
                    self.suspects_brackets = true;
                    open.closed_twice = (self.imbalance <= 0).then_some(self.faults.len() - 1);
                    let surplus = if open.closed_twice.is_some() { at } else { open.start };
                    self.mend(surplus..surplus + 1, "");
                    self.imbalance -= isize::from(self.imbalance > 0);
                    (open.start, self.at) = (at, at + 1);
                }
                (Some('('), _) if open.needs_comma => {
                    self.has_placeholders = true;
                    self.at += rest.find([')', '\n']).map_or(rest.len(), |end| end + 1);
                }
                (Some(c @ ('\\' | '`' | ')' | '*' | '+' | '.')), _) if open.needs_comma || c == '\\' => {
                    self.fault(at, &format!("a stray `{c}` stands outside any string"), "remove it")?;
                    // The others may be a footnote's mark, or part of a formula.
                    if matches!(c, '\\' | '`' | '.') {
                        self.mend(at..at + 1, "");
                    }
                    self.at += 1;
                }
                (_, closer) => {
                    if let Some(closer) = closer.filter(|closer| self.has_ended(open, *closer)) {
                        self.missing(open, closer)?;
                        self.at = open.last_end;
                        return Ok(false);
                    }
                    if open.needs_comma {
                        let is_value = rest.starts_with(QUOTES) || rest.starts_with(['{', '[']);
                        let is_apart = is_value || self.text[open.last_end..at].contains('\n');
                        if !is_apart && !rest.starts_with(|c: char| c.is_ascii_digit()) {
                            let help = "put it inside the quotes, or make it a `//` comment";
                            return self.give_up(at, "text follows a value", help);
                        }
                        self.fault(open.last_end, "a comma is missing after this value", "add `,`")?;
                        // `1 000` may be one number.
                        if is_apart {
                            self.mend(open.last_end..open.last_end, ",");
                        }
                    }
                    open.first.get_or_insert(at);
                    return Ok(true);
                }
            }
        }
    }

    /// Whether the entry that starts here belongs to an outer container, the closer of this one being missing.
    fn has_ended(&self, open: &Open, closer: char) -> bool {
        if self.imbalance <= 0 || self.depth < 2 {
            return false;
        }
        let indent = |offset| self.leading_indent(offset);
        let opened = self.line_indent(open.start);
        let is_outdented = open.first.and_then(indent).is_some_and(|first| first > opened)
            && indent(self.at).is_some_and(|here| here <= opened);
        let is_foreign =
            if closer == ']' { starts_with_key(self.rest()) } else { self.rest().starts_with('{') };
        is_outdented || is_foreign
    }

    /// Reads a closing bracket. False if it is surplus, and the container goes on.
    fn closes(&mut self, open: &Open, found: char, closer: char) -> Result<bool, Broken> {
        let is_wrong = found != closer;
        self.suspects_brackets |= is_wrong;
        let indent = (self.imbalance != 0).then(|| self.leading_indent(self.at)).flatten();
        let by_indent = indent.map(|indent| indent.cmp(&self.line_indent(open.start)));
        if self.imbalance > 0 && self.depth > 1 && (is_wrong || by_indent.is_some_and(|order| order.is_lt()))
        {
            self.missing(open, closer)?;
            self.at = open.last_end;
            return Ok(true);
        } else if self.imbalance < 0 && (is_wrong || by_indent.is_some_and(|order| order.is_gt())) {
            self.surplus(self.at)?;
            return Ok(false);
        } else if is_wrong {
            self.fault(
                self.at,
                &format!("`{found}` stands where `{closer}` should"),
                &format!("write `{closer}`"),
            )?;
            self.mend(self.at..self.at + 1, &closer.to_string());
            self.relate_opener(open);
        }
        self.at += 1;
        Ok(true)
    }

    fn missing(&mut self, open: &Open, closer: char) -> Result<(), Broken> {
        self.imbalance -= isize::from(self.imbalance > 0);
        let help = format!("add `{closer}`, or `...` if the example is cut short on purpose");
        self.fault(open.last_end, &format!("a `{closer}` is missing after this"), &help)?;
        let is_cut_short = self.rest().is_empty() && self.text.trim_end().ends_with([',', '{', '[']);
        if !is_cut_short {
            self.mend_closer(open.start, open.last_end, closer);
        }
        self.relate_opener(open);
        Ok(())
    }

    fn relate_opener(&mut self, open: &Open) {
        let place = self.place(open.start);
        if let Some(finding) = self.findings.last_mut() {
            finding.related.push((place, "it is opened here".into()));
        }
    }

    fn surplus(&mut self, at: usize) -> Result<(), Broken> {
        self.imbalance += isize::from(self.imbalance < 0);
        self.at = at + 1;
        self.fault(
            at,
            &format!("this `{}` closes nothing", &self.text[at..=at]),
            "remove it, or add its opener",
        )?;
        self.mend(at..at + 1, "");
        Ok(())
    }

    /// The indentation of what is at `offset`, if that starts its line.
    fn leading_indent(&self, offset: usize) -> Option<usize> {
        let before = self.text[..offset].trim_end_matches([' ', '\t']);
        before.ends_with('\n').then(|| width(&self.text[before.len()..offset]))
    }

    /// The indentation of the line that holds `offset`, or 0 on a line too long to have been laid out by hand.
    fn line_indent(&self, offset: usize) -> usize {
        let near = &self.text[self.text.floor_char_boundary(offset.saturating_sub(512))..offset];
        let line = near.rsplit('\n').next().unwrap_or_default();
        width(&line[..line.len() - line.trim_start().len()])
    }
}

fn width(indent: &str) -> usize {
    indent.len() + 3 * indent.matches('\t').count()
}
