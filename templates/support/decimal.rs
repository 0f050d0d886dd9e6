//! Numbers that keep their digits.

use std::{any::type_name, fmt, iter, ops, str::FromStr};

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use serde_json::value::RawValue;

/// An exact number of up to 28 digits, such as an amount of money. In JSON it is a number.
///
/// It dereferences to a [`rust_decimal::Decimal`], whose own JSON form is a string or a float.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Decimal(pub rust_decimal::Decimal);

impl Decimal {
    /// `digits`, with the last `places` of them after the point: `Decimal::new(1999, 2)` is 19.99.
    ///
    /// # Panics
    ///
    /// If `places` is more than 28.
    pub fn new(digits: i64, places: u32) -> Self {
        Self(rust_decimal::Decimal::new(digits, places))
    }
}

impl ops::Deref for Decimal {
    type Target = rust_decimal::Decimal;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl ops::Add for Decimal {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl ops::Sub for Decimal {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl iter::Sum for Decimal {
    fn sum<I: Iterator<Item = Self>>(numbers: I) -> Self {
        Self(numbers.map(|number| number.0).sum())
    }
}

impl From<rust_decimal::Decimal> for Decimal {
    fn from(number: rust_decimal::Decimal) -> Self {
        Self(number)
    }
}

impl From<i64> for Decimal {
    fn from(number: i64) -> Self {
        Self(number.into())
    }
}

impl FromStr for Decimal {
    type Err = rust_decimal::Error;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if text.contains(['e', 'E']) {
            rust_decimal::Decimal::from_scientific(text).map(Self)
        } else {
            rust_decimal::Decimal::from_str_exact(text).map(Self)
        }
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Serialize for Decimal {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let text = self.to_string();
        if let Ok(integer) = text.parse() {
            return serializer.serialize_i64(integer);
        }
        // Only serde_json has raw numbers. Another format gets a float wherever that has the same value.
        let is_json = type_name::<S::Error>() == type_name::<serde_json::Error>();
        match text.parse::<f64>() {
            Ok(float) if !is_json && float.to_string().parse() == Ok(*self) => serializer.serialize_f64(float),
            _ => RawValue::from_string(text).map_err(ser::Error::custom)?.serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for Decimal {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // At this name serde_json gives the number's own text. Other formats give the number.
        deserializer.deserialize_newtype_struct("$serde_json::private::RawValue", DecimalVisitor)
    }
}

struct DecimalVisitor;

impl<'de> de::Visitor<'de> for DecimalVisitor {
    type Value = Decimal;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number of up to 28 digits")
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut raw: A) -> Result<Decimal, A::Error> {
        let (_, text) = raw.next_entry::<de::IgnoredAny, String>()?.unwrap_or_default();
        self.parse(&text)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, deserializer: D) -> Result<Decimal, D::Error> {
        deserializer.deserialize_any(self)
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<Decimal, E> {
        Ok(number.into())
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Decimal, E> {
        Ok(Decimal(number.into()))
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<Decimal, E> {
        self.parse(&number.to_string())
    }
}

impl DecimalVisitor {
    fn parse<E: de::Error>(self, text: &str) -> Result<Decimal, E> {
        text.parse().map_err(|_| E::invalid_value(de::Unexpected::Other(text), &self))
    }
}
