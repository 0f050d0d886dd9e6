//! Makes a module of each folder in `cases/`: the code of its pages as `api`, and its other `.rs` files as tests.
//!
//! `CASES=cookie,union` builds only the folders whose names hold one of those words.

use std::{env, error::Error, fmt::Write, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-env-changed=CASES");
    println!("cargo::rerun-if-changed=cases");
    let wanted = env::var("CASES").unwrap_or_default();
    let mut modules = String::new();
    for case in names_in(Path::new("cases"))? {
        if wanted.split(',').any(|word| case.contains(word)) {
            modules += &module(&case)?;
        }
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("cases.rs"), modules)?)
}

fn module(case: &str) -> Result<String, Box<dyn Error>> {
    let folder = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("cases").join(case);
    let (mut tests, mut code) = (String::new(), String::new());
    for file in names_in(&folder)? {
        if let Some(name) = file.strip_suffix(".rs") {
            code += &fs::read_to_string(folder.join(&file))?;
            writeln!(tests, "#[path = {:?}] mod {name};", folder.join(&file))?;
        }
    }
    // A part that no test names would only take time to compile.
    let (client, server) =
        (code.contains("client::") || code.contains("client_for!"), code.contains("server::"));
    let builder = specmill::Builder::new(&folder).client(client).server(server);
    builder.file_name(format!("{case}.rs")).check_dependencies(false).generate()?;
    let api = format!(r#"mod api {{ include!(concat!(env!("OUT_DIR"), "/{case}.rs")); }}"#);
    Ok(format!("mod {} {{ {api} {tests} }}\n", case.replace('-', "_")))
}

fn names_in(folder: &Path) -> std::io::Result<Vec<String>> {
    let entries = fs::read_dir(folder)?.map(|entry| Ok(entry?.file_name().to_string_lossy().into_owned()));
    let mut names = entries.collect::<std::io::Result<Vec<_>>>()?;
    names.sort();
    Ok(names)
}
