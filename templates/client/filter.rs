//! OData filters whose values cannot be mistaken for syntax.

use std::fmt;

use serde::Serialize;

use super::json::Json;
use super::style::json_text;
use super::{Call, Error};

/// An OData filter: `Filter::field("name").eq("O'Hara").and(Filter::field("age").gt(30))`.
///
/// Strings and dates are quoted; numbers, booleans and null are not. A field name or a value that no filter can
/// hold fails the call that the filter is given to.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Filter {
    text: Result<String, String>,
    /// What joins its parts, which decides where it needs parentheses.
    joint: Joint,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Joint {
    None,
    And,
    Or,
    Unknown,
}

impl Filter {
    /// A field to compare. Nested ones are written `birthdate/month`.
    pub fn field(path: &str) -> FilterField {
        FilterField(name(path))
    }

    /// A function of values only: `function("near", ["10011", "5 miles"])` is `near('10011', '5 miles')`.
    pub fn function(function: &str, arguments: impl Serialize) -> Self {
        let arguments = json(arguments).and_then(literals);
        let text =
            arguments.and_then(|arguments| Ok(format!("{}({})", name(function)?, arguments.join(", "))));
        Self { text, joint: Joint::None }
    }

    /// A filter that you wrote yourself. Nothing in it is quoted or checked.
    pub fn raw(text: impl Into<String>) -> Self {
        Self { text: Ok(text.into()), joint: Joint::Unknown }
    }

    /// Both must hold.
    pub fn and(self, other: Self) -> Self {
        self.join(Joint::And, "and", other)
    }

    /// Either must hold.
    pub fn or(self, other: Self) -> Self {
        self.join(Joint::Or, "or", other)
    }

    fn join(self, joint: Joint, word: &str, other: Self) -> Self {
        let operand = |filter: Self| {
            let bare = filter.joint == Joint::None || filter.joint == joint;
            filter.text.map(|text| if bare { text } else { format!("({text})") })
        };
        Self { text: operand(self).and_then(|left| Ok(format!("{left} {word} {}", operand(other)?))), joint }
    }
}

impl std::ops::Not for Filter {
    type Output = Self;

    fn not(self) -> Self {
        Self { text: self.text.map(|text| format!("not ({text})")), joint: Joint::None }
    }
}

impl fmt::Display for Filter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.text {
            Ok(text) => f.write_str(text),
            Err(problem) => write!(f, "<{problem}>"),
        }
    }
}

/// The left side of a comparison.
#[derive(Clone, Debug)]
#[must_use]
pub struct FilterField(Result<String, String>);

impl FilterField {
    /// It equals the value.
    pub fn eq(self, value: impl Serialize) -> Filter {
        self.compare("eq", value)
    }

    /// It differs from the value.
    pub fn ne(self, value: impl Serialize) -> Filter {
        self.compare("ne", value)
    }

    /// It is greater than the value.
    pub fn gt(self, value: impl Serialize) -> Filter {
        self.compare("gt", value)
    }

    /// It is at least the value.
    pub fn ge(self, value: impl Serialize) -> Filter {
        self.compare("ge", value)
    }

    /// It is less than the value.
    pub fn lt(self, value: impl Serialize) -> Filter {
        self.compare("lt", value)
    }

    /// It is at most the value.
    pub fn le(self, value: impl Serialize) -> Filter {
        self.compare("le", value)
    }

    /// An operator of the API's own: `compare("like", "Jo")` is `field like 'Jo'`.
    pub fn compare(self, operator: &str, value: impl Serialize) -> Filter {
        self.finish(|field| Ok(format!("{field} {} {}", name(operator)?, literal(&json(value)?)?)))
    }

    /// A function with the field as its first argument: `function("startswith", ["Jo"])` is
    /// `startswith(field, 'Jo')`. The other arguments are an array or a tuple.
    pub fn function(self, function: &str, arguments: impl Serialize) -> Filter {
        self.finish(|field| {
            let arguments: Vec<_> = [field].into_iter().chain(literals(json(arguments)?)?).collect();
            Ok(format!("{}({})", name(function)?, arguments.join(", ")))
        })
    }

    fn finish(self, write: impl FnOnce(String) -> Result<String, String>) -> Filter {
        Filter { text: self.0.and_then(write), joint: Joint::None }
    }
}

impl<T, O> Call<T, O> {
    /// Sets any query parameter to a filter.
    pub fn with_filter(mut self, name: &str, filter: Filter) -> Self {
        match filter.text {
            Ok(text) => return self.with_query(name, text),
            Err(problem) => self.request = Err(Error::Invalid(problem)),
        }
        self
    }
}

fn name(text: &str) -> Result<String, String> {
    let plain = !text.is_empty() && text.chars().all(|c| c.is_alphanumeric() || "_/.:@$-".contains(c));
    if plain { Ok(text.to_owned()) } else { Err(format!("{text:?} cannot be a name in a filter")) }
}

fn json(value: impl Serialize) -> Result<String, String> {
    json_text(&value).map_err(|error| error.to_string())
}

fn literal(json: &str) -> Result<String, String> {
    match Json::of(json) {
        Json::String(text) => Ok(format!("'{}'", text.replace('\'', "''"))),
        Json::Array(_) | Json::Object(_) => Err("a filter cannot hold an array or an object".to_owned()),
        Json::Null | Json::Literal(_) => Ok(json.to_owned()),
    }
}

fn literals(arguments: String) -> Result<Vec<String>, String> {
    match Json::of(&arguments) {
        Json::Array(items) => items.into_iter().map(literal).collect(),
        Json::Null => Ok(Vec::new()),
        _ => Ok(vec![literal(&arguments)?]),
    }
}
