//! The values that a filter spells out.

use chrono::{DateTime, NaiveDate, NaiveDateTime, NaiveTime};
use regex::RegexBuilder;

use super::{Comparison, MAX_PATTERN_SIZE, Operand, field::Type, tokens::Token};

/// Reads a token as a value for a field of this type.
pub fn operand(token: &Token, ty: Type, comparison: Comparison) -> Result<Operand, &'static str> {
    let is_equality = matches!(comparison, Comparison::Eq | Comparison::Ne);
    let (text, is_quoted) = match token {
        Token::Quoted(text) => (text, true),
        Token::Word(text) => (text, false),
        _ => return Err("expected a value"),
    };
    let boolean = || text.parse().ok().filter(|_| is_equality).map(Operand::Boolean);
    match ty {
        Type::Text | Type::Any if is_quoted => Ok(Operand::Text(text.clone())),
        // Phone numbers and ZIP codes are often sent bare. To order by one would be to order text.
        Type::Text if is_equality && number(text).is_some() => Ok(Operand::Text(text.clone())),
        Type::Text => Err("expected text in single quotes"),
        Type::Number => number(text).ok_or("expected a number"),
        Type::Boolean => boolean().ok_or("expected true or false, after eq or ne"),
        Type::Instant => {
            instant(text).ok_or("expected a date such as '2026-03-02' or '2026-03-02T09:15:00-05'")
        }
        Type::Compound => Err("an array or an object can only be compared with null"),
        Type::Any => (number(text).or_else(boolean).or_else(|| instant(text)))
            .ok_or("expected text in single quotes, a number, true or false"),
    }
}

fn number(text: &str) -> Option<Operand> {
    let float = || text.parse().ok().filter(|float: &f64| float.is_finite()).map(Operand::Float);
    text.parse().ok().map(Operand::Integer).or_else(float)
}

/// A date alone is its first moment, and a time without an offset is in UTC.
fn instant(text: &str) -> Option<Operand> {
    let with_time = |format: &str| {
        let with_offset =
            DateTime::parse_from_str(text, &format!("{format}%#z")).map(|instant| instant.naive_utc());
        with_offset.or_else(|_| NaiveDateTime::parse_from_str(text, format)).ok()
    };
    let utc = (with_time("%Y-%m-%dT%H:%M:%S%.f").or_else(|| with_time("%Y-%m-%dT%H:%M")))
        .or_else(|| Some(text.parse::<NaiveDate>().ok()?.and_time(NaiveTime::MIN)))?;
    Some(Operand::Instant(utc.and_utc().timestamp_micros()))
}

/// Reads `/pattern/`, `/pattern/i` or a bare pattern.
pub fn pattern(text: &str) -> Result<String, String> {
    let pattern = match text.strip_prefix('/').and_then(|rest| rest.rsplit_once('/')) {
        Some((pattern, "")) => pattern.to_owned(),
        Some((pattern, flags)) if flags.chars().all(|flag| "imsx".contains(flag)) => {
            format!("(?{flags}){pattern}")
        }
        _ => text.to_owned(),
    };
    match RegexBuilder::new(&pattern).size_limit(MAX_PATTERN_SIZE).build() {
        Ok(_) => Ok(pattern),
        Err(error) => {
            let report = error.to_string();
            let reason = report.lines().last().unwrap_or_default().trim_start_matches("error: ");
            Err(format!("this regular expression cannot be used: {reason}"))
        }
    }
}

/// Reads `5 miles` or `8km`.
pub fn miles(text: &str) -> Option<f64> {
    let (amount, unit) = text.split_at(text.find(char::is_alphabetic)?);
    let per_mile = match unit.trim().to_lowercase().as_str() {
        "mi" | "mile" | "miles" => 1.0,
        "km" | "kilometer" | "kilometers" | "kilometre" | "kilometres" => 1.609_344,
        _ => return None,
    };
    amount.trim().parse().ok().filter(|amount| *amount >= 0.0).map(|amount: f64| amount / per_mile)
}
