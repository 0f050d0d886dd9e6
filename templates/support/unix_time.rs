//! Numbers that count from the start of 1970.
#![allow(dead_code, reason = "not every API has both whole and fractional times")]

use std::time::{Duration, SystemTime, UNIX_EPOCH};

/// The time that is `count` units from then, where a second has `per_second` of them.
pub(crate) fn unix_time(count: impl Into<i128>, per_second: u32) -> Option<SystemTime> {
    let count = count.into();
    let (size, per_second) = (u64::try_from(count.unsigned_abs()).ok()?, u64::from(per_second));
    let nanoseconds = size % per_second * (1_000_000_000 / per_second);
    from_epoch(count < 0, Duration::from_secs(size / per_second) + Duration::from_nanos(nanoseconds))
}

/// The same, for a count with a fraction.
pub(crate) fn fractional_unix_time(count: f64, per_second: u32) -> Option<SystemTime> {
    from_epoch(count < 0.0, Duration::try_from_secs_f64(count.abs() / f64::from(per_second)).ok()?)
}

fn from_epoch(is_before: bool, distance: Duration) -> Option<SystemTime> {
    if is_before { UNIX_EPOCH.checked_sub(distance) } else { UNIX_EPOCH.checked_add(distance) }
}
