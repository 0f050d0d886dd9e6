//! `run-progenitor OPENAPI_JSON OUT_RS` writes types and a client, as progenitor's guide does in a build script.

use std::{env, error::Error, fs};

fn main() -> Result<(), Box<dyn Error>> {
    let [_, input, output] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: run-progenitor OPENAPI_JSON OUT_RS".into());
    };
    let document = serde_json::from_str(&fs::read_to_string(input)?)?;
    let tokens = progenitor_impl::Generator::default().generate_tokens(&document)?;
    Ok(fs::write(output, prettyplease::unparse(&syn::parse2(tokens)?))?)
}
