//! The expressions of Liquid templates, as far as references use them to put pages together.

use std::{collections::HashMap, rc::Rc, sync::Arc};

use super::{File, Traced, limits};

#[derive(Clone, Debug)]
pub(super) enum Value {
    /// Only the site's build knows it.
    Unknown,
    Nil,
    Boolean(bool),
    Text(Rc<Traced>),
    List(Rc<[Value]>),
}

impl From<Traced> for Value {
    fn from(text: Traced) -> Self {
        Self::Text(Rc::new(text))
    }
}

impl Value {
    pub fn size(&self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            Self::List(items) => items.iter().map(|item| item.size() + size_of::<Traced>()).sum(),
            _ => 0,
        }
    }

    pub fn text(&self) -> &str {
        match self {
            Self::Text(text) => text.text(),
            Self::Boolean(true) => "true",
            Self::Boolean(false) => "false",
            _ => "",
        }
    }

    pub fn write(&self, out: &mut Traced) {
        match self {
            Self::Text(text) => out.push(text),
            Self::List(items) => items.iter().for_each(|item| item.write(out)),
            _ => out.push_filler(self.text()),
        }
    }
}

/// Variables by their whole dotted name.
pub(super) type Variables = HashMap<String, Value>;

/// Evaluates the expressions of the tag at `offset` of `file`.
pub(super) struct Evaluator<'a> {
    pub variables: &'a Variables,
    /// The arguments of the include that the tag stands in.
    pub arguments: &'a Variables,
    pub file: &'a Arc<File>,
    pub offset: usize,
}

/// Splits at each `separator` that is not in quotes.
fn split<'a>(text: &'a str, separator: &str) -> Vec<&'a str> {
    let (mut parts, mut start, mut quote) = (Vec::new(), 0, None);
    for (at, c) in text.char_indices() {
        match quote {
            Some(open) if c == open => quote = None,
            None if matches!(c, '"' | '\'') => quote = Some(c),
            None if at >= start && text[at..].starts_with(separator) => {
                parts.push(text[start..at].trim());
                start = at + separator.len();
            }
            _ => {}
        }
    }
    parts.push(text[start..].trim());
    parts
}

impl Evaluator<'_> {
    pub fn literal(&self, text: &str) -> Value {
        let mut traced = Traced::default();
        traced.push_for(text, self.file, self.offset);
        traced.into()
    }

    /// A term and its filters. `spent` grows by the bytes made, and evaluation stops once it is past the limit.
    pub fn value(&self, expression: &str, spent: &mut usize) -> Value {
        let parts = split(expression, "|");
        let mut value = self.term(parts[0]);
        for filter in &parts[1..] {
            let (name, given) = filter.split_once(':').unwrap_or((filter, ""));
            let given: Vec<_> = split(given, ",").into_iter().map(|term| self.term(term)).collect();
            value = self.filter(value, name.trim(), &given[0], given.get(1).unwrap_or(&Value::Nil));
            *spent += value.size();
            if *spent > limits::PAGE_EXPANSION {
                break;
            }
        }
        value
    }

    /// None where only the site's build knows.
    pub fn condition(&self, expression: &str) -> Option<bool> {
        let either = |truths: Vec<Option<bool>>, decides: bool| match truths.contains(&Some(decides)) {
            true => Some(decides),
            false => (!truths.contains(&None)).then_some(!decides),
        };
        let all = |terms| {
            either(split(terms, " and ").into_iter().map(|term| self.comparison(term)).collect(), false)
        };
        either(split(expression, " or ").into_iter().map(all).collect(), true)
    }

    fn comparison(&self, expression: &str) -> Option<bool> {
        let known = |term| Some(self.term(term)).filter(|value| !matches!(value, Value::Unknown));
        for operator in ["==", "!=", " contains "] {
            if let [left, right] = split(expression, operator)[..] {
                let (left, right) = (known(left)?, known(right)?);
                return Some(match (operator, &left) {
                    ("==", _) => left.text() == right.text(),
                    ("!=", _) => left.text() != right.text(),
                    (_, Value::List(items)) => items.iter().any(|item| item.text() == right.text()),
                    _ => left.text().contains(right.text()),
                });
            }
        }
        known(expression).map(|value| !matches!(value, Value::Nil) && value.text() != "false")
    }

    pub fn term(&self, term: &str) -> Value {
        let quoted = ['"', '\''].into_iter().find_map(|quote| term.strip_prefix(quote)?.strip_suffix(quote));
        match term {
            "true" | "false" => Value::Boolean(term == "true"),
            "" | "nil" | "null" | "blank" | "empty" => Value::Nil,
            _ if quoted.is_some() || term.parse::<i64>().is_ok() => self.literal(quoted.unwrap_or(term)),
            _ => {
                let argument = term.strip_prefix("include.").filter(|name| !name.contains(' '));
                let found = self.arguments.get(argument.unwrap_or(term)).or_else(|| self.variables.get(term));
                found.cloned().unwrap_or(if argument.is_some() { Value::Nil } else { Value::Unknown })
            }
        }
    }

    fn filter(&self, value: Value, name: &str, first: &Value, second: &Value) -> Value {
        let joined = |parts: &[Value], separator: &Value| {
            let mut out = Traced::default();
            for (index, part) in parts.iter().enumerate() {
                if out.len() > limits::PAGE_EXPANSION {
                    break;
                } else if index > 0 {
                    separator.write(&mut out);
                }
                part.write(&mut out);
            }
            Value::from(out)
        };
        match (name, &value) {
            ("default", Value::Unknown | Value::Nil) => first.clone(),
            (_, Value::Unknown) => value,
            ("append", _) => joined(&[value, first.clone()], &Value::Nil),
            ("prepend", _) => joined(&[first.clone(), value], &Value::Nil),
            ("join", Value::List(items)) => joined(items, first),
            ("first", Value::List(items)) => items.first().cloned().unwrap_or(Value::Nil),
            ("last", Value::List(items)) => items.last().cloned().unwrap_or(Value::Nil),
            ("split", Value::Text(text)) => Value::List(pieces(text, first.text()).into()),
            ("replace" | "remove", Value::Text(text)) => joined(&pieces(text, first.text()), second),
            ("strip_newlines", Value::Text(text)) => joined(&pieces(text, "\n"), &Value::Nil),
            ("newline_to_br", Value::Text(text)) => joined(&pieces(text, "\n"), &self.literal("<br />\n")),
            ("strip", Value::Text(text)) => {
                let end = text.text().trim_end().len();
                text.slice(end - text.text().trim().len()..end).into()
            }
            ("downcase", _) => self.literal(&value.text().to_lowercase()),
            ("upcase", _) => self.literal(&value.text().to_uppercase()),
            ("capitalize", _) => {
                let (initial, rest) = value.text().split_at(value.text().ceil_char_boundary(1));
                self.literal(&(initial.to_uppercase() + rest))
            }
            // The others (`markdownify`, `relative_url`, `escape`) change how it is shown, not what it says.
            _ => value,
        }
    }
}

fn pieces(text: &Traced, separator: &str) -> Vec<Value> {
    if separator.is_empty() {
        return vec![text.clone().into()];
    }
    let mut start = 0;
    let ranges = text.text().splitn(limits::TEMPLATE_STEPS, separator).map(|piece| {
        let range = start..start + piece.len();
        start = range.end + separator.len();
        range
    });
    ranges.map(|range| text.slice(range).into()).collect()
}
