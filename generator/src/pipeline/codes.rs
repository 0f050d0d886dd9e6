//! The kinds of finding that the stages declare.

use crate::{check, correct, document, extract, finding::Code, source};

/// The codes of every stage.
pub(crate) fn all_codes() -> impl Iterator<Item = &'static Code> {
    [
        source::codes::ALL,
        document::codes::ALL,
        extract::listing::codes::ALL,
        extract::codes::ALL,
        check::codes::ALL,
        correct::codes::ALL,
    ]
    .into_iter()
    .flatten()
    .copied()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_manual_lists_each_code_once_with_its_severity() {
        let rows =
            include_str!("../../../docs/findings.md").lines().filter_map(|row| row.strip_prefix("| `"));
        let mut listed: Vec<_> =
            rows.map(|row| row.split(" | ").take(2).collect::<Vec<_>>().join(" ")).collect();
        let mut declared: Vec<_> =
            all_codes().map(|code| format!("{}` {:?}", code.name, code.severity).to_lowercase()).collect();
        listed.sort();
        declared.sort();
        assert_eq!(listed, declared, "docs/findings.md needs one row for each code");
    }
}
