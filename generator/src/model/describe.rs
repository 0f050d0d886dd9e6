//! Shapes in words, for messages.

use super::Shape;

impl Shape {
    /// With its article: `an array of strings`.
    pub fn describe(&self) -> String {
        let words = noun(self, "");
        match self {
            Self::Union(options) => options.iter().map(Self::describe).collect::<Vec<_>>().join(" or "),
            Self::Any | Self::Named(_) => words,
            _ if words.starts_with(['a', 'i', 'o', 'u']) => format!("an {words}"),
            _ => format!("a {words}"),
        }
    }
}

/// `s` is the plural's ending, or nothing.
fn noun(shape: &Shape, s: &str) -> String {
    match shape {
        Shape::Any => "any JSON".to_owned(),
        Shape::Boolean => format!("boolean{s}"),
        Shape::Integer => format!("integer{s}"),
        Shape::Unsigned => format!("unsigned 64-bit integer{s}"),
        Shape::DecimalString => format!("decimal string{s}"),
        Shape::LocalDateTime => format!("date-time{s} with no offset"),
        Shape::Tuple(items) => {
            format!("tuple{s} ({})", items.iter().map(|item| noun(item, "")).collect::<Vec<_>>().join(", "))
        }
        Shape::Number => format!("number{s}"),
        Shape::Decimal => format!("decimal{s}"),
        Shape::String => format!("string{s}"),
        Shape::DateTime => format!("date-time{s}"),
        Shape::Date => format!("date{s}"),
        Shape::Binary => format!("file{s}"),
        Shape::Array(item) if **item == Shape::Any => format!("array{s}"),
        Shape::Array(item) => format!("array{s} of {}", noun(item, "s")),
        Shape::Map(value) if **value == Shape::Any => format!("object{s}"),
        Shape::Map(value) => format!("map{s} of {}", noun(value, "s")),
        Shape::Nullable(inner) => format!("{} or null{s}", noun(inner, s)),
        Shape::Union(options) => {
            options.iter().map(|option| noun(option, s)).collect::<Vec<_>>().join(" or ")
        }
        Shape::Link(None) => format!("link{s}"),
        Shape::Link(Some(target)) => format!("link{s} to `{target}`"),
        Shape::Named(id) => format!("`{id}`"),
    }
}
