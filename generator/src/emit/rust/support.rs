//! The hand-written code that types are built on, carried only where it is used.

use std::collections::HashSet;

use quote::quote;

use super::{
    doc::Doc,
    module::{Module, Printed},
    scan::Mentions,
    shapes::path,
};

/// One file of `templates/support/`. Code names its items as `support::Item`.
struct Piece {
    name: &'static str,
    code: &'static str,
    /// Users have these at the crate's root, where no type of the model can take their names.
    public: &'static [&'static str],
    internal: &'static [&'static str],
    crate_features: &'static [(&'static str, &'static str)],
}

impl Piece {
    fn is_among(&self, names: &HashSet<&str>) -> bool {
        self.public.iter().chain(self.internal).any(|name| names.contains(name))
    }
}

macro_rules! piece {
    ($name:literal, $public:expr, $internal:expr, $features:expr) => {
        Piece {
            name: $name,
            code: include_str!(concat!("../../../../templates/support/", $name, ".rs")),
            public: &$public,
            internal: &$internal,
            crate_features: &$features,
        }
    };
}

const PIECES: &[Piece] = &[
    piece!("blank", [], ["OrEmptyArray", "OrEmptyObject", "OrEmptyString", "OrFalse"], []),
    piece!("choice", [], ["Choice"], []),
    piece!("convert", [], ["OrConvertible", "OrNumber", "OrString"], []),
    piece!("dates", ["Date", "DateTime"], [], []),
    piece!("decimal", ["Decimal"], [], [("serde_json", "raw_value")]),
    piece!("decimal_string", ["DecimalString"], [], []),
    piece!("file", ["File"], [], []),
    piece!("finite", [], ["to_json"], []),
    piece!("flags", [], ["flags_impls"], []),
    piece!("held", [], ["Held"], []),
    piece!("integer", [], ["integer_impls"], []),
    piece!("integer_enum", [], ["integer_enum_impls"], []),
    piece!("link", ["Link"], [], []),
    piece!("local_time", ["LocalDateTime"], [], []),
    piece!("object", [], ["EvenNull", "Members", "Object", "Reader", "deserialize_impl"], []),
    piece!("patch", ["Patch"], [], []),
    piece!("relation", [], ["Several", "Single"], []),
    piece!("string_enum", [], ["string_enum_impls"], []),
    piece!("tagged", [], ["Beside", "Tagged", "tagged_impl"], []),
    piece!("unix_time", [], ["fractional_unix_time", "unix_time"], []),
];

/// The `support` module for this code, and the root's re-exports of it. None if the code uses no support.
pub(super) fn module(code: &[Printed]) -> Option<(Module, proc_macro2::TokenStream)> {
    let mut used = HashSet::new();
    code.iter().for_each(|module| collect(module, &mut used));
    // Pieces name others, and a macro names its helpers from where it is called. None goes deeper than this.
    for _ in 0..2 {
        let carried: Vec<_> = PIECES.iter().filter(|piece| piece.is_among(&used)).collect();
        used.extend(carried.into_iter().flat_map(|piece| Mentions::of(piece.code).support));
    }
    let mut support = Module::private("support");
    support.doc = Doc::default().markdown("What the types are built on.");
    let mut exported = Vec::new();
    for piece in PIECES.iter().filter(|piece| piece.is_among(&used)) {
        let internal: Vec<_> = piece.internal.iter().filter(|name| used.contains(*name)).collect();
        let mut child = Module::from_template(piece.name, piece.code);
        child.crate_features = piece.crate_features.to_vec();
        let name = &child.name;
        let public: Vec<_> = piece.public.iter().map(|name| path([*name])).collect();
        if !public.is_empty() {
            support.items.extend(quote!(pub use self::#name::{#(#public),*};));
        }
        if !internal.is_empty() {
            let internal = internal.into_iter().map(|name| path([*name]));
            support.items.extend(quote!(pub(crate) use self::#name::{#(#internal),*};));
        }
        exported.extend(public);
        support.children.push(child);
    }
    let exports =
        if exported.is_empty() { quote!() } else { quote!(pub use self::support::{#(#exported),*};) };
    (!support.children.is_empty()).then_some((support, exports))
}

fn collect<'a>(module: &'a Printed, used: &mut HashSet<&'a str>) {
    used.extend(module.support.iter().map(String::as_str));
    module.children.iter().for_each(|child| collect(child, used));
}
