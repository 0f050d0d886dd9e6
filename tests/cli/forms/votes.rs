//! Asks `explain` what a rule decides in its folder.

use std::{fs, path::Path};

use specmill::Checked;

use crate::common::{folder, specmill, succeed};

/// The first decision that the rule wins, as `explain` words it.
pub fn won(rule: &str, spec: &Path, checked: &Checked) -> Option<String> {
    let page = fs::read_to_string(spec.join("page.md")).ok()?;
    let operations = checked.model().operation_names().map(str::to_owned);
    // A block that gives no operation can only be asked about by its line.
    let lines = page.lines().zip(1..).filter(|(line, _)| !line.is_empty() && !line.starts_with("|-"));
    operations.chain(lines.map(|(_, number)| format!("page.md:{number}"))).find_map(|subject| {
        let explained = succeed(specmill().arg("explain").arg(spec).arg(&subject));
        Some(format!("in {subject}\n  {}", ruling_won_by(rule, &explained)?))
    })
}

/// A ruling is a paragraph: what was decided, and then the votes, the winning one first.
fn ruling_won_by<'a>(rule: &str, explained: &'a str) -> Option<&'a str> {
    explained.split("\n\n").find_map(|ruling| {
        let (decided, votes) = ruling.split_once('\n')?;
        votes.lines().next()?.contains(&format!(", by {rule}: ")).then_some(decided)
    })
}

#[test]
fn a_rule_that_only_agrees_or_loses_does_not_win() {
    let folder = folder(&[(
        "page.md",
        "## POST /pots\n\n### Query\n\n| Name | Type |\n|-|-|\n| dry | boolean |\n\n\
         ### Body\n\n| Name | Type |\n|-|-|\n| size | integer |\n",
    )]);
    let explained = succeed(specmill().arg("explain").arg(folder.path()).arg("POST /pots"));
    assert_eq!(ruling_won_by("place/table-title", &explained), Some("`dry`: in the query"));
    assert_eq!(explained.matches("by place/usual-place").count(), 2, "{explained}");
    assert_eq!(ruling_won_by("place/usual-place", &explained), None);
}
