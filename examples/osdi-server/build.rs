//! Boils the `zipcodes` crate's records down to the centres, so that the server need not unpack them.

use std::{env, error::Error, fmt::Write, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    // `include_dir!` does not notice new files by itself.
    println!("cargo::rerun-if-changed=../../generated/osdi/docs");

    let mut centres: Vec<(u32, f32, f32)> = zipcodes::database()
        .iter()
        .filter_map(|zip| Some((zip.zip_code.parse().ok()?, zip.lat.parse().ok()?, zip.long.parse().ok()?)))
        // Codes that have no place, such as the armed forces', are listed at 0, 0.
        .filter(|&(_, latitude, longitude)| (latitude, longitude) != (0.0, 0.0))
        .collect();
    centres.sort_by_key(|&(zip, ..)| zip);

    let mut table = String::from("&[\n");
    for centre in centres {
        writeln!(table, "{centre:?},")?;
    }
    fs::write(Path::new(&env::var("OUT_DIR")?).join("zip_centres.rs"), table + "]")?;
    Ok(())
}
