//! Edits of `orders.md`, each with the verdict that it deserves.

use tempfile::TempDir;

use crate::common::folder;

pub const PAGE: &str = include_str!("orders.md");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Same,
    Patch,
    Compatible,
    BreaksWire,
    BreaksRust,
    BreaksBoth,
}

pub struct Edit {
    pub name: &'static str,
    /// Its first occurrence is replaced.
    from: &'static str,
    /// `^` stands for what is replaced.
    to: &'static str,
    /// The first change that `diff` lists, or nothing.
    pub kind: &'static str,
    pub verdict: Verdict,
}

impl Edit {
    pub fn spec(&self) -> TempDir {
        assert!(PAGE.contains(self.from), "{}", self.name);
        folder(&[("orders.md", &PAGE.replacen(self.from, &self.to.replace('^', self.from), 1))])
    }
}

const fn edit(
    name: &'static str,
    from: &'static str,
    to: &'static str,
    kind: &'static str,
    verdict: Verdict,
) -> Edit {
    Edit { name, from, to, kind, verdict }
}

#[rustfmt::skip]
pub const EDITS: &[Edit] = {
    use Verdict::*;
    &[
        edit("blank_lines", "## Order\n", "\n\n^", "", Same),
        edit("description", "For the courier.", "For whoever brings it.", "", Patch),
        edit("optional_field", "| note |", "| gift | boolean | no | Wrapped. |\n^", "field-added", Compatible),
        edit("nested_field", "| address.city |", "| address.zip | string | no | The code. |\n^", "field-added", Compatible),
        edit("optional_input", "| speed |", "| gift | boolean | no | Wrapped. |\n^", "field-added", Compatible),
        edit("key_in_example", "\"id\": 7,", "^ \"weight\": 2,", "field-added", Compatible),
        edit("enum_value", "`open` or", "`draft`, ^", "value-added", Compatible),
        edit("optional_parameter", "| fresh |", "| lang | string | no | A language. |\n^", "parameter-added", Compatible),
        edit("operation", "## Create an", "## Delete an order\n\n```http\nDELETE /orders/{order_id}\n```\n\n^", "operation-added", Compatible),
        edit("error_status", "| 404 |", "| 403 | It is not yours. |\n^", "response-added", Compatible),
        edit("deprecation", "For the courier.", "Deprecated. ^", "field-deprecated", Compatible),
        edit("looser_limit", "Maximum: 10", "Maximum: 20", "field-limit", Compatible),
        edit("tighter_limit", "Maximum: 10", "Maximum: 5", "field-limit", BreaksWire),
        edit("base_path", "example/v1", "example/v2", "base-url-changed", BreaksWire),
        edit("success_status", "| 201 |", "| 202 | It is queued. |\n^", "response-added", BreaksWire),
        edit("output_made_required", "| state | string | no", "| state | string | yes", "field-required", BreaksRust),
        edit("required_input", "| speed |", "| buyer | string | yes | Who. |\n^", "field-added", BreaksBoth),
        edit("required_parameter", "| fresh | boolean | no", "| fresh | boolean | yes", "parameter-required", BreaksBoth),
        edit("input_made_optional", "| item | string | yes", "| item | string | no", "field-required", BreaksRust),
        edit("output_made_optional", "| title | string | yes", "| title | string | no", "field-required", BreaksBoth),
        edit("input_widened", "| quantity | integer", "| quantity | number", "field-retyped", BreaksRust),
        edit("output_widened", "| id | integer", "| id | number", "field-retyped", BreaksBoth),
        edit("field_removed", "| note | string | no | For the courier. |\n", "", "field-removed", BreaksBoth),
        edit("output_value_removed", "`open` or `paid`", "`open` or `sent`", "value-removed", BreaksRust),
        edit("input_value_removed", "`slow` or `fast`", "`slow` or `rush`", "value-removed", BreaksBoth),
        edit("path_parameter_renamed", "{order_id}", "{number}", "parameter-renamed", BreaksRust),
        edit("error_status_removed", "| 404 | There is no such order. |\n", "", "response-removed", BreaksRust),
    ]
};
