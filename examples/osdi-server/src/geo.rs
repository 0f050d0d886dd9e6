//! Places and the distances between them.

use serde_json::Value;

/// Each US ZIP code with its latitude and longitude, in order.
#[allow(clippy::approx_constant, reason = "these are coordinates")]
static ZIP_CENTRES: &[(u32, f32, f32)] = include!(concat!(env!("OUT_DIR"), "/zip_centres.rs"));

const EARTH_RADIUS_MILES: f64 = 3958.8;

/// A place, in degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub latitude: f64,
    pub longitude: f64,
}

impl Point {
    /// The centre of a ZIP code, written `10011` or `10011-1234`.
    pub fn of_zip(code: &str) -> Option<Self> {
        let digits = code.trim().split(['-', ' ']).next().filter(|digits| digits.len() == 5)?;
        let index = ZIP_CENTRES.binary_search_by_key(&digits.parse().ok()?, |&(zip, ..)| zip).ok()?;
        let (_, latitude, longitude) = ZIP_CENTRES[index];
        Some(Self { latitude: latitude.into(), longitude: longitude.into() })
    }

    /// A postal address's own coordinates, or else the centre of its ZIP code.
    pub fn of_address(address: &Value) -> Option<Self> {
        let location = &address["location"];
        if let (Some(latitude), Some(longitude)) =
            (location["latitude"].as_f64(), location["longitude"].as_f64())
        {
            return Some(Self { latitude, longitude });
        }
        // Other countries have postal codes of five digits too.
        let is_american = address["country"].as_str().is_none_or(|country| {
            ["", "US", "USA", "PR", "GU", "VI", "AS", "MP"]
                .iter()
                .any(|code| country.eq_ignore_ascii_case(code))
        });
        address["postal_code"].as_str().filter(|_| is_american).and_then(Self::of_zip)
    }

    /// The great-circle distance.
    pub fn miles_to(self, other: Self) -> f64 {
        let haversine = |degrees: f64| (degrees.to_radians() / 2.0).sin().powi(2);
        let narrowing = self.latitude.to_radians().cos() * other.latitude.to_radians().cos();
        let angle = haversine(other.latitude - self.latitude)
            + narrowing * haversine(other.longitude - self.longitude);
        2.0 * EARTH_RADIUS_MILES * angle.sqrt().min(1.0).asin()
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn manhattan_is_about_205_miles_from_washington() {
        let miles = Point::of_zip("10011").unwrap().miles_to(Point::of_zip("20024-1234").unwrap());
        assert!((200.0..210.0).contains(&miles), "{miles}");
    }

    #[test]
    fn an_address_is_placed_by_its_coordinates_and_then_by_its_zip_code() {
        let exact = json!({ "postal_code": "10011", "location": { "latitude": 1.5, "longitude": 2 } });
        assert_eq!(Point::of_address(&exact), Some(Point { latitude: 1.5, longitude: 2.0 }));
        assert_eq!(Point::of_address(&json!({ "postal_code": "10011" })), Point::of_zip("10011"));
        assert_eq!(Point::of_address(&json!({ "postal_code": "10011", "country": "DE" })), None);
        assert_eq!(Point::of_address(&json!({ "postal_code": "00000" })), None);
    }
}
