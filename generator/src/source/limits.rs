//! How much specmill will read. Each is far above what real references need.

pub(crate) const MEBIBYTE: usize = 1 << 20;

/// The bytes of one file.
pub(crate) const FILE_SIZE: usize = 16 * MEBIBYTE;
/// The bytes that includes, loops and variables may produce for one page.
pub(crate) const PAGE_EXPANSION: usize = 32 * MEBIBYTE;
/// The bytes of all pages together, with their includes in place.
pub(crate) const SPEC_SIZE: usize = 256 * MEBIBYTE;
/// The tags, includes and turns of a loop that one page may run.
pub(crate) const TEMPLATE_STEPS: usize = 200_000;
/// Includes within includes.
pub(crate) const INCLUDE_DEPTH: usize = 16;
/// Lists, template blocks or JSON containers within one another.
pub(crate) const NESTING: usize = 64;
/// The columns of one table.
pub(crate) const COLUMNS: usize = 128;
