//! The `types` module: a file for each resource, re-exported flat.

mod aliases;
pub(super) mod cycles;
mod defaults;
mod enums;
mod graph;
mod pages;
mod readers;
mod scope;
mod structs;
mod tagged;
mod times;
mod unions;

use std::collections::{BTreeMap, HashSet};

use proc_macro2::TokenStream;
use quote::quote;

use self::{cycles::Cycles, scope::File};
use super::{
    context::Context,
    doc::{Doc, code},
    module::Module,
};
use crate::{
    Error,
    model::{Origin, Role, Shape, TypeDef, TypeId, TypeKind},
    parallel,
};

/// The file of the types that belong to no one resource.
const SHARED: &str = "shared";

/// What is known of all the types together.
struct Analysis<'a> {
    cycles: Cycles<'a>,
    with_default: HashSet<&'a TypeId>,
    /// The names of our types, which shadow those of the prelude and of imports.
    names: HashSet<String>,
}

pub(super) fn emit(cx: &Context) -> Result<Module, Error> {
    let cycles = Cycles::find(cx);
    let analysis = Analysis {
        with_default: defaults::types_with_default(cx, &cycles),
        cycles,
        names: cx.names.all_types().map(str::to_owned).collect(),
    };
    let mut by_file: BTreeMap<String, Vec<(&TypeId, &TypeDef)>> = BTreeMap::new();
    for (id, def) in &cx.model.types {
        let file = def.resource.as_ref().map_or(SHARED.to_owned(), |id| cx.names.module(id).to_string());
        by_file.entry(file).or_default().push((id, def));
    }
    if cx.names.unions().next().is_some() {
        by_file.entry(SHARED.to_owned()).or_default();
    }

    let mut types = Module::public("types");
    types.doc = Doc::default().markdown("The data that the API sends and receives.");
    types.attributes = quote! {
        #[allow(
            deprecated,
            clippy::disallowed_names,
            clippy::enum_variant_names,
            clippy::large_enum_variant,
            clippy::too_many_arguments,
            clippy::type_complexity,
            clippy::upper_case_acronyms,
            reason = "names and shapes are the API's"
        )]
    };
    let files = parallel::map(&Vec::from_iter(by_file), |(name, defs)| {
        file(File::new(cx, &analysis), name, defs.clone())?.print("crate")
    });
    for child in files {
        let child = child?;
        let name = child.ident();
        types.items.extend(quote!(pub use self::#name::*;));
        types.printed_children.push(child);
    }
    Ok(types)
}

fn file(file: File, name: &str, mut defs: Vec<(&TypeId, &TypeDef)>) -> Result<Module, Error> {
    let cx = file.cx;
    let resource = defs.iter().find_map(|(_, def)| cx.model.resources.get(def.resource.as_ref()?));
    let main_type = resource.and_then(|resource| resource.main_type.as_ref());
    defs.sort_by_key(|(id, _)| Some(*id) != main_type);

    let mut items = TokenStream::new();
    for (id, def) in defs {
        items.extend(definition(&file, id, def)?);
        items.extend(aliases::former_names(&file, id, def));
    }
    if name == SHARED {
        for (options, name) in cx.names.unions() {
            let doc = Doc::default().markdown("A value that comes in several forms.");
            items.extend(unions::emit(&file, None, &name, doc, options)?);
        }
    }
    let doc = match resource {
        Some(resource) => Doc::default().text(&resource.title),
        None if name == SHARED => Doc::default().markdown("Types that several resources share."),
        None => Doc::default(),
    };
    Ok(Module {
        name: quote::format_ident!("{name}"),
        doc,
        imports: file.into_imports(),
        items,
        has_user_paths: true,
        ..Module::private(name)
    })
}

fn definition(file: &File, id: &TypeId, def: &TypeDef) -> Result<TokenStream, Error> {
    let name = file.cx.names.ty(id);
    let mut doc = Doc::default().description(&def.description).or(|| purpose(file.cx, id, def));
    if def.origin == Origin::Inferred {
        doc = doc.markdown("Inferred from examples.");
    }
    if let Some(path) = file.cx.rust_path(id) {
        return Ok(aliases::plain(file, &name, doc, &path));
    }
    match &def.kind {
        TypeKind::Object(_) => structs::emit(file, id, def, doc),
        TypeKind::Enum(definition) => enums::emit(file, id, definition, doc),
        TypeKind::Alias(shape) => aliases::emit(file, id, shape, doc),
        TypeKind::Tagged(_) if file.analysis.cycles.is_empty_alias(id) => {
            aliases::emit(file, id, &Shape::Any, doc)
        }
        TypeKind::Tagged(definition) => tagged::emit(file, id, definition, doc),
    }
}

/// What to say of a type that the pages do not describe.
fn purpose(cx: &Context, id: &TypeId, def: &TypeDef) -> String {
    let name = |id| code(&cx.names.ty(id).to_string());
    match (&def.role, &def.kind) {
        (Role::Page(item), _) => format!("One page of a collection of {}.", name(item)),
        (Role::Update(target), _) => {
            format!("Changes to {}. An absent field is left alone, and a null one is cleared.", name(target))
        }
        (Role::Links, _) => "Links to related resources.".to_owned(),
        (Role::Embedded, _) => "Related resources, included in the response.".to_owned(),
        (_, TypeKind::Object(_)) => format!("The {} object.", name(id)),
        (_, TypeKind::Enum(_)) => format!("The values of {}.", name(id)),
        (_, TypeKind::Alias(_)) => format!("The API's {} type.", name(id)),
        (_, TypeKind::Tagged(_)) if cx.model.webhook_event.as_ref() == Some(id) => {
            "The body of any webhook.".to_owned()
        }
        (_, TypeKind::Tagged(tagged)) => format!("A value whose form depends on {}.", code(&tagged.key)),
    }
}
