//! What the reference says a value must look like, and the check of a value against it.

use serde::de::DeserializeOwned;
use serde_json::Value;

use super::Error;

/// What a value looks like on the wire.
#[derive(Clone, Copy)]
pub(crate) enum Shape {
    Any,
    Boolean,
    Integer,
    Number,
    String,
    File,
    /// Whatever a Rust type reads, and what to call that in a message.
    Parsed(fn(&Value) -> bool, &'static str),
    Strings(&'static [&'static str]),
    Integers(&'static [i64]),
    Array(&'static Shape),
    Map(&'static Shape),
    Nullable(&'static Shape),
    Union(&'static [Shape]),
    Object(&'static [Field]),
    /// An update, in which null clears a field at any depth.
    Changes(&'static [Field]),
    Named(&'static Shape),
}

impl Shape {
    pub(crate) const fn parsed<T: DeserializeOwned>(expected: &'static str) -> Self {
        Self::Parsed(|value| T::deserialize(value).is_ok(), expected)
    }

    /// chrono also reads years such as `+12345`, which it would write back and other readers refuse.
    pub(crate) const fn dated<T: DeserializeOwned>(expected: &'static str) -> Self {
        Self::Parsed(
            |value| {
                let is_signed = value.as_str().is_some_and(|text| text.trim_start().starts_with(['+', '-']));
                !is_signed && T::deserialize(value).is_ok()
            },
            expected,
        )
    }

    pub(crate) fn resolved(&self) -> &Self {
        match self {
            Self::Named(inner) | Self::Nullable(inner) => inner.resolved(),
            _ => self,
        }
    }

    pub(crate) fn is_scalar(&self) -> bool {
        match self.resolved() {
            Self::Any | Self::Array(_) | Self::Map(_) | Self::Object(_) | Self::Changes(_) => false,
            Self::Union(options) => options.iter().all(Self::is_scalar),
            _ => true,
        }
    }

    fn expected(&self) -> String {
        match self {
            Self::Any => "a value".into(),
            Self::Boolean => "true or false".into(),
            Self::Integer => "an integer".into(),
            Self::Number => "a number".into(),
            Self::String => "a string".into(),
            Self::File => "a file".into(),
            Self::Parsed(_, expected) => (*expected).into(),
            Self::Strings(values) => format!("one of {values:?}"),
            Self::Integers(values) => format!("one of {values:?}"),
            Self::Array(_) => "an array".into(),
            Self::Map(_) | Self::Object(_) | Self::Changes(_) => "an object".into(),
            Self::Nullable(inner) | Self::Named(inner) => inner.expected(),
            Self::Union(options) => options.iter().map(Self::expected).collect::<Vec<_>>().join(" or "),
        }
    }
}

/// A member of an object, or a parameter.
#[derive(Clone, Copy)]
pub(crate) struct Field {
    pub(crate) name: &'static str,
    pub(crate) shape: Shape,
    pub(crate) required: bool,
    pub(crate) nullable: bool,
    converts: Option<fn(&Value) -> bool>,
    range: (Option<i64>, Option<i64>),
    length: (Option<u64>, Option<u64>),
}

impl Field {
    pub(crate) const fn new(name: &'static str, shape: Shape) -> Self {
        Self {
            name,
            shape,
            required: false,
            nullable: false,
            converts: None,
            range: (None, None),
            length: (None, None),
        }
    }

    pub(crate) const fn required(self) -> Self {
        Self { required: true, ..self }
    }

    pub(crate) const fn nullable(self) -> Self {
        Self { nullable: true, ..self }
    }

    /// It also reads scalars of another kind, where they convert without loss.
    pub(crate) const fn also_reads(self, kind: fn(&Value) -> bool) -> Self {
        Self { converts: Some(kind), ..self }
    }

    pub(crate) const fn range(self, minimum: Option<i64>, maximum: Option<i64>) -> Self {
        Self { range: (minimum, maximum), ..self }
    }

    pub(crate) const fn length(self, minimum: Option<u64>, maximum: Option<u64>) -> Self {
        Self { length: (minimum, maximum), ..self }
    }
}

/// A walk over one value.
#[derive(Clone, Copy)]
pub(crate) struct Check<'a> {
    /// Null stands for absent in any optional field.
    pub(crate) accept_nulls: bool,
    /// The field that the value is in, whose limits also hold for its items.
    pub(crate) field: &'a Field,
}

impl Check<'_> {
    pub(crate) fn value(self, shape: &Shape, value: &Value) -> Result<(), Mismatch> {
        let fits = match (shape, value) {
            (Shape::Any, _) | (Shape::Nullable(_), Value::Null) | (Shape::Boolean, Value::Bool(_)) => true,
            (Shape::Named(inner) | Shape::Nullable(inner), _) => return self.value(inner, value),
            (Shape::Integer, Value::Number(number)) => number.is_i64(),
            (Shape::Number, Value::Number(_)) | (Shape::String, Value::String(_)) => true,
            (Shape::File, _) => value.is_string() || crate::support::File::from_value(value).is_some(),
            (Shape::Parsed(reads, _), _) => reads(value),
            (Shape::Strings(values), Value::String(text)) => values.contains(&text.as_str()),
            (Shape::Integers(values), _) => value.as_i64().is_some_and(|number| values.contains(&number)),
            (Shape::Array(item), Value::Array(items)) => {
                return items.iter().enumerate().try_for_each(|(index, value)| {
                    self.value(item, value).map_err(|mismatch| mismatch.inside(&format!("[{index}]")))
                });
            }
            (Shape::Map(item), Value::Object(members)) => {
                return members.iter().try_for_each(|(key, value)| {
                    self.value(item, value).map_err(|mismatch| mismatch.inside(key))
                });
            }
            (Shape::Object(fields) | Shape::Changes(fields), Value::Object(members)) => {
                let accept_nulls = self.accept_nulls || matches!(shape, Shape::Changes(_));
                return fields
                    .iter()
                    .try_for_each(|field| Check { accept_nulls, field }.member(members.get(field.name)));
            }
            (Shape::Union(options), _) => return self.union(shape, options, value),
            _ => false,
        };
        if fits {
            return self.limits(value);
        }
        match self.field.converts.filter(|kind| kind(value)).and_then(|_| converted(value)) {
            Some(value) => {
                Check { field: &Field { converts: None, ..*self.field }, ..self }.value(shape, &value)
            }
            None => Err(Mismatch::invalid(format!("must be {}", shape.expected()))),
        }
    }

    /// Checks the value of `self.field`.
    pub(crate) fn member(self, value: Option<&Value>) -> Result<(), Mismatch> {
        let field = self.field;
        let result = match value {
            None if field.required => Err(Mismatch::missing()),
            None => Ok(()),
            Some(Value::Null) if field.nullable || (self.accept_nulls && !field.required) => Ok(()),
            Some(value) => self.value(&field.shape, value),
        };
        result.map_err(|mismatch| mismatch.inside(field.name))
    }

    fn union(self, union: &Shape, options: &[Shape], value: &Value) -> Result<(), Mismatch> {
        // An option that failed further in is the one that the caller meant.
        let mut nearest = None;
        for option in options {
            match self.value(option, value) {
                Ok(()) => return Ok(()),
                Err(mismatch) if !mismatch.path.is_empty() || mismatch.code != INVALID => {
                    nearest = nearest.or(Some(mismatch));
                }
                Err(_) => {}
            }
        }
        Err(nearest.unwrap_or_else(|| Mismatch::invalid(format!("must be {}", union.expected()))))
    }

    fn limits(self, value: &Value) -> Result<(), Mismatch> {
        let broken = match value {
            Value::Number(number) => match number.as_i64() {
                Some(number) => beyond(number, self.field.range),
                None => {
                    let (minimum, maximum) = self.field.range;
                    let range = (minimum.map(|limit| limit as f64), maximum.map(|limit| limit as f64));
                    number.as_f64().and_then(|number| beyond(number, range))
                }
            },
            Value::String(text) if self.field.length != (None, None) => {
                beyond(text.chars().count() as u64, self.field.length).map(|limit| limit + " characters long")
            }
            _ => None,
        };
        broken.map_or(Ok(()), |problem| Err(Mismatch { path: String::new(), code: "out_of_range", problem }))
    }
}

fn beyond<T: PartialOrd + std::fmt::Display>(value: T, limits: (Option<T>, Option<T>)) -> Option<String> {
    match limits {
        (Some(minimum), _) if value < minimum => Some(format!("must be at least {minimum}")),
        (_, Some(maximum)) if value > maximum => Some(format!("must be at most {maximum}")),
        _ => None,
    }
}

fn converted(value: &Value) -> Option<Value> {
    match value {
        Value::Number(_) | Value::Bool(_) => Some(value.to_string().into()),
        Value::String(text) => {
            text.parse().map(Value::Number).ok().or_else(|| text.parse().map(Value::Bool).ok())
        }
        _ => None,
    }
}

const INVALID: &str = "invalid_value";

/// How a value differs from its shape, and where.
pub(crate) struct Mismatch {
    path: String,
    code: &'static str,
    problem: String,
}

impl Mismatch {
    fn invalid(problem: String) -> Self {
        Self { path: String::new(), code: INVALID, problem }
    }

    fn missing() -> Self {
        Self { path: String::new(), code: "missing_field", problem: "is required".into() }
    }

    fn inside(mut self, outer: &str) -> Self {
        let dot = if self.path.is_empty() || self.path.starts_with('[') { "" } else { "." };
        self.path = format!("{outer}{dot}{}", self.path);
        self
    }
}

impl From<Mismatch> for Error {
    fn from(Mismatch { path, code, problem }: Mismatch) -> Self {
        if path.is_empty() {
            Self::bad_input(format!("the body {problem}")).with_code(code)
        } else {
            Self::invalid(path, problem).with_code(code)
        }
    }
}
