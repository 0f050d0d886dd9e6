//! Holds each rule and each other form to its folder in `tests/forms`, and makes the manual of them.

mod catalog;
mod manual;
mod reading;
mod votes;

use std::{env, fs};

use specmill::{Builder, Loaded};

use self::catalog::{Form, fixtures, questions, rules};
use crate::common::repository;

const UPDATE: &str = "UPDATE=1 cargo test --test cli forms::";

#[test]
fn each_rule_has_a_folder_and_each_folder_an_entry() {
    let (rules, questions) = (rules(), questions());
    assert!(!rules.is_empty(), "no rules were found in {}", catalog::SIGNALS);
    let mut faults = Vec::new();
    for rule in &rules {
        if !rule.path("page.md").is_file() {
            faults.push(format!(
                "add {}/page.md, a small page on which `{}` wins, and run `{UPDATE}`",
                rule.folder(),
                rule.rule_name()
            ));
        }
        if catalog::opening_comment(&rule.source()).is_empty() {
            faults.push(format!("open {} with a `//!` comment: its entry in the manual", rule.source()));
        }
    }
    for form in fixtures().iter().filter(|form| !rules.contains(form)) {
        if questions.contains(&form.group) {
            faults.push(format!("rename or remove {}: there is no {}", form.folder(), form.source()));
        } else if form.about().is_none() || !form.path("page.md").is_file() {
            faults.push(format!(
                "{} is of no rule, so it needs a page.md, and an about.md that starts with `# Title`",
                form.folder()
            ));
        }
    }
    report(&faults);
}

#[test]
fn each_page_is_read_as_its_snapshot_says_and_its_rule_wins() {
    let rules = rules();
    let check = |form: &Form| {
        let spec = form.spec();
        let checked = Builder::new(spec.path()).load().and_then(Loaded::check);
        let checked = checked.map_err(|error| format!("{}: {error}", form.folder()))?;
        let mut text = reading::of(&checked);
        let won = rules.contains(form).then(|| votes::won(&form.rule_name(), spec.path(), &checked));
        text.extend(won.iter().flatten().map(|ruling| format!("\nthe rule wins {ruling}\n")));
        let compared = compare(&format!("{}/reading.txt", form.folder()), &text);
        match won {
            Some(None) => Err(format!(
                "`{}` wins no decision in {}. Change the page so that no stronger rule votes there: \
                 `specmill explain {1}/page.md page.md:LINE` shows the votes",
                form.rule_name(),
                form.folder()
            )),
            _ => compared,
        }
    };
    report(&fixtures().iter().filter_map(|form| check(form).err()).collect::<Vec<_>>());
}

#[test]
fn the_manual_is_fresh() {
    let mut faults = manual::unplaced_groups();
    faults.extend(
        manual::PAGES.iter().filter_map(|page| compare(&format!("docs/{page}"), &manual::make(page)).err()),
    );
    report(&faults);
}

#[track_caller]
fn report(faults: &[String]) {
    assert!(faults.is_empty(), "\n{}\n", faults.join("\n\n"));
}

/// Holds a file of the repository to a text, or rewrites it under `UPDATE=1`.
fn compare(path: &str, text: &str) -> Result<(), String> {
    let file = repository().join(path);
    let saved = fs::read_to_string(&file).unwrap_or_default();
    if saved == text {
        return Ok(());
    }
    if env::var_os("UPDATE").is_some_and(|value| value == "1") {
        return fs::write(file, text).map_err(|error| format!("{path}: {error}"));
    }
    Err(format!("{path} is out of date. If this change is right, run `{UPDATE}`\n{}", changes(&saved, text)))
}

/// The lines of each text from their first difference to their last.
fn changes(old: &str, new: &str) -> String {
    const SHOWN: usize = 20;
    let (old, new): (Vec<_>, Vec<_>) = (old.lines().collect(), new.lines().collect());
    let start = old.iter().zip(&new).take_while(|(a, b)| a == b).count();
    let (old, new) = (&old[start..], &new[start..]);
    let end = old.iter().rev().zip(new.iter().rev()).take_while(|(a, b)| a == b).count();
    let mut text = format!("from line {}:", start + 1);
    for (sign, lines) in [('-', old), ('+', new)] {
        text.extend(lines[..lines.len() - end].iter().take(SHOWN).map(|line| format!("\n{sign} {line}")));
    }
    text
}
