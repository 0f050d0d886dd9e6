//! Which of an answer's media types the caller wants.

use axum::http::header;

use super::Context;
use super::text::{essence, parameter};

impl<P> Context<P> {
    /// The documented media type of a success that `Accept` prefers, or else the usual one.
    pub fn wanted_media_type(&self) -> &'static str {
        let lines = self.headers().get_all(header::ACCEPT).iter().filter_map(|line| line.to_str().ok());
        let ranges: Vec<&str> = lines.flat_map(|line| line.split(',')).collect();
        let operation = self.operation();
        let successes = operation.media_types.iter().filter(|(status, _)| (200..300).contains(status));
        // The closest range decides, and the first of equals wins.
        let rank = |offered: &&str| {
            let closest = ranges.iter().filter_map(|range| Some((closeness(range, offered)?, weight(range)))).max();
            closest.filter(|(_, weight)| *weight > 0).map(|(closeness, weight)| (weight, closeness))
        };
        successes.map(|(_, offered)| *offered).rev().max_by_key(rank).unwrap_or("application/json")
    }
}

/// Higher for `text/csv` than for `text/*`, and higher still with parameters that agree. None if it does not match.
fn closeness(range: &str, offered: &str) -> Option<usize> {
    let (wanted, own) = (essence(range), essence(offered));
    let parameters = range.split(';').skip(1).filter_map(|parameter| parameter.split_once('='));
    let agrees = |(name, value): &(&str, &str)| parameter(offered, name.trim()) == Some(value.trim().trim_matches('"'));
    match wanted.strip_suffix('*') {
        Some("*/") => Some(0),
        Some(kind) => own.starts_with(kind).then_some(1),
        None => (wanted == own).then(|| 2 + parameters.filter(agrees).count()),
    }
}

/// Its `q`, in thousandths.
fn weight(range: &str) -> u16 {
    (parameter(range, "q").and_then(|q| q.parse().ok()).unwrap_or(1.0_f32) * 1000.0).round() as u16
}
