//! The `types` module.

use super::{context::Context, module::Module};
use crate::Error;

pub(super) fn emit(_cx: &Context) -> Result<Module, Error> {
    Ok(Module::public("types"))
}
