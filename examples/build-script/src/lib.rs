//! Uses types that specmill generates from `spec/` at build time. Edit a page, and the next build has the change.

/// What `build.rs` generated.
pub mod api {
    include!(concat!(env!("OUT_DIR"), "/api.rs"));
}

use api::types::{Plant, PlantLight};

/// The text for a plant's label at the nursery.
pub fn label(plant: &Plant) -> String {
    let advice = match plant.light {
        PlantLight::Sun => "give it a sunny spot",
        PlantLight::Shade => "keep it out of the sun",
        _ => "ask us where to put it",
    };
    format!("{}: {advice}", plant.name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_plant_from_the_wire_gets_its_label() {
        let plant =
            serde_json::from_str(r#"{"id": 4, "name": "Hart's-tongue fern", "light": "shade"}"#).unwrap();
        assert_eq!(label(&plant), "Hart's-tongue fern: keep it out of the sun");
    }
}
