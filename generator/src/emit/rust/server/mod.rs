//! The `server` module.

use super::{context::Context, module::Module};
use crate::Error;

/// Adds to the modules at the crate's root.
pub(super) fn emit(_cx: &Context, modules: &mut Vec<Module>) -> Result<(), Error> {
    modules.push(Module { features: &["server"], ..Module::public("server") });
    Ok(())
}
