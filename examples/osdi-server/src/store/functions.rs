//! The SQL functions that filters call. Each gives null for a value that is not text.

use regex::Regex;
use rusqlite::{
    Connection,
    functions::{Context, FunctionFlags},
};

use super::fold;
use crate::geo::Point;

pub fn register(connection: &Connection) -> rusqlite::Result<()> {
    let flags = FunctionFlags::SQLITE_UTF8 | FunctionFlags::SQLITE_DETERMINISTIC;

    connection.create_scalar_function("fold", 1, flags, |call| Ok(text(call, 0).map(fold)))?;

    connection.create_scalar_function("instant", 1, flags, |call| {
        let instant = text(call, 0).and_then(|text| text.parse::<osdi::DateTime>().ok());
        Ok(instant.map(|instant| instant.timestamp_micros()))
    })?;

    // What `value REGEXP pattern` calls. SQLite keeps the compiled pattern from row to row.
    connection.create_scalar_function("regexp", 2, flags, |call| {
        let pattern = call.get_or_create_aux(0, |pattern| anyhow::Ok(Regex::new(pattern.as_str()?)?))?;
        Ok(text(call, 1).map(|text| pattern.is_match(text)))
    })?;

    connection.create_scalar_function("miles_between", 4, flags, |call| {
        let point =
            |at| call.get(at).and_then(|latitude| Ok(Point { latitude, longitude: call.get(at + 1)? }));
        Ok(point(0)?.miles_to(point(2)?))
    })
}

fn text<'a>(call: &'a Context, index: usize) -> Option<&'a str> {
    call.get_raw(index).as_str().ok()
}
