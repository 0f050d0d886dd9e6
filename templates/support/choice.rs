//! Reading a value that comes in several forms.
#![allow(dead_code, reason = "not every API has each kind of form")]

use serde::{
    Deserialize, Deserializer,
    de::{DeserializeOwned, Error},
};
use serde_json::Value;

/// Tries each form in turn, and keeps the first of those that leave the least unknown.
pub(crate) struct Choice<T> {
    json: Value,
    best: Option<(usize, T)>,
}

impl<T> Choice<T> {
    pub(crate) fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Self { json: Value::deserialize(deserializer)?, best: None })
    }

    /// Tries a form that either fits or does not.
    pub(crate) fn or<F: DeserializeOwned>(self, variant: fn(F) -> T) -> Self {
        self.or_closest(variant, |_| 0)
    }

    /// Tries a form that also takes fields or values that it does not know. `unknowns` counts them.
    pub(crate) fn or_closest<F: DeserializeOwned>(mut self, variant: fn(F) -> T, unknowns: fn(&F) -> usize) -> Self {
        let least = self.best.as_ref().map_or(usize::MAX, |(count, _)| *count);
        if least > 0 {
            let form = F::deserialize(&self.json).ok().map(|form| (unknowns(&form), variant(form)));
            self.best = form.filter(|(count, _)| *count < least).or(self.best);
        }
        self
    }

    pub(crate) fn finish<E: Error>(self, expected: &str) -> Result<T, E> {
        self.best.map(|(_, value)| value).ok_or_else(|| E::custom(format_args!("invalid type: expected {expected}")))
    }
}
