//! Reading a value that comes in several forms.
#![allow(dead_code, reason = "not every API has each kind of form")]

use serde::{
    Deserialize, Deserializer,
    de::{DeserializeOwned, Error},
};
use serde_json::Value;

use crate::support::Held;

/// Tries each form in turn, and keeps the first of those that leave the least unknown.
pub(crate) struct Choice<T> {
    value: Held,
    best: Option<(usize, T)>,
}

impl<T> Choice<T> {
    pub(crate) fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Self { value: Held::deserialize(deserializer)?, best: None })
    }

    /// Tries a form that either fits or does not.
    pub(crate) fn or<F: DeserializeOwned>(self, variant: fn(F) -> T) -> Self {
        self.or_closest(variant, |_| 0)
    }

    /// Tries a form that also takes fields or values that it does not know. `unknowns` counts them.
    pub(crate) fn or_closest<F: DeserializeOwned>(mut self, variant: fn(F) -> T, unknowns: fn(&F) -> usize) -> Self {
        let least = self.best.as_ref().map_or(usize::MAX, |(count, _)| *count);
        if least > 0 {
            let form = self.value.read::<F, serde_json::Error>().ok().map(|form| (unknowns(&form), variant(form)));
            self.best = form.filter(|(count, _)| *count < least).or(self.best);
        }
        self
    }

    /// Keeps a value that fits no form as it is.
    pub(crate) fn or_keep(self, variant: fn(Value) -> T) -> T {
        self.best.map_or_else(|| variant(self.value.json), |(_, value)| value)
    }

    pub(crate) fn finish<E: Error>(self, expected: &str) -> Result<T, E> {
        self.best.map(|(_, value)| value).ok_or_else(|| E::custom(format_args!("invalid type: expected {expected}")))
    }
}
