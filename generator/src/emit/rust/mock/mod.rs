//! `examples/mock.rs`.

use quote::quote;

use super::{context::Context, module::Module};
use crate::Error;

/// The example program. The crates that only it names become dev-dependencies.
pub(super) fn emit(_cx: &Context) -> Result<Module, Error> {
    Ok(Module {
        items: quote!(
            fn main() {}
        ),
        ..Module::private("mock")
    })
}
