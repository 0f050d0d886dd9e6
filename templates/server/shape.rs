//! What the reference says a value must look like, and the check of a value against it.

use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use super::Error;

/// What a value looks like on the wire.
#[derive(Clone, Copy)]
pub(crate) enum Shape {
    Any,
    Boolean,
    Integer,
    Unsigned,
    Number,
    /// Its digits are judged when the typed input is read, since a [`Value`] has rounded them.
    Decimal,
    String,
    File,
    /// Whatever a Rust type reads, and what to call that in a message.
    Parsed(fn(&Value) -> bool, &'static str),
    /// As `Parsed`, of a string that starts as this pattern does, with any digit for a `0`.
    Spelled(&'static str, fn(&Value) -> bool, &'static str),
    Strings(&'static [&'static str]),
    Integers(&'static [i64]),
    Array(&'static Shape),
    Tuple(&'static [Shape]),
    Map(&'static Shape),
    Nullable(&'static Shape),
    Union(&'static [Shape]),
    Tagged(Tagged),
    Object(&'static [Field]),
    /// An update, in which null clears a field at any depth.
    Changes(&'static [Field]),
    Named(&'static Shape),
}

impl Shape {
    pub(crate) const fn parsed<T: DeserializeOwned>(expected: &'static str) -> Self {
        Self::Parsed(|value| T::deserialize(value).is_ok(), expected)
    }

    /// The pattern keeps out what chrono also reads: `24-5-2` as the year 24, and years such as `+12345`.
    pub(crate) const fn spelled<T: DeserializeOwned>(pattern: &'static str, expected: &'static str) -> Self {
        Self::Spelled(pattern, |value| T::deserialize(value).is_ok(), expected)
    }

    pub(crate) fn resolved(&self) -> &Self {
        match self {
            Self::Named(inner) | Self::Nullable(inner) => inner.resolved(),
            _ => self,
        }
    }

    pub(crate) fn is_scalar(&self) -> bool {
        match self.resolved() {
            Self::Any | Self::Array(_) | Self::Tuple(_) | Self::Map(_) => false,
            Self::Object(_) | Self::Changes(_) | Self::Tagged(_) => false,
            Self::Union(options) => options.iter().all(Self::is_scalar),
            _ => true,
        }
    }

    pub(crate) fn fields(&self) -> &[Field] {
        match self.resolved() {
            Self::Object(fields) | Self::Changes(fields) => fields,
            _ => &[],
        }
    }

    /// Of an array or a tuple.
    pub(crate) fn item(&self, index: usize) -> &Self {
        match self.resolved() {
            Self::Array(item) => item,
            Self::Tuple(items) => items.get(index).unwrap_or(&Self::Any),
            _ => &Self::Any,
        }
    }

    pub(crate) fn takes(&self, value: &Value) -> bool {
        Check::new(&Field::new("", *self), true).value(self, value).is_ok()
    }

    fn expected(&self) -> String {
        match self {
            Self::Any => "a value".into(),
            Self::Boolean => "true or false".into(),
            Self::Integer => "an integer".into(),
            Self::Unsigned => format!("an integer from 0 to {}", u64::MAX),
            Self::Number => "a number".into(),
            Self::Decimal => "a decimal number".into(),
            Self::String => "a string".into(),
            Self::File => "a file".into(),
            Self::Parsed(_, expected) | Self::Spelled(_, _, expected) => (*expected).into(),
            Self::Strings(values) => format!("one of {values:?}"),
            Self::Integers(values) => format!("one of {values:?}"),
            Self::Array(_) => "an array".into(),
            Self::Tuple(items) => format!("an array of {} items", items.len()),
            Self::Map(_) | Self::Object(_) | Self::Changes(_) | Self::Tagged(_) => "an object".into(),
            Self::Nullable(inner) | Self::Named(inner) => inner.expected(),
            Self::Union(options) => options.iter().map(Self::expected).collect::<Vec<_>>().join(" or "),
        }
    }
}

/// Alternatives that a tag tells apart.
#[derive(Clone, Copy)]
pub(crate) struct Tagged {
    pub(crate) key: &'static str,
    /// The tag is in the object around the value.
    pub(crate) beside: bool,
    /// Each tag as JSON.
    pub(crate) tags: &'static [&'static str],
    /// The shape for each tag.
    pub(crate) shapes: &'static [Shape],
}

impl Tagged {
    pub(crate) fn variant(&self, tag: &str) -> Option<&'static Shape> {
        self.shapes.get(self.tags.iter().position(|own| *own == tag)?)
    }
}

/// A member of an object, or a parameter.
#[derive(Clone, Copy)]
pub(crate) struct Field {
    pub(crate) name: &'static str,
    pub(crate) shape: Shape,
    pub(crate) required: bool,
    pub(crate) nullable: bool,
    /// The JSON that stands for no value.
    pub(crate) blank: Option<&'static str>,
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
            blank: None,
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

    pub(crate) const fn blank(self, json: &'static str) -> Self {
        Self { blank: Some(json), nullable: true, ..self }
    }

    pub(crate) fn is_blank(&self, value: &Value) -> bool {
        self.blank.is_some_and(|json| json.parse::<Value>().is_ok_and(|blank| blank == *value))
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
    accept_nulls: bool,
    /// The field that the value is in, whose limits also hold for its items.
    field: &'a Field,
    /// The object that has that field.
    owner: Option<&'a Map<String, Value>>,
}

impl<'a> Check<'a> {
    pub(crate) fn new(field: &'a Field, accept_nulls: bool) -> Self {
        Self { accept_nulls, field, owner: None }
    }

    pub(crate) fn value(self, shape: &Shape, value: &Value) -> Result<(), Mismatch> {
        let fits = match (shape, value) {
            (Shape::Any, _) | (Shape::Nullable(_), Value::Null) | (Shape::Boolean, Value::Bool(_)) => true,
            (Shape::Named(inner) | Shape::Nullable(inner), _) => return self.value(inner, value),
            (Shape::Integer, Value::Number(number)) => number.is_i64(),
            (Shape::Unsigned, Value::Number(number)) => number.is_u64(),
            (Shape::Decimal, Value::Number(number)) => number.as_f64().is_some_and(|number| number.abs() < 8e28),
            (Shape::Number, Value::Number(_)) | (Shape::String, Value::String(_)) => true,
            (Shape::File, _) => value.is_string() || crate::support::File::from_value(value).is_some(),
            (Shape::Parsed(reads, _), _) => reads(value),
            (Shape::Spelled(pattern, reads, _), Value::String(text)) => starts_as(pattern, text) && reads(value),
            (Shape::Strings(values), Value::String(text)) => values.contains(&text.as_str()),
            (Shape::Integers(values), _) => value.as_i64().is_some_and(|number| values.contains(&number)),
            (Shape::Array(item), Value::Array(items)) => {
                return self.items(std::iter::repeat(*item), items);
            }
            (Shape::Tuple(shapes), Value::Array(items)) if shapes.len() == items.len() => {
                return self.items(shapes.iter(), items);
            }
            (Shape::Map(item), Value::Object(members)) => {
                return members.iter().try_for_each(|(key, value)| {
                    self.value(item, value).map_err(|mismatch| mismatch.inside(key))
                });
            }
            (Shape::Object(fields) | Shape::Changes(fields), Value::Object(members)) => {
                let accept_nulls = self.accept_nulls || matches!(shape, Shape::Changes(_));
                return fields.iter().try_for_each(|field| {
                    Check { accept_nulls, field, owner: Some(members) }.member(members.get(field.name))
                });
            }
            (Shape::Union(options), _) => return self.union(options, value),
            (Shape::Tagged(tagged), _) if tagged.beside || value.is_object() => return self.tagged(tagged, value),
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
            Some(value) if field.is_blank(value) => Ok(()),
            Some(value) => self.value(&field.shape, value),
        };
        result.map_err(|mismatch| mismatch.inside(field.name))
    }

    fn items<'s>(self, shapes: impl Iterator<Item = &'s Shape>, items: &[Value]) -> Result<(), Mismatch> {
        shapes.zip(items).enumerate().try_for_each(|(index, (shape, value))| {
            self.value(shape, value).map_err(|mismatch| mismatch.inside(&format!("[{index}]")))
        })
    }

    /// A tag that the reference does not list is refused, as a value outside a closed enum is.
    fn tagged(self, tagged: &Tagged, value: &Value) -> Result<(), Mismatch> {
        let holder = if tagged.beside { self.owner } else { value.as_object() };
        let tag = match holder.and_then(|holder| holder.get(tagged.key)).filter(|tag| !tag.is_null()) {
            Some(tag) => tag,
            None if tagged.beside => return self.union(tagged.shapes, value),
            None => return Err(Mismatch::missing().inside(tagged.key)),
        };
        let listed = || format!("one of [{}]", tagged.tags.join(", "));
        match tagged.variant(&tag.to_string()) {
            Some(shape) => self.value(shape, value),
            None if tagged.beside => Err(Mismatch::invalid(format!("needs `{}` to be {}", tagged.key, listed()))),
            None => Err(Mismatch::invalid(format!("must be {}", listed())).inside(tagged.key)),
        }
    }

    fn union(self, options: &'static [Shape], value: &Value) -> Result<(), Mismatch> {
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
        Err(nearest.unwrap_or_else(|| Mismatch::invalid(format!("must be {}", Shape::Union(options).expected()))))
    }

    fn limits(self, value: &Value) -> Result<(), Mismatch> {
        let broken = match value {
            Value::Number(number) => match number.as_i64().map(i128::from).or(number.as_u64().map(i128::from)) {
                Some(number) => {
                    beyond(number, (self.field.range.0.map(i128::from), self.field.range.1.map(i128::from)))
                }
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

fn starts_as(pattern: &str, text: &str) -> bool {
    let fits = |(wanted, byte): (u8, u8)| match wanted {
        b'0' => byte.is_ascii_digit(),
        b'T' => matches!(byte, b'T' | b't' | b' '),
        _ => byte == wanted,
    };
    text.len() >= pattern.len() && pattern.bytes().zip(text.bytes()).all(fits)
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
