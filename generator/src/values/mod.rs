//! What a JSON value can be read as, and which shapes take it.

pub(crate) mod keys;
pub(crate) mod marks;
pub(crate) mod scalars;
pub(crate) mod shapes;
