//! The top-level modules of the generator, and those of `extract`, import each other in one direction only.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

use proc_macro2::{TokenStream, TokenTree};

type Imports = BTreeMap<String, BTreeSet<String>>;

/// What each module right under `parent` imports of the others, outside its tests. `file` is the parent's own. A
/// re-export there stands for its module.
fn imports(parent: &str, file: &str) -> Imports {
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join("generator/src").join(file);
    let (root, homes) = (file.parent().unwrap().to_owned(), homes(&fs::read_to_string(&file).unwrap()));
    let (mut imports, mut queue) = (Imports::new(), vec![root.clone()]);
    while let Some(path) = queue.pop() {
        if path == file || path.file_stem().is_some_and(|stem| stem == "tests") {
            continue;
        } else if path.is_dir() {
            queue.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let module = path.strip_prefix(&root).unwrap().with_extension("");
            let steps: Vec<_> =
                module.iter().filter_map(|step| step.to_str()).filter(|step| *step != "mod").collect();
            let named = root_names(&fs::read_to_string(&path).unwrap(), parent, steps.len());
            let others = named.iter().filter_map(|name| homes.get(name)).filter(|home| *home != steps[0]);
            imports.entry(steps[0].to_owned()).or_default().extend(others.cloned());
        }
    }
    imports
}

/// For each name at the crate's root, the module that defines it.
fn homes(library: &str) -> BTreeMap<String, String> {
    fn add(tree: &syn::UseTree, module: Option<&syn::Ident>, homes: &mut BTreeMap<String, String>) {
        match tree {
            syn::UseTree::Path(path) if path.ident == "self" || path.ident == "crate" => {
                add(&path.tree, None, homes)
            }
            syn::UseTree::Path(path) => add(&path.tree, module.or(Some(&path.ident)), homes),
            syn::UseTree::Group(group) => group.items.iter().for_each(|tree| add(tree, module, homes)),
            syn::UseTree::Name(syn::UseName { ident })
            | syn::UseTree::Rename(syn::UseRename { rename: ident, .. }) => {
                homes.extend(module.map(|module| (ident.to_string(), module.to_string())));
            }
            syn::UseTree::Glob(_) => panic!("a glob in lib.rs hides where names come from"),
        }
    }
    let mut homes = BTreeMap::new();
    for item in syn::parse_file(library).unwrap().items {
        match item {
            syn::Item::Mod(module) => _ = homes.insert(module.ident.to_string(), module.ident.to_string()),
            syn::Item::Use(import) => add(&import.tree, None, &mut homes),
            _ => {}
        }
    }
    homes
}

/// The names that a file takes from the module `parent`, by that name or by `depth` times `super::`.
fn root_names(code: &str, parent: &str, depth: usize) -> BTreeSet<String> {
    fn scan(tokens: TokenStream, parent: &str, depth: usize, names: &mut BTreeSet<String>) {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let word = |token: &TokenTree| match token {
            TokenTree::Group(_) => String::new(),
            other => other.to_string(),
        };
        let words: Vec<_> = tokens.iter().map(word).collect();
        let supers = ["super", ":", ":"].repeat(depth);
        for (at, token) in tokens.iter().enumerate() {
            let follows = |lead: &[&str]| at >= lead.len() && words[at - lead.len()..at] == *lead;
            let is_at_root = follows(&[parent, ":", ":"]) || follows(&supers);
            match token {
                TokenTree::Group(group) if is_at_root => {
                    let inner: Vec<_> = group.stream().into_iter().map(|token| word(&token)).collect();
                    names.extend(inner.split(|word| word == ",").filter_map(|path| path.first().cloned()));
                }
                // Paths in generated code are not ours.
                TokenTree::Group(_) if follows(&["mod", "tests"]) || follows(&["quote", "!"]) => {}
                TokenTree::Group(group) => scan(group.stream(), parent, depth, names),
                _ => names.extend(is_at_root.then(|| word(token))),
            }
        }
    }
    let mut names = BTreeSet::new();
    scan(code.parse().unwrap(), parent, depth, &mut names);
    names
}

/// A shortest chain of imports from one module to another.
fn chain<'a>(imports: &'a Imports, from: &'a str, to: &str) -> Option<String> {
    let (mut seen, mut queue) =
        (BTreeSet::new(), std::collections::VecDeque::from([(from, from.to_owned())]));
    while let Some((module, way)) = queue.pop_front() {
        for next in imports.get(module).into_iter().flatten().filter(|next| seen.insert(*next)) {
            let way = format!("{way} -> {next}");
            if next == to {
                return Some(way);
            }
            queue.push_back((next, way));
        }
    }
    None
}

#[test]
fn no_module_is_in_an_import_circle() {
    let imports = imports("crate", "lib.rs");
    let circles: Vec<_> = imports.keys().filter_map(|module| chain(&imports, module, module)).collect();
    assert!(circles.is_empty(), "{circles:#?}");
}

#[test]
fn no_step_of_extraction_is_in_an_import_circle() {
    let imports = imports("extract", "extract/mod.rs");
    assert!(imports["decide"].contains("signals"), "{imports:#?}");
    let circles: Vec<_> = imports.keys().filter_map(|module| chain(&imports, module, module)).collect();
    assert!(circles.is_empty(), "{circles:#?}");
}

#[test]
fn only_the_pipeline_joins_the_stages() {
    let imports = imports("crate", "lib.rs");
    assert_eq!(chain(&imports, "pipeline", "check").as_deref(), Some("pipeline -> check"));
    assert!(imports["pipeline"].contains("saved"), "`crate::Model` is a re-export");
    for (from, to) in [("correct", "check"), ("check", "correct"), ("config", "extract")] {
        assert_eq!(chain(&imports, from, to), None);
    }
}

#[test]
fn every_spelling_of_a_path_is_seen() {
    let code = "/// [`crate::doc`]
        use crate::{A, b::{self, c}};
        fn f() { crate::d::g(super::super::e::X, super::near, \"crate::text\") }
        mod tests { use crate::only_tested; }";
    assert_eq!(Vec::from_iter(root_names(code, "crate", 2)), ["A", "b", "d", "e"]);
    assert_eq!(Vec::from_iter(root_names(code, "b", 3)), ["c", "self"]);
}
