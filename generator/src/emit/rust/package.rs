//! The files of a whole crate.

use proc_macro2::Ident;
use quote::quote;

use super::{
    Files,
    context::Context,
    dependencies::{self, Needs},
    doc::Doc,
    example_tests, manifest, mock,
    module::Module,
    readme,
};
use crate::Error;

pub(super) fn emit(cx: &Context) -> Result<Files, Error> {
    let name = &cx.options.package.name;
    let library_name = identifier(&name.replace('-', "_")).ok_or_else(|| {
        Error::new(format!("`{name}` cannot be the name of a crate"))
            .help("set `crate.name` to letters, digits and hyphens that start with a letter and are no Rust keyword")
    })?;
    let mut files = Files::new();
    let (mut library_needs, mut program_needs) = (Needs::new(), Needs::new());

    let library = super::library(cx, root(cx)?, false)?;
    if let Some(taken) =
        library.children.iter().find(|child| cx.options.package.modules.contains(&child.name))
    {
        return Err(Error::new(format!("the crate already has a module `{}`", taken.name))
            .help("give your own module in `crate.modules` another name"));
    }
    library.write("src/lib.rs", &mut files)?;
    dependencies::collect(&library, &[], &mut library_needs);

    let mut programs = Vec::new();
    programs.extend(
        example_tests::emit(cx, &library_name.to_string())?.map(|tests| ("tests/examples/main.rs", tests)),
    );
    if cx.options.server {
        programs.push(("examples/mock.rs", mock::emit(cx)));
    }
    if cx.options.server && cx.options.client {
        programs.push(("tests/wire.rs", mock::wire_test(cx)));
    }
    for (path, program) in programs {
        let program = program.print(&library_name.to_string())?;
        program.write(path, &mut files)?;
        dependencies::collect(&program, &[], &mut program_needs);
    }

    files.insert("Cargo.toml".to_owned(), manifest::emit(cx, &library_needs, &program_needs)?);
    files.insert("README.md".to_owned(), readme::emit(cx, &library_name)?);
    files.insert("rustfmt.toml".to_owned(), include_str!("../../../../templates/rustfmt.toml.in").to_owned());
    Ok(files)
}

/// `lib.rs`, but for the generated modules.
fn root(cx: &Context) -> Result<Module, Error> {
    let package = &cx.options.package;
    let mut contents = vec!["- [`types`]: the data that the API sends and receives."];
    if cx.options.client {
        contents.push("- `client`, with the feature of that name: a method for each operation.");
    }
    if cx.options.server {
        contents.push("- `server`, with the feature of that name: traits to implement, and their router.");
    }
    let mut root = Module::private("lib");
    root.doc = Doc::default()
        .text(&manifest::description(cx))
        .description(&cx.model.description)
        .verbatim(&contents.join("\n"))
        .text(package.notice.as_deref().unwrap_or_default());
    if !cx.names.are_ascii() {
        root.template =
            "#![allow(confusable_idents, mixed_script_confusables, reason = \"the API's names\")]\n";
    }
    for module in &package.modules {
        let name = identifier(module).filter(|name| name != "lib" && name != "main").ok_or_else(|| {
            Error::new(format!("`{module}` cannot be the name of a module"))
                .help("list each module in `crate.modules` by its name, such as `extras` for `src/extras.rs`")
        })?;
        root.items.extend(quote!(pub mod #name;));
    }
    root.items.extend(quote! {
        #[cfg(doctest)]
        #[doc = include_str!("../README.md")]
        struct Readme;
    });
    Ok(root)
}

fn identifier(name: &str) -> Option<Ident> {
    syn::parse_str(name).ok().filter(|ident: &Ident| name.is_ascii() && ident == name && name != "gen")
}
